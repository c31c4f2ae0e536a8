"""Each edition's ledger of its numbered sections, held against its clauses."""

import re
from collections.abc import Iterable, Iterator

from normcheck.base.problems import Problem, problem
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import amended, is_shared
from normcheck.rulebook.language.roles import Check
from normcheck.rulebook.schema import Library, PlacedSection

UNNUMBERED = "-"
_GOES_ON = re.compile(r"\.?\w")
WITH_CLAUSES = ("computed", "in_part", "stated")


def _in_order(section: PlacedSection) -> tuple[bool, list[int]]:
    numbers = re.fullmatch(r"(?:\w )?([\d.]+)", section["section"])
    return not numbers, [int(part) for part in re.findall(r"\d+", numbers[1])] if numbers else []


def ledger(library: Library, edition: str) -> list[PlacedSection]:
    """An amendment's entries take the place of those of the edition that it amends."""
    sections: dict[str, PlacedSection] = {}
    for name in reversed([edition, *amended(library, edition)]):
        for section in library["coverage"].get(name, []):
            sections[section["title"]["en"] if section["section"] == UNNUMBERED else section["section"]] = section
    return sorted(sections.values(), key=_in_order)


def section_of(number: str, sections: Iterable[str]) -> str | None:
    fitting = [name for name in sections if number.startswith(name) and not _GOES_ON.match(number, len(name))]
    return max(fitting, key=len, default=None)


def _numbers(clause: Placed) -> Iterator[str]:
    check = Check(clause) if clause["role"] == Check.ROLE else None
    for cited in (clause.get("clause"), *(each.clause for each in ((*check.needed, *check.applies) if check else ()))):
        yield from re.split("[,;] ", cited or "")


def ledger_problems(library: Library, own_only: bool = False) -> Iterator[Problem]:
    for name, edition in library["editions"].items():
        if own_only and not edition["own"]:
            continue
        own, sections = library["coverage"][name], {entry["section"]: entry for entry in ledger(library, name)}
        if not sections:
            # A user's overlay may go without a ledger, and what holds under every norm has no sections.
            is_norm = not (edition["own"] or is_shared(edition))
            if is_norm and any(c["source"] in ("text", "secondary") for c in library["clauses"][name]):
                yield problem("lint.no_ledger", edition["file"], edition["line"], name=name)
            continue
        cited: dict[str | None, list[Placed]] = {}
        for clause in (clause for of in (name, *amended(library, name)) for clause in library["clauses"].get(of, [])):
            found = [section_of(number, sections) for number in _numbers(clause)]
            if clause["edition"] == name and clause.get("clause") and found[0] is None and own:
                yield problem("lint.not_in_ledger", clause["file"], clause["line"], name=clause["clause"])
            for section in found:
                cited.setdefault(section, []).append(clause)
        yield from _entry_problems(own, cited, name)


def _entry_problems(
    entries: list[PlacedSection], cited: dict[str | None, list[Placed]], name: str
) -> Iterator[Problem]:
    seen = set()
    for entry in (entry for entry in entries if entry["section"] != UNNUMBERED):
        number, place = entry["section"], (entry["file"], entry["line"])
        acting = [
            c["id"] for c in cited.get(number, []) if c["role"] not in ("remark", "figure") and c["edition"] == name
        ]
        if number in seen:
            yield problem("lint.section_twice", *place, name=number)
        elif entry["status"] in WITH_CLAUSES and number not in cited:
            yield problem("lint.section_without_clause", *place, name=number)
        elif entry["status"] not in WITH_CLAUSES and acting:
            yield problem("lint.section_has_clause", *place, name=number, other=", ".join(acting[:3]))
        seen.add(number)
