"""Pressures over depth, straight between their points. A jump is two points at one depth."""

from collections.abc import Iterable, Mapping
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from normcheck.base.structs import struct
from normcheck.mechanics import Floats

Answer = dict[str, object]
Table = Mapping[str, ArrayLike]


def columns(table: Table, *names: str) -> list[Floats]:
    return [np.asarray(table[name], dtype=float) for name in names]


@struct(frozen=True)
class Diagram:
    """The pressure is 0 above the first point and below the last."""

    depths: Floats
    pressures: Floats

    @classmethod
    def of_pieces(cls, tops: ArrayLike, bottoms: ArrayLike, upper: ArrayLike, lower: ArrayLike) -> Self:
        """From pieces that follow each other, with the pressures at their two ends."""
        return cls(np.column_stack([tops, bottoms]).ravel(), np.column_stack([upper, lower]).ravel())

    @classmethod
    def read(cls, answer: Mapping[str, object]) -> Self:
        return cls(np.asarray(answer["depths"], dtype=float), np.asarray(answer["pressures"], dtype=float))

    def written(self) -> Answer:
        return {"depths": self.depths.tolist(), "pressures": self.pressures.tolist()}

    @property
    def area(self) -> float:
        return float(np.dot(np.diff(self.depths), self.pressures[1:] + self.pressures[:-1])) / 2

    def at(self, depths: Floats) -> Floats:
        if not len(self.depths):
            return np.zeros_like(depths)
        return np.asarray(np.interp(depths, self.depths, self.pressures, left=0.0, right=0.0))


class Grid:
    """Cells down to a depth, in each of which all the given diagrams are straight.

    A load on the grid is its values at `points`: three Gauss points to a cell, which makes the sums exact.
    """

    def __init__(self, end: float, diagrams: Iterable[Diagram], marks: ArrayLike = (), cells: int = 1) -> None:
        edges = [np.linspace(0.0, end, cells + 1), np.asarray(marks, dtype=float), *(each.depths for each in diagrams)]
        self.edges = np.unique(np.clip(np.concatenate(edges), 0.0, end))
        half = np.diff(self.edges)[:, None] / 2
        self.points = self.edges[:-1, None] + half * (1 + np.sqrt(0.6) * np.array([-1.0, 0.0, 1.0]))
        self.weights = half * np.array([5.0, 8.0, 5.0]) / 9

    def integral(self, load: Floats) -> float:
        return float((load * self.weights).sum())

    def moments(self, load: Floats) -> Floats:
        """At each edge, the moment of the load above it."""
        force, first = (np.cumsum((load * self.weights * arm).sum(axis=1)) for arm in (1.0, self.points))
        return np.concatenate([[0.0], force * self.edges[1:] - first])

    def diagram(self, load: Floats) -> Diagram:
        rise = (load[:, 2] - load[:, 0]) / (2 * np.sqrt(0.6))
        return Diagram.of_pieces(self.edges[:-1], self.edges[1:], load[:, 1] - rise, load[:, 1] + rise)
