"""Where lines may break, for both formats alike."""

import re
from collections.abc import Iterator
from itertools import groupby

from normcheck.formula.breaking import CONTINUED, pieces, width
from normcheck.formula.layout import Box, operator, row
from normcheck.results.blocks import Line

EQUATION_WIDTH, COMPACT_WIDTH, INLINE_WIDTH = 32.0, 35.0, 22.0  # in em
_UNPRINTABLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")


def printable(text: str) -> str:
    return _UNPRINTABLE.sub(" ", text)


def _is_word(box: Box) -> bool:
    return box.kind == "text" or (box.kind == "operator" and box.text[0].isalpha())


def _has_words(box: Box) -> bool:
    return _is_word(box) or (box.kind in ("row", "brackets") and any(map(_has_words, box.parts)))


def _tokens(box: Box) -> Iterator[Box | str]:
    if box.kind == "brackets" and _has_words(box):
        yield from ("(", *_tokens(box.parts[0]), ")")
    elif box.kind == "row":
        wordy = _has_words(box)
        for part in box.parts:
            plain = wordy and (part.text in ("{", ";") or (part.kind == "function" and len(part.text) > 4))
            yield from [part.text.replace(";", "; ")] if plain else _tokens(part)
    else:
        yield box if not _is_word(box) else box.text if box.kind == "text" else f" {box.text} "


def inline_pieces(box: Box) -> Iterator[Box | str]:
    """The words of a condition become running text, so that they wrap like it."""
    for is_text, group in groupby(_tokens(box), lambda token: isinstance(token, str)):
        if is_text:
            yield "".join(map(str, group)).replace("  ", " ").replace("( ", "(")
        else:
            run = [token for token in group if isinstance(token, Box)]
            opens, closes = run[0].kind == "operator" and run[0].text != "−", run[-1].kind == "operator"
            yield from pieces(row(*[CONTINUED] * opens, *run, *[CONTINUED] * closes), INLINE_WIDTH)


def equation_pieces(line: Line, *, compact: bool = False) -> Iterator[Box | None]:
    """What follows the left side. None asks for a new line: a term that had to be cut begins on one."""
    limit = max(
        (COMPACT_WIDTH if compact else EQUATION_WIDTH)
        - (width(line.left) if line.left else 0)
        - (7 if line.label else 0),
        14,
    )
    for i, term in enumerate(line.terms):
        cut = pieces(row(CONTINUED, operator("="), term) if i or line.left else term, limit)
        if i and len(cut) > 1:
            yield None
        yield from cut
