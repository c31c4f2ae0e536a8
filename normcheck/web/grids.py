"""Lists of a building as tables: load cases, stages, the footings' sizes, and the forces of all footings."""

from normcheck.base.problems import Path
from normcheck.base.structs import struct
from normcheck.base.texts import pick, say
from normcheck.formula.units import pretty_unit
from normcheck.project import values
from normcheck.rulebook.schema import Input
from normcheck.web.entries import Entry, item_name, symbol_of
from normcheck.web.forms import Field, Form

SIZES, FORCES = "#sizes", "#forces"
ROWS_ON_A_PAGE = 40
_IN_A_CELL = ("number", "word", "flag", "text")
_SIZE_COLUMNS = "id position.x position.y type shape width length depth thickness loads_at settlement_limit"


@struct(frozen=True)
class Column:
    keys: tuple[str, ...]  # the way from a row's item to the cell
    spec: Input

    def label(self, lang: str) -> str:
        return pick(self.spec["label"], lang)

    @property
    def symbol(self) -> str:
        return symbol_of(self.keys[-1], self.spec)

    @property
    def unit(self) -> str:
        return pretty_unit(self.spec.get("unit", "1"))


@struct
class Grid:
    """A row is an item of `listed`; with `inner`, an item of that list in each of them."""

    section: Path
    title: str
    listed: Entry
    columns: list[Column]
    inner: str = ""

    @property
    def for_all(self) -> list[Column]:
        """The columns that can be set for every row at once."""
        return self.columns if self.section == (SIZES,) else []

    def rows(self) -> list[tuple[Entry, Entry]]:
        """Each row's item, after the item of `listed` that it belongs to."""
        items = self.listed.items()
        return [(item, row) for item in items for row in (item.at(self.inner).items() if self.inner else [item])]

    def holds(self, path: Path) -> bool:
        """Whether the entry at `path` has a cell here."""
        if path[:1] != self.listed.path or (self.inner and path[2:3] != (self.inner,)):
            return False
        return path[4 if self.inner else 2 :] in ((), *(column.keys for column in self.columns))


@struct
class Row:
    path: Path
    owner: str  # the element that a load belongs to
    cells: list[Field]


class GridPage:
    """The rows in view: those that the search finds, a page at a time."""

    def __init__(self, grid: Grid, form: Form) -> None:
        self.grid, placed = grid, form.placed
        wanted = values.fold(placed.search)
        rows = [pair for pair in grid.rows() if any(wanted in item_name(each).casefold() for each in pair)]
        revealed = [at for at, (_, row) in enumerate(rows) if (placed.reveal or ())[: len(row.path)] == row.path]
        self.last = max(len(rows) - 1, 0) // ROWS_ON_A_PAGE
        self.page = revealed[0] // ROWS_ON_A_PAGE if revealed else min(max(placed.page, 0), self.last)
        self.rows = [
            Row(row.path, item_name(owner), [form.field(row.at(*column.keys)) for column in grid.columns])
            for owner, row in rows[self.page * ROWS_ON_A_PAGE :][:ROWS_ON_A_PAGE]
        ]
        self.for_all = [form.field(grid.listed.item(grid.listed.count).at(*each.keys)) for each in grid.for_all]


def _columns(inputs: dict[str, Input], names: list[str]) -> list[Column]:
    found = []
    for keys in (tuple(name.split(".")) for name in names):
        spec = inputs.get(keys[0])
        if spec := spec.get("inputs", {}).get(keys[1]) if spec and keys[1:] else spec:
            found.append(Column(keys, spec))
    return found


def _of_list(listed: Entry, lang: str) -> Grid:
    inputs = listed.spec["inputs"]
    keys = [key for key, entry in listed.item(0).children().items() if entry.sort in _IN_A_CELL]
    return Grid(listed.path, pick(listed.spec["label"], lang), listed, _columns(inputs, keys))


def _of_placed_kind(listed: Entry, lang: str) -> list[Grid]:
    inputs = listed.spec["inputs"]
    found = [Grid((SIZES,), say("web.sizes", lang), listed, _columns(inputs, _SIZE_COLUMNS.split()))]
    for key in ("actions", "design_actions"):
        if item := inputs.get(key, {}).get("inputs"):
            forces = ["name", *(name for name, spec in item.items() if spec.get("per_run"))]
            found.append(Grid((FORCES, key), say(f"web.grid_{key}", lang), listed, _columns(item, forces), key))
    return found


def grids(root: Entry, lang: str) -> dict[Path, Grid]:
    lists = root.children()
    placed = next((entry for entry in lists.values() if "position" in entry.spec.get("inputs", {})), None)
    found = [_of_list(lists["load_cases"], lang), *(_of_placed_kind(placed, lang) if placed else [])]
    return {grid.section: grid for grid in (*found, _of_list(lists["stages"], lang))}
