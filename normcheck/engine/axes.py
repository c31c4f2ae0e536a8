"""Makes the child frames of axes, finds the rows that a rule runs over, and says what a row is called."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from normcheck.base.texts import LANGUAGES, Text, both
from normcheck.engine import combinations, ground, inputs, neighbours
from normcheck.engine.columns import (
    NAN,
    Column,
    Floats,
    Gap,
    Index,
    Rows,
    Sheet,
    Truth,
    cell,
    distinct,
    everywhere,
    is_clear,
    is_true,
    spread,
    take,
    within,
)
from normcheck.engine.combinations import Selection
from normcheck.engine.formulas import formula
from normcheck.engine.frames import FEW, Evaluate, Frame, Run, Twin
from normcheck.engine.program import Program
from normcheck.engine.trace import Place
from normcheck.formula.code import word_code
from normcheck.formula.numbers import format_number
from normcheck.rulebook.language import model
from normcheck.rulebook.language.roles import Alternative
from normcheck.rulebook.scope import DEPTH, LAYER_TOP, is_item_flag
from normcheck.rulebook.vocabulary import LAYERS


class Group(NamedTuple):
    """Rows of a child frame. `owner` gives for each the position of its row among those that were asked for."""

    frame: Frame
    rows: Rows
    owner: Index
    gap: Gap  # for each row asked for: why its group is not known

    def only(self, mask: Truth) -> "Group":
        if everywhere(mask):
            return self
        kept = np.flatnonzero(spread(mask, len(self.owner)))
        return Group(self.frame, within(self.rows, kept), self.owner[kept], self.gap)

    def column(self, evaluate: Evaluate) -> tuple[Floats, Gap]:
        value, gap = evaluate(self.frame, self.rows) if len(self.owner) else (NAN, 0)
        return spread(value, len(self.owner)), gap


def _product(frame: Frame, axis: str, items: Index) -> Frame:
    return Frame(frame.run, frame, frame.absolute(None).repeat(len(items)), None, axis, np.tile(items, frame.n))


def _with_twin(frame: Frame, child: Frame, every: Index) -> Frame:
    """Which alternatives are excluded may differ from variant to variant, so a twin leaves none out."""
    if twin := frame.twin:
        if (child.axis, "all") not in twin.frame.children:
            twin.frame.children[child.axis, "all"] = _product(twin.frame, child.axis, every)
        rows = (twin.rows * len(every)).take(child.index)
        rows += every.searchsorted(child.items) if len(every) and every[-1] >= len(every) else child.items
        child.twin = Twin(twin.frame.children[child.axis, "all"], rows, twin.varied)
    return child


def _with_plain_list(frame: Frame, child: Frame) -> Frame:
    """What holds for an item wherever it stands is computed once, and not again in every combination."""
    top, bound = frame, 0
    while top.parent and not (top.twin and top.twin.frame.parent is None):  # up to the element, or to its variants
        top, bound = top.parent, bound | top.binds
    if frame is not top and not bound & child.binds:
        plain = over_axis(top, None, child.axis).frame
        child.plain = Twin(plain, top.absolute(child.rows_in(top, None)) * (plain.n // top.n) + child.items, bound)
    return child


def _alternatives(frame: Frame, axis: str, options: Sequence[Alternative]) -> Frame:
    program, possible = frame.run.program, np.ones((frame.n, len(options)), bool)
    for i, option in enumerate(options):
        if option.when:
            holds, unknown = formula(program, option.when, axis).evaluate(frame, None)
            possible[:, i] = (holds != 0) | (unknown != 0)
    index, items = np.nonzero(possible)
    present = [(options[i], np.flatnonzero(items == i)) for i in distinct(items)]
    fixed = {name: Sheet(len(index)) for option, _ in present for name in option.using}
    for name, sheet in fixed.items():
        for option, rows in present:
            sheet.put(rows, formula(program, option.using.get(name, name), axis).evaluate(frame, index[rows]))
    child = Frame(frame.run, frame, index, {name: sheet.column() for name, sheet in fixed.items()}, axis, items)
    return child if fixed else _with_twin(frame, child, np.arange(len(options)))


def _others(frame: Frame, axis: str, named_in: str | None) -> Frame:
    run, every = frame.run, np.arange(neighbours.count(frame.run, axis))
    own = neighbours.own_places(run, axis)
    if run.alone and not named_in:
        return _with_twin(frame, _product(frame, axis, every[every != own[0]]), every[every != own[0]])
    counts = every != own[frame.members(None), None]
    if named_in:
        handles, stated = spread(frame.get(named_in)[0], frame.n), inputs.stated(frame, named_in, None)[0] != 0
        ids = [peer.id for peer in neighbours.peers(run, axis)]
        for handle in distinct(handles[stated]):
            counts[stated & (handles == handle)] &= np.isin(ids, run.data[handle])
    index, items = np.nonzero(counts)
    return Frame(run, frame, index, None, axis, items)


def _child(frame: Frame, axis: str) -> Frame:
    clause = frame.run.program.axes.get(axis)
    if clause and clause.others:
        return _others(frame, axis, clause.others.named_in)
    if clause and clause.alternatives:
        return _alternatives(frame, axis, clause.alternatives)
    if not clause:
        every = np.arange(len(inputs.records(frame.run, axis)))
        child = _product(frame, axis, every)
        return _with_twin(frame, child if frame.traced else _with_plain_list(frame, child), every)
    states = combinations.all_states(frame.run, axis)[0]
    child = _with_twin(frame, _product(frame, axis, np.arange(len(states))), np.arange(len(states)))
    child.states = states
    if child.twin:
        child.twin.frame.states = states
    return child


def _selected(frame: Frame, selection: Selection) -> Frame:
    if selection.owners is None:
        child = _product(frame, selection.axis, np.arange(len(selection.states)))
    else:
        index, items = np.nonzero(frame.members(None)[:, None] == selection.owners)
        child = frame.children[selection] = Frame(frame.run, frame, index, None, selection.axis, items)
    child.states = selection.states
    child.traced &= bool(selection.tried)
    return child


def over_axis(frame: Frame, rows: Rows, axis: str, selection: Selection | None = None) -> Group:
    """The child frame is made once for all rows, so that every rule that runs over the axis shares its columns."""
    run, clause = frame.run, frame.run.program.axes.get(axis)
    if selection and selection.axis == axis:
        if frame not in selection.frames:
            selection.frames[frame] = _selected(frame, selection)
        child, gap = selection.frames[frame], selection.gap
    else:
        if rows is not None and not frame.traced and len(rows) * FEW < frame.n and axis not in frame.children:
            few = frame.children[axis, len(frame.children)] = Frame(run, frame, rows)
            return over_axis(few, None, axis)
        if axis not in frame.children:
            frame.children[axis] = _child(frame, axis)
        child = frame.children[axis]
        gap = (
            (combinations.all_states(run, axis)[1] if clause.combine else 0) if clause else cell(run.root.get(axis))[1]
        )
    if clause:
        run.note(run.used, axis, frame, rows)
    return _of_rows(frame, rows, child, gap)


def _of_rows(frame: Frame, rows: Rows, child: Frame, gap: Gap) -> Group:
    if rows is None or frame.n == 1:
        return Group(child, None, child.index, gap)
    position = np.full(frame.n, -1)
    position[rows] = np.arange(len(rows))
    owner = position[child.index]
    chosen = np.flatnonzero(owner >= 0)
    return Group(child, None, owner, gap) if len(chosen) == child.n else Group(child, chosen, owner[chosen], gap)


class Span:
    """The rows that an aggregate, a check or a solver's list runs over."""

    def __init__(self, program: Program, span: model.Span, rule: str, unnamed: Sequence[str] = ()) -> None:
        """The `unnamed` axes go before the span's own, and count only where one of their rows sets a name."""
        self.axes, self.unnamed = span.axes, unnamed
        self.between = [formula(program, source, rule) for source in span.between]
        self.splits = [formula(program, source, rule) for source in span.split_at]
        self.at_water = not span.whole_layers
        self.where = formula(program, span.where, rule) if span.where else None
        self._combined = [axis for axis in self.axes if axis in program.axes and program.axes[axis].combine]

    def large_axis(self, run: Run) -> str | None:
        """The axis that has too many combinations to hold."""
        large = [axis for axis in self._combined if combinations.is_large(run, axis)]
        return max(large, key=lambda axis: combinations.space_of(run, axis)[0].size) if large else None

    def all_rows(self, frame: Frame, rows: Rows, selection: Selection | None = None) -> Group:
        """A frame of slices is new each time: hand it to `done_with`."""
        if self.axes == [LAYERS]:
            limits, splits = ([each.evaluate(frame, rows) for each in part] for part in (self.between, self.splits))
            splits += [(ground.water_level(frame, rows), 0)] if self.at_water else []
            child, owner, gap = ground.slices(frame, rows, limits, splits)
            return Group(child, None, owner, gap)
        group = Group(frame, rows, frame.absolute(None) if rows is None else np.arange(len(rows)), 0)
        for axis in (*self.unnamed, *self.axes):
            if len(group.owner):
                inner = over_axis(group.frame, group.rows, axis, selection)
                if axis in self.axes or inner.frame.fixed:
                    owner = inner.owner if group.frame is frame else group.owner[inner.owner]
                    group = Group(inner.frame, inner.rows, owner, frame.run.gaps.union(group.gap, inner.gap))
        return group

    def group(self, frame: Frame, rows: Rows, selection: Selection | None = None) -> Group:
        group = self.all_rows(frame, rows, selection)
        if self.where is None or not len(group.owner):
            return group
        holds, unknown = self.where.evaluate(group.frame, group.rows)
        if not is_clear(unknown):
            gaps = frame.run.gaps
            group = group._replace(gap=gaps.union(group.gap, gaps.by_group(unknown, group.owner, frame.count(rows))))
            if selection:
                selection.keep_each(group.frame, group.rows, group.owner, unknown)
        return group.only(is_true((holds, unknown)))

    def done_with(self, frame: Frame, group: Group) -> None:
        if self.axes == [LAYERS]:
            frame.done_with(group.frame, self)

    def group_of_row(self, frame: Frame, row: int, selection: Selection | None = None) -> Group:
        """Before `where`, and from the slices that were computed where they were kept."""
        if kept := frame.recall(self, row):
            return Group(kept[0], kept[1], np.zeros(len(kept[1]), np.intp), 0)
        group = self.all_rows(frame, np.array([row]), selection)
        self.done_with(frame, group)
        return group


