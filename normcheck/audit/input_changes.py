"""Which inputs differ between two projects. Values count, not their spelling: 2 m and 200 cm are the same."""

from collections.abc import Iterator
from typing import NamedTuple

from normcheck.base.structs import struct
from normcheck.base.texts import LANGUAGES, Text, pick
from normcheck.engine.subject import Record
from normcheck.project.declaration import Inputs, Written, project_inputs
from normcheck.project.writer import flow_text
from normcheck.rulebook.schema import Input
from normcheck.rulebook.vocabulary import LAYERS, default_value, input_type
from normcheck.studies.check import Analysis


@struct(frozen=True)
class InputChange:
    keys: tuple[str, ...]  # with a list's item by its name: footings, F1, actions, G, V
    labels: tuple[Text, ...]  # one for each key
    old: str | None  # as typed; None where it is not given
    new: str | None
    entries: tuple[tuple[Text, str], ...] = ()  # of an element, layer or action that was added or removed


class _Side(NamedTuple):
    typed: Written
    record: Record

    def inner(self, key: str) -> "_Side":
        return _Side(self.typed.get(key, {}), self.record.values.get(key) or Record())

    def items(self, key: str) -> dict[str, "_Side"]:
        """By name. Where a name comes twice, as a layer's may, the later ones get their count."""
        found: dict[str, _Side] = {}
        for typed, record in zip(self.typed.get(key, []), self.record.values.get(key, []), strict=False):
            name, count = record.label(), 1
            while name in found:
                name = f"{record.label()} ({(count := count + 1)})"
            found[name] = _Side(typed, record)
        return found

    def text(self, key: str) -> str | None:
        typed = self.typed.get(key)
        return typed if typed is None or isinstance(typed, str) else flow_text(typed)

    def value(self, key: str, spec: Input) -> object:
        value = self.record.values.get(key, default_value(spec) if "default" in spec else None)
        return (
            value.values
            if isinstance(value, Record)
            else sorted(value)
            if spec.get("type") == "words" and value
            else value
        )


def _label(spec: Input) -> Text:
    return {lang: pick(spec["label"], lang) for lang in LANGUAGES}


def _changes(
    old: _Side, new: _Side, inputs: Inputs, keys: tuple[str, ...], labels: tuple[Text, ...]
) -> Iterator[InputChange]:
    for key in new.typed | old.typed:
        spec = inputs[key]
        here, called = (*keys, key), (*labels, _label(spec))
        if input_type(spec) == "group":
            yield from _changes(old.inner(key), new.inner(key), spec["inputs"], here, called)
        elif input_type(spec) == "list":
            before, after = old.items(key), new.items(key)
            if key == LAYERS and len(before) == len(after) and before.keys() != after.keys():
                before = dict(zip(after, before.values(), strict=True))  # a layer was renamed
            for name in after | before:
                place = (*here, name), (*called, dict.fromkeys(LANGUAGES, name))
                if name in before and name in after:
                    yield from _changes(before[name], after[name], spec["inputs"], *place)
                else:
                    item = (before | after)[name]
                    entries = tuple((_label(spec["inputs"][key]), item.text(key) or "") for key in item.typed)
                    texts = (flow_text(side[name].typed)[1:-1] if name in side else None for side in (before, after))
                    yield InputChange(*place, next(texts), next(texts), entries)
        elif old.text(key) != new.text(key) and old.value(key, spec) != new.value(key, spec):
            yield InputChange(here, called, old.text(key), new.text(key))


def _merged(old: Inputs, new: Inputs) -> Inputs:
    """Either revision may have inputs of its own rules."""
    merged = old | new
    for key in old.keys() & new.keys():
        if "inputs" in old[key] and "inputs" in new[key]:
            merged[key] = {**new[key], "inputs": _merged(old[key]["inputs"], new[key]["inputs"])}
    return merged


def input_changes(old: Analysis, new: Analysis) -> list[InputChange]:
    inputs = _merged(*(project_inputs(side.book["vocabulary"]) for side in (old, new)))
    before, after = (_Side(side.project.written, side.project.top) for side in (old, new))
    return list(_changes(before, after, inputs, (), ()))
