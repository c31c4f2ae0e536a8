"""Sums over the items of many combinations from a small table.

An item's term has only three values, for absent, present and leading, however many combinations there are.
"""

from functools import partial

import numpy as np

from normcheck.engine import inputs, repeats
from normcheck.engine.axes import Group
from normcheck.engine.columns import Floats, Index, Rows, as_number, is_clear
from normcheck.engine.combinations import ABSENT, LEADING
from normcheck.engine.formulas import Formula
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program


def combining_axis(program: Program, axes: list[str], reads: int) -> str | None:
    """The axis that says of this list's items whether they are `present`, if a term with these `reads` asks it.

    An extreme over all combinations rests on `present` too, but not on their axis.
    """
    present = program.scope["bound"].get("present")
    if not present or present["axes"][1:] != axes:
        return None
    axis = present["axes"][0]
    return axis if reads & program.bits["present"] and reads & program.bits[axis] else None


def _table(term: Formula, where: Formula | None, over: str, occurs: Index, items: int, screen: Frame) -> Floats | None:
    """By item, row and state. None if a term is not known."""
    item, state = np.divmod(np.tile(occurs, screen.n), 3)
    frame = Frame(screen.run, screen, screen.absolute(None).repeat(len(occurs)), None, over, item)
    frame.columns |= {"present": (as_number(state != ABSENT), 0), "leading": (as_number(state == LEADING), 0)}
    group, table = Group(frame, None, frame.absolute(None), 0), np.zeros((items, screen.n, 3))
    if where:
        holds, gap = group.column(where.evaluate)
        if not is_clear(gap):
            return None
        group = group.only(holds != 0)
    values, gap = group.column(term.evaluate)
    table[item[group.owner], frame.index[group.owner], state[group.owner]] = values
    frame.release()
    return table if is_clear(gap) else None


def from_table(frame: Frame, rows: Rows, term: Formula, where: Formula | None, axis: str, over: str) -> Floats | None:
    """None where the table would not be small, or has a gap."""
    run, count, bits = frame.run, frame.count(rows), frame.run.program.bits
    if (
        count < repeats.FEWEST_ROWS
        or frame.fixes & (bits["present"] | bits["leading"])
        or not inputs.records(run, over)
    ):
        return None
    combinations, chosen = frame.on_axis(axis, rows)
    states = combinations.states[:, : len(inputs.records(run, over))].T.astype(np.intp)
    occurs = np.flatnonzero(np.bincount((states + 3 * np.arange(len(states))[:, None]).ravel()))
    evaluate = partial(_table, term, where, over, occurs, len(states))
    found = repeats.for_each_group(frame, rows, evaluate, min(count / 8, 4 * count / states.shape[1]))
    if found is None or found[0] is None:
        return None
    sums = np.zeros((len(found[1].first), states.shape[1]))
    for terms, state in zip(found[0], states, strict=True):  # item by item, to round as the plain sum does
        if terms.any():
            sums += terms.take(state, axis=1)
    return np.asarray(sums.take(found[1].of * states.shape[1] + chosen))
