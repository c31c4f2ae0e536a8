"""A pile in its layers, with the shaft and base values that were counted."""

import math
from itertools import groupby

from normcheck.formula.numbers import format_number
from normcheck.report.figures import Figure, Values
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.sheet import BLUE, CONCRETE, GREY, INK, RED, SOIL_COLOURS, Marked, clipped, spread

# In points: the names of the layers, and the diagram of the shaft values with their numbers.
NAMES, DIAGRAM, NUMBERS = 100, 80, 34
LINE = 10


def draw(figure: Figure) -> Canvas:
    values = figure.values
    head, toe = values["head"], values["toe"]
    reach = (toe - head) * math.tan(math.radians(values["inclination"]))
    half = max(values["width"], values["base_width"] or 0) / 2
    top, bottom = min(head, 0), toe + 0.16 * (toe - min(head, 0))
    margins = (34 + NAMES + 30, 30, DIAGRAM + NUMBERS + 20, 8)
    canvas = Canvas(
        x=(-half, reach + half), y=(top, bottom), max_height=190 if figure.compact else 300, margins=margins
    )
    left, right = canvas.left - canvas.metres(NAMES + 30), canvas.right + canvas.metres(DIAGRAM + NUMBERS + 16)
    _ground(canvas, figure, left, right, bottom)
    _pile(canvas, figure, reach)
    if values["has_drag"] and values["neutral"] is not None:
        canvas.line([(left, values["neutral"]), (right, values["neutral"])], RED, 0.6, dashed=True)
        where = (canvas.right + canvas.metres(8), values["neutral"])
        canvas.text(where, figure.say("pile_figures.neutral"), "end", dx=-3, dy=-6, colour=RED)
    _shaft_values(canvas, figure, canvas.right + canvas.metres(12))
    canvas.scale_bar(figure.lang)
    return canvas


def _runs(rows: list[Values]) -> list[Values]:
    """One row for each layer: the water table cuts a layer in two."""
    groups = [list(group) for _, group in groupby(rows, lambda row: row["item"])]
    return [group[0] | {"bottom": group[-1]["bottom"]} for group in groups]


def _ground(canvas: Canvas, figure: Figure, left: float, right: float, bottom: float) -> None:
    labelled = -math.inf
    for layer in _runs([row for row in figure.series["ground"] if row["top"] < bottom]):
        upper, lower = layer["top"], min(layer["bottom"], bottom)
        canvas.rectangle((left, upper), (right, lower), SOIL_COLOURS[layer["item"] % len(SOIL_COLOURS)], None)
        canvas.line([(left, upper), (right, upper)], GREY if upper else INK, 0.4 if upper else 0.9)
        if upper - labelled >= canvas.metres(LINE):
            canvas.text((left, upper), figure.quantity(upper, "m"), "end", dx=-3, colour=GREY)
            labelled = upper
        if lower - upper >= canvas.metres(LINE):
            canvas.text((left, (upper + lower) / 2), clipped(layer["name"], NAMES), dx=4)
    level = figure.values["water_table"]
    if level is not None and min(figure.values["head"], 0) <= level < bottom:
        share = canvas.metres(NAMES + 8) / (right - left)
        canvas.water((left, level), (right, level), figure.say("pile_figures.water"), share)


def _pile(canvas: Canvas, figure: Figure, reach: float) -> None:
    values = figure.values
    angle = math.radians(values["inclination"])
    sine, cosine, length = math.sin(angle), math.cos(angle), values["length"]

    def at(along: float, across: float) -> tuple[float, float]:
        return along * sine + across * cosine, values["head"] + along * cosine - across * sine

    shaft = max(values["width"] / 2, canvas.metres(1))
    base = max((values["base_width"] or 0) / 2, shaft)
    edge = [(0.0, shaft), (max(length - 3 * (base - shaft), 0), shaft), (length, base)]
    canvas.polygon([*(at(*point) for point in edge), *(at(along, -out) for along, out in reversed(edge))], CONCRETE)
    label = f"{figure.named('L', length, 'm')}; {figure.named('D', values['width'], 'm')}"
    canvas.dimension(at(0, -base), at(length, -base), Marked(label), offset=22 if angle else -8)
    _service_loads(canvas, figure)
    if values["base"] is not None:
        canvas.arrow((reach, values["toe"]), -15 * sine, -15 * cosine, colour=BLUE)
        shown = figure.named("q_b,k", values["base"], "kN/m2", 4)
        canvas.text((reach, values["toe"]), shown, dx=7 + 15 * sine, dy=12, colour=BLUE)


def _service_loads(canvas: Canvas, figure: Figure) -> None:
    """Drawn above the ground, since the head may lie below it. A user's clause may give none."""
    top = (0.0, min(figure.values["head"], 0))
    if pressing := figure.values.get("compression"):
        canvas.arrow(top, 0, 22, colour=RED)
        canvas.text(top, figure.named("F_c,k", pressing, "kN", 4), "end", dx=-8, dy=-14, colour=RED)
    if pulling := figure.values.get("tension"):
        canvas.arrow((canvas.metres(4), top[1] - canvas.metres(22)), 0, -22, colour=RED)
        canvas.text(top, figure.named("F_t,k", pulling, "kN", 4), dx=10, dy=-14, colour=RED)


def _shaft_values(canvas: Canvas, figure: Figure, axis: float) -> None:
    drawn = [("drag", RED), *([("shaft", BLUE)] if figure.values["by_layers"] else [])]
    bars = [
        (row, key, colour) for key, colour in drawn for row in _runs(figure.series[key]) if row["value"] is not None
    ]
    if not bars:
        return
    scale = canvas.metres(DIAGRAM) / (max(row["value"] for row, _, _ in bars) or 1)
    middles = [(row["top"] + row["bottom"]) / 2 for row, _, _ in bars]
    places = spread(middles, canvas.metres(LINE), 0, figure.values["toe"])
    for (row, _, colour), place in zip(bars, places, strict=True):
        end = axis + row["value"] * scale
        canvas.rectangle((axis, row["top"]), (end, row["bottom"]), colour, colour, 0.5, opacity=0.25)
        if place >= 0:
            canvas.text((end, place), format_number(row["value"], figure.lang, 4), dx=3, colour=colour)
    kinds = dict.fromkeys((key, colour) for _, key, colour in bars)
    canvas.legend([(Marked(figure.say(f"pile_figures.{key}")), colour, "area") for key, colour in kinds])
