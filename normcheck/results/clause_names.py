"""What the names in a clause stand for, where the clause is read without a project."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple, cast

from normcheck.base.texts import Text
from normcheck.rulebook.borrowing import filled
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import editions_of_code
from normcheck.rulebook.schema import Input, Library
from normcheck.rulebook.scope import LAYER_TOP
from normcheck.rulebook.vocabulary import input_type, slots
from normcheck.rulebook.written import fields


class Meaning(NamedTuple):
    label: object  # a text in both languages, or the bare name
    symbol: str
    is_number: bool = True
    words: Mapping[str, object] = {}
    anchor: str = ""


def anchor_of(clause: Placed) -> str:
    return f"rule-{clause['edition']}-{'-'.join(clause['elements'])}-{clause['role']}-{clause['id']}"


def meaning_of(clause: Placed) -> Meaning:
    given = fields(clause)
    alternatives = cast(list[dict[str, Text]], given.get("alternatives", []))
    words = cast(dict[str, Text], given.get("words")) or {str(each["word"]): each["label"] for each in alternatives}
    is_number = not ({"words", "axis", "solve"} & given.keys() or given.get("unit") in ("flag", "data"))
    return Meaning(clause["title"], str(given.get("symbol", clause["id"])), is_number, words, anchor_of(clause))


def _of_input(name: str, spec: Input) -> Meaning:
    return Meaning(spec["label"], spec.get("symbol", name), input_type(spec) == "number", spec.get("options", {}))


class Names:
    """`clauses` are in the order in which they count. One for the wanted kinds comes before an input of its name."""

    def __init__(self, library: Library, clauses: Sequence[Placed], kinds: Sequence[str]) -> None:
        vocabulary = library["vocabulary"]
        wanted = [kind for kind in vocabulary["elements"] if kind in kinds or "all" in kinds]
        defined = [clause for clause in clauses if clause["role"] in ("defines", "axis")]
        self._library = library
        self._fitting = {c["id"]: c for c in reversed(defined) if {"all", *wanted} & set(c["elements"])}
        self._others = {clause["id"]: clause for clause in reversed(defined)}
        in_order = reversed(dict.fromkeys([*wanted, *vocabulary["elements"]]))
        self._inputs = {name: slot["spec"] for kind in in_order for name, slot in slots(vocabulary, kind)}

    @classmethod
    def near(cls, library: Library, edition: str, kinds: Sequence[str]) -> "Names":
        """A name of the edition itself comes before that of another in its codes."""
        codes = [editions_of_code(library, code) for code in library["codes"].values()]
        near = dict.fromkeys([edition, *(other for editions in codes if edition in editions for other in editions)])
        return cls(library, [clause for other in near for clause in library["clauses"][other]], kinds)

    def __getitem__(self, name: str) -> Meaning:
        if name in self._inputs and name not in self._fitting:
            return _of_input(name, self._inputs[name])
        clause = self._fitting.get(name) or self._others.get(name)
        return (
            meaning_of(filled(self._library, clause, []))
            if clause
            else Meaning(name, "t_OK" if name == LAYER_TOP else name)
        )
