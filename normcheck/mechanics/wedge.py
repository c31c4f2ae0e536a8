"""Prandtl's failure figure under a strip: a wedge, a logarithmic spiral about the near edge, and a passive wedge.

`theta` is the wedge's angle at the far edge. Depths count from the base.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from normcheck.mechanics import Floats, function

_PARAMETERS = {"width": "m", "theta": "°", "phi": "°", "top": "m", "bottom": "m"}
_NEWTON_STEPS = 6


class _Figure(NamedTuple):
    theta: Floats
    phi: Floats
    exit: Floats  # the passive wedge's angle
    slope: Floats  # tan(phi)
    deepest_radius: Floats

    def only(self, rows: NDArray[np.intp]) -> "_Figure":
        return _Figure(*(column[rows] for column in self))

    def radius(self, turn: Floats) -> Floats:
        """`turn` is the spiral's angle from its deepest point."""
        return self.deepest_radius * np.exp(turn * self.slope)

    def depth(self, turn: Floats) -> Floats:
        return self.radius(turn) * np.cos(self.phi + turn)


def _figure(width: Floats, theta: Floats, phi: Floats) -> _Figure:
    theta, phi = np.radians(theta), np.radians(phi)
    slope = np.tan(phi)
    return _Figure(theta, phi, np.pi / 4 - phi / 2, slope, width * np.sin(theta) / np.cos(phi) * np.exp(theta * slope))


def _turn_at(figure: _Figure, z: Floats, end: Floats) -> Floats:
    """Where the spiral has depth z, between its deepest point and the angle `end`."""
    found = end.copy()
    cut = np.flatnonzero(z > figure.depth(end))
    figure, turn = figure.only(cut), end[cut]
    cosine = np.cos(figure.phi)
    wanted = np.sign(turn) * np.sqrt(np.maximum(np.log(figure.deepest_radius * cosine / z[cut]), 0))
    # The root of the loss in depth is nearly linear in the angle, which keeps Newton fast at the deepest point.
    for _ in range(_NEWTON_STEPS):
        tangent = np.tan(figure.phi + turn)
        loss = np.log(cosine * np.sqrt(1 + tangent * tangent)) - turn * figure.slope
        root, rise = np.sign(turn) * np.sqrt(np.maximum(loss, 0)), tangent - figure.slope
        step = np.where(abs(rise) > 1e-7, (root - wanted) * 2 * root / np.where(rise == 0, 1, rise), 0)
        turn = turn - step
        if not (abs(step) > 1e-8).any():
            break
    found[cut] = turn
    return found


def _growth(rate: Floats, start: Floats, end: Floats) -> Floats:
    """The integral of exp(rate · u) du."""
    safe = np.where(rate > 0, rate, 1)
    return np.where(rate > 0, np.exp(rate * start) * np.expm1(rate * (end - start)) / safe, end - start)


def _below(figure: _Figure, z: Floats) -> tuple[Floats, Floats]:
    """The slip line's length and the body's area below depth z."""
    left, right = _turn_at(figure, z, -figure.theta), _turn_at(figure, z, figure.exit)
    radius = figure.deepest_radius
    length = radius / np.cos(figure.phi) * _growth(figure.slope, left, right)
    area = radius**2 / 2 * _growth(2 * figure.slope, left, right)
    # Green's theorem about the spiral's centre: the sector, the straight parts, and the cut at depth z.
    ends = []
    for turn, angle, outwards in ((left, figure.theta, -1), (right, figure.exit, 1)):
        x, depth = figure.radius(turn) * np.sin(figure.phi + turn), figure.depth(turn)
        rise = np.maximum(depth - z, 0)
        cut_x = x + outwards * rise / np.tan(angle)
        length = length + rise / np.sin(angle)
        area = area + outwards * (cut_x * depth - x * (depth - rise)) / 2
        ends.append(cut_x)
    return length, area - (ends[1] - ends[0]) * z / 2


def _between(width: Floats, theta: Floats, phi: Floats, top: Floats, bottom: Floats, part: int) -> Floats:
    columns = np.broadcast_arrays(width, theta, phi, np.maximum(top, 0), np.maximum(bottom, 0))
    width, theta, phi, top, bottom = (column.ravel() for column in columns)
    figure = _figure(width, theta, phi)
    deepest = figure.deepest_radius * np.cos(figure.phi)

    def below(z: Floats, asked: NDArray[np.bool_]) -> Floats:
        found, rows = np.zeros(len(z)), np.flatnonzero(asked & ~(z >= deepest))
        found[rows] = _below(figure.only(rows), z[rows])[part]
        return found

    # Slices follow each other, so most bottoms are the next row's top.
    joined = np.zeros(len(top), bool)
    joined[:-1] = (
        (bottom[:-1] == top[1:]) & (width[:-1] == width[1:]) & (theta[:-1] == theta[1:]) & (phi[:-1] == phi[1:])
    )
    upper = below(top, np.ones(len(top), bool))
    lower = np.where(joined, np.roll(upper, -1), below(bottom, ~joined))
    return np.maximum(upper - lower, 0).reshape(columns[0].shape)


@function(
    de="Länge der Gleitlinie zwischen zwei Tiefen",
    en="Length of the slip line between two depths",
    symbol="l_G",
    parameters=_PARAMETERS,
    unit="m",
)
def length_between(width: Floats, theta: Floats, phi: Floats, top: Floats, bottom: Floats) -> Floats:
    return _between(width, theta, phi, top, bottom, 0)


@function(
    de="Fläche des Bruchkörpers zwischen zwei Tiefen",
    en="Area of the failure body between two depths",
    symbol="A_G",
    parameters=_PARAMETERS,
    unit="m2",
)
def area_between(width: Floats, theta: Floats, phi: Floats, top: Floats, bottom: Floats) -> Floats:
    return _between(width, theta, phi, top, bottom, 1)


def outline(width: float, theta: float, phi: float, points: int = 24) -> list[tuple[float, float]]:
    """The slip line as (x, z), from the far edge at x = -width to where it meets the base's level."""
    figure = _figure(*map(np.asarray, (width, theta, phi)))
    turns = np.linspace(-figure.theta, figure.exit, points)
    x, z = figure.radius(turns) * np.sin(figure.phi + turns), figure.depth(turns)
    return [(-width, 0.0), *zip(x.tolist(), z.tolist(), strict=True), (2 * float(x[-1]), 0.0)]
