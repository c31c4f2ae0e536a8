"""The project as it would be if one row's values stood in the file."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from normcheck.base.problems import shorten
from normcheck.engine.subject import Element, Record
from normcheck.formula.units import pretty_unit
from normcheck.project.reader import Project
from normcheck.project.values import declared_unit
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import LAYERS, element_inputs, slots
from normcheck.studies.batch.headings import PROFILE, BadHeading, Target, items_of, place_of, value_in

Values = Mapping[Target, object]  # None takes an input out


def _with(record: Record, keys: Sequence[str | int], value: object) -> Record:
    """A copy of a record, with one value changed somewhere below it. A number is a place in a list."""
    key, deeper, values = str(keys[0]), keys[1:], dict(record.values)
    if deeper and isinstance(deeper[0], int):
        values[key] = [_with(item, deeper[1:], value) if i == deeper[0] else item for i, item in enumerate(values[key])]
    elif deeper and (key in values or value is not None):
        values[key] = _with(values.get(key) or Record(path=(*record.path, key)), deeper, value)
        if not values[key].values:
            del values[key]
    elif value is None:
        values.pop(key, None)
    else:
        values[key] = value
    return replace(record, values=values)


def given_value(element: Element, target: Target) -> object:
    """What the project file says; None if it says nothing."""
    by_owner: dict[str, Sequence[Record | None]] = {"element": [element.record], "facts": element.facts}
    owners = by_owner.get(target.slot["owner"], [element.profile])
    if target.slot["axis"]:
        place = place_of(element, target)
        owners = [] if place is None else [items_of(element, target.slot)[place]]
    return next((found for owner in owners if (found := value_in(owner, target.keys)) is not None), None)


def per_run_marker(vocabulary: Vocabulary, kind: str) -> dict[str, str]:
    marker = vocabulary["elements"][kind].get("per_run", False)
    return {} if isinstance(marker, bool) else marker


def vary(project: Project, element: Element, values: Values, vocabulary: Vocabulary) -> tuple[Project, Element]:
    """A changed profile is changed for all elements that stand on it. Raises BadValue where `check` would refuse."""
    original = element
    for target, value in values.items():
        if target.heading == PROFILE:
            element = replace(element, profile=next(p for p in project.profiles if p.values.get("id") == value))
    chosen = element.profile
    for target, value in values.items():
        if target.heading != PROFILE:
            element = _set(element, target, value)
    if marker := per_run_marker(vocabulary, element.kind):
        element = replace(element, per_run=any(element.record.values.get(key) == word for key, word in marker.items()))
    if element.per_run != original.per_run:
        _refuse_other_units(element, values, vocabulary)
    _refuse_incomplete(element.record, element_inputs(vocabulary, element.kind), "")
    ground = element.profile
    elements = [
        element if each is original else replace(each, profile=ground) if each.profile is chosen else each
        for each in project.elements
    ]
    profiles = [ground if ground and each is chosen else each for each in project.profiles]
    return replace(project, elements=elements, profiles=profiles), element


def _set(element: Element, target: Target, value: object) -> Element:
    slot, keys = target.slot, list[str | int](target.keys)
    if slot["owner"] == "facts":
        if value is None:
            return replace(element, facts=tuple(_with(facts, keys, None) for facts in element.facts))
        own = element.facts[0] if len(element.facts) > 1 else Record(path=(*element.record.path, "facts"))
        return replace(element, facts=(_with(own, keys, value), element.facts[-1]))
    if slot["axis"]:
        place = place_of(element, target)
        if place is None and value is None:
            return element
        if place is None:
            raise BadHeading("no_such_layer", name=shorten(target.item))
        keys = [*(slot["path"][: slot["list_depth"]] or [LAYERS]), place, *keys]
    if slot["owner"] == "element":
        return replace(element, record=_with(element.record, keys, value))
    if element.profile is None:
        raise BadHeading("no_profile", name=target.heading)
    return replace(element, profile=_with(element.profile, keys, value))


def _refuse_other_units(element: Element, values: Values, vocabulary: Vocabulary) -> None:
    """A force from the project file must not turn into a force per metre, nor the other way round."""
    covered = {(target.name, place_of(element, target) if target.item else None) for target in values}
    for name, slot in slots(vocabulary, element.kind):
        if slot["spec"].get("per_run") and slot["owner"] == "element":
            key = ".".join(slot["path"][slot["list_depth"] :])
            items = list(enumerate(items_of(element, slot))) if slot["axis"] else []
            targets = {i: Target(f"{item.label()}.{key}", name, slot, item.label(), i + 1) for i, item in items}
            for place, target in targets.items() if slot["axis"] else [(None, Target(key, name, slot))]:
                if (name, place) not in covered and given_value(element, target):
                    unit = pretty_unit(declared_unit(slot["spec"], element.per_run))
                    raise BadHeading("other_unit", name=shorten(target.heading), unit=unit)


def _refuse_incomplete(record: Record, inputs: dict[str, Input], prefix: str) -> None:
    for key, spec in inputs.items():
        value = record.values.get(key)
        if value is None and spec.get("required"):
            raise BadHeading("incomplete", name=prefix + key)
        for inner in value if isinstance(value, list) else [value]:
            if isinstance(inner, Record):
                name = inner.label() if isinstance(value, list) else prefix + key
                _refuse_incomplete(inner, spec["inputs"], f"{name}.")
