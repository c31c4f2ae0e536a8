"""The section with its worst slip circle, and the table of that circle's slices."""

import math
from itertools import pairwise
from typing import TypedDict

import numpy as np

from normcheck.formula.numbers import format_number
from normcheck.mechanics import Floats
from normcheck.mechanics.slopes.lines import beside, height
from normcheck.report.figures import Figure
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.number_table import Column, table
from normcheck.report.figures.sheet import (
    BLUE,
    CONCRETE,
    GREEN,
    GREY,
    RED,
    SOIL_COLOURS,
    WATER,
    Marked,
    Point,
    Sheet,
    clipped,
    spread,
)

NAME_WIDTH = 80
ROWS_ON_A_SHEET = 50
ROWS_WHEN_COMPACT = 10
# A column of zeros is left out.
COLUMNS = (
    Column("x", "x", "m", 2),
    Column("width", "b", "m", 3),
    Column("angle", "ϑ", "°", 2),
    Column("weight", "G", "kN/m", 2),
    Column("load", "P", "kN/m", 2),
    Column("water_load", "W", "kN/m", 2),
    Column("member_load", "μ F sin ε", "kN/m", 2),
    Column("pore_pressure", "u", "kN/m²", 2),
    Column("friction_angle", "φ_d", "°", 2),
    Column("cohesion", "c_d", "kN/m²", 2),
    Column("denominator", "m", "", 3),
    Column("driving", "E", "kN/m", 2),
    Column("resisting", "R", "kN/m", 2),
)
SUMMED = ("width", "weight", "load", "water_load", "member_load", "driving", "resisting")


class Section(TypedDict):
    surface: list[list[float]]
    levels: list[float]
    boundaries: dict[str, list[list[float]]]
    water: list[list[float]]
    wall: list[list[float]]
    loads: list[list[float]]


class Member(TypedDict):
    head: list[float]
    tip: list[float]
    force: float


class Circle(TypedDict):
    """What the drawing reads of the solver's answer."""

    utilisation: float
    centre_x: float
    centre_y: float
    radius: float
    crack: float
    circles: int
    water_moment: float
    thrust_moment: float
    member_moment: float
    exit: list[float]
    entry: list[float]
    slices: list[dict[str, float]]
    members: list[Member]
    section: Section


def draw(figure: Figure) -> list[Sheet]:
    circle = figure.values["circle"]
    if circle is None:
        return []
    if figure.compact and circle["section"]["wall"]:
        return [_section(figure, circle)]
    return [_section(figure, circle), *_tables(figure, circle)]


def _within(line: list[list[float]], left: float, right: float) -> list[Point]:
    x, y = np.array(line).T
    inner = [(px, py) for px, py in line if left < px < right]
    return [(left, float(np.interp(left, x, y))), *inner, (right, float(np.interp(right, x, y)))]


def _bottoms(section: Section, surface: list[Point], floor: float) -> tuple[Floats, list[Floats]]:
    """Places along the drawing, and at each the ground and then the bottom of every layer."""
    lines = [np.array(line) for line in (surface, *section["boundaries"].values())]
    left, right = surface[0][0], surface[-1][0]
    x = np.unique(np.clip(np.concatenate([beside(*lines), np.linspace(left, right, 120)]), left, right))
    heights = [height(lines[0], x)]
    for layer, level in enumerate(section["levels"][1:]):
        line = np.array(section["boundaries"].get(str(layer), [[left, level]]))
        heights.append(np.minimum(np.maximum(height(line, x), floor), heights[-1]))
    return x, heights


def _section(figure: Figure, circle: Circle) -> Canvas:
    section, slices = circle["section"], circle["slices"]
    centre = circle["centre_x"], circle["centre_y"]
    shown = [circle["exit"], circle["entry"], *section["surface"][1:-1], *(row["tip"] for row in circle["members"])]
    shown += section["wall"]
    xs, ys = [x for x, _ in shown], [y for _, y in shown] + [row["bottom"] for row in slices]
    size = max(max(ys) - min(ys), (max(xs) - min(xs)) / 6)
    # The centre of a very flat circle would shrink the slope to a line.
    near = centre[1] < max(ys) + (0.5 if figure.compact else 2) * size and min(xs) - size < centre[0] < max(xs) + size
    xs, ys = xs + [centre[0]] * near, ys + [centre[1]] * near + [y for _, y in section["water"] if y > max(ys)]
    floor = max(min(ys) - size / 4, section["levels"][-1])
    extent = (min(xs) - size / 4, max(xs) + size / 4)
    canvas = Canvas(
        extent,
        (floor, max(ys)),
        upwards=True,
        max_height=190 if figure.compact else 280,
        margins=(6, 44, NAME_WIDTH, 6),
    )
    surface = _within(section["surface"], canvas.left, canvas.right)

    if section["water"]:
        water = [(x, max(y, floor)) for x, y in _within(section["water"], canvas.left, canvas.right)]
        canvas.polygon([*water, (canvas.right, floor), (canvas.left, floor)], WATER, None, opacity=0.15)
    _layers(figure, canvas, surface, section, floor)
    if section["water"]:
        canvas.line(water, WATER, 0.9, dashed=True)
    for row in slices:
        canvas.line([(row["x"], row["bottom"]), (row["x"], row["top"])], GREY, 0.2)
    canvas.line(surface, width=1)
    canvas.polygon([(x, y) for x, y in section["wall"]], CONCRETE, width=1.2)
    _loads(figure, canvas, section)
    for member in circle["members"]:
        canvas.line([(x, y) for x, y in (member["head"], member["tip"])], GREEN if member["force"] else GREY, 1.1)

    ends = [math.atan2(x - centre[0], centre[1] - y) for x, y in (circle["exit"], circle["entry"])]
    radius = circle["radius"]
    arc = [
        (centre[0] + radius * math.sin(a), centre[1] - radius * math.cos(a)) for a in np.linspace(ends[0], ends[1], 60)
    ]
    canvas.line([*arc, (arc[-1][0], arc[-1][1] + circle["crack"])], RED, 1.4)
    if near:
        canvas.line([arc[0], centre, arc[-1]], RED, 0.4, dashed=True)
        canvas.dot(centre, RED)
    facts = [("x_M", centre[0], "m"), ("y_M", centre[1], "m"), ("r", radius, "m"), ("μ", circle["utilisation"], "1")]
    text = ";  ".join(figure.named(symbol, value, unit, 4) for symbol, value, unit in facts)
    canvas.paper.text((6, 6), Marked(text), colour=RED)
    canvas.caption = figure.say("walls.circles_tried", count=format_number(circle["circles"], figure.lang, 6))
    canvas.scale_bar(figure.lang)
    return canvas


