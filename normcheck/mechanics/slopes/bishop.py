"""Bishop's simplified method, for many circles at once.

The utilisation μ is the share of the strength that moment equilibrium needs, the inverse of the factor of safety:

    E = r Σ (G + P) sin θ + M_w + M_H
    R = r Σ [(G + P + W + μ F sin ε − u b) tan φ + c b] / (cos θ + μ tan φ sin θ) + r Σ F cos(θ + ε)
    μ = E / R
"""

from dataclasses import replace
from typing import Self

import numpy as np
from numpy.typing import NDArray

from normcheck.base.structs import struct
from normcheck.mechanics import Floats
from normcheck.mechanics.slopes.lines import TOLERANCE, height
from normcheck.mechanics.slopes.section import Section

NO_EQUILIBRIUM = 1000.0
# Where the arc rises steeply to its exit the denominator tends to 0, and the slice's resistance would grow without
# bound. Holding the denominator here lowers the resistance and keeps the circle in the search.
LEAST_DENOMINATOR = 0.2
CROSSING_STEPS = 64


@struct(frozen=True)
class Arcs:
    """Slip arcs between two stations of the surface. The mass moves from `entry` towards `exit`."""

    exit: Floats
    entry: Floats
    centre_x: Floats
    centre_y: Floats
    radius: Floats

    @classmethod
    def through(cls, section: Section, exit: Floats, entry: Floats, half_angle: Floats) -> Self:
        (x0, y0), (x1, y1) = section.point(exit), section.point(entry)
        rise = 0.5 / np.tan(half_angle)
        radius = np.hypot(x1 - x0, y1 - y0) / (2 * np.sin(half_angle))
        return cls(exit, entry, (x0 + x1) / 2 - rise * (y1 - y0), (y0 + y1) / 2 + rise * (x1 - x0), radius)

    def level(self, x: Floats) -> Floats:
        """The height of each arc at a row of x."""
        across = x - self.centre_x[:, None]
        return np.asarray(self.centre_y[:, None] - np.sqrt(np.maximum(self.radius[:, None] ** 2 - across**2, 0.0)))

    def cracked(self, section: Section, depth: float) -> Self:
        """Each arc, ended where it last lies `depth` below the ground. An arc that is never as deep stays whole."""
        low, high = section.point(self.exit)[0], section.point(self.entry)[0]
        rows, reached = np.arange(len(low)), np.zeros(len(low), bool)
        for steps in (16, 8, 8, 8):
            x = low[:, None] + (high - low)[:, None] * np.linspace(0.0, 1.0, steps + 1)
            deep = height(section.surface, x[:, :-1]) - self.level(x[:, :-1]) >= depth
            last = steps - 1 - deep[:, ::-1].argmax(axis=1)
            low, high, reached = x[rows, last], x[rows, last + 1], reached | deep.any(axis=1)
        return replace(self, entry=np.where(reached, section.station_at((low + high) / 2), self.entry))


