"""A body under uplift, with the forces that lift and hold it."""

from normcheck.report.figures import Figure
from normcheck.report.figures.sheet import BLUE, CONCRETE, RED, WHITE, Sheet
from normcheck.report.figures.sketching import HEIGHT, LEFT, MIDDLE, RIGHT, force, ground, list_forces

HALF, BASE = 75, 84


def draw(figure: Figure) -> Sheet:
    sheet = ground(figure, [(LEFT, 16), (RIGHT, 16)])
    sheet.water((LEFT, 34), (RIGHT, 34), figure.say("pile_figures.water"))
    for x in (-60, -25, 60) if figure.values["anchored"] else ():
        sheet.rectangle((MIDDLE + x - 2, BASE), (MIDDLE + x + 2, HEIGHT - 22), CONCRETE)
    sheet.rectangle((MIDDLE - HALF, 10), (MIDDLE + HALF, BASE), CONCRETE)
    sheet.rectangle((MIDDLE - HALF + 7, 10), (MIDDLE + HALF - 7, BASE - 9), WHITE)
    sheet.arrow((MIDDLE, BASE - 10), 0, 30, force(figure, "weight", "G_stb,k"), BLUE)
    sheet.arrow((MIDDLE, BASE + 1), 0, -28, force(figure, "water", "G_dst,k"), RED)
    others = (("variable", "Q_dst"), ("earth_pressure", "E_ah,k,min"), ("attached", "G_E,k"))
    list_forces(
        sheet, (MIDDLE + HALF + 8, 54), [force(figure, key, symbol) for key, symbol in others if figure.values[key]]
    )
    return sheet
