"""Writes the blocks of a derivation as plain text, for the terminal."""

import textwrap
from collections.abc import Iterator, Sequence

from normcheck.formula.layout import Box
from normcheck.formula.typeset import to_text
from normcheck.results.blocks import Block, Equation, Inline, Line, Panel, Paragraph, Span, Table

WIDTH = 110
MAX_CELL = 45  # a table with a longer cell is set row by row
_SPACES = str.maketrans(dict.fromkeys("\u00a0\u202f\u2002\u2003\n", " "))


def plain(content: Inline) -> str:
    if isinstance(content, Box):
        return plain(to_text(content))
    if isinstance(content, Span):
        return "_" * (content.style == "sub") + plain(content.content)
    if isinstance(content, list):
        return "".join(map(plain, content))
    return content.translate(_SPACES) if isinstance(content, str) else ""


def _wrapped(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(text, WIDTH, initial_indent=indent, subsequent_indent=indent + "  ", break_on_hyphens=False)


def _line(line: Line) -> Iterator[str]:
    """An equation that is too wide is broken before each equals sign."""
    terms = [plain(term) for term in (line.left, *line.terms, line.text) if term]
    lead = f"{plain(line.label)}: " if line.label else ""
    if len(whole := lead + " = ".join(terms)) < WIDTH or len(terms) < 3:
        yield from _wrapped(whole, "  ")
    else:
        yield from _wrapped(lead + " = ".join(terms[:2]), "  ")
        yield from (part for term in terms[2:] for part in _wrapped(f"= {term}", "    "))
    yield from _wrapped(plain(line.note), "      ")


def _table(table: Table) -> Iterator[str]:
    heads = [plain(column.head) for column in table.columns]
    rows = [[plain(cell).strip() for cell in row.cells] for row in table.rows]
    yield from _wrapped(plain(table.caption))
    widths = [max(len(row[i]) for row in (heads, *rows) if len(row) == len(heads)) for i in range(len(heads))]
    if max(widths) > MAX_CELL and sum(widths) > WIDTH - 2 * len(widths):
        yield from (line for row in (heads, *rows) for line in _wrapped(" | ".join(filter(None, row)), "  "))
        return
    for row in (heads, *rows):
        cells = zip(row, widths, table.columns, strict=False)
        yield "  " + "  ".join(it.rjust(n) if to.align == "right" else it.ljust(n) for it, n, to in cells).rstrip()


def as_text(blocks: Sequence[Block]) -> Iterator[str]:
    for block in blocks:
        if isinstance(block, Paragraph):
            yield from _wrapped(plain(block.content))
        elif isinstance(block, Table):
            yield from _table(block)
        elif isinstance(block, Panel):
            yield from (f"│ {line}" for line in as_text(block.blocks))
        elif isinstance(block, Equation):
            source = plain(block.source).strip()
            yield from _wrapped(plain(block.title) + f"  [{source}]" * bool(source))
            yield from (text for line in block.lines for text in _line(line))
            yield from _wrapped(plain(block.remark), "      ")
