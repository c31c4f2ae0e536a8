"""Ties the pages of a PDF to the records that it holds.

The PDF is typeset with a blank seal among its keywords. The seal is then filled in, byte for byte in its place, with a
hash of all that the pages draw and of the records' fingerprints.
"""

import hashlib
import io
import logging
import re
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

import pypdf
from pypdf.generic import IndirectObject, StreamObject

from normcheck.audit.record import fingerprint

_PREFIX = "normcheck-pages-"
BLANK_SEAL = _PREFIX + "0" * 64
FOOTER_DIGITS = 16
MAX_STREAM_BYTES = 1_000_000_000
_DRAWN = ("/Contents", "/Resources", "/MediaBox", "/CropBox", "/Rotate")
_NOT_DRAWN = ("/Length", "/Filter", "/DecodeParms", "/ProcSet", "/Parent")


@contextmanager
def reading(pdf: bytes) -> Iterator[pypdf.PdfReader]:
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    with pypdf.apply_configuration(zlib_maximum_output_length=MAX_STREAM_BYTES):
        yield pypdf.PdfReader(io.BytesIO(pdf))


def _hash(part: object, known: dict[int, bytes]) -> bytes:
    """Does not depend on how objects are numbered or compressed, which signing and saving may change."""
    if isinstance(part, IndirectObject):
        if part.idnum not in known:
            known[part.idnum] = b""  # an object may refer to itself
            known[part.idnum] = _hash(part.get_object(), known)
        return known[part.idnum]
    if isinstance(part, dict):
        keys = sorted(key for key in part if key not in _NOT_DRAWN)
        content = b"".join(_hash(key, known) + _hash(dict.get(part, key), known) for key in keys)
        content += part.get_data() if isinstance(part, StreamObject) else b""
    elif isinstance(part, list):
        content = b"".join(_hash(item, known) for item in part)
    elif isinstance(part, int | float):
        content = f"{part:.4g}".encode()
    else:
        content = part if isinstance(part, bytes) else str(part).encode(errors="replace")
    return hashlib.sha256(content).digest()


def seal_of(reader: pypdf.PdfReader, records: Iterable[bytes]) -> str:
    drawn = [{key: dict.get(page, key) for key in _DRAWN if key in page} for page in reader.pages]
    return _PREFIX + _hash([drawn, sorted(map(fingerprint, records))], {}).hex()


def seal_pages(pdf: bytes, records: Iterable[bytes]) -> bytes:
    """`pdf` has BLANK_SEAL as a keyword."""
    with reading(pdf) as reader:
        return pdf.replace(BLANK_SEAL.encode(), seal_of(reader, records).encode())


def written_seal(reader: pypdf.PdfReader) -> str:
    """Empty in a PDF of release 0.1.0."""
    found = re.search(_PREFIX + "[0-9a-f]{64}", (reader.metadata and reader.metadata.keywords) or "")
    return found[0] if found else ""


def foreign_pages(reader: pypdf.PdfReader, records: Iterable[bytes]) -> list[int]:
    """The numbers of the pages whose footer names another record."""
    own = {fingerprint(record)[:FOOTER_DIGITS] for record in records}
    footer = re.compile(rf"(?:Prüfdatensatz|audit record)\s+([0-9a-f]{{{FOOTER_DIGITS}}})")
    return [number for number, page in enumerate(reader.pages, 1) if set(footer.findall(page.extract_text())) - own]


def annotated_pages(reader: pypdf.PdfReader) -> list[int]:
    """Stamps, notes and signatures lie over a page, and may hide what it says."""

    def overlays(page: pypdf.PageObject) -> bool:
        marks = (each.get_object() for each in page.annotations or [])
        return any(mark.get("/Subtype") != "/Link" or "/AP" in mark for mark in marks)

    return [number for number, page in enumerate(reader.pages, 1) if overlays(page)]
