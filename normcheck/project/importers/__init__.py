"""Adds what other programs deliver to a project, and says what is still lacking. Nothing is guessed."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path
from typing import Any

from normcheck.base import yamltree
from normcheck.base.problems import InputError, Problem, problem
from normcheck.base.texts import LANGUAGES, Text, both
from normcheck.formula.numbers import format_number
from normcheck.formula.units import pretty_unit, unit
from normcheck.project.declaration import FORMAT
from normcheck.project.reader import load_tree, read_draft
from normcheck.rulebook.schema import Input, Vocabulary
from normcheck.tabular import values

MAX_NAMES_LISTED = 20


@dataclass
class Draft:
    vocabulary: Vocabulary
    written: dict[str, Any]
    done: list[Text] = field(default_factory=list)
    unfilled: list[Text] = field(default_factory=list)

    def note(self, key: str, /, **slots: Any) -> None:
        self.done.append(both(f"import.{key}", **slots))

    def lack(self, key: str, /, **slots: Any) -> None:
        self.unfilled.append(both(f"import.{key}", **slots))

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


def extra(module: str, name: str) -> Any:
    try:
        return import_module(module)
    except ImportError:
        raise InputError(problem("import.no_extra", name=name, package=module.partition(".")[0])) from None


def listed(names: Iterable[str]) -> str:
    unique = list(dict.fromkeys(names))
    return ", ".join(unique[:MAX_NAMES_LISTED]) + (", …" if len(unique) > MAX_NAMES_LISTED else "")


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
