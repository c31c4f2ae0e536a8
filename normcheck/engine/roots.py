"""Closes in on a root for many rows at once."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from normcheck.engine.columns import Floats, Index, Sheet

MAX_ROUNDS = 100
PRECISION = 1e-10
_FAST_ROUNDS = 12  # after these every other round bisects, so that a kink or a jump closes too
Residual = Callable[[Floats, Index], tuple[Floats, Index]]  # values and positions in; a residual and a gap for each out


class Bracket(NamedTuple):
    """For the rows `at`, two values between which the residual changes its sign."""

    at: Index
    a: Floats
    fa: Floats
    b: Floats
    fb: Floats


def close_in(residual: Residual, sheet: Sheet, brackets: list[Bracket]) -> None:
    """Regula falsi (Anderson-Björck). Each row stops by itself."""
    if not any(len(bracket.at) for bracket in brackets):
        return
    at, a, fa, b, fb = (np.concatenate(part) for part in zip(*brackets, strict=True))
    small = PRECISION * (abs(fa) + abs(fb))
    for number in range(MAX_ROUNDS):
        x = (a * fb - b * fa) / (fb - fa)
        x = np.where(np.isfinite(x) & (number < _FAST_ROUNDS or number % 2 == 1), x, (a + b) / 2)
        fx, gap = residual(x, at)
        sheet.put(at, (x, gap))
        crossed = (fx > 0) != (fb > 0)
        damping = 1 - fx / fb
        a, fa = np.where(crossed, b, a), np.where(crossed, fb, fa * np.where(damping > 0.1, damping, 0.5))
        going = np.flatnonzero(
            (gap == 0) & ~((abs(fx) <= small) & np.isfinite(small)) & (abs(x - a) > PRECISION * abs(x))
        )
        if not len(going):
            return
        at, a, fa, b, fb, small = at[going], a[going], fa[going], x[going], fx[going], small[going]
