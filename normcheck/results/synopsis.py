"""A synopsis in words and typeset formulas. The terminal, the documents and the browser print this."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import field
from difflib import SequenceMatcher
from functools import cached_property
from itertools import zip_longest

from normcheck.base.structs import struct
from normcheck.base.texts import pick, say
from normcheck.formula.layout import Box, operator, row, symbol
from normcheck.formula.numbers import localised
from normcheck.formula.typeset import to_text
from normcheck.results.blocks import Inline, Line, Row, Span, Table, joined
from normcheck.results.clause_names import Names
from normcheck.results.clause_text import ClauseText
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.editions import citation, is_shared
from normcheck.rulebook.factor_values import Outcome, alike
from normcheck.rulebook.listing import in_norm_order
from normcheck.rulebook.synopsis import ALL, NOTES, REST, SAFETY, Entry, Subject, Synopsis, Topic

STATES = ("stricter", "milder", "changed", "equal", "new", "dropped")
MARKED = "open"  # the style of a cell that changed


def plain(content: Inline) -> str:
    if isinstance(content, Box):
        return to_text(content)
    if isinstance(content, Span):
        return plain(content.content)
    return "".join(map(plain, content)) if isinstance(content, list) else content if isinstance(content, str) else ""


@struct(frozen=True)
class Pair:
    """One line of the two columns."""

    old: Inline
    new: Inline
    differs: bool = True


@struct
class Typeset:
    """A table comes with its side: 0, 1, or None where both have the same headings and stand in one."""

    pairs: list[Pair]
    tables: list[tuple[int | None, Table]] = field(default_factory=list)


def _as_inline(line: Line, with_reasons: bool) -> Inline:
    """Its condition, where it has one, is the last part and is set fine."""
    terms = [part for term in line.terms for part in (operator("="), term)]
    formula: Inline = row(line.left, *terms) if line.left else row(*terms[1:]) if terms else ""
    note = line.note if with_reasons else _without_labels(line.note)
    return joined([line.label, formula, line.text, Span(note, "fine") if plain(note) else ""], " ")


def _without_labels(note: Inline) -> Inline:
    """A case's label only repeats its condition."""
    if not isinstance(note, list):
        return note
    for i, part in enumerate(note):
        if isinstance(part, Span) and part.style == "emphasis":
            return [*note[: max(i - 1, 0)], *note[i + (1 if i else 2) :]]
    return [_without_labels(part) for part in note]


