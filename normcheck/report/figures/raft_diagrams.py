"""Pressure, settlement, moment and shear: along a beam, and as contours on a slab."""

from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

import numpy as np

from normcheck.formula.numbers import format_number
from normcheck.mechanics import Floats
from normcheck.report.figures import Figure
from normcheck.report.figures.charts import Axis
from normcheck.report.figures.contours import outlines, shade
from normcheck.report.figures.raft_answers import Answer, by_method, force_units, governing
from normcheck.report.figures.sheet import CURVE_COLOURS, FAINT, GREY, INK, WIDTH, Marked, Point, Sheet

_STRIP_LEFT, _STRIP_HEIGHT = 44, 84
_PANEL_WIDTH, _PANEL_HEIGHT = WIDTH / 2 - 14, 140
Panel = tuple[str, str, Floats]  # title, unit and values


def _on(answer: Answer, field: str, x: Sequence[float], y: Sequence[float]) -> Floats:
    """A field on another grid. One that the method does not give is zero."""
    if field not in answer["fields"]:
        return np.zeros((len(x), len(y)))
    values = np.array(answer["fields"][field]).reshape(len(answer["x"]), -1)
    along_x = np.array([np.interp(x, answer["x"], column) for column in values.T])
    return np.array([np.interp(y, answer["y"], row) for row in along_x.T])


def _strip(figure: Figure, sheet: Sheet, length: float, values: Axis) -> Callable[[Point], Point]:
    """Adds an empty chart below what is drawn, and returns the place of a point in it."""
    top = sheet.height + 5
    sheet.height = top + _STRIP_HEIGHT + 15
    low, high = values.ends

    def at(point: Point) -> Point:
        return _STRIP_LEFT + point[0] / length * (WIDTH - _STRIP_LEFT - 8), top + values.share(point[1]) * _STRIP_HEIGHT

    for x in (tick for tick in Axis("", "m", [length]).ticks if tick <= length):
        sheet.line([at((x, low)), at((x, high))], FAINT, 0.4)
        sheet.text(at((x, high)), format_number(x, figure.lang), "middle", dy=7, colour=GREY)
    for tick in values.ticks:
        sheet.line([at((x, tick * values.factor)) for x in (0, length)], FAINT if tick else GREY, 0.4)
        sheet.text(at((0, tick * values.factor)), format_number(tick, figure.lang), "end", dx=-4, colour=GREY)
    sheet.rectangle(at((0, low)), at((length, high)), None, GREY, 0.5)
    sheet.text((6, top + _STRIP_HEIGHT / 2), values.title(figure), "middle", turned=90)
    return at


def _curves(figure: Figure, methods: dict[str, list[Answer]], whole_width: bool, y: float) -> Sheet:
    """Four charts, one below the other, with values growing downwards as they act."""
    answers = [answer for each in methods.values() for answer in each]
    x = sorted({place for answer in answers for place in answer["x"]})
    scale, (moment, shear) = answers[0]["width"] if whole_width else 1, force_units(whole_width)
    rows = [("pressure", "pressure", "kN/m2", 1), ("settlement", "settlement", "mm", 1)]
    rows += [("moment_x", "moment", moment, scale), ("shear_x", "shear", shear, scale)]
    colours = dict(zip(methods, CURVE_COLOURS, strict=False))
    sheet = Sheet(height=0)
    for field, label, unit, factor in rows:
        curves = {
            name: factor * _on(governing(each), field, x, [y])[:, 0]
            for name, each in methods.items()
            if field != "settlement" or field in each[0]["fields"]
        }
        if not curves:
            continue
        bounds = []
        if label in ("moment", "shear"):
            every = factor * np.array([_on(answer, field, x, [y])[:, 0] for answer in answers])
            bounds = [every.max(axis=0), every.min(axis=0)]
        values = Axis(figure.say(f"raft.{label}"), unit, np.concatenate([*curves.values(), *bounds]).tolist())
        at = _strip(figure, sheet, answers[0]["length"], values)
        if bounds:
            edge = [*zip(x, bounds[0], strict=True), *zip(x[::-1], bounds[1][::-1], strict=True)]
            sheet.polygon(map(at, edge), GREY, None, opacity=0.22)
        for name, curve in curves.items():
            sheet.line(map(at, zip(x, curve, strict=True)), colours[name], 1.0)
    sheet.text(((_STRIP_LEFT + WIDTH) / 2, sheet.height + 2), f"{figure.say('raft.place')} [m]", "middle")
    sheet.height += 10
    entries = [(name, colour, "line") for name, colour in colours.items()]
    sheet.legend([*entries, (figure.say("raft.envelope"), GREY, "area")])
    return sheet


