"""Writes blocks as PDF/A-3b through Typst. Texts reach it as JSON data, never as markup."""

import json
import os
import tempfile
import time
from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Final

import typst

from normcheck.audit.pages import BLANK_SEAL, seal_pages
from normcheck.base.files import read_bytes
from normcheck.base.paths import TEMPLATES
from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import say
from normcheck.formula.layout import Box
from normcheck.formula.typeset import to_typst
from normcheck.report.render.flow import equation_pieces, inline_pieces, printable
from normcheck.report.render.house_style import HouseStyle
from normcheck.results import blocks as model
from normcheck.results.blocks import Block, Document, Inline, Line, Meter, Outline, Reference, Span

STANDARD: Final = "a-3b"
MAX_LETTERS_TRIED = 300
RUNS_REMEMBERED = 10
_LAST_TIMESTAMP = 253402300799


class _Data(Outline):
    """Blocks as templates/report/blocks.typ reads them."""

    def inline(self, content: Inline) -> object:
        if isinstance(content, str):
            return printable(content)
        if isinstance(content, Box):
            cut = inline_pieces(content)
            return [printable(piece) if isinstance(piece, str) else {"math": to_typst(piece)} for piece in cut]
        if isinstance(content, Reference):
            return self.inline(Span(self.number(content), link=content.link))
        if isinstance(content, Meter):
            return {"share": min(max(content.share, 0), 1), "status": content.status}
        if isinstance(content, list):
            return [self.inline(part) for part in content] or ""
        link = content.link if content.link in self.anchors else ""
        anchor = self.place(content.anchor)
        return {"content": self.inline(content.content), "style": content.style, "link": link, "anchor": anchor}

    def line(self, line: Line, compact: bool) -> dict[str, object]:
        return {
            "label": printable(line.label),
            "left": to_typst(line.left) if line.left else None,
            "pieces": [piece and to_typst(piece) for piece in equation_pieces(line, compact=compact)],
            "text": self.inline(line.text),
            "note": self.inline(line.note),
            "anchor": self.place(line.anchor),
        }

    def blocks(self, blocks: Sequence[Block]) -> list[dict[str, object]]:
        return [{"kind": type(block).__name__.lower(), **self._fields(block)} for block in blocks]

    def _fields(self, block: Block) -> dict[str, object]:
        inline = self.inline
        match block:
            case model.Heading():
                named = {"text": inline(block.text), "number": self.number(block), "anchor": self.place(block.anchor)}
                return named | {"level": block.level, "aside": inline(block.aside), "new_page": block.new_page}
            case model.Paragraph():
                return {"content": inline(block.content), "style": block.style}
            case model.Table():
                columns = [
                    column._asdict() | {"head": inline(column.head), "share": float(column.share)}
                    for column in block.columns
                ]
                rows = [
                    {
                        "cells": [inline(cell) for cell in row.cells],
                        "style": row.style,
                        "anchor": self.place(row.anchor),
                    }
                    for row in block.rows
                ]
                return {"columns": columns, "rows": rows, "caption": inline(block.caption)}
            case model.Equation():
                texts = {key: inline(getattr(block, key)) for key in ("title", "source", "remark")}
                return texts | {
                    "compact": block.compact,
                    "lines": [self.line(line, block.compact) for line in block.lines],
                }
            case model.Picture():
                return {"svg": block.svg, "caption": inline(block.caption), "number": self.number(block)}
            case model.Panel():
                return {"blocks": self.blocks(block.blocks), "style": block.style}
            case model.Contents():
                return {"title": block.title, "depth": block.depth, "new_page": block.new_page}
        return {"labels": list(block.labels)}


def timestamp() -> int:
    written = os.environ.get("SOURCE_DATE_EPOCH", "").strip()
    if not written:
        return int(time.time())
    if not (written.isascii() and written.isdigit() and len(written) < 13 and int(written) <= _LAST_TIMESTAMP):
        raise InputError(problem("report.bad_epoch", value=shorten(written)))
    return int(written)


