"""What the project file gives, as tables. Every number is a place that formulas link to."""

import re
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

from normcheck.base.problems import Path
from normcheck.base.texts import say
from normcheck.engine.subject import Record
from normcheck.formula import layout
from normcheck.formula.numbers import format_number, localised
from normcheck.formula.units import find_unit, pretty_unit, unit
from normcheck.report.documents.chapters.common import Words
from normcheck.results.anchors import input_anchor
from normcheck.results.blocks import Block, Column, Inline, Paragraph, Row, Span, Table, joined
from normcheck.results.digits import digits_of
from normcheck.rulebook.schema import Input
from normcheck.rulebook.vocabulary import input_type

DIGITS = 10  # an input is printed as it was typed
CONVERTED_DIGITS = 5
MAX_COLUMNS, MAX_ITEMS_ACROSS = 9, 5
MAX_LISTED = 60
MAX_LETTERS_SIDE_BY_SIDE = 24
_QUANTITY = re.compile(r"([-+]?\d+(?:[.,]\d+)?)\s*([^\d\s.,].*)")
Declared = Mapping[str, Input]
Entry = tuple[str, Input, Any, Path]  # key, declaration, value, path


def side_by_side(pairs: list[list[Inline]], caption: Inline = "") -> Table:
    """Labels and their short values, in two columns."""
    half = (len(pairs) + 1) // 2
    filled: list[list[Inline]] = [*pairs, ["", ""]]
    columns = [Column(share=1), Column(align="right"), Column(), Column(share=1), Column(align="right")]
    return Table(columns, [Row([*filled[i], "\u2003", *filled[half + i]]) for i in range(half)], caption)


