"""An edition as a sheet to tick off against the printed norm, and what a report says of the sign-offs."""

from collections.abc import Iterator, Sequence

from normcheck.base.texts import say
from normcheck.base.version import __version__
from normcheck.report.documents.edition import clause_blocks
from normcheck.results.blocks import Block, Column, Document, Heading, Inline, Paragraph, Row, Signatures, Span, Table
from normcheck.results.sign_offs import SignOffFindings, day
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.schema import Library, Signature
from normcheck.rulebook.sign_offs import SignOffs


def _standing(signatures: list[Signature], lang: str) -> Inline:
    if not signatures:
        return say("review.boxes", lang)
    latest = max(signatures, key=lambda signature: signature["date"])
    key = "review.lapsed_by" if latest["lapsed"] else "review.signed_by"
    text = say(key, lang, by=latest["by"], date=day(latest["date"], lang), against=latest["against"])
    return [say("review.boxes", lang), " ", Span(text, "open")] if latest["lapsed"] else Span(text, "pass")


def worksheet(library: Library, subject: str, clauses: Sequence[Placed], command: str, lang: str) -> Document:
    """`command` is the one that records the sign-off of this sheet."""
    sign_offs, title = SignOffs(library), say("review.worksheet", lang)
    blocks: list[Block] = [
        Paragraph(title, "title"),
        Paragraph(subject, "subtitle"),
        Paragraph(say("review.worksheet_about", lang, count=len(clauses))),
        Paragraph(Span(command, "code"), "small"),
    ]
    file = ""
    for clause, typeset in zip(clauses, clause_blocks(library, clauses, lang), strict=True):
        if clause["file"] != file:
            file, edition = clause["file"], library["editions"][clause["edition"]]
            blocks.append(Heading(2, file.replace("\\", "/").rpartition("/")[2], aside=edition["name"], plain=True))
        blocks += [*typeset, Paragraph(_standing(sign_offs.of(clause), lang), "small")]
    blocks.append(Signatures([say(f"review.field_{key}", lang) for key in ("against", "date", "name")]))
    footer = f"normcheck {__version__} · {say('review.state', lang, state=sign_offs.state(clauses))}"
    return Document(title, blocks, lang, subject, footer)


def sign_off_blocks(found: SignOffFindings) -> Iterator[Block]:
    if not found:
        return
    lang = found.lang
    yield Paragraph(f"{found.tally} {say('review.no_signature', lang)}")
    rows = [Row([Span(found.who(each), "open" if each.lapsed else ""), found.listed(each)]) for each in found.groups]
    if rows:
        yield Table([Column(share=1), Column(share=2.6)], rows)
