"""Reads the records of a JSON file or a PDF report, in every format."""

import json
from pathlib import Path

from pydantic import BaseModel, JsonValue, ValidationError

from normcheck.audit import record as records
from normcheck.audit import rule_files
from normcheck.audit.outcome import Outcome
from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import Text, both
from normcheck.rulebook.library import Sources

MAX_RECORD_BYTES = 1_000_000_000


class Program(BaseModel):
    version: str
    build: str = ""


class RuleEntry(BaseModel):
    clause: str
    hash: str


class Packed(BaseModel):
    revision: str
    packed: str


class Content(BaseModel):
    seals: dict[str, str]
    program: Program
    code: str
    inputs: dict[str, JsonValue]
    rules: dict[str, dict[str, RuleEntry]]
    result: Outcome
    rule_files: Packed | None = None


@struct(frozen=True)
class StoredRecord:
    fingerprint: str
    content: Content
    parts: dict[str, object]  # as they stand in the file
    sources: Sources | None  # format 1 holds no rule files
    revision: str
    broken_seals: list[Text]


def is_pdf(content: bytes) -> bool:
    return content.startswith(b"%PDF")


def attachments(pdf: bytes, path: Path) -> list[bytes]:
    """The PDF of a comparison holds several records."""
    from normcheck.audit.pages import reading

    try:
        with reading(pdf) as reader:
            attached = reader.attachments
            found = [each for name in attached if name.startswith(records.KIND) for each in attached[name]]
    except Exception as error:  # pypdf raises whatever a damaged file leads it to
        raise InputError(problem("verify.damaged_pdf", str(path), cause=shorten(str(error)))) from None
    if not found:
        raise InputError(problem("verify.no_attachment", str(path)))
    return found


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    """A repeated key would let a reader see one value while another is verified."""
    content = dict(pairs)
    if len(content) < len(pairs):
        raise ValueError
    return content


def read_record(written: bytes, path: Path) -> StoredRecord:
    file = str(path)
    try:
        parts = json.loads(written, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError) as error:
        raise InputError(problem("verify.not_a_record", file, getattr(error, "lineno", None))) from None
    if not isinstance(parts, dict) or parts.get("kind") != records.KIND:
        raise InputError(problem("verify.not_a_record", file))
    if type(parts.get("format")) is not int or parts["format"] not in records.SEALED:
        raise InputError(problem("verify.format", file, known=records.FORMAT))
    sealed = records.SEALED[parts["format"]]
    if lacking := [name for name in sealed if not isinstance(parts.get(name), dict | str)]:
        raise InputError(problem("verify.not_a_record", file, None, (lacking[0],)))
    try:
        content = Content.model_validate({name: parts.get(name) for name in ("seals", *sealed)})
        edited = [name for name in sealed if records.digest(records.canonical(parts[name])) != content.seals.get(name)]
        sources, revision = rule_files.unpack(content.rule_files.packed) if content.rule_files else (None, "")
    except ValidationError as error:
        place = tuple(part if isinstance(part, int) else shorten(part) for part in error.errors()[0]["loc"][:6])
        raise InputError(problem("verify.not_a_record", file, None, place)) from None
    except RecursionError:
        raise InputError(problem("verify.not_a_record", file)) from None
    except rule_files.NotUnpacked:
        limits = {"megabytes": rule_files.MAX_UNPACKED_BYTES // 1_000_000, "files": rule_files.MAX_FILES}
        raise InputError(problem("verify.not_unpacked", file, **limits)) from None
    if content.rule_files and content.rule_files.revision != revision:
        edited.append("rule_files")
    broken = [both(f"verify.edited_{name}") for name in dict.fromkeys(edited)]
    if unknown := parts.keys() - {"format", "kind", "seals", *sealed}:
        broken.append(both("verify.added", name=shorten(", ".join(sorted(unknown)))))
    return StoredRecord(records.fingerprint(written), content, parts, sources, revision, broken)