class EntryView:
    def __init__(self, view: "SynopsisView", entry: Entry) -> None:
        self.view, self.entry, self.state, self.lang = view, entry, entry.state, view.lang
        self.clauses = entry.change.old, entry.change.new
        self.titles = [pick(clause["title"], view.lang) if clause else "" for clause in self.clauses]
        self.title = self.titles[1] or self.titles[0]
        self.citations = [view.cite(clause) for clause in self.clauses]
        self.folded = [EntryView(view, each) for each in sorted(entry.folded, key=_by_number)]
        self.is_factor, self.is_safety = any(entry.values), entry.is_safety

    @property
    def word(self) -> str:
        return say(f"synopsis.{self.state}", self.lang)

    @property
    def number(self) -> str:
        return next((clause["clause"] for clause in self.clauses[::-1] if clause and "clause" in clause), "")

    @property
    def symbol(self) -> str:
        """Made from the name, since the norms give several factors one symbol."""
        return plain(symbol(self.entry.change.clause["id"]))

    def _text(self, side: int) -> ClauseText:
        clause = self.clauses[side]
        assert clause is not None
        return ClauseText(clause, self.view.names(side, self.entry.kind), self.lang)

    def typeset(self, with_reasons: bool = True) -> Typeset:
        if self.is_factor:
            return Typeset([Pair(self._values(0), self._values(1))])
        texts = [self._text(side) if clause else None for side, clause in enumerate(self.clauses)]
        old, new = ([_as_inline(line, with_reasons) for line in text.lines] if text else [] for text in texts)
        if not with_reasons:  # the order of the lines says as much
            old, new = (
                [line for line in side if plain(line) != say("proof.first_of", self.lang)] for side in (old, new)
            )
        before, after = (text.tables if text else [] for text in texts)
        merged = [_merged(*pair) for pair in zip(before, after, strict=True)] if len(before) == len(after) else [None]
        tables: list[tuple[int | None, Table]] = [(None, table) for table in merged if table]
        if None in merged:
            tables = [(side, table) for side, of_side in enumerate((before, after)) for table in of_side]
        pairs = list(_aligned(old, new))
        if not tables and not any(pair.differs for pair in pairs) and self.state != "holder":
            # The symbols are the same, and stand for other names.
            said = ((part.old or "", part.new or "") for part in self.entry.change.parts if part.old or part.new)
            pairs += [Pair(Span(before, "code"), Span(after, "code")) for before, after in said]
        return Typeset(pairs, tables)

    def _values(self, side: int) -> Inline:
        """Cases with one value stand together, and a value that differs from the other side's is marked."""
        differing = [pair[side] for pair in alike(*self.entry.values) if pair[0].value != pair[1].value]
        groups: dict[tuple[float | None, bool], list[str]] = {}
        for outcome in self.entry.values[side]:
            groups.setdefault((outcome.value, outcome in differing), []).append(self._case(side, outcome))
        parts: list[Inline] = []
        for (value, differs), cases in groups.items():
            parts.append(
                [f"{', '.join(cases)}: " * (len(groups) > 1), Span(self._figure(value), MARKED if differs else "")]
            )
        return [self._text(side).own_symbol, " = ", *joined(parts)] if parts else ""

    def short(self, by_symbol: bool) -> str:
        """For the summary: its name, with the first two values that differ."""
        name = self.symbol if by_symbol else self.title
        for old, new in alike(*self.entry.values):
            if old.value != new.value:
                case = self._case(0, old) or self._case(1, new)
                return f"{name} {self._figure(old.value)} → {self._figure(new.value)}" + f" ({case})" * bool(case)
        return name

    def _case(self, side: int, outcome: Outcome) -> str:
        names = self.view.names(side, self.entry.kind)
        return " ".join(pick(names[name].words.get(word, word), self.lang) for name, word in outcome.case.items())

    def _figure(self, value: float | None) -> str:
        return (
            "–" if value is None else localised(f"{value:.2f}" if round(value, 2) == value else f"{value:g}", self.lang)
        )


def _by_number(entry: Entry) -> tuple[int, list[int]]:
    return STATES.index(entry.state), in_norm_order(entry.change.clause.get("clause", ""))


def _aligned(old: list[Inline], new: list[Inline]) -> Iterator[Pair]:
    matcher = SequenceMatcher(None, list(map(plain, old)), list(map(plain, new)), autojunk=False)
    for tag, i, j, k, m in matcher.get_opcodes():
        yield from (Pair(*pair, tag != "equal") for pair in zip_longest(old[i:j], new[k:m], fillvalue=""))


def _merged(old: Table, new: Table) -> Table | None:
    def headings(table: Table) -> list[str]:
        return [*(plain(column.head) for column in table.columns[1:]), *(plain(line.cells[0]) for line in table.rows)]

    def cell(before: Inline, after: Inline) -> Inline:
        figures = [plain(each).replace(",", ".") for each in (before, after)]
        same = len({each.rstrip("0").rstrip(".") if "." in each else each for each in figures}) == 1
        return after if same else Span([before, " → ", after], MARKED)

    if headings(old) != headings(new):
        return None
    rows = [Row(list(map(cell, before.cells, after.cells))) for before, after in zip(old.rows, new.rows, strict=True)]
    return Table(new.columns, rows)


@struct
class TopicView:
    """A topic that is new or dropped as a whole has that `state`."""

    title: str
    key: str
    entries: list[EntryView]
    is_rooted: bool

    @property
    def is_leftover(self) -> bool:
        """Notes, and what no check reads."""
        return not self.is_rooted and self.key in (NOTES, REST)

    @property
    def state(self) -> str:
        return self.entries[0].state if self.is_rooted and self.entries[0].state in ("new", "dropped") else ""


@struct
class SubjectView:
    title: str
    key: str
    topics: list[TopicView]


