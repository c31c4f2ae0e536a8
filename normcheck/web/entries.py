"""Between what a field shows and what the project file holds. The reader alone decides what a text means."""

import re
from functools import cached_property
from typing import Any

from normcheck.base.problems import Path, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import say
from normcheck.formula.units import pretty_unit
from normcheck.project import values
from normcheck.project.declaration import Written, changed, entry, project_inputs
from normcheck.rulebook.schema import ElementKind, Input, Vocabulary
from normcheck.rulebook.vocabulary import input_type

_DIGITS = r"[-+−–‒]? ?[.,]?\d[\d.,'’ ]*?(?:[eE][-+]?\d+)?"
_BARE = re.compile(_DIGITS)
_AMOUNT = re.compile(rf"({_DIGITS}) ?([^\d.,'’ ].*)?")


@struct
class Entry:
    """A declared input at its place in one project. `value` is None where the file has nothing."""

    path: Path
    written: Path  # with the keys as the file spells them
    spec: Input
    value: Any
    per_run: bool = False
    kind: ElementKind | None = None  # of a list of elements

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
        value = self.value[at] if at < self.count else None
        item = Entry((*self.path, at), (*self.written, at), changed(self.spec, type="group"), value, self.per_run)
        if self.kind and isinstance(value, dict):
            item.per_run = bool(values.runs_per_metre(value, self.kind, self.spec["inputs"]))
        return item

    def items(self) -> list["Entry"]:
        return [self.item(at) for at in range(self.count)]

    def at(self, *path: str | int) -> "Entry":
        """Raises LookupError for a path that is not declared, or that leads through an item which is not there."""
        found = entries_on(path, self)
        if len(found) <= len(path):
            raise LookupError(path)
        return found[-1]

    def children(self) -> dict[str, "Entry"]:
        return self._children

    @cached_property
    def _children(self) -> dict[str, "Entry"]:
        inputs, held = self.spec["inputs"], self.value if isinstance(self.value, dict) else {}
        odd = {values.fold(key): key for key in held if key not in inputs}
        return {
            key: Entry((*self.path, key), (*self.written, name), spec, held.get(name), self.per_run)
            for key, spec in inputs.items()
            for name in [key if key in held else odd.get(key.casefold(), key)]
        }

    def units(self) -> list[str]:
        declared = self.spec.get("columns") or [values.declared_unit(self.spec, self.per_run)]
        return [pretty_unit(each) for each in declared]


def root_of(tree: Written, vocabulary: Vocabulary) -> Entry:
    root = Entry((), (), entry("project", "group", inputs=project_inputs(vocabulary)), tree)
    for kind in vocabulary["elements"].values():
        root.children()[kind["key"]].kind = kind
    return root


def entries_on(path: Path, start: Entry) -> list[Entry]:
    """From `start` along the path, as far as it is declared and its items exist."""
    found = [start]
    for key in path:
        last = found[-1]
        if isinstance(key, str) and last.sort == "group" and key in last.spec["inputs"]:
            found.append(last.children()[key])
        elif isinstance(key, int) and last.sort == "list" and 0 <= key < last.count:
            found.append(last.item(key))
        else:
            break
    return found


def item_name(item: Entry) -> str:
    held = item.value if isinstance(item.value, dict) else {}
    names = (str(value) for key in ("id", "name") for name, value in held.items() if name.casefold() == key and value)
    return shorten(next(names, ""))


def with_unit(text: str, unit: str) -> str:
    text = values.tidy(text)
    if not _BARE.fullmatch(text):
        return text
    # Whoever types 2,5 passes through "2,", which is no cause for alarm.
    digits = text[:-1] if re.fullmatch(r"-?\d+[.,]", text) else text
    return f"{digits}{' ' * (unit != '°')}{unit}".strip()


def _without_unit(held: object, unit: str, lang: str) -> str:
    """Whatever follows the digits stays in the text, unless it is the field's unit."""
    match = _AMOUNT.fullmatch(values.tidy(str(held)))
    if match is None or (match[2] and not (unit and pretty_unit(match[2]) == unit)):
        return str(held)
    digits = match[1]
    if lang == "de" and re.fullmatch(r"-?\d+\.\d+", digits) and len(values.readings(digits.lstrip("-"))) == 1:
        return digits.replace(".", ",")
    return digits


def has_own_unit(text: str) -> bool:
    return bool(text.strip()) and not _BARE.fullmatch(values.tidy(text))


def _flattened(held: object, prefix: str = "") -> list[str]:
    if not isinstance(held, dict):
        return [f"{prefix[:-1]} = {held}"]
    return [line for key, inner in held.items() for line in _flattened(inner, f"{prefix}{key}.")]


def _word(held: object, spec: Input) -> str:
    try:
        return values.read_word(str(held), spec)
    except values.BadValue:
        return str(held)


def chosen_words(entry: Entry) -> list[str]:
    held = entry.value if isinstance(entry.value, list) else [entry.value] * entry.filled
    return [_word(word, entry.spec) for word in held if isinstance(entry.value, list) or not _is_none(word)]


def _is_none(text: object) -> bool:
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


def stored(entry: Entry, typed: object, lang: str) -> object:
    """What the file is to hold; None removes the entry. A bare number gets the unit that stands beside the field."""
    sort, units = entry.sort, entry.units()
    if isinstance(typed, list):
        return [str(word) for word in typed] if sort == "words" else []
    text = str(typed or "").strip()
    if not text:
        return None
    if sort == "number":
        return with_unit(text, units[0])
    if sort == "flag" and text in ("yes", "no"):
        return say(f"formula.{text}", lang)
    if sort in ("series", "points") and _is_none(text):
        return []
    if sort == "ids":
        return _parts(text, ";\t\n")
    if sort == "series":
        return [with_unit(part, units[0]) for part in _parts(text, ";\t\n")]
    if sort == "points":
        rows = (enumerate(_parts(line, ";\t|")) for line in _parts(text, "\n"))
        return [[with_unit(part, "".join(units[i : i + 1])) for i, part in row] for row in rows]
    if sort == "mapping":
        pairs = [
            [part.strip() for part in (*re.split("[=:]", line, maxsplit=1), "")[:2]] for line in _parts(text, "\n")
        ]
        # A repeated key is kept as the text that it is, which the reader refuses.
        return dict(pairs) if len(dict(pairs)) == len(pairs) else text
    return text


def symbol_of(key: str, spec: Input) -> str:
    """Empty where there is none. A name such as `H_b` is its own."""
    name = spec.get("name", key)
    return spec.get("symbol", name if len(name.partition("_")[0]) == 1 else "")
