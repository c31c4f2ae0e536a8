"""Finds what a project gives and no clause read."""

from collections.abc import Iterator, Sequence
from typing import Protocol

from normcheck.base.problems import Path
from normcheck.base.structs import struct
from normcheck.base.texts import Text
from normcheck.engine.inputs import default_of, items_of
from normcheck.engine.program import Program, once
from normcheck.engine.subject import Element, Record
from normcheck.rulebook.scope import LAYER_BOTTOM
from normcheck.rulebook.vocabulary import LAYERS, Slot, input_type

Read = dict[tuple[str, int], None]  # an input's name, and the item's place if it is in a list


class Reader(Protocol):
    program: Program
    element: Element

    @property
    def read(self) -> Read: ...


@struct(frozen=True)
class UnusedInput:
    name: str  # in formulas
    key: str  # in the project file
    label: Text
    value: object


@struct(frozen=True)
class Unused:
    """The unread inputs of one record."""

    owner: str  # element, item, facts, profile or layer
    item: str  # the name of the item, profile or layer
    path: Path
    inputs: list[UnusedInput]
    whole: bool  # nothing of this item or layer was read


@once
def _slots(program: Program, owner: str, axis: str) -> list[tuple[str, Slot]]:
    there = ((name, slot) for name, slot in program.inputs.items() if (slot["owner"], slot["axis"]) == (owner, axis))
    return [(name, slot) for name, slot in there if input_type(slot["spec"]) not in ("list", "group")]


def _typed(program: Program, record: Record, owner: str, axis: str) -> Iterator[tuple[str, Slot, object]]:
    """The values that were typed in a record and say more than their default."""
    for name, slot in _slots(program, owner, axis):
        *groups, key = slot["path"][slot["list_depth"] :]
        holder = record.inner(groups)
        if key in holder.lines and key in holder.values and (axis, name) != (LAYERS, LAYER_BOTTOM):
            value = holder.values[key]
            if "default" not in slot["spec"] or value != default_of(program, name):
                yield name, slot, value


def _unused(readers: Sequence[Reader], record: Record, owner: str, axis: str = "", item: int = 0) -> list[Unused]:
    """An input counts as used once any of the readers has read it."""
    typed: dict[str, UnusedInput] = {}
    read = set()
    for program in dict.fromkeys(reader.program for reader in readers):
        for name, slot, value in _typed(program, record, owner, axis):
            key = ".".join(slot["path"][slot["list_depth"] :])
            typed[key] = UnusedInput(name, key, program.label(name), value)
            if any((name, item) in reader.read for reader in readers if reader.program is program):
                read.add(key)
    unread = [given for key, given in typed.items() if key not in read]
    sort = "item" if axis and owner == "element" else owner
    label = record.label() if sort in ("item", "layer", "profile") else ""
    return [Unused(sort, label, record.path, unread, bool(axis) and not read)] if unread else []


def of_element(reader: Reader) -> list[Unused]:
    element, found = reader.element, _unused([reader], reader.element.record, "element")
    for name, slot in reader.program.inputs.items():
        if slot["owner"] == "element" and input_type(slot["spec"]) == "list":
            for item, record in enumerate(items_of(reader.program, element, name)):
                found += _unused([reader], record, "element", name, item)
    for facts in filter(lambda facts: _is_own(facts, element), element.facts):
        found += _unused([reader], facts, "facts")
    return found


def _is_own(facts: Record, element: Element) -> bool:
    return facts.path[:-1] == element.record.path


def shared(readers: Sequence[Reader]) -> list[Unused]:
    """Of the project's facts and of the profiles that elements stand on."""
    found: list[Unused] = []
    facts = {
        each.path: each for reader in readers for each in reader.element.facts if not _is_own(each, reader.element)
    }
    for record in facts.values():
        found += _unused(readers, record, "facts")
    profiles = {profile.path: profile for reader in readers if (profile := reader.element.profile)}
    for path, profile in profiles.items():
        on_it = [reader for reader in readers if reader.element.profile and reader.element.profile.path == path]
        found += _unused(on_it, profile, "profile")
        for item, layer in enumerate(on_it[0].element.layers):
            found += _unused(on_it, layer, "layer", LAYERS, item)
    return found
