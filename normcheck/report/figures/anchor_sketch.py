"""An anchor behind a wall, with its force."""

from normcheck.report.figures import Figure
from normcheck.report.figures.sheet import BLUE, CONCRETE, INK, RED, Sheet
from normcheck.report.figures.sketching import HEIGHT, LEFT, MIDDLE, RIGHT, force, ground

WALL = MIDDLE - 60


def draw(figure: Figure) -> Sheet:
    sheet = ground(figure, [(LEFT, 104), (WALL, 104), (WALL, 12), (RIGHT, 12)])
    sheet.rectangle((WALL - 5, 10), (WALL, HEIGHT - 8), CONCRETE)
    head, body, end = (WALL - 7, 40), (WALL + 143, 77.5), (WALL + 223, 97.5)
    if figure.values["plate"]:
        sheet.rectangle((end[0], end[1] - 16), (end[0] + 4, end[1] + 16), CONCRETE)
    else:
        sheet.line([body, end], CONCRETE, 8)
    sheet.line([head, end], INK, 1.1)
    sheet.arrow((head[0] - 36, head[1] - 9), -32, -8, colour=RED)
    sheet.text((WALL - 12, 52), force(figure, "load", "P_k"), "end", colour=RED)
    sheet.text((end[0] - 6, end[1] + 18), force(figure, "resistance", "R_a,k"), "end", colour=BLUE)
    sheet.text((end[0] - 6, end[1] + 18), force(figure, "passive", "E_p,k"), "end", colour=BLUE)
    return sheet
