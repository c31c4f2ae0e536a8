"""Completes a drawn water line, so that no free water arises where none was drawn."""

import numpy as np

from normcheck.mechanics import Floats, NoSolution
from normcheck.mechanics.slopes.lines import beside, flipped, height, zeros_along

# Less water than this on the ground is taken for rounding in the drawing.
FILM = 0.05
STILL = 0.01


def completed(water: Floats, surface: Floats) -> Floats:
    """The line carried on level. From where it is in the ground, it follows any ground that falls below it."""
    return flipped(_carried_on(flipped(_carried_on(water, surface, 1)), flipped(surface), -1))


def _carried_on(water: Floats, surface: Floats, sign: int) -> Floats:
    end, level = water[-1]
    at_end = float(height(surface, np.array(end - 1e-9)))
    ground = np.vstack([[end, at_end], surface[surface[:, 0] >= end]])
    x, y = ground.T
    shore = int(np.argmax(np.append(y >= level - FILM, True)))
    if shore and y[:shore].min() < at_end - FILM and x[y[:shore].argmin()] > end:
        raise NoSolution(
            f"„water_line“ endet bei x = {sign * end:.0f} m über dem Gelände, das dahinter weiter fällt. Führen Sie "
            "die Linie bis zum Ende des Geländes: waagerecht für freies Wasser, sonst auf dem Gelände.",
            f"“water_line” ends at x = {sign * end:.0f} m above ground that goes on falling. Draw it to the end of "
            "the surface: level for free water, or else along the ground.",
        )
    points = [water]
    for i in range(shore + 1, len(x)):
        points += [
            np.array([[crossing, level]]) for crossing in zeros_along(x[i - 1 : i + 1], y[i - 1 : i + 1] - level)
        ]
        points.append(np.array([[x[i], min(y[i], level)]]))
    if shore < len(x) and x[shore] > end:
        points.insert(1, np.array([[x[shore], level]]))
    return np.vstack(points)


def without_sloping_pools(water: Floats, surface: Floats) -> Floats | None:
    """Free water is level. Where a sloping piece of the line runs above the ground, it is laid on the ground."""
    x = beside(water, surface)
    x = np.unique(np.concatenate([x, zeros_along(x, height(water, x) - height(surface, x))]))
    level, ground = height(water, x), height(surface, x)
    sloping = np.abs(height(water, x + 1e-7) - level) > STILL * 1e-7
    if not (sloping & (level > ground + FILM)).any():
        return None
    return np.column_stack([x, np.where(sloping, np.minimum(level, ground), level)])
