"""Which items of a list act together. Many combinations are never held at once, but sifted piece by piece.

No check is taken to rise with its loads, so sifting tries every combination. It keeps those that matter to whoever
asks: the governing one, and one for each other outcome. Where even that would take too long, a search finds the worst
that it can. That proves a failure, but no pass.
"""

from collections.abc import Callable
from functools import lru_cache
from math import prod
from typing import NamedTuple

import numpy as np

from normcheck.base.progress import counted, task
from normcheck.base.texts import LANGUAGES, Text, both, say
from normcheck.engine import inputs
from normcheck.engine.columns import NAN, NO, Column, Gap, Index, Rows, as_number, cell, spread, within
from normcheck.engine.formulas import formula
from normcheck.engine.frames import Frame, Run, States
from normcheck.engine.program import Program, once
from normcheck.rulebook.language.roles import Combine

ABSENT, PRESENT, LEADING = range(3)
GROUP_KEY = "exclusive"  # of the items that give the same text here, at most one is present
MOST_HELD = 5_000  # above this, checks and extremes sift
MOST_LISTED = 100_000  # for what needs every row at once, such as a sum
ROWS_AT_ONCE = 6_000
MOST_SAMPLES = 2_000


class Space(NamedTuple):
    """All combinations of a list. Items are named by their places."""

    items: int
    always: tuple[int, ...]
    groups: tuple[tuple[int, ...], ...]  # of each at most one item is present, and any of those may lead
    singles: tuple[int, ...]  # at most one is present, and it does not lead
    with_leader: bool
    finished: int  # the items of a second list, each a combination of its own; they follow those of the first
    listed: bool  # whether the first list is given at all
    equals: tuple[int, ...] = ()  # the groups of items that differ only in name: any number acts, and the first leads

    @property
    def subsets(self) -> int:
        return prod(len(group) + 1 for group in self.groups) * (len(self.singles) + 1) * self.listed

    @property
    def size(self) -> int:
        if not self.with_leader:
            return self.subsets + self.finished
        led = sum(self.subsets // (len(group) + 1) * len(group) for group in self.groups)
        return led + (len(self.singles) + 1) * self.listed + self.finished

    def _with_choices(self, choices: list[Index]) -> States:
        """`choices` has an entry for each group and then for the singles: 0 for none, else a member's number."""
        states = np.zeros((len(choices[-1]), self.items + self.finished), np.int8)
        states[:, list(self.always)] = PRESENT
        for i, (group, choice) in enumerate(zip((*self.groups, self.singles), choices, strict=True)):
            for number, item in enumerate(group, 1):
                states[:, item] = choice >= number if i in self.equals else choice == number
        return states

    def _led(self, subsets: States) -> States:
        """Each subset once for each item that may lead it."""
        if not self.with_leader:
            return subsets
        leaders = (group[:1] if i in self.equals else group for i, group in enumerate(self.groups))
        optional = np.array([item for group in leaders for item in group], np.intp)
        subset, leader = np.nonzero(subsets[:, optional])
        states = subsets[subset]
        states[np.arange(len(subset)), optional[leader]] = LEADING
        return np.concatenate([subsets[~subsets[:, optional].any(axis=1)], states])

    def part(self, start: int, stop: int) -> States:
        """The combinations of some of the subsets. The finished ones come with the last."""
        number, choices = np.arange(start, min(stop, self.subsets)), []
        for group in (*self.groups, self.singles):
            number, choice = np.divmod(number, len(group) + 1)
            choices.append(choice)
        states = self._led(self._with_choices(choices))
        return states if stop < self.subsets else np.concatenate([states, self._finished()])

    def _finished(self) -> States:
        return np.eye(self.finished, self.items + self.finished, self.items, np.int8)

    def sample(self, count: int) -> States:
        """Seeded, from subsets with few items to those with all."""
        random = np.random.default_rng(0)
        share = np.linspace(0, 1.2, max(2, count // max(1, len(self.groups) // 2)))
        choices = [
            (random.random(len(share)) < share) * random.integers(1, len(group) + 1, len(share))
            for group in self.groups
        ]
        choices.append(random.integers(0, len(self.singles) + 1, len(share)))
        return np.concatenate([self._led(self._with_choices(choices)), self._finished()])

    def around(self, states: States) -> States:
        """The combinations that differ from one of `states` in one group, under any leader."""
        found = []
        for subset in np.minimum(states[~states[:, self.items :].any(axis=1)], PRESENT):
            for i, group in enumerate((*self.groups, self.singles)):
                changed = np.repeat(subset[None], len(group) + 1, axis=0)
                changed[:, list(group)] = (np.tri if i in self.equals else np.eye)(len(group) + 1, len(group), -1)
                found.append(changed)
        return self._led(np.unique(np.concatenate(found), axis=0)) if found else states[:0]


@lru_cache(maxsize=32)
def _all_of(space: Space) -> States:
    """Few items before many, so that of equal combinations the plainest governs."""
    states = space.part(0, space.subsets)
    present = states > ABSENT
    single = present[:, list(space.singles)] @ np.arange(1, len(space.singles) + 1)
    order = np.lexsort([*~present.T[::-1], present.sum(axis=1), single, present[:, space.items :].any(axis=1)])
    return states[order]


def _spec(run: Run, axis: str) -> Combine:
    spec = run.program.axes[axis].combine
    if spec is None:
        raise LookupError(axis)
    return spec


@once
def shaped_by(program: Program) -> int:
    """The names that decide which combinations there are."""
    specs = [axis.combine for axis in program.axes.values() if axis.combine]
    return program.reads_of(*(source for it in specs for source in (it.optional, it.exclusive, it.search_accepted)))


@once
def space_of(run: Run, axis: str) -> tuple[Space, int]:
    """With the gap, if the combinations cannot be told. Like elements have the same."""
    spec, size = _spec(run, axis), len(run.members)
    items, gap = inputs.records(run, spec.over), cell(run.root.get(spec.over))[1]
    finished = len(inputs.records(run, spec.also.over)) if spec.also else 0
    listed, gap = not gap or bool(spec.marks), 0 if finished or spec.marks else gap
    frame = Frame(
        run, run.root, np.arange(size).repeat(len(items)), None, spec.over, np.tile(np.arange(len(items)), size)
    )
    marked: list[list[int]] = []
    for source in (spec.optional, spec.exclusive):
        column: Column = formula(run.program, source, axis).evaluate(frame, None) if items else (NO, 0)
        gap = run.gaps.both(gap, cell((NAN, run.gaps.by_group(column[1], frame.index, size)))[1])
        marked.append(np.flatnonzero(spread(column[0], frame.n)[: len(items)] == 1).tolist())
    optional, singles = marked
    groups: dict[object, list[int]] = {}
    for item in optional:
        groups.setdefault(items[item].values.get(GROUP_KEY, item), []).append(item)
    always = [] if spec.marks else [item for item in range(len(items)) if item not in (*optional, *singles)]
    rivals = tuple(tuple(group) for group in groups.values())
    return Space(len(items), tuple(always), rivals, tuple(singles), not spec.marks, finished, listed), gap


@once
def all_states(run: Run, axis: str) -> tuple[States, int]:
    space, gap = space_of(run, axis)
    if not gap and space.size > MOST_LISTED:
        gap = run.gaps.of("open", both("engine.too_many_combinations", limit=MOST_LISTED), axis)
    return np.zeros((0, space.items + space.finished), np.int8) if gap else _all_of(space), gap


def is_large(run: Run, axis: str) -> bool:
    space, gap = space_of(run, axis)
    return not gap and space.size > min(MOST_HELD, _spec(run, axis).most_tried)


class Selection:
    """Some combinations in the place of all. Whoever evaluates them says with `keep` which ones matter."""

    def __init__(self, axis: str, states: States, tried: int = 0, gap: int = 0, owners: Index | None = None) -> None:
        """`tried` is 0 while it is one piece of many. With `owners`, each combination is tried for one member only."""
        self.axis, self.states, self.tried, self.gap, self.owners = axis, states, tried, gap, owners
        self.frames: dict[Frame, Frame] = {}  # by parent
        self.wanted = np.zeros(len(states), bool)

    def keep(self, frame: Frame, rows: Rows, positions: Index) -> None:
        self.wanted[frame.on_axis(self.axis, within(rows, positions[positions >= 0]))[1]] = True

    def keep_each(self, frame: Frame, rows: Rows, owner: Index, *traits: Gap) -> None:
        """For each owner, one row for each different set of traits."""
        key = owner.astype(np.int64)
        for trait in traits:
            key = key * int(np.max(trait, initial=0) + 1) + trait
        self.keep(frame, rows, np.unique(key, return_index=True)[1])


def _sifted(axis: str, kept: States, more: States, evaluate: Callable[[Selection], object]) -> States:
    selection = Selection(axis, np.concatenate([kept, more]))
    evaluate(selection)
    for frame in selection.frames.values():
        frame.release()
    return selection.states[selection.wanted]


def _without_repeats(frame: Frame, axis: str) -> Space:
    """Of items that differ only in name, it matters how many act, and not which."""
    run, over, above = frame.run, _spec(frame.run, axis).over, frame
    space = space_of(run, axis)[0]
    while above.parent and not above.varied:
        above = above.parent
    if above.varied or not run.alone:
        return space
    keys = [name for name, slot in run.program.inputs.items() if slot["axis"] == over]
    given = [inputs.given_values(run.program, run.element, name) for name in keys]
    alike: dict[str, list[int]] = {}
    for (item,) in (group for group in space.groups if len(group) == 1):
        alike.setdefault(repr([values[item] for values in given]), []).append(item)
    groups = (*map(tuple, alike.values()), *(group for group in space.groups if len(group) > 1))
    return space._replace(groups=groups, equals=tuple(range(len(alike))))


def sift(frame: Frame, axis: str, evaluate: Callable[[Selection], object]) -> Selection:
    """The combinations that give `evaluate` the same answer as all of them do."""
    run = frame.run
    space, spec, size = _without_repeats(frame, axis), _spec(run, axis), space_of(run, axis)[0].size
    kept = np.zeros((0, space.items + space.finished), np.int8)
    if space.size <= spec.most_tried:
        others = (name for name, clause in run.program.axes.items() if clause.combine and name != axis)
        breadth = frame.n * prod(space_of(run, name)[0].size or 1 for name in others)
        step = max(1, ROWS_AT_ONCE * space.subsets // (space.size * breadth))
        for start in counted(range(0, space.subsets, step), "check"):
            kept = _sifted(axis, kept, space.part(start, start + step), evaluate)
        return Selection(axis, kept, size)
    more, tried = space.sample(min(MOST_SAMPLES, spec.most_tried // 4)), 0
    with task("check", spec.most_tried) as reached:
        while True:
            before, kept, tried = kept, _sifted(axis, kept, more, evaluate), tried + len(more)
            if np.array_equal(before, kept) or tried >= spec.most_tried:
                return Selection(axis, kept, tried, _doubt(run, axis, spec, size))
            more = space.around(kept)[: spec.most_tried - tried]
            reached(tried)


def _doubt(run: Run, axis: str, spec: Combine, size: int) -> int:
    count = f"{size:,}".replace(",", "\u202f")
    accepted, lack = cell(run.root.get(spec.search_accepted)) if spec.search_accepted else (NO, 0)
    if accepted and not lack:
        text = both("engine.only_searched", count=count)
        run.note(run.assumptions, (axis, text["de"], text["en"]), run.root, None)
        return 0
    return run.gaps.both(run.gaps.of("open", both("engine.not_all_tried", count=count), axis), lack)


def flags(frame: Frame, rows: Rows, name: str, axis: str, over: str) -> Column:
    """`present`, `leading` or a mark, for the rows of a list below its combinations."""
    (combinations, chosen), items = frame.on_axis(axis, rows), frame.on_axis(over, rows)[1]
    if over != _spec(frame.run, axis).over:
        items = items + space_of(frame.run, axis)[0].items
    states = combinations.states.take(chosen * combinations.states.shape[1] + items)
    return as_number(states == LEADING if name == "leading" else states != ABSENT), 0


def label(run: Run, axis: str, state: States) -> Text:
    spec, space = _spec(run, axis), space_of(run, axis)[0]
    names = [
        record.label()
        for over in (spec.over, *(spec.also.axes if spec.also else ()))
        for record in inputs.records(run, over)
    ]
    chosen = np.flatnonzero(state).tolist()
    if spec.marks:
        members = ", ".join(names[i] for i in chosen)
        return {lang: members and f"{run.program.label(axis)[lang]}: {members}" for lang in LANGUAGES}
    marked = len(chosen) - len(space.always) > 1
    return {
        lang: " + ".join(
            say("engine.leads", lang, name=names[i]) if marked and state[i] == LEADING else names[i] for i in chosen
        )
        or (say("engine.no_action", lang) if names else "")
        for lang in LANGUAGES
    }
