"""What the findings rest on: editions, ground, load cases, assumptions and sources, and what was not checked."""

from collections.abc import Container, Iterator, Sequence

from normcheck.base.texts import say
from normcheck.project.declaration import project_inputs
from normcheck.report.documents.chapters.common import Subject, Words
from normcheck.report.documents.chapters.inputs import InputTables
from normcheck.results.anchors import Anchors, default_anchor, input_anchor
from normcheck.results.blocks import Block, Column, Heading, Inline, Paragraph, Row, Span, Table, joined, prose
from normcheck.results.findings import Findings
from normcheck.results.steps.notation import MARKS
from normcheck.results.wording import cited_in
from normcheck.rulebook.book import Book
from normcheck.rulebook.coverage import UNNUMBERED
from normcheck.rulebook.schema import PlacedSection
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.studies.check import Analysis, cited_editions

_NOT_CHECKED = ("not_encoded", "elsewhere", "in_part")
_USUAL = ("code", "ground", "assumptions", "unused")
Users = dict[Subject, list[str]]  # with the layers or actions concerned


def _run_on(lead: str, parts: Sequence[Inline], anchor: str = "") -> Paragraph:
    return Paragraph([Span(lead, "strong", anchor=anchor), " ", *joined(parts), "."], "note")


class Basis:
    """With `brief`, lists run on in a paragraph."""

    def __init__(self, analysis: Analysis, subjects: Sequence[Subject], words: Words, *, brief: bool = False) -> None:
        self.findings, self.subjects, self.words, self.brief = Findings(analysis, words.lang), subjects, words, brief
        self.book, self.project = analysis.book, analysis.project
        self.inputs, self.declared = InputTables(words, self.project.written), project_inputs(self.book["vocabulary"])

    def chapter(self, only: Sequence[str] = _USUAL) -> list[Block]:
        only = [*only, *["own_rules"] * ("code" in only), *["load_cases"] * ("ground" in only)]
        blocks: list[Block] = [Heading(1, self.words("basis"))]
        if "ground" in only and (description := self.project.details.get("description")):
            blocks.append(Paragraph(description))
        sections = {
            "code": self._editions,
            "own_rules": self._own_rules,
            "ground": self._ground,
            "load_cases": self._load_cases,
            "statements": self._statements,
            "assumptions": self._assumptions,
            "unused": self._unused,
            "sources": self.sources,
        }
        for key, section in sections.items():
            if key in only and (content := list(section())):
                blocks += [Heading(2, self.words(key), Anchors.SOURCES * (key == "sources")), *content]
        return blocks

    def _editions(self) -> Iterator[Block]:
        words, findings = self.words, self.findings
        yield Paragraph(
            joined([words("checked_under", code=findings.code_title, id=findings.code), findings.other_code], " "),
            "note",
        )
        rows = []
        for edition in findings.editions:
            remarks = [Span(it, "open") for it in (f"({words('own_mark')})" * edition.own,) if it]
            rows.append(
                Row(
                    [
                        edition.name,
                        joined(
                            [
                                edition.title + "." * bool(edition.superseded),
                                *remarks,
                                Span(edition.superseded, "emphasis"),
                            ],
                            " ",
                        ),
                    ]
                )
            )
        if rows:
            yield Table([Column(share=1), Column(share=3.2)], rows)

    def _own_rules(self) -> Iterator[Block]:
        if rows := [Row([change.text, Span(change.place, "muted")]) for change in self.findings.own_changes]:
            yield Table([Column(share=3), Column(share=1)], rows)

    def _ground(self) -> Iterator[Block]:
        declared = dict(self.declared["profiles"]["inputs"])
        layers = declared.pop(LAYERS)["inputs"]
        del declared["id"]
        for profile in self.project.profiles:
            name = Span(self.words("profile_named", name=profile.label()), "strong", anchor=input_anchor(profile.path))
            yield Paragraph(joined([name, self.inputs.in_a_line(profile, declared)], ". "), "caption")
            yield from self.inputs.lists_of(profile, declared)
            yield from self.inputs.of_list(profile.values.get(LAYERS, []), layers, "", across=True)

    def _load_cases(self) -> Iterator[Block]:
        if stages := self.project.top.values.get("stages"):
            described = (": ".join(filter(None, (it.values["id"], it.values.get("description")))) for it in stages)
            yield _run_on(self.words("stages"), list(described))
        if cases := self.project.load_cases:
            declared = self.declared["load_cases"]["inputs"]
            yield from self.inputs.of_list(cases, declared, "", typed_only=False)
            if any("category" in case.values for case in cases):
                category = declared["category"]
                yield Paragraph(
                    f"{self.words.pick(category['label'])}: {self.words.pick(category.get('help'))}.", "small"
                )

    def _statements(self) -> Iterator[Block]:
        if tables := self.inputs.of_record(self.project.facts, self.declared["facts"]["inputs"]):
            yield Paragraph(self.words("statements_are"), "lead")
            yield from tables

    def _where(self, users: Users) -> str:
        """The elements unless it is all of them, and the layers or actions."""
        items = self.words.some(item for named in users.values() for item in named if item)
        everywhere = {subject.id for subject in users} == {subject.id for subject in self.subjects}
        return ": ".join(filter(None, ("" if everywhere else self.words.some(subject.id for subject in users), items)))

    def _with_users(self, text: Inline, users: Users, clause: str = "") -> Inline:
        where = "; ".join(filter(None, (clause, self._where(users))))
        return [text, Span(f" ({where})", "muted") if where else ""]

    def _assumptions(self) -> Iterator[Block]:
        words = self.words
        defaults: dict[tuple[str, str, bool], Users] = {}
        anchors: dict[tuple[str, str, bool], dict[str, None]] = {}
        by_rules: dict[tuple[str, str], Users] = {}
        for subject in self.subjects:
            for default in subject.defaults:
                spec = subject.program.scope["inputs"][default.name]["spec"]
                shown = words("none") if default.value == [] else self.inputs.value(spec, default.value)
                key = default.label, shown, default.is_nothing
                defaults.setdefault(key, {}).setdefault(subject, []).append(default.item)
                anchors.setdefault(key, {})[default_anchor(subject.kind, default.name)] = None
            for assumed in subject.assumptions:
                by_rules.setdefault((assumed.text, subject.notation.citation(assumed.rule)), {})[subject] = []
        for (text, clause), users in by_rules.items():
            yield Paragraph(
                [Span(words("assumed"), "strong"), " ", self._with_users(prose(text), users, clause)], "note"
            )
        named: dict[tuple[str, str, bool], Inline] = {
            key: [*(Span("", anchor=anchor) for anchor in anchors[key]), prose(key[0])] for key in defaults
        }
        if taken := [self._with_users([named[it], f": {it[1]}"], users) for it, users in defaults.items() if not it[2]]:
            yield _run_on(words("taken_as"), taken)
        if nothing := [named[key] for key in defaults if key[2]]:
            yield _run_on(words("omitted_is_zero"), nothing)
        absent = dict.fromkeys(words.pick(cause.text) for subject in self.subjects for cause in subject.absent)
        if absent and not self.brief:
            yield _run_on(words("absent"), list(absent), Anchors.GIVEN_NOT)

    def _unused(self) -> Iterator[Block]:
        users: dict[str, Users] = {}
        for subject in self.subjects:
            for record in subject.unused:
                users.setdefault(record.text, {})[subject] = []
        parts = [*(record.text for record in self.findings.unused), *(self._with_users(*it) for it in users.items())]
        if parts:
            yield Paragraph([self.words("unused_are"), " ", *joined(parts), "."], "note")

    def sources(self, printed: Container[str] = ()) -> Iterator[Block]:
        """Briefly, only the readings among the `printed` rules are explained, and the others are counted."""
        words = self.words
        secondary: dict[str, dict[str, None]] = {}
        readings: dict[tuple[str, str, str], bool] = {}
        for subject in self.subjects:
            for key in subject.assessment.used:
                clause = subject.program.rules[key]
                if clause["source"] == "secondary":
                    name, number = (
                        cited_in(it, words.lang)
                        for it in (self.book["editions"][clause["edition"]]["name"], clause.get("clause", ""))
                    )
                    secondary.setdefault(name, {})[subject.title(key).rstrip(".") + f" ({number})" * bool(number)] = (
                        None
                    )
                elif clause["source"] == "reading" and not (self.brief and clause["role"] == "remark"):
                    reading = (
                        subject.title(key).rstrip("."),
                        subject.notation.citation(key) * bool(clause.get("clause")),
                        words.pick(clause.get("note")),
                    )
                    readings[reading] = readings.get(reading, False) or not self.brief or key in printed
        if secondary:
            named = f" {'; '.join(secondary)}." if self.brief else ""
            yield Paragraph(
                [Span(MARKS["secondary"] + " ", "strong"), words("secondary_are"), named], "note" if named else "lead"
            )
            rows = [Row([name, Span("; ".join(titles), "fine")]) for name, titles in secondary.items()]
            yield from [] if self.brief else [Table([Column(share=1), Column(share=4)], rows)]
        if readings:
            yield Paragraph([Span(MARKS["reading"] + " ", "strong"), words("readings_are")], "caption")
            explained = [reading for reading, in_full in readings.items() if in_full]
            if rows := [
                Row([[prose(title), " ", Span(cited, "fine")], prose(note)]) for title, cited, note in explained
            ]:
                yield Table([Column(share=1), Column(share=1.9)], rows)
            if others := len(readings) - len(explained):
                yield Paragraph(words("other_readings", count=others), "small")


