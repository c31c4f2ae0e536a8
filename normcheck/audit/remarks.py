"""The checker's own remarks, which keep their numbers from one revision to the next."""

from pathlib import Path

from normcheck.audit.record import traced
from normcheck.base import files, yamltree
from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import both, say, suggestion
from normcheck.engine.subject import Record
from normcheck.project.entries import read_declared
from normcheck.rulebook.clauses import Wording
from normcheck.rulebook.schema import Input, Word
from normcheck.studies.check import Analysis
from normcheck.tabular.text import fold

STATUSES = ("open", "answered", "closed")
Checks = dict[str, set[str]]  # by element: the ids of its checks


@struct(frozen=True)
class Remark:
    """Without an element it concerns that check of every element, and without a check the whole element or project."""

    number: int
    text: str
    status: str = "open"
    element: str = ""
    check: str = ""
    answer: str = ""
    condition: bool = False

    def label(self, lang: str) -> str:
        return say("remarks.label", lang, number=self.number)


@struct(frozen=True)
class Remarks:
    file: str
    documents: list[str]  # those that were checked
    items: list[Remark]


def _label(key: str) -> Wording:
    return {"de": say(f"remarks.{key}", "de"), "en": say(f"remarks.{key}", "en")}


def _declaration() -> dict[str, Input]:
    statuses = {word: Word(de=_label(word)["de"], en=_label(word)["en"]) for word in STATUSES}
    remark: dict[str, Input] = {
        "number": {"label": _label("key_number"), "type": "number", "whole": True, "at_least": 1, "required": True},
        "text": {"label": _label("key_text"), "type": "text", "required": True},
        "status": {"label": _label("key_status"), "type": "word", "options": statuses},
        "element": {"label": _label("key_element"), "type": "text"},
        "check": {"label": _label("key_check"), "type": "text"},
        "answer": {"label": _label("key_answer"), "type": "text"},
        "condition": {"label": _label("key_condition"), "type": "flag"},
    }
    document: dict[str, Input] = {"title": {"label": _label("key_documents"), "type": "text", "required": True}}
    return {
        "format": {"label": _label("key_format"), "type": "text", "required": True},
        "documents": {"label": _label("key_documents"), "type": "list", "inputs": document},
        "remarks": {"label": _label("key_remarks"), "type": "list", "inputs": remark},
    }


def _titled(tree: yamltree.Node) -> None:
    """Lets `documents` be a list of plain texts."""
    documents = tree.value.get("documents") if isinstance(tree.value, dict) else None
    for item in documents.value if documents and isinstance(documents.value, list) else []:
        if isinstance(item.value, str):
            item.value = {"title": yamltree.Node(item.value, item.line)}


def _fault(remark: Remark, record: Record, file: str, checks: Checks) -> Problem | None:
    known = checks.get(remark.element, set()) if remark.element else set().union(*checks.values())
    if remark.element and remark.element not in checks:
        key, name, hint = "element", remark.element, suggestion(remark.element, checks)
    elif remark.check and remark.check not in known:
        key, name, hint = "check", remark.check, suggestion(remark.check, sorted(known))
    elif not remark.text and "text" in record.lines:
        key, name, hint = "text", "", {}
    else:
        return None
    text = both(f"remarks.bad_{key}", number=remark.number, name=shorten(name), hint=hint or "")
    return Problem(text, file, record.lines.get(key), (*record.path, key))


def read_remarks_on(path: Path, checks: Checks) -> Remarks:
    file, problems = str(path), list[Problem]()
    tree = yamltree.parse_typed(files.read_text(path), file, problems)
    _titled(tree)
    root = read_declared(tree, _declaration(), file, problems)
    items: dict[int, Remark] = {}
    for record in root.values.get("remarks", []):
        if "number" not in record.values:
            continue
        check = fold(record.values.get("check", "")).removesuffix(".")
        check = next((known for each in checks.values() for known in each if known.casefold() == check), check)
        remark = Remark(**{"text": "", **record.values, "number": int(record.values["number"]), "check": check})
        if items.setdefault(remark.number, remark) is not remark:
            place = record.lines.get("number"), (*record.path, "number")
            problems.append(problem("remarks.number_twice", file, *place, number=remark.number))
        if fault := _fault(remark, record, file, checks):
            problems.append(fault)
    if problems:
        raise InputError(problems)
    documents = [each.values.get("title", "") for each in root.values.get("documents", [])]
    return Remarks(file, list(filter(None, documents)), [items[number] for number in sorted(items)])


def read_remarks(path: Path, *analyses: Analysis) -> Remarks:
    """A remark may name any element and check of these analyses."""
    checks: Checks = {}
    for assessment in (each for analysis in analyses for each in traced(analysis).values()):
        checks.setdefault(assessment.element.id, set()).update(check.id for check in assessment.checks)
    return read_remarks_on(path, checks)
