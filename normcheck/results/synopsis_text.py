"""A synopsis for the terminal, in two columns."""

from collections.abc import Callable, Iterator
from itertools import zip_longest
from textwrap import wrap

from normcheck.results.blocks import Inline, Span, Table
from normcheck.results.synopsis import MARKED, EntryView, SynopsisView, TopicView, plain, sections

MAX_LINES = 600
MAX_REPEATED = 70  # letters
# How much of a clause is printed, from the most to the least: whether its helpers are typeset too, and its lines.
_DEPTHS = ((True, 99), (False, 99), (False, 6), (False, 4), (False, 3), (False, 2), (False, 1), (False, 0))
_SIGNS = {"stricter": "▲", "milder": "▼", "changed": "≠", "equal": "=", "new": "+", "dropped": "−", "holder": "·"}
_COLOURS = {"stricter": "fail", "milder": "pass"}
Paint = Callable[[str, str], str]


def synopsis_text(view: SynopsisView, width: int, paint: Paint, *, details: bool = False) -> str:
    """Without `details`, as much as fits into MAX_LINES. Every change is named or counted at any depth."""
    for with_helpers, most in _DEPTHS:
        printer = _Printer(view, width, paint, details, with_helpers, 10**6 if details else most)
        lines = list(printer.lines())
        if details or len(lines) <= MAX_LINES:
            break
    return "\n".join(line.rstrip() for line in lines)


def _marked(content: Inline) -> str:
    """A changed cell stands in square brackets."""
    if isinstance(content, Span):
        return f"[{plain(content)}]" if content.style == MARKED else _marked(content.content)
    return "".join(map(_marked, content)) if isinstance(content, list) else plain(content)


def _cells(table: Table) -> Iterator[str]:
    heads = [plain(column.head) for column in table.columns[1:]]
    for line in table.rows:
        cells = (f"{head}: {_marked(cell)}" for head, cell in zip(heads, line.cells[1:], strict=False))
        yield f"{plain(line.cells[0])} | {'; '.join(cells)}"


