"""The chapter of the calculation on one element, or on the governing one of several that are alike."""

from collections.abc import Callable, Sequence
from functools import cache

from normcheck.base.texts import say
from normcheck.engine.program import Work
from normcheck.report.documents.chapters import element
from normcheck.report.documents.chapters.common import Report, Subject, Words
from normcheck.report.documents.chapters.inputs import Entry, InputTables
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import (
    Block,
    Column,
    Equation,
    Heading,
    Inline,
    Line,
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
from normcheck.results.steps.check import SIDES, CheckSteps
from normcheck.results.steps.facts import steps_of
from normcheck.results.steps.steps import operands_in
from normcheck.results.steps.worked import Need
from normcheck.rulebook.vocabulary import element_inputs

MAX_ACROSS = 8
MAX_CHAPTERS = 20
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


class _Worked:
    """The steps of one element."""

    def __init__(self, subject: Subject, report: Report, whose: str) -> None:
        self.subject, self.words, self.whose = subject, report.words, whose
        self.hand = ByHand(subject.assessment, self.words.lang, subject.anchors)
        self.figures = element.pictures(subject, report.style, brief=True)

    def _in_full(self, check: Check) -> Callable[[], list[Block]]:
        return cache(lambda: CheckSteps(self.subject, check, self.hand.full).blocks())

    def _precondition(self, steps: CheckSteps, condition: Work) -> Inline:
        """One that holds only because nobody said otherwise says so."""
        deciding = (self.hand.steps[step] for step in steps_of(steps.facts.of(condition["test"])))
        on_trust = any(step["origin"] in ("default", "missing") and "facts" in step["path"] for step in deciding)
        return [prose(self.words.pick(condition["label"])), f" ({steps.say('not_stated')})" * on_trust]

    def _is_worked_out(self, check: Check) -> bool:
        """Not a shortcut beside a full calculation that holds, nor a check that neither decides nor warns."""
        routes = self.subject.routes
        in_shortcut = any(route.shortcut and check.id in route.checks for route in routes)
        if in_shortcut and any(route.status == "pass" and not route.shortcut for route in routes):
            return False
        return check.status != "not_applicable"

    def check(self, check: Check) -> list[Block]:
        """A section, or a single equation where there is nothing to work out."""
        hand, steps = self.hand, CheckSteps(self.subject, check, self.hand)
        cited = self.subject.notation.citation(check.rule)
        hand.norm = cited.partition(", ")[0]
        hand.printed.add(check.rule)
        body = steps.calculation() if self._is_worked_out(check) else []
        figures = self.figures.pop(check.id, []) * self._is_worked_out(check)
        if not body and not figures:
            hand.norm = ""
            title = Span([prose(check.title), f", {self.whose}" * bool(self.whose)], anchor=steps.anchor)
            line = Line(text=steps.statement(), note=" ".join(steps.explanation()))
            return [Equation(title, [line], hand.source(check.rule), compact=True, unfolds=self._in_full(check))]
        hand.mention(operands_in([steps.trace[side] for side in SIDES if side in steps.trace]))
        met = joined(self._precondition(steps, it) for it in steps.trace["applies"] if it["test"]["value"])
        conditions: Inline = Span([steps.say("preconditions_met"), " ", *met, "."], "muted") if met else ""
        hand.norm, where = "", ", ".join(filter(None, (self.whose, check.combination)))
        aside = Span(joined([Span(where, "emphasis") if where else "", hand.source(check.rule)], "\u2003"), "fine")
        heading = Heading(2, check.title, steps.anchor, aside)
        return [
            heading,
            *hand.values(),
            *body,
            Paragraph(conditions, "caption", self._in_full(check)),
            steps.result(),
            *figures,
        ]

    def results(self) -> list[Block]:
        """Those that no check has worked out."""
        hand, trace, anchor = self.hand, self.subject.assessment.trace, f"{self.subject.anchors.prefix}-results"
        wanted = [(it, trace["results"][it.key]) for it in self.subject.results if it.text]
        blocks = hand.blocks([Need([number for _, number in wanted])], anchor)
        sides = [traced[side] for traced in trace["checks"].values() for side in SIDES if side in traced]
        checked = operands_in(sides)
        stated = joined(
            [prose(it.label), ": ", Span(it.text, "strong")]
            for it, n in wanted
            if not hand.has_line(n) and n not in checked
        )
        unfolds = hand.unfolding([number for _, number in wanted])
        return [*hand.values(), *blocks, *[Paragraph([*stated, "."], "note", unfolds)] * bool(stated)]


class Chapter:
    def __init__(self, members: list[Subject], report: Report) -> None:
        self.members, self.report, self.words = members, report, report.words
        self.lead = max(sorted(members, key=lambda it: it.stage != members[-1].stage), key=lambda it: it.severity)
        self.tables = InputTables(self.words, self.lead.typed, self.lead.element.per_run)
        self._worked: dict[Subject, _Worked] = {}

    @property
    def idle(self) -> list[str]:
        """The titles of the checks that no member needs."""
        needed = {check.id for member in self.members for check in member.needed}
        return list(dict.fromkeys(check.title for check in self.lead.checks if check.id not in needed))

    @property
    def hands(self) -> list[ByHand]:
        return [worked.hand for worked in self._worked.values()]

    def worked(self, subject: Subject) -> _Worked:
        if subject not in self._worked:
            self._worked[subject] = _Worked(subject, self.report, subject.label * (len(self.members) > 1))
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
            Paragraph([*targets, Span("", anchor=f"{self.lead.anchors.prefix}-inputs"), *line, "."], "note")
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
            tables.append(Table([Column(share=max(3.5, 9 - len(heads))), *heads], rows, words("members") * (not start)))
        return tables

    def _checks(self) -> dict[str, tuple[Subject, Check]]:
        """Each check that is needed, on the governing member unless another fares worse than merely in its ratio."""
        found: dict[str, tuple[Subject, Check]] = {}
        for own in self.lead.checks:
            others = ((member, check) for member in self.members if (check := member.check(own.id)))
            worst = max(others, key=lambda pair: pair[1].severity)
            if worst[1].needed:
                found[own.id] = (self.lead, own) if own.severity[0] == worst[1].severity[0] else worst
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
        rest = [*(section[0] for section in sections if len(section) == 1), *self.worked(lead).results()]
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
    if not check.ratio:
        return member.status(check) if check.status != "pass" or check.stated else check.word
    style = "muted" if not check.decides else check.status if check.status != "pass" else "strong" * (member is worked)
    return Span(check.ratio + "\u202f*" * (not check.decides), style)


def appendix(chapters: Sequence[Chapter], words: Words) -> list[Block]:
    """The symbols that no line explains, and the checks that were not needed."""
    listed = {entry: None for chapter in chapters for hand in chapter.hands for entry in hand.symbol_list()}
    explained = {(symbol, title) for symbol, formula, title, _ in listed if formula}
    rows: list[list[Inline]] = [
        [symbol, [prose(title), [": ", formula] if formula else "", Span(f" {cited}" * bool(cited), "muted")]]
        for symbol, formula, title, cited in sorted(
            listed, key=lambda it: (it[0].text.casefold(), it[0].subscript, it[2])
        )
        if formula or (symbol, title) not in explained
    ]
    blocks: list[Block] = []
    if rows:
        half, columns = (len(rows) + 1) // 2, [Column(), Column(share=1)] * 2
        pairs = zip(rows[:half], [*rows[half:], list[Inline](["", ""])], strict=False)
        blocks += [Heading(2, words("symbols")), Table(columns, [Row([*left, *right]) for left, right in pairs])]
    idle: dict[str, list[Subject]] = {}
    for chapter in chapters:
        for title in chapter.idle:
            idle.setdefault(title, []).extend(chapter.members)
    by_users: dict[str, list[Inline]] = {}
    for title, members in idle.items():
        everywhere = len(members) == sum(len(chapter.members) for chapter in chapters)
        by_users.setdefault("" if everywhere else words.some(it.id for it in members), []).append(prose(title))
    blocks += [Heading(2, words("not_needed"), Anchors.NOT_NEEDED)] * bool(idle)
    return blocks + [
        Paragraph([Span(f"{whom}: ", "strong") if whom else "", *joined(titles), "."], "note")
        for whom, titles in sorted(by_users.items(), key=lambda pair: bool(pair[0]))
    ]
