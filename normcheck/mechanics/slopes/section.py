"""The cross-section that a slip circle cuts: ground, layers, water, loads, a wall and tension members."""

from dataclasses import replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from normcheck.base.structs import struct
from normcheck.mechanics import Floats
from normcheck.mechanics.slopes.layers import Layers
from normcheck.mechanics.slopes.lines import TOLERANCE, flipped, height, stations_of, zeros_along

MAX_CORNERS = 24
# A facing goes on over bends of the surface up to this angle, and over gaps between its rows up to this height.
FACE_BEND = np.radians(20.0)
FACE_GAP = 0.1


@struct(frozen=True)
class Strip:
    """A load on the surface. `push` is a horizontal force on it, which acts the way the mass slides."""

    start: float
    end: float
    pressure: float
    variable: bool
    push: float = 0.0


@struct(frozen=True)
class Crack:
    depth: float
    filled: bool


@struct(frozen=True)
class Member:
    """A row of nails, anchors or reinforcement. Forces are per metre of slope, `bond` also per metre of member."""

    x: float
    y: float
    station: float
    direction: float
    inclination: float
    length: float
    free_length: float
    bond: float
    strength: float
    facing_height: float = np.inf


@struct(frozen=True)
class Body:
    """A wall with a level base. Every circle passes beneath it. `thrust` pushes its crest towards -x.

    `prop` is the force of a strut that holds it at the height `prop_level`.
    """

    top: Floats
    base: float
    unit_weight: float
    thrust: float
    prop: float = 0.0
    prop_level: float = 0.0