class InputTables:
    """`typed` is the project file as it was typed."""

    def __init__(self, words: Words, typed: Mapping[str, Any], per_run: bool = False) -> None:
        self.words, self.typed, self.per_run = words, typed, per_run

    def _number(self, value: float, written: str, least: int = CONVERTED_DIGITS) -> str:
        shown = value / float(unit(written).factor)
        return format_number(shown, self.words.lang, digits_of(shown, least))

    def _in_other_unit(self, spec: Input, path: Path) -> str:
        """The entry as typed, if it had to be converted."""
        typed: Any = self.typed
        try:
            for key in path:
                typed = typed[key]
        except (LookupError, TypeError):
            return ""
        found = _QUANTITY.fullmatch(typed) if isinstance(typed, str) and input_type(spec) == "number" else None
        given = find_unit(found[2]) if found else None
        if not found or given is None or given.factor == unit(spec.get("unit", "1")).factor:
            return ""
        return f"{localised(found[1].replace(',', '.'), self.words.lang)}\u202f{pretty_unit(found[2])}"

    def _cell(self, spec: Input, value: Any, path: Path, *, with_unit: bool = True) -> Inline:
        typed = self._in_other_unit(spec, path)
        shown = self.value(spec, value, with_unit=with_unit, digits=CONVERTED_DIGITS if typed else DIGITS)
        return [Span(shown, anchor=input_anchor(path)), Span(f" ({typed})", "fine") if typed else ""]

    def unit(self, spec: Input) -> str:
        return pretty_unit(spec.get("unit", "1"), self.per_run and spec.get("per_run", False))

    def value(self, spec: Input, value: Any, *, with_unit: bool = True, digits: int = DIGITS) -> str:
        sort, words = input_type(spec), self.words
        if sort == "flag":
            return say("formula.yes" if value else "formula.no", words.lang)
        if sort in ("word", "words"):
            chosen = [words.pick(spec["options"][word]) for word in ([value] if sort == "word" else value)]
            return ", ".join(chosen) or words("none")
        if sort == "text":
            return str(value)
        if value in ([], float("inf")):
            return words("none" if value == [] else "not_present")
        more = (
            f"; {words('and_more', count=len(value) - MAX_LISTED)}" if sort != "number" and value[MAX_LISTED:] else ""
        )
        if sort == "points":
            pairs = (" | ".join(map(self._number, point, spec["columns"])) for point in value[:MAX_LISTED])
            units = " | ".join(pretty_unit(written) or "–" for written in spec["columns"])
            return "; ".join(f"({pair})".replace(" ", "\u00a0") for pair in pairs) + f"{more} [{units}]"
        numbers = [value] if sort == "number" else value[:MAX_LISTED]
        shown = self.unit(spec) if with_unit else ""
        listed = "; ".join(self._number(number, spec.get("unit", "1"), digits) for number in numbers)
        return listed + (shown if shown in ("", "°") else f"\u202f{shown}") + more

    def symbol(self, key: str, spec: Input) -> Inline:
        """A long name that only formulas know is left out."""
        box = layout.symbol(spec.get("symbol", spec.get("name", key)))
        is_symbol = "symbol" in spec or len(box.text) <= 2
        return box if input_type(spec) == "number" and is_symbol else ""

    def _entries(self, record: Record, declared: Declared, within: str = "") -> Iterator[Entry]:
        """In the order declared, with groups opened."""
        for key, spec in declared.items():
            if key in record.values:
                value = record.values[key]
                if input_type(spec) == "group":
                    yield from self._entries(value, spec["inputs"], self.words.pick(spec["label"]))
                else:
                    label = ": ".join(filter(None, (within, self.words.pick(spec["label"]))))
                    labelled: Any = {**spec, "label": label}
                    yield key, labelled, value, (*record.path, key)

    def of_record(self, record: Record, declared: Declared, caption: Inline = "") -> list[Block]:
        """The single values side by side, and then a table for each list."""
        entries = list(self._entries(record, declared))
        cells: list[list[Inline]] = []
        for key, spec, value, path in entries:
            if input_type(spec) != "list":
                named: Inline = [self.words.pick(spec["label"]), " ", self.symbol(key, spec)]
                cells.append([named, self._cell(spec, value, path)])
        lengths = [len(self.value(spec, value)) for _, spec, value, _ in entries if input_type(spec) != "list"]
        blocks: list[Block] = []
        if len(cells) > 2 and max(lengths) <= MAX_LETTERS_SIDE_BY_SIDE:
            blocks.append(side_by_side(cells, caption))
        elif cells:
            blocks.append(Table([Column(share=1), Column(share=1)], [Row(pair) for pair in cells], caption))
        for _, spec, value, _ in entries:
            if input_type(spec) == "list" and value:
                blocks += self.of_list(value, spec["inputs"], self.words.pick(spec["label"]))
        return blocks

    def of_list(
        self, items: Sequence[Record], declared: Declared, caption: Inline, *, across: bool = False
    ) -> list[Block]:
        """One row for each item, or with many properties one column."""
        given = [{path[len(item.path) :]: entry for *entry, path in self._entries(item, declared)} for item in items]
        order = list(declared)
        keys = sorted({key: None for each in given for key in each}, key=lambda key: order.index(str(key[0])))
        specs: dict[Any, Any] = {key: entry[1] for each in given for key, entry in each.items()}
        keys = [key for key in keys if key != ("name",)]

        def cell(i: int, key: Path) -> Inline:
            if key not in given[i]:
                return Span("–", "muted")
            return self._cell(specs[key], given[i][key][2], (*items[i].path, *key), with_unit=False)

        def unit_of(key: Any) -> str:
            return f"[{self.unit(specs[key])}]" if self.unit(specs[key]) else ""

        curves = [key for key in keys if input_type(specs[key]) == "points"]
        keys = [key for key in keys if key not in curves]
        labels = {key: self.words.pick(specs[key]["label"]) for key in (*keys, *curves)}
        symbols = {key: self.symbol(str(key[-1]), specs[key]) for key in keys}
        blocks: list[Block] = []
        if len(keys) > MAX_COLUMNS or (across and len(items) <= 2 * MAX_ITEMS_ACROSS):
            for start in range(0, len(items), MAX_ITEMS_ACROSS):
                chosen = range(start, min(start + MAX_ITEMS_ACROSS, len(items)))
                heads = [Column(Span(items[i].label(), "strong"), "right", 1) for i in chosen]
                rows = [
                    Row([labels[key], symbols[key], unit_of(key), *(cell(i, key) for i in chosen)])
                    for key in keys
                    if any(key in given[i] for i in chosen)
                ]
                blocks.append(Table([Column(share=2.6), Column(), Column(), *heads], rows, "" if start else caption))
        else:
            heads = [
                Column(joined([symbols[key] or labels[key], unit_of(key)], " "), *_fit(specs[key], bool(symbols[key])))
                for key in keys
            ]
            rows = [Row([item.label(), *(cell(i, key) for key in keys)]) for i, item in enumerate(items)]
            blocks.append(Table([Column(share=1), *heads], rows, caption))
            if legend := joined([symbols[key], f"\u00a0{labels[key]}"] for key in keys if symbols[key]):
                blocks.append(Paragraph(legend, "legend"))
        for key in curves:
            listed = [(i, item) for i, item in enumerate(items) if key in given[i]]
            blocks += [Paragraph([f"{labels[key]}, {item.label()}: ", cell(i, key)], "small") for i, item in listed]
        return blocks


def _fit(spec: Input, has_symbol: bool) -> tuple[str, float]:
    return "right" if input_type(spec) == "number" else "left", 0 if has_symbol else 1
