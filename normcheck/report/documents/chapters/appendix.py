"""What the calculation says once for all elements: further symbols, and the checks that were not needed."""

from collections.abc import Sequence

from normcheck.report.documents.chapters.calculation import Chapter
from normcheck.report.documents.chapters.common import Subject, Words
from normcheck.results.anchors import Anchors
from normcheck.results.blocks import (
    Block,
    Column,
    Heading,
    Inline,
    Paragraph,
    Row,
    Span,
    Table,
    joined,
    prose,
)


def sections(chapters: Sequence[Chapter], words: Words) -> list[Block]:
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
    blocks += (
        [Heading(2, words("not_needed"), Anchors.NOT_NEEDED), Paragraph(words("not_needed_are"), "lead")]
        if idle
        else []
    )
    return blocks + [
        Paragraph([Span(f"{whom}: ", "strong") if whom else "", *joined(titles), "."], "note")
        for whom, titles in sorted(by_users.items(), key=lambda pair: bool(pair[0]))
    ]
