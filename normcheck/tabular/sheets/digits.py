"""Writes a column of numbers as `%.12g` does, but all rows at once: that is four times as fast."""

from functools import cache

import numpy as np
from numpy.typing import NDArray

DIGITS = 12
Letters = NDArray[np.uint8]  # a line of ASCII for each row, in which a 0 stands for no letter
_POWERS = 10.0 ** np.arange(17)
_GROUP = 10_000


@cache
def _groups(side: int) -> NDArray[np.uint32]:
    """The four digits of each number below 10,000, and then the same without their zeros on one side."""
    digits = (np.arange(_GROUP)[:, None] // [1000, 100, 10, 1] % 10)[:, ::side]
    letters = digits + ord("0")
    stripped = letters * (digits.cumsum(axis=1) > 0)
    return np.concatenate([letters, stripped])[:, ::side].astype(np.uint8).view(np.uint32).ravel()


def _digits(whole: NDArray[np.int64], groups: int, side: int) -> Letters:
    """Without the zeros at the front (`side` 1) or at the end (-1)."""
    parts: list[NDArray[np.int64]] = []
    for _ in range(groups):
        rest = whole // _GROUP
        parts.insert(0, whole - rest * _GROUP)
        whole = rest
    letters, only_zeros = np.empty((len(whole), groups), np.uint32), np.full(len(whole), _GROUP)
    for i in range(groups)[::side]:
        letters[:, i] = _groups(side).take(parts[i] + only_zeros)
        only_zeros *= parts[i] == 0
    return letters.view(np.uint8)


def written(numbers: NDArray[np.float64], mark: str) -> Letters:
    """What is not finite gives no letters."""
    size = np.abs(numbers)
    usual = (size >= 1e-4) & (size < 1e11)
    size[~usual] = 1
    decimals = DIGITS - 1 - np.floor(np.log10(size)).astype(np.intp)
    scale = _POWERS.take(decimals)
    digits = np.rint(size * scale)
    whole = np.floor(digits / scale)
    fraction = (digits - whole * scale).astype(np.int64) * _POWERS.take(16 - decimals).astype(np.int64)
    front = _digits(whole.astype(np.int64), -(-len(f"{whole.max(initial=0):.0f}") // 4), 1)
    front[whole == 0, -1] = ord("0")
    sign, point = (numbers < 0) * np.uint8(ord("-")), (fraction != 0) * np.uint8(ord(mark))
    letters = np.column_stack([sign, front, point, _digits(fraction, 4, -1)])
    letters[~usual] = 0
    letters[numbers == 0, 0] = ord("0")
    for row in np.flatnonzero(~usual & np.isfinite(numbers) & (numbers != 0)).tolist():
        text = f"{numbers[row]:.{DIGITS}g}".replace(".", mark).encode()
        letters[row, : len(text)] = list(text)
    return letters