def _plan(figure: Figure, sheet: Sheet, corner: Point, answer: Answer, panel: Panel, scale: float) -> None:
    title, unit, values = panel
    length, width = answer["length"], answer["width"]
    left, top = corner[0], corner[1] + 24

    def at(point: Point) -> Point:
        return left + scale * point[0], top + scale * (width - point[1])

    low, high = float(values.min()), float(values.max())
    axis = Axis(title, unit, [low, high], zero=False)
    levels = [tick * axis.factor for tick in axis.ticks]
    start, reach = max(levels[0], 0), max(levels[-1] - max(levels[0], 0), -levels[0])
    shades = [shade(((below + above) / 2 - start) / reach) for below, above in pairwise(levels)]
    sheet.rectangle(at((0, 0)), at((length, width)), shades[0], None)
    for level, colour in zip(levels[1:], shades[1:], strict=False):
        lines = [[at(point) for point in line] for line in outlines(answer["x"], answer["y"], values, level)]
        sheet.region(lines, colour)
    sheet.rectangle(at((0, 0)), at((length, width)), None, INK, 0.8)
    walls_x, walls_y = answer.get("walls", ([], []))
    for ends in [*([(x, 0), (x, width)] for x in walls_x), *([(0, y), (length, y)] for y in walls_y)]:
        sheet.line(map(at, ends), INK, 1.4)
    for x, y, a, b in answer["load_areas"]:
        if max(a, b) * scale < 3:
            sheet.dot(at((x, y)), INK, 1.1)
        elif (a, b) != (length, width):
            sheet.rectangle(at((x - a / 2, y - b / 2)), at((x + a / 2, y + b / 2)), None, INK, 0.4, dashed=True)
    sheet.text((left, top - 17), axis.title(figure), bold=True)
    extremes = [format_number(value / axis.factor, figure.lang, 3) for value in (low, high)]
    sheet.text((left, top - 7), figure.say("raft.range", low=extremes[0], high=extremes[1]), colour=GREY)
    key, step = top + scale * width + 5, (_PANEL_WIDTH - 24) / len(shades)
    for i, colour in enumerate(shades):
        sheet.rectangle((left + 10 + i * step, key), (left + 10 + (i + 1) * step, key + 5), colour, GREY, 0.3)
    for i, tick in enumerate(axis.ticks):
        sheet.text((left + 10 + i * step, key + 11), format_number(tick, figure.lang), "middle", size=7, colour=GREY)


def _plans(figure: Figure, answer: Answer, panels: Sequence[Panel], caption: str) -> Sheet:
    scale = min(_PANEL_WIDTH / answer["length"], _PANEL_HEIGHT / answer["width"])
    row = scale * answer["width"] + 50
    sheet = Sheet(height=row * ((len(panels) + 1) // 2))
    for i, panel in enumerate(panels):
        _plan(figure, sheet, (4 + i % 2 * WIDTH / 2, i // 2 * row), answer, panel, scale)
    sides = {side: figure.quantity(answer[side], "m", 4) for side in ("length", "width")}
    sheet.caption = f"{caption} {figure.say('raft.plan', **sides)}"
    return sheet


def _panels(figure: Figure, answer: Answer) -> Iterator[Panel]:
    fields = {name: np.array(values) for name, values in answer["fields"].items()}
    if "shear_x" in fields:
        fields["greater_shear"] = np.maximum(np.abs(fields["shear_x"]), np.abs(fields["shear_y"]))
    units = {"pressure": "kN/m2", "settlement": "mm"} | dict.fromkeys(("moment_x", "moment_y", "moment_xy"), "kNm/m")
    for name, unit in (units | {"greater_shear": "kN/m"}).items():
        if name in fields:
            yield Marked(figure.say(f"raft.{name}")), unit, fields[name]


def _envelopes(figure: Figure, grid: Answer, answers: Sequence[Answer]) -> Iterator[Panel]:
    def every(field: str) -> Floats:
        return np.array([_on(answer, field, grid["x"], grid["y"]) for answer in answers])

    for field in ("moment_x", "moment_y"):
        name, values = figure.say(f"raft.{field}"), every(field)
        yield figure.say("raft.greatest", name=name), "kNm/m", values.max(axis=0)
        yield figure.say("raft.least", name=name), "kNm/m", values.min(axis=0)
    for field in ("shear_x", "shear_y"):
        yield f"|{figure.say(f'raft.{field}')}|", "kN/m", np.abs(every(field)).max(axis=0)


def _slab(figure: Figure, methods: dict[str, list[Answer]]) -> Iterator[Sheet]:
    answers = [answer for each in methods.values() for answer in each]
    rows = figure.series["chosen"]
    chosen = governing([row["answer"] for row in rows])
    combination = figure.pick(next(row["label"] for row in rows if row["answer"] is chosen))
    yield _plans(
        figure,
        chosen,
        list(_panels(figure, chosen))[: 4 if figure.compact else None],
        figure.say("raft.contours", combination=f" ({combination})" * bool(combination)),
    )
    if len(answers) > 1 and not figure.compact:
        yield _plans(figure, chosen, list(_envelopes(figure, chosen, answers)), figure.say("raft.envelope") + ".")
    y = chosen["y"][np.abs(_on(chosen, "moment_x", chosen["x"], chosen["y"])).max(axis=0).argmax()]
    section = _curves(figure, methods, False, y)
    section.caption = f"{figure.say('raft.section', y=figure.quantity(y, 'm'))} {figure.say('raft.curves')}"
    yield section


def draw(figure: Figure) -> list[Sheet]:
    methods = by_method(figure, "methods")
    if not methods or not figure.series["chosen"] or not all(row["answer"] for row in figure.series["chosen"]):
        return []
    if not figure.series["chosen"][0]["answer"]["is_beam"]:
        return list(_slab(figure, methods))
    whole_width = figure.values["whole_width"]
    sheets = [_curves(figure, methods, whole_width, 0)]
    sheets[0].caption = " ".join(
        figure.say(f"raft.{key}") for key in (["curves"] if whole_width else ["across", "curves"])
    )
    if stiffeners := by_method(figure, "stiffeners"):
        sheets.append(_curves(figure, stiffeners, True, 0))
        sheets[1].caption = figure.say("raft.along")
    return sheets
