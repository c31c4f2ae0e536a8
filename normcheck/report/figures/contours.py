"""Filled contours of values on a rectangular grid, by marching squares."""

from collections.abc import Iterator, Sequence

import numpy as np

from normcheck.mechanics import Floats
from normcheck.report.figures.sheet import Point

Node = tuple[int, int]
Edge = tuple[Node, Node]  # the end above the level comes first


def outlines(x: Sequence[float], y: Sequence[float], values: Floats, level: float) -> Iterator[list[Point]]:
    """Closed lines around the places above the level. A hole runs the other way round, so that a fill spares it."""
    # A frame of no width and below every level closes the lines along the edges.
    xs, ys = [x[0], *x, x[-1]], [y[0], *y, y[-1]]
    framed = np.pad(values, 1, constant_values=level - 1)
    above = framed > level
    corners_above = above[:-1, :-1].astype(int) + above[1:, :-1] + above[1:, 1:] + above[:-1, 1:]
    following: dict[Edge, Edge] = {}
    for i, j in np.argwhere(corners_above % 4 != 0).tolist():
        corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)]
        crossed = [(a, b) for a, b in zip(corners, [*corners[1:], corners[0]], strict=True) if above[a] != above[b]]
        for leaving, entering in zip(crossed, [*crossed[1:], crossed[0]], strict=True):
            if above[leaving[0]]:
                following[leaving] = (entering[1], entering[0])

    def crossing(edge: Edge) -> Point:
        (i, j), (k, m) = edge
        share = float((framed[i, j] - level) / (framed[i, j] - framed[k, m]))
        return xs[i] + share * (xs[k] - xs[i]), ys[j] + share * (ys[m] - ys[j])

    while following:
        edge, line = next(iter(following)), []
        while edge in following:
            line.append(crossing(edge))
            edge = following.pop(edge)
        yield line


def shade(share: float) -> str:
    """White at 0, towards blue at 1 and red at -1."""
    full = (70, 130, 190) if share > 0 else (214, 96, 77)
    return "#" + "".join(f"{round(255 + min(abs(share), 1) * (part - 255)):02x}" for part in full)