class Slices:
    """The slices of each arc, as arrays of arcs by slices. Some slices have no width."""

    def __init__(self, section: Section, arcs: Arcs, count: int) -> None:
        if section.crack is not None:
            arcs = arcs.cracked(section, section.crack.depth)
        self.section, self.arcs = section, arcs
        centre_x, centre_y, radius = arcs.centre_x[:, None], arcs.centre_y[:, None], arcs.radius[:, None]
        self.angles = self._edge_angles(count)
        self.edges = centre_x + radius * np.sin(self.angles)
        middle = (self.angles[:, 1:] + self.angles[:, :-1]) / 2
        self.sin, self.cos = np.sin(middle), np.cos(middle)
        self.width = np.diff(self.edges, axis=1)
        self.x, self.bottom = centre_x + radius * self.sin, centre_y - radius * self.cos
        self.top = np.maximum(height(section.surface, self.x), self.bottom)
        self.depth = np.where(self.width > TOLERANCE, self.top - self.bottom, 0.0).max(axis=1)

        level, flooded = section.water_levels(self.x, self.top)
        column = section.column(self.x, self.top, self.bottom, level)
        self.layer = section.layers.index(self.x, self.bottom)
        self.weight = column * self.width
        self.water_load = section.water_unit_weight * flooded * self.width
        self.pore_pressure = section.water_unit_weight * np.maximum(level - self.bottom, 0.0)
        if section.layers.pore_ratio.any():
            by_ratio = section.layers.pore_ratio[self.layer] * column + section.water_unit_weight * flooded
            self.pore_pressure = np.maximum(self.pore_pressure, by_ratio)
        self.water_moment = section.water_moment(arcs.exit, arcs.entry, arcs.centre_x, arcs.centre_y)
        if section.crack is not None:
            self.water_moment = self.water_moment + self._crack_moment(section.crack.filled)

        loaded = self.depth >= section.least_loaded_depth
        self.permanent = section.load(self.edges, variable=False) * loaded[:, None]
        self.variable = section.load(self.edges, variable=True) * loaded[:, None]
        self.thrust_moment = self._thrust_moment(loaded)

        self.tan_friction = section.layers.tan_friction[self.layer]
        self.cohesion = section.layers.cohesion[self.layer]
        self._cut_members()

        effective = self.weight + self.permanent + self.water_load - self.pore_pressure * self.width
        self._strength = np.maximum(effective, 0.0) * self.tan_friction + self.cohesion * self.width
        moments = self.water_moment + self.thrust_moment
        self._driving = ((self.weight + self.permanent) * self.sin).sum(axis=1) + moments / arcs.radius

    def _crack_moment(self, filled: bool) -> Floats:
        """Water stands in the crack up to the groundwater, or up to the ground if the crack is filled."""
        section = self.section
        x, ground = section.point(self.arcs.entry)
        foot = np.minimum(self.arcs.level(x[:, None])[:, 0], ground)
        level = np.maximum(section.water_levels(x, ground)[0], ground if filled else foot)
        wet = np.minimum(level, ground) - foot
        at_foot, at_top = level - foot, level - foot - wet
        force, about_foot = (at_foot + at_top) * wet / 2, (at_foot + 2 * at_top) * wet**2 / 6
        return np.asarray(section.water_unit_weight * (force * (self.arcs.centre_y - foot) - about_foot))

    def _thrust_moment(self, loaded: NDArray[np.bool_]) -> Floats:
        """The horizontal forces on the surface and on a wall. A load's force counts only where it drives."""
        section, centre_y = self.section, self.arcs.centre_y
        moment = np.zeros_like(centre_y)
        for strip in section.strips:
            if strip.push:
                x = (strip.start + strip.end) / 2
                on_mass = loaded & (self.edges[:, 0] <= x) & (x <= self.edges[:, -1])
                moment += strip.push * on_mass * np.maximum(centre_y - height(section.surface, np.array(x)), 0.0)
        if (body := section.body) is not None:
            moment += body.thrust * np.maximum(centre_y - body.top[:, 1].max(), 0.0)
            moment -= body.prop * (centre_y - body.prop_level)
        return moment

    def _edge_angles(self, count: int) -> Floats:
        """Equal steps of the arc, divided again at corners, edges of loads and layer boundaries."""
        section, arcs = self.section, self.arcs
        centre_x, centre_y, radius = arcs.centre_x[:, None], arcs.centre_y[:, None], arcs.radius[:, None]

        def angle_at(x: Floats) -> Floats:
            return np.arcsin(np.clip((x - centre_x) / radius, -1.0, 1.0))

        first, last = angle_at(section.point(arcs.exit)[0][:, None]), angle_at(section.point(arcs.entry)[0][:, None])
        crossing = np.arccos(np.clip((centre_y - section.layers.level_bottoms) / radius, -1.0, 1.0))
        crossing = np.where(crossing > 0, crossing, np.pi)
        steps = first + (last - first) * np.linspace(0.0, 1.0, count + 1)
        sloping = [self._crossings(line, first, last) for line in section.layers.lines.values()]
        angles = np.concatenate([steps, angle_at(section.breaks), crossing, -crossing, *sloping], axis=1)
        return np.sort(np.clip(angles, first, last), axis=1)

    def _crossings(self, line: Floats, first: Floats, last: Floats) -> Floats:
        """The angles at which each arc first and last crosses a line."""
        arcs, rows = self.arcs, np.arange(len(first))[:, None]
        angles = first + (last - first) * np.linspace(0.0, 1.0, CROSSING_STEPS + 1)
        x = arcs.centre_x[:, None] + arcs.radius[:, None] * np.sin(angles)
        above = arcs.level(x) - height(line, x)
        changes = above[:, :-1] * above[:, 1:] < 0
        i = np.column_stack([changes.argmax(axis=1), CROSSING_STEPS - 1 - changes[:, ::-1].argmax(axis=1)])
        share = above[rows, i] / np.where(changes[rows, i], above[rows, i] - above[rows, i + 1], np.inf)
        return np.asarray(first + (last - first) * (i + share) / CROSSING_STEPS)

    def _cut_members(self) -> None:
        """A member holds with the least of its strength and its bond behind the arc and, unfaced, in front of it."""
        section, arcs = self.section, self.arcs
        shape = (len(arcs.radius), len(section.members))
        self.member_force, self.member_cut, self.member_angle = np.zeros(shape), np.zeros(shape), np.zeros(shape)
        self.member_vertical = np.zeros_like(self.width)
        rows = np.arange(shape[0])
        faced = section.is_faced(arcs.exit) if section.members else False
        for i, member in enumerate(section.members):
            if member.direction < 0:
                continue
            dip = np.radians(member.inclination)
            dx, dy = member.x - arcs.centre_x, member.y - arcs.centre_y
            along = dx * np.cos(dip) - dy * np.sin(dip)
            cut = -along + np.sqrt(np.maximum(along**2 - dx**2 - dy**2 + arcs.radius**2, 0.0))
            angle = np.arcsin(np.clip((dx + cut * np.cos(dip)) / arcs.radius, -1.0, 1.0))
            bonded = member.length - np.maximum(cut, member.free_length)
            if not section.facing:
                bonded = np.minimum(bonded, cut - member.free_length)
            holds = (arcs.exit < member.station) & (member.station <= arcs.entry) & (angle <= self.angles[:, -1])
            # A steep arc does not stretch the member, unless the mass pulls on it through the facing.
            holds &= (np.degrees(angle + dip) < section.greatest_member_angle) | faced
            force = np.where(holds, np.clip(member.bond * bonded, 0.0, member.strength), 0.0)
            self.member_force[:, i], self.member_cut[:, i], self.member_angle[:, i] = force, cut, angle + dip
            column = np.clip((self.angles < angle[:, None]).sum(axis=1) - 1, 0, self.width.shape[1] - 1)
            self.member_vertical[rows, column] += force * np.sin(dip)
        self.member_tangential = (self.member_force * np.maximum(np.cos(self.member_angle), 0.0)).sum(axis=1)

    def terms(self, utilisation: Floats, rows: slice | NDArray[np.intp]) -> tuple[Floats, Floats, Floats]:
        """Each slice's variable load, denominator and shear resistance. A variable load stands only where it harms."""
        share, sin, cos, tan = utilisation[:, None], self.sin[rows], self.cos[rows], self.tan_friction[rows]
        variable = self.variable[rows] * (sin > share * tan * cos)
        denominator = np.maximum(cos + share * tan * sin, np.where(sin < 0, LEAST_DENOMINATOR, TOLERANCE))
        strength = self._strength[rows] + (variable + share * self.member_vertical[rows]) * tan
        return variable, denominator, strength / denominator

    def forces(self, utilisation: Floats, rows: slice | NDArray[np.intp]) -> tuple[Floats, Floats]:
        """E / r and R / r."""
        variable, _, shear = self.terms(utilisation, rows)
        driving = self._driving[rows] + (variable * self.sin[rows]).sum(axis=1)
        return driving, shear.sum(axis=1) + self.member_tangential[rows]

    def utilisation(self, precision: float = 1e-10) -> Floats:
        """The root of E − μ R, which falls as μ grows: secant steps, kept inside a bracket.

        Plain substitution crawls on steep arcs, and stopping it early would understate μ.
        """
        result = np.zeros_like(self._driving)
        driving, resisting = self.forces(result, slice(None))
        rows = np.flatnonzero(driving > 1e-7 * (self.weight + self.permanent + self.variable).sum(axis=1))
        before, excess_before = result[rows], driving[rows]
        low, high = np.zeros(len(rows)), np.full(len(rows), 2 * NO_EQUILIBRIUM)
        share = np.minimum(driving[rows] / np.maximum(resisting[rows], 1e-30), NO_EQUILIBRIUM)
        for _ in range(200):
            if not len(rows):
                break
            driving, resisting = self.forces(share, rows)
            excess = driving - share * resisting
            low, high = np.where(excess > 0, share, low), np.where(excess > 0, high, share)
            with np.errstate(divide="ignore", invalid="ignore"):
                step = share - excess * (share - before) / (excess - excess_before)
            step = np.where((step >= low) & (step <= high), step, np.minimum((low + high) / 2, 4 * low + 1))
            result[rows] = step
            going = (np.abs(step - share) > precision * share) & (low < NO_EQUILIBRIUM)
            rows, before, excess_before = rows[going], share[going], excess[going]
            share, low, high = step[going], low[going], high[going]
        return np.asarray(np.minimum(result, NO_EQUILIBRIUM))
