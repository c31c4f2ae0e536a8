"""The inputs that a code's rules name at all for one kind of element. A form offers those first."""

import re
from collections.abc import Iterator
from typing import cast

from normcheck.base.problems import Path
from normcheck.engine.methods import program_for
from normcheck.rulebook.book import Book
from normcheck.rulebook.scope import LAYER_BOTTOM, WATER_TABLE
from normcheck.rulebook.vocabulary import LAYERS

_PROSE = {"de", "en", "clause", "unit", "symbol", "file", "edition", "source", "role", "id"}


def _words(content: object) -> Iterator[str]:
    if isinstance(content, str):
        yield from re.findall(r"\w+", content)
    elif isinstance(content, dict):
        yield from (word for key, inner in content.items() if key not in _PROSE for word in _words(inner))
    elif isinstance(content, list):
        yield from (word for inner in content for word in _words(inner))


def named_inputs(book: Book, kind: str) -> set[Path]:
    """As paths without the places in lists."""
    program = program_for(book, kind)
    if "named inputs" not in program.memo:
        owners = {"element": (book["vocabulary"]["elements"][kind]["key"],), "facts": ("facts",)}
        owners |= {"profile": ("profiles",)}
        named = {*_words(list(program.rules.values())), LAYER_BOTTOM, WATER_TABLE}
        paths = [
            (*owners.get(slot["owner"], ("profiles", LAYERS)), *slot["path"])
            for name, slot in program.scope["inputs"].items()
            if name in named
        ]
        program.memo["named inputs"] = {path[:n] for path in paths for n in range(1, len(path) + 1)}
    return cast(set[Path], program.memo["named inputs"])
