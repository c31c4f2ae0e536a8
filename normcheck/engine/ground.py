"""Makes the frames of the ground: for single depths, and for slices between two."""

from collections.abc import Sequence

import numpy as np

from normcheck.engine import inputs
from normcheck.engine.columns import NO, YES, Column, Floats, Gap, Index, Rows, Values, is_clear, spread
from normcheck.engine.frames import Frame, Run
from normcheck.engine.program import once
from normcheck.rulebook.scope import DEPTH, LAYER_BOTTOM, WATER_TABLE
from normcheck.rulebook.vocabulary import LAYERS

THINNEST_SLICE = 1e-9


@once
def _bottoms(run: Run) -> Floats:
    return np.array([[layer.values[LAYER_BOTTOM] for layer in run.element.layers]], dtype=float)


def layer_bottoms(frame: Frame, rows: Rows) -> Floats:
    """One line of depths, or one for each row where a batch varies them."""
    bottoms = _bottoms(frame.run)
    if varied := inputs.variations(frame, LAYER_BOTTOM, rows):
        bottoms = np.repeat(bottoms, frame.count(rows), axis=0)
        for item, column in varied.items():
            bottoms[:, item] = column
    return bottoms


def layer_top(frame: Frame, rows: Rows) -> Column:
    items, bottoms = frame.on_axis(LAYERS, rows)[1], layer_bottoms(frame, rows)
    tops = np.concatenate([np.zeros((len(bottoms), 1)), bottoms], axis=1)
    gap = inputs.table_of(frame.run, LAYER_BOTTOM).at(frame, rows, items)[1]
    return tops[np.arange(len(items)) % len(tops), items], gap


def water_level(frame: Frame, rows: Rows) -> Values:
    """Where the water table is not given nothing is split at it; a formula that needs it reports it."""
    if WATER_TABLE not in frame.run.program.bits:
        return np.float64(np.inf)
    level, gap = frame.get(WATER_TABLE, rows)
    return level if is_clear(gap) else np.where(gap == 0, level, np.inf)[()]


def _layer_at(bottoms: Floats, depths: Floats, owner: Index | slice) -> Index:
    """The layer just below each depth; one past the last where the profile has ended."""
    just_below = depths + THINNEST_SLICE / 4
    if len(bottoms) == 1:
        return np.asarray(bottoms[0].searchsorted(just_below, side="right"), np.intp)
    return np.asarray((bottoms[owner] <= just_below[:, None]).sum(axis=1), np.intp)


def at_depths(frame: Frame, rows: Index, depths: Floats) -> Frame:
    items = _layer_at(layer_bottoms(frame, rows), depths, slice(None))
    return Frame(frame.run, frame, rows, {DEPTH: (depths, 0)}, LAYERS, items)


def slices(frame: Frame, rows: Rows, limits: Sequence[Column], splits: Sequence[Column]) -> tuple[Frame, Index, Gap]:
    """The ground between two limits, or all of it, cut at layers, water and `splits`. With each slice's owner."""
    run, count, bottoms = frame.run, frame.count(rows), layer_bottoms(frame, rows)
    whole: list[Column] = [(NO, 0), (bottoms[:, -1] if bottoms.size else YES, 0)]
    cuts = [*(limits or whole), *splits, (water_level(frame, rows), 0)]
    gap: Gap = 0
    edges = np.empty((count, len(cuts) + bottoms.shape[1]))
    for i, (depth, unknown) in enumerate(cuts):
        edges[:, i], gap = depth, run.gaps.union(gap, unknown)
    edges[:, len(cuts) :] = bottoms
    if not is_clear(gap):
        edges[spread(gap, count) != 0] = 0
    top = np.maximum(edges[:, :1], 0)
    edges = np.minimum(np.maximum(edges, top), np.maximum(edges[:, 1:2], top))
    edges.sort(axis=1)
    owner, place = np.nonzero(edges[:, 1:] - edges[:, :-1] > THINNEST_SLICE)
    upper, lower = edges[owner, place], edges[owner, place + 1]
    middle = (upper + lower) / 2
    fixed = {DEPTH: (middle, 0), "t_top": (upper, 0), "t_bottom": (lower, 0), "h_i": (lower - upper, 0)}
    return Frame(run, frame, frame.absolute(rows)[owner], fixed, LAYERS, _layer_at(bottoms, middle, owner)), owner, gap
