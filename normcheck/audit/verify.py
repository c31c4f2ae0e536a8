"""Replays an audit record and says what differs."""

import io
import json
import logging
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any

from normcheck.audit import record as records
from normcheck.base import files
from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import LANGUAGES, Text, both
from normcheck.base.version import __version__
from normcheck.results.json_result import finite
from normcheck.rulebook.library import Folders
from normcheck.studies.check import Analysis, analyse

MAX_RECORD_BYTES = 1_000_000_000
MAX_LISTED = 20
# Another processor's sine differs in the last digits, and a search stops a little sooner or later.
RELATIVE_TOLERANCE, ABSOLUTE_TOLERANCE = 1e-7, 1e-9
_WORDING_KEYS = ("de", "en", "title", "text", "label", "reason", "combination")
_SHAPES = {"program": dict, "code": str, "inputs": dict, "rules": dict, "result": dict, "trace": dict, "seals": dict}


@dataclass
class Verification:
    fingerprint: str
    code: str
    verdict: str = ""
    differences: list[tuple[str, Text]] = field(default_factory=list)  # input, rule, result or record, and what
    notes: list[Text] = field(default_factory=list)

    def add(self, kind: str, key: str, /, **values: Any) -> None:
        self.differences.append((kind, both(f"verify.{key}", **values)))


def _attachments(pdf: bytes, file: str) -> list[bytes]:
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        with pypdf.apply_configuration(zlib_maximum_output_length=MAX_RECORD_BYTES):
            attached = pypdf.PdfReader(io.BytesIO(pdf)).attachments
            found = [each for name in attached if name.startswith(records.KIND) for each in attached[name]]
    except Exception:  # pypdf raises whatever a damaged file leads it to
        found = []
    if not found:
        raise InputError(problem("verify.no_attachment", file))
    return found


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    """A repeated key would let a reader see one value while another is verified."""
    content = dict(pairs)
    if len(content) < len(pairs):
        raise ValueError
    return content


def _parse(content: bytes, path: Path) -> dict[str, Any]:
    try:
        record = json.loads(content, object_pairs_hook=_without_repeats)
    except (ValueError, RecursionError) as error:
        raise InputError(problem("verify.not_a_record", str(path), getattr(error, "lineno", None))) from None
    if not isinstance(record, dict) or record.get("kind") != records.KIND:
        raise InputError(problem("verify.not_a_record", str(path)))
    if record.get("format") != records.FORMAT:
        raise InputError(problem("verify.format", str(path), known=records.FORMAT))
    if any(not isinstance(record.get(name), shape) for name, shape in _SHAPES.items()):
        raise InputError(problem("verify.not_a_record", str(path)))
    return record


def _differences(old: Any, new: Any, place: str, strict: bool) -> Iterator[tuple[str, Any, Any]]:
    """Unless `strict`, wordings may have changed and keys may have been added, as between two versions."""
    if isinstance(old, dict) and isinstance(new, dict):
        if isinstance(named := new.get("id", new.get("name")), str):
            place = f"{place.rpartition('[')[0]}[{named}]" if place.endswith("]") else place
        for key in (old | new) if strict else (key for key in old if key not in _WORDING_KEYS):
            yield from _differences(old.get(key, ...), new.get(key, ...), f"{place}.{key}", strict)
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for i, pair in enumerate(zip(old, new, strict=True)):
            yield from _differences(*pair, f"{place}[{i}]", strict)
    elif type(old) in (int, float) and type(new) in (int, float) and abs(old) < 1e308:
        if not math.isclose(old, new, rel_tol=RELATIVE_TOLERANCE, abs_tol=ABSOLUTE_TOLERANCE):
            yield place, old, new
    elif old != new or type(old) is not type(new):
        yield place, old, new


def _shown(value: Any) -> str:
    return "–" if value is ... else shorten(json.dumps(value, ensure_ascii=False))


def _compare_rules(found: Verification, recorded: dict[str, Any], used: dict[str, Any], analysis: Analysis) -> None:
    by_kind = {assessment.element.kind: assessment for assessment in analysis.assessments}
    for kind, assessment in by_kind.items():
        entries = recorded[kind] if isinstance(recorded.get(kind), dict) else {}
        for key, entry in entries.items():
            now = records.rule_entry(assessment, key)
            if now is None:
                found.add("rule", "rule_gone", name=shorten(key))
            elif now != entry:
                found.add("rule", "rule_changed", name=key, clause=now["clause"])
        # Changed inputs lead to other clauses by themselves.
        if not any(kind == "input" for kind, _ in found.differences):
            for key in sorted(used[kind].keys() - entries.keys())[:MAX_LISTED]:
                found.add("rule", "rule_new", name=key, clause=used[kind][key]["clause"])


def verify_file(path: Path, rules: Folders = ()) -> list[Verification]:
    """The PDF of a comparison holds several records."""
    content = files.read_bytes(path, MAX_RECORD_BYTES)
    held = _attachments(content, str(path)) if content.startswith(b"%PDF") else [content]
    return [_replay(_parse(each, path), records.fingerprint(each), rules) for each in held]


def _replay(record: dict[str, Any], fingerprint: str, rules: Folders) -> Verification:
    found = Verification(fingerprint, shorten(record["code"]))
    kinds = {"inputs": "input", "code": "input", "rules": "rule", "result": "result", "trace": "result"}
    for part in records.SEALED:
        if records.digest(records.canonical(record[part])) != record["seals"].get(part):
            found.add(kinds.get(part, "record"), f"edited_{part}")
    if unknown := record.keys() - {"format", "kind", *_SHAPES}:
        found.add("record", "added", name=shorten(", ".join(sorted(unknown))))
    same_version = record["program"].get("version") == __version__
    if not same_version:
        found.notes.append(both("verify.other_version", then=_shown(record["program"].get("version")), now=__version__))
    if record["result"].get("own_rules") and not rules:
        found.notes.append(both("verify.needs_own_rules", editions=_shown(record["result"]["own_rules"])))
    try:
        analysis = analyse(record["inputs"], record["code"], rules)
    except InputError as error:
        if any(fault.file for fault in error.problems):
            raise  # the fault lies in the rule folders, not in the record
        kind = "input" if any(kind == "input" for kind, _ in found.differences) else "rule"
        found.add(kind, "not_replayable", cause={lang: error.message(lang) for lang in LANGUAGES})
        return found
    replayed, found.verdict = records.record_parts(analysis), analysis.verdict
    _compare_rules(found, record["rules"], replayed["rules"], analysis)
    for part in ("result", "trace"):
        old, new = record[part], finite(replayed[part])
        if part == "result":  # the same clauses may come from the user's folder or from the program's
            old, new = ({key: value for key, value in side.items() if key != "own_rules"} for side in (old, new))
        differing = list(islice(_differences(old, new, part, same_version), MAX_LISTED))
        for place, then, now in differing:
            found.add("result", "value_differs", place=shorten(place), then=_shown(then), now=_shown(now))
        if differing:
            break
    return found
