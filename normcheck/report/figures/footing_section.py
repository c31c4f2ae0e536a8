"""A footing in its ground. With `wedge_angle` among the values, also the failure figure under its effective width."""

import math

from normcheck.mechanics.wedge import outline
from normcheck.report.figures import Figure, Values
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.sheet import (
    BLUE,
    CONCRETE,
    GREY,
    INK,
    RED,
    SOIL_COLOURS,
    WHITE,
    Marked,
    Point,
    clipped,
    spread,
)

_LEGEND_WIDTH = 150
_MAX_LOADS_NAMED = 3
_LOADS = (("V", "kN"), ("H", "kN"), ("M", "kNm"))
_PROPERTIES = (("gamma", "γ", "kN/m3"), ("phi", "φ′", "°"), ("c", "c′", "kN/m2"), ("c_u", "c_u", "kN/m2"))


class _Section:
    """x counts from the footing's middle. The resultant and the figure are drawn towards the right."""

    def __init__(self, figure: Figure, values: Values) -> None:
        self.figure, self.values = figure, values
        self.along_length = bool(values.get("along_length"))
        self.width, self.depth = values["length" if self.along_length else "width"], values["depth"]
        self.edge, self.slope = self.width / 2, math.tan(math.radians(values.get("slope") or 0))
        self.beside = self.depth - (values["embedment"] if values.get("embedment") is not None else self.depth)
        self.slip: list[Point] = []
        if all(values.get(key) is not None for key in ("effective_width", "wedge_angle", "phi")):
            line = outline(values["effective_width"], values["wedge_angle"], values["phi"])
            self.slip = self._in_the_ground([(self.edge + x, self.depth + z) for x, z in line])
        self.layers = [layer for layer in figure.series.get("layers", []) if layer["bottom"] is not None]
        reach = self.depth + (0.6 if figure.compact else 1.2) * min(self.width, 8)
        self.bottom = max(1.15 * max(z for _, z in self.slip), self.depth + 0.3) if self.slip else self._bottom(reach)
        right = 1.03 * max([2 * self.edge, *(x for x, _ in self.slip)])
        water = values.get("highest_water_table", values.get("water_table"))
        top = min(0, water or 0, self.depth - (values.get("thickness") or 0))
        margins, height = (30, 34 if self.slip else 42, _LEGEND_WIDTH, 8), 160 if figure.compact else 235
        self.canvas = Canvas((-1.2 * self.edge, right), (top, self.bottom), max_height=height, margins=margins)
        self.canvas.left -= self.canvas.metres(28)

    def _bottom(self, reach: float) -> float:
        """Deep enough to show the next layer or the water, where that leaves the footing large enough."""
        marks = [layer["bottom"] for layer in self.layers[:-1]] + [self.values.get("water_table") or 0]
        return float(max([reach, *(1.2 * mark for mark in marks if mark < 2.5 * reach)]))

    def _in_the_ground(self, line: list[Point]) -> list[Point]:
        """The line up to where it leaves a slope."""
        cover = [z - self.surface(x) for x, z in line]
        out = next((i for i in range(2, len(line)) if cover[i] < 0 <= cover[i - 1]), None)
        if out is None:
            return line
        (x0, z0), (x1, z1), share = line[out - 1], line[out], cover[out - 1] / (cover[out - 1] - cover[out])
        return [*line[:out], (x0 + share * (x1 - x0), z0 + share * (z1 - z0))]

    def surface(self, x: float) -> float:
        return float(self.beside + (x - self.edge) * self.slope) if x > self.edge else 0.0

    def ground(self) -> None:
        canvas = self.canvas
        shown = [layer for layer in self.layers if layer["top"] < self.bottom]
        for layer in shown:
            colour, lower = SOIL_COLOURS[layer["item"] % len(SOIL_COLOURS)], min(layer["bottom"], self.bottom)
            canvas.rectangle((canvas.left, layer["top"]), (canvas.right, lower), colour, None)
            if layer["bottom"] < self.bottom:
                canvas.line([(canvas.left, lower), (canvas.right, lower)], GREY, 0.4)
        end = (canvas.right, min(self.surface(canvas.right), self.bottom))
        if self.slope and self.surface(canvas.right) > self.bottom:
            end = (self.edge + (self.bottom - self.beside) / self.slope, self.bottom)
        surface = [(self.edge, 0), (self.edge, self.beside), end]
        outside = canvas.right + canvas.metres(1)
        canvas.polygon(
            [*surface, (outside, end[1]), (outside, -canvas.metres(1)), (self.edge, -canvas.metres(1))], WHITE, None
        )
        canvas.line([(canvas.left, 0), *surface], INK, 0.9)
        self._name_layers(shown)
        levels = {self.values.get(key) for key in ("water_table", "highest_water_table")}
        for i, water in enumerate(sorted(level for level in levels if level is not None and level < self.bottom)):
            label = self.figure.say("figures.water", depth=self.figure.quantity(water, "m"))
            canvas.water((canvas.left, water), (canvas.right, water), label, 0.75 - 0.7 * i)

    def _name_layers(self, shown: list[Values]) -> None:
        canvas, figure = self.canvas, self.figure
        roomy = len(shown) * 32 <= canvas.height - 10
        shown = shown[: int(canvas.height // 11)]
        middles = [canvas.at((canvas.right, (each["top"] + min(each["bottom"], self.bottom)) / 2)) for each in shown]
        places = spread(
            [y for _, y in middles], 32 if roomy else 11, 16 if roomy else 5, canvas.height - 5 - 11 * roomy
        )
        for layer, (x, y), place in zip(shown, middles, places, strict=True):
            until = figure.say("figures.down_to", depth=figure.quantity(layer["bottom"], "m", 4))
            known = [
                figure.named(symbol, layer[key], unit)
                for key, symbol, unit in _PROPERTIES
                if layer.get(key) is not None
            ]
            lines: list[str] = [f"{clipped(layer['name'], _LEGEND_WIDTH - 55)} {until}"]
            lines += [Marked("; ".join(known[i : i + 2])) for i in range(0, len(known) * roomy, 2)]
            first = place - 5 * (len(lines) - 1)
            canvas.paper.line([(x - 5, y), (x + 2, y), (x + 7, first)], GREY, 0.3)
            for i, text in enumerate(lines):
                canvas.paper.text((x + 9, first + 10 * i), text, colour=GREY if i else INK)

    def footing(self) -> None:
        canvas, values, figure = self.canvas, self.values, self.figure
        top = self.depth - values["thickness"] if values.get("thickness") else min(0, self.depth - canvas.metres(6))
        rise = 0 if self.along_length else math.tan(math.radians(values.get("tilt") or 0))
        hole = (values.get("inner_diameter") or 0) / 2
        if top > 0 and not hole:
            stem = min(0.12 * self.width, 0.3)
            canvas.rectangle((-stem, -canvas.metres(5)), (stem, top), WHITE, GREY, 0.5, dashed=True)
        for left, right in [(-self.edge, -hole), (hole, self.edge)] if hole else [(-self.edge, self.edge)]:
            base = [(x, max(self.depth - x * rise, top)) for x in (right, left)]
            canvas.polygon([(left, top), (right, top), *base], CONCRETE, INK, 0.9, hatch=GREY)
        symbol = "D" if values.get("round") else "l" if self.along_length else "b"
        width = figure.named(symbol, self.width, "m", 4)
        if self.slip:
            canvas.dimension((-self.edge, min(top, 0)), (self.edge, min(top, 0)), "", -10)
            canvas.text((self.edge, min(top, 0)), width, dx=6, dy=-10)
        else:
            canvas.dimension((-self.edge, self.depth), (self.edge, self.depth), width, 17)
        if values.get("thickness"):
            canvas.dimension((self.edge, top), (self.edge, self.depth), "", 7)
            thickness = figure.named("h_F", values["thickness"], "m", 4)
            canvas.text((self.edge, (top + self.depth) / 2), thickness, dx=11)
        if self.depth:
            label = figure.named("t_S", self.depth, "m", 4)
            if self.depth * canvas.points_per_metre > 48:
                canvas.dimension((-self.edge, 0), (-self.edge, self.depth), label, -9)
            else:
                canvas.dimension((-self.edge, 0), (-self.edge, self.depth), "", -7)
                canvas.text((canvas.left, 0), label, dy=-7)

    def failure(self) -> None:
        canvas, values, figure = self.canvas, self.values, self.figure
        corner, start = (self.edge, self.depth), self.slip[0]
        canvas.polygon([*self.slip, corner], RED, None, opacity=0.09)
        canvas.line(self.slip, RED, 1.2)
        canvas.line([self.slip[1], corner, self.slip[-2]], RED, 0.5, dashed=True)
        canvas.line([start, corner], BLUE, 2)
        deepest = max(self.slip, key=lambda point: point[1])
        canvas.dimension((deepest[0], self.depth), deepest, "", 0)
        canvas.text(deepest, figure.named("d_s", deepest[1] - self.depth, "m"), "middle", dy=8, colour=RED)
        width = figure.named("b′", values["effective_width"], "m", 4)
        canvas.legend([(width, BLUE, "line"), (figure.say("figures.slip_line"), RED, "line")])
        normal, along = values.get("V") or 0, values.get("H") or 0
        if length := math.hypot(normal, along):
            tip = ((start[0] + self.edge) / 2, self.depth)
            x, y = canvas.at(tip)
            reach = min((y - 13) / max(normal / length, 0.3), 90)
            canvas.arrow(tip, reach * along / length, reach * normal / length, "", BLUE, 1.4)
            forces = [figure.named(key, values[key], unit, 4) for key, unit in _LOADS if values.get(key)]
            place = (max(x - reach * along / length - 25, 2), min(y - reach * normal / length - 8, 6))
            canvas.paper.text(place, Marked("; ".join(forces)), colour=BLUE)

    def loads(self) -> None:
        """An arrow for each component that occurs, with its largest actions."""
        canvas, figure, actions = self.canvas, self.figure, self.figure.series.get("actions", [])
        level = self.depth - (self.values.get("thickness") or 0) if self.values.get("loads_on_top") else self.depth
        x, y = canvas.at((0, level))
        lines = []
        for key, unit in _LOADS:
            if acting := sorted((each for each in actions if each.get(key)), key=lambda each: -abs(each[key])):
                named = (
                    f"{clipped(each['name'], 50)} {figure.quantity(each[key], unit, 4)}"
                    for each in acting[:_MAX_LOADS_NAMED]
                )
                lines.append(f"{key}: {'; '.join(named)}" + "; …" * (len(acting) > _MAX_LOADS_NAMED))
                if key == "V":
                    canvas.paper.arrow((x, y), 0, y - 8, "", BLUE, 1.4)
                elif key == "H":
                    canvas.paper.arrow((x - 2, y - 4), 26, 0, "", BLUE)
                else:
                    turns = [math.radians(160 - 10 * i) for i in range(13)]
                    arc = [(x + 13 * math.cos(turn), y - 6 - 13 * math.sin(turn)) for turn in turns]
                    canvas.paper.line(arc, BLUE, 1.1)
                    canvas.paper.arrow((arc[-1][0] + 3.5, arc[-1][1] + 5), 3.5, 5, "", BLUE)
        for i, line in enumerate(lines):
            canvas.paper.text((x + 20, 8 + 10.5 * i), line, colour=BLUE)


def draw(figure: Figure) -> Canvas | None:
    values = figure.values
    if values["depth"] is None or values["length" if values.get("along_length") else "width"] is None:
        return None
    section = _Section(figure, values)
    if "wedge_angle" in values and not section.slip:
        return None
    section.ground()
    section.footing()
    if section.slip:
        section.failure()
    else:
        section.loads()
    if not (values.get("round") or figure.per_run):
        section.canvas.caption = figure.say("figures.along_length" if section.along_length else "figures.along_width")
    section.canvas.scale_bar(figure.lang, same_line=bool(section.slip))
    return section.canvas
