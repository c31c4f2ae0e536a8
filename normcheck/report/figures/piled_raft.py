"""A piled raft with its load and its total resistance."""

from normcheck.report.figures import Figure
from normcheck.report.figures.sheet import BLUE, CONCRETE, RED, Sheet
from normcheck.report.figures.sketching import HEIGHT, LEFT, MIDDLE, RIGHT, force, ground


def draw(figure: Figure) -> Sheet:
    sheet = ground(figure, [(LEFT, 44), (RIGHT, 44)])
    for x in (-75, -25, 25, 75):
        sheet.rectangle((MIDDLE + x - 4, 50), (MIDDLE + x + 4, HEIGHT - 28), CONCRETE)
    sheet.rectangle((MIDDLE - 90, 38), (MIDDLE + 90, 50), CONCRETE)
    sheet.arrow((MIDDLE, 37), 0, 28, colour=RED)
    sheet.text((MIDDLE + 8, 18), force(figure, "load", "F_c,k"), colour=RED)
    sheet.arrow((MIDDLE, 80), 0, -40, colour=BLUE)
    sheet.text((MIDDLE + 8, HEIGHT - 14), force(figure, "resistance", "R_c,tot,k"), colour=BLUE)
    return sheet
