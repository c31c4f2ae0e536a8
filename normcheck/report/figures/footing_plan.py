"""The base from above, with its kerns, the resultants of all combinations, and the effective area of one."""

import math

from normcheck.report.figures import Figure, Values
from normcheck.report.figures.canvas import Canvas
from normcheck.report.figures.sheet import AMBER, BLUE, FAINT, GREEN, GREY, INK, RED, WHITE, Point

MAX_RESULTANTS = 300
Entry = tuple[str, str, str]


def _lens(radius: float, centre: Point) -> list[Point]:
    """What the circle shares with its mirror image about `centre`."""
    distance, towards = math.hypot(*centre), math.atan2(centre[1], centre[0])
    half = math.acos(distance / radius)
    turns = (towards + half * (i / 18 - 1) for i in range(37))
    arc = [(radius * math.cos(turn), radius * math.sin(turn)) for turn in turns]
    return [*arc, *((2 * centre[0] - x, 2 * centre[1] - y) for x, y in arc)]


def _effective_area(canvas: Canvas, values: Values, half: Point, resultant: Point) -> bool:
    (x, y), (b, length) = resultant, half
    if values["round"]:
        if values.get("inner_diameter") or math.hypot(x, y) >= b:
            return False
        canvas.polygon(_lens(b, resultant), BLUE, BLUE, 0.5, opacity=0.13)
        return True
    if abs(x) >= b or abs(y) >= length:
        return False
    reach = (b - abs(x), length - abs(y))
    canvas.rectangle((x - reach[0], y - reach[1]), (x + reach[0], y + reach[1]), BLUE, BLUE, 0.5, opacity=0.13)
    return True


def _kerns(canvas: Canvas, figure: Figure, half: Point) -> list[Entry]:
    entries, values = [], figure.values
    for key, colour in (("inner", GREEN), ("outer", AMBER)):
        b, length = values.get(f"{key}_kern_b"), values.get(f"{key}_kern_l")
        if b is None or length is None:
            continue
        if figure.per_run:
            for x in (-b, b):
                canvas.line([(x, -half[1]), (x, half[1])], colour, 0.9, dashed=True)
        elif key == "inner" and not values["round"]:
            canvas.polygon([(b, 0), (0, length), (-b, 0), (0, -length)], None, colour, 0.9, dashed=True)
        else:
            canvas.ellipse((0, 0), (b, length), None, colour, 0.9, dashed=True)
        entries.append((figure.say(f"figures.{key}_kern"), colour, "dashed"))
    return entries


def _outline(canvas: Canvas, figure: Figure, half: Point) -> None:
    (b, length), values = half, figure.values
    if values["round"]:
        canvas.ellipse((0, 0), half, "#f3f4f6", INK, 1)
        if hole := (values.get("inner_diameter") or 0) / 2:
            canvas.ellipse((0, 0), (hole, hole), WHITE, INK, 1)
    else:
        canvas.rectangle((-b, -length), half, "#f3f4f6", INK, 1)
        canvas.dimension((-b, -length), (-b, length), figure.named("l", 2 * length, "m", 4), -10)
    canvas.dimension((-b, -length), (b, -length), figure.named("D" if values["round"] else "b", 2 * b, "m", 4), 18)
    beyond = canvas.metres(7)
    canvas.line([(-b, 0), (b + beyond, 0)], FAINT, 0.6)
    canvas.line([(0, -length), (0, length + beyond)], FAINT, 0.6)
    canvas.text((b + beyond, 0), "+b", dx=2, colour=GREY)
    canvas.text((0, length + beyond), "+l", "middle", dy=-5, colour=GREY)


def draw(figure: Figure) -> Canvas | None:
    values = figure.values
    if values["width"] is None or values["length"] is None:
        return None
    half = (values["width"] / 2, values["length"] / 2)
    pairs = [(row["e_b"], row["e_l"]) for row in (values, *figure.series.get("resultants", []))]
    # One far outside the base would shrink the base to nothing.
    near = [
        (x, y) for x, y in pairs if x is not None and y is not None and abs(x) <= 3 * half[0] and abs(y) <= 3 * half[1]
    ]
    x, y = ((min(-half[i], *(p[i] for p in near), 0), max(half[i], *(p[i] for p in near), 0)) for i in (0, 1))
    canvas = Canvas(x, y, upwards=True, max_height=235, margins=(40, 20, 40, 26))
    _outline(canvas, figure, half)
    entries: list[Entry] = []
    if pairs[0] in near and _effective_area(canvas, values, half, pairs[0]):
        area = "" if values.get("area") is None else f" {figure.named('A′', values['area'], 'm2', 4)}"
        entries.append((figure.say("figures.effective_area") + area, BLUE, "area"))
    entries += _kerns(canvas, figure, half)
    others = {tuple(map(round, canvas.at(pair))): pair for pair in near if pair != pairs[0]}
    for pair in sorted(others.values(), key=lambda pair: -math.hypot(pair[0] / half[0], pair[1] / half[1]))[
        :MAX_RESULTANTS
    ]:
        canvas.dot(pair, INK, 1.7, hollow=True)
    if pairs[0] in near:
        canvas.dot(pairs[0], RED, 2.3)
        entries.append((figure.say("figures.resultant"), RED, "dots"))
    canvas.legend(entries + [(figure.say("figures.other_resultants"), INK, "rings")] * bool(others))
    canvas.scale_bar(figure.lang)
    return canvas
