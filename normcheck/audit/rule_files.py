"""The rule files inside a record.

They are kept as they were typed, not as they were compiled: every later release reads rule files.
"""

import base64
import hashlib
import json
import os
import zlib
from pathlib import Path

from normcheck.base import files
from normcheck.rulebook.book import Book
from normcheck.rulebook.cache import kept
from normcheck.rulebook.library import Source, Sources

MAX_UNPACKED_BYTES = 50_000_000
MAX_FILES = 10_000
REVISION_DIGITS = 12


class NotUnpacked(Exception):
    """The packed files are damaged, or beyond the limits."""


def _listing(sources: Sources) -> bytes:
    """Holds neither a user's paths nor a system's line endings."""
    entries = []
    for layer in sorted({source.layer for source in sources.files}):
        of_layer = [source for source in sources.files if source.layer == layer]
        folder = os.path.commonpath([Path(source.file).parent for source in of_layer])
        for source in of_layer:
            name = f"own-{layer}/{Path(source.file).relative_to(folder).as_posix()}" if layer else source.file
            entries.append({"layer": layer, "file": name, "text": files.decode(source.content, source.file)})
    return json.dumps(entries, ensure_ascii=False, separators=(",", ":")).encode(errors="replace")


def _revision(listing: bytes) -> str:
    return hashlib.sha256(listing).hexdigest()[:REVISION_DIGITS]


def revision_of(sources: Sources) -> str:
    """Names the state of all rule files, the user's included."""
    return _revision(_listing(sources))


def pack(book: Book) -> dict[str, str]:
    def build() -> dict[str, str]:
        listing = _listing(book["sources"])
        return {"revision": _revision(listing), "packed": base64.b64encode(zlib.compress(listing)).decode()}

    return kept(f"packed {book['sources'].digest}", build)


def revision(book: Book) -> str:
    return pack(book)["revision"]


def unpack(packed: str) -> tuple[Sources, str]:
    """The files and their revision. They stay in memory, so a name in a record never reaches the disk."""
    unpacker = zlib.decompressobj()
    try:
        listing = unpacker.decompress(base64.b64decode(packed, validate=True), MAX_UNPACKED_BYTES)
        if not unpacker.eof:
            raise NotUnpacked
        found = [Source(entry["layer"], entry["file"], entry["text"].encode()) for entry in json.loads(listing)]
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError, zlib.error):
        raise NotUnpacked from None
    if not 0 < len(found) <= MAX_FILES or any((type(each.layer), type(each.file)) != (int, str) for each in found):
        raise NotUnpacked
    return Sources(found, hashlib.sha256(listing).hexdigest()), _revision(listing)
