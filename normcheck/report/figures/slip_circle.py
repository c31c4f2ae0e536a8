"""The section with its worst slip circle, and the table of that circle's slices."""

import math
from typing import TypedDict

import numpy as np

from normcheck.formula.numbers import format_number
from normcheck.report.figures import Figure
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.number_table import Column, table
from normcheck.report.figures.sheet import CONCRETE, GREEN, GREY, RED, Marked, Sheet
from normcheck.report.figures.slope_section import Section, as_typed, ground, loads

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
        return [as_typed(figure)] if figure.values.get("surface") else []
    if figure.compact and circle["section"]["wall"]:
        return [_section(figure, circle)]
    return [_section(figure, circle), *_tables(figure, circle)]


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
    canvas = ground(figure, section, xs, ys, size / 4)
    for row in slices:
        canvas.line([(row["x"], row["bottom"]), (row["x"], row["top"])], GREY, 0.2)
    canvas.polygon([(x, y) for x, y in section["wall"]], CONCRETE, width=1.2)
    loads(figure, canvas, section, "d")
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
