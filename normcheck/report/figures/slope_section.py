"""The ground, water and loads of a slope in section, with or without a slip circle on them."""

import math
from contextlib import suppress
from itertools import pairwise
from typing import TypedDict

import numpy as np

from normcheck.mechanics import Floats, NoSolution
from normcheck.mechanics.slopes.lines import beside, height
from normcheck.mechanics.slopes.reading import LINE_WIDTH, read_members
from normcheck.report.figures import Figure
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.sheet import BLUE, GREY, SOIL_COLOURS, WATER, Point, clipped, spread

NAME_WIDTH = 80


class Section(TypedDict):
    surface: list[list[float]]
    levels: list[float]
    boundaries: dict[str, list[list[float]]]
    water: list[list[float]]
    wall: list[list[float]]
    loads: list[list[float]]


def as_typed(figure: Figure) -> Canvas:
    """The slope from its inputs alone, for where no circle can be had."""
    section, members = _typed_section(figure), _typed_members(figure)
    shown = [*section["surface"], *section["water"], *(tip for _, tip in members)]
    xs, ys = [point[0] for point in shown], [point[1] for point in shown]
    reach = 5 * float(np.ptp(ys))  # an endless load would shrink the slope to a dot
    xs += [min(max(x, min(xs) - reach), max(xs) + reach) for load in section["loads"] for x in load[:2]]
    canvas = ground(figure, section, xs, ys, max(float(np.ptp(ys)) / 2, float(np.ptp(xs)) / 12, 0.5))
    loads(figure, canvas, section, "k")
    for member in members:
        canvas.line(member, GREY, 1.1)
    canvas.caption = figure.say("walls.no_circle")
    canvas.scale_bar(figure.lang)
    return canvas


def _rightwards(line: list[list[float]]) -> list[list[float]]:
    return sorted(line[::-1] if line and line[0][0] > line[-1][0] else line, key=lambda point: point[0])


def _typed_section(figure: Figure) -> Section:
    values, series = figure.values, figure.series
    surface, water = _rightwards(values["surface"]), _rightwards(values["water_line"] or [])
    top = max(y for _, y in surface)
    levels = [top, *(top - row["bottom"] for row in series["layers"])]
    if not water and (depth := values["water"]) is not None and top - depth > levels[-1]:
        places = np.unique([*np.linspace(surface[0][0], surface[-1][0], 60), *(x for x, _ in surface)])
        heights = height(np.array(surface), places)
        water = [[x, top - depth if depth < 0 else min(y, top - depth)] for x, y in zip(places, heights, strict=True)]
    strips = [[*sorted((row["start"], row["end"])), row["pressure"], 0] for row in series["strips"]]
    lines = [[row["at"], row["at"] + LINE_WIDTH, row["force"] / LINE_WIDTH, 0] for row in series["lines"]]
    boundaries = {str(int(row["layer"]) - 1): _rightwards(row["line"]) for row in series["boundaries"]}
    return Section(surface=surface, levels=levels, boundaries=boundaries, water=water, wall=[], loads=strips + lines)


def _typed_members(figure: Figure) -> list[list[Point]]:
    """Head and tip of each row that has a length and meets the surface in one place."""
    surface, found = np.array(_rightwards(figure.values["surface"])), []
    for row in (row for row in figure.series["members"] if row["length"]):
        table = {
            key: [row.get(key, 0)] for key in ("height", "inclination", "length", "free_length", "bond", "strength")
        }
        with suppress(NoSolution):
            (member,) = read_members(table, surface)
            dip = math.radians(row["inclination"])
            run, fall = member.direction * row["length"] * math.cos(dip), row["length"] * math.sin(dip)
            found.append([(member.x, row["height"]), (member.x + run, row["height"] - fall)])
    return found


def ground(figure: Figure, section: Section, xs: list[float], ys: list[float], margin: float) -> Canvas:
    """A canvas that holds these places, with the layers, the water and the surface on it."""
    floor = min(max(min(ys) - margin, section["levels"][-1]), min(ys))
    canvas = Canvas(
        (min(xs) - margin, max(xs) + margin),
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
    canvas.line(surface, width=1)
    return canvas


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


def loads(figure: Figure, canvas: Canvas, section: Section, index: str) -> None:
    """`index` says whether they are design or characteristic values."""
    stacked: list[Point] = []
    for start, end, pressure, push in section["loads"]:
        if end - start < 0.01:
            if canvas.left < start < canvas.right:
                tip = start, float(height(np.array(section["surface"]), np.array(start)))
                canvas.arrow(tip, 0, 20, figure.named(f"V_{index}", pressure * (end - start), "kN/m"), BLUE)
                canvas.arrow(tip, -16 * bool(push), 0, "", BLUE)
            continue
        start, end = max(start, canvas.left), min(end, canvas.right)
        if start < end:
            lift = canvas.metres(10.5) * min(sum(a < end and start < b for a, b in stacked), 2)
            stacked.append((start, end))
            ground = [(x, y + lift) for x, y in _within(section["surface"], start + 1e-6, end - 1e-6)]
            above = [(x, y + canvas.metres(10.5)) for x, y in reversed(ground)]
            canvas.polygon([*ground, *above], BLUE, BLUE, 0.4, opacity=0.15)
            label = figure.named(f"p_{index}", pressure, "kN/m2")
            middle, fits = (start + end) / 2, end - start > canvas.metres(72)
            level = float(np.interp(middle, *np.array(ground).T))
            canvas.text((middle, level), label, "middle", dy=-5.5 if fits else -17, colour=BLUE)
