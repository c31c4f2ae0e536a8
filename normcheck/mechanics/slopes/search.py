"""Finds the worst circle: a grid over exit, entry and bulge, then a shrinking cloud around each of its best peaks.

Circles through two given points are nested, so every bound (the ground, a wall, a layer's bottom) is a bound on
the arc's half angle. The bulge runs from 0 to 1 between those bounds, and the search never meets a forbidden circle.
"""

from itertools import pairwise, product

import numpy as np
from numpy.typing import NDArray

from normcheck.mechanics import Floats
from normcheck.mechanics.slopes.bishop import Arcs, Slices
from normcheck.mechanics.slopes.lines import TOLERANCE, height, zeros_along
from normcheck.mechanics.slopes.section import Section

SLICES = 40
GRID_SLICES = 12
GRID_STATIONS = 64
GRID_BULGES = (0.0, 0.15, 0.35, 0.55, 0.75, 1.0)
MAX_TANGENT_LEVELS = 12
PIECES_OF_A_BOUNDARY = 4
FLATTEST = np.radians(1.0)
SHORTEST_CHORD = 0.1
CHUNK = 1024
# Peaks still followed, slices and rounds at each stage.
STAGES = ((24, GRID_SLICES, 6), (8, SLICES, 8), (3, SLICES, 16))
MOVES = np.array(list(product((0.0, -1.0, 1.0), repeat=3)))