def _left_out(book: Book, edition: str, kinds: set[str]) -> list[PlacedSection]:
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


def _named(section: PlacedSection, words: Words) -> str:
    """The title of a section that is encoded in part would read as if all of it were left out."""
    number = cited_in(section["section"], words.lang).replace(UNNUMBERED, "").replace(" ", "\u00a0")
    in_part = str(section["status"]) == "in_part"
    title = words("in_part") if in_part and number else words.pick(section["title"]) + f" {words('in_part')}" * in_part
    return "\u00a0".join(filter(None, (number, title)))


def not_checked(book: Book, subjects: Sequence[Subject], words: Words, *, brief: bool = False) -> list[Block]:
    kinds = {subject.kind for subject in subjects}
    cited = set(cited_editions(book, [subject.assessment for subject in subjects]))
    heading = Heading(2 if brief else 1, words("not_checked"), Anchors.NOT_CHECKED)
    blocks: list[Block] = [heading, Paragraph(words("not_checked_are"), "note")]
    rows = []
    for key, edition in book["editions"].items():
        sections = _left_out(book, key, kinds) if key in cited or not cited else []
        if sections and brief:
            name = cited_in(edition["name"], words.lang)
            if left := [_named(it, words) for it in sections if it["status"] != "elsewhere"]:
                blocks.append(_run_on(f"{name}:", left))
            if elsewhere := [_named(it, words) for it in sections if it["status"] == "elsewhere"]:
                blocks.append(Paragraph(f"{words('only_refers', edition=name)} {'; '.join(elsewhere)}.", "small"))
        elif sections:
            rows.append(Row([edition["name"]]))
            for section in sections:
                text: Inline = [words.pick(section["title"]), " ", Span(words.pick(section.get("note")), "fine")]
                status = say(f"lint.status_{section['status']}", words.lang).replace(" ", "\u00a0")
                rows.append(
                    Row(
                        [cited_in(section["section"], words.lang).replace(UNNUMBERED, "–"), text, Span(status, "muted")]
                    )
                )
    if rows:
        blocks.append(Table([words.column("section"), words.column("topic", share=1), words.column("state")], rows))
    return blocks
