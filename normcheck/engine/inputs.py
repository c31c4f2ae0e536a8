"""Gives formulas the project's inputs. What is absent becomes a gap, never a zero."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
from numpy import ndarray

from normcheck.base.problems import Path
from normcheck.base.texts import LANGUAGES, both
from normcheck.engine.columns import (
    NAN,
    YES,
    Cell,
    Column,
    Floats,
    Gap,
    Index,
    Rows,
    anywhere,
    as_number,
    only,
    take,
    tidy,
)
from normcheck.engine.frames import Evaluate, Frame, Run
from normcheck.engine.program import Program, once
from normcheck.engine.subject import Element, Record
from normcheck.formula.code import word_code
from normcheck.formula.numbers import format_number
from normcheck.rulebook.scope import LAYER_BOTTOM
from normcheck.rulebook.vocabulary import LAYERS, Slot, default_value


def encode(run: Run, value: object) -> np.float64:
    if isinstance(value, float | int):
        return np.float64(value)
    if isinstance(value, str):
        return word_code(value)
    return YES if isinstance(value, Record) else run.site.handle(value)


def items_of(program: Program, element: Element, axis: str) -> list[Record]:
    if axis == LAYERS:
        return element.layers
    *groups, key = program.inputs[axis]["path"]
    return element.record.inner(groups).values.get(key) or []


def records(run: Run, axis: str) -> list[Record]:
    return items_of(run.program, run.element, axis)


def locate(run: Run, name: str, item: int = 0) -> tuple[Record | None, Path]:
    """The record that holds an input, if one does, and the input's path in the project file."""
    slot = run.program.inputs[name]
    *groups, key = slot["path"][slot["list_depth"] :]
    path: Path = ("facts", *groups, key) if slot["owner"] == "facts" else ("profiles",)
    owners = _owners(run.program, run.element, slot)
    for record in owners[item : item + 1] if slot["axis"] else owners:
        path = (*record.path, *groups, key)
        if key in (holder := record.inner(groups)).values:
            return holder, path
    return None, path


def _owners(program: Program, element: Element, slot: Slot) -> Sequence[Record]:
    """The items of an input's list, or else the records in which it may stand, nearest first."""
    if slot["axis"]:
        return items_of(program, element, slot["axis"])
    if slot["owner"] == "profile":
        return [element.profile] if element.profile else []
    return [element.record] if slot["owner"] == "element" else element.facts


def given_values(program: Program, element: Element, name: str) -> list[object]:
    """What an element gives for an input, or each item of its list does; None where nothing is given."""
    slot = program.inputs[name]
    *groups, key = slot["path"][slot["list_depth"] :]
    found = [(record.inner(groups) if groups else record).values.get(key) for record in _owners(program, element, slot)]
    return found if slot["axis"] else [next((value for value in found if value is not None), None)]


@once
def default_of(program: Program, name: str) -> object:
    spec = program.inputs[name]["spec"]
    return default_value(spec) if "default" in spec else None


@once
def _forces(program: Program, axis: str) -> list[str]:
    """The forces and moments of a list's items. One that is left out is 0, but an item with none is unfinished."""
    of_list = (name for name, slot in program.inputs.items() if slot["axis"] == axis and slot["list_depth"])
    return [name for name in of_list if (dimension := program.type(name).dimension) and dimension.force]


@once
def _has_force(run: Run, member: int, axis: str) -> list[bool]:
    given = [given_values(run.program, run.members[member], name) for name in _forces(run.program, axis)]
    return [any(value is not None for value in of_item) for of_item in zip(*given, strict=True)]


@once
def missing(run: Run, name: str, item: int) -> int:
    """The gap that an absent input leaves."""
    slot, label = run.program.inputs[name], run.program.label(name)
    key = ".".join(slot["path"][slot["list_depth"] :])
    if slot["axis"]:
        owner = records(run, slot["axis"])[item].label()
        key, label = f"{owner}.{key}", both("engine.of_item", label=label, item=owner)
    return run.gaps.of("missing", label, "", key, locate(run, name, item)[1])


def _absent(run: Run, name: str, member: int, item: int) -> Cell:
    axis, default = run.program.inputs[name]["axis"], default_of(run.program, name)
    if default is None:
        return NAN, missing(run, name, item)
    if axis and name in _forces(run.program, axis) and not _has_force(run, member, axis)[item]:
        return NAN, missing(run, _forces(run.program, axis)[0], item)
    return encode(run, default), 0


def below_profile(run: Run) -> int:
    if run.element.profile is None:
        return run.gaps.of("missing", both("engine.no_profile"), "", "profiles", ("profiles",))
    last = run.element.layers[-1]
    depth = {lang: format_number(last.values[LAYER_BOTTOM], lang) for lang in LANGUAGES}
    text = both("engine.profile_too_short", depth=depth)
    return run.gaps.of("missing", text, "", f"{last.label()}.{LAYER_BOTTOM}", (*last.path, LAYER_BOTTOM))


