"""What the project file gives, as tables. Every number is a place that formulas link to."""

import math
import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from normcheck.base.problems import Path
from normcheck.base.texts import say
from normcheck.engine.subject import Record
from normcheck.formula import layout
from normcheck.formula.numbers import format_number, localised
from normcheck.formula.units import find_unit, pretty_unit, unit
from normcheck.project.levels import read_level
from normcheck.report.documents.chapters.common import Words
from normcheck.results.anchors import input_anchor
from normcheck.results.blocks import Block, Column, Inline, Paragraph, Row, Span, Table, joined, prose
from normcheck.results.digits import digits_of
from normcheck.rulebook.schema import Input
from normcheck.rulebook.vocabulary import input_type

DIGITS = 10  # an input is printed as it was typed
CONVERTED_DIGITS = 5
MAX_COLUMNS, MAX_ITEMS_ACROSS, MAX_NUMBERS_ACROSS = 9, 5, 10
MAX_LISTED = 60
MAX_LETTERS_SIDE_BY_SIDE = 24
_QUANTITY = re.compile(r"([-+]?\d+(?:[.,]\d+)?)\s*([^\d\s.,].*)")
Declared = Mapping[str, Input]


class Entry(NamedTuple):
    label: str
    spec: Input
    value: object
    path: Path

    @property
    def sort(self) -> str:
        return input_type(self.spec)

    @property
    def items(self) -> list[Record]:
        return self.value if self.sort == "list" and isinstance(self.value, list) else []


def _listed(value: object) -> list[Any]:
    """A value of the project file, whose type its declaration gives."""
    return value if isinstance(value, list) else [value]


def side_by_side(pairs: list[list[Inline]], caption: Inline = "") -> Table:
    """Labels and their short values, in two columns."""
    half = (len(pairs) + 1) // 2
    filled: list[list[Inline]] = [*pairs, ["", ""]]
    columns = [Column(share=1), Column(align="right"), Column(), Column(share=1), Column(align="right")]
    return Table(columns, [Row([*filled[i], "\u2003", *filled[half + i]]) for i in range(half)], caption)


