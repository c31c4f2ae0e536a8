"""Puts the steps of a trace in the order of a hand calculation, and states each of them once."""

from collections.abc import Iterable
from dataclasses import field
from functools import cache

from normcheck.base.structs import struct
from normcheck.base.texts import pick
from normcheck.engine.assessment import Assessment
from normcheck.engine.mechanisms.stop import StopWork
from normcheck.engine.trace import FormulaWork, Place, Step, Work
from normcheck.formula.layout import operator, row
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Block, Equation, Inline, Line, Panel, Paragraph, Reference, Span, joined, prose
from normcheck.results.steps.notation import MARKS, Notation
from normcheck.results.steps.steps import Steps, copied
from normcheck.results.steps.worked import Aside, Need, Worked
from normcheck.results.steps.working import Working

MAX_RECALLED = 14
MAX_LABEL = 8  # a longer label of a single line goes behind it


@struct
class _Level:
    aside: Aside
    blocks: list[Block] = field(default_factory=list)


class Derivation:
    """One element's calculation. Each call of `blocks` returns what has not been stated before."""

    def __init__(self, assessment: Assessment, steps: list[Step], lang: str, anchors: Anchors) -> None:
        self.program, self.lang, self.anchors = assessment.program, lang, anchors
        self.steps = Steps(self.program, steps, lang)
        per_run = assessment.element.per_run
        self.notation = Notation(self.program, lang, per_run, self.link, lambda n: steps[n].value, anchors.set_value)
        self._stated: dict[int, str] = {}  # by identity, the section in which it stands
        self.original = cache(self._original)
        self._noted: set[str] = set()
        self.given: dict[int, int] = {}  # by identity, the inputs that were met
        self._levels: list[_Level] = []
        self._place: Place = []
        self._section, self._recalled = "", dict[int, int]()

    def working(self, name: str = "") -> Working:
        return Working(self.notation, self.steps, self._stated, name)

    def source(self, rule: str) -> Inline:
        mark = MARKS.get(self.program.rules[rule]["source"])
        return [self.notation.citation(rule), Span(f"\u202f{mark}", link=Anchors.SOURCES) if mark else ""]

    def link(self, number: int) -> str:
        step = self.steps[number := self.original(number)]
        if step.origin == "rule":
            return self.anchors.step(self.steps.identity(number))
        return self.anchors.given(step)

    def _original(self, number: int) -> int:
        """The step that this one merely repeats, under the same symbol and with no clause of a norm behind it."""
        if not self.steps.is_statics(number) or not self.notation.is_number(name := self.steps[number].name):
            return number
        original = copied(self.steps.outcome(number))
        same = original is not None and self.notation.symbol(self.steps[original].name) == self.notation.symbol(name)
        return self.original(original) if same and original is not None else number

    def blocks(self, needs: Iterable[Need], section: str = "", place: Place | None = None) -> list[Block]:
        """`section` is the anchor of the heading above, and `place` the row that the heading names."""
        self._levels = [_Level(Aside("", labels=tuple(self.steps.labels(place or []))))]
        self._section, self._place = section, place or []
        self._meet(needs)
        return self._levels.pop().blocks

    def recalled(self) -> list[Block]:
        """The values from earlier sections that were used since the last call, for those who read on paper."""
        by_section: dict[str, list[Inline]] = {}
        for identity, number in list(self._recalled.items())[:MAX_RECALLED]:
            step = self.steps[number]
            value = self.notation.result(step.number, self.program.unit(step.name))
            stated = row(self.notation.linked(step.name, number), operator("="), *value)
            by_section.setdefault(self._stated[identity], []).append(stated)
        self._recalled = {}
        parts: list[Inline] = [
            [f"{self.notation.say('from_section')} ", Reference(section), ": ", *joined(values)]
            for section, values in by_section.items()
        ]
        return [Paragraph(joined(parts, ". "), "lead")] if parts else []

    def _meet(self, needs: Iterable[Need]) -> None:
        plain: list[int] = []
        asides = []
        for need in needs:
            if need.aside:
                asides.append(need)
            else:
                plain += need.steps
        self._require(plain)
        for need in asides:
            self._levels.append(_Level(need.aside or Aside("")))
            self._meet([Need(need.steps), *need.within])
            level = self._levels.pop()
            if level.blocks:
                heading = Paragraph(Span(level.aside.heading, "emphasis"), "lead")
                self._levels[-1].blocks.append(Panel([heading, *level.blocks]))

    def _require(self, numbers: Iterable[int]) -> None:
        """The rows of one name are stated together."""
        by_name: dict[str, list[int]] = {}
        for number in map(self.original, dict.fromkeys(numbers)):
            if self.steps.is_worked(number):
                by_name.setdefault(self.steps[number].name, []).append(number)
            elif self.steps[number].path:
                self.given.setdefault(self.steps.identity(number), number)
        for name, group in by_name.items():
            if any(self.steps.identity(number) not in self._stated for number in group):
                self._state(name, group)
            elif len(group) == 1 and isinstance(self.steps[group[0]].value, float) and not self._label(group[0]):
                identity = self.steps.identity(group[0])
                if self._stated[identity] != self._section and not self.steps.copies_row_input(group[0]):
                    self._recalled[identity] = group[0]

    def _label(self, number: int) -> str:
        understood = {label for level in self._levels for label in level.aside.labels}
        return ", ".join(label for label in self.steps.place(number) if label not in understood)

    def _depth_of(self, number: int) -> int:
        """How many of the open side calculations a step lies in. One that needs none of them comes before them."""
        place, names = self.steps.place(number), self.steps.rests_on(number)
        for depth in range(len(self._levels), 1, -1):
            aside = self._levels[depth - 1].aside
            in_row = aside.labels and aside.labels[-1] in place and not self.steps.copies_row_input(number)
            if in_row or names & aside.names:
                return depth
        return 1

    def _state(self, name: str, group: list[int]) -> None:
        depth = max(map(self._depth_of, group))
        self._levels, inner = self._levels[:depth], self._levels[depth:]
        rows: dict[int, list[int]] = {}
        for number in group:
            identity = self.steps.identity(number)
            if not (self.steps.copies_row_input(number) and identity in self._stated):
                rows.setdefault(identity, []).append(number)
        self._stated |= {identity: self._section for identity in rows if identity not in self._stated}
        working = self.working(name)
        working.in_rows = len(rows) > 1
        parts = [self._worked(working, numbers) for numbers in rows.values()]
        if len(parts) == 1 and len(parts[0].lines) == 1 and len((only := parts[0].lines[0]).label) > MAX_LABEL:
            only.label, only.note = "", joined([Span(only.label, "emphasis"), only.note], ": ")
        self._meet([need for part in parts for need in part.needs])
        if lines := [line for part in parts for line in part.lines]:
            tables = [table for part in parts for table in part.tables]
            self._levels[-1].blocks += [*tables, self.equation(name, lines)]
        self._levels += inner

    def _worked(self, working: Working, numbers: list[int]) -> Worked:
        number, step = numbers[0], self.steps[numbers[0]]
        if self.steps.copies_row_input(number):
            worked, label = working.for_all_rows(self.steps.work(number)), ""
        else:
            worked, label = (
                working(self.steps.work(number)),
                "; ".join(dict.fromkeys(filter(None, map(self._label, numbers)))),
            )
        if step.value is None and not isinstance(self.steps.outcome(number), StopWork):
            if inherited := self.unknown_among(worked.needs):
                return Worked([], inherited)
            worked.lines[-1].note = joined([worked.lines[-1].note, working.why_unknown(step)])
        last = worked.lines[-1]
        last.anchor, worked.lines[0].label = self.link(number), label or worked.lines[0].label
        if self.notation.is_number(step.name) and last.terms:
            last.left = self.notation.symbol(step.name)
            if len(last.terms) > 1 and last.terms[0]._replace(link="", hint="") == last.left:
                last.terms = last.terms[1:]
        return worked

    def unknown_among(self, needs: Iterable[Need]) -> list[Need]:
        """Only what leads to the origin of a gap: the steps between there and the check have nothing to show."""
        found = []
        for need in needs:
            steps = [n for n in need.steps if self.steps[n].value is None and self.steps.is_worked(n)]
            if within := self.unknown_among(need.within):
                found.append(Need(steps, need.aside, tuple(within)))
            elif steps:
                found.append(Need(steps, need.aside))
        return found

    def equation(self, rule: str, lines: list[Line]) -> Equation:
        clause = self.program.rules[rule]
        first = rule not in self._noted
        self._noted.add(rule)
        remark = pick(clause["note"], self.lang) if first and "note" in clause else ""
        return Equation(prose(pick(clause["title"], self.lang)), lines, self.source(rule), prose(remark))

    def opened(self, test: Work, section: str) -> tuple[Work, str, Inline]:
        """For a condition that only names another, that one with its anchor and source. The caller states it."""
        number = copied(test)
        work = None if number is None else self.steps[number].work
        if number is None or not isinstance(work, FormulaWork) or "note" in self.program.rules[self.steps[number].name]:
            return test, "", ""
        self._stated.setdefault(self.steps.identity(number), section)
        return work, self.link(number), "" if self.steps.is_statics(number) else self.source(self.steps[number].name)

    def of_work(self, work: Work, title: str) -> tuple[list[Need], list[Block]]:
        """One side of a check. A bare name or number needs no line of its own."""
        worked = self.working()(work)
        if work.value is None:
            return self.unknown_among(worked.needs), []
        return worked.needs, [Equation(title, worked.lines)] if len(worked.lines[-1].terms) > 2 else []

    def unstated(self, numbers: Iterable[int]) -> list[Block]:
        """Plain lines for values that were asked for and have none: inputs, copies of them, and gaps passed on."""
        blocks: list[Block] = []
        for number in numbers:
            step, working = self.steps[number], self.working()
            if step.value is None or self.steps.identity(number) not in self._stated:
                line = Line(text=working.facts.state(step.name, number).text, note=working.why_unknown(step))
                line.label = ", ".join(self.steps.labels(step.place))
                blocks.append(Equation(self.notation.label(step.name), [line]))
        return blocks
