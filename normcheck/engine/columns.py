"""A column of values, and for each row that has no value the reasons why.

A column is a pair. Either part is one scalar for all rows or an array with an entry for each row.
The second part is the gap: 0 where the value is known, else the number of a set of causes.
"""

from collections.abc import Iterable
from typing import NamedTuple, TypeVar, overload

import numpy as np
from numpy import ndarray
from numpy.typing import NDArray

from normcheck.base.problems import Path
from normcheck.base.texts import Text

Floats = NDArray[np.float64]
Index = NDArray[np.intp]
Mask = NDArray[np.bool_]
Values = np.float64 | Floats
Gap = int | Index
Truth = bool | np.bool_ | Mask
Column = tuple[Values, Gap]
Cell = tuple[np.float64, int]  # a column of one row
Rows = Index | None  # None stands for all rows of a frame
NAN, NO, YES = np.float64(np.nan), np.float64(0), np.float64(1)
TOLERANCE = 1e-12
Sort = TypeVar("Sort", bound=np.generic)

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


def is_clear(gap: Gap) -> bool:
    return gap.__class__ is int and gap == 0


def tidy(gap: Gap) -> Gap:
    if isinstance(gap, ndarray):
        return gap if np.count_nonzero(gap) else 0
    return int(gap)


def only(mask: Truth, gap: Gap) -> Gap:
    """The gap on the rows of `mask`, and none elsewhere."""
    return 0 if is_clear(gap) else tidy(np.where(mask, gap, 0)[()])


def at(values: Values, rows: Index) -> Values:
    return values[rows] if isinstance(values, ndarray) else values


def take(column: Column, rows: Index) -> Column:
    value, gap = column
    return value[rows] if isinstance(value, ndarray) else value, tidy(gap[rows]) if isinstance(gap, ndarray) else gap


def cell(column: Column, row: int = 0) -> Cell:
    value, gap = column
    return value[row] if isinstance(value, ndarray) else value, int(gap[row]) if isinstance(gap, ndarray) else gap


@overload
def spread(value: Values, count: int) -> Floats: ...
@overload
def spread(value: Truth, count: int) -> Mask: ...  # type: ignore[overload-overlap]
@overload
def spread(value: Gap, count: int) -> Index: ...
def spread(value: Values | Truth | Gap, count: int) -> NDArray[np.generic]:
    if isinstance(value, ndarray):
        return value
    return np.array([value]) if count == 1 else np.full(count, value)


def everywhere(truth: Truth | Values) -> bool:
    return bool(np.count_nonzero(truth) == len(truth) if isinstance(truth, ndarray) else truth)


def anywhere(truth: Truth | Gap) -> bool:
    return bool(np.count_nonzero(truth) if isinstance(truth, ndarray) else truth)


def is_true(column: Column) -> Truth:
    """Known to hold."""
    truth: Truth = column[0] != 0 if is_clear(column[1]) else (column[0] != 0) & (column[1] == 0)
    return truth


def as_number(truth: Truth) -> Values:
    """One scalar where all rows agree, which spares whatever follows the long column."""
    if isinstance(truth, ndarray):
        count = np.count_nonzero(truth)
        return truth.astype(float) if 0 < count < len(truth) else YES if count else NO
    return YES if truth else NO


def distinct(codes: Values | Gap) -> list[int]:
    """The different gaps, words or handles, ascending. `np.unique` is slower, and imports `numpy.ma`."""
    if not isinstance(codes, ndarray):
        return [int(codes)] if codes >= 0 else []
    found: list[int] = np.flatnonzero(np.bincount(codes[codes >= 0].astype(np.intp))).tolist()
    return found


def within(rows: Rows, positions: Index) -> Index:
    return positions if rows is None else rows[positions]


def at_most(a: Values | float, b: Values | float) -> Truth:
    """a ≤ b, where rounding noise does not count: 1.2 - 0.4 is not less than 0.8."""
    if not isinstance(b, ndarray):
        holds: Truth = a <= (b + TOLERANCE * abs(b) if b > -np.inf else b)
    elif not isinstance(a, ndarray):
        holds = (a - TOLERANCE * abs(a) if a < np.inf else a) <= b
    elif not everywhere(holds := a <= b):
        holds |= a <= b + TOLERANCE * np.abs(b)
    return holds


def largest(score: Floats, owner: Index, count: int) -> Index:
    """For each owner the position of its first row with the highest score; -1 if it has no rows."""
    best = np.full(count, -np.inf)
    np.maximum.at(best, owner, score)
    winners = np.flatnonzero(score == best[owner])[::-1]
    position = np.full(count, -1)
    position[owner[winners]] = winners
    return position


def pick(values: Floats, position: Index) -> Floats:
    """The rows that `largest` found; NaN where it found none."""
    return np.where(position >= 0, values[position], np.nan) if len(values) else np.full(len(position), np.nan)


class Sheet:
    """A column that is filled part by part."""

    def __init__(self, count: int, gap: Gap = 0, *, blank: bool = True) -> None:
        """Unless it is `blank`, only the rows that were put may be read."""
        self.value = np.full(count, np.nan) if blank else np.empty(count)
        self.gap = gap.copy() if isinstance(gap, ndarray) else gap

    def put(self, positions: Index | int, column: Column) -> None:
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
        self._kinds = [-1]

    def number(self, causes: Iterable[Cause]) -> int:
        key = frozenset(causes)
        if key not in self._numbers:
            self._numbers[key] = len(self._sets)
            self._sets.append(key)
            self._kinds.append(max(KINDS.index(cause.kind) for cause in key))
        return self._numbers[key]

    def of(self, kind: str, text: Text, rule: str = "", name: str = "", path: Path = ()) -> int:
        return self.number([Cause(kind, text["de"], text["en"], rule, name, path)])

    def causes(self, gap: int) -> list[Cause]:
        if not gap:
            return []
        return sorted(self._sets[gap], key=lambda cause: (-KINDS.index(cause.kind), cause.input, cause.en, cause.rule))

    def has(self, kind: str, gap: Gap) -> Truth:
        """Whether a cause of this kind is among those of each row."""
        if not isinstance(gap, ndarray):
            return any(cause.kind == kind for cause in self._sets[gap])
        return np.isin(gap, [number for number in distinct(gap) if self.has(kind, number)])

    def kind(self, gap: Gap) -> Gap:
        """The place in KINDS of the cause that takes precedence; -1 for no gap."""
        return np.array(self._kinds)[gap] if isinstance(gap, ndarray) else self._kinds[gap]

    def both(self, a: int, b: int) -> int:
        return self.number(self._sets[a] | self._sets[b]) if a and b and a != b else int(a or b)

    def union(self, a: Gap, b: Gap) -> Gap:
        if is_clear(a) or is_clear(b):
            return b if is_clear(a) else a
        if not isinstance(a, ndarray) and not isinstance(b, ndarray):
            return self.both(a, b)
        united: Index = np.maximum(a, b)
        if len(mixed := np.flatnonzero((a != b) & (a != 0) & (b != 0))):
            pairs, back = np.unique((np.asarray(a, np.int64) << 32 | b)[mixed], return_inverse=True)
            united[mixed] = np.array([self.both(pair >> 32, pair & 0xFFFFFFFF) for pair in pairs.tolist()])[back]
        return united

    def by_group(self, gap: Gap, groups: Index, count: int) -> Gap:
        """For each group, the union over its rows."""
        united: Gap = 0
        if not is_clear(gap):
            each = spread(gap, len(groups))
            for number in distinct(each[each != 0]):
                united = self.union(united, only(np.bincount(groups[each == number], minlength=count) > 0, number))
        return united