class _Typesetter:
    """Works in a folder of its own, which is all that a template can read."""

    def __init__(self, folder: Path, style: HouseStyle) -> None:
        self.folder, self.style, self.timestamp = folder, style, timestamp()
        (folder / "shipped").mkdir()
        for source in (TEMPLATES / "report").glob("*.typ"):
            for target in (folder, folder / "shipped"):
                (target / source.name).write_bytes(source.read_bytes())
        for source in (style.templates / "report").glob("*.*") if style.templates else ():
            if source.is_file():
                (folder / source.name).write_bytes(read_bytes(source))
        own = [str(style.templates / "fonts")] if style.templates else []
        self.font_paths, self.fonts = own, typst.Fonts(include_system_fonts=False, font_paths=list(own))

    def compile(self, name: str) -> bytes:
        source, root = str(self.folder / name), str(self.folder)
        return typst.compile(
            source, root=root, format="pdf", font_paths=self.fonts, pdf_standards=[STANDARD], timestamp=self.timestamp
        )

    def empty_cache(self) -> None:
        """Typst keeps what it has laid out, about 5 MB a page, until ten further runs have not used it."""
        for _ in range(RUNS_REMEMBERED + 1):
            typst.compile(b"", font_paths=self.fonts)

    def can_set(self, letters: str) -> bool:
        (self.folder / "letters.txt").write_text(letters, encoding="utf-8")
        (self.folder / "letters.typ").write_text('#read("letters.txt")', encoding="utf-8")
        try:
            self.compile("letters.typ")
        except RuntimeError:
            return False
        return True

    def settable(self, data: str) -> str:
        """PDF/A refuses a letter without a glyph. The machine's fonts may have one; else its code point stands in."""
        unusual = sorted({letter for letter in data if letter > "\u017f"})
        if not self.can_set(" ".join(unusual)):
            self.fonts = typst.Fonts(include_system_fonts=True, font_paths=list(self.font_paths))
        if self.can_set(" ".join(unusual)):
            return data
        lacking = [letter for i, letter in enumerate(unusual) if i >= MAX_LETTERS_TRIED or not self.can_set(letter)]
        return data.translate({ord(letter): f"[U+{ord(letter):04X}]" for letter in lacking})

    def document(self, data: str, records: Collection[bytes]) -> bytes:
        (self.folder / "document.json").write_bytes(data.encode(errors="replace"))
        self.empty_cache()
        if not records:
            return self.compile("document.typ")
        # Outside document.typ, so that an office's own template is sealed too.
        (self.folder / "sealed.typ").write_text(f'#set document(keywords: "{BLANK_SEAL}")\n#include "document.typ"')
        return seal_pages(self.compile("sealed.typ"), records)


def pdf_document(document: Document, style: HouseStyle) -> bytes:
    data = {
        **{key: printable(getattr(document, key)) for key in ("title", "subject", "footer", "lang")},
        "words": {key: say(f"report.{key}", document.lang) for key in ("page", "page_of", "picture")},
        "logo": style.logo is not None,
        "attachments": list(document.attachments),
        "blocks": _Data(document.blocks).blocks(document.blocks),
    }
    text = json.dumps(data, ensure_ascii=False)
    with tempfile.TemporaryDirectory(prefix="normcheck-") as folder:
        typesetter = _Typesetter(Path(folder), style)
        for name, content in (document.attachments | ({"logo": style.logo.content} if style.logo else {})).items():
            (Path(folder) / name).write_bytes(content)
        try:
            return typesetter.document(text, document.attachments.values())
        except RuntimeError:
            text = typesetter.settable(text)
        try:
            return typesetter.document(text, document.attachments.values())
        except RuntimeError as error:
            about_logo = style.logo and any(word in str(error) for word in ("image", "SVG"))
            file = style.logo.file if style.logo and about_logo else str(style.templates or "")
            raise InputError(problem("report.not_typeset", file, cause=shorten(str(error)))) from None
