"""How two plans lie to each other. A plan is a rectangle, or a circle whose diameter is its width."""

import numpy as np

from normcheck.mechanics import Floats, function


def _from_rectangle(x: Floats, y: Floats, width: Floats, length: Floats) -> Floats:
    """The distance of a point from a rectangle about the origin; negative inside."""
    beyond_x, beyond_y = abs(x) - width / 2, abs(y) - length / 2
    outside = np.hypot(np.maximum(beyond_x, 0), np.maximum(beyond_y, 0))
    return np.asarray(outside + np.minimum(np.maximum(beyond_x, beyond_y), 0))


@function(
    de="Lichter Abstand zweier Grundrisse",
    en="Clear distance between two plans",
    symbol="a",
    parameters={
        **{"width": "m", "length": "m", "round": "1", "other_width": "m", "other_length": "m", "other_round": "1"},
        **{"x": "m", "y": "m", "angle": "°"},
    },
    unit="m",
)
def clearance(
    width: Floats,
    length: Floats,
    is_round: Floats,
    other_width: Floats,
    other_length: Floats,
    other_round: Floats,
    x: Floats,
    y: Floats,
    angle: Floats,
) -> Floats:
    """Negative where they overlap. The other's centre and angle are measured along this plan's width and length.

    Two rectangles are measured square to their sides, so the value is too small where only corners face each other.
    """
    cos, sin = np.cos(np.radians(angle)), np.sin(np.radians(angle))
    x_back, y_back = x * cos + y * sin, y * cos - x * sin
    along, across = abs(cos), abs(sin)
    gaps = (
        abs(x) - (width + along * other_width + across * other_length) / 2,
        abs(y) - (length + along * other_length + across * other_width) / 2,
        abs(x_back) - (other_width + along * width + across * length) / 2,
        abs(y_back) - (other_length + along * length + across * width) / 2,
    )
    return np.select(
        [np.logical_and(is_round, other_round), np.not_equal(other_round, 0), np.not_equal(is_round, 0)],
        [
            np.hypot(x, y) - (width + other_width) / 2,
            _from_rectangle(x, y, width, length) - other_width / 2,
            _from_rectangle(x_back, y_back, other_width, other_length) - width / 2,
        ],
        np.max(np.broadcast_arrays(*gaps), axis=0),
    )
