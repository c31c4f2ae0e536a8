"""An embedded wall as a beam, down to its pivot or its freely supported foot.

The soil in front reacts with a force B in the shape of the passive pressure. A support takes the force A. A wall that
is fixed in the ground ends in Blum's counter force C, and with a support does not turn there.
"""

from typing import NamedTuple

import numpy as np

from normcheck.mechanics import Floats, NoSolution
from normcheck.mechanics.earth.diagram import Grid


class Forces(NamedTuple):
    earth_support: float
    support: float
    counter: float
    moments: Floats


class Beam:
    def __init__(self, grid: Grid, passive: Floats, support: float | None, fixed: bool) -> None:
        self.grid, self.support, self.fixed, self.end = grid, support, fixed, float(grid.edges[-1])
        if (resistance := grid.integral(passive)) <= 0:
            raise NoSolution(
                "Der Boden vor der Wand leistet keinen Widerstand.",
                "The soil in front of the wall gives no resistance.",
                fails=True,
            )
        self.reaction = passive / resistance
        # Loads and reaction do the same work on this shape, since A and C do none.
        if support is None:
            self.shape = self.end - grid.points
        else:
            along = (grid.points - support) / (self.end - support)
            self.shape = along - fixed * np.maximum(along, 0.0) ** 3

    def under(self, load: Floats) -> Forces:
        grid = self.grid
        earth = grid.integral(load * self.shape) / grid.integral(self.reaction * self.shape)
        net = load - earth * self.reaction
        moments, support = grid.moments(net), 0.0
        if self.support is not None:
            support = float(moments[-1]) / (self.end - self.support)
            moments = moments - support * np.maximum(grid.edges - self.support, 0.0)
        return Forces(earth, support, (support - grid.integral(net)) * self.fixed, moments)


def redistributed(grid: Grid, load: Floats, excavation: float, ratio: float) -> Floats:
    """The load above the excavation as two steps of equal height, the upper `ratio` times the lower."""
    above = grid.points < excavation
    lower = 2 * grid.integral(load * above) / (excavation * (1 + ratio))
    return np.where(above, np.where(grid.points < excavation / 2, ratio * lower, lower), load)


def envelope(permanent: Floats, variable: list[Floats], factor: float) -> Floats:
    """The greatest and the least moments: a variable load acts only where it harms."""
    parts = factor * np.reshape(variable, (-1, len(permanent)))
    return np.array([permanent + np.maximum(parts, 0).sum(axis=0), permanent + np.minimum(parts, 0).sum(axis=0)])
