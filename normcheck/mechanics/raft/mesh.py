"""Mesh lines along the two axes, closer together at loads and edges."""

from collections.abc import Callable, Sequence
from itertools import pairwise
from math import ceil

import numpy as np

from normcheck.base.structs import struct
from normcheck.mechanics import Floats
from normcheck.mechanics.raft.model import SAME, Raft

# A level is the number of elements that each element of the coarsest mesh is cut into.
LEVELS = (2, 3, 4, 6, 8)
# These bound time and memory: the plate's matrix is banded, the half-space's is full.
MAX_PLATE_NODES = 22_500
MAX_GROUND_CELLS = 3_000
MAX_BEAM_NODES = 1_500

Lines = tuple[Floats, Floats]
Walls = tuple[tuple[float, ...], tuple[float, ...]]
NO_WALLS: Walls = ((), ())


@struct(frozen=True)
class _Grading:
    """Elements are `sizes` long at `places`, and grow from there by `growth` times the distance, up to `largest`."""

    side: float
    largest: float
    places: Sequence[float]
    sizes: Sequence[float]
    growth: float
    fixed: Sequence[float] = ()

    def lines(self, level: int, coarsening: float) -> Floats:
        at = self.side * (1 - np.cos(np.linspace(0, np.pi, 4001))) / 2
        size = np.full_like(at, self.largest)
        for place, smallest in set(zip(self.places, self.sizes, strict=True)):
            size = np.minimum(size, smallest + self.growth * np.abs(at - place))
        density = 1 / (coarsening * size)
        count = np.concatenate([[0], np.cumsum(np.diff(at) * (density[1:] + density[:-1]) / 2)])
        if not self.fixed:
            return np.asarray(np.interp(np.linspace(0, count[-1], ceil(level * count[-1]) + 1), count, at))
        # Lines that nearly coincide would leave a sliver; a load need not lie on a line.
        gap = 0.02 * max(coarsening, 1) ** 3
        kept = [0.0]
        for mark in np.interp(sorted(self.fixed), at, count):
            if min(mark - kept[-1], count[-1] - mark) > gap:
                kept.append(mark)
        pieces = [
            np.linspace(start, end, ceil(level * (end - start)) + 1)[1:] for start, end in pairwise([*kept, count[-1]])
        ]
        return np.asarray(np.interp(np.concatenate([[0], *pieces]), count, at))


def load_lines(raft: Raft, axis: int) -> list[float]:
    """Where a load begins or ends, inside the raft."""
    side = raft.sides[axis]
    ends = {round(end, 9) for load in raft.spread_loads() for end in load.span(axis)}
    return sorted(end for end in ends if SAME * side < end < (1 - SAME) * side)


def _series(raft: Raft, grading: Callable[[int], _Grading], most: int) -> list[Lines]:
    """One mesh a level, as far as `most` nodes allow. There are always two, so that they can be compared."""
    gradings = [grading(axis) for axis in range(1 if raft.is_beam else 2)]
    most = MAX_BEAM_NODES if raft.is_beam else most

    def mesh(level: int, coarsening: float) -> Lines:
        lines = [each.lines(level, coarsening) for each in gradings]
        return lines[0], np.array([0, raft.width]) if raft.is_beam else lines[1]

    def fits(lines: Lines) -> bool:
        return (len(lines[0]) - 1) * (len(lines[1]) - 1) <= most

    # A beam is cheap, so it starts finer.
    coarsening = 0.25 if raft.is_beam else 1.0
    while not fits(mesh(LEVELS[1], coarsening)):
        coarsening *= 1.05
    return [lines for level in LEVELS if fits(lines := mesh(level, coarsening))]


def plate_meshes(raft: Raft, elastic_length: float, walls: Walls = NO_WALLS) -> list[Lines]:
    """Meshes for bending, with lines at the loads and walls."""

    def grading(axis: int) -> _Grading:
        side = raft.sides[axis]
        largest = min(side / 6, 2 * elastic_length)
        fixed = [*load_lines(raft, axis), *walls[axis]]
        at_load = largest if raft.is_beam else min(largest, max(raft.spread, side / 500))
        places = [0, side, *fixed]
        return _Grading(side, largest, places, [largest / 4] * 2 + [at_load] * len(fixed), 1.2, fixed)

    return _series(raft, grading, MAX_PLATE_NODES)


def ground_meshes(raft: Raft, elastic_length: float) -> list[Lines]:
    """Cells of even pressure on a half-space, narrow at the edges, where the pressure climbs steeply."""

    def grading(axis: int) -> _Grading:
        side = raft.sides[axis]
        largest = min(side / 5, 2 * elastic_length)
        at_edge = min(largest, min(raft.sides) / 5) / 12
        places = [end for load in raft.loads for end in load.span(axis)]
        return _Grading(side, largest, [0, side, *places], [at_edge] * 2 + [elastic_length / 2] * len(places), 1.2)

    return _series(raft, grading, MAX_GROUND_CELLS)


def subdivided(lines: Floats, parts: int) -> Floats:
    return np.interp(np.arange((len(lines) - 1) * parts + 1) / parts, np.arange(len(lines)), lines)


def centres(lines: Floats) -> Floats:
    return (lines[1:] + lines[:-1]) / 2


def areas(cells: Lines) -> Floats:
    return np.outer(np.diff(cells[0]), np.diff(cells[1]))


def stations(raft: Raft) -> Lines:
    """Where results are drawn. They depend on no method, so that methods can be laid over each other."""

    def along(axis: int, count: int) -> Floats:
        side = raft.sides[axis]
        marks = [*load_lines(raft, axis), *((load.x, load.y)[axis] for load in raft.loads)]
        marks = sorted(set(marks))
        marks = marks[:: 1 if raft.is_beam else ceil(len(marks) / count)]
        near_edges = side * np.array([0.004, 0.012, 0.988, 0.996])
        return np.unique(np.concatenate([np.linspace(0, side, count + 1), near_edges, marks]).round(9).clip(0, side))

    if raft.is_beam:
        return along(0, 120), np.array([raft.width / 2])
    return along(0, 36), along(1, 36)


def resampled(values: Floats, given: Lines, wanted: Lines) -> Floats:
    """Bilinear between the given points, and level beyond them."""
    along_x = np.array([np.interp(wanted[0], given[0], column) for column in values.T])
    return np.array([np.interp(wanted[1], given[1], row) for row in along_x.T])
