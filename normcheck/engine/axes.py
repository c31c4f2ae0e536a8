"""Makes child frames: for the items of a list, for combinations, alternatives, neighbours and slices of ground."""

from itertools import combinations as subsets
from itertools import product
from math import prod
from typing import Any, NamedTuple

import numpy as np

from normcheck.base.texts import LANGUAGES, Text, both, say
from normcheck.engine.columns import Column, Index, Rows, first, is_array, is_clear, only, spread, take, tidy
from normcheck.engine.frames import Frame, Run, Twin
from normcheck.engine.program import Program
from normcheck.engine.subject import Record
from normcheck.formula.numbers import format_number
from normcheck.rulebook.clauses import axes_of
from normcheck.rulebook.scope import DEPTH, LAYER_BOTTOM, WATER_TABLE
from normcheck.rulebook.vocabulary import LAYERS

MAX_COMBINATIONS = 100_000
THINNEST_SLICE = 1e-9


class Group(NamedTuple):
    """Rows of a child frame. `owner` gives for each the position of its row among those that were asked for."""

    frame: Frame
    rows: Rows
    owner: Index
    gap: Any  # for each row asked for: why its group is not known


def records(run: Run, axis: str) -> list[Record]:
    if axis == LAYERS:
        return run.element.layers
    found: Any = run.element.record
    for key in run.program.scope["inputs"][axis]["path"]:
        found = found.values.get(key) if found else None
    return list(found or [])


def below_profile(run: Run) -> int:
    profile = run.element.profile
    if profile is None:
        return run.gaps.of("missing", both("engine.no_profile"), "", "profiles", ("profiles",))
    last = run.element.layers[-1]
    depth = {lang: format_number(last.values[LAYER_BOTTOM], lang) for lang in LANGUAGES}
    text = both("engine.profile_too_short", depth=depth)
    return run.gaps.of("missing", text, "", f"{last.label()}.{LAYER_BOTTOM}", (*last.path, LAYER_BOTTOM))


def variations(frame: Frame, name: str, rows: Rows) -> dict[int, Any]:
    """By item, the column that a batch puts in place of a list's input."""
    ancestor: Frame | None = frame
    while ancestor is not None and name not in ancestor.varied:
        ancestor = ancestor.parent
    if ancestor is None:
        return {}
    wanted = frame.rows_in(ancestor, rows)
    return {item: column if wanted is None else column[wanted] for item, column in ancestor.varied[name].items()}


def layer_bottoms(frame: Frame, rows: Rows) -> Any:
    """One line of depths, or one for each row where a batch varies them."""
    run = frame.run
    if "bottoms" not in run.memo:
        run.memo["bottoms"] = np.array([[layer.values[LAYER_BOTTOM] for layer in run.element.layers]], dtype=float)
    bottoms = run.memo["bottoms"]
    if varied := variations(frame, LAYER_BOTTOM, rows):
        bottoms = np.repeat(bottoms, frame.count(rows), axis=0)
        for item, column in varied.items():
            bottoms[:, item] = column
    return bottoms


def water_level(frame: Frame, rows: Rows) -> Any:
    """Where the water table is not given nothing is split at it; a formula that needs it reports it."""
    if WATER_TABLE not in frame.run.program.bits:
        return np.inf
    level, gap = frame.get(WATER_TABLE, rows)
    return level if is_clear(gap) else np.where(gap == 0, level, np.inf)[()]


def layer_at(bottoms: Any, depths: Any, owner: Any) -> Any:
    """The layer just below each depth; one past the last where the profile has ended."""
    if len(bottoms) == 1:
        return np.searchsorted(bottoms[0], depths + THINNEST_SLICE / 4, side="right")
    return (bottoms[owner] <= depths[:, None] + THINNEST_SLICE / 4).sum(axis=1)


def at_depths(frame: Frame, rows: Index, depths: Any, items: Any = None) -> Frame:
    if items is None:
        items = layer_at(layer_bottoms(frame, rows), depths, slice(None))
    return Frame(frame.run, frame, rows, {DEPTH: (depths, 0)}, LAYERS, items)


