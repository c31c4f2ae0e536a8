"""Writes a table chunk by chunk, as CSV or XLSX. A user's text stays text in both."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from normcheck.tabular.cells import Cell


class Words(NamedTuple):
    """A column of few different texts: each row's place among them."""

    places: NDArray[np.integer]
    texts: list[str]


Numbers = NDArray[np.float64]  # NaN is an empty cell
Column = Words | Numbers | Sequence[Cell]
