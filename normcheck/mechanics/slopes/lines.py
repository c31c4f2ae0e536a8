"""Lines of points [x, height], from left to right. A station is a length along such a line."""

import numpy as np

from normcheck.mechanics import Floats

TOLERANCE = 1e-9


def flipped(line: Floats) -> Floats:
    return np.asarray(line[::-1] * np.array([-1.0, 1.0]))


def height(line: Floats, x: Floats) -> Floats:
    return np.asarray(np.interp(x, line[:, 0], line[:, 1]))


def stations_of(line: Floats) -> Floats:
    return np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(line, axis=0).T))])


def zeros_along(stations: Floats, values: Floats) -> Floats:
    """The stations at which a piecewise linear function changes its sign."""
    i = np.flatnonzero(values[:-1] * values[1:] < 0)
    return np.asarray(stations[i] + np.diff(stations)[i] * values[i] / (values[i] - values[i + 1]))


def beside(*lines: Floats) -> Floats:
    """The x just left and right of every point, so that both ends of a vertical step are seen."""
    x = np.concatenate([line[:, 0] for line in lines])
    return np.unique(np.concatenate([x - 1e-6, x + 1e-6]))
