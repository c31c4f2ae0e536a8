"""What the findings rest on: editions, ground, statements, assumptions and sources, and what was not checked."""

from collections.abc import Iterator, Sequence
from typing import Any

from normcheck.base.texts import say
from normcheck.engine.assessment import Default
from normcheck.report.documents.chapters.common import Subject, Words
from normcheck.report.documents.chapters.inputs import InputTables
from normcheck.results.anchors import Anchors, default_anchor, input_anchor
from normcheck.results.blocks import Block, Column, Heading, Inline, Panel, Paragraph, Row, Span, Table, joined, prose
from normcheck.results.steps.derivation import MARKS
from normcheck.rulebook.book import Book
from normcheck.rulebook.coverage import UNNUMBERED
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.studies.check import Analysis, cited_editions

_NOT_CHECKED = ("not_encoded", "elsewhere")


class Basis:
    def __init__(self, analysis: Analysis, subjects: Sequence[Subject], words: Words) -> None:
        self.book, self.project, self.subjects, self.words = analysis.book, analysis.project, subjects, words
        self.inputs, self.declared = InputTables(words, self.project.written), self.book["vocabulary"]["inputs"]

    def chapter(self, only: Sequence[str] = ()) -> list[Block]:
        blocks: list[Block] = [Heading(1, self.words("basis"))]
        if (not only or "ground" in only) and (description := self.project.details.get("description")):
            blocks.append(Paragraph(description))
        sections = (
            ("code", "", self._editions()),
            ("ground", "", self._ground()),
            ("statements", "", self._statements()),
            ("assumptions", "", self._assumptions()),
            ("sources", Anchors.SOURCES, self._sources()),
        )
        for key, anchor, section in sections:
            if (not only or key in only) and (content := list(section)):
                blocks += [Heading(2, self.words(key), anchor), *content]
        return blocks

    def _editions(self) -> Iterator[Block]:
        words = self.words
        editions = [
            self.book["editions"][key] for key in cited_editions(self.book, [each.assessment for each in self.subjects])
        ]
        yield Paragraph(words("checked_under", code=self.book["code"]["title"], id=self.book["code"]["id"]))
        rows = [
            Row(
                [
                    edition["name"],
                    [words.pick(edition["title"]), Span(f" ({words('own_mark')})" * edition["own"], "open")],
                ]
            )
            for edition in editions
        ]
        if rows:
            yield Table([Column(share=1), Column(share=2.6)], rows)
        notices = {edition["name"]: edition["superseded"] for edition in editions if "superseded" in edition}
        if notices:
            yield Panel(
                [Paragraph([Span(f"{name}: ", "strong"), words.pick(text)]) for name, text in notices.items()], "open"
            )

    def _ground(self) -> Iterator[Block]:
        for profile in self.project.profiles:
            name = self.words("profile_named", name=profile.label())
            yield Heading(3, name, input_anchor(profile.path))
            yield from self.inputs.of_record(profile, self.declared["profile"])
            yield from self.inputs.of_list(profile.values.get(LAYERS, []), self.declared["layer"], "", across=True)

    def _statements(self) -> Iterator[Block]:
        if tables := self.inputs.of_record(self.project.facts, self.declared["facts"]):
            yield Paragraph(self.words("statements_are"), "lead")
            yield from tables

    def _where(self, users: dict[Subject, list[str]]) -> str:
        """The elements, and in brackets the layers or actions."""
        items = self.words.some(item for named in users.values() for item in named if item)
        everywhere = len(users) == len(self.subjects)
        elements = self.words("all") if everywhere else self.words.some(subject.element.id for subject in users)
        return items or elements if len(self.subjects) == 1 else elements + (f" ({items})" if items else "")

    def _default(self, subject: Subject, default: Default) -> tuple[bool, str, str]:
        spec = subject.program.scope["inputs"][default.name]["spec"]
        omitted = bool(default.item) and default.is_zero
        shown = self.words("none") if default.value == [] else self.inputs.value(spec, default.value)
        return omitted, self.words.pick(spec["label"]), shown

    def _assumptions(self) -> Iterator[Block]:
        words = self.words
        defaults: dict[tuple[bool, str, str], dict[Subject, list[str]]] = {}
        anchors: dict[Any, dict[str, None]] = {}
        by_rules: dict[tuple[str, str], dict[Subject, list[str]]] = {}
        absent: dict[str, None] = {}
        for subject in self.subjects:
            for default in subject.assessment.defaults:
                key = self._default(subject, default)
                defaults.setdefault(key, {}).setdefault(subject, []).append(default.item)
                anchors.setdefault(key, {})[default_anchor(subject.element.kind, default.name)] = None
            for rule, text in subject.assessment.assumptions:
                by_rules.setdefault((words.pick(text), subject.notation.citation(rule)), {})[subject] = []
            absent |= {words.pick(cause.text): None for cause in subject.assessment.absent}

        def anchored(key: tuple[bool, str, str]) -> Inline:
            return [*(Span("", anchor=anchor) for anchor in anchors[key]), key[1]]

        if by_rules:
            rows = [Row([prose(text), cited, self._where(users)]) for (text, cited), users in by_rules.items()]
            columns = [
                words.column("assumption", share=4),
                words.column("clause", share=1.5),
                words.column("holds_for", share=2.2),
            ]
            yield Table(columns, rows)
        if rows := [Row([anchored(key), key[2], self._where(users)]) for key, users in defaults.items() if not key[0]]:
            yield Table(
                [
                    words.column("not_given", share=4),
                    words.column("taken_as", share=1.5),
                    words.column("holds_for", share=2.2),
                ],
                rows,
            )
        if omitted := joined(anchored(key) for key in defaults if key[0]):
            yield Paragraph([Span(words("omitted_is_zero"), "strong"), " ", *omitted, "."], "small")
        if absent:
            lead = Span(words("absent"), "strong", anchor=Anchors.GIVEN_NOT)
            yield Paragraph([lead, " ", "; ".join(absent), "."], "small")

    def _sources(self) -> Iterator[Block]:
        words = self.words
        secondary: dict[str, dict[str, None]] = {}
        readings: dict[tuple[str, ...], None] = {}
        for subject in self.subjects:
            for key in subject.assessment.used:
                clause = subject.program.rules[key]
                number = f" ({clause['clause']})" if clause.get("clause") else ""
                if clause["source"] == "secondary":
                    name = self.book["editions"][clause["edition"]]["name"]
                    secondary.setdefault(name, {})[subject.title(key).rstrip(".") + number] = None
                elif clause["source"] == "reading":
                    lender = clause.get("same_as", "").partition("/")[0]
                    note = words.pick(clause.get("note")) or (words("borrowed_from", edition=lender) if lender else "")
                    readings[subject.title(key), subject.notation.citation(key), note] = None
        if secondary:
            yield Paragraph([Span(MARKS["secondary"] + " ", "strong"), words("secondary_are")], "lead")
            rows = [Row([name, Span("; ".join(titles), "fine")]) for name, titles in secondary.items()]
            yield Table([Column(share=1), Column(share=4)], rows)
        if readings:
            yield Paragraph([Span(MARKS["reading"] + " ", "strong"), words("readings_are")], "lead")
            rows = [Row([[prose(title), " ", Span(cited, "fine")], prose(note)]) for title, cited, note in readings]
            yield Table([Column(share=1), Column(share=1.6)], rows)


