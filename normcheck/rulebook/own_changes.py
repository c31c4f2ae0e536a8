"""Says in sentences what a user's rule folders change, for the result and the report."""

from collections.abc import Iterator, Mapping
from typing import cast

from normcheck.base.texts import LANGUAGES, Text, both, pick
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.schema import Code, Input, OwnChange, PlacedCode, PlacedEdition
from normcheck.rulebook.written import clause_content, constant, identity

_KINDS = {
    "input_added": "input",
    "input_apart": "apart",
    "name_apart": "apart",
    "check_apart": "apart",
    "not_for": "replaced",
    "copy": "edition",
    "old_copy": "edition",
}
_KINDS |= {"copy_changed": "replaced", "copy_removed": "removed", "default_code": "code", "overtaken": "unused"}
_KINDS |= dict.fromkeys(("unread", "bypassed", "partly_bypassed"), "unused")
_NOT_SUBSTANCE = ("label", "help", "symbol", "inputs")


def change(key: str, name: str, file: str, line: int, /, **values: object) -> OwnChange:
    text = both(f"own.{key}", name=name, **values)
    return {"kind": _KINDS.get(key, key), "name": name, "file": file, "line": line, "text": text}


def of_code(before: PlacedCode | None, code: Code, file: str, line: int) -> Iterator[OwnChange]:
    if before and before["editions"] != code["editions"]:
        yield change("code", code["id"], file, line, editions=", ".join(code["editions"]))
    if code.get("default") and not (before and before.get("default")):
        yield change("default_code", code["id"], file, line)


def of_input(path: str, before: Input | None, after: Input, file: str, line: int) -> Iterator[OwnChange]:
    if "label" not in after:
        return
    if before is None:
        default = both("own.with_default", value=_value(after, "default")) if "default" in after else ""
        yield change("input_added", path, file, line, label=after["label"], default=default)
        return
    old, new = cast(Mapping[str, object], before), cast(Mapping[str, object], after)
    keys = [key for key in {**old, **new} if key not in _NOT_SUBSTANCE and _plain(old, key) != _plain(new, key)]
    parts = [
        both(
            "own.instead",
            what=both("own.default") if key == "default" else key,
            new=_value(after, key),
            old=_value(before, key),
        )
        for key in keys
    ]
    if parts or before["label"] != after["label"]:
        what = {lang: "; ".join(part[lang] for part in parts or [both("own.new_label")]) for lang in LANGUAGES}
        yield change("input", path, file, line, label=after["label"], what=what)


def _plain(spec: Mapping[str, object], key: str) -> object:
    value = spec.get(key)
    return sorted(value) if isinstance(value, dict) else value


def _value(spec: Input, key: str) -> Text | str:
    value = _plain(cast(Mapping[str, object], spec), key)
    if value is None:
        return both("own.nothing")
    if value in ("yes", "no") or isinstance(value, bool):
        return both("own.yes" if value in ("yes", True) else "own.no")
    if isinstance(value, str) and value in spec.get("options", {}):
        return {lang: pick(spec["options"][value], lang) for lang in LANGUAGES}
    if isinstance(value, list):
        return ", ".join(map(str, value)) or "[]"
    return _number(f"{value:g}" if isinstance(value, float) else str(value))


def _number(written: str) -> Text:
    return {"de": written.replace(".", ","), "en": written}


def values(own: Placed, shipped: Placed) -> Text | str:
    """The new value beside the old one, where they are plain numbers."""
    new, old = constant(own), constant(shipped)
    if new and old:
        return both("own.new_and_old", new=_number(new), old=_number(old))
    return both("own.new_value", new=_number(new)) if new else ""


def of_copy(edition: PlacedEdition, shipped: list[Placed], copied: list[Placed]) -> Iterator[OwnChange]:
    """How a changed copy differs from the shipped edition."""
    before = {(identity(clause), kind): clause for clause in shipped for kind in clause["elements"]}
    found = []
    for clause in copied:
        others = [before.get((identity(clause), kind)) for kind in clause["elements"]]
        at = identity(clause), clause["file"], clause["line"]
        if others[0] is None:
            found.append(change("added", *at, title=clause["title"]))
        elif clause["file"] != others[0]["file"] and clause_content(clause) != clause_content(others[0]):
            found.append(change("copy_changed", *at, title=clause["title"], values=values(clause, others[0])))
    kept = {identity(clause) for clause in copied}
    for name, clause in {identity(clause): clause for clause in shipped if identity(clause) not in kept}.items():
        found.append(change("copy_removed", name, edition["file"], edition["line"], title=clause["title"]))
    for each in found:
        each["edition"] = edition["id"]
        yield each