def reader(program: Program, name: str) -> Evaluate:
    """For a name to which the rows of an axis give its value."""
    if name in program.axes:
        words = np.array([word_code(option.word) for option in program.axes[name].alternatives])
        return lambda frame, rows: (words[frame.on_axis(name, rows)[1]], 0)
    bound = program.scope["bound"][name]
    if is_item_flag(bound):
        return lambda frame, rows: combinations.flags(frame, rows, name, *bound["axes"])
    if name == LAYER_TOP:
        return ground.layer_top

    def of_others(frame: Frame, rows: Rows) -> Column:
        if not bound["axes"]:
            raise LookupError(name)
        axis = bound["axes"][0]
        return take(neighbours.taken(frame.run.site, program, axis, bound["like"]), frame.on_axis(axis, rows)[1])

    return of_others


def row_label(frame: Frame, row: int) -> Text:
    """What one row of an axis is called; nothing for a row that says nothing."""
    run, item = frame.run, int(frame.items[row])
    if clause := run.program.axes.get(frame.axis):
        if clause.combine:
            return combinations.label(run, frame.axis, frame.states[item])
        if clause.others:
            return dict.fromkeys(LANGUAGES, neighbours.peers(run, frame.axis)[item].id)
        option = clause.alternatives[item]
        return dict.fromkeys(LANGUAGES, "") if option.unmentioned else dict(option.label)
    listed = inputs.records(run, frame.axis)
    name = dict.fromkeys(LANGUAGES, listed[item].label()) if item < len(listed) else both("engine.below_profile")
    if frame.axis != LAYERS:
        return name
    depths = [cell(frame.fixed[key], row)[0] for key in (("t_top", "t_bottom") if "h_i" in frame.fixed else (DEPTH,))]
    shown = {lang: " … ".join(format_number(depth, lang, 4) for depth in depths) for lang in LANGUAGES}
    return {lang: f"{name[lang]}, t = {shown[lang]} m" for lang in LANGUAGES}


class Places:
    """Labels rows, each once."""

    def __init__(self) -> None:
        self._labels: dict[tuple[Frame, int], Text] = {}

    def place(self, frame: Frame, row: int, below: Frame | None = None) -> Place:
        labels: Place = []
        while frame is not below and frame.parent is not None:
            if frame.axis:
                if (frame, row) not in self._labels:
                    self._labels[frame, row] = row_label(frame, row)
                labels.insert(0, self._labels[frame, row])
            frame, row = frame.parent, int(frame.index[row])
        return [label for label in labels if any(label.values())]
