"""One revision of a submission: a project, a record, or a PDF report that holds one."""

import re
from dataclasses import field
from pathlib import Path

from normcheck.audit import rule_files, stored
from normcheck.audit.corrections import differing_results
from normcheck.audit.outcome import Outcome
from normcheck.audit.stored import StoredRecord
from normcheck.audit.verify import check_pages
from normcheck.base import files
from normcheck.base.problems import InputError, Problem, listed, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import Text, both
from normcheck.results.json_result import result
from normcheck.rulebook.book import book_of, load_book
from normcheck.rulebook.library import Folders
from normcheck.studies.check import Analysis, analyse, assess, open_project

_IS_RECORD = re.compile(rb'"kind"\s*:\s*"normcheck-record"')


@struct
class Revision:
    """Of a record, `outcome` is what it holds, as it was handed in; `analysis` is its replay."""

    file: str
    analysis: Analysis
    outcome: Outcome
    rules: str  # their revision; empty for a record of format 1
    fingerprint: str = ""
    cautions: list[Text] = field(default_factory=list)


def read_stored(path: Path, code: str | None) -> StoredRecord | None:
    """None for a project. A record that was edited is bad input: what it says changed could not be trusted."""
    content, file = files.read_bytes(path, stored.MAX_RECORD_BYTES), str(path)
    if not (stored.is_pdf(content) or _IS_RECORD.search(content)):
        return None
    held = stored.attachments(content, path) if stored.is_pdf(content) else [content]
    read = [stored.read_record(each, path) for each in held]
    faults = [text for each in read for text in each.broken_seals]
    if stored.is_pdf(content) and (pages := check_pages(content, held, read, path)).holds is False:
        faults.append({lang: f"{pages.question[lang]} {reply}" for lang, reply in pages.reply.items()})
    if faults:
        raise InputError([*(Problem(text, file) for text in faults), problem("changes.not_sound", file)])
    fitting = [
        each for each in read if code is None or each.content.code == code.casefold() or each.content.code == code
    ]
    if len(fitting) != 1:
        raise InputError(problem("changes.which_code", file, known=listed(shorten(each.content.code) for each in read)))
    return fitting[0]


def _outcome(analysis: Analysis) -> Outcome:
    return Outcome.model_validate(result(analysis))


def _of_record(record: StoredRecord, file: str, rules: Folders) -> Revision:
    content = record.content
    try:
        book = (
            book_of(record.sources, content.code, content.inputs) if record.sources else load_book(content.code, rules)
        )
        analysis = assess(open_project(content.inputs, book), book)
    except InputError as error:
        raise InputError([problem("changes.not_replayable", file), *error.problems]) from None
    revision = Revision(file, analysis, content.result, record.revision, record.fingerprint)
    if any(differing_results(content.result, _outcome(analysis))):
        revision.cautions.append(both("changes.replay_differs", file=Path(file).name))
    return revision


def _of_project(file: str, code: str | None, rules: Folders) -> Revision:
    analysis = analyse(file, code, rules)
    return Revision(file, analysis, _outcome(analysis), rule_files.revision(analysis.book))


def read_revisions(old: str, new: str, code: str | None, rules: Folders) -> tuple[Revision, Revision]:
    """A project that names no code is checked under that of the record beside it."""
    records = [read_stored(Path(file), code) for file in (old, new)]
    recorded = next((each.content.code for each in records if each), None)

    def read(file: str, record: StoredRecord | None) -> Revision:
        if record:
            return _of_record(record, file, rules)
        own = code or (recorded and (open_project(file, load_book(None, rules)).code or recorded))
        return _of_project(file, own, rules)

    return read(old, records[0]), read(new, records[1])
