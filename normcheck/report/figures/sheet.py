"""Shapes on paper, in points from the top left corner, and their SVG."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, TypedDict, Unpack

from normcheck.report.render.flow import printable
from normcheck.report.render.house_style import PLAIN, HouseStyle

Point = tuple[float, float]

WIDTH = 476.0  # the text block of the PDF
TEXT_SIZE = 9.0  # and nothing on paper is smaller
INK, GREY, FAINT, WHITE = "#1c2430", "#59626e", "#d9dde2", "#ffffff"
BLUE, RED, GREEN, AMBER, VIOLET = "#1f5a96", "#b3261e", "#23713f", "#a86400", "#6b4a9b"
WATER, CONCRETE = "#2a7fc1", "#cfd3d8"
CURVE_COLOURS = (BLUE, RED, GREEN, AMBER, VIOLET, GREY)
SOIL_COLOURS = ("#f4e9cd", "#e3d9c6", "#dfe6d3", "#efdcc6", "#dcdfe6", "#ebe3b9")

_SUBSCRIPT = re.compile(r"(?<=[^\s_])_([^\W_]+(?:,[^\W_]+)*)")


class Marked(str):
    """A text of the product or the rules, in which `σ_z,d` has a subscript. A plain str is set as typed."""


def runs_of(text: str) -> list[tuple[str, bool]]:
    """The pieces of a text, each with whether it is a subscript."""
    pieces = _SUBSCRIPT.split(text) if isinstance(text, Marked) else [text]
    return [(printable(piece), bool(i % 2)) for i, piece in enumerate(pieces) if piece]


def text_width(text: str, size: float = TEXT_SIZE) -> float:
    """An estimate, on the wide side."""
    return sum(len(piece) * size * (0.38 if lowered else 0.5) for piece, lowered in runs_of(text))


def clipped(text: str, width: float, size: float = TEXT_SIZE) -> str:
    letters = int(width / size / 0.5)
    return text if text_width(text, size) <= width else type(text)(text[: max(letters - 1, 1)] + "…")


def spread(wanted: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """Places for labels in their order, `gap` apart and as near as may be to where they are wanted."""
    places: list[float] = []
    for place in wanted:
        places.append(max(place, places[-1] + gap if places else low))
    for i in reversed(range(len(places))):
        places[i] = min(places[i], places[i + 1] - gap if i + 1 < len(places) else high)
    return places


def _hatching(points: Sequence[Point], gap: float) -> Iterator[list[Point]]:
    """The pieces of the lines x + y = constant that lie inside a polygon."""
    sums = [x + y for x, y in points]
    edges = list(zip(points, [*points[1:], points[0]], strict=True))
    for step in range(math.ceil(min(sums) / gap), math.ceil(max(sums) / gap)):
        level, cuts = step * gap, []
        for (x0, y0), (x1, y1) in edges:
            if (x0 + y0 <= level) != (x1 + y1 <= level):
                share = (level - x0 - y0) / (x1 + y1 - x0 - y0)
                cuts.append((x0 + share * (x1 - x0), y0 + share * (y1 - y0)))
        cuts.sort()
        yield from (cuts[i : i + 2] for i in range(0, len(cuts) - 1, 2))


class Shape(NamedTuple):
    path: str
    fill: str | None = None
    stroke: str | None = None
    width: float = 0.7
    opacity: float = 1
    dashed: bool = False


class Lettering(NamedTuple):
    x: float
    y: float
    runs: list[tuple[str, bool]]
    anchor: str
    turned: float
    colour: str
    size: float
    bold: bool


class Target(NamedTuple):
    """An area that can be clicked, with the attributes of its `<a>`."""

    path: str
    title: str
    attributes: Mapping[str, str]


class Finish(TypedDict, total=False):
    opacity: float
    dashed: bool
    hatch: str | None


def _path(lines: Iterable[Sequence[Point]], *, close: bool = False) -> str:
    return "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in line) + "Z" * close for line in lines if line)


class Sheet:
    """Subclasses give `at` another meaning; sizes of strokes, texts and offsets are always points."""

    def __init__(self, width: float = WIDTH, height: float = 200) -> None:
        self.width, self.height = width, height
        self.caption = ""  # follows the clause's title
        self._shapes: list[Shape] = []
        self._texts: list[Lettering] = []
        self._targets: list[Target] = []

    def at(self, point: Point) -> Point:
        return point

    @property
    def paper(self) -> "Sheet":
        """The same sheet, addressed in points."""
        plain = Sheet(self.width, self.height)
        plain._shapes, plain._texts, plain._targets = self._shapes, self._texts, self._targets
        return plain

    def line(self, points: Iterable[Point], colour: str = INK, width: float = 0.7, *, dashed: bool = False) -> None:
        self._shapes.append(Shape(_path([[self.at(point) for point in points]]), None, colour, width, dashed=dashed))

    def polygon(
        self,
        points: Iterable[Point],
        fill: str | None = None,
        stroke: str | None = INK,
        width: float = 0.7,
        *,
        opacity: float = 1,
        dashed: bool = False,
        hatch: str | None = None,
    ) -> None:
        """`hatch` is the colour of a hatching; `opacity` is that of the fill."""
        placed = [self.at(point) for point in points]
        self._shapes.append(Shape(_path([placed], close=True), fill, stroke, width, opacity, dashed))
        if hatch and placed:
            self._shapes.append(Shape(_path(_hatching(placed, 6)), None, hatch, 0.35))

    def region(self, rings: Iterable[Iterable[Point]], fill: str) -> None:
        """One area with several outlines. A ring that runs the other way round is a hole."""
        self._shapes.append(Shape(_path([list(map(self.at, ring)) for ring in rings], close=True), fill, GREY, 0.3))

    def rectangle(
        self,
        corner: Point,
        opposite: Point,
        fill: str | None = None,
        stroke: str | None = INK,
        width: float = 0.7,
        **finish: Unpack[Finish],
    ) -> None:
        self.polygon(
            [corner, (opposite[0], corner[1]), opposite, (corner[0], opposite[1])], fill, stroke, width, **finish
        )

    def ellipse(
        self,
        centre: Point,
        radii: Point,
        fill: str | None = None,
        stroke: str | None = INK,
        width: float = 0.7,
        **finish: Unpack[Finish],
    ) -> None:
        turns = (math.tau * i / 72 for i in range(72))
        points = [(centre[0] + radii[0] * math.cos(turn), centre[1] + radii[1] * math.sin(turn)) for turn in turns]
        self.polygon(points, fill, stroke, width, **finish)

    def dot(self, point: Point, colour: str = INK, radius: float = 2, *, hollow: bool = False) -> None:
        x, y = self.at(point)
        arc = f"a{radius} {radius} 0 1 0"
        path = f"M{x - radius:.2f} {y:.2f}{arc} {2 * radius} 0{arc} {-2 * radius} 0Z"
        self._shapes.append(Shape(path, WHITE if hollow else colour, colour))

    def target(self, points: Iterable[Point], title: str, attributes: Mapping[str, str]) -> None:
        self._targets.append(Target(_path([list(map(self.at, points))], close=True), printable(title), attributes))

    def text(
        self,
        point: Point,
        text: str,
        anchor: str = "start",
        *,
        dx: float = 0,
        dy: float = 0,
        colour: str = INK,
        size: float = TEXT_SIZE,
        bold: bool = False,
        turned: float = 0,
    ) -> None:
        """Centred in height on the point, above all shapes. `turned` is in degrees, anticlockwise."""
        x, y = self.at(point)
        if runs := runs_of(text):
            place = round(x + dx, 2), round(y + dy, 2)
            self._texts.append(Lettering(*place, runs, anchor, round(turned, 2), colour, max(size, TEXT_SIZE), bold))

    def arrow(self, tip: Point, dx: float, dy: float, label: str = "", colour: str = INK, width: float = 1.1) -> None:
        """Ends at `tip`, having come `dx` points to the right and `dy` down. The label stands at its tail."""
        (x, y), length, paper = self.at(tip), math.hypot(dx, dy), self.paper
        if not length:
            return
        ux, uy, head = dx / length, dy / length, min(3 + 2.5 * width, length)
        neck, side = (x - head * ux, y - head * uy), 0.33 * head
        paper.line([(x - dx, y - dy), neck], colour, width)
        corners = [(neck[0] + sign * side * uy, neck[1] - sign * side * ux) for sign in (1, -1)]
        paper.polygon([(x, y), *corners], colour, None)
        if label:
            anchor = "middle" if abs(ux) < 0.7 else "end" if ux > 0 else "start"
            paper.text((x - dx - 3 * ux, y - dy - 7 * uy), label, anchor, colour=colour)

    def dimension(self, start: Point, end: Point, label: str, offset: float = 0, colour: str = GREY) -> None:
        """A dimension line, `offset` points below (or right of) the two points."""
        (x0, y0), (x1, y1) = sorted((self.at(start), self.at(end)), key=lambda p: (round(p[0], 3), -p[1]))
        length, paper = math.hypot(x1 - x0, y1 - y0), self.paper
        if not length:
            return
        nx, ny = (y0 - y1) / length, (x1 - x0) / length
        reach = offset + math.copysign(3, offset)
        ends = [(x + offset * nx, y + offset * ny) for x, y in ((x0, y0), (x1, y1))]
        paper.line(ends, colour, 0.4)
        for (x, y), (ex, ey) in zip(((x0, y0), (x1, y1)), ends, strict=True):
            paper.line([(x, y), (x + reach * nx, y + reach * ny)], colour, 0.3)
            paper.line([(ex - 2, ey + 2), (ex + 2, ey - 2)], colour, 0.8)
        middle = ((x0 + x1) / 2 + (offset - 5.5) * nx, (y0 + y1) / 2 + (offset - 5.5) * ny)
        paper.text(middle, label, "middle", turned=math.degrees(math.atan2(y0 - y1, x1 - x0)))

    def water(self, start: Point, end: Point, label: str = "", share: float = 0.1) -> None:
        """A water level, with its triangle at `share` of the way."""
        self.line([start, end], WATER, 0.8, dashed=True)
        x, y = self.at((start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])))
        self.paper.polygon([(x, y), (x - 3.5, y - 6), (x + 3.5, y - 6)], WHITE, WATER)
        self.paper.text((x + 6, y - 5.5), label, colour=WATER)

    def legend(self, entries: Sequence[tuple[str, str, str]]) -> None:
        """Adds lines below the drawing. An entry is (label, colour, line | dashed | area | dots | rings)."""
        paper, x, y = self.paper, 4.0, self.height + 7
        for label, colour, style in entries:
            shown = clipped(label, self.width - 40)
            needed = text_width(shown) + 30
            if x > 4 and x + needed > self.width:
                x, y = 4.0, y + 12
            if style == "area":
                paper.rectangle((x, y - 3.5), (x + 15, y + 3.5), colour, colour, 0.5, opacity=0.25)
            elif style in ("dots", "rings"):
                paper.dot((x + 9, y), colour, hollow=style == "rings")
            else:
                paper.line([(x, y), (x + 15, y)], colour, 1.2, dashed=style == "dashed")
            paper.text((x + 19, y), shown)
            x += needed
        self.height = y + 8 if entries else self.height

    def svg(self, style: HouseStyle = PLAIN) -> str:
        size = {"width": round(self.width, 1), "height": round(self.height, 1)}
        content = {"shapes": [it for it in self._shapes if it.path], "texts": self._texts, "targets": self._targets}
        return style.render("figures/sheet.svg.j2", size | content)
