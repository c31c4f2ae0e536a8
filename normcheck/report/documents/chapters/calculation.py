"""The chapter of the calculation on one element, or on the governing one of several that are alike."""

from collections.abc import Sequence
from functools import cache

from normcheck.base.texts import say
from normcheck.report.documents.chapters import element
from normcheck.report.documents.chapters.common import Report, Subject
from normcheck.report.documents.chapters.inputs import Entry, InputTables
from normcheck.report.documents.chapters.worked_element import WorkedElement
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import (
    Block,
    Column,
    Heading,
    Inline,
    Paragraph,
    Reference,
    Row,
    Span,
    Table,
    joined,
    prose,
)
from normcheck.results.findings import Check
from normcheck.results.steps.by_hand import ByHand
from normcheck.rulebook.vocabulary import element_inputs

MAX_ACROSS = 8
MAX_CHAPTERS = 20
CLEARLY_MORE, WORTH_WORKING = 0.05, 0.5  # in utilisation
_MAY_DIFFER = ("position", "connected_to")


def _entries(subject: Subject) -> list[Entry]:
    declared = element_inputs(subject.program.book["vocabulary"], subject.kind)
    return list(InputTables(subject.words, subject.typed).entries(subject.element.record, declared))


def _likeness(subject: Subject, *, with_sizes: bool) -> str:
    depth, profile = len(subject.element.record.path), subject.element.profile
    entries = [
        it for it in _entries(subject) if it.path[depth] not in _MAY_DIFFER and (with_sizes or it.sort != "number")
    ]
    single = [(it.path[depth:], it.value) for it in entries if it.sort != "list"]
    unnamed = [[item.plain() for item in it.items] for it in entries if it.items and "name" not in it.spec["inputs"]]
    return repr((profile and profile.path, single, unnamed))


def groups(subjects: Sequence[Subject]) -> list[list[Subject]]:
    """Elements of one `type`, and without a type those that differ only in their place and their loads.

    Where that leaves too many chapters to read, they may also differ in their numbers.
    """
    for with_sizes in (True, False):
        alike: dict[tuple[object, ...], list[Subject]] = {}
        for it in subjects:
            key = it.kind, it.element.per_run, it.type or _likeness(it, with_sizes=with_sizes)
            alike.setdefault(key, []).append(it)
        if len(alike) <= MAX_CHAPTERS:
            break
    return list(alike.values())


