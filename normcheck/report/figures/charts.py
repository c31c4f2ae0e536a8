"""Line and bar charts, from Python or from the `chart` of a figure clause."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from normcheck.formula.numbers import format_number
from normcheck.formula.units import unit
from normcheck.report.figures.figure import Figure, Values
from normcheck.report.figures.sheet import (
    BLUE,
    CURVE_COLOURS,
    FAINT,
    GREY,
    INK,
    SOIL_COLOURS,
    WIDTH,
    Marked,
    Point,
    Sheet,
    clipped,
    text_width,
)

MAX_BARS = 40


class Axis:
    """Round ticks that span `values`, which are in base units. `unit` is the one shown."""

    def __init__(
        self, label: str, written: str, values: Iterable[float], *, zero: bool = True, logarithmic: bool = False
    ) -> None:
        self.label, self.unit, self.logarithmic = label, written, logarithmic
        self.factor = float(unit(written).factor)
        shown = [value / self.factor for value in values if math.isfinite(value) and (value > 0 or not logarithmic)]
        if logarithmic:
            first = math.floor(math.log10(min(shown, default=1)) + 1e-9)
            last = max(math.ceil(math.log10(max(shown, default=1)) - 1e-9), first + 1)
            self.ticks = [10.0**power for power in range(max(first, last - 9), last + 1)]
            return
        shown += [0.0] if zero or not shown else []
        low, high = min(shown), max(shown)
        if high - low <= 1e-9 * max(abs(high), 1):
            high = low + max(abs(low), 1)
        decade = 10.0 ** math.floor(math.log10((high - low) / 7))
        step = next(size * decade for size in (1, 2, 5, 10) if size * decade * 7.001 >= high - low)
        self.ticks = [i * step for i in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]

    @property
    def ends(self) -> Point:
        return self.ticks[0] * self.factor, self.ticks[-1] * self.factor

    def share(self, value: float) -> float:
        """How far along the axis a value lies. One beyond it lies at its end."""
        low, high = self.ends
        value = min(max(value, low), high)
        return math.log(value / low) / math.log(high / low) if self.logarithmic else (value - low) / (high - low)

    def title(self, figure: Figure) -> Marked:
        shown = figure.unit(self.unit)
        return Marked(f"{self.label} [{shown}]" if shown else self.label)


class Chart(Sheet):
    """A sheet addressed in the values of its axes. With `downwards`, y grows down and x is written on top."""

    def __init__(
        self, figure: Figure, x: Axis, y: Axis, *, downwards: bool = False, width: float = WIDTH, height: float = 215
    ) -> None:
        super().__init__(width, height)
        self.x, self.y, self.downwards = x, y, downwards
        numbers = [format_number(tick, figure.lang) for tick in y.ticks]
        left = 22 + max(map(text_width, numbers))
        self.frame = (left, 28, width - 16, height - 8) if downwards else (left, 8, width - 16, height - 28)
        paper, (_, top, right, bottom) = self.paper, self.frame
        edge, outwards = (top, -1) if downwards else (bottom, 1)
        for tick in x.ticks:
            across = self.at((tick * x.factor, 0))[0]
            paper.line([(across, top), (across, bottom)], FAINT, 0.4)
            paper.text((across, edge + 8 * outwards), format_number(tick, figure.lang), "middle", colour=GREY)
        for tick, number in zip(y.ticks, numbers, strict=True):
            down = self.at((0, tick * y.factor))[1]
            paper.line([(left, down), (right, down)], FAINT, 0.4)
            paper.text((left - 4, down), number, "end", colour=GREY)
        paper.rectangle((left, top), (right, bottom), None, GREY, 0.5)
        if y.ticks[0] < 0 < y.ticks[-1]:
            self.line([(end, 0) for end in x.ends], GREY, 0.5)
        paper.text(((left + right) / 2, edge + 21 * outwards), x.title(figure), "middle")
        paper.text((7, (top + bottom) / 2), y.title(figure), "middle", turned=90)

    def at(self, point: Point) -> Point:
        left, top, right, bottom = self.frame
        down = self.y.share(point[1]) if self.downwards else 1 - self.y.share(point[1])
        return left + self.x.share(point[0]) * (right - left), top + down * (bottom - top)

    def curve(self, points: Sequence[Point], colour: str = BLUE, style: str = "line", along: str = "x") -> None:
        """`style` is line, dashed, dots or area. An area reaches to the axis `along`."""
        if style == "dots":
            for point in points:
                self.dot(point, colour)
            return
        if style == "area" and points:
            feet = [(x, 0.0) if along == "x" else (0.0, y) for x, y in (points[-1], points[0])]
            self.polygon([*points, *feet], colour, None, opacity=0.15)
        self.line(points, colour, 1.3, dashed=style == "dashed")

    def mark(self, label: str, *, x: float | None = None, y: float | None = None, colour: str = INK) -> None:
        """A labelled line across the chart, or with both coordinates a labelled point."""
        leftwards = x is not None and self.x.share(x) > 0.6
        anchor, dx = ("end", -4) if leftwards else ("start", 4)
        if x is not None and y is not None:
            self.dot((x, y), colour, 2.4)
            self.text((x, y), label, anchor, dx=dx, dy=self._clear_of_top(y), colour=colour)
        elif y is not None:
            self.line([(end, y) for end in self.x.ends], colour, 0.7, dashed=True)
            self.text((self.x.ends[1], y), label, "end", dx=-4, dy=self._clear_of_top(y), colour=colour)
        elif x is not None:
            self.line([(x, end) for end in self.y.ends], colour, 0.7, dashed=True)
            self.paper.text((self.at((x, 0))[0] + dx, self.frame[1] + 8), label, anchor, colour=colour)

    def _clear_of_top(self, y: float) -> float:
        return -6 if self.at((0, y))[1] > self.frame[1] + 12 else 7


class Bar(NamedTuple):
    label: str
    value: float | None  # None leaves room for `text` alone
    text: str = ""  # in place of the number
    colour: str = BLUE
    group: str = ""  # a heading above the first bar that has it


def bar_chart(figure: Figure, bars: Sequence[Bar], axis: Axis, limits: Sequence[tuple[str, float]] = ()) -> Sheet:
    """Horizontal bars. One that exceeds the axis ends with it."""
    left = min(max(text_width(bar.label) for bar in bars) + 18, 210)
    right, top = WIDTH - 60, 14.0
    sheet, down, group = Sheet(), top, ""
    rows = []
    for bar in bars:
        if bar.group != group:
            group, down = bar.group, down + 15
            sheet.text((0, down - 6), clipped(group, WIDTH - 30), bold=True)
        rows.append(down + 6.5)
        down += 13

    def across(value: float) -> float:
        return left + axis.share(value) * (right - left)

    for tick in axis.ticks:
        x = across(tick * axis.factor)
        sheet.line([(x, top), (x, down + 2)], FAINT, 0.4)
        sheet.text((x, down + 9), format_number(tick, figure.lang), "middle", colour=GREY)
    for bar, y in zip(bars, rows, strict=True):
        value = bar.value or 0.0
        sheet.text((left - 5, y), clipped(bar.label, left - 8), "end")
        sheet.rectangle((across(0), y - 4), (across(value), y + 4), bar.colour, None)
        number = "" if bar.value is None else format_number(value / axis.factor, figure.lang, 3)
        sheet.text((across(max(value, 0)) + 4, y), bar.text or number)
    for label, value in limits:
        sheet.line([(across(value), top - 2), (across(value), down + 2)], INK, 0.8, dashed=True)
        sheet.text((across(value), top - 8), label, "middle")
    sheet.text(((left + right) / 2, down + 22), axis.title(figure), "middle")
    sheet.height = down + 30
    return sheet


def _is_number(value: object) -> bool:
    return isinstance(value, int | float) and math.isfinite(value)


def _axis(spec: Values, values: Iterable[float], figure: Figure) -> Axis:
    options = {"zero": spec.get("from_zero", True), "logarithmic": spec.get("logarithmic", False)}
    return Axis(figure.pick(spec["label"]), spec.get("unit", "1"), values, **options)


def _marks(chart: Values, figure: Figure) -> list[tuple[Marked, dict[str, float]]]:
    marks = []
    for mark in chart.get("marks", []):
        place = {side: figure.values[mark[side]] for side in "xy" if side in mark}
        if place and all(map(_is_number, place.values())):
            numbers = "; ".join(figure.quantity(value, chart[side].get("unit", "1")) for side, value in place.items())
            marks.append((Marked(f"{figure.pick(mark['label'])}: {numbers}"), place))
    return marks


def _bars(chart: Values, figure: Figure) -> Sheet | None:
    key, rows = chart["bars"]["x"], figure.series[chart["bars"]["series"]]
    bars = [Bar(figure.pick(row.get("label", i + 1)), row[key]) for i, row in enumerate(rows) if _is_number(row[key])]
    if not bars:
        return None
    largest = sorted(range(len(bars)), key=lambda i: -abs(bars[i].value or 0))[:MAX_BARS]
    limits = [(label, place["x"]) for label, place in _marks(chart, figure) if "x" in place]
    axis = _axis(chart["x"], [*(bar.value or 0 for bar in bars), *(value for _, value in limits)], figure)
    sheet = bar_chart(figure, [bars[i] for i in sorted(largest)], axis, limits)
    if len(bars) > MAX_BARS:
        sheet.caption = figure.say("figures.largest_bars", shown=MAX_BARS, count=len(bars))
    return sheet


def _bands(drawing: Chart, spec: Mapping[str, str], figure: Figure) -> None:
    left, right = drawing.x.ends
    for i, row in enumerate(figure.series[spec["series"]]):
        ends = row[spec["top"]], row[spec["bottom"]]
        if all(map(_is_number, ends)):
            colour = SOIL_COLOURS[row.get("item", i) % len(SOIL_COLOURS)]
            drawing.rectangle((left, ends[0]), (right, ends[1]), colour, None, opacity=0.55)
            upper, lower = sorted(drawing.at((right, end))[1] for end in ends)
            if lower - upper > 13:
                name = clipped(row.get("name", ""), 150)
                drawing.paper.text((drawing.frame[2] - 4, upper + 7), name, "end", colour=GREY)


def from_clause(chart: Values, figure: Figure) -> Sheet | None:
    if "bars" in chart:
        return _bars(chart, figure)
    curves = []
    for curve in chart["curves"]:
        pairs = [(row[curve["x"]], row[curve["y"]]) for row in figure.series[curve["series"]]]
        if points := [pair for pair in pairs if all(map(_is_number, pair))]:
            curves.append((curve, points))
    if not curves:
        return None
    marks = _marks(chart, figure)
    x, y = (
        _axis(
            chart[side],
            [*(point[i] for _, points in curves for point in points), *(at[side] for _, at in marks if side in at)],
            figure,
        )
        for i, side in enumerate("xy")
    )
    drawing = Chart(figure, x, y, downwards=chart.get("downwards", False), height=160 if figure.compact else 215)
    if "bands" in chart:
        _bands(drawing, chart["bands"], figure)
    entries = []
    for i, (curve, points) in enumerate(curves):
        colour, style = CURVE_COLOURS[i % len(CURVE_COLOURS)], curve.get("style", "line")
        drawing.curve(points, colour, style, curve.get("along", "x"))
        if "label" in curve:
            entries.append((Marked(figure.pick(curve["label"])), colour, style))
    for label, place in marks:
        drawing.mark(label, x=place.get("x"), y=place.get("y"))
    drawing.legend(entries)
    return drawing
