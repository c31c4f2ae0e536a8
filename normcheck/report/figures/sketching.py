"""What the sketches of elements without dimensions share. They show forces, and are not to scale."""

from normcheck.report.figures import Figure
from normcheck.report.figures.sheet import GREY, INK, SOIL_COLOURS, WIDTH, Marked, Point, Sheet

HEIGHT, MIDDLE = 132.0, WIDTH / 2
LEFT, RIGHT = MIDDLE - 190, MIDDLE + 190


def ground(figure: Figure, surface: list[Point]) -> Sheet:
    sheet = Sheet(height=HEIGHT)
    sheet.polygon([*surface, (surface[-1][0], HEIGHT - 2), (surface[0][0], HEIGHT - 2)], SOIL_COLOURS[0], None)
    sheet.line(surface, INK, 0.9)
    sheet.caption = figure.say("pile_figures.not_to_scale")
    return sheet


def force(figure: Figure, key: str, symbol: str) -> Marked:
    """Empty where the value is not known."""
    value = figure.values[key]
    return Marked("" if value is None else figure.named(symbol, value, "kN", 4))


def list_forces(sheet: Sheet, corner: Point, labels: list[Marked]) -> None:
    for i, label in enumerate(filter(None, labels)):
        sheet.text(corner, label, dy=12 * i, colour=GREY)
