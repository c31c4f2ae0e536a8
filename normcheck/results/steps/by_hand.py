"""A calculation as one writes it by hand. What the rules mark as a step gets a line; a helper is only named."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache

from normcheck.engine.assessment import Assessment
from normcheck.engine.mechanisms.table import TableWork
from normcheck.engine.settings import UsingWork
from normcheck.engine.trace import Work
from normcheck.formula.breaking import width
from normcheck.formula.layout import Box, operator, row
from normcheck.formula.tree import names, parse
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import Block, Equation, Inline, Line, Span, joined, prose
from normcheck.results.steps.brief import BriefNotation, BriefWorking
from normcheck.results.steps.derivation import Derivation
from normcheck.results.steps.notation import MARKS
from normcheck.results.steps.worked import Need, Worked
from normcheck.results.wording import cited_in
from normcheck.rulebook.scope import DEPTH

MAX_WIDTH_REPEATED = 12  # a wider formula is printed in symbols only once
MAX_WIDTH_IN_LIST = 14  # of a helper's formula, in em


def _steps_in(needs: Iterable[Need]) -> Iterator[int]:
    for need in needs:
        yield from need.steps
        yield from _steps_in(need.within)


def on_one_line(box: Box) -> Box:
    parts = tuple(map(on_one_line, box.parts))
    if box.kind != "fraction":
        return box._replace(parts=parts)
    above, below = (Box("brackets", (part,)) if part.kind == "row" else part for part in parts)
    return row(above, operator("/"), below)


class ByHand(Derivation):
    """`full` is the derivation that its lines unfold to, and that its symbols link to."""

    def __init__(self, assessment: Assessment, lang: str, anchors: Anchors) -> None:
        steps = assessment.tree.steps
        super().__init__(assessment, steps, lang, anchors)
        self.full = Derivation(assessment, steps, lang, anchors)
        self.full.steps = self.steps
        self.notation = BriefNotation(self.program, lang, self.notation.per_run, self.link, self.notation.step_value)
        self.printed: set[str] = set()  # the rules that got a line
        self.norm = ""  # that of the section, which the margin need not repeat
        self.symbols: dict[tuple[str, Box | None], int] = {}
        self._lines: dict[int, Line] = {}  # by identity
        self._by_value: dict[tuple[str, float | None], Line] = {}
        self._copies: dict[int, int] = {}  # by identity, the step that one merely passes on
        self._valued: set[tuple[str, float | None]] = set()
        self._formulas: set[tuple[str, str]] = set()  # the long ones that were printed in symbols
        self._values: list[Inline] = []

    def working(self, name: str = "") -> BriefWorking:
        return BriefWorking(self.notation, self.steps, self._stated, name)

    def source(self, rule: str) -> Inline:
        clause, cited = self.program.rules[rule], self.notation.citation(rule)
        unnumbered = clause["source"] == "reading" and not clause.get("clause")
        number = self.notation.say("reading") if unnumbered else cited.removeprefix(f"{self.norm}, ")
        mark = MARKS.get(clause["source"])
        return joined([number, Span(f"\u202f{mark}", link=Anchors.SOURCES) if mark else ""], "")

    def unfolding(self, numbers: Sequence[int]) -> Callable[[], list[Block]]:
        section, place = self._section, self._place
        return cache(lambda: self.full.blocks([Need(list(numbers))], section, place))

    def _state(self, name: str, group: list[int]) -> None:
        known = (number for number in group if self.steps[number].value is not None)
        rows = {self.steps.identity(number): number for number in known}
        self._stated |= {self.steps.identity(number): self._section for number in group}
        if len(rows) == 1 and (line := self._by_value.get((name, self.steps[group[0]].number))):
            # The same value once more, as under another water level, is not derived again.
            self._lines |= dict.fromkeys(rows, line)
            return
        working, is_step = self.working(name), self.program.is_step(name)
        parts = {number: working(self.steps.work(number)) for number in rows.values()}
        depth = max(map(self._depth_of, group))
        self._levels, inner = self._levels[:depth], self._levels[depth:]
        self._meet([need for number, part in parts.items() if is_step or self._leads_on(number) for need in part.needs])
        if computed := {number: part for number, part in parts.items() if is_step and not part.plain}:
            self._write(name, computed, labelled=len(rows) > 1)
        for number, part in parts.items():
            value = self.steps[number].value
            copied = next(
                (step for step in map(self.original, _steps_in(part.needs)) if self.steps[step].value == value), None
            )
            if part.plain and copied is not None:
                original = self._copies.get(self.steps.identity(copied), copied)
                self._copies[self.steps.identity(number)] = original if self.has_line(original) else copied
                if len(parts) == 1:
                    self._rename(name, number, original, part.lines[-1].note)
        self._levels += inner

    def _leads_on(self, number: int) -> bool:
        """A helper that gathers rows, or is a side calculation, stands for all that lies below it."""
        work = self.steps.outcome(number)
        return list(work.values) == [DEPTH] if isinstance(work, UsingWork) else work.method not in ("sum", "integral")

    def _write(self, name: str, parts: dict[int, Worked], *, labelled: bool) -> None:
        symbol, lines = self.notation.symbol(name), list[Line]()
        first_note: Inline = ""
        for number, part in parts.items():
            last = self._lines[self.steps.identity(number)] = part.lines[-1]
            self._by_value[name, self.steps[number].number] = last
            last.left, part.lines[0].label = symbol, self._label(number) if labelled else ""
            if len(last.terms) > 1 and last.terms[0]._replace(link="", hint="") == symbol:
                last.terms = last.terms[1:]
            if len(last.terms) > 2 and width(last.terms[0]) > MAX_WIDTH_REPEATED:
                formula = name, self.steps.formula(number)
                last.terms = last.terms[formula in self._formulas :]
                self._formulas.add(formula)
            last.note = "" if lines and last.note == first_note else last.note
            first_note = first_note if lines else last.note
            lines += part.lines
        self.mention(step for part in parts.values() for step in (*_steps_in(part.needs), *part.beside))
        self.printed.add(name)
        title, tables = prose(self.notation.label(name)), [table for part in parts.values() for table in part.tables]
        equation = Equation(title, lines, self.source(name), compact=True, unfolds=self.unfolding(list(parts)))
        self._levels[-1].blocks += [*tables, equation]

    def _rename(self, name: str, number: int, original: int, note: Inline) -> None:
        """A value that only passes on one with a line joins that line: `R_k = R = …`."""
        if not (line := self._lines.get(self.steps.identity(original))) or not line.left:
            return
        last, symbol = self._levels[-1].blocks[-1:], self.notation.symbol(name)
        if last and isinstance(last[0], Equation) and last[0].lines[-1] is line and self.program.is_step(name):
            if symbol not in (line.left, *line.left.parts):
                kept = line.left.parts[-1] if line.left.parts else line.left
                line.left, last[0].title = row(symbol, operator("="), kept), prose(self.notation.label(name))
            line.note = joined([note, line.note])
            last[0].source = last[0].source or self.source(name)
            self._lines[self.steps.identity(number)] = self._by_value[name, self.steps[number].number] = line
            self.printed.add(name)

    def mention(self, numbers: Iterable[int]) -> None:
        """Notes what a line uses and no line derives: its symbol, and if it is a step its value."""
        by_name: dict[str, list[int]] = {}
        for number in map(self.original, numbers):
            step = self.steps[number]
            if step.origin == "rule" and isinstance(step.value, float) and not self.has_line(number):
                by_name.setdefault(step.name, []).append(number)
        for name, group in by_name.items():
            copies = [it for number in group if (it := self._copies.get(self.steps.identity(number))) is not None]
            self.symbols.setdefault((name, self._formula(group)), group[0])
            if not self.program.is_step(name):
                continue
            self.mention(it for it in copies if self.steps.is_step(it))
            value = self.steps[group[0]].number
            in_row = set(self.steps.place(group[0])) - set(self.steps.labels(self._place))
            derived = any(map(self.has_line, copies))
            if len(group) == 1 and not derived and not in_row and (name, value) not in self._valued:
                self._valued.add((name, value))
                self.printed.add(name)
                self._values.append(self._value(name, group[0]))

    def _formula(self, group: list[int]) -> Box | None:
        """That of a helper, if it is short and the same for all its rows."""
        formula, *others = {self.steps.formula(number) for number in group}
        if others or not formula:
            return None
        symbols = on_one_line(self.notation.in_symbols(expr := parse(formula), {}))
        computes = expr.args and names(expr) and not self.steps.is_step(group[0])
        return symbols if computes and width(symbols) <= MAX_WIDTH_IN_LIST else None

    def _value(self, name: str, number: int) -> Inline:
        notation, clause = self.notation, self.program.rules[name]
        value = notation.result(self.steps[number].number, self.program.unit(name))
        stated = row(notation.linked(name, number), operator("="), *value)
        from_table = isinstance(self.steps.outcome(number), TableWork)
        cited = (
            cited_in(clause.get("clause", ""), self.lang).rpartition(", ")[2].replace(" ", "\u00a0")
            if from_table
            else ""
        )
        return [stated, Span(f" ({cited})", "muted") if cited else ""]

    def values(self) -> list[Block]:
        """The steps without arithmetic that were used since the last call, such as factors."""
        found, self._values = self._values, []
        return (
            [Equation(self.notation.say("values"), [Line(text=joined(found, ";\u2002"))], compact=True)]
            if found
            else []
        )

    def symbol_list(self) -> Iterator[tuple[Box, Box | None, str, str]]:
        """Of what was mentioned: symbol, formula, title and clause."""
        for name, formula in self.symbols:
            mark = MARKS.get(self.program.rules[name]["source"], "")
            cited = self.notation.citation(name) if self.program.rules[name].get("clause") else ""
            yield self.notation.symbol(name), formula, self.notation.label(name), " ".join(filter(None, (cited, mark)))

    def of_work(self, work: Work, title: str) -> tuple[list[Need], list[Block]]:
        if work.value is None:
            return [], []
        worked = self.working()(work)
        return worked.needs, [] if worked.plain else [Equation(title, worked.lines, compact=True)]

    def has_line(self, number: int) -> bool:
        return self.steps.identity(number) in self._lines
