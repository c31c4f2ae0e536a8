"""The body of soil in front of a wall, between its weight and the seepage force."""

from normcheck.report.figures import Figure
from normcheck.report.figures.sheet import BLUE, CONCRETE, GREY, RED, WATER, Sheet
from normcheck.report.figures.sketching import LEFT, MIDDLE, RIGHT, force, ground

WALL, PIT, TOE = MIDDLE - 30, 52, 104


def draw(figure: Figure) -> Sheet:
    sheet = ground(figure, [(LEFT, 10), (WALL, 10), (WALL, PIT), (RIGHT, PIT)])
    sheet.water((LEFT, 26), (WALL, 26), figure.say("pile_figures.water"))
    sheet.rectangle((WALL, PIT), (WALL + 26, TOE), None, GREY, 0.6, dashed=True)
    sheet.rectangle((WALL - 4, 6), (WALL, TOE), CONCRETE)
    sheet.line([(WALL - 34, 34), (WALL - 30, 96), (WALL - 16, 116), (WALL + 13, 122)], WATER, 0.7, dashed=True)
    sheet.arrow((WALL + 13, TOE - 18), 0, -36, colour=RED)
    sheet.arrow((WALL + 13, PIT + 24), 0, 22, colour=BLUE)
    sheet.text((WALL + 32, PIT + 15), force(figure, "weight", "G′_k"), colour=BLUE)
    sheet.text((WALL + 32, TOE - 4), force(figure, "seepage", "S_k"), colour=RED)
    return sheet