def _layers(figure: Figure, canvas: Canvas, surface: list[Point], section: Section, floor: float) -> None:
    """A layer that the water table cuts arrives as two rows of one name."""
    names: dict[int, tuple[str, float]] = {}
    x, heights = _bottoms(section, surface, floor)
    for row, (top, bottom) in zip(figure.series["layers"], pairwise(heights), strict=False):
        if len(present := np.flatnonzero(top > bottom)):
            outline = [*zip(x, top, strict=True), *zip(x[::-1], bottom[::-1], strict=True)]
            canvas.polygon(outline, SOIL_COLOURS[row["item"] % len(SOIL_COLOURS)], None)
            middle = (top + bottom)[present[-1] if len(present) == len(x) else (top - bottom).argmax()] / 2
            names.setdefault(row["item"], (row["name"], canvas.at((0, middle))[1]))
    listed = sorted(names.values(), key=lambda entry: entry[1])[: int(canvas.height / 10) - 1]
    for (name, _), y in zip(listed, spread([y for _, y in listed], 10, 6, canvas.height - 6), strict=True):
        canvas.paper.text((canvas.width - NAME_WIDTH + 4, y), clipped(name, NAME_WIDTH - 6))


def _loads(figure: Figure, canvas: Canvas, section: Section) -> None:
    stacked: list[Point] = []
    for start, end, pressure, push in section["loads"]:
        if end - start < 0.01:
            if canvas.left < start < canvas.right:
                tip = start, float(height(np.array(section["surface"]), np.array(start)))
                canvas.arrow(tip, 0, 20, figure.named("V_d", pressure * (end - start), "kN/m"), BLUE)
                canvas.arrow(tip, -16 * bool(push), 0, "", BLUE)
            continue
        start, end = max(start, canvas.left), min(end, canvas.right)
        if start < end:
            lift = canvas.metres(10.5) * min(sum(a < end and start < b for a, b in stacked), 2)
            stacked.append((start, end))
            ground = [(x, y + lift) for x, y in _within(section["surface"], start + 1e-6, end - 1e-6)]
            above = [(x, y + canvas.metres(10.5)) for x, y in reversed(ground)]
            canvas.polygon([*ground, *above], BLUE, BLUE, 0.4, opacity=0.15)
            label = figure.named("p_d", pressure, "kN/m2")
            middle, fits = (start + end) / 2, end - start > canvas.metres(72)
            level = float(np.interp(middle, *np.array(ground).T))
            canvas.text((middle, level), label, "middle", dy=-5.5 if fits else -17, colour=BLUE)


def _merged(rows: list[dict[str, float]]) -> dict[str, float]:
    """Forces and widths are summed, the rest is a mean over the width."""
    widths = [row["width"] for row in rows]
    means = {key: float(np.average([row[key] for row in rows], weights=widths)) for key in rows[0]}
    return means | {key: sum(row[key] for row in rows) for key in SUMMED}


def _tables(figure: Figure, circle: Circle) -> list[Sheet]:
    slices = circle["slices"]
    step = math.ceil(len(slices) / ROWS_WHEN_COMPACT) if figure.compact else 1
    rows = [(str(i + 1), _merged(slices[i : i + step])) for i in range(0, len(slices), step)]
    columns = [column for column in COLUMNS if any(row[column.key] for row in slices)]
    totals = {key: sum(row[key] for row in slices) for key in ("driving", "resisting")}
    sheets = []
    for start in range(0, len(rows), ROWS_ON_A_SHEET):
        last = start + ROWS_ON_A_SHEET >= len(rows)
        sheets.append(table(figure, columns, rows[start : start + ROWS_ON_A_SHEET], totals if last else None))
        sheets[-1].caption = figure.say("walls.slices")
    if step > 1:
        sheets[-1].caption += " " + figure.say("walls.merged_slices", count=step)
    for key in ("water_moment", "thrust_moment", "member_moment"):
        if circle[key]:
            sheets[-1].caption += " " + figure.say(f"walls.{key}", moment=figure.quantity(circle[key], "kNm/m", 4))
    return sheets