class SynopsisView:
    def __init__(self, synopsis: Synopsis, lang: str) -> None:
        self.synopsis, self.lang, self.library, diff = synopsis, lang, synopsis.library, synopsis.diff
        self.ids = diff.old, diff.new
        self.titles = [pick(side.title, lang) for side in diff.sides]
        self._names: dict[tuple[int, str], Names] = {}

    def say(self, key: str, /, **values: object) -> str:
        return say(f"synopsis.{key}", self.lang, **values)

    def names(self, side: int, kind: str) -> Names:
        if (side, kind) not in self._names:
            rules = list(self.synopsis.diff.sides[side].rules[kind].values())
            others = (clause for of_edition in self.library["clauses"].values() for clause in of_edition)
            borrowed = [] if self.synopsis.diff.sides[side].is_code else list(others)
            self._names[side, kind] = Names(self.library, [*rules, *borrowed], [kind])
        return self._names[side, kind]

    def cite(self, clause: Placed | None) -> str:
        editions = self.library["editions"]
        return "" if clause is None or is_shared(editions[clause["edition"]]) else citation(editions, clause)

    @cached_property
    def subjects(self) -> list[SubjectView]:
        return [SubjectView(self._title(s), s.key, list(map(self._topic, s.topics))) for s in self.synopsis.subjects]

    def _title(self, subject: Subject) -> str:
        if subject.key in (SAFETY, ALL):
            return self.say(f"subject_{subject.key}")
        return pick(self.library["vocabulary"]["elements"][subject.key]["plural"], self.lang)

    def _topic(self, topic: Topic) -> TopicView:
        entries = [EntryView(self, entry) for entry in topic.entries]
        if topic.is_rooted:
            title = entries[0].title
        elif topic.key in self.library["concepts"]:
            title = pick(self.library["concepts"][topic.key]["label"], self.lang)
        else:
            title = self.say(f"topic_{topic.key}")
        return TopicView(title, topic.key, entries, topic.is_rooted)

    def summary(self) -> dict[str, list[tuple[str, list[str]]]]:
        """By state and subject: what became stricter or milder, and the checks that are changed, new or dropped."""
        found: dict[str, dict[str, dict[str, None]]] = {state: {} for state in STATES}
        for subject in self.subjects:
            for topic in subject.topics:
                for entry in topic.entries:
                    if entry.state in ("stricter", "milder"):
                        found[entry.state].setdefault(subject.title, {})[entry.short(subject.key == SAFETY)] = None
                if topic.state and topic.entries[0].entry.change.clause["role"] == "check":
                    found[topic.state].setdefault(subject.title, {})[topic.title] = None
                elif (
                    not topic.state
                    and not topic.is_leftover
                    and any(e.state == "changed" or e.folded for e in topic.entries)
                ):
                    found["changed"].setdefault(subject.title, {})[topic.title] = None
        return {
            state: [(subject, list(titles)) for subject, titles in by_subject.items()]
            for state, by_subject in found.items()
            if by_subject
        }

    def counts(self) -> str:
        """Of all clauses, the folded ones too."""
        entries = (each for _, _, entry in self.synopsis.entries() for each in (entry, *entry.folded))
        tally = Counter(entry.state for entry in entries)
        others = {"reworded": self.synopsis.reworded, "presentation": self.synopsis.presentation}
        parts = [(state, tally[state]) for state in STATES] + [(key, len(each)) for key, each in others.items()]
        return ", ".join(
            f"{count} {self.say(key)}" for key, count in (*parts, ("unchanged", self.synopsis.unchanged)) if count
        )

    def cautions(self) -> list[str]:
        states = self.summary().keys()
        keys = ["caution_trend"] * bool(states & {"stricter", "milder"}) + ["caution_dropped"] * bool(
            states & {"new", "dropped"}
        )
        return list(map(self.say, keys))


def sections(entries: Iterable[EntryView]) -> str:
    """The sections that the entries come from, each once."""
    numbers = (entry.number for entry in entries if entry.number)
    ordered = sorted({tuple(in_norm_order(number)) for number in numbers} - {tuple(in_norm_order(""))})
    return ", ".join(".".join(map(str, number)) for number in ordered)
