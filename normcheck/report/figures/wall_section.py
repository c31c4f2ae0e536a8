"""A retaining wall in section, with the earth and water pressure on it."""

import math

import numpy as np

from normcheck.mechanics.earth.diagram import Diagram
from normcheck.report.figures import Figure, wall_ground
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.sheet import AMBER, BLUE, CONCRETE, RED, SOIL_COLOURS, WATER, Point

SIZES = ("height", "embedment", "base_width", "crest_width", "stem_width", "toe", "slab")
DIAGRAM_WIDTH = 80
ROOM_FOR_DIAGRAM = 150


def draw(figure: Figure) -> Canvas | None:
    """x runs from the front edge of the base into the backfill, y down from the crest."""
    values = figure.values
    if any(values[name] is None for name in SIZES):
        return None
    height, embedment, base, crest, stem, toe, slab = (values[name] for name in SIZES)
    back, front_level, floor = toe + stem, height - embedment, 1.25 * height
    top = back - (values["back_offset"] or 0)
    origin, fall = (base if base > back + 1e-9 else top), math.tan(math.radians(values["front_slope"] or 0))
    left, right = -0.4 * height, base + max(0.7 * height, min(wall_ground.furthest_load(figure) + 1, 1.5 * height))
    ground = wall_ground.ground_line(figure, top, origin, right)
    margins = (10, wall_ground.ROOM_FOR_LOADS, ROOM_FOR_DIAGRAM, 6)
    canvas = Canvas(
        (left, right), (min(y for _, y in ground), floor), max_height=205 if figure.compact else 280, margins=margins
    )

    def in_front(level: float) -> float:
        return min(front_level - fall * left, level)

    for row in figure.series["layers"]:
        colour, upper, lower = SOIL_COLOURS[row["item"] % len(SOIL_COLOURS)], row["top"], row["bottom"]
        canvas.rectangle((min(back, top), upper), (top, lower), colour, None)
        if lower > front_level:
            upper = max(upper, front_level)
            reach = [max(left, (front_level - level) / fall) if fall else left for level in (upper, lower)]
            bend = (left, max(in_front(lower), upper)) if reach[1] == left else (reach[1], lower)
            canvas.polygon([(back, upper), (reach[0], upper), bend, (reach[1], lower), (back, lower)], colour, None)
    wall_ground.backfill(figure, canvas, ground, base)
    edge = max(left, (front_level - floor) / fall) if fall else left
    canvas.line([(edge, front_level - fall * edge), (0, front_level), (min(back, top), front_level)], width=1)
    if values["water"] is not None and values["water"] < floor:
        canvas.water((back, values["water"]), (right, values["water"]), share=0.15)
    if values["front_water"] is not None and values["front_water"] < floor:
        canvas.water((left, values["front_water"]), (back, values["front_water"]))

    shelf = height - slab
    heel = [(back, shelf), (base, shelf)] if top == back else []
    canvas.polygon([(0, height), (0, shelf), (toe, shelf), (top - crest, 0), (top, 0), *heel, (base, height)], CONCRETE)
    wall_ground.loads(figure, canvas, ground, origin)
    down, push = (sum(row[key] or 0 for row in figure.series["crest"]) for key in ("force", "push"))
    canvas.arrow((top - crest / 2, 0), 0, 26 * bool(down), figure.named("V", down, "kN/m"), BLUE)
    if push:
        tip = top - crest - canvas.metres(18), 0
        canvas.arrow(tip, -18, 0, "", BLUE)
        canvas.text(tip, figure.named("H", push, "kN/m"), "middle", dy=-9, colour=BLUE)
    canvas.dimension((0, height), (base, height), figure.named("b", base, "m"), offset=17)
    canvas.dimension((0, 0), (0, height), figure.named("h", height, "m"), offset=-34)
    canvas.dimension((0, front_level), (0, height), figure.named("d", embedment, "m"), offset=-14)
    _pressures(figure, canvas, right + canvas.metres(14))
    canvas.scale_bar(figure.lang)
    return canvas


def _pressures(figure: Figure, canvas: Canvas, axis: float) -> None:
    """The water pressure is laid against the earth pressure, so that the outline is their sum."""
    values, rows = figure.values, figure.series["pressure"]
    if not rows or values["force"] is None or any(row["earth"] is None for row in rows):
        return

    def water(depth: float) -> float:
        heads = [max(depth - values[side], 0) if values[side] is not None else 0 for side in ("water", "front_water")]
        return float(values["water_unit_weight"] * (heads[0] - heads[1]))

    depths = np.array([row["depth"] for row in rows])
    parts = values["added"]["parts"] if values["added"] else []
    earth = np.array([row["earth"] for row in rows])
    loaded = earth + sum(Diagram.read(part).at(depths) for part in parts)
    total = loaded + np.array([water(depth) for depth in depths])
    scale = canvas.metres(DIAGRAM_WIDTH) / max(total.max(), 1e-9)
    inner: list[Point] = [(axis, 0), (axis, depths[-1])]
    legend, before = [], np.zeros_like(depths)
    for pressures, name, colour in ((earth, "pressure", RED), (loaded, "added", AMBER), (total, "water", WATER)):
        outer = list(zip(axis + scale * pressures, depths, strict=True))
        if (pressures > before + 1e-9).any():
            canvas.polygon([*inner, *reversed(outer)], colour, colour, 0.5, opacity=0.22)
            legend.append((figure.say(f"walls.{name}"), colour, "area"))
        inner, before = outer, pressures
    if water(depths[-1]) > 0:
        canvas.text(inner[-1], figure.named("Δw", water(depths[-1]), "kN/m2"), dx=3, dy=-5, colour=WATER, size=7.5)
    canvas.text((axis, depths[-1]), figure.named("e_h", loaded[-1], "kN/m2"), dy=8, colour=RED)
    canvas.text((axis, depths[-1]), figure.named("E_h,k", values["force"], "kN/m"), dy=20, colour=RED)
    canvas.text(inner[0], figure.quantity(loaded[0], "kN/m2"), dx=4, dy=-5, colour=RED)
    canvas.legend(legend if len(legend) > 1 else [])
