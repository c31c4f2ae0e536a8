"""The audit record: the inputs, the program's version, the rules, the result and the trace."""

import hashlib
import json
from collections.abc import Mapping
from functools import cache

from normcheck.audit import rule_files
from normcheck.base import paths
from normcheck.base.version import __version__
from normcheck.engine.assessment import Assessment
from normcheck.engine.trace import as_json
from normcheck.results.json_result import finite, result
from normcheck.rulebook.book import clause_hash
from normcheck.rulebook.cache import cached
from normcheck.studies.check import MOST_TRACED, Analysis

FORMAT = 2
KIND = "normcheck-record"
ATTACHMENT = "normcheck-record.json"
SEALED = {  # the parts of each format
    1: ("program", "code", "inputs", "rules", "result", "trace"),
    2: ("program", "code", "inputs", "rules", "result", "trace", "rule_files"),
}
Entries = dict[str, dict[str, str]]  # by the name of a clause: its citation and its hash


def attachment_name(code: str) -> str:
    """In a PDF that holds a record for each of several codes."""
    return ATTACHMENT.replace(".", f"-{code}.")


def canonical(content: object) -> bytes:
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


def traced(analysis: Analysis) -> dict[str, Assessment]:
    """By the element's id; in a stage before the last, by `STAGE, ID`."""
    earlier = {f"{at.id}, {each.element.id}": each for at in analysis.stages[:-1] for each in at.analysis.assessments}
    return earlier | {each.element.id: each for each in analysis.assessments}


def used_rules(analysis: Analysis) -> dict[str, Entries]:
    """By kind of element."""
    by_kind: dict[str, Entries] = {}
    for assessment in traced(analysis).values():
        entries = by_kind.setdefault(assessment.element.kind, {})
        for key in (*assessment.used, *(f"input:{default.name}" for default in assessment.defaults)):
            if key not in entries and (entry := rule_entry(assessment, key)):
                entries[key] = entry
    return {kind: dict(sorted(entries.items())) for kind, entries in by_kind.items()}


@cache
def program_build() -> str:
    """Changes with the program's code and texts. One build gives the same wording and the same trace again."""
    sources = [*paths.modules(), *map(str, (paths.TEMPLATES / "texts").glob("*.yaml"))]

    def build() -> str:
        return digest(b"".join(sorted(paths.content(file).replace(b"\r", b"") for file in sources)))[:12]

    return cached(f"build {[paths.stamp(file) for file in sources]}", build)


def trace_of(assessment: Assessment) -> object:
    return as_json(assessment.tree)


def computed_parts(analysis: Analysis) -> dict[str, object]:
    """What follows from the inputs and the rule files."""
    every = traced(analysis)
    trace = {name: trace_of(each) for name, each in every.items()} if len(every) <= MOST_TRACED else {}
    return {"rules": used_rules(analysis), "result": result(analysis), "trace": trace}


def sealed(parts: Mapping[str, object], record_format: int = FORMAT) -> bytes:
    written = {name: canonical(parts[name]) for name in SEALED[record_format]}
    seals = {name: digest(content) for name, content in written.items()}
    head = {"format": canonical(record_format), "kind": canonical(KIND), "seals": canonical(seals)}
    return b"{\n%s\n}\n" % b",\n".join(b'"%s": %s' % (name.encode(), text) for name, text in (head | written).items())


def build_record(analysis: Analysis) -> bytes:
    """Holds no date and no path, so that the same project gives the same bytes."""
    given = {
        "program": {"name": "normcheck", "version": __version__, "build": program_build()},
        "code": analysis.book["code"]["id"],
        "inputs": analysis.project.written,
        "rule_files": rule_files.pack(analysis.book),
    }
    return sealed(given | computed_parts(analysis))


def fingerprint(record: bytes) -> str:
    """The file's SHA-256, as `sha256sum` or `certutil -hashfile FILE SHA256` prints it."""
    return digest(record)
