"""Writes a document in the format that a file's name asks for."""

import os
from collections.abc import Iterable
from pathlib import Path

from normcheck.base.files import refuse_protected, write_bytes
from normcheck.base.problems import InputError, problem
from normcheck.report.render.house_style import PLAIN, HouseStyle, PathLike
from normcheck.results.blocks import Document

FORMATS = {".html": "html", ".htm": "html", ".pdf": "pdf"}


def format_of(path: PathLike) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in FORMATS:
        raise InputError(problem("report.unknown_format", str(path)))
    return FORMATS[suffix]


def refuse_clashes(outputs: Iterable[PathLike], inputs: Iterable[PathLike | None] = ()) -> None:
    """No output may take the place of an input or of another output, or be write-protected."""
    taken = {os.path.normcase(os.path.realpath(path)) for path in inputs if path}
    for path in outputs:
        real = os.path.normcase(os.path.realpath(path))
        if real in taken:
            raise InputError(problem("report.file_taken", str(path)))
        refuse_protected(Path(path))
        refuse_protected(Path(path))
        taken.add(real)


def render(document: Document, kind: str, style: HouseStyle = PLAIN) -> bytes:
    """`kind` is html or pdf."""
    if kind == "pdf":
        from normcheck.report.render.pdf import pdf_document

        return pdf_document(document, style)
    from normcheck.report.render.html import html_document

    return html_document(document, style)


def write_document(document: Document, paths: Iterable[PathLike], style: HouseStyle = PLAIN) -> None:
    """Renders every format before it touches a file, and replaces each file whole or not at all."""
    kinds = {Path(path): format_of(path) for path in paths}
    rendered = {kind: render(document, kind, style) for kind in set(kinds.values())}
    for path, kind in kinds.items():
        write_bytes(path, rendered[kind])
