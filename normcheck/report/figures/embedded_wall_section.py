"""An embedded wall in section, with its pressures and its bending moments at the same depths."""

import math
from collections.abc import Mapping, Sequence

from normcheck.report.figures import Figure, wall_ground
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.sheet import AMBER, BLUE, GREEN, GREY, INK, RED, SOIL_COLOURS, WATER, Marked, Point

Series = Mapping[str, Sequence[float]]
ROOM_FOR_DIAGRAMS = 258
PRESSURE_WIDTH, MOMENT_WIDTH = 115, 62


def draw(figure: Figure) -> Canvas | None:
    """x runs from the wall into the backfill, y down from the crest."""
    values, beam = figure.values, figure.values["beam"]
    if values["retained_height"] is None or values["embedment"] is None or not figure.series["layers"]:
        return None
    pit, toe = values["retained_height"], values["retained_height"] + values["embedment"]
    anchors = [row["length"] for row in figure.series["supports"] if row["length"] and not row["is_strut"]]
    left, right = -0.4 * toe, max(0.6 * toe, *anchors, min(wall_ground.furthest_load(figure) + 1, 1.5 * toe)) + 0.3
    ground = wall_ground.ground_line(figure, 0, 0, right)
    floor = max(figure.series["layers"][-1]["bottom"], toe)
    margins = (8, wall_ground.ROOM_FOR_LOADS, ROOM_FOR_DIAGRAMS if beam else 140, 14)
    canvas = Canvas(
        (left, right), (min(y for _, y in ground), floor), max_height=205 if figure.compact else 280, margins=margins
    )

    wall_ground.backfill(figure, canvas, ground, 0)
    for row in figure.series["layers"]:
        if row["bottom"] > pit:
            colour = SOIL_COLOURS[row["item"] % len(SOIL_COLOURS)]
            canvas.rectangle((left, max(row["top"], pit)), (0, row["bottom"]), colour, None)
    canvas.line([(left, pit), (0, pit)], width=1)
    for side, end in (("water", right), ("front_water", left)):
        if values[side] is not None and values[side] < floor:
            canvas.water((0, values[side]), (end, values[side]), share=0.3 if end > 0 else 0.2)
    wall_ground.loads(figure, canvas, ground, 0)
    _supports(figure, canvas, left)
    canvas.line([(0, 0), (0, toe)], INK, 2.5)
    canvas.dimension((left, 0), (left, pit), figure.named("h", pit, "m"), offset=8)
    canvas.dimension((left, pit), (left, toe), figure.named("d", toe - pit, "m"), offset=8)
    if beam:
        _pressures(figure, canvas, beam["diagrams"], right + canvas.metres(14))
        _moments(figure, canvas, beam["moments"], right + canvas.metres(PRESSURE_WIDTH + 52))
        names = (("earth", RED), ("water", WATER), ("variable", AMBER), ("reaction", GREEN))
        shown = [(name, colour) for name, colour in names if any(beam["diagrams"][name]["pressures"])]
        canvas.legend([(figure.say(f"walls.{name}"), colour, "area") for name, colour in shown])
    else:
        _typed_forces(figure, canvas, (right, pit))
    canvas.scale_bar(figure.lang)
    return canvas


def _supports(figure: Figure, canvas: Canvas, left: float) -> None:
    """A support whose depth is not given is listed beside the drawing instead."""
    for row in figure.series["supports"]:
        if (depth := row["depth"]) is None:
            continue
        if row["is_strut"]:
            canvas.line([(0.7 * left, depth), (0, depth)], GREY, 3)
            continue
        dip, length = math.radians(row["inclination"]), row["length"] or canvas.metres(30)
        free, end = (
            (run * math.cos(dip), depth + run * math.sin(dip)) for run in (row["free_length"] or length, length)
        )
        canvas.line([(0, depth), free], INK, 0.8, dashed=not row["length"])
        canvas.line([free, end], GREY, 3.5)


def _typed_forces(figure: Figure, canvas: Canvas, corner: Point) -> None:
    forces = [("A", row["name"], row["force"]) for row in figure.series["supports"]]
    for row in figure.series["actions"]:
        forces += [("B_h", row["name"], row["support"]), ("V", row["name"], row["vertical"])]
    given = [force for force in forces if force[2] is not None][: int(canvas.height / 10) - 2]
    x = canvas.at(corner)[0] + 10
    for line, (symbol, name, force) in enumerate(given):
        canvas.paper.text((x, 20 + 10 * line), figure.named(symbol, force, "kN/m"), colour=BLUE)
        canvas.paper.text((x + 76, 20 + 10 * line), name[:12], colour=GREY)


def _pressures(figure: Figure, canvas: Canvas, diagrams: Mapping[str, Series], start: float) -> None:
    """The loads are laid against each other, so that the outline is their sum."""
    depths, reaction = diagrams["earth"]["depths"], diagrams["reaction"]["pressures"]
    sums = [[0.0] * len(depths)]
    for name in ("earth", "water", "variable"):
        sums.append([a + b for a, b in zip(sums[-1], diagrams[name]["pressures"], strict=True)])
    front, back = max(*reaction, 0.0), max(sums[-1])
    scale = canvas.metres(PRESSURE_WIDTH) / max(front + back, 1e-9)
    axis = start + scale * front
    lines = [[(axis + scale * value, depth) for value, depth in zip(each, depths, strict=True)] for each in sums]
    for inner, outer, colour in zip(lines, lines[1:], (RED, WATER, AMBER), strict=False):
        canvas.polygon([*inner, *reversed(outer)], colour, None, opacity=0.28)
    resisting = [(axis - scale * value, depth) for value, depth in zip(reaction, depths, strict=True)]
    canvas.polygon([*lines[0], *reversed(resisting)], GREEN, None, opacity=0.28)
    canvas.polygon([*lines[-1], *reversed(resisting)], None, INK, 0.5)
    canvas.line([lines[0][0], lines[0][-1]])
    canvas.text((axis, 0), Marked("e_h, w [kN/m²]"), "middle", dy=-16, bold=True)
    pit = max(i for i, depth in enumerate(depths) if depth <= figure.values["retained_height"] + 1e-9) - 1
    for i in (0, pit, len(depths) - 1):
        canvas.text(lines[-1][i], figure.quantity(round(sums[-1][i], 1)), dx=3)
    canvas.text(resisting[-1], figure.quantity(round(reaction[-1], 1)), dy=7, colour=GREEN)


def _moments(figure: Figure, canvas: Canvas, moments: Series, start: float) -> None:
    """Drawn on the side that is in tension."""
    depths, low, high = moments["depths"], min(moments["least"]), max(moments["greatest"])
    scale = canvas.metres(MOMENT_WIDTH) / max(high - low, 1e-9)
    axis = start - scale * low
    canvas.text((start + canvas.metres(MOMENT_WIDTH / 2), 0), Marked("M_k [kNm/m]"), "middle", dy=-16, bold=True)
    for name, peak, side in (("greatest", high, max), ("least", low, min)):
        line = [(axis + scale * side(value, 0), depth) for value, depth in zip(moments[name], depths, strict=True)]
        canvas.polygon([(axis, 0), *line, (axis, depths[-1])], BLUE, BLUE, 0.5, opacity=0.15)
        if abs(peak) > 0.02 * (high - low):
            place = line[list(moments[name]).index(peak)]
            label = figure.quantity(round(abs(peak), 1), digits=4)
            canvas.text(place, label, "start" if peak > 0 else "end", dx=math.copysign(2, peak), colour=BLUE)
    canvas.line([(axis, 0), (axis, depths[-1])])
