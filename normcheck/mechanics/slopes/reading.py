"""Turns a solver's arguments into the parts of a section, and refuses those that make none."""

from collections.abc import Iterable, Mapping

import numpy as np
from numpy.typing import ArrayLike

from normcheck.mechanics import Floats, NoSolution
from normcheck.mechanics.slopes.layers import Layers
from normcheck.mechanics.slopes.lines import beside, height, stations_of, zeros_along
from normcheck.mechanics.slopes.section import Member, Strip

Table = Mapping[str, ArrayLike]

MAX_POINTS = 2000
MAX_ROWS = 200
LINE_WIDTH = 0.002


def polyline(points: ArrayLike, de: str, en: str) -> Floats:
    """Points from left to right, without repeats."""
    line = np.asarray(points, dtype=float)
    if line.ndim != 2 or line.shape[1] != 2 or not 2 <= len(line) <= MAX_POINTS or not np.isfinite(line).all():
        raise NoSolution(
            f"{de} braucht 2 bis {MAX_POINTS} Punkte der Form [x, Höhe].",
            f"{en} needs 2 to {MAX_POINTS} points of the form [x, height].",
        )
    if line[0, 0] > line[-1, 0]:
        line = line[::-1]
    line = line[np.concatenate([[True], np.diff(line, axis=0).any(axis=1)])]
    dx, dy = np.diff(line, axis=0).T
    doubles_back = (dx[1:] == 0) & (dx[:-1] == 0) & (dy[1:] * dy[:-1] < 0)
    if not len(dx) or (dx < 0).any() or doubles_back.any():
        raise NoSolution(
            f"{de} läuft zurück oder hängt über. Ordnen Sie die Punkte nach x.",
            f"{en} runs backwards or overhangs. Order the points by x.",
        )
    return line


def continued(surface: Floats, layers: Layers, marks: Iterable[float] = ()) -> Floats:
    """The surface, carried on level past both ends and all `marks`, so that its drawn length confines no circle."""
    reach, x = 2 * float(np.ptp(layers.levels)), [*surface[[0, -1], 0], *marks]
    return np.vstack([[min(x) - reach, surface[0, 1]], surface, [max(x) + reach, surface[-1, 1]]])


def edges_of(strips: Iterable[Strip]) -> list[float]:
    return [x for strip in strips for x in (strip.start, strip.end) if np.isfinite(x)]


def _columns(table: Table | None, *names: str, **defaults: float) -> list[Floats]:
    columns = [np.asarray(table[name] if table else [], dtype=float) for name in names]
    if len(columns[0]) > MAX_ROWS:
        raise NoSolution(
            f"Der Gleitkreis nimmt höchstens je {MAX_ROWS} Schichten, Auflasten und Zugglieder.",
            f"The slip circle takes at most {MAX_ROWS} each of layers, surcharges and tension members.",
        )
    for name, default in defaults.items():
        columns.append(np.broadcast_to(np.asarray((table or {}).get(name, default), dtype=float), len(columns[0])))
    return columns


def read_layers(table: Table, datum: float, surface: Floats, lowest: float) -> Layers:
    """Depths count down from `datum`. Ground above it belongs to the first layer."""
    bottom, moist, saturated, friction, cohesion, pore_ratio = _columns(
        table, "bottom", "unit_weight", "saturated_unit_weight", "friction_angle", "cohesion", pore_ratio=0.0
    )
    if not len(bottom) or datum - bottom[-1] > lowest + 1e-9:
        depth = f"{datum - lowest:.2f} m"
        raise NoSolution(
            f"Das Bodenprofil endet über dem Fuß. Führen Sie es tiefer als {depth.replace('.', ',')}.",
            f"The profile ends above the toe. Carry it deeper than {depth}.",
        )
    levels = np.concatenate([[max(datum, surface[:, 1].max())], datum - bottom])
    return Layers(levels, moist, saturated, np.tan(np.radians(friction)), cohesion, pore_ratio)


def read_boundaries(table: Table | None) -> dict[int, Floats]:
    """The drawn bottoms of layers, by the layer's index."""
    if not table:
        return {}
    lines = np.asarray(table["line"], dtype=object)
    rows = zip(_columns(table, "layer")[0], lines, strict=True)
    return {int(number) - 1: polyline(line, "Eine Schichtgrenze", "A layer's boundary") for number, line in rows}


def first_crossing(levels: Floats, lines: dict[int, Floats], surface: Floats) -> int:
    """The number of the first layer whose bottom lies, somewhere in the ground, below the next one's; else 0."""
    x = beside(surface, *lines.values())
    bottoms = [height(lines[i], x) if i in lines else np.full_like(x, level) for i, level in enumerate(levels)]
    crossed = (np.diff(np.minimum(bottoms, height(surface, x)), axis=0) > 1e-3).any(axis=1)
    return int(crossed.argmax()) + 1 if crossed.any() else 0


def read_strips(strips: Table | None, lines: Table | None = None, shift: float = 0.0) -> tuple[Strip, ...]:
    """A line load becomes a very narrow strip."""
    rows = zip(*_columns(strips, "start", "end", "pressure", "variable"), strict=True)
    found = [Strip(min(a, b) + shift, max(a, b) + shift, load, bool(variable)) for a, b, load, variable in rows]
    for x, force, variable, push in zip(*_columns(lines, "at", "force", "variable", push=0.0), strict=True):
        start = x + shift - LINE_WIDTH / 2
        found.append(Strip(start, start + LINE_WIDTH, force / LINE_WIDTH, bool(variable), push))
    return tuple(strip for strip in found if strip.pressure or strip.push)


def read_members(table: Table | None, surface: Floats) -> tuple[Member, ...]:
    """Each head lies where the surface passes its height, and the member points into the ground."""
    stations, (x, y) = stations_of(surface), surface.T
    members = []
    columns = _columns(
        table, "height", "inclination", "length", "free_length", "bond", "strength", facing_height=np.inf
    )
    for number, (level, *rest) in enumerate(zip(*columns, strict=True), start=1):
        heads = zeros_along(stations, y - (level - 1e-7))
        if len(heads) != 1:
            raise NoSolution(
                f"Die Höhe der {number}. Lage trifft das Gelände nicht an genau einer Stelle. "
                "Legen Sie den Kopf über den Fuß und beschreiben Sie nur eine Böschungsseite.",
                f"The height of row {number} does not meet the surface in exactly one place. "
                "Put the head above the toe and describe one side of the slope only.",
            )
        station = float(heads[0])
        i = int(np.searchsorted(stations, station))
        direction = float(np.sign(y[i] - y[i - 1]))
        members.append(Member(float(np.interp(station, stations, x)), level, station, direction, *rest))
    return tuple(members)