class Table(NamedTuple):
    """An input by member and item. Where the members agree there is one line."""

    values: Floats
    gaps: Gap

    def at(self, frame: Frame, rows: Rows, items: Index) -> Column:
        if len(self.values) == 1:
            return self.values[0][items], tidy(self.gaps[0][items]) if isinstance(self.gaps, ndarray) else 0
        place = frame.members(rows) * self.values.shape[1] + items
        return self.values.take(place), tidy(self.gaps.take(place)) if isinstance(self.gaps, ndarray) else 0


def _table(run: Run, name: str, of: Callable[[object, int, int], Cell], beyond: Callable[[Run], Cell]) -> Table:
    on_layers = run.program.inputs[name]["axis"] == LAYERS
    given = [given_values(run.program, member, name) for member in (run.members[:1] if on_layers else run.members)]
    lines = [
        [of(value, member, item) for item, value in enumerate(values)] + ([beyond(run)] if on_layers else [])
        for member, values in enumerate(given)
    ]
    cells = np.array(lines[:1] if lines.count(lines[0]) == len(lines) else lines).reshape(
        -1 if lines[0] else 1, len(lines[0]), 2
    )
    return Table(cells[:, :, 0].copy(), tidy(cells[:, :, 1].astype(np.intp)))


@once
def table_of(run: Run, name: str) -> Table:
    def of(value: object, member: int, item: int) -> Cell:
        return _absent(run, name, member, item) if value is None else (encode(run, value), 0)

    return _table(run, name, of, lambda run: (NAN, below_profile(run)))


@once
def _given(run: Run, name: str) -> list[object]:
    return given_values(run.program, run.element, name)


def single(run: Run, name: str, item: int = 0) -> Cell:
    """One input of the run's first element."""
    value = _given(run, name)[item]
    return _absent(run, name, 0, item) if value is None else (encode(run, value), 0)


def of_members(frame: Frame, name: str, rows: Rows) -> Column:
    """An input that is in no list."""
    if frame.run.alone:
        return single(frame.run, name)
    values, gaps = table_of(frame.run, name)
    if len(values) == 1:
        return values[0, 0], int(gaps[0, 0]) if isinstance(gaps, ndarray) else 0
    return take((values[:, 0], gaps[:, 0] if isinstance(gaps, ndarray) else 0), frame.members(rows))


def varying(frame: Frame, name: str) -> Frame | None:
    """The frame of the variants in which a list's input has other values."""
    ancestor: Frame | None = frame
    while ancestor is not None and name not in ancestor.varied:
        ancestor = ancestor.parent
    return ancestor


def _with_variations(frame: Frame, name: str, rows: Rows, items: Index, column: Column) -> Column:
    if (variants := varying(frame, name)) is None:
        return column
    table = variants.varied[name]
    varied = table.take(variants.absolute(frame.rows_in(variants, rows)) * table.shape[1] + items)
    if not anywhere(as_given := np.isnan(varied)):
        return varied, 0
    return np.where(as_given, column[0], varied), only(as_given, column[1])


def reader(program: Program, name: str) -> Evaluate:
    slot = program.inputs[name]
    axis, key = slot["axis"], slot["path"][0]

    def of_element(frame: Frame, rows: Rows) -> Column:
        run = frame.run
        given = run.element.record.values.get(key)
        return (np.float64(given), 0) if given.__class__ is float and run.alone else of_members(frame, name, rows)

    def of_items(frame: Frame, rows: Rows) -> Column:
        run = frame.run
        table, items = table_of(run, name), frame.on_axis(axis, rows)[1]
        if run.noting:
            if name not in run.items_read:
                run.items_read[name] = np.zeros((len(run.members), table.values.shape[1]), bool)
            run.items_read[name][0 if run.alone else frame.members(rows), items] = True
        return _with_variations(frame, name, rows, items, table.at(frame, rows, items))

    if axis:
        return of_items
    return of_element if slot["owner"] == "element" else lambda frame, rows: of_members(frame, name, rows)


@once
def _stated(run: Run, name: str) -> Table:
    return _table(
        run, name, lambda value, member, item: (np.float64(value is not None), 0), lambda run: (np.float64(0), 0)
    )


def stated(frame: Frame, name: str, rows: Rows) -> Column:
    """Whether an input is given, rather than left to its default."""
    if frame.fixes & frame.run.program.bits[name]:
        return as_number(frame.get(name, rows)[1] == 0), 0
    axis = frame.run.program.inputs[name]["axis"]
    items = frame.on_axis(axis, rows)[1] if axis else np.zeros(frame.count(rows), np.intp)
    value = _stated(frame.run, name).at(frame, rows, items)[0]
    return np.maximum(value, as_number(~np.isnan(_with_variations(frame, name, rows, items, (NAN, 0))[0]))), 0
