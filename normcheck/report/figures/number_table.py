"""A table of numbers as a sheet, for what a solver or a series lists row by row."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from normcheck.report.figures import Figure
from normcheck.report.figures.sheet import FAINT, GREY, WIDTH, Marked, Sheet, clipped

ROW_HEIGHT = 10.5


class Column(NamedTuple):
    key: str
    heading: str
    unit: str
    decimals: int


Row = Mapping[str, float | None]


def table(
    figure: Figure, columns: Sequence[Column], rows: Sequence[tuple[str, Row]], totals: Row | None = None
) -> Sheet:
    """Each row has its name. `totals` fills a last line."""
    sheet = Sheet(WIDTH, (len(rows) + 2.5 + 1.5 * bool(totals)) * ROW_HEIGHT)
    names = min(max(len(name) for name, _ in rows) * 4.6 + 8, 120)
    step = (WIDTH - names - 2) / len(columns)

    def place(line: float, column: int) -> tuple[float, float]:
        return names + step * (column + 1), (line + 0.6) * ROW_HEIGHT

    def number(value: float | None, decimals: int) -> str:
        text = "" if value is None else f"{round(value, decimals) + 0.0:.{decimals}f}".replace("-", "−")
        return text.replace(".", ",") if figure.lang == "de" else text

    for i, (key, heading, unit, decimals) in enumerate(columns):
        sheet.text(place(0, i), Marked(heading), "end", bold=True)
        sheet.text(place(1, i), unit, "end", colour=GREY)
        for line, (_, row) in enumerate(rows):
            sheet.text(place(line + 2.3, i), number(row[key], decimals), "end")
        if totals and key in totals:
            sheet.text(place(len(rows) + 2.7, i), "Σ " + number(totals[key], 1), "end", bold=True)
    for line, (name, _) in enumerate(rows):
        sheet.text((2, place(line + 2.3, 0)[1]), clipped(name, names - 4), colour=GREY)
    for rule in (2.2, len(rows) + 2.45):
        sheet.line([(0, rule * ROW_HEIGHT), (WIDTH, rule * ROW_HEIGHT)], FAINT)
    return sheet
