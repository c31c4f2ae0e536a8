"""All footings from above and to scale, each with its id, type, utilisation and settlement."""

import math
from collections.abc import Callable, Mapping, Sequence

from normcheck.base.structs import struct
from normcheck.base.texts import say
from normcheck.engine.subject import Record
from normcheck.formula.numbers import format_number
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.charts import Axis
from normcheck.report.figures.sheet import AMBER, FAINT, GREEN, GREY, INK, RED, WHITE, WIDTH, Point, clipped, text_width
from normcheck.results.findings import ElementFindings

_COLOURS = {"pass": GREEN, "open": AMBER, "fail": RED}
_LINE, _GAP = 10.0, 2.5  # in points
_MARGINS = (34.0, 30.0, 54.0, 44.0)
_HEIGHTS = (430, 640)  # the second takes a page to itself
MIN_ON_A_SHEET = 6  # fewer are not divided further, however close they stand
Frame = tuple[float, float, float, float]  # left, top, right, bottom
Targets = Callable[[ElementFindings], Mapping[str, str]]


@struct
class _Footing:
    element: ElementFindings
    centre: Point
    outline: list[Point]
    hole: float
    label: list[str]


def _label(element: ElementFindings) -> list[str]:
    check, settlement = element.governing, element.result("settlement")
    name = clipped(element.id, 60) + (f" ({clipped(element.type, 40)})" if element.type else "")
    ratio = f"η = {check.ratio}" if check and check.ratio else ""
    return list(filter(None, (name, ratio, f"s = {settlement.text}" if settlement and settlement.text else "")))


def _footing(element: ElementFindings) -> _Footing | None:
    """None for an element without a position or without a size."""
    values = element.assessment.element.record.values
    position = values.get("position")
    if not isinstance(position, Record) or not (values.get("diameter") or values.get("width")):
        return None
    x, y, turn = position.values["x"], position.values["y"], math.radians(position.values.get("rotation", 0))
    if diameter := values.get("diameter"):
        corners = [
            (diameter / 2 * math.cos(math.tau * i / 36), diameter / 2 * math.sin(math.tau * i / 36)) for i in range(36)
        ]
    else:
        # A strip without a length is drawn as a short piece.
        b, length = values["width"] / 2, values.get("length", 6 * values["width"]) / 2
        corners = [(-b, -length), (b, -length), (b, length), (-b, length)]
    cos, sin = math.cos(turn), math.sin(turn)
    outline = [(x + u * cos - v * sin, y + u * sin + v * cos) for u, v in corners]
    return _Footing(element, (x, y), outline, values.get("inner_diameter", 0) / 2, _label(element))


def _frame(points: Sequence[Point]) -> Frame:
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def _overlap(one: Frame, other: Frame) -> float:
    across, down = (min(one[i + 2], other[i + 2]) - max(one[i], other[i]) for i in (0, 1))
    return max(across, 0) * max(down, 0)


def _free_place(label: list[str], beside: Frame, taken: Sequence[Frame], sheet: Frame) -> tuple[float, Frame]:
    """The side on which the label covers least, and how much it covers there."""
    width, height = max(map(text_width, label)), _LINE * len(label)
    left, top, right, bottom = beside
    x, y = (left + right - width) / 2, (top + bottom - height) / 2
    corners = [(right + _GAP, y), (x, bottom + _GAP), (left - _GAP - width, y), (x, top - _GAP - height)]
    reach = (left - width - _GAP, top - height - _GAP, right + width + _GAP, bottom + height + _GAP)
    near = [other for other in taken if _overlap(reach, other)]
    frames = [(x, y, x + width, y + height) for x, y in corners]
    costs = [round(sum(_overlap(it, other) for other in near) + width * height - _overlap(it, sheet)) for it in frames]
    return min(costs), frames[costs.index(min(costs))]


def _axes(canvas: Canvas, extent: Frame, lang: str) -> None:
    bottom = canvas.height - 12
    for x in Axis("", "m", extent[::2], zero=False).ticks:
        if 20 < (across := canvas.at((x, 0))[0]) < canvas.width - 30:
            canvas.paper.line([(across, 4), (across, bottom)], FAINT, 0.4)
            canvas.paper.text((across, bottom + 7), format_number(x, lang, 9), "middle", colour=GREY)
    for y in Axis("", "m", extent[1::2], zero=False).ticks:
        if 16 < (down := canvas.at((0, y))[1]) < bottom:
            canvas.paper.line([(0, down), (canvas.width, down)], FAINT, 0.4)
            canvas.paper.text((0, down - 5), format_number(y, lang, 9), colour=GREY)
    canvas.paper.text((canvas.width - 1, bottom + 7), "x [m]", "end", colour=GREY)
    canvas.paper.text((0, 5), "y [m]", colour=GREY)


