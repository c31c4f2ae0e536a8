"""A pile known only by its load tests, with its service loads."""

from normcheck.report.figures import Figure
from normcheck.report.figures.sheet import CONCRETE, RED, Marked, Sheet
from normcheck.report.figures.sketching import HEIGHT, LEFT, MIDDLE, RIGHT, force, ground, list_forces


def draw(figure: Figure) -> Sheet:
    sheet = ground(figure, [(LEFT, 46), (RIGHT, 46)])
    sheet.rectangle((MIDDLE - 6, 40), (MIDDLE + 6, HEIGHT - 12), CONCRETE)
    if figure.values["compression"]:
        sheet.arrow((MIDDLE - 3, 39), 0, 28, colour=RED)
        sheet.text((MIDDLE - 10, 20), force(figure, "compression", "F_c,k"), "end", colour=RED)
    if figure.values["tension"]:
        sheet.arrow((MIDDLE + 3, 11), 0, -28, colour=RED)
        sheet.text((MIDDLE + 10, 20), force(figure, "tension", "F_t,k"), colour=RED)
    tests = Marked(figure.named("n", figure.values["tests"]) if figure.values["tests"] else "")
    list_forces(sheet, (MIDDLE + 20, 68), [tests, force(figure, "mean", "R_m,mitt"), force(figure, "least", "R_m,min")])
    return sheet
