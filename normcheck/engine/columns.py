"""A column of values, and for each row that has no value the reasons why.

A column is a pair. Either part is one scalar for all rows or an array with an entry for each row.
The second part is the gap: 0 where the value is known, else the number of a set of causes.
"""

from collections.abc import Iterable
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from normcheck.base.problems import Path
from normcheck.base.texts import Text

Column = tuple[Any, Any]
Index = NDArray[np.intp]
Rows = Index | None  # None stands for all rows of a frame
ARRAY = np.ndarray
NAN = np.float64(np.nan)
TOLERANCE = 1e-12

# In rising order of precedence: where nothing can carry the load, a missing input no longer matters.
KINDS = ("missing", "open", "not_applicable", "fails")


class Cause(NamedTuple):
    kind: str
    de: str
    en: str
    rule: str = ""  # the rule that raised it
    input: str = ""  # a missing input as users name it: `water_table`, `Sand.cohesion`
    path: Path = ()  # and where it belongs in the project file

    @property
    def text(self) -> Text:
        return {"de": self.de, "en": self.en}


def is_clear(gap: Any) -> bool:
    return gap.__class__ is int and gap == 0


def is_array(value: Any) -> bool:
    return value.__class__ is ARRAY


def tidy(gap: Any) -> Any:
    if is_array(gap):
        return gap if np.count_nonzero(gap) else 0
    return int(gap)


def only(mask: Any, gap: Any) -> Any:
    """The gap on the rows of `mask`, and none elsewhere."""
    return 0 if is_clear(gap) else tidy(np.where(mask, gap, 0)[()])


def take(column: Column, rows: Any) -> Column:
    value, gap = column
    return (value[rows] if value.__class__ is ARRAY else value, tidy(gap[rows]) if gap.__class__ is ARRAY else gap)


def first(column: Column) -> Column:
    value, gap = column
    return (value[0] if value.__class__ is ARRAY else value, int(gap[0]) if gap.__class__ is ARRAY else gap)


def spread(value: Any, count: int) -> NDArray[Any]:
    if value.__class__ is ARRAY:
        return value
    return np.array([value]) if count == 1 else np.full(count, value)


def everywhere(truth: Any) -> bool:
    return bool(np.count_nonzero(truth) == len(truth) if truth.__class__ is ARRAY else truth)


def distinct(codes: Any) -> list[int]:
    """The different gaps, words or handles, ascending. `np.unique` is slower, and imports `numpy.ma`."""
    if codes.__class__ is not ARRAY:
        return [int(codes)] if codes >= 0 else []
    found: list[int] = np.flatnonzero(np.bincount(codes[codes >= 0].astype(np.intp))).tolist()
    return found


def within(rows: Rows, positions: Index) -> Index:
    return positions if rows is None else rows[positions]


def at_most(a: Any, b: Any) -> Any:
    """a ≤ b, where rounding noise does not count: 1.2 - 0.4 is not less than 0.8."""
    if (b.__class__ is not ARRAY and (b == 0 or b == np.inf)) or (a.__class__ is not ARRAY and a == 0):
        return a <= b
    plainly = a <= b
    if everywhere(plainly):
        return plainly
    return plainly | (a - b <= TOLERANCE * np.minimum(abs(a), abs(b)))


class Sheet:
    """A column that is filled part by part."""

    def __init__(self, count: int, gap: Any = 0) -> None:
        self.value = np.full(count, np.nan)
        self.gap = gap.copy() if is_array(gap) else gap

    def put(self, positions: Any, column: Column) -> None:
        self.value[positions] = column[0]
        if not is_clear(column[1]):
            self.gap = spread(self.gap, len(self.value))
            self.gap[positions] = column[1]

    def column(self) -> Column:
        return self.value, tidy(self.gap)


class Gaps:
    """Numbers the sets of causes that occur in one project."""

    def __init__(self) -> None:
        self._sets: list[frozenset[Cause]] = [frozenset()]
        self._numbers = {self._sets[0]: 0}

    def number(self, causes: Iterable[Cause]) -> int:
        key = frozenset(causes)
        if key not in self._numbers:
            self._numbers[key] = len(self._sets)
            self._sets.append(key)
        return self._numbers[key]

    def of(self, kind: str, text: Any, rule: str = "", name: str = "", path: Path = ()) -> int:
        return self.number([Cause(kind, text["de"], text["en"], rule, name, path)])

    def causes(self, gap: int) -> list[Cause]:
        return sorted(self._sets[gap], key=lambda cause: (-KINDS.index(cause.kind), cause.input, cause.en, cause.rule))

    def kind(self, gap: Any) -> Any:
        """The place in KINDS of the cause that takes precedence; -1 for no gap."""
        if is_array(gap):
            return np.array([self.kind(number) for number in range(len(self._sets))])[gap]
        return max((KINDS.index(cause.kind) for cause in self._sets[gap]), default=-1)

    def union(self, a: Any, b: Any) -> Any:
        if is_clear(a) or is_clear(b):
            return b if is_clear(a) else a
        if not (is_array(a) or is_array(b)):
            return self.number(self._sets[a] | self._sets[b])
        if not len(both := np.flatnonzero((a != b) & (a != 0) & (b != 0))):
            return np.maximum(a, b)
        united = np.maximum(a, b)
        pairs, back = np.unique((np.asarray(a, np.int64) << 32 | b)[both], return_inverse=True)
        united[both] = np.array([self.union(pair >> 32, pair & 0xFFFFFFFF) for pair in pairs.tolist()])[back]
        return united

    def by_group(self, gap: Any, groups: Index, count: int) -> Any:
        """For each group, the union over its rows."""
        united: Any = 0
        if not is_clear(gap):
            gap = spread(gap, len(groups))
            for number in distinct(gap[gap != 0]):
                united = self.union(united, only(np.bincount(groups[gap == number], minlength=count) > 0, number))
        return united