def _draw(footings: Sequence[_Footing], lang: str, targets: Targets, size: Point) -> tuple[Canvas, bool]:
    """The sheet, and whether its labels are clear of each other."""
    extent = _frame([point for footing in footings for point in footing.outline])
    canvas = Canvas(extent[::2], extent[1::2], upwards=True, width=size[0], max_height=size[1], margins=_MARGINS)
    _axes(canvas, extent, lang)
    taken, clear = [_frame([canvas.at(point) for point in footing.outline]) for footing in footings], True
    for i, footing in enumerate(footings):
        element, colour = footing.element, _COLOURS[footing.element.verdict]
        canvas.polygon(footing.outline, colour, colour, 0.9, opacity=0.22, hatch=RED if colour == RED else None)
        if footing.hole:
            canvas.ellipse(footing.centre, (footing.hole, footing.hole), WHITE, colour, 0.9)
        covered, frame = _free_place(footing.label, taken[i], taken, (20, 0, canvas.width, canvas.height - 12))
        clear = clear and not covered
        taken.append(frame)
        canvas.paper.rectangle(frame[:2], frame[2:], WHITE, None, opacity=0.7)
        for row, text in enumerate(footing.label):
            place = ((frame[0] + frame[2]) / 2, frame[1] + _LINE * (row + 0.5))
            canvas.paper.text(place, text, "middle", bold=not row, colour=INK if colour == GREEN else colour)
        title, attributes = f"{element.name}: {say(f'result.{element.verdict}', lang)}", targets(element)
        canvas.target(footing.outline, title, attributes)
        canvas.paper.target([frame[:2], (frame[2], frame[1]), frame[2:], (frame[0], frame[3])], title, attributes)
    verdicts = {footing.element.verdict for footing in footings}
    canvas.legend([(say(f"result.{key}", lang), colour, "area") for key, colour in _COLOURS.items() if key in verdicts])
    canvas.scale_bar(lang, same_line=True)
    return canvas, clear


def _divided(footings: list[_Footing], lang: str, targets: Targets) -> list[Canvas]:
    """Halved across its longer side until every label has room."""
    for height in _HEIGHTS:
        canvas, clear = _draw(footings, lang, targets, (WIDTH, height))
        if clear:
            return [canvas]
    left, low, right, high = _frame([footing.centre for footing in footings])
    side, middle = (0, (left + right) / 2) if right - left >= high - low else (1, (low + high) / 2)
    halves = [[each for each in footings if (each.centre[side] > middle) == upper] for upper in (False, True)]
    if len(footings) <= MIN_ON_A_SHEET or not all(halves):
        return [canvas]
    return [sheet for half in halves for sheet in _divided(half, lang, targets)]


def _placed(elements: Sequence[ElementFindings]) -> list[_Footing]:
    footings = [footing for element in elements if (footing := _footing(element))]
    return footings if len(footings) > 1 else []


def plan_sheets(elements: Sequence[ElementFindings], lang: str, targets: Targets) -> list[Canvas]:
    """For paper. Empty unless two elements have a position. `targets` gives the attributes of an element's link."""
    footings = _placed(elements)
    sheets = _divided(footings, lang, targets) if footings else []
    for number, sheet in enumerate(sheets, 1):
        part = say("figures.plan_part", lang, number=number, count=len(sheets)) + "; " if len(sheets) > 1 else ""
        sheet.caption = part + say("figures.plan_key", lang)
    return sheets


def plan_for_screen(elements: Sequence[ElementFindings], lang: str, targets: Targets) -> Canvas | None:
    """One sheet, as large as its labels need."""
    canvas, footings = None, _placed(elements)
    for growth in (1, 1.5, 2.2, 3.2, 4.5) if footings else ():
        canvas, clear = _draw(footings, lang, targets, (growth * WIDTH, growth * _HEIGHTS[0]))
        if clear:
            break
    return canvas
