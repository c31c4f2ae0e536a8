"""The report on what changed between two revisions."""

from collections.abc import Iterator
from pathlib import Path

from normcheck.audit.changes import Changes
from normcheck.audit.changes_wording import ChangesWording, Section, Shift, Side
from normcheck.base.texts import say
from normcheck.base.version import __version__
from normcheck.results.blocks import Block, Column, Document, Heading, Inline, Panel, Paragraph, Row, Span, Table, prose

FINGERPRINT_DIGITS = 16


def _side(side: Side) -> Inline:
    return Span(side.text, side.status) if side.status else side.text


def _table(said: ChangesWording, head: str, shifts: list[Shift]) -> list[Block]:
    """Only the titles of checks come from the rules. A label may hold a user's names, which stay as typed."""
    rows = [
        Row([[prose(it.label), " ", Span(it.clause, "fine")] if it.clause else it.label, _side(it.old), _side(it.new)])
        for it in shifts
    ]
    columns = [Column(said.say(head), share=2), Column(said.say("old"), share=1), Column(said.say("new"), share=1)]
    return [Table(columns, rows)] if rows else []


def _revisions(changes: Changes, said: ChangesWording) -> list[Block]:
    sides = changes.old, changes.new
    facts = {
        "file": [Path(side.file).name for side in sides],
        "code": [side.outcome.code for side in sides],
        "rules": [side.rules or said.say("unknown") for side in sides],
        "fingerprint": [side.fingerprint[:FINGERPRINT_DIGITS] or "–" for side in sides],
    }
    shifts = [Shift(said.say(key), Side(old), Side(new)) for key, (old, new) in facts.items()]
    return _table(said, "revision", [*shifts, said.verdict])


def _remarks(changes: Changes, said: ChangesWording) -> Iterator[Block]:
    yield Heading(1, say("remarks.key_remarks", said.lang))
    rows = []
    for each in changes.remarks:
        remark = each.remark
        text: list[Inline] = [Span(f"{said.subject(each)}: ", "strong"), remark.text]
        text += [Span(f" {say('remarks.key_answer', said.lang)}: ", "strong"), remark.answer] if remark.answer else []
        touch = Span(said.touch(each), "" if each.touch else "muted")
        rows.append(
            Row([Span(remark.label(said.lang), "unbroken"), text, say(f"remarks.{remark.status}", said.lang), touch])
        )
    heads = [say(f"remarks.key_{key}", said.lang) for key in ("text", "status")]
    yield Table([Column(), Column(heads[0], share=2), Column(heads[1]), Column(said.say("touch"), share=1)], rows)


def _section(section: Section, said: ChangesWording) -> list[Block]:
    heading = Heading(2, section.name, aside=[_side(section.verdict.old), " → ", _side(section.verdict.new)])
    tables = [*_table(said, "input", section.inputs), *_table(said, "effect", section.effects)]
    return [heading, *tables, *(Paragraph(prose(note), "small") for note in section.notes)]


def changes_document(changes: Changes, lang: str) -> Document:
    said, project = ChangesWording(changes, lang), changes.new.analysis.project
    title, name = said.say("title"), project.details.get("name") or Path(changes.new.file).stem
    verdict, sections = said.verdict, said.sections
    counts = said.say("counts", inputs=len(changes.inputs), changed=len(sections), all=len(changes.elements))
    headline = Paragraph([f"{verdict.label}: ", _side(verdict.old), " → ", _side(verdict.new)], "headline")
    blocks: list[Block] = [Paragraph(title, "title"), Paragraph(name, "subtitle")]
    blocks += [Panel([headline, Paragraph(counts), *map(Paragraph, said.cautions)], verdict.new.status)]
    blocks += [*_revisions(changes, said), *(_remarks(changes, said) if changes.remarks else [])]
    if shared := _table(said, "input", said.shared_inputs):
        blocks += [Heading(1, said.say("shared_inputs")), *shared]
    if major := [block for each in sections if not each.is_minor for block in _section(each, said)]:
        blocks += [Heading(1, said.say("changed")), *major]
    if minor := [Row([Span(each.name, "unbroken"), prose(each.in_short)]) for each in sections if each.is_minor]:
        blocks += [Heading(1, said.say("minor")), Table([Column(), Column(said.say("utilisations"), share=1)], minor)]
    if said.unchanged:
        blocks += [Heading(1, said.say("unchanged")), *map(Paragraph, said.unchanged)]
    blocks.append(Paragraph(said.say("no_proof"), "small"))
    return Document(title, blocks, lang, name, f"normcheck {__version__}")
