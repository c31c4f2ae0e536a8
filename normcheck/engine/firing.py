"""Notes which cases of which clauses fire, for whoever wants to know what the tests reach."""

import hashlib
import json
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.language.mechanisms.cases import Cases
from normcheck.rulebook.language.model import Option
from normcheck.rulebook.language.roles import Definition

fired: set[str] | None = None  # while it is recording


@lru_cache(maxsize=4096)
def case_id(name: str, cases: Cases, number: int) -> str:
    """Made from what the cases say, so that a clause and those that cite it have the same."""
    said = json.dumps(cases.written[cases.key], sort_keys=True)
    return f"{hashlib.sha256(said.encode()).hexdigest()[:12]} {name} {number + 1}"


def cases_of(clause: Placed) -> dict[str, Option]:
    """By id, every case of a clause that has its own mechanism, nested ones too."""
    if clause["role"] != Definition.ROLE or not any(key in clause for key in Cases.BY_KEY):
        return {}
    choices = (part for part in Definition(clause).body.parts() if isinstance(part, Cases))
    return {case_id(clause["id"], part, i): option for part in choices for i, option in enumerate(part.options)}


@contextmanager
def recording() -> Iterator[set[str]]:
    global fired
    before = fired
    fired = mine = set[str]()
    try:
        yield mine
    finally:
        fired = before
        if before is not None:
            before |= mine
