"""The declared inputs: their types, and the names under which formulas see them."""

from collections.abc import Iterator, Mapping
from typing import cast

from typing_extensions import TypedDict

from normcheck.base.problems import Problem, problem
from normcheck.formula.dimensions import FLAG, Type, type_of_unit
from normcheck.formula.units import find_unit
from normcheck.rulebook.schema import Input, Vocabulary

LAYERS = "layers"
COMMON_OWNERS = ("all", "facts", "profile", "layer")  # every kind of element sees their inputs
OWNERS = (*COMMON_OWNERS, "load_case", "project")


class Slot(TypedDict):
    """Where a formula's name is found in a project."""

    owner: str  # element, facts, profile or layer
    path: list[str]  # keys from the owner down; a list's key is followed by the key in its items
    axis: str  # the list that it runs over, if any
    list_depth: int  # how many keys of the path lead to that list
    spec: Input


def input_type(spec: Input) -> str:
    if "type" in spec:
        return spec["type"]
    return "word" if "options" in spec else "number"


def formula_type(spec: Input) -> Type:
    sort = input_type(spec)
    if sort == "number":
        return type_of_unit(spec.get("unit", "1"))
    if sort in ("flag", "group"):
        return FLAG
    if sort in ("word", "words"):
        return Type("word" if sort == "word" else "data", words=tuple(spec["options"]))
    return Type("data", columns=tuple(spec.get("columns", [spec.get("unit", "1")])))


def element_inputs(vocabulary: Vocabulary, kind: str) -> dict[str, Input]:
    shared = vocabulary["inputs"]["all"]
    own = vocabulary["inputs"][kind]
    return own | {key: spec for key, spec in shared.items() if key not in own}


def slots(vocabulary: Vocabulary, kind: str) -> Iterator[tuple[str, Slot]]:
    inputs = vocabulary["inputs"]
    yield from _slots(inputs["facts"], "facts", [], "", 0)
    yield from _slots(inputs["profile"], "profile", [], "", 0)
    yield from _slots(inputs["layer"], "layer", [], LAYERS, 0)
    yield from _slots(element_inputs(vocabulary, kind), "element", [], "", 0)


def _slots(
    inputs: dict[str, Input], owner: str, path: list[str], axis: str, list_depth: int
) -> Iterator[tuple[str, Slot]]:
    for key, spec in inputs.items():
        sort, name, here = input_type(spec), spec.get("name", key), [*path, key]
        if sort != "text":
            flat = cast(Input, {field: value for field, value in spec.items() if field not in ("inputs", "help")})
            yield name, {"owner": owner, "path": here, "axis": axis, "list_depth": list_depth, "spec": flat}
        if sort == "list":
            yield from _slots(spec["inputs"], owner, here, name, len(here))
        elif sort == "group":
            yield from _slots(spec["inputs"], owner, here, axis, list_depth)


def vocabulary_problems(vocabulary: Vocabulary, places: Mapping[tuple[str, ...], tuple[str, int]]) -> list[Problem]:
    problems = []
    for (owner, key), (file, line) in places.items():
        if owner not in OWNERS and owner not in vocabulary["elements"]:
            problems.append(problem("rules.unknown_element", file, line, name=owner))
        spec = vocabulary["inputs"][owner].get(key)
        for fault, name in _faults(key, spec, in_list=owner == "layer") if spec is not None else ():
            problems.append(problem(f"rules.{fault}", file, line, name=name))
    if problems:
        return problems
    for kind in vocabulary["elements"]:
        seen: dict[str, tuple[str, int]] = {}
        for name, slot in slots(vocabulary, kind):
            owner, key = kind if slot["owner"] == "element" else slot["owner"], slot["path"][0]
            here = places.get((owner, key)) or places.get(("all", key), ("", 0))
            if name in seen:
                shipped, own = sorted((seen[name], here), key=lambda place: not place[0].startswith("rules/"))
                problems.append(problem("rules.input_name_taken", *own, name=name, other=f"{shipped[0]}:{shipped[1]}"))
            seen[name] = here
    return problems


def _faults(key: str, spec: Input, in_list: bool) -> Iterator[tuple[str, str]]:
    sort = input_type(spec)
    needs = {"word": "options", "words": "options", "points": "columns", "group": "inputs", "list": "inputs"}
    if "label" not in spec:
        yield "input_incomplete", f"{key}: label"
    if sort in needs and not spec.get(needs[sort]):
        yield "input_incomplete", f"{key}: {needs[sort]}"
    if sort == "list" and in_list:
        yield "list_in_list", key
    for text in (spec.get("unit", "1"), *spec.get("columns", [])):
        if find_unit(text) is None:
            yield "input_unit", text
    if "default" in spec:
        try:
            default_value(spec)
        except ValueError:
            yield "input_default", key
    for inner_key, inner in spec.get("inputs", {}).items():
        yield from _faults(inner_key, inner, in_list or sort == "list")


def default_value(spec: Input) -> float | bool | str | list[str]:
    """The default in the form that the project reader gives."""
    from normcheck.formula.tree import FormulaError, constant, parse

    written: object = spec["default"]
    sort = input_type(spec)
    if written == [] and sort in ("list", "words", "series", "points", "ids"):
        return []
    if sort == "flag" and written in ("yes", "no"):
        return written == "yes"
    if isinstance(written, str) and (sort == "text" or (sort == "word" and written in spec.get("options", {}))):
        return written
    if sort == "number" and written == "none" and spec.get("none_is_infinite"):
        return float("inf")
    if sort == "number" and isinstance(written, str):
        from normcheck.formula.dimensions import infer, unify

        try:
            value = constant(parse(written))
            if value is not None:
                unify(formula_type(spec), infer(parse(written), type_of_unit))
                return value
        except FormulaError:
            pass
    raise ValueError(written)