@struct(frozen=True)
class Section:
    """Masses slide towards -x here; `mirrored` serves the other way. A station is a length along the surface."""

    surface: Floats
    layers: Layers
    water_unit_weight: float = 0.0
    water: Floats | None = None
    free_water: Floats | None = None
    strips: tuple[Strip, ...] = ()
    least_loaded_depth: float = 0.0
    members: tuple[Member, ...] = ()
    facing: bool = False
    greatest_member_angle: float = 90.0
    body: Body | None = None
    crack: Crack | None = None

    def mirrored(self) -> Self:
        assert self.body is None
        return replace(
            self,
            surface=flipped(self.surface),
            layers=self.layers.mirrored(),
            water=None if self.water is None else flipped(self.water),
            free_water=None if self.free_water is None else flipped(self.free_water),
            strips=tuple(replace(s, start=-s.end, end=-s.start) for s in self.strips),
            members=tuple(
                replace(m, x=-m.x, station=self.stations[-1] - m.station, direction=-m.direction) for m in self.members
            ),
        )

    @cached_property
    def stations(self) -> Floats:
        return stations_of(self.surface)

    def point(self, station: Floats) -> tuple[Floats, Floats]:
        x, y = self.surface.T
        return np.interp(station, self.stations, x), np.interp(station, self.stations, y)

    def station_at(self, x: Floats) -> Floats:
        return np.interp(x, self.surface[:, 0], self.stations)

    @cached_property
    def turns(self) -> Floats:
        """The change of direction at each point of the surface, positive in a hollow."""
        step = np.diff(self.surface, axis=0)
        return np.concatenate([[0.0], np.diff(np.arctan2(step[:, 1], step[:, 0])), [0.0]])

    @cached_property
    def corners(self) -> NDArray[np.intp]:
        """The points that shape the surface most, found by splitting it where it strays furthest from a chord."""
        kept = [0, len(self.surface) - 1]
        while len(kept) < MAX_CORNERS + 2:
            chord = [np.interp(self.stations, self.stations[kept], self.surface[kept, axis]) for axis in (0, 1)]
            stray = np.hypot(*(self.surface.T - chord))
            if stray.max() < 1e-6:
                break
            kept = sorted([*kept, int(stray.argmax())])
        return np.array(kept[1:-1], dtype=np.intp)

    @cached_property
    def breaks(self) -> Floats:
        """Where slices are divided, so that each has one load and a straight top."""
        edges = [x for strip in self.strips for x in (strip.start, strip.end)]
        wall = np.empty(0) if self.body is None else self.body.top[:, 0]
        return np.unique(np.concatenate([self.surface[self.corners, 0], edges, wall]))

    @cached_property
    def heads(self) -> Floats:
        """The stations of the members that hold a mass which slides towards -x."""
        return np.array([member.station for member in self.members if member.direction > 0])

    @cached_property
    def faced(self) -> Floats:
        """Rows of the stations at which a facing begins and ends.

        A row of members holds its own height of facing, shifted so as to join the facing below. Above its head it
        holds no more than the face is high below it: a facing cannot stand on the ground.
        """
        runs: list[list[float]] = []
        for member in sorted((m for m in self.members if m.direction > 0 and self.facing), key=lambda m: m.station):
            nodes = self._face(member.station)
            stations, y = self.stations[nodes], self.surface[nodes, 1]
            joined = bool(runs) and runs[-1][1] > stations[0]
            below = float(np.interp(runs[-1][1], stations, y)) if joined else y[0]
            low = min(max(below, member.y - member.facing_height), member.y)
            high = min(low + member.facing_height, 2 * member.y - y[0])
            start, end = np.interp([low - FACE_GAP, high + FACE_GAP * (high + FACE_GAP >= y[-1])], y, stations)
            if joined and start <= runs[-1][1]:
                runs[-1][1] = max(end, runs[-1][1])
            else:
                runs.append([start, end])
        return np.array(runs).reshape(-1, 2)

    def _face(self, station: float) -> slice:
        """The points of the rising stretch around a station."""
        angles = np.arctan2(*np.diff(self.surface, axis=0).T[::-1])
        own = int(np.searchsorted(self.stations, station)) - 1
        others = np.flatnonzero((np.abs(angles - angles[own]) > FACE_BEND) | (angles <= 0))
        return slice(others[others < own].max(initial=-1) + 1, others[others > own].min(initial=len(angles)) + 1)

    def is_faced(self, station: Floats) -> NDArray[np.bool_]:
        (start, end), above = self.faced.T, station[:, None] + TOLERANCE
        return np.asarray(((start <= above) & (above < end)).any(axis=1))

    def water_levels(self, x: Floats, ground: Floats) -> tuple[Floats, Floats]:
        """The piezometric level, and the depth of free water on the ground."""
        if self.water is None:
            return np.full_like(x, self.layers.levels[-1]), np.zeros_like(x)
        if self.free_water is None:
            return np.minimum(height(self.water, x), ground), np.zeros_like(x)
        return height(self.water, x), np.maximum(height(self.free_water, x) - ground, 0.0)

    def column(self, x: Floats, ground: Floats, bottom: Floats, water: Floats) -> Floats:
        """The weight of soil and wall above `bottom`, per unit of area."""
        weight = self._soil(x, ground, bottom, water)
        if self.body is None:
            return weight
        within = (x > self.body.top[0, 0]) & (x < self.body.top[-1, 0])
        top, base = height(self.body.top, x), np.full_like(x, self.body.base)
        wall = self.body.unit_weight * (top - base) - self._soil(x, np.minimum(top, ground), base, water)
        return weight + np.where(within, wall, 0.0)

    def _soil(self, x: Floats, top: Floats, bottom: Floats, water: Floats) -> Floats:
        weight = self.layers.weight
        if self.water is None:
            return weight(x, top, bottom, saturated=False)
        level = np.clip(water, bottom, top)
        return weight(x, top, level, saturated=False) + weight(x, level, bottom, saturated=True)

    def load(self, edges: Floats, *, variable: bool) -> Floats:
        """The surcharge between neighbouring `edges`."""
        total = np.zeros_like(edges)
        for strip in self.strips:
            if strip.variable == variable:
                total += strip.pressure * np.clip(edges, strip.start, strip.end)
        return np.diff(total, axis=-1)

    @cached_property
    def _wetted(self) -> tuple[Floats, Floats, Floats]:
        """Stations between which the free water's pressure is linear, that pressure, and its running integrals."""
        assert self.free_water is not None
        nodes = np.unique(np.concatenate([self.stations, self.station_at(self.free_water[:, 0])]))
        x, y = self.point(nodes)
        nodes = np.unique(np.concatenate([nodes, zeros_along(nodes, height(self.free_water, x) - y)]))
        x, y = self.point(nodes)
        pressure = self.water_unit_weight * np.maximum(height(self.free_water, x) - y, 0.0)
        pieces = self._integrals(nodes[:-1], nodes[1:], pressure[:-1], pressure[1:])
        return nodes, pressure, np.concatenate([np.zeros((3, 1)), np.cumsum(pieces, axis=1)], axis=1)

    def _integrals(self, start: Floats, end: Floats, p0: Floats, p1: Floats) -> Floats:
        """∫p dx, ∫p dy and ∫p (x dx + y dy) along straight pieces."""
        (x0, y0), (x1, y1) = self.point(start), self.point(end)
        dx, dy, mean, far = x1 - x0, y1 - y0, (p0 + p1) / 2, (p0 + 2 * p1) / 6
        return np.array([mean * dx, mean * dy, mean * (x0 * dx + y0 * dy) + far * (dx * dx + dy * dy)])

    def water_moment(self, start: Floats, end: Floats, centre_x: Floats, centre_y: Floats) -> Floats:
        """The driving moment of free water on the surface.

        It is integrated exactly: summed by slices, its error would outweigh a thin mass under deep water.
        """
        if self.free_water is None:
            return np.zeros_like(start)
        nodes, pressure, running = self._wetted

        def up_to(station: Floats) -> Floats:
            i = np.clip(np.searchsorted(nodes, station) - 1, 0, len(nodes) - 2)
            return running[:, i] + self._integrals(nodes[i], station, pressure[i], np.interp(station, nodes, pressure))

        along_x, along_y, about_origin = up_to(end) - up_to(start)
        moment: Floats = about_origin - centre_x * along_x - centre_y * along_y
        return moment
