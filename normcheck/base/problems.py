"""Faults in what users bring, each with its file, place, cause and mend."""

from collections.abc import Iterable

from normcheck.base.structs import struct
from normcheck.base.texts import Text, both, say

Path = tuple[str | int, ...]
MAX_QUOTED = 120


@struct(frozen=True)
class Problem:
    text: Text
    file: str = ""
    line: int | None = None
    path: Path = ()

    def message(self, lang: str = "de") -> str:
        keys = "".join(f"[{part + 1}]" if isinstance(part, int) else f".{part}" for part in self.path).lstrip(".")
        line = say("files.line", lang, line=self.line) if self.line else ""
        place = ", ".join(part for part in (self.file, line, keys) if part)
        return f"{place}: {self.text[lang]}" if place else self.text[lang]


class InputError(Exception):
    """Bad input or usage. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem] | Problem) -> None:
        found = [problems] if isinstance(problems, Problem) else problems
        unique = {problem.message("en"): problem for problem in found}
        self.problems = sorted(unique.values(), key=lambda problem: (problem.file, problem.line or 0))
        super().__init__(self.message())

    def message(self, lang: str = "de") -> str:
        return "\n".join(problem.message(lang) for problem in self.problems)


class NoRoom(InputError):
    """The disk is full or failing, which is no fault of the input."""


class BadValue(Exception):
    """Why one text is no value. Whoever catches it knows the place."""

    page = "project"  # of texts

    def __init__(self, key: str, /, **values: object) -> None:
        self.text = both(f"{self.page}.{key}", **values)
        super().__init__(self.text["en"])


def problem(key: str, file: str = "", line: int | None = None, path: Path = (), /, **values: object) -> Problem:
    return Problem(both(key, **values), file, line, path)


def shorten(text: str) -> str:
    """A user's text as it is quoted in a message: one line, without control characters."""
    flat = "".join(letter if letter.isprintable() else " " for letter in text[: MAX_QUOTED + 1])
    return flat if len(flat) <= MAX_QUOTED else flat[:MAX_QUOTED] + "…"


def listed(names: Iterable[str], most: int = 20, separator: str = ", ") -> str:
    """The first few of them, each once."""
    unique = list(dict.fromkeys(names))
    return separator.join(unique[:most] + ["…"] * (len(unique) > most))
