"""An edition's clauses typeset, to be proofread against the norm."""

from collections.abc import Iterator, Sequence

from normcheck.base.texts import pick, say
from normcheck.base.version import __version__
from normcheck.results.blocks import Block, Column, Contents, Document, Heading, Paragraph, Row, Span, Table
from normcheck.results.clause_names import Names
from normcheck.results.clause_text import ClauseText
from normcheck.rulebook.borrowing import filled
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.coverage import ledger
from normcheck.rulebook.old_names import edition_today
from normcheck.rulebook.schema import Library


def clause_blocks(library: Library, clauses: Sequence[Placed], lang: str) -> Iterator[list[Block]]:
    """Each clause on its own."""
    known: dict[tuple[str, ...], Names] = {}
    for clause in clauses:
        key = (clause["edition"], *clause["elements"])
        if key not in known:
            known[key] = Names.near(library, clause["edition"], clause["elements"])
        yield ClauseText(filled(library, clause, []), known[key], lang).blocks()


def _ledger(library: Library, edition: str, lang: str) -> list[Block]:
    rows = [
        Row(
            [
                section["section"],
                [pick(section["title"], lang), " ", Span(pick(section.get("note", ""), lang), "fine")],
                say(f"lint.status_{section['status']}", lang).replace(" ", "\u00a0"),
            ]
        )
        for section in ledger(library, edition)
    ]
    columns = [Column(say(f"report.{key}", lang), share=key == "topic") for key in ("section", "topic", "state")]
    return [Heading(2, say("proof.coverage", lang)), Table(columns, rows)] if rows else []


def proof_document(
    library: Library, name: str, clauses: Sequence[Placed], lang: str, *, whole: bool = True
) -> Document:
    """One chapter for each edition, and one section for each of its files. `whole` adds the coverage ledgers."""
    code, title = library["codes"].get(name), say("proof.title", lang)
    subject = pick(code["title"], lang) if code else library["editions"][edition_today(name)]["name"]
    by_edition: dict[str, list[Placed]] = {}
    for clause in clauses:
        by_edition.setdefault(clause["edition"], []).append(clause)
    body: list[Block] = []
    for key, own in by_edition.items():
        edition, file = library["editions"][key], ""
        body += [Heading(1, edition["name"], aside=Span(key, "code")), Paragraph(pick(edition["title"], lang))]
        body += [Paragraph(pick(edition["superseded"], lang), "small")] if "superseded" in edition else []
        body += (
            [Paragraph(say("proof.removes", lang, names=", ".join(edition["removes"])))]
            if edition.get("removes")
            else []
        )
        for clause, typeset in zip(own, clause_blocks(library, own, lang), strict=True):
            kinds = tuple(clause["elements"])
            if clause["file"] != file:
                file, elements = clause["file"], library["vocabulary"]["elements"]
                labels = ", ".join(pick(elements[kind]["plural"], lang) for kind in kinds if kind in elements)
                body.append(Heading(2, file.replace("\\", "/").rpartition("/")[2], aside=Span(labels, "muted")))
            body += typeset
        body += _ledger(library, key, lang) if whole else []
    opening: list[Block] = [
        Paragraph(title, "title"),
        Paragraph(subject, "subtitle"),
        Paragraph(say("proof.about", lang, count=len(clauses))),
    ]
    contents = [Contents(say("report.contents", lang), new_page=False)] if whole else []
    return Document(title, [*opening, *contents, *body], lang, subject, f"normcheck {__version__}")