def combinations(run: Run, axis: str) -> tuple[Any, Any, Any]:
    """`present` and `leading` by combination and item, and the gap if they cannot be told."""
    if ("combinations", axis) not in run.memo:
        spec = run.program.rules[axis]["combine"]
        group = over_axis(run.root, None, spec["over"])
        count, gap = group.frame.n, group.gap
        marked: list[list[int]] = []
        for source in (spec["optional"], spec.get("exclusive", "no")):
            flags, unknown = run.program.formula(source, axis).evaluate(group.frame, None) if count else (0, 0)
            gap = run.gaps.union(gap, run.gaps.by_group(unknown, group.owner, 1))
            marked.append(np.flatnonzero(spread(flags, count) == 1).tolist())
        optional, exclusive = marked
        rivals = _rivals(records(run, spec["over"]), optional)
        if (1 + len(rivals) * prod(len(each) + 1 for each in rivals) // 2) * (1 + len(exclusive)) > MAX_COMBINATIONS:
            gap = run.gaps.of("open", both("engine.too_many_combinations", limit=MAX_COMBINATIONS), axis)
        gap = first((0, gap))[1]
        flags = _combine(count, rivals, exclusive, "marks" in spec) if is_clear(gap) else np.zeros((2, 0, count))
        run.memo["combinations", axis] = (flags[0], flags[1], gap)
    found: tuple[Any, Any, Any] = run.memo["combinations", axis]
    return found


def _rivals(items: list[Record], optional: list[int]) -> list[list[int]]:
    """The optional items in groups, of each of which at most one is present."""
    groups: dict[object, list[int]] = {}
    for item in optional:
        groups.setdefault(items[item].values.get("exclusive", item), []).append(item)
    return list(groups.values())


def _combine(count: int, rivals: list[list[int]], exclusive: list[int], only_marks: bool) -> Any:
    coming_and_going = {item for group in (*rivals, exclusive) for item in group}
    always = [] if only_marks else [item for item in range(count) if item not in coming_and_going]
    rows = [
        ([*always, *single, *chosen], leader)
        for single in ([], *([item] for item in exclusive))
        for size in range(len(rivals) + 1)
        for groups in subsets(rivals, size)
        for chosen in product(*groups)
        for leader in [[item] for item in chosen if not only_marks] or [[]]
    ]
    flags = np.zeros((2, len(rows), count))
    for i, (present, leader) in enumerate(rows):
        flags[0, i, present] = flags[1, i, leader] = 1
    return flags


def _peers(run: Run, axis: str) -> list[Run]:
    """The elements of the same kind that count as others."""
    key = ("peers", run.program.kind, axis)
    if key not in run.site.memo:
        source = run.program.rules[axis]["others"]["where"]
        alike = [peer for peer in run.site.runs if peer.program is run.program]
        flags = [peer.program.formula(source, axis).evaluate(peer.root, None) for peer in alike]
        run.site.memo[key] = [peer for peer, (flag, gap) in zip(alike, flags, strict=True) if gap or flag]
    peers: list[Run] = run.site.memo[key]
    return peers


def of_others(run: Run, axis: str, name: str) -> Column:
    key = ("others", run.program.kind, name)
    if key not in run.site.memo:
        theirs = run.program.rules[axis]["others"]["take"][name]
        cells = [peer.root.get(theirs) for peer in _peers(run, axis)]
        run.site.memo[key] = np.array([cell[0] for cell in cells], float), tidy(np.array([cell[1] for cell in cells]))
    column: Column = run.site.memo[key]
    return column


def _items(run: Run, axis: str) -> tuple[Any, int]:
    clause: Any = run.program.rules.get(axis)
    if clause is None:
        return np.arange(len(records(run, axis))), run.root.get(axis)[1]
    run.used[axis] = None
    if "combine" in clause:
        present, _, gap = combinations(run, axis)
        return np.arange(len(present)), gap
    if "others" in clause:
        return np.flatnonzero([peer is not run for peer in _peers(run, axis)]), 0
    return np.arange(len(clause["alternatives"])), 0


def _all_items(frame: Frame, axis: str, items: Any) -> Frame:
    """Which alternatives are excluded may differ from variant to variant, so a twin leaves none out."""
    if (axis, "all") not in frame.children:
        index = np.repeat(np.arange(frame.n), len(items))
        frame.children[axis, "all"] = [Frame(frame.run, frame, index, None, axis, np.tile(items, frame.n))]
    child: Frame = frame.children[axis, "all"][0]
    return child


def over_axis(frame: Frame, rows: Rows, axis: str) -> Group:
    """The child frame is made once for all rows, so that every rule that runs over the axis shares its columns."""
    run = frame.run
    if axis not in frame.children:
        items, gap = _items(run, axis)
        every, twins = items, None
        index, items = np.repeat(np.arange(frame.n), len(every)), np.tile(every, frame.n)
        if frame.twin:
            twins = (frame.twin.rows[:, None] * len(every) + np.arange(len(every))).ravel()
        options: Any = run.program.rules.get(axis, {})
        for i, option in enumerate(options.get("alternatives", [])):
            if "when" in option:
                holds, unknown = run.program.formula(option["when"], axis).evaluate(frame, None)
                kept = (items != i) | spread((holds != 0) | (unknown != 0), frame.n)[index]
                index, items, twins = index[kept], items[kept], None if twins is None else twins[kept]
        frame.children[axis] = Frame(run, frame, index, None, axis, items), gap
        frame.note_children()
        if frame.twin and twins is not None:
            frame.children[axis][0].twin = Twin(_all_items(frame.twin.frame, axis, every), twins, frame.twin.varied)
    child, gap = frame.children[axis]
    if rows is None or frame.n == 1:
        return Group(child, None, child.index, gap)
    position = np.full(frame.n, -1)
    position[rows] = np.arange(len(rows))
    chosen = np.flatnonzero(position[child.index] >= 0)
    return Group(child, chosen, position[child.index[chosen]], gap)


class Span:
    """The rows that an aggregate, a check or a solver's list runs over."""

    def __init__(self, program: Program, span: Any, rule: str) -> None:
        self.axes = axes_of(span)
        self.between = [program.formula(source, rule) for source in span.get("between", [])]
        self.splits = [program.formula(source, rule) for source in span.get("split_at", [])]
        self.where = program.formula(span["where"], rule) if "where" in span else None

    def all_rows(self, frame: Frame, rows: Rows) -> Group:
        if self.axes == [LAYERS]:
            return self._slices(frame, rows)
        if len(self.axes) == 1 and frame.count(rows):
            return over_axis(frame, rows, self.axes[0])
        group = Group(frame, rows, frame.absolute(None) if rows is None else np.arange(len(rows)), 0)
        for axis in self.axes:
            if len(group.owner):
                inner = over_axis(group.frame, group.rows, axis)
                group = inner._replace(owner=group.owner[inner.owner], gap=frame.run.gaps.union(group.gap, inner.gap))
        return group

    def group(self, frame: Frame, rows: Rows) -> Group:
        group = self.all_rows(frame, rows)
        if self.where is None or not len(group.owner):
            return group
        holds, unknown = self.where.evaluate(group.frame, group.rows)
        gaps = frame.run.gaps
        gap = gaps.union(group.gap, gaps.by_group(unknown, group.owner, frame.count(rows)))
        return keep_rows(group, (holds != 0) & (unknown == 0))._replace(gap=gap)

    def group_of_row(self, frame: Frame, row: int) -> Group:
        """Before `where`, and from the slices that were computed where they were kept."""
        if kept := frame.recall(self, row):
            return Group(kept[0], kept[1], np.zeros(len(kept[1]), np.intp), 0)
        return self.all_rows(frame, np.array([row]))

    def _slices(self, frame: Frame, rows: Rows) -> Group:
        run, count = frame.run, frame.count(rows)
        bottoms = layer_bottoms(frame, rows)
        whole = [(0.0, 0), (bottoms[:, -1] if bottoms.size else 1.0, 0)]
        limits = [method.evaluate(frame, rows) for method in self.between] or whole
        cuts = [*limits, *(method.evaluate(frame, rows) for method in self.splits), (water_level(frame, rows), 0)]
        gap: Any = 0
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
        child = Frame(run, frame, frame.absolute(rows)[owner], dict(fixed), LAYERS, layer_at(bottoms, middle, owner))
        return Group(frame.remember(self, child), None, owner, gap)


def keep_rows(group: Group, mask: Any) -> Group:
    if mask.all() if is_array(mask) else mask:
        return group
    kept = np.flatnonzero(spread(mask, len(group.owner)))
    return group._replace(rows=group.frame.absolute(group.rows)[kept], owner=group.owner[kept])


def largest(score: Any, owner: Index, count: int) -> Index:
    """For each owner the position of its first row with the highest score; -1 if it has no rows."""
    best = np.full(count, -np.inf)
    np.maximum.at(best, owner, score)
    winners = np.flatnonzero(score == best[owner])[::-1]
    position = np.full(count, -1)
    position[owner[winners]] = winners
    return position


def pick(column: Column, position: Index) -> Column:
    """The rows that `largest` found; NaN where it found none."""
    value, gap = take(column, position)
    return np.where(position >= 0, value, np.nan), only(position >= 0, gap)


def row_label(frame: Frame, row: int) -> Text:
    """What one row of an axis is called; nothing for a row that says nothing."""
    run, item = frame.run, int(frame.items[row])
    clause: Any = run.program.rules.get(frame.axis, {})
    if "alternatives" in clause:
        option = clause["alternatives"][item]
        return dict.fromkeys(LANGUAGES, "") if option.get("unmentioned") else dict(option["label"])
    if "combine" in clause:
        present, leading, _ = combinations(run, frame.axis)
        names = [record.label() for record in records(run, clause["combine"]["over"])]
        chosen = np.flatnonzero(present[item]).tolist()
        if "marks" in clause["combine"]:
            members = ", ".join(names[i] for i in chosen)
            return {lang: members and f"{clause['title'][lang]}: {members}" for lang in LANGUAGES}
        marked = len(chosen) - present.min(axis=0).sum() > 1
        return {
            lang: " + ".join(
                say("engine.leads", lang, name=names[i]) if marked and leading[item, i] else names[i] for i in chosen
            )
            or say("engine.no_action", lang)
            for lang in LANGUAGES
        }
    if "others" in clause:
        return dict.fromkeys(LANGUAGES, _peers(run, frame.axis)[item].element.id)
    listed = records(run, frame.axis)
    name = dict.fromkeys(LANGUAGES, listed[item].label()) if item < len(listed) else both("engine.below_profile")
    if frame.axis != LAYERS:
        return name
    depths = [take(frame.fixed[key], row)[0] for key in (("t_top", "t_bottom") if "h_i" in frame.fixed else (DEPTH,))]
    shown = {lang: " … ".join(format_number(depth, lang, 4) for depth in depths) for lang in LANGUAGES}
    return {lang: f"{name[lang]}, t = {shown[lang]} m" for lang in LANGUAGES}
