"""Adds what other programs deliver to a project, and says what is still lacking. Nothing is guessed."""

from collections.abc import Iterable
from dataclasses import field
from pathlib import Path

from normcheck.base import yamltree
from normcheck.base.problems import InputError, Problem, problem
from normcheck.base.structs import struct
from normcheck.base.texts import LANGUAGES, Text, both
from normcheck.formula.numbers import format_number
from normcheck.formula.units import pretty_unit, unit
from normcheck.project import values
from normcheck.project.declaration import FORMAT, Written
from normcheck.project.reader import load_tree, read_draft
from normcheck.rulebook.schema import Input, Vocabulary


@struct
class Draft:
    vocabulary: Vocabulary
    written: Written
    done: list[Text] = field(default_factory=list)
    unfilled: list[Text] = field(default_factory=list)

    def note(self, key: str, /, **slots: object) -> None:
        self.done.append(both(key if "." in key else f"import.{key}", **slots))

    def lack(self, key: str, /, **slots: object) -> None:
        self.unfilled.append(both(key if "." in key else f"import.{key}", **slots))

    def finish(self, source: str) -> None:
        """Refuses a result that could not be read again, and lists the required entries that it lacks."""
        try:
            _, lacking = read_draft(yamltree.from_plain(self.written), source, self.vocabulary, [])
        except InputError as error:
            raise InputError([problem("import.unfit", source), *error.problems]) from None
        self.unfilled += [{lang: found.message(lang) for lang in LANGUAGES} for found in lacking]


def start_draft(into: str | None, vocabulary: Vocabulary) -> Draft:
    if into is None:
        return Draft(vocabulary, {"format": str(FORMAT)})
    problems: list[Problem] = []
    written, _ = read_draft(load_tree(Path(into), vocabulary, problems), into, vocabulary, problems)
    return Draft(vocabulary, {"format": str(FORMAT)} | written)


def typed(value: float, spec: Input, digits: int = 12) -> str:
    """A value in base units, as an entry in its input's own unit."""
    of = spec.get("unit", "1")
    return values.write_number(float(f"{value / float(unit(of).factor):.{digits}g}"), of)


def span(found: Iterable[float], spec: Input) -> Text:
    """From the least to the greatest, in the input's own unit."""
    of, ordered = spec.get("unit", "1"), sorted(found)
    ends = [end / float(unit(of).factor) for end in (ordered[0], ordered[-1])]
    return {
        lang: f"{' … '.join(dict.fromkeys(format_number(end, lang, 4) for end in ends))} {pretty_unit(of)}".strip()
        for lang in LANGUAGES
    }