class Search:
    """A candidate is a row of exit, entry, bulge, and a line that the arc may touch but not pass: level at 0, dip."""

    def __init__(self, section: Section) -> None:
        self.section = section
        self.count = 0
        above = section.surface[section.turns > TOLERANCE]
        if section.body is not None:
            above = np.vstack([above, [[x, section.body.base] for x in section.body.top[[0, -1], 0]]])
        self._above = above

    def worst(self) -> tuple[float, Arcs] | None:
        candidates, steps = self._peaks()
        if not len(candidates):
            return None
        # A fixed seed: the same input gives the same circle.
        random = np.random.RandomState(0)
        values = np.zeros(len(candidates))
        for kept, slices, rounds in STAGES:
            best = self._distinct(candidates, values, kept)
            candidates, steps = candidates[best], steps[best]
            for _ in range(rounds):
                moves = np.vstack([MOVES, random.uniform(-1.0, 1.0, (21, 3))])
                candidates, steps, values = self._improve(candidates, steps, moves, slices)
        winner = int(values.argmax())
        return float(values[winner]), self._arcs(candidates[[winner]])[1]

    @staticmethod
    def _distinct(candidates: Floats, values: Floats, count: int) -> list[int]:
        """The best candidates, leaving out those that have run into a better one."""
        kept: list[int] = []
        for i in np.argsort(-values, kind="stable"):
            near = np.abs(candidates[kept, :2] - candidates[i, :2]).sum(axis=1) < 0.02 * np.diff(candidates[i, :2])
            if not (values[i] > 0 and (near & (values[kept] < 1.001 * values[i])).any()):
                kept.append(int(i))
        return kept[:count]

    def _improve(self, best: Floats, steps: Floats, moves: Floats, slices: int) -> tuple[Floats, Floats, Floats]:
        trials = np.repeat(best[:, None, :], len(moves), axis=1)
        end = self.section.stations[-1]
        trials[..., :3] = np.clip(trials[..., :3] + moves * steps[:, None, :], 0.0, [end, end, 1.0])
        values = self._utilisations(trials.reshape(-1, 5), slices, 1e-7).reshape(len(best), -1)
        rows, choice = np.arange(len(best)), values.argmax(axis=1)
        shrink = np.where(choice[:, None] == 0, 0.4, 0.6 + 0.5 * np.abs(moves[choice]))
        return trials[rows, choice], steps * shrink, values[rows, choice]

    def _peaks(self) -> tuple[Floats, Floats]:
        """The grid's local maxima, best first, each with the grid's spacing around it."""
        stations = self._stations()
        y = self.section.point(stations)[1]
        exits, entries = np.nonzero((stations[:, None] < stations) & (y[:, None] <= y + TOLERANCE))
        floor = self.section.layers.levels[-1]
        families = [(bulge, floor, 0.0) for bulge in GRID_BULGES] + [(1.0, *line) for line in self._tangents()]
        size = len(stations)
        grid = np.zeros((len(families), size + 2, size + 2))
        for sheet, family in zip(grid, families, strict=True):
            rows = np.column_stack([stations[exits], stations[entries], np.tile(family, (len(exits), 1))])
            sheet[exits + 1, entries + 1] = self._utilisations(rows, GRID_SLICES, 1e-3)
        around = np.max([grid[:, i : i + size, j : j + size] for i in range(3) for j in range(3)], axis=0)
        values = grid[:, 1:-1, 1:-1]
        peaks = np.argwhere((values >= around) & (values > 0))
        peaks = peaks[np.argsort(-values[tuple(peaks.T)], kind="stable")]
        # Each family's best peaks come first, so that a plateau of equal slivers cannot crowd out a deep circle.
        rank = np.zeros(len(peaks))
        for family_index in range(len(families)):
            own = peaks[:, 0] == family_index
            rank[own] = np.arange(own.sum())
        kind, first, last = peaks[np.argsort(rank, kind="stable")][: STAGES[0][0]].T
        spacing = np.gradient(stations)
        candidates = np.column_stack([stations[first], stations[last], np.array(families)[kind]])
        return candidates, np.column_stack([spacing[first], spacing[last], np.full(len(kind), 0.15)])

    def _tangents(self) -> list[tuple[float, float]]:
        """The bottoms of layers that lie on stronger ones, as straight lines: the worst circle tends to touch one."""
        layers, found = self.section.layers, []
        for layer in layers.on_stronger():
            if layer not in layers.lines:
                found.append((float(layers.levels[layer + 1]), 0.0))
                continue
            line = layers.lines[layer]
            dx, dy = np.diff(line, axis=0).T
            longest = [i for i in np.argsort(-dx, kind="stable")[:PIECES_OF_A_BOUNDARY] if dx[i] > 0]
            found += [(line[i, 1] - line[i, 0] * dy[i] / dx[i], np.arctan2(dy[i], dx[i])) for i in longest]
        return found[:MAX_TANGENT_LEVELS]

    def _stations(self) -> Floats:
        """Every feature of the surface, and between them points that crowd towards the features."""
        section = self.section
        nodes, (x, y) = section.stations, section.surface.T
        features = [nodes[section.corners], section.station_at(section.breaks)]
        features += [zeros_along(nodes, y - level - x * np.tan(dip)) for level, dip in self._tangents()]
        features += [np.array([member.station for member in section.members]) + 1e-6, section.faced[:, 1]]
        if section.water is not None:
            features.append(zeros_along(nodes, y - height(section.water, x))[:8])
        marks = np.unique(np.concatenate([nodes[[0, -1]], *features]))
        marks = marks[np.concatenate([[True], np.diff(marks) > 1e-3])]
        scale = max(float(np.ptp(y)), 1.0) / 4
        inner = marks[1:-1] if len(marks) > 2 else marks
        stations = list(marks)
        while len(stations) < max(GRID_STATIONS * 2 // 3, min(2 * len(marks), GRID_STATIONS), len(marks) + 16):
            middles = np.array([(a + b) / 2 for a, b in pairwise(stations)])
            distance = np.abs(middles[:, None] - inner).min(axis=1)
            widest = int((np.diff(stations) / (scale + distance)).argmax())
            stations.insert(widest + 1, middles[widest])
        return np.array(stations)

    def _utilisations(self, candidates: Floats, slices: int, precision: float) -> Floats:
        values = np.zeros(len(candidates))
        for start in range(0, len(candidates), CHUNK):
            rows, arcs = self._arcs(candidates[start : start + CHUNK])
            if len(rows):
                values[start + rows] = Slices(self.section, arcs, slices).utilisation(precision)
                self.count += len(rows)
        return values

    def _arcs(self, candidates: Floats) -> tuple[NDArray[np.intp], Arcs]:
        """The candidates that have an arc, and those arcs."""
        exit, entry, bulge, level, dip = candidates.T
        (x0, y0), (x1, y1) = self.section.point(exit), self.section.point(entry)
        half_chord = np.maximum(np.hypot(x1 - x0, y1 - y0) / 2, TOLERANCE)
        tilt = np.arctan2(y1 - y0, x1 - x0)

        def touching(level: Floats, dip: Floats) -> tuple[Floats, NDArray[np.bool_]]:
            """The half angle at which the arc touches a line, and whether both of its ends lie above that line."""
            first, second = ((y - level) * np.cos(dip) - x * np.sin(dip) for x, y in ((x0, y0), (x1, y1)))
            clearance, along = (first + second) / 2 / half_chord, np.cos(tilt - dip)
            angle = np.arctan2(clearance, along) + np.arccos(1 / np.maximum(np.hypot(clearance, along), 1.0))
            return angle, np.minimum(first, second) >= -TOLERANCE

        deepest, above = touching(level, dip)
        if dip.any():
            deepest = np.minimum(deepest, touching(self.section.layers.levels[-1:], np.zeros(1))[0])
        deepest = np.minimum(deepest, np.pi / 2 - np.abs(tilt))

        x, y = self._above.T
        ax, ay, bx, by = x0[:, None] - x, y0[:, None] - y, x1[:, None] - x, y1[:, None] - y
        between = (ax <= 0) & (bx >= 0) & (np.minimum(np.hypot(ax, ay), np.hypot(bx, by)) > 1e-7)
        through = np.where(between, np.arctan2(ay * bx - ax * by, -(ax * bx + ay * by)), 0.0)
        flattest = through.max(axis=1, initial=FLATTEST)

        valid = (x1 > x0) & (2 * half_chord >= SHORTEST_CHORD) & above
        valid &= (flattest <= deepest) & ~self._held_by_facing(exit, entry)
        if self.section.body is not None:
            valid &= (x0 <= self.section.body.top[0, 0]) & (x1 >= self.section.body.top[-1, 0])
        rows = np.flatnonzero(valid)
        half_angle = flattest + bulge * (deepest - flattest)
        return rows, Arcs.through(self.section, exit[rows], entry[rows], half_angle[rows])

    def _held_by_facing(self, exit: Floats, entry: Floats) -> NDArray[np.bool_]:
        """Masses that come out of a faced stretch between the members' heads bear on the facing."""
        heads = self.section.heads
        has_head = ((exit[:, None] < heads) & (heads <= entry[:, None])).any(axis=1)
        return np.asarray(self.section.is_faced(exit) & ~has_head)


def arcs_of_circle(section: Section, centre_x: float, centre_y: float, radius: float) -> Arcs:
    """Each stretch of the circle's lower half that runs through the ground from surface to surface."""
    start = section.surface[:-1] - [centre_x, centre_y]
    lengths = np.diff(section.stations)
    along = (start * np.diff(section.surface, axis=0)).sum(axis=1) / lengths
    square = along**2 - (start**2).sum(axis=1) + radius**2
    root = np.sqrt(np.maximum(square, 0.0))
    cuts = np.array([-along - root, -along + root])
    on_surface = (square > 0) & (cuts >= -1e-7) & (cuts <= lengths + 1e-7)
    stations = np.sort((section.stations[:-1] + cuts)[on_surface])
    exit, entry = stations[:-1], stations[1:]
    (x0, y0), (x1, y1), (x, y) = section.point(exit), section.point(entry), section.point((exit + entry) / 2)
    inside = np.hypot(x - centre_x, y - centre_y) < radius
    valid = inside & (x1 - x0 > 1e-6) & (np.maximum(y0, y1) <= centre_y + 1e-7)
    one = np.ones(int(valid.sum()))
    return Arcs(exit[valid], entry[valid], centre_x * one, centre_y * one, radius * one)
