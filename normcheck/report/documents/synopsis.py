"""Two codes or editions side by side, as a document."""

from collections.abc import Iterator
from dataclasses import replace

from normcheck.base.version import __version__
from normcheck.results.blocks import (
    Block,
    Column,
    Contents,
    Document,
    Heading,
    Inline,
    Paragraph,
    Row,
    Span,
    Table,
    joined,
    prose,
)
from normcheck.results.synopsis import EntryView, SubjectView, SynopsisView, TopicView

_TONES = {"stricter": "fail", "milder": "pass"}
MAX_TYPESET_HELPERS = 4  # of those that only one side has; more are named


def summary_blocks(view: SynopsisView) -> list[Block]:
    rows: list[Row] = []
    for state, subjects in view.summary().items():
        rows.append(Row([Span(view.say(f"summary_{state}"), _TONES.get(state, "strong"))]))
        rows += (Row([subject, prose("; ".join(items))]) for subject, items in subjects)
    table = [Table([Column(share=1), Column(share=3.4)], rows)] if rows else []
    small = " ".join([f"{view.say('clauses')}: {view.counts() or '–'}.", *view.cautions()])
    return [*table, Paragraph(small, "small")]


def subject_blocks(view: SynopsisView, subject: SubjectView, *, details: bool = False) -> Iterator[Block]:
    """Without `details`, the clauses of a check that only one side has are named, not typeset."""
    whole = [topic for topic in subject.topics if topic.state and not details]
    for topic in subject.topics:
        if topic not in whole or len(topic.entries) > 1:
            yield Heading(2, topic.title, aside=Span(topic.key, "code") if topic.is_rooted else "", plain=True)
            yield from _Columns(view, details).of_topic(topic, skip_first=topic in whole)
    for state in ("new", "dropped"):
        if rows := [_whole(topic) for topic in whole if topic.state == state]:
            yield Heading(2, view.say(f"only_{state}", name=view.ids[state == "new"]), plain=True)
            yield Table([Column(share=1), Column(share=1.6)], rows)


def _whole(topic: TopicView) -> Row:
    first = topic.entries[0]
    title: Inline = [Span(topic.title, "strong"), " ", Span(first.citations[topic.state == "new"], "fine")]
    formula = [each for pair in first.typeset().pairs[-1:] for each in (pair.old, pair.new) if each]
    return Row([title, joined([*formula, Span(prose(_titles(first.folded)), "fine")], " ")])


def _titles(entries: list[EntryView]) -> str:
    return "; ".join(dict.fromkeys(entry.title + f" ({entry.number})" * bool(entry.number) for entry in entries))


class _Columns:
    def __init__(self, view: SynopsisView, details: bool) -> None:
        self.view, self.details = view, details
        self.blocks: list[Block] = []
        self.rows: list[Row] = []

    def of_topic(self, topic: TopicView, skip_first: bool) -> list[Block]:
        named = [each for each in topic.entries if topic.is_leftover and not self.details and not all(each.clauses)]
        for entry in topic.entries[skip_first:]:
            if entry not in named:
                self._entry(entry, is_folded=False)
        self._close()
        for state in ("new", "dropped"):
            if titles := _titles([each for each in named if each.state == state]):
                self.blocks.append(Paragraph([Span(f"{self.view.say(state)}: ", "emphasis"), prose(titles)], "small"))
        return self.blocks

    def _close(self) -> None:
        if self.rows:
            self.blocks.append(Table([Column(name, share=1) for name in self.view.ids], self.rows))
        self.rows = []

    def _head(self, entry: EntryView, side: int, is_folded: bool) -> Inline:
        clause = entry.clauses[side]
        if clause is None:
            return Span(entry.word, "emphasis")
        title = Span(prose(("› " if is_folded else "") + entry.titles[side]), "" if is_folded else "strong")
        is_told = side == 1 and all(entry.clauses) and entry.state != "holder"
        state = Span(entry.word, _TONES.get(entry.state, "emphasis")) if is_told else ""
        return joined([title, Span(entry.citations[side], "fine") if entry.citations[side] else "", state], " ")

    def _entry(self, entry: EntryView, is_folded: bool) -> None:
        heads = [self._head(entry, side, is_folded) for side in (0, 1)]
        if entry.is_factor:
            (pair,) = entry.typeset().pairs
            self.rows.append(Row([joined([heads[0], pair.old], ": "), joined([heads[1], pair.new], ": ")]))
        elif entry.state == "holder":
            self.rows += [Row(heads)] if entry.folded else []
        else:
            self.rows.append(Row(heads))
            typeset = entry.typeset()
            self.rows += [Row([pair.old, pair.new], "" if pair.differs else "muted") for pair in typeset.pairs]
            for side, table in typeset.tables:
                self._close()
                caption = " → ".join(self.view.ids) if side is None else self.view.ids[side]
                self.blocks.append(replace(table, caption=f"{entry.title}: {caption}"))
        few = sum(not all(each.clauses) for each in entry.folded) <= MAX_TYPESET_HELPERS
        for each in entry.folded:
            if self.details or few or all(each.clauses):
                self._entry(each, is_folded=True)
        if not (self.details or few):
            sides = ([each for each in entry.folded if each.state == state] for state in ("dropped", "new"))
            self.rows.append(
                Row([Span(prose(f"› {side[0].word}: {_titles(side)}"), "fine") if side else "" for side in sides])
            )


def synopsis_document(view: SynopsisView, *, details: bool = False) -> Document:
    title, subject = view.say("title"), " → ".join(view.ids)
    narrowed = ", ".join(filter(None, (view.synopsis.element, view.synopsis.check)))
    blocks: list[Block] = [
        Paragraph(title, "title"),
        Table([Column(name, share=1) for name in view.ids], [Row([Span(each, "strong") for each in view.titles])]),
        *([Paragraph(view.say("narrowed", to=narrowed))] if narrowed else []),
        Heading(1, view.say("summary")),
        *summary_blocks(view),
    ]
    blocks += [Contents(view.say("contents"), depth=1, new_page=False)] if len(view.subjects) > 3 else []
    for each in view.subjects:
        blocks += [Heading(1, each.title), *subject_blocks(view, each, details=details)]
    return Document(title, blocks, view.lang, subject, f"normcheck {__version__}")