class _Printer:
    def __init__(
        self, view: SynopsisView, width: int, paint: Paint, details: bool, with_helpers: bool, most: int
    ) -> None:
        self.view, self.width, self.paint = view, width, paint
        self.details, self.with_helpers, self.most = details, with_helpers, most
        self.is_cut = False
        self.scopes: dict[str, str] = {}

    def _flowing(self, text: str, indent: int, hanging: int = 2) -> list[str]:
        return wrap(text, self.width, initial_indent=" " * indent, subsequent_indent=" " * (indent + hanging))

    def _columns(self, old: str, new: str, indent: int = 4) -> list[str]:
        half = (self.width - indent - 3) // 2
        sides = (wrap(text, half, subsequent_indent="  ") for text in (old, new))
        return [f"{' ' * indent}{left:<{half}} │ {right}" for left, right in zip_longest(*sides, fillvalue="")]

    def lines(self) -> Iterator[str]:
        view = self.view
        old, new = (f"{name}: {title}" for name, title in zip(view.ids, view.titles, strict=True))
        yield from self._columns(old, new)
        yield from ("", *self._flowing(f"{view.say('clauses')}: {view.counts() or '–'}", 0))
        for state, subjects in view.summary().items():
            # What is stricter or milder is named. The checks stand below, one to a line.
            named = state in _COLOURS
            parts = (f"{title}: {'; '.join(items)}" if named else f"{title} {len(items)}" for title, items in subjects)
            text = f"{_SIGNS[state]} {view.say(f'summary_{state}')} – {(' · ' if named else ', ').join(parts)}"
            yield from (self.paint(line, _COLOURS.get(state, "")) for line in self._flowing(text, 0))
        for subject in view.subjects:
            yield from ("", f"{subject.title} ".upper().ljust(self.width, "─"))
            whole = [topic for topic in subject.topics if topic.state and not self.details]
            for topic in (topic for topic in subject.topics if topic not in whole):
                yield from self._topic(topic)
            yield from self._whole_topics(whole)
        legend = "  ".join(f"{sign} {view.say(state)}" for state, sign in _SIGNS.items() if state != "holder")
        closing = [f"{legend}  [ ] {view.say('marked')}.", *view.cautions(), *[view.say("more")] * self.is_cut]
        yield from ("", *self._flowing(" ".join(closing), 0, 0))

    def _whole_topics(self, topics: list[TopicView]) -> Iterator[str]:
        """A check that only one side has is named, with the sections that serve it."""
        for state in ("new", "dropped"):
            named = []
            for topic in (topic for topic in topics if topic.state == state):
                first = topic.entries[0]
                serving = f"; {self.view.say('with_clauses', count=len(first.folded))}" * bool(first.folded)
                serving += f": {sections(first.folded)}" * bool(sections(first.folded))
                where = f"{first.citations[state == 'new'] if self.with_helpers else first.number}{serving}".lstrip(
                    "; "
                )
                named.append(topic.title + f" ({where})" * bool(where))
                self.is_cut = True
            for text in named if self.with_helpers else ["; ".join(named)] * bool(named):
                yield from self._flowing(f"{_SIGNS[state]} {text}", 0)
        for entry in (entry for topic in topics for entry in topic.entries[1:]):
            yield from self._entry(entry, 2)

    def _topic(self, topic: TopicView) -> Iterator[str]:
        first, *others = topic.entries
        if topic.is_rooted:
            yield from self._entry(first, 0)
        else:
            yield topic.title
        listed = others if topic.is_rooted else topic.entries
        shown = [e for e in listed if self.details or all(e.clauses) or (e.is_factor and self.most > 6)]
        for entry in shown:
            yield from self._entry(entry, 2)
        yield from self._named([entry for entry in listed if entry not in shown], 2)

    def _entry(self, entry: EntryView, indent: int) -> Iterator[str]:
        numbers = [clause.get("clause", "") if clause else "" for clause in entry.clauses]
        cited = " → ".join(dict.fromkeys(filter(None, entry.citations if self.with_helpers else numbers)))
        heading = f"{_SIGNS[entry.state]} {entry.title}" + f" ({cited})" * bool(cited)
        known, rows = dict(self.scopes), list(self._rows(entry)) if entry.state != "holder" else []
        if len(rows) > (max(self.most, 3) if entry.is_factor or entry.state in _COLOURS else self.most):
            self.is_cut, self.scopes, rows, heading = True, known, [], f"{heading} …"
        yield from (self.paint(line, _COLOURS.get(entry.state, "")) for line in self._flowing(heading, indent))
        yield from rows
        typeset = [each for each in entry.folded if self.with_helpers and (self.details or all(entry.clauses))]
        for each in typeset:
            yield from self._entry(each, indent + 2)
        yield from self._named([each for each in entry.folded if each not in typeset], indent + 2)

    def _cell(self, content: Inline, entry: EntryView) -> str:
        """Many checks run over the same rows, which are spelled out once."""
        text = _marked(content)
        if entry.entry.change.clause["role"] == "check" and isinstance(content, list) and not self.details:
            scope = plain(content[-1]) if len(content) > 1 and isinstance(content[-1], Span) else ""
            if len(scope) > MAX_REPEATED and self.scopes.setdefault(scope, entry.title) != entry.title:
                return text.removesuffix(scope) + self.view.say("as_above")
        return text

    def _rows(self, entry: EntryView) -> Iterator[str]:
        typeset = entry.typeset(with_reasons=False)
        for pair in typeset.pairs:
            old, new = (self._cell(side, entry) for side in (pair.old, pair.new))
            yield from self._columns(old, new) if pair.differs or self.details else ()
        for side, table in typeset.tables:
            for text in _cells(table):
                if side is not None:
                    yield from self._columns(*((text, "") if side == 0 else ("", text)))
                elif "[" in text or self.details:
                    yield from self._flowing(text, 4)

    def _named(self, entries: list[EntryView], indent: int) -> list[str]:
        """Changed ones by their titles. Of many that are new or dropped, the sections must do."""
        parts = []
        for state, sign in _SIGNS.items():
            if of_state := [entry for entry in entries if entry.state == state]:
                self.is_cut = True
                titles = "; ".join(dict.fromkeys(entry.title for entry in of_state))
                if all(entry.is_safety for entry in of_state) and len(titles) > self.width:
                    titles = "; ".join(entry.symbol for entry in of_state)
                elif (
                    state in ("new", "dropped")
                    and len(of_state) > 1
                    and len(titles) > self.width * (3 if self.most > 6 else 0.5)
                ):
                    where = sections(of_state)
                    titles = self.view.say("count", count=len(of_state)) + f" ({where})" * bool(where)
                parts.append(f"{sign} {titles}")
        return self._flowing("  ".join(parts), indent)
