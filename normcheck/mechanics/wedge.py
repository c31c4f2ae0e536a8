"""Prandtl's failure figure under a strip: a wedge, a logarithmic spiral about the near edge, and a passive wedge.

`theta` is the wedge's angle at the far edge. Depths count from the base.
"""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from normcheck.mechanics import Floats, function

_PARAMETERS = {"width": "m", "theta": "°", "phi": "°", "top": "m", "bottom": "m"}
_MOST_STEPS = 8
_RADIAN = np.pi / 180


class _Figure(NamedTuple):
    """Sines and cosines come from tangents, which NumPy computes several times as fast."""

    theta: Floats
    exit: Floats  # the passive wedge's angle
    slope: Floats  # tan(phi)
    secant: Floats  # 1 / cos(phi)
    deepest: Floats
    sines: tuple[Floats, Floats]  # of `theta` and `exit`
    tips: tuple[Floats, Floats]  # the depths at which the spiral begins and ends


def _figure(width: Floats, theta: Floats, phi: Floats) -> _Figure:
    theta, phi = theta * _RADIAN, phi * _RADIAN
    slope, rise, exit_ = np.tan(phi) + 1e-100, np.tan(theta), np.pi / 4 - phi / 2
    secant, cosine = np.sqrt(1 + slope * slope), 1 / np.sqrt(1 + rise * rise)
    sines = rise * cosine, np.sqrt((1 - slope / secant) / 2)
    side = width * sines[0]
    deepest = side * np.exp(theta * slope)
    tips = side * (cosine + slope * sines[0]), deepest * secant * np.exp(exit_ * slope) * sines[1]
    return _Figure(theta, exit_, slope, secant, deepest, sines, tips)


def _turn_at(slope: Floats, loss: Floats, side: int) -> Floats:
    """The spiral's angle from its deepest point, at which the logarithm of its depth is less by `loss`."""
    square = 1 + slope * slope
    first = side * np.sqrt(2 * loss / square)
    turn: Floats = first * (1 - first * (slope / 3 - first * (slope * slope - 3) / 36))  # the series, reverted
    for _ in range(_MOST_STEPS):  # Halley's method
        tangent = np.tan(turn)
        rest = 1 - slope * tangent
        rise = square * tangent / rest
        miss = np.log(np.sqrt(1 + tangent * tangent) / rest) - turn * slope - loss
        step = miss / (rise - miss * (1 + (rise + slope) ** 2) / (2 * rise))
        step[loss < 1e-9] = 0  # there the series is better than the rounding of `miss`
        turn -= step
        if not (np.abs(step) > 3e-5).any():
            break
    return turn


def _turns(figure: _Figure, z: Floats) -> list[Floats]:
    """Where the spiral's part below depth z begins and ends."""
    turns = [-figure.theta, figure.exit.copy()]
    for turn, tip, side in zip(turns, figure.tips, (-1, 1), strict=True):
        if len(cut := np.flatnonzero(z > tip)):
            loss = np.maximum(np.log(figure.deepest[cut] / z[cut]), 1e-300)
            turn[cut] = _turn_at(figure.slope[cut], loss, side)
    return turns


def _growth(rate: Floats, start: Floats, end: Floats) -> Floats:
    """The integral of exp(rate · u) du."""
    return np.asarray(np.exp(rate * start) * np.expm1(rate * (end - start)) / rate)


def _length_below(figure: _Figure, z: Floats) -> Floats:
    length = figure.deepest * figure.secant**2 * _growth(figure.slope, *_turns(figure, z))
    for tip, sine in zip(figure.tips, figure.sines, strict=True):
        length += np.maximum(tip - z, 0) / sine
    return length


def _area_below(figure: _Figure, z: Floats) -> Floats:
    """Green's theorem about the spiral's centre: the sector, the straight parts, and the cut at depth z."""
    turns, slope = _turns(figure, z), figure.slope
    area = (figure.deepest * figure.secant) ** 2 * _growth(2 * slope, *turns)
    for turn, tip, angle, side in zip(turns, figure.tips, (figure.theta, figure.exit), (-1, 1), strict=True):
        depth, tangent = np.maximum(tip, z), np.tan(turn)
        x, rise = side * depth * (slope + tangent) / (1 - slope * tangent), depth - z
        area += (x + rise / np.tan(angle)) * rise - x * z
    return area / 2


def _between(below: Callable[[_Figure, Floats], Floats], *given: Floats) -> Floats:
    columns = np.broadcast_arrays(*given)
    width, theta, phi, top, bottom = (column.ravel() for column in columns)
    figure = _figure(width, theta, phi)
    top, bottom = (np.minimum(np.maximum(z, 0), figure.deepest) for z in (top, bottom))
    upper = np.where(top == figure.deepest, 0, below(figure, top))
    # Slices follow each other, so most bottoms are the next row's top.
    joined, lower = np.zeros(len(top), bool), np.zeros(len(top))
    joined[:-1] = (
        (bottom[:-1] == top[1:]) & (width[:-1] == width[1:]) & (theta[:-1] == theta[1:]) & (phi[:-1] == phi[1:])
    )
    lower[:-1] = np.where(joined[:-1], upper[1:], 0)
    if len(rows := np.flatnonzero(~(joined | (bottom >= figure.deepest * (1 - 1e-13))))):
        lower[rows] = below(_figure(width[rows], theta[rows], phi[rows]), bottom[rows])
    return np.maximum(upper - lower, 0).reshape(columns[0].shape)


@function(
    de="Länge der Gleitlinie zwischen zwei Tiefen",
    en="Length of the slip line between two depths",
    symbol="l_G",
    parameters=_PARAMETERS,
    unit="m",
)
def length_between(width: Floats, theta: Floats, phi: Floats, top: Floats, bottom: Floats) -> Floats:
    return _between(_length_below, width, theta, phi, top, bottom)


@function(
    de="Fläche des Bruchkörpers zwischen zwei Tiefen",
    en="Area of the failure body between two depths",
    symbol="A_G",
    parameters=_PARAMETERS,
    unit="m2",
)
def area_between(width: Floats, theta: Floats, phi: Floats, top: Floats, bottom: Floats) -> Floats:
    return _between(_area_below, width, theta, phi, top, bottom)


def outline(width: float, theta: float, phi: float, points: int = 24) -> list[tuple[float, float]]:
    """The slip line as (x, z), from the far edge at x = -width to where it meets the base's level."""
    figure = _figure(*map(np.asarray, (width, theta, phi)))
    turns = np.linspace(-figure.theta, figure.exit, points)
    radius, angle = figure.deepest * figure.secant * np.exp(turns * figure.slope), turns + phi * _RADIAN
    x, z = radius * np.sin(angle), radius * np.cos(angle)
    return [(-width, 0.0), *zip(x.tolist(), z.tolist(), strict=True), (2 * float(x[-1]), 0.0)]
