"""The table of old names: what a rule file of format 1 may mean by a name. Any other name in it is its own."""

import hashlib
import json
from collections.abc import Iterable
from functools import cache
from typing import NamedTuple, NotRequired

from typing_extensions import TypedDict

from normcheck.base import paths, yamltree

FILE = "old-names.yaml"


class Steering(TypedDict):
    name: str
    under: str
    element: NotRequired[str]
    reader: str
    takes: dict[str, object]


class _Table(NamedTuple):
    renamed: dict[str, str]
    clauses: dict[str, dict[str, set[str]]]  # by edition, then by identity: the kinds of element
    inputs: dict[str, dict[str, str]]  # by owner, then by path: the name in formulas
    fingerprints: set[str]
    former_readers: list[dict[str, str]]
    former_steering: list[Steering]


@cache
def _table() -> _Table:
    written = yamltree.parse((paths.RULES / FILE).read_text(encoding="utf-8"), FILE, []).plain()
    fingerprints = set(written["fingerprints"].split())
    table = _Table(written["editions"], {}, {}, fingerprints, written["former_readers"], written["former_steering"])
    for edition, by_kinds in written["clauses"].items():
        for kinds, names in by_kinds.items():
            for name in names.split():
                table.clauses.setdefault(edition, {}).setdefault(name, set()).update(kinds.split())
    for owner, entries in written["inputs"].items():
        pairs = (entry.partition("=") for entry in entries.split())
        table.inputs[owner] = {path: name or path.rpartition(".")[2] for path, _, name in pairs}
    return table


def renamed_editions() -> dict[str, str]:
    return _table().renamed


def edition_today(name: str) -> str:
    return renamed_editions().get(name, name)


def was_edition(name: str) -> bool:
    return name in _table().clauses


def was_clause(name: str, kinds: Iterable[str], editions: Iterable[str] | None = None) -> bool:
    """Whether one of the editions had a clause of that name for one of the kinds of element."""
    wanted, known = set(kinds), _table().clauses
    had = (known.get(edition, {}).get(name, set()) for edition in (known if editions is None else editions))
    return any(found and ("all" in found | wanted or found & wanted) for found in had)


def clauses_of(edition: str) -> dict[str, set[str]]:
    """The kinds of element, by identity."""
    return _table().clauses.get(edition, {})


def former_readers() -> list[dict[str, str]]:
    return _table().former_readers


def former_steering() -> list[Steering]:
    return _table().former_steering


def fingerprint(content: object) -> str:
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()[:10]


def is_as_released(content: object) -> bool:
    return fingerprint(content) in _table().fingerprints


def was_input(owner: str, path: str) -> bool:
    return path in _table().inputs.get(owner, {})


def was_input_name(name: str, owners: Iterable[str]) -> bool:
    return any(name in _table().inputs.get(owner, {}).values() for owner in owners)