class Chapter:
    def __init__(self, members: list[Subject], report: Report) -> None:
        self.members, self.report, self.words = members, report, report.words
        self.lead = max(sorted(members, key=lambda it: it.stage != members[-1].stage), key=lambda it: it.severity)
        self.tables = InputTables(self.words, self.lead.typed, self.lead.element.per_run)
        self._worked: dict[Subject, WorkedElement] = {}

    @property
    def idle(self) -> list[str]:
        """The titles of the checks that no member needs. Those of conditions would read as facts, and are left out."""
        needed = {check.id for member in self.members for check in member.needed}
        return list(dict.fromkeys(check.title for check in self.lead.checks if check.unit and check.id not in needed))

    @property
    def hands(self) -> list[ByHand]:
        return [worked.hand for worked in self._worked.values()]

    def worked(self, subject: Subject) -> WorkedElement:
        if subject not in self._worked:
            self._worked[subject] = WorkedElement(subject, self.report, subject.label * (len(self.members) > 1))
        return self._worked[subject]

    def _heading(self) -> Heading:
        lead, ids = self.lead, list(dict.fromkeys(member.id for member in self.members))
        plural = self.words.pick(lead.program.book["vocabulary"]["elements"][lead.kind]["plural"])
        named = f"{lead.kind_label} {lead.id}" if len(ids) == 1 else f"{plural} {self.words.some(ids)}"
        title = f"{self.words('type')} {lead.type}: {named}" if lead.type else named
        return Heading(1, title, lead.anchors.prefix, self.words.status(lead.verdict))

    def _inputs(self) -> list[Block]:
        """What all members share stands once."""
        entries = {member: _entries(member) for member in self.members}
        depth, tables = len(self.lead.element.record.path), self.tables
        single = {
            member: {it.path[depth:]: it for it in found if it.sort != "list"} for member, found in entries.items()
        }
        keys = {key: entry for found in single.values() for key, entry in found.items()}
        shared = [
            it
            for key, it in keys.items()
            if all(key in each and each[key].value == it.value for each in single.values())
        ]
        targets = (Span("", anchor=member.anchors.prefix) for member in self.members if member is not self.lead)
        line = joined([element.ground_of(self.lead), *map(tables.stated, shared)])
        blocks: list[Block] = [
            Paragraph([*targets, Span("", anchor=f"{self.lead.anchors.prefix}-inputs"), *line, "."], "caption")
        ]
        if len(self.members) == 1:
            return blocks + [
                block
                for it in entries[self.lead]
                if it.items
                for block in tables.of_list(it.items, it.spec["inputs"], it.label)
            ]
        own = {key: it for key, it in keys.items() if it not in shared}
        blocks += self._side_by_side(
            [
                (
                    tables.head(it),
                    [tables.cell(each[key], with_unit=False) if key in each else "" for each in single.values()],
                )
                for key, it in own.items()
            ]
        )
        lists: dict[object, list[tuple[str, Entry]]] = {}
        for member, found in entries.items():
            for entry in (entry for entry in found if entry.items):
                lists.setdefault(entry.path[depth:], []).append((member.label, entry))
        return blocks + [block for same in lists.values() for block in tables.of_several(same)]

    def _side_by_side(self, inputs: list[tuple[Inline, list[Inline]]]) -> list[Block]:
        """A column for each member: its own inputs, the utilisation in each check, and its results."""
        members, words, lines = self.members, self.words, list(inputs)
        for name, (subject, check) in self._checks().items():
            cells = [_cell(member, member.check(name), subject) for member in members]
            lines.append((Span(prose(check.title), link=subject.anchors.check(name)), cells))
        for key, label in {it.key: it.label for member in members for it in member.results if it.text}.items():
            lines.append(
                (
                    Span(prose(label), "emphasis"),
                    [it.text.replace(" ", "\u00a0") if (it := member.result(key)) else "" for member in members],
                )
            )
        lines.append((words("result"), [words.status(member.verdict) for member in members]))
        tables: list[Block] = []
        for start in range(0, len(members), MAX_ACROSS):
            chosen = slice(start, start + MAX_ACROSS)
            heads = [Column(Span(member.label, "strong"), "right", 1) for member in members[chosen]]
            rows = [Row([head, *cells[chosen]]) for head, cells in lines]
            tables.append(Table([Column(share=max(3.5, 7 - len(heads))), *heads], rows, words("members") * (not start)))
        starred = any(not check.decides for member in members for check in member.needed)
        return tables + [Paragraph(words("other_route"), "small")] * starred

    def _checks(self) -> dict[str, tuple[Subject, Check]]:
        """Each check that is needed, on the governing member unless another fares clearly worse in it."""
        found: dict[str, tuple[Subject, Check]] = {}
        for own in self.lead.checks:
            others = ((member, check) for member in self.members if (check := member.check(own.id)))
            worst = max(others, key=lambda pair: pair[1].severity)
            if worst[1].needed:
                rank, ratio = worst[1].severity
                worse = rank > own.severity[0] or ratio > max(own.severity[1] + CLEARLY_MORE, WORTH_WORKING)
                found[own.id] = worst if worse else (self.lead, own)
        return found

    def _one_line_each(self, checks: dict[str, tuple[Subject, Check]]) -> list[Block]:
        words, lead, blocks = self.words, self.lead, list[Block]()
        if stated := joined(
            Span(prose(it.title), anchor=whose.anchors.check(it.id)) for whose, it in checks.values() if it.stated
        ):
            lead_in = Span(words("stated_not_computed"), "stated")
            blocks.append(
                Paragraph(
                    [lead_in, " ", *stated, f" ({words('section')} ", Reference(Anchors.STATEMENTS), ")."], "note"
                )
            )
        for key, idle in (("open_without_numbers", False), ("route_not_taken", True)):
            left = [
                pair
                for pair in checks.values()
                if not (_has_numbers(pair[1]) or pair[1].stated) and pair[1].is_idle == idle
            ]
            if titles := joined(Span(prose(it.title), anchor=whose.anchors.check(it.id)) for whose, it in left):
                blocks.append(Paragraph([Span(words(key), "muted" if idle else "open"), " ", *titles, "."], "note"))
        blocks += element.routes(lead)
        if self.idle:
            reasons = cache(lambda: element.not_needed(lead, self.worked(lead).hand.full)[1:])
            pointer: Inline = [
                words("count_not_needed", count=len(self.idle)),
                " ",
                Reference(Anchors.NOT_NEEDED),
                ").",
            ]
            blocks.append(Paragraph(pointer, "small", reasons))
        return blocks

    def blocks(self) -> list[Block]:
        lead, words, checks = self.lead, self.words, self._checks()
        sketch = self.worked(lead).figures.pop(None, [])
        shared, *listed = self._inputs()
        blocks = [self._heading(), shared, *sketch[:1], *listed]
        if len(self.members) > 1:
            blocks.append(Paragraph(words("worked_for", element=lead.name), "note"))
        if not checks:
            blocks.append(Paragraph(say("result.nothing_applies", words.lang)))
        sections = [self.worked(whose).check(check) for whose, check in checks.values() if _has_numbers(check)]
        blocks += [block for section in sections if len(section) > 1 for block in section]
        rest = [
            *(section[0] for section in sections if len(section) == 1),
            *self.worked(lead).results(derived=all(len(it) == 1 for it in sections)),
        ]
        rest += sketch[1:]
        rest += [*self._one_line_each(checks), *(it for member in self.members for it in element.submitted(member))]
        return [*blocks, *[Heading(2, words("further"), f"{lead.anchors.prefix}-results")] * bool(rest), *rest]


def _has_numbers(check: Check) -> bool:
    """Whether there is anything to show beyond its status."""
    computed = check.status in ("pass", "fail") or check.effect is not None
    return computed and not check.stated and not check.is_idle


def _cell(member: Subject, check: Check | None, worked: Subject) -> Inline:
    if check is None or not check.needed:
        return Span("–", "muted")
    if not check.ratio or check.is_idle:
        return member.status(check) if check.status != "pass" or check.stated else check.word
    style = "muted" if not check.decides else check.status if check.status != "pass" else "strong" * (member is worked)
    return Span(check.ratio + "\u202f*" * (not check.decides), style)