def _left_out(book: Book, edition: str, kinds: set[str]) -> list[Any]:
    """An amendment's entry for a section takes the place of the earlier one."""
    later = {
        section["section"]
        for key, other in book["editions"].items()
        if other.get("amends") == edition
        for section in book["coverage"][key]
    }
    return [
        section
        for section in book["coverage"][edition]
        if section["status"] in _NOT_CHECKED
        and section["section"] not in later - {UNNUMBERED}
        and kinds & set(section.get("elements", kinds))
    ]


def not_checked(book: Book, subjects: Sequence[Subject], words: Words) -> list[Block]:
    kinds, cited = (
        {subject.element.kind for subject in subjects},
        set(cited_editions(book, [subject.assessment for subject in subjects])),
    )
    rows = []
    for key, edition in book["editions"].items():
        if (key in cited or not cited) and (sections := _left_out(book, key, kinds)):
            rows.append(Row([edition["name"]]))
            for section in sections:
                text: Inline = [words.pick(section["title"]), " ", Span(words.pick(section.get("note")), "fine")]
                status = say(f"lint.status_{section['status']}", words.lang).replace(" ", "\u00a0")
                rows.append(Row([section["section"].replace(UNNUMBERED, "–"), text, Span(status, "muted")]))
    blocks: list[Block] = [Heading(1, words("not_checked"), Anchors.NOT_CHECKED), Paragraph(words("not_checked_are"))]
    if rows:
        blocks.append(Table([words.column("section"), words.column("topic", share=1), words.column("state")], rows))
    return blocks
