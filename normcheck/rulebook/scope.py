"""Everything that one code says about one kind of element, and what each name in it stands for."""

from collections.abc import Iterator
from contextlib import suppress

from typing_extensions import TypedDict

from normcheck.base.problems import Problem, problem
from normcheck.base.texts import suggestion
from normcheck.formula.dimensions import FLAG, Type, type_of_unit
from normcheck.formula.tree import FormulaError, names, parse
from normcheck.rulebook.clauses import SEARCH_ROLES, Placed
from normcheck.rulebook.schema import Vocabulary
from normcheck.rulebook.vocabulary import LAYERS, Slot, formula_type, input_type, slots

DEPTH = "t"
SLICE_NAMES = (DEPTH, "t_top", "t_bottom", "h_i")
LAYER_TOP, LAYER_BOTTOM, WATER_TABLE = "layer_top", "bottom", "water_table"
COMBINATION_NAMES = ("present", "leading")
_NOT_FORMULAS = {"de", "en", "clause", "unit", "symbol", "examples", "reports", "word", "at", "id", "file", "lines"}


class Bound(TypedDict):
    """A name to which the rows of an axis give its value. `like` is the name whose type and label it has."""

    axes: list[str]
    like: str


class Scope(TypedDict):
    kind: str
    inputs: dict[str, Slot]
    rules: dict[str, Placed]  # definitions and axes by name, the rest by `role:id`
    bound: dict[str, Bound]
    reads: dict[str, str]  # for each name, the names it rests on, as a hexadecimal bit set in the order of this dict


def build_scope(
    vocabulary: Vocabulary, in_force: dict[str, dict[str, Placed]], kind: str, problems: list[Problem]
) -> Scope:
    shared, own = in_force.get("all", {}), in_force.get(kind, {})
    inputs = dict(slots(vocabulary, kind))
    combines = any("combine" in clause for clause in (shared | own).values())
    for name, clause in (shared | own).items():
        if name in inputs or name in (LAYERS, LAYER_TOP, *SLICE_NAMES) or (name in COMBINATION_NAMES and combines):
            problems.append(problem("rules.name_taken", clause["file"], clause["line"], name=name))
    rules = dict(shared)
    for link in (clause for clause in own.values() if clause["role"] == "inherits"):
        if link["id"] not in vocabulary["elements"]:
            problems.append(problem("rules.unknown_element", link["file"], link["line"], name=link["id"]))
            continue
        left_out = {*link.get("without", []), *inputs}
        left_out |= {key for key, clause in in_force.get(link["id"], {}).items() if clause["role"] in SEARCH_ROLES}
        theirs = {key: clause for key, clause in in_force.get(link["id"], {}).items() if key not in left_out}
        their_inputs = {name: slot for name, slot in slots(vocabulary, link["id"]) if name not in inputs}
        if "only" in link:
            for key in sorted(set(link["only"]) - set(theirs)):
                hint = suggestion(key, theirs)
                problems.append(problem("rules.unknown_reference", link["file"], link["line"], name=key, hint=hint))
            reached = _reached([*link["only"], *shared, *own], shared | theirs | own)
            theirs = {key: clause for key, clause in theirs.items() if key in reached}
            their_inputs = {name: slot for name, slot in their_inputs.items() if name in reached}
        rules |= theirs
        inputs |= {name: slot for name, slot in their_inputs.items() if name not in own}
    # What the engineer confirms follows what is computed, whichever edition asks for it.
    in_order = sorted((rules | own).items(), key=lambda entry: entry[1].get("statement", False))
    rules = {key: clause for key, clause in in_order if clause["role"] != "inherits"}
    return {"kind": kind, "inputs": inputs, "rules": rules, "bound": _bound_names(rules), "reads": {}}


def _reached(start: list[str], rules: dict[str, Placed]) -> set[str]:
    """The clauses named in `start`, and every name that they rest on."""
    reached: set[str] = set()
    while start:
        if (key := start.pop()) not in reached:
            reached.add(key)
            start += _mentioned(rules.get(key))
    return reached


def _mentioned(part: object) -> Iterator[str]:
    if isinstance(part, str):
        with suppress(FormulaError):
            yield from names(parse(part))
    elif isinstance(part, list):
        for item in part:
            yield from _mentioned(item)
    elif isinstance(part, dict):
        yield from part.get("using", ())
        for key, value in part.items():
            if key not in _NOT_FORMULAS:
                yield from _mentioned(value)


def _bound_names(rules: dict[str, Placed]) -> dict[str, Bound]:
    bound: dict[str, Bound] = {name: {"axes": [], "like": ""} for name in SLICE_NAMES}
    bound[LAYER_TOP] = {"axes": [LAYERS], "like": ""}
    for name, clause in rules.items():
        if combine := clause.get("combine"):
            flags = [combine["marks"]] if "marks" in combine else COMBINATION_NAMES
            bound |= {flag: {"axes": [name, combine["over"]], "like": ""} for flag in flags}
            if also := combine.get("also"):
                bound[also["marks"]] = {"axes": [name, also["over"]], "like": ""}
        if "others" in clause:
            bound |= {new: {"axes": [name], "like": theirs} for new, theirs in clause["others"]["take"].items()}
    return bound


def is_item_flag(bound: Bound) -> bool:
    """A flag that a combination gives to each item of a list."""
    return len(bound["axes"]) == 2


def is_axis(scope: Scope, name: str) -> bool:
    if name in scope["inputs"]:
        return input_type(scope["inputs"][name]["spec"]) == "list"
    return name == LAYERS or "axis" in scope["rules"].get(name, {})


def type_of_name(scope: Scope, name: str) -> Type:
    if name in scope["rules"]:
        clause = scope["rules"][name]
        if "axis" in clause:
            words = tuple(option["word"] for option in clause.get("alternatives", []))
            return Type("word", words=words) if words else Type("data")
        if "words" in clause:
            return Type("word", words=tuple(clause["words"]))
        return type_of_unit(unit_of_rule(clause))
    if name in scope["inputs"]:
        return formula_type(scope["inputs"][name]["spec"])
    if name in scope["bound"]:
        like = scope["bound"][name]["like"]
        if like and like not in scope["bound"]:
            return type_of_name(scope, like)
        return FLAG if is_item_flag(scope["bound"][name]) else type_of_unit("m")
    known = [key for key in (*scope["rules"], *scope["inputs"], *scope["bound"]) if ":" not in key]
    raise FormulaError("unknown_name", name=name, hint=suggestion(name, known))


def unit_of_rule(clause: Placed) -> str:
    return str(clause.get("unit", "word" if "words" in clause else "data" if "solve" in clause else "1"))
