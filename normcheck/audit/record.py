"""The audit record: the inputs, the program's version, a hash of each clause used, the result and the trace."""

import hashlib
import json
from typing import Any

from normcheck.base.version import __version__
from normcheck.engine.assessment import Assessment
from normcheck.results.json_result import finite, result
from normcheck.rulebook.book import clause_hash
from normcheck.studies.check import Analysis

FORMAT = 1
KIND = "normcheck-record"
ATTACHMENT = "normcheck-record.json"
SEALED = ("program", "code", "inputs", "rules", "result", "trace")


def attachment_name(code: str) -> str:
    """In a PDF that holds a record for each of several codes."""
    return ATTACHMENT.replace(".", f"-{code}.")


def canonical(content: Any) -> bytes:
    """Keys keep their order, which for the inputs is the order of the elements."""
    try:
        return json.dumps(content, separators=(",", ":"), allow_nan=False).encode()
    except ValueError:
        return json.dumps(finite(content), separators=(",", ":")).encode()


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def rule_entry(assessment: Assessment, key: str) -> dict[str, str] | None:
    """A clause, or as `input:NAME` a default, as the rules now have it."""
    program = assessment.program
    if key in program.rules:
        return {"clause": program.citation(key), "hash": clause_hash(program.rules[key])}
    slot = program.scope["inputs"].get(key.removeprefix("input:"))
    if slot is None or "default" not in slot["spec"]:
        return None
    return {"clause": ".".join(slot["path"]), "hash": digest(canonical(slot["spec"]["default"]))}


def _rules(analysis: Analysis) -> dict[str, dict[str, Any]]:
    by_kind: dict[str, dict[str, Any]] = {}
    for assessment in analysis.assessments:
        entries = by_kind.setdefault(assessment.element.kind, {})
        for key in (*assessment.used, *(f"input:{default.name}" for default in assessment.defaults)):
            if key not in entries:
                entries[key] = rule_entry(assessment, key)
    return {kind: dict(sorted(entries.items())) for kind, entries in by_kind.items()}


def record_parts(analysis: Analysis) -> dict[str, Any]:
    """Holds no date and no path, so that the same project gives the same bytes."""
    trace = {assessment.element.id: assessment.trace for assessment in analysis.assessments}
    return {
        "program": {"name": "normcheck", "version": __version__},
        "code": analysis.book["code"]["id"],
        "inputs": analysis.project.written,
        "rules": _rules(analysis),
        "result": result(analysis),
        "trace": trace,
    }


def build_record(analysis: Analysis) -> bytes:
    parts = {name: canonical(content) for name, content in record_parts(analysis).items()}
    seals = {name: digest(content) for name, content in parts.items()}
    head = {"format": canonical(FORMAT), "kind": canonical(KIND), "seals": canonical(seals)}
    return (
        b"{\n"
        + b",\n".join(b'"%s": %s' % (name.encode(), content) for name, content in (head | parts).items())
        + b"\n}\n"
    )


def fingerprint(record: bytes) -> str:
    """The file's SHA-256, as `sha256sum` or `certutil -hashfile FILE SHA256` prints it."""
    return digest(record)
