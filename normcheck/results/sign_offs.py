"""Which of the clauses that fired are signed off, and by whom."""

from collections.abc import Iterable

from normcheck.base.structs import struct
from normcheck.base.texts import pick, say
from normcheck.engine.assessment import Assessment
from normcheck.rulebook.book import Book, citation
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.sign_offs import standing_of
from normcheck.rulebook.written import identity

MAX_TITLES = 12


@struct(frozen=True)
class Signed:
    """The clauses of one sign-off that fired and still hold, or those that have lapsed."""

    by: str
    date: str
    against: str
    lapsed: bool
    clauses: list[Placed]


class SignOffFindings:
    """False where the rule folders hold no sign-off for this code."""

    def __init__(self, book: Book, assessments: Iterable[Assessment], lang: str) -> None:
        self.book, self.lang = book, lang
        used = (each.program.rules[key] for each in assessments for key in each.used) if book["signatures"] else ()
        self.fired = list({standing_of(clause): clause for clause in used}.values())
        groups: dict[tuple[str, str, str, bool], list[Placed]] = {}
        for clause in self.fired:
            for each in book["signatures"].get(standing_of(clause), []):
                groups.setdefault((each["by"], each["date"], each["against"], each["lapsed"]), []).append(clause)
        self.groups = [Signed(*key, clauses) for key, clauses in sorted(groups.items(), key=lambda group: group[0][3])]
        holding = {standing_of(clause) for group in self.groups if not group.lapsed for clause in group.clauses}
        self.unsigned = [clause for clause in self.fired if standing_of(clause) not in holding]

    def __bool__(self) -> bool:
        return bool(self.book["signatures"])

    @property
    def tally(self) -> str:
        return say("review.tally", self.lang, signed=len(self.fired) - len(self.unsigned), count=len(self.fired))

    def who(self, group: Signed) -> str:
        key = "review.lapsed_by" if group.lapsed else "review.signed_by"
        return say(key, self.lang, by=group.by, date=day(group.date, self.lang), against=group.against)

    def listed(self, group: Signed) -> str:
        """Of many clauses the numbers must do, with the exceptions that bear one of those numbers."""
        from normcheck.rulebook.listing import in_norm_order

        ordered = sorted(group.clauses, key=lambda clause: in_norm_order(clause.get("clause", "")))
        if len(ordered) <= MAX_TITLES:
            return self._titles(ordered)
        numbers = {clause["clause"] for clause in ordered if "clause" in clause}
        mine = set(map(standing_of, ordered))
        but = [c for c in self.fired if c.get("clause") in numbers and standing_of(c) not in mine]
        named = dict.fromkeys(clause.get("clause") or pick(clause["title"], self.lang) for clause in ordered)
        return "; ".join(named) + f". {say('review.but_not', self.lang, titles=self._titles(but))}" * bool(but)

    def _titles(self, clauses: list[Placed]) -> str:
        return "; ".join(pick(c["title"], self.lang) + (f" ({c['clause']})" if "clause" in c else "") for c in clauses)

    def lines(self) -> list[str]:
        """For the terminal."""
        each = (f"{self.who(group)}: {len(group.clauses)}" for group in self.groups)
        return [f"{self.tally} {'; '.join(each)}".strip()] if self else []

    def to_dict(self) -> list[dict[str, object]]:
        def named(clause: Placed) -> dict[str, str]:
            return {"name": identity(clause), "clause": citation(self.book["editions"], clause)}

        return [vars(group) | {"clauses": list(map(named, group.clauses))} for group in self.groups]


def day(date: str, lang: str) -> str:
    return ".".join(reversed(date.split("-"))) if lang == "de" else date
