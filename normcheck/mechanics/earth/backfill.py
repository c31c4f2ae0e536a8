"""What the shape of the ground and the loads on it add to the earth pressure on a plane.

Here x counts from the top of the plane into the backfill, heights from that top upwards, and z from it downwards.
"""

from functools import cached_property

import numpy as np

from normcheck.base.structs import struct
from normcheck.mechanics import Floats
from normcheck.mechanics.earth.diagram import Diagram

SLIP_PLANES = np.radians(np.linspace(89.5, 2.0, 351))
CELLS_OF_A_LAYER = 24
THINNEST_SPREAD = 0.1


@struct(frozen=True)
class Load:
    """A strip, or a line if it has no width. `force` and `push` are its totals."""

    start: float
    end: float
    force: float
    push: float
    variable: bool

    def share_before(self, x: Floats) -> Floats:
        if self.end == self.start:
            return np.asarray(x >= self.start - 1e-9, dtype=float)
        return np.asarray(np.clip((x - self.start) / (self.end - self.start), 0.0, 1.0))


@struct(frozen=True)
class Backfill:
    """`levels` holds the top of the first layer and each bottom, `stresses` the soil's weight there. Radians."""

    outline: Floats
    top_unit_weight: float
    back: float
    levels: Floats
    stresses: Floats
    friction: Floats
    wall_friction: Floats
    slip_angle: Floats
    force_coefficient: Floats
    push_coefficient: Floats
    increase: Floats

    @property
    def foot(self) -> float:
        return float(self.levels[-1])

    def height(self, x: Floats) -> Floats:
        return np.asarray(np.interp(x, *self.outline.T))

    def area(self, x: Floats) -> Floats:
        """Between the outline and the level of the plane's top, up to x."""
        return _running_integral(self.outline[:, 0], self.outline[:, 1], x)

    def mean(self, values: Floats) -> float:
        return float(np.average(values, weights=np.diff(self.levels)))

    def thrust(
        self, z: Floats, angles: tuple[float, float], surcharge: float, loads: list[Load], level: bool
    ) -> Floats:
        """Culmann's search: the greatest horizontal force that a plane wedge without cohesion needs, for each z."""
        (phi, delta), z = angles, np.maximum(z, 1e-9)[:, None]
        foot = z * np.tan(self.back)
        marks = np.concatenate([self.outline[:, 0], [x for load in loads for x in (load.start, load.end)]])
        x = np.maximum(np.hstack([foot + z / np.tan(SLIP_PLANES), np.tile(marks, (len(z), 1))]), 0.0)
        y = np.zeros_like(x) if level else self.height(x)
        theta = np.arctan2(y + z, x - foot)
        at_level = foot + z * (x - foot) / (y + z)
        weight = _running_integral(self.levels, self.stresses, z) * at_level / z + surcharge * x
        if not level:
            weight += self.top_unit_weight * (self.area(x) - y * (x - at_level) / 2)
        force = weight * np.sin(theta - phi)
        for load in loads:
            force += load.share_before(x) * (load.force * np.sin(theta - phi) + load.push * np.cos(theta - phi))
        lean = self.back + delta
        return np.asarray((force * np.cos(lean) / np.maximum(np.cos(theta - phi - lean), 0.05)).max(axis=1))

    def of_the_ground(self, surcharge: float) -> Diagram:
        """The pressure beyond that of level ground. Each layer takes the growth of a thrust with its own angles."""
        pieces = []
        for i, angles in enumerate(zip(self.friction, self.wall_friction, strict=True)):
            z = np.linspace(self.levels[i], self.levels[i + 1], CELLS_OF_A_LAYER + 1)
            extra = self.thrust(z, angles, surcharge, [], False) - self.thrust(z, angles, surcharge, [], True)
            pressure = self.increase[i] * np.maximum(np.diff(extra) / np.diff(z), 0.0)
            pieces.append([z[:-1], z[1:], pressure, pressure])
        return Diagram.of_pieces(*np.hstack(pieces))

    @cached_property
    def _lines(self) -> list[tuple[Floats, Floats]]:
        """For the lines at φ and at ϑ: how far they run down to each level, and from where at each outline point."""
        found = []
        for angle in (np.maximum(self.friction, 1e-3), self.slip_angle):
            run = 1 / np.tan(angle)
            reach = np.concatenate([[0.0], np.cumsum(np.diff(self.levels) * np.maximum(run + np.tan(self.back), 1e-3))])
            found.append((reach, np.maximum.accumulate(self.outline[:, 0] - self.outline[:, 1] * run[0] + 1e-9)))
        return found

    def _depth_of(self, x: float, line: int) -> float:
        reach, starts = self._lines[line]
        return float(np.interp(np.interp(x, self.outline[:, 0], starts), reach, self.levels))

    def of_a_load(self, load: Load) -> Diagram:
        """The part of the load within the wedge, spread between the lines at φ and ϑ from its two edges."""
        reach, starts = self._lines[1]
        edge = float(np.interp(reach[-1], starts, self.outline[:, 0]))
        share, end = float(load.share_before(np.array(edge))), min(load.end, edge)
        if not share:
            return Diagram(np.empty(0), np.empty(0))
        lower = min(max(self._depth_of(end, 1), THINNEST_SPREAD), self.foot)
        upper = max(min(self._depth_of(load.start, 0), lower - THINNEST_SPREAD), 0.0)
        skew = load.start / end if load.end > load.start and end > 0 else 0.0
        z = np.clip(self.levels, upper, lower)
        shape = (1 + skew * (1 - 2 * (z - upper) / (lower - upper))) / (lower - upper)
        thrust = share * self.increase * (load.force * self.force_coefficient + load.push * self.push_coefficient)
        within = np.diff(z) > 0
        return Diagram.of_pieces(*(part[within] for part in (z[:-1], z[1:], thrust * shape[:-1], thrust * shape[1:])))

    def shortfall(self, loads: list[Load], surcharge: float, tolerance: float) -> float:
        """What a flatter or steeper wedge needs beyond the spread loads, which keep the soil's own slip plane.

        It counts in full from twice the `tolerance`, as a share of the whole thrust, and not at all below it.
        """
        angles, foot = (self.mean(self.friction), self.mean(self.wall_friction)), np.array([self.foot])
        bare, loaded = (float(self.thrust(foot, angles, surcharge, on, False)[0]) for on in ([], loads))
        increase = self.mean(self.increase)
        spread = sum(each.area for each in map(self.of_a_load, loads))
        missing = increase * (loaded - bare) - spread
        return missing * float(np.clip(missing / max(tolerance * (increase * bare + spread), 1e-9) - 1, 0.0, 1.0))

    def of_a_shortfall(self, loads: list[Load], force: float) -> Diagram:
        """Uniform, from the line at φ of the heaviest load, and at least over the lower half."""
        upper = min(self._depth_of(max(loads, key=lambda load: load.force).start, 0), self.foot / 2)
        return Diagram(np.array([upper, self.foot]), np.full(2, force / (self.foot - upper)))


def _running_integral(x: Floats, y: Floats, end: Floats) -> Floats:
    """Of the line through the points, from its first one to `end`."""
    sums = np.concatenate([[0.0], np.cumsum(np.diff(x) * (y[1:] + y[:-1]) / 2)])
    i = np.maximum(np.searchsorted(x, end, side="right") - 1, 0)
    return np.asarray(sums[i] + (end - x[i]) * (y[i] + np.interp(end, x, y)) / 2)
