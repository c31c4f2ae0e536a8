"""Vertical stress in the elastic half-space under uniformly loaded areas, over the pressure.

`z` counts down from the loaded plane, and the point is measured from the centre of the area. At z = 0 the answer is
1 inside, 1/2 on an edge and 0 outside. Above the loaded plane it is 0.
"""

from collections.abc import Callable

import numpy as np

from normcheck.mechanics import Floats, function
from normcheck.mechanics.elliptic import complete

# Stands for z = 0 (in m), so that no formula divides 0 by 0 on an edge and rounding moves no point off one.
SURFACE = 1e-9


def depth(z: Floats) -> Floats:
    return np.maximum(z, SURFACE)


def below(z: Floats, value: Floats) -> Floats:
    return np.where(above, 0.0, value) if (above := np.less(z, 0)).any() else np.asarray(value)


def four_corners(
    under_corner: Callable[[Floats, Floats, Floats], Floats],
    width: Floats,
    length: Floats,
    x: Floats,
    y: Floats,
    z: Floats,
) -> Floats:
    """Sums the four rectangles that meet at the point. `under_corner` must be odd in both sides."""
    left, right, front, back = width / 2 + x, width / 2 - x, length / 2 + y, length / 2 - y
    t = depth(z)
    near = under_corner(left, front, t) + under_corner(right, front, t)
    return below(z, near + under_corner(left, back, t) + under_corner(right, back, t))


def _sides(size: Floats, offset: Floats, zz: Floats) -> list[tuple[Floats, Floats, Floats]]:
    """From the point to both edges: the distance, its square, and 1 / (its square + z²)."""
    sides = size / 2 + offset, size / 2 - offset
    return [(side, square := side * side, 1 / (square + zz)) for side in sides]


@function(
    de="Einflusswert der lotrechten Spannung unter einem Rechteck",
    en="Influence value of the vertical stress under a rectangle",
    symbol="i_R",
    parameters={"width": "m", "length": "m", "x": "m", "y": "m", "z": "m"},
    unit="1",
)
def rectangle(width: Floats, length: Floats, x: Floats, y: Floats, z: Floats) -> Floats:
    t = depth(z)
    zz, angles, rest = t * t, np.zeros(()), np.zeros(())
    along = _sides(length, y, zz)
    for a, aa, near_a in _sides(width, x, zz):  # as `four_corners`, but what two corners share is computed once
        reach = aa + zz
        for b, bb, near_b in along:
            ratio = a * b / np.sqrt(reach + bb)
            angles = angles + np.arctan(ratio / t)
            rest = rest + ratio * (near_a + near_b)
    return below(z, (angles + rest * t) / (2 * np.pi))


@function(
    de="Einflusswert der lotrechten Spannung unter einem Streifen",
    en="Influence value of the vertical stress under a strip",
    symbol="i_S",
    parameters={"width": "m", "x": "m", "z": "m"},
    unit="1",
)
def strip(width: Floats, x: Floats, z: Floats) -> Floats:
    t = depth(z)
    left, right = width / 2 + x, width / 2 - x
    angle = np.arctan(left / t) + np.arctan(right / t)
    return below(z, (angle + left * t / (left * left + t * t) + right * t / (right * right + t * t)) / np.pi)


def circle_terms(radius: Floats, r: Floats, z: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """What Love's solutions for a circle share: the term of the third kind, the weight, the modulus kc and z."""
    r, t = np.abs(r), depth(z)
    gap, span = radius - r, np.maximum(radius + r, SURFACE)
    far = np.hypot(t, span)
    kc = np.hypot(t, gap) / far
    weight = t / (np.pi * far)
    third = gap / span * complete(kc, np.where(gap == 0, 1.0, (gap / span) ** 2), 1.0, 1.0)
    return (1 + np.sign(gap)) / 2 - weight * third, weight, kc, t


@function(
    de="Einflusswert der lotrechten Spannung unter einem Kreis",
    en="Influence value of the vertical stress under a circle",
    symbol="i_K",
    parameters={"radius": "m", "r": "m", "z": "m"},
    unit="1",
)
def circle(radius: Floats, r: Floats, z: Floats) -> Floats:
    shared, weight, kc, t = circle_terms(radius, r, z)
    gap = radius - np.abs(r)
    second = (t * t - gap * (radius + np.abs(r))) / (t * t + gap * gap) * complete(kc, 1.0, 1.0, kc * kc)
    return below(z, np.where(np.equal(radius, 0), 0.0, shared - weight * second))


@function(
    de="Lotrechte Spannung aus einer Einzellast",
    en="Vertical stress from a point load",
    symbol="σ_P",
    parameters={"force": "kN", "r": "m", "z": "m"},
    unit="kN/m2",
)
def point(force: Floats, r: Floats, z: Floats) -> Floats:
    t = depth(z)
    return below(z, 1.5 / np.pi * force * t**3 / np.hypot(r, t) ** 5)


@function(
    de="Lotrechte Spannung aus einer Linienlast",
    en="Vertical stress from a line load",
    symbol="σ_L",
    parameters={"load": "kN/m", "x": "m", "z": "m"},
    unit="kN/m2",
)
def line(load: Floats, x: Floats, z: Floats) -> Floats:
    t = depth(z)
    return below(z, 2 / np.pi * load * t**3 / (x * x + t * t) ** 2)
