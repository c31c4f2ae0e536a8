"""Spares a dear evaluation the rows that would give the same answer as another."""

from collections.abc import Callable, Hashable
from typing import NamedTuple, TypeVar

import numpy as np
from numpy import ndarray

from normcheck.engine.columns import Column, Floats, Index, Rows, is_clear, spread, take, tidy, within
from normcheck.engine.frames import Evaluate, Frame, Run, Screen
from normcheck.engine.program import once

Answer = TypeVar("Answer")
FEWEST_ROWS = 1500
FEWEST_OF_AN_ELEMENT = 24
MOST_ROUNDS = 5
_STANDS_FOR_A_GAP = -1e300
_MIXER = np.uint64(0x9E3779B97F4A7C15)


class Groups(NamedTuple):
    of: Index  # for each row, its group
    first: Index  # for each group, one of its rows

    @staticmethod
    def by_number(numbers: Index) -> "Groups":
        places = np.full(numbers.max() + 1, -1)
        places[numbers] = np.arange(len(numbers))
        return Groups((np.cumsum(places >= 0) - 1)[numbers], places[places >= 0])

    def split_by(self, traits: list[Floats]) -> "Groups":
        """By a hash. Two rows that collide stay together, so whoever relies on the groups compares them."""
        if len(traits) == 1 and (whole := traits[0].astype(np.uint8)).max() < 255 and (whole == traits[0]).all():
            return Groups.by_number(self.of * (int(whole.max()) + 1) + whole)
        key = self.of.astype(np.uint64)
        for trait in traits:
            key = (key ^ key >> np.uint64(29)) * _MIXER + trait.view(np.uint64)
        order = key.argsort()
        key, opens = key[order], np.ones(len(key), bool)
        opens[1:] = key[1:] != key[:-1]
        of = np.empty(len(key), np.intp)
        of[order] = np.cumsum(opens) - 1
        in_order = np.zeros(len(key), bool)  # of the rows, since that keeps neighbours in memory together
        in_order[order[opens]] = True
        return Groups((np.cumsum(in_order) - 1)[order[opens]][of], np.flatnonzero(in_order))


def _element_frame(frame: Frame) -> Frame | None:
    """The frame whose rows are elements or their variants. None below a screen, where the rows differ already."""
    while frame.parent and not frame.varied:
        if isinstance(frame, Screen):
            return None
        frame = frame.parent
    return frame


def _traits(screen: Screen, rows: Rows, groups: Groups, top: Frame) -> list[Floats]:
    """Of all that was read through the screen, what differs within a group."""
    frame = screen.source
    traits = [frame.on_axis(axis, rows)[1].astype(float) for axis in screen.crossed]
    for name in screen.asked:
        if (home := frame.home(name)) is top or home.parent is None:
            continue
        asking = None if name in screen.columns else np.flatnonzero(screen.partial[name][1][groups.of])
        value, gap = frame.get(name, rows if asking is None else within(rows, asking))
        if not is_clear(gap):
            value = np.where(gap == 0, value, _STANDS_FOR_A_GAP * gap)[()]
        if isinstance(value, ndarray) and asking is not None:
            traits.append(np.zeros(len(groups.of)))
            traits[-1][asking] = value
        elif isinstance(value, ndarray):
            traits.append(value)
    like = groups.first[groups.of]
    return [trait for trait in traits if (trait != trait[like]).any()]


def for_each_group(
    frame: Frame, rows: Rows, evaluate: Callable[[Frame], Answer], most_groups: float
) -> tuple[Answer, Groups] | None:
    """Evaluates one row for all that agree in whatever it reads. None where that would spare too little.

    What is read shows only while evaluating. So the groups start as whole elements, and are split until they agree.
    """
    top = _element_frame(frame) if frame.count(rows) >= FEWEST_ROWS else None
    if top is None or frame.count(rows) < FEWEST_OF_AN_ELEMENT * top.n:
        return None
    groups = Groups.by_number(top.absolute(frame.rows_in(top, rows)))
    for _ in range(MOST_ROUNDS):
        screen = Screen(frame, within(rows, groups.first))
        answer = evaluate(screen)
        screen.release()
        if not (traits := _traits(screen, rows, groups, top)):
            return answer, groups
        groups = groups.split_by(traits)
        if len(groups.first) > most_groups:
            break
    return None


def sparing(evaluate: Evaluate) -> Evaluate:
    """For example, the failure figure is the same under each water level that stays below the base."""

    def spared(frame: Frame, rows: Rows) -> Column:
        found = None
        if frame.n >= FEWEST_ROWS:
            found = for_each_group(frame, rows, lambda screen: evaluate(screen, None), 0.8 * frame.count(rows))
        return take(found[0], found[1].of) if found else evaluate(frame, rows)

    return spared


class _Unmet(Frame):
    """Rows that `remembered` has not met. Below them, nothing is looked up again."""

    __slots__ = ()


class _Answers:
    def __init__(self) -> None:
        self.places: dict[bytes, int] = {}  # by the traits of a row
        self.values, self.gaps = np.empty(0), np.empty(0, np.intp)


@once
def _answers(run: Run, evaluate: Evaluate, layout: Hashable) -> _Answers:
    return _Answers()


def remembered(frame: Frame, rows: Rows, evaluate: Evaluate, reads: int, at_once: int) -> Column:
    """`reads` are all names that `evaluate` rests on. A row that has been met before is not evaluated again.

    The stress from all neighbours is asked for at the same depth again and again: at both sides of a sublayer's edge,
    and for each level of the groundwater.
    """
    run, every, above = frame.run, frame.absolute(rows), frame
    bits, layout, parts = run.program.bits, [], [frame.members(every).astype(float)]
    while above.parent:
        if isinstance(above, _Unmet) or any(reads & bits[name] for name in above.varied):
            return evaluate(frame, rows)
        for name in (name for name in above.fixed if reads & bits[name]):
            value, gap = frame.get(name, every)
            layout.append(name)
            parts += [spread(value, len(every)), spread(gap, len(every)).astype(float)]
        if reads & bits.get(above.axis, 0):
            if above.axis in run.program.axes and run.program.axes[above.axis].combine:
                return evaluate(frame, rows)
            layout.append(above.axis)
            parts.append(frame.on_axis(above.axis, every)[1].astype(float))
        above = above.parent
    keys = np.column_stack(parts).view(f"V{8 * len(parts)}").ravel().tolist()
    answers = _answers(run, evaluate, tuple(layout))
    places, known = answers.places, len(answers.values)
    wanted = np.array([places.setdefault(key, len(places)) for key in keys], np.intp)
    new_rows = np.empty(len(places) - known, np.intp)
    new_rows[wanted[wanted >= known] - known] = every[wanted >= known]
    for start in range(0, len(new_rows), at_once):
        piece = _Unmet(run, frame, new_rows[start : start + at_once])
        values, gaps = frame.below(piece, evaluate)
        answers.values = np.concatenate([answers.values, spread(values, piece.n)])
        answers.gaps = np.concatenate([answers.gaps, spread(gaps, piece.n)])
    return answers.values[wanted], tidy(answers.gaps[wanted])