class InputTables:
    """`typed` is the project file as it was typed."""

    def __init__(self, words: Words, typed: Mapping[str, object], per_run: bool = False) -> None:
        self.words, self.typed, self.per_run = words, typed, per_run

    def _number(self, value: float, written: str, least: int = CONVERTED_DIGITS) -> str:
        shown = value / float(unit(written).factor)
        return format_number(shown, self.words.lang, digits_of(shown, least))

    def _as_typed(self, entry: Entry) -> str:
        """The entry as typed, if it had to be converted."""
        typed: object = self.typed
        for key in entry.path:
            if isinstance(typed, list) and isinstance(key, int) and key < len(typed):
                typed = typed[key]
            else:
                typed = typed.get(key) if isinstance(typed, Mapping) else None
        if not isinstance(typed, str) or entry.sort != "number":
            return ""
        if re.fullmatch(r"1\s*[/:]\s*\d+", typed) or (entry.spec.get("level") and read_level(typed)):
            return typed
        found = _QUANTITY.fullmatch(typed)
        given = find_unit(found[2]) if found else None
        if not found or given is None or given.factor == unit(entry.spec.get("unit", "1")).factor:
            return ""
        return f"{localised(found[1].replace(',', '.'), self.words.lang)}\u202f{pretty_unit(found[2])}"

    def cell(self, entry: Entry, *, with_unit: bool = True) -> Inline:
        typed = self._as_typed(entry)
        shown = self.value(entry.spec, entry.value, with_unit=with_unit, digits=CONVERTED_DIGITS if typed else DIGITS)
        return [Span(shown, anchor=input_anchor(entry.path)), Span(f" ({typed})", "fine") if typed else ""]

    def unit(self, spec: Input) -> str:
        return pretty_unit(spec.get("unit", "1"), self.per_run and spec.get("per_run", False))

    def value(self, spec: Input, value: object, *, with_unit: bool = True, digits: int = DIGITS) -> str:
        sort, words = input_type(spec), self.words
        listed = _listed(value)
        if sort == "flag":
            return say("formula.yes" if value else "formula.no", words.lang)
        if sort in ("word", "words", "text", "ids"):
            return ", ".join(words.pick(spec.get("options", {}).get(word, word)) for word in listed) or words("none")
        if value in ([], math.inf):
            return words("none" if value == [] else "not_present")
        more = f"; {words('and_more', count=len(listed) - MAX_LISTED)}" * (len(listed) > MAX_LISTED)
        if sort == "points":
            pairs = (" | ".join(map(self._number, point, spec["columns"])) for point in listed[:MAX_LISTED])
            units = " | ".join(pretty_unit(written) or "–" for written in spec["columns"])
            return "; ".join(f"({pair})".replace(" ", "\u00a0") for pair in pairs) + f"{more} [{units}]"
        shown = self.unit(spec) if with_unit else ""
        numbers = "; ".join(self._number(number, spec.get("unit", "1"), digits) for number in listed[:MAX_LISTED])
        return numbers + (shown if shown in ("", "°") else f"\u202f{shown}") + more

    def symbol(self, entry: Entry) -> Inline:
        """A long name that only formulas know is left out."""
        box = layout.symbol(entry.spec.get("symbol", entry.spec.get("name", str(entry.path[-1]))))
        return box if entry.sort == "number" and ("symbol" in entry.spec or len(box.text) <= 2) else ""

    def head(self, entry: Entry, joint: str = " ") -> Inline:
        """Of a row or column that holds bare values."""
        shown = self.unit(entry.spec)
        return joined([self.symbol(entry) or prose(entry.label), f"[{shown}]" * bool(shown)], joint)

    def entries(
        self, record: Record, declared: Declared, within: str = "", *, typed_only: bool = False
    ) -> Iterator[Entry]:
        """In the order declared, with groups opened. `typed_only` leaves out what a load case gave."""
        for key, spec in declared.items():
            if key in record.values and "supplied" not in spec and (key in record.lines or not typed_only):
                value, label = record.values[key], self.words.pick(spec["label"])
                if isinstance(value, Record):
                    yield from self.entries(value, spec["inputs"], label)
                else:
                    yield Entry(": ".join(filter(None, (within, label))), spec, value, (*record.path, key))

    def stated(self, entry: Entry) -> Inline:
        symbol = self.symbol(entry)
        return [
            prose(entry.label),
            [" ", symbol, "\u00a0=\u00a0"] if symbol and entry.value != math.inf else ": ",
            self.cell(entry),
        ]

    def in_a_line(self, record: Record, declared: Declared) -> list[Inline]:
        return joined(self.stated(entry) for entry in self.entries(record, declared) if entry.sort != "list")

    def lists_of(self, record: Record, declared: Declared) -> list[Block]:
        lists = (entry for entry in self.entries(record, declared) if entry.items)
        return [block for entry in lists for block in self.of_list(entry.items, entry.spec["inputs"], entry.label)]

    def of_record(self, record: Record, declared: Declared, caption: Inline = "") -> list[Block]:
        """The single values side by side, and then a table for each list."""
        single = [entry for entry in self.entries(record, declared) if entry.sort != "list"]
        cells: list[list[Inline]] = [[[prose(it.label), " ", self.symbol(it)], self.cell(it)] for it in single]
        blocks: list[Block] = []
        if len(cells) > 2 and max(len(self.value(it.spec, it.value)) for it in single) <= MAX_LETTERS_SIDE_BY_SIDE:
            blocks.append(side_by_side(cells, caption))
        elif cells:
            blocks.append(Table([Column(share=1), Column(share=1)], [Row(pair) for pair in cells], caption))
        return [*blocks, *self.lists_of(record, declared)]

    def _grid(
        self, items: Sequence[Record], declared: Declared, typed_only: bool = True
    ) -> tuple[dict[Path, Entry], list[dict[Path, Entry]]]:
        """The keys that any item gives, in the order declared, and each item's entries by them."""
        given = [
            {entry.path[len(item.path) :]: entry for entry in self.entries(item, declared, typed_only=typed_only)}
            for item in items
        ]
        order, found = list(declared), {key: entry for each in given for key, entry in each.items() if key != ("name",)}
        return dict(sorted(found.items(), key=lambda pair: order.index(str(pair[0][0])))), given

    def _bare(self, entry: Entry | None) -> Inline:
        return self.cell(entry, with_unit=False) if entry else Span("–", "muted")

    def _legend(self, entries: Sequence[Entry]) -> list[Block]:
        legend = joined([self.symbol(entry), "\u00a0", prose(entry.label)] for entry in entries if self.symbol(entry))
        return [Paragraph(legend, "legend")] if legend else []

    def of_list(
        self,
        items: Sequence[Record],
        declared: Declared,
        caption: Inline,
        *,
        across: bool = False,
        typed_only: bool = True,
    ) -> list[Block]:
        """One row for each item, or with many properties one column."""
        every, given = self._grid(items, declared, typed_only)
        keys = {key: entry for key, entry in every.items() if entry.sort != "points"}
        blocks: list[Block] = []
        if len(keys) > MAX_COLUMNS or (across and len(items) <= 2 * MAX_ITEMS_ACROSS):
            for start in range(0, len(items), MAX_ITEMS_ACROSS):
                chosen = slice(start, start + MAX_ITEMS_ACROSS)
                heads = [Column(Span(item.label(), "strong"), "right", 1) for item in items[chosen]]
                rows = [
                    Row(
                        [
                            prose(it.label),
                            self.head(it) if self.symbol(it) else self.unit(it.spec),
                            *(self._bare(each.get(key)) for each in given[chosen]),
                        ]
                    )
                    for key, it in keys.items()
                    if any(key in each for each in given[chosen])
                ]
                blocks.append(Table([Column(share=2.4), Column(), *heads], rows, "" if start else caption))
        else:
            heads = [
                Column(self.head(it), "right" if it.sort == "number" else "left", 1 if self.symbol(it) else 1.8)
                for it in keys.values()
            ]
            rows = [
                Row([item.label(), *(self._bare(each.get(key)) for key in keys)])
                for item, each in zip(items, given, strict=True)
            ]
            blocks += [
                Table([Column(Span(caption, "strong") if caption else "", share=1.6), *heads], rows),
                *self._legend(list(keys.values())),
            ]
        for item, each in zip(items, given, strict=True):
            curves = (entry for entry in each.values() if entry.sort == "points")
            blocks += [Paragraph([f"{entry.label}, {item.label()}: ", self.cell(entry)], "small") for entry in curves]
        return blocks

    def of_several(self, lists: Sequence[tuple[str, Entry]]) -> list[Block]:
        """The same list of several elements, each with its name: a column for each item, such as a load case."""
        grids = [(name, it.items, *self._grid(it.items, it.spec["inputs"])) for name, it in lists]
        labels = list(dict.fromkeys(item.label() for _, items, _, _ in grids for item in items))
        every = {key: entry for _, _, keys, _ in grids for key, entry in keys.items()}
        if any(len({item.label() for item in items}) < len(items) for _, items, _, _ in grids):
            return [
                block
                for name, it in lists
                for block in self.of_list(it.items, it.spec["inputs"], f"{it.label}, {name}")
            ]
        blocks: list[Block] = []
        room = MAX_NUMBERS_ACROSS if all(it.sort == "number" for it in every.values()) else MAX_ITEMS_ACROSS + 1
        for start in range(0, len(labels), room):
            chosen, rows = labels[start : start + room], []
            for name, items, keys, given in grids:
                by_label = {item.label(): each for item, each in zip(items, given, strict=True)}
                lines = [(it, [by_label.get(label, {}).get(key) for label in chosen]) for key, it in keys.items()]
                for i, (entry, cells) in enumerate(line for line in lines if any(line[1])):
                    rows.append(
                        Row(
                            [Span(name, "strong") if not i else "", self.head(entry, "\u00a0"), *map(self._bare, cells)]
                        )
                    )
            columns = [Column(), Column(), *(Column(label, "right", 1) for label in chosen)]
            blocks.append(Table(columns, rows, "" if start else lists[0][1].label))
        return [*blocks, *self._legend(list(every.values()))]
