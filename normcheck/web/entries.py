"""Between what a field shows and what the project file holds. The reader alone decides what a text means."""

import re
from dataclasses import dataclass
from typing import Any

from normcheck.base.problems import Path
from normcheck.base.texts import say
from normcheck.formula.units import pretty_unit
from normcheck.project.declaration import project_inputs
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.rulebook.vocabulary import input_type
from normcheck.tabular import values

_DIGITS = r"[-+−–‒]? ?[.,]?\d[\d.,'’ ]*?(?:[eE][-+]?\d+)?"
_BARE = re.compile(_DIGITS)
_AMOUNT = re.compile(rf"({_DIGITS}) ?([^\d.,'’ ].*)?")


@dataclass
class Entry:
    """A declared input at its place in one project. `value` is None where the file has nothing."""

    path: Path
    written: Path  # with the keys as the file spells them
    spec: Input
    value: Any
    per_run: bool = False

    @property
    def sort(self) -> str:
        return input_type(self.spec)

    @property
    def filled(self) -> bool:
        return self.value is not None

    @property
    def count(self) -> int:
        return len(self.value) if isinstance(self.value, list) else 0

    def item(self, at: int) -> "Entry":
        spec: Any = {**self.spec, "type": "group"}
        value = self.value[at] if at < self.count else None
        return Entry((*self.path, at), (*self.written, at), spec, value, self.per_run)

    def children(self) -> dict[str, "Entry"]:
        inputs, held = self.spec["inputs"], self.value if isinstance(self.value, dict) else {}
        by_folded = {key.casefold(): key for key in inputs}
        spelled = {key if key in inputs else by_folded.get(values.fold(key)): key for key in held}
        return {
            key: Entry((*self.path, key), (*self.written, name), spec, held.get(name), self.per_run)
            for key, spec in inputs.items()
            for name in [spelled.get(key, key)]
        }

    def units(self) -> list[str]:
        declared = self.spec.get("columns") or [values.declared_unit(self.spec, self.per_run)]
        return [pretty_unit(each) for each in declared]


def entry_at(tree: Any, vocabulary: Vocabulary, path: Path) -> Entry:
    """Raises LookupError for a path that is not declared, or that leads through an item which is not there."""
    root: Any = {"type": "group", "inputs": project_inputs(vocabulary)}
    entry, kinds = Entry((), (), root, tree), {kind["key"]: kind for kind in vocabulary["elements"].values()}
    for key in path:
        if isinstance(key, str) and entry.sort == "group":
            entry = entry.children()[key]
        elif isinstance(key, int) and entry.sort == "list" and 0 <= key < entry.count:
            entry = entry.item(key)
        else:
            raise LookupError(path)
        if len(entry.path) == 2 and path[0] in kinds and isinstance(entry.value, dict):
            entry.per_run = bool(values.runs_per_metre(entry.value, kinds[str(path[0])], entry.spec["inputs"]))
    return entry


def _with_unit(text: str, unit: str) -> str:
    text = values.tidy(text)
    if not _BARE.fullmatch(text):
        return text
    # Whoever types 2,5 passes through "2,", which is no cause for alarm.
    digits = text[:-1] if re.fullmatch(r"-?\d+[.,]", text) else text
    return f"{digits}{' ' * (unit != '°')}{unit}".strip()


def _without_unit(held: Any, unit: str, lang: str) -> str:
    """A unit other than the field's stays in the text."""
    match = _AMOUNT.fullmatch(values.tidy(str(held)))
    if match is None or pretty_unit(match[2] or "") not in (unit, ""):
        return str(held)
    digits = match[1]
    if lang == "de" and re.fullmatch(r"-?\d+\.\d+", digits) and len(values.readings(digits.lstrip("-"))) == 1:
        return digits.replace(".", ",")
    return digits


def has_own_unit(text: str) -> bool:
    return bool(text.strip()) and not _BARE.fullmatch(values.tidy(text))


def _flattened(held: Any, prefix: str = "") -> list[str]:
    if not isinstance(held, dict):
        return [f"{prefix[:-1]} = {held}"]
    return [line for key, inner in held.items() for line in _flattened(inner, f"{prefix}{key}.")]


def _word(held: Any, spec: Input) -> str:
    try:
        return values.read_word(str(held), spec)
    except values.BadValue:
        return str(held)


def chosen_words(entry: Entry) -> list[str]:
    held = entry.value if isinstance(entry.value, list) else [entry.value] * entry.filled
    return [_word(word, entry.spec) for word in held if isinstance(entry.value, list) or not _is_none(word)]


def _is_none(text: Any) -> bool:
    return values.fold(str(text)) in (*values.NONE, "[]")


def shown(entry: Entry, lang: str) -> str:
    held, sort, units = entry.value, entry.sort, entry.units()
    if held is None:
        return ""
    if held == [] or (entry.spec.get("none_is_infinite") and _is_none(held)):
        return say("web.none" if held == [] else "web.no_value", lang)
    if sort == "flag":
        folded = values.fold(str(held))
        return "yes" if folded in values.YES else "no" if folded in values.NO else str(held)
    if sort == "word":
        return _word(held, entry.spec)
    if sort == "number":
        return _without_unit(held, units[0], lang)
    if sort == "ids" and isinstance(held, list):
        return "; ".join(map(str, held))
    if sort == "series" and isinstance(held, list):
        return "; ".join(_without_unit(item, units[0], lang) for item in held)
    if sort == "points" and isinstance(held, list):
        rows = (enumerate(point if isinstance(point, list) else [point]) for point in held)
        return "\n".join("; ".join(_without_unit(x, "".join(units[i : i + 1]), lang) for i, x in row) for row in rows)
    return "\n".join(_flattened(held)) if sort == "mapping" and isinstance(held, dict) else str(held)


def _parts(text: str, separators: str) -> list[str]:
    return [part.strip() for part in re.split(f"[{separators}]", text) if part.strip()]


def stored(entry: Entry, typed: Any, lang: str) -> Any:
    """What the file is to hold; None removes the entry. A bare number gets the unit that stands beside the field."""
    sort, units = entry.sort, entry.units()
    if isinstance(typed, list):
        return [str(word) for word in typed] if sort == "words" else []
    text = str(typed or "").strip()
    if not text:
        return None
    if sort == "number":
        return _with_unit(text, units[0])
    if sort == "flag" and text in ("yes", "no"):
        return say(f"formula.{text}", lang)
    if sort in ("series", "points") and _is_none(text):
        return []
    if sort == "ids":
        return _parts(text, ";\t\n")
    if sort == "series":
        return [_with_unit(part, units[0]) for part in _parts(text, ";\t\n")]
    if sort == "points":
        rows = (enumerate(_parts(line, ";\t|")) for line in _parts(text, "\n"))
        return [[_with_unit(part, "".join(units[i : i + 1])) for i, part in row] for row in rows]
    if sort == "mapping":
        pairs = [
            [part.strip() for part in (*re.split("[=:]", line, maxsplit=1), "")[:2]] for line in _parts(text, "\n")
        ]
        # A repeated key is kept as the text that it is, which the reader refuses.
        return dict(pairs) if len(dict(pairs)) == len(pairs) else text
    return text
