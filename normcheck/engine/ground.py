"""Makes the frames of the ground: for single depths, and for slices between two."""

from collections.abc import Sequence

import numpy as np

from normcheck.engine import inputs
from normcheck.engine.columns import NO, YES, Column, Floats, Gap, Index, Rows, Values, anywhere, is_clear
from normcheck.engine.frames import Frame, Run
from normcheck.engine.program import once
from normcheck.rulebook.scope import DEPTH, LAYER_BOTTOM, WATER_TABLE
from normcheck.rulebook.vocabulary import LAYERS

THINNEST_SLICE = 1e-9
MANY_ROWS = 500


@once
def _bottoms(run: Run) -> Floats:
    return np.array([[layer.values[LAYER_BOTTOM] for layer in run.element.layers]], dtype=float)


def layer_bottoms(frame: Frame, rows: Rows) -> Floats:
    """One line of depths, or one for each row where a batch varies them."""
    bottoms = _bottoms(frame.run)
    if variants := inputs.varying(frame, LAYER_BOTTOM):
        varied = variants.varied[LAYER_BOTTOM][variants.absolute(frame.rows_in(variants, rows)), :-1]
        return np.where(np.isnan(varied), bottoms, varied)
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
    if len(bottoms) == 1 and 0 < bottoms.size < 8 and len(depths) >= MANY_ROWS:
        return np.asarray((just_below >= bottoms.T).sum(axis=0, dtype=np.uint8), np.intp)
    if len(bottoms) == 1:
        return np.asarray(bottoms[0].searchsorted(just_below, side="right"), np.intp)
    return np.asarray((bottoms[owner] <= just_below[:, None]).sum(axis=1), np.intp)


def at_depths(frame: Frame, rows: Index, depths: Floats) -> Frame:
    items = _layer_at(layer_bottoms(frame, rows), depths, slice(None))
    return Frame(frame.run, frame, rows, {DEPTH: (depths, 0)}, LAYERS, items)


def slices(frame: Frame, rows: Rows, limits: Sequence[Column], splits: Sequence[Column]) -> tuple[Frame, Index, Gap]:
    """The ground between two limits, or all of it, cut at layers and `splits`. With each slice's owner."""
    run, count, bottoms = frame.run, frame.count(rows), layer_bottoms(frame, rows)
    whole: list[Column] = [(NO, 0), (bottoms[:, -1] if bottoms.size else YES, 0)]
    (top, gap), (bottom, lack) = limits or whole
    for unknown in (lack, *(unknown for _, unknown in splits)):
        gap = run.gaps.union(gap, unknown)
    top = np.maximum(top, 0)
    bottom = np.maximum(bottom, top)
    if not is_clear(gap):
        top, bottom = np.where(gap == 0, top, 0), np.where(gap == 0, bottom, 0)
    edges = _edges(count, top, bottom, bottoms, [depth for depth, _ in splits])
    line = len(edges) - 1
    place = np.flatnonzero((edges[1:] - edges[:-1] > THINNEST_SLICE).T)
    owner = place // line
    place = (place - owner * line) * count + owner
    upper, lower = edges[:-1].take(place), edges[1:].take(place)
    middle = (upper + lower) / 2
    fixed = {DEPTH: (middle, 0), "t_top": (upper, 0), "t_bottom": (lower, 0), "h_i": (lower - upper, 0)}
    index = owner if rows is None else rows[owner]
    return Frame(run, frame, index, fixed, LAYERS, _layer_at(bottoms, middle, owner)), owner, gap


def _edges(count: int, top: Values, bottom: Values, bottoms: Floats, splits: list[Values]) -> Floats:
    """For each row a column of ascending depths from its top to its bottom."""
    if count >= MANY_ROWS:
        highest, lowest = np.min(top), np.max(bottom)
        bottoms = bottoms[:, ((bottoms > highest) & (bottoms < lowest)).any(axis=0)]
        splits = [depth for depth in splits if anywhere((depth > highest) & (depth < lowest))]
    layers = bottoms.shape[1]
    edges = np.empty((layers + len(splits) + 2, count))
    edges[0], edges[1 : layers + 1], edges[layers + 1 :] = top, bottoms.T, bottom
    for depth in splits:  # cheaper than to sort many short columns
        edges[1:-1] = np.fmax(edges[:-2], np.fmin(edges[1:-1], depth))
    np.maximum(edges, top, out=edges)
    np.minimum(edges, bottom, out=edges)
    return edges
