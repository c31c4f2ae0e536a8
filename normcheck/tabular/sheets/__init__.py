"""Writes a table chunk by chunk, as CSV or XLSX. A user's text stays text in both."""

from typing import Any, NamedTuple


class Words(NamedTuple):
    """A column of few different texts: each row's place among them."""

    places: Any
    texts: list[str]


# A column is Words, a NumPy array of numbers in which NaN is an empty cell, or a sequence of a table's cells.
Column = Any
