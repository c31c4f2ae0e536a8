"""Spares a dear evaluation the rows that it has met before.

The stress from all neighbours is asked for at the same depth again and again: at both sides of a sublayer's edge, and
for each level of the groundwater.
"""

from collections.abc import Hashable

import numpy as np

from normcheck.engine.columns import Column, Rows, spread, take, tidy
from normcheck.engine.frames import Evaluate, Frame, Run
from normcheck.engine.program import once


@once
def _answers(run: Run, evaluate: Evaluate, layout: Hashable) -> dict[bytes, tuple[float, int]]:
    return {}


def without_repeats(frame: Frame, rows: Rows, evaluate: Evaluate, reads: int, at_once: int) -> Column:
    """`reads` are all names that `evaluate` rests on. Rows that agree in those have the same answer."""
    run, every, above = frame.run, frame.absolute(rows), frame
    bits, layout, parts = run.program.bits, [], [frame.members(every).astype(float)]
    while above.parent:
        if above.varied:
            return evaluate(frame, rows)
        there = above.absolute(frame.rows_in(above, every))
        for name, column in above.fixed.items():
            if reads & bits[name]:
                value, gap = take(column, there)
                layout.append(name)
                parts += [spread(value, len(every)), spread(gap, len(every)).astype(float)]
        if reads & bits.get(above.axis, 0):
            if above.axis in run.program.axes and run.program.axes[above.axis].combine:
                return evaluate(frame, rows)
            layout.append(above.axis)
            parts.append(above.items[there].astype(float))
        above = above.parent
    keys = np.column_stack(parts).view(f"V{8 * len(parts)}").ravel().tolist()
    answers = _answers(run, evaluate, tuple(layout))
    new = {key: position for position, key in enumerate(keys) if key not in answers}
    new_keys, new_rows = list(new), every[list(new.values())]
    for start in range(0, len(new), at_once):
        piece = Frame(run, frame, new_rows[start : start + at_once])
        values, gaps = frame.below(piece, evaluate)
        found = zip(spread(values, piece.n).tolist(), spread(gaps, piece.n).tolist(), strict=True)
        answers.update(zip(new_keys[start : start + at_once], found, strict=True))
    table = np.array([answers[key] for key in keys]).reshape(-1, 2)
    return table[:, 0].copy(), tidy(table[:, 1].astype(np.intp))
