"""The names in a clause as it is written: which it declares, which it mentions, and how to change them."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import cast

from normcheck.base.problems import Path
from normcheck.rulebook.clauses import Placed

Change = Callable[[str], str]

# Keys whose content is no formula. Every other text in a clause is one, or is a name.
_PROSE = {"title", "note", "label", "assumption", "open", "not_applicable", "fails", "words", "de", "en", "origin"}
_PROSE |= {"clause", "source", "unit", "symbol", "reports", "word", "at", "name", "same_as", "solve", "output"}
_PROSE |= {"chart", "drawing", "result", "below", "above", "examples", "file", "lines", "edition", "elements"}
_PROSE |= {"role", "id", "inherits", "show"}
_NOT_CONTENT = ("file", "line", "lines", "examples", "show", "detailing")
_MAPS = ("values", "inputs", "lists", "series")  # their keys are free, and are no names
_MAPS_OF_NAMES = ("using", "take", "follows")
_CHECK_IDS = ("checks", "in_check", "chooses", "duties")
_IDENTITIES = ("only", "without")
_TOKEN = re.compile(
    r""""[^"]*"|'[^']*'"""  # a word
    r"|(?<![\w.])\d[\d.]*(?:[eE][-+]?\d+)?(?:\s+(?!(?:and|or|not|in)\b)[A-Za-z][\w/]*)?"  # a number and its unit
    r"|(?<![\w.])([^\W\d]\w*)\b(?!\.|\s*\()"  # a name, but no function's
)
_CONSTANT = re.compile(r"[-+\d.\s/*()]+(?:[%°]|\s[A-Za-z][\w/]*)?")


def identity(clause: Placed) -> str:
    """Definitions and axes share the names of formulas; every other role has names of its own."""
    return clause["id"] if clause["role"] in ("defines", "axis") else f"{clause['role']}:{clause['id']}"


def fields(clause: Placed) -> dict[str, object]:
    return cast(dict[str, object], clause)


def declared(clause: Placed) -> list[str]:
    """Its own name, and those to which an axis gives values."""
    names = [identity(clause)]
    if "marks" in clause.get("combine", {}):
        names.append(clause["combine"]["marks"])
    if "also" in clause.get("combine", {}):
        names.append(clause["combine"]["also"]["marks"])
    return [*names, *clause["others"]["take"]] if "others" in clause else names


def constant(clause: Placed) -> str | None:
    formula = str(clause.get("formula", ""))
    return formula if _CONSTANT.fullmatch(formula) else None


def is_factor(clause: Placed) -> bool:
    """A number, or a table of numbers."""
    return clause["role"] == "defines" and "words" not in clause and ("table" in clause or bool(constant(clause)))


def _in_formula(formula: str, change: Change) -> str:
    return _TOKEN.sub(lambda token: change(token[1]) if token[1] else token[0], formula)


def _changed(part: object, key: str, change: Change) -> object:
    if key in _PROSE or (key == "values" and isinstance(part, list)):
        return part
    if isinstance(part, list):
        return [_changed(item, key, change) for item in part]
    if isinstance(part, dict):
        if key in _MAPS or key in _MAPS_OF_NAMES:
            return {
                change(name) if key in _MAPS_OF_NAMES else name: _changed(v, "", change) for name, v in part.items()
            }
        return {inner: _changed(value, inner, change) for inner, value in part.items()}
    if not isinstance(part, str):
        return part
    if key in _CHECK_IDS:
        return change(f"check:{part}").removeprefix("check:")
    return change(part) if key in _IDENTITIES else _in_formula(part, change)


def _body(clause: Placed) -> dict[str, object]:
    return {key: value for key, value in fields(clause).items() if key != clause["role"]}


def mentioned(clause: Placed) -> list[str]:
    """In the order written. A keyword such as `and` may be among them; it is no clause's name."""
    found: dict[str, str] = {}
    _changed(_body(clause), "", lambda name: found.setdefault(name, name))
    return list(found)


def _texts(part: object, key: str, path: Path) -> Iterator[tuple[Path, str]]:
    if key in _PROSE or key in _CHECK_IDS or key in _IDENTITIES:
        return
    if isinstance(part, str):
        yield path, part
    elif isinstance(part, list):
        for at, item in enumerate(part):
            yield from _texts(item, key, (*path, at))
    elif isinstance(part, dict):
        for inner, value in part.items():
            yield from _texts(value, "" if key in _MAPS or key in _MAPS_OF_NAMES else inner, (*path, inner))


def formulas_in(clause: Placed) -> list[tuple[Path, str]]:
    """Each formula and each cell of a table, after its place in the clause."""
    return list(_texts(_body(clause), "", ()))


def renamed(clause: Placed, names: Mapping[str, str]) -> Placed:
    """`names` maps identities. What is printed keeps the symbol that it had."""

    def change(name: str) -> str:
        return names.get(name, name)

    if names.keys().isdisjoint((identity(clause), *mentioned(clause))):
        return clause
    new_id = change(identity(clause)).rpartition(":")[2]
    body = cast(dict[str, object], _changed(_body(clause), "", change))
    result = cast(Placed, body | {"id": new_id, clause["role"]: new_id})
    if new_id != clause["id"] and clause["role"] == "defines":
        result.setdefault("symbol", clause["id"])
    if new_id != clause["id"] and clause["role"] == "figure" and "chart" not in clause:
        result.setdefault("drawing", clause["id"])
    result["lines"] = {_in_formula(text, change): line for text, line in clause["lines"].items()} | clause["lines"]
    if "examples" in clause:
        result["examples"] = [example.copy() for example in clause["examples"]]
        for example in result["examples"]:
            example["given"] = {change(name): value for name, value in example.get("given", {}).items()}
            example["expect"] = {change(name): value for name, value in example["expect"].items()}
    return result


def clause_content(clause: Placed) -> dict[str, object]:
    """What a clause says, without where it stands, how it is shown and its examples."""
    return {key: value for key, value in fields(clause).items() if key not in _NOT_CONTENT}
