"""Gives formulas the project's inputs and the names that axes bind. What is absent becomes a gap, never a zero."""

from typing import Any

import numpy as np

from normcheck.base.problems import Path
from normcheck.base.texts import both
from normcheck.engine import axes
from normcheck.engine.columns import NAN, Column, Rows, is_array, spread, tidy
from normcheck.engine.frames import Frame, Run
from normcheck.engine.program import Program
from normcheck.engine.subject import Record
from normcheck.formula.code import word_code
from normcheck.rulebook.scope import COMBINATION_NAMES, LAYER_BOTTOM, LAYER_TOP, is_item_flag
from normcheck.rulebook.vocabulary import LAYERS, Slot, default_value


def encode(run: Run, value: Any) -> np.float64:
    if isinstance(value, str):
        return word_code(value)
    if isinstance(value, Record):
        return np.float64(1)
    return run.site.handle(value) if isinstance(value, list) else np.float64(value)


def read(frame: Frame, name: str, rows: Rows) -> Column:
    scope = frame.run.program.scope
    slot = scope["inputs"].get(name)
    if slot is None:
        return _bound(frame, name, rows)
    if not slot["axis"]:
        if slot["owner"] == "element":
            given = frame.run.element.record.values.get(slot["path"][0])
            if given.__class__ is float:
                return np.float64(given), 0
        value, gap, defaulted = single(frame.run, name)
        if defaulted and slot["spec"].get("type") != "list":  # a list that is left out assumes nothing
            frame.run.defaults[name, defaulted] = None
        return value, gap
    return _of_items(frame, name, slot, rows)


def locate(run: Run, name: str, item: int = 0) -> tuple[Record | None, Path]:
    """The record that holds an input, if one does, and the input's path in the project file."""
    slot, element = run.program.scope["inputs"][name], run.element
    if slot["owner"] == "element" and len(slot["path"]) == 1:
        key = slot["path"][0]
        return element.record if key in element.record.values else None, (*element.record.path, key)
    *groups, key = slot["path"][slot["list_depth"] :]
    if slot["axis"]:
        owners: Any = axes.records(run, slot["axis"])[item : item + 1]
    else:
        owners = {"element": [element.record], "profile": [element.profile], "facts": element.facts}[slot["owner"]]
    path: Path = ("facts" if slot["owner"] == "facts" else "profiles",)
    for record in filter(None, owners):
        path = (*record.path, *groups, key)
        for group in groups:
            record = record.values.get(group) or Record()
        if key in record.values:
            return record, path
    return None, path if len(path) > 1 or slot["owner"] != "facts" else (*path, *groups, key)


def _forces(program: Program, axis: str) -> list[str]:
    """The forces and moments of a list's items. One that is left out is 0, but an item with none is unfinished."""
    if ("forces", axis) not in program.memo:
        program.memo["forces", axis] = [
            name
            for name, slot in program.scope["inputs"].items()
            if slot["axis"] == axis and (dimension := program.type(name).dimension) and dimension.force
        ]
    forces: list[str] = program.memo["forces", axis]
    return forces


def single(run: Run, name: str, item: int = 0) -> tuple[np.float64, int, Path]:
    """One input's value and gap, and its path if the default stands in."""
    slot = run.program.scope["inputs"][name]
    record, path = locate(run, name, item)
    if record is not None:
        return encode(run, record.values[slot["path"][-1]]), 0, ()
    if "default" in slot["spec"]:
        forces = _forces(run.program, slot["axis"]) if slot["list_depth"] else []
        if name not in forces or any(locate(run, force, item)[0] for force in forces):
            return encode(run, default_value(slot["spec"])), 0, path
        slot, path = run.program.scope["inputs"][forces[0]], locate(run, forces[0], item)[1]
    key = ".".join(slot["path"][slot["list_depth"] :])
    label: Any = slot["spec"]["label"]
    if slot["axis"]:
        owner = axes.records(run, slot["axis"])[item].label()
        key, label = f"{owner}.{key}", both("engine.of_item", label=label, item=owner)
    return NAN, run.gaps.of("missing", label, "", key, path), ()


def _item_table(run: Run, name: str, axis: str) -> tuple[Any, Any, dict[int, Path]]:
    if ("items", name) not in run.memo:
        cells = [single(run, name, item) for item in range(len(axes.records(run, axis)))]
        if axis == LAYERS:
            cells.append((NAN, axes.below_profile(run), ()))
        values, gaps = np.array([cell[0] for cell in cells]), np.array([cell[1] for cell in cells])
        run.memo["items", name] = values, tidy(gaps), {item: cell[2] for item, cell in enumerate(cells) if cell[2]}
    table: tuple[Any, Any, dict[int, Path]] = run.memo["items", name]
    return table


def _of_items(frame: Frame, name: str, slot: Slot, rows: Rows) -> Column:
    run = frame.run
    values, gaps, defaulted = _item_table(run, name, slot["axis"])
    items = frame.on_axis(slot["axis"], rows)[1]
    if run.keep:
        if name not in run.items_read:
            run.items_read[name] = np.zeros(len(values), bool)
        run.items_read[name][items] = True
    if defaulted and run.keep:
        for item in sorted(defaulted.keys() & set(items.tolist())):
            run.defaults[name, defaulted[item]] = None
    value, gap = values[items], gaps[items] if is_array(gaps) else 0
    for item, column in axes.variations(frame, name, rows).items():
        chosen = items == item
        value, gap = np.where(chosen, column, value), np.where(chosen, 0, gap) if is_array(gap) else 0
    return value, tidy(gap)


def _bound(frame: Frame, name: str, rows: Rows) -> Column:
    run, program = frame.run, frame.run.program
    if name in program.rules:
        words = np.array([word_code(option["word"]) for option in program.rules[name]["alternatives"]])
        return words[frame.on_axis(name, rows)[1]], 0
    owners = program.scope["bound"][name]["axes"]
    if not owners:
        raise LookupError(name)
    items = frame.on_axis(owners[0], rows)[1]
    if is_item_flag(program.scope["bound"][name]):
        flags = axes.combinations(run, owners[0])[COMBINATION_NAMES.index(name) if name in COMBINATION_NAMES else 0]
        return flags[items, frame.on_axis(owners[1], rows)[1]], 0
    if name == LAYER_TOP:
        bottoms = axes.layer_bottoms(frame, rows)
        tops = np.concatenate([np.zeros((len(bottoms), 1)), bottoms], axis=1)
        gaps = _item_table(run, LAYER_BOTTOM, LAYERS)[1]
        return tops[np.arange(len(items)) % len(tops), items], tidy(gaps[items])
    value, gap = axes.of_others(run, owners[0], name)
    return value[items], tidy(spread(gap, len(value))[items])
