"""Which elements and loads exist in each stage of a building."""

from collections.abc import Iterator
from dataclasses import replace

from normcheck.base.problems import shorten
from normcheck.base.texts import suggestion
from normcheck.engine.subject import Element, Record
from normcheck.project.declaration import STAGE_KEYS, Inputs
from normcheck.project.entries import EntryReader
from normcheck.rulebook.vocabulary import input_type


def span_of(record: Record, stages: list[str]) -> range:
    """The places of the stages in which an element or an item exists."""
    first, last = (record.values.get(key) for key in STAGE_KEYS)
    start = stages.index(first) if first in stages else 0
    return range(start, stages.index(last) + 1 if last in stages else len(stages))


def _items(element: Record) -> Iterator[Record]:
    for value in element.values.values():
        yield from (item for item in value if isinstance(item, Record)) if isinstance(value, list) else ()


def refuse_wrong_stages(reader: EntryReader, stages: list[Record], cases: list[Record], elements: list[Record]) -> None:
    """What exists in no stage would never be checked."""
    names = [stage.values.get("id", "") for stage in stages]
    reader.distinct(stages, "id")
    for record in cases:
        _refuse_span(reader, record, names, range(len(names)))
    for element in elements:
        _refuse_span(reader, element, names, range(len(names)))
        for item in _items(element):
            _refuse_span(reader, item, names, span_of(element, names))
    filled = {place for element in elements for place in span_of(element, names)}
    for place, stage in enumerate(stages):
        if elements and place not in filled and not reader.problems:
            reader.fault(stage.path, "empty_stage", name=shorten(names[place]))


def _refuse_span(reader: EntryReader, record: Record, stages: list[str], within: range) -> None:
    typed = [key for key in STAGE_KEYS if key in record.lines and key in record.values]
    for key in typed:
        if (name := record.values[key]) not in stages:
            fault = "unknown_stage" if stages else "no_stages"
            reader.fault((*record.path, key), fault, name=shorten(name), hint=suggestion(name, stages))
            return
    if typed and within and not set(span_of(record, stages)) & set(within):
        reader.fault((*record.path, typed[-1]), "in_no_stage", stages=shorten(", ".join(stages)))


def in_stage(elements: list[Element], stages: list[str], place: int, inputs: dict[str, Inputs]) -> list[Element]:
    """The elements of one stage, with the loads and neighbours that they have then. `inputs` are by kind."""
    present = [element for element in elements if place in span_of(element.record, stages)]
    ids = {element.id for element in present}
    found = []
    for element in present:
        values = dict(element.record.values)
        for key, spec in inputs[element.kind].items():
            if spec.get("supplied") == "stage":
                values[key] = place + 1.0
            elif input_type(spec) == "ids" and key in values:
                values[key] = [name for name in values[key] if name in ids]
            elif input_type(spec) == "list" and values.get(key):
                values[key] = [item for item in values[key] if place in span_of(item, stages)]
                if len(values[key]) < spec.get("min_items", 0):
                    del values[key]
        found.append(replace(element, record=replace(element.record, values=values)))
    return found
