"""The ordinates of the earth pressure layer by layer, and those that loads and the ground's shape add."""

from collections.abc import Sequence

from normcheck.mechanics.earth.diagram import Diagram
from normcheck.report.figures import Figure
from normcheck.report.figures.number_table import Column, Row, table
from normcheck.report.figures.sheet import Sheet

ROWS_ON_A_SHEET = 50
DEPTHS = (Column("top", "t_o", "m", 2), Column("bottom", "t_u", "m", 2))
SOIL = (*DEPTHS, Column("phi", "φ", "°", 1), Column("c", "c", "kN/m²", 1), Column("delta", "δ", "°", 1))
ENDS = (Column("at_top", "e_o", "kN/m²", 1), Column("at_bottom", "e_u", "kN/m²", 1))
STRESS = Column("stress", "σ′_u", "kN/m²", 1)
COLUMNS = {
    "active": (
        *SOIL,
        Column("K", "K_agh", "", 3),
        Column("K_c", "K_ach", "", 3),
        Column("K_0", "K_0gh", "", 3),
        STRESS,
        *ENDS,
    ),
    "added": (*DEPTHS, *ENDS, Column("force", "ΔE_h", "kN/m", 1)),
}


def draw(figure: Figure) -> list[Sheet]:
    sheets = []
    for name in COLUMNS:
        rows = _added(figure) if name == "added" else [(row["name"], row) for row in figure.series.get(name, [])]
        if not rows or any(row["at_bottom"] is None for _, row in rows):
            continue
        needed = [
            column for column in COLUMNS[name] if column in DEPTHS + ENDS or any(row[column.key] for _, row in rows)
        ]
        for start in range(0, len(rows), ROWS_ON_A_SHEET):
            sheets.append(table(figure, needed, rows[start : start + ROWS_ON_A_SHEET]))
            sheets[-1].caption = figure.say(f"walls.{name}_ordinates")
    return sheets


def _added(figure: Figure) -> Sequence[tuple[str, Row]]:
    rows = []
    for part in figure.values["added"]["parts"] if figure.values["added"] else []:
        diagram = Diagram.read(part)
        (top, bottom), (upper, lower) = diagram.depths[[0, -1]], diagram.pressures[[0, -1]]
        name = figure.say(f"walls.from_{part['cause']}") + (", Q" if part["variable"] else ", G")
        rows.append((name, {"top": top, "bottom": bottom, "at_top": upper, "at_bottom": lower, "force": diagram.area}))
    return rows
