"""What the drawings of both kinds of wall share: the ground behind the wall and the loads on it. y is a depth."""

import math

import numpy as np

from normcheck.report.figures import Figure
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.sheet import BLUE, SOIL_COLOURS, Point, clipped

LOAD_HEIGHT = 10.5
ROOM_FOR_LOADS = 42


def ground_line(figure: Figure, back: float, origin: float, right: float) -> list[Point]:
    """From the crest's back edge to `right`. A drawn surface counts from `origin`."""
    values = figure.values
    length = values["backfill_length"] or 0
    points = [(back + length, -length * math.tan(math.radians(values["backfill_slope"] or 0)))]
    if values["backfill_surface"]:
        points = [(origin, 0.0), *((origin + x, -y) for x, y in values["backfill_surface"])]
    line = [(back, 0.0), *points]
    return [*(point for point in line if point[0] < right), (right, _level(line, right))]


def furthest_load(figure: Figure) -> float:
    starts = [row["start"] for row in figure.series["strips"]] + [row["at"] for row in figure.series["lines"]]
    return float(max(starts, default=0.0))


def _level(line: list[Point], x: float) -> float:
    return float(np.interp(x, *np.array(line).T))


def backfill(figure: Figure, canvas: Canvas, ground: list[Point], names_from: float) -> None:
    (back, _), (right, _) = ground[0], ground[-1]
    layers = figure.series["layers"]
    for row in layers:
        top = row["top"] if row["top"] > 0 else -math.inf
        xs = sorted({*np.linspace(back, right, 40).tolist(), *(x for x, _ in ground)})
        upper = [(x, min(max(_level(ground, x), top), row["bottom"])) for x in xs]
        outline = [*upper, (right, row["bottom"]), (back, row["bottom"])]
        canvas.polygon(outline, SOIL_COLOURS[row["item"] % len(SOIL_COLOURS)], None)
    for row in {row["item"]: row for row in reversed(layers)}.values():
        if row["bottom"] - row["top"] > canvas.metres(11):
            name = clipped(row["name"], (right - names_from) * canvas.points_per_metre - 4)
            canvas.text((right, row["top"]), name, "end", dx=-3, dy=7)
    canvas.line(ground, width=1)


def loads(figure: Figure, canvas: Canvas, ground: list[Point], origin: float) -> None:
    (back, _), (right, _) = ground[0], ground[-1]
    bands = [(back, right, "p", figure.values["surcharge"])] if figure.values["surcharge"] else []
    bands += [(origin + row["start"], origin + row["end"], "q", row["pressure"]) for row in figure.series["strips"]]
    drawn: list[Point] = []
    for start, end, symbol, pressure in bands:
        if (end := min(end, right)) > start:
            lift = canvas.metres(LOAD_HEIGHT) * min(sum(a < end and start < b for a, b in drawn), 2)
            drawn.append((start, end))
            lower = [(x, _level(ground, x) - lift) for x in (start, *(x for x, _ in ground if start < x < end), end)]
            upper = [(x, y - canvas.metres(LOAD_HEIGHT)) for x, y in reversed(lower)]
            canvas.polygon([*lower, *upper], BLUE, BLUE, 0.4, opacity=0.15)
            label = figure.named(symbol, pressure, "kN/m2")
            fits = end - start > canvas.metres(66)
            place = ((start + end) / 2, _level(lower, (start + end) / 2))
            canvas.text(place, label, "middle", dy=-5.5 if fits else -17, colour=BLUE)
    for row in figure.series["lines"]:
        if (x := origin + row["at"]) < right:
            tip = x, _level(ground, x)
            canvas.arrow(tip, 0, 28 * bool(row["force"]), figure.named("V", row["force"] or 0, "kN/m"), BLUE)
            canvas.arrow(
                (x, tip[1] - canvas.metres(22)),
                -16 * bool(row["push"]),
                0,
                figure.named("H", row["push"] or 0, "kN/m"),
                BLUE,
            )
