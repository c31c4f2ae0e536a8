"""Asks two things of a record: does it follow from its own rules, and what do today's rules say?"""

import json
from collections.abc import Iterable
from dataclasses import field
from itertools import chain, islice
from pathlib import Path

from normcheck.audit import corrections, rule_files, stored
from normcheck.audit import record as records
from normcheck.audit.outcome import Outcome
from normcheck.audit.stored import StoredRecord
from normcheck.base import files
from normcheck.base.problems import InputError, listed, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import LANGUAGES, Text, both
from normcheck.base.version import __version__
from normcheck.rulebook import cache
from normcheck.rulebook.book import Book, book_of
from normcheck.rulebook.library import Folders, Sources, read_sources
from normcheck.studies.check import MOST_TRACED, Analysis, assess, open_project, refuse_without_required_rules

MAX_LISTED = 40
MAX_BOOKS_KEPT = 4
_books: dict[tuple[str, ...], Book] = {}


@struct
class Answer:
    question: Text
    holds: bool | None  # None where the question cannot be answered
    reply: Text
    details: list[Text] = field(default_factory=list)


@struct
class Verification:
    record: StoredRecord
    own_rules: Answer
    today: Answer

    @property
    def standing(self) -> str:
        """`confirmed`; `superseded` if it was right in its day; `corrected` if that cannot be shown; or `refuted`."""
        if self.record.broken_seals or self.own_rules.holds is False:
            return "refuted"
        return "confirmed" if self.today.holds else "superseded" if self.own_rules.holds else "corrected"


@struct
class _Replay:
    analysis: Analysis
    parts: dict[str, object]
    outcome: Outcome


def verify_file(path: Path, rules: Folders = ()) -> tuple[list[Verification], Answer | None]:
    """One verification for each record, and for a PDF what is known of its pages."""
    content = files.read_bytes(path, stored.MAX_RECORD_BYTES)
    held = stored.attachments(content, path) if stored.is_pdf(content) else [content]
    read = [stored.read_record(each, path) for each in held]
    pages = check_pages(content, held, read, path) if stored.is_pdf(content) else None
    return [_verify(each, rules) for each in read], pages


def check_pages(pdf: bytes, held: list[bytes], read: list[StoredRecord], path: Path) -> Answer:
    from normcheck.audit import pages

    try:
        with pages.reading(pdf) as reader:
            seal, annotated = pages.written_seal(reader), pages.annotated_pages(reader)
            whole = seal == pages.seal_of(reader, held)
            foreign = [] if whole else pages.foreign_pages(reader, held)
    except Exception as error:  # pypdf raises whatever a damaged file leads it to
        raise InputError(problem("verify.damaged_pdf", str(path), cause=shorten(str(error)))) from None
    is_older = not (seal or foreign or any(each.sources for each in read))
    reply = "pages_whole" if whole else "pages_unknown" if is_older else "pages_changed" if seal else "pages_unsealed"
    numbers = {"foreign": foreign, "annotated": annotated}
    details = [both(f"verify.pages_{key}", pages=listed(map(str, some))) for key, some in numbers.items() if some]
    return Answer(both("verify.ask_pages"), None if is_older else whole, both(f"verify.{reply}"), details)


def _uncached_book(sources: Sources, record: StoredRecord) -> Book:
    code, keys = record.content.code, sorted(record.content.inputs)
    name = (sources.digest, code, *keys)
    if name not in _books:
        if len(_books) >= MAX_BOOKS_KEPT:
            _books.clear()
        with cache.bypassed():  # the other digest keeps it apart from what this process has built from the cache
            _books[name] = book_of(Sources(sources.files, f"{sources.digest}-uncached"), code, keys)
    return _books[name]


def _replay(record: StoredRecord, sources: Sources) -> _Replay | InputError:
    try:
        book = _uncached_book(sources, record)
        project = open_project(record.content.inputs, book)
        refuse_without_required_rules(project, [book])
        analysis = assess(project, book)
    except InputError as error:
        return error
    parts = json.loads(records.canonical(records.computed_parts(analysis)))
    return _Replay(analysis, parts, Outcome.model_validate(parts["result"]))


def _todays_sources(record: StoredRecord, rules: Folders) -> Sources:
    """The shipped rules, with the user's folders; without those, with the user's files that the record holds."""
    sources = read_sources(rules)
    if rules or record.sources is None or not (own := [each for each in record.sources.files if each.layer]):
        return sources
    return Sources([*sources.files, *own], f"{sources.digest}-{record.sources.digest}")


def _verify(record: StoredRecord, rules: Folders) -> Verification:
    sources = _todays_sources(record, rules)
    today = _replay(record, sources)
    in_folders = {each.file for each in sources.files if rules and each.layer}
    if isinstance(today, InputError) and any(fault.file in in_folders for fault in today.problems):
        raise today  # the fault is not the record's
    revision = rule_files.revision_of(sources)
    then = None if record.sources is None else today if revision == record.revision else _replay(record, record.sources)
    return Verification(record, _by_own_rules(record, then), _by_todays_rules(record, then, today, revision, rules))


def _first(texts: Iterable[Text]) -> list[Text]:
    found = list(islice(texts, MAX_LISTED + 1))
    return found if len(found) <= MAX_LISTED else [*found[:MAX_LISTED], both("verify.more")]


def _cause(error: InputError) -> list[Text]:
    return _first({lang: fault.message(lang) for lang in LANGUAGES} for fault in error.problems)


def _by_own_rules(record: StoredRecord, replay: _Replay | InputError | None) -> Answer:
    question, program = both("verify.ask_own"), record.content.program
    if replay is None:
        return Answer(question, None, both("verify.holds_no_rules"))
    if isinstance(replay, InputError):
        return Answer(question, False, both("verify.not_replayable"), _cause(replay))
    differing = _first(corrections.differing_results(record.content.result, replay.outcome))
    differing = differing or _first(corrections.added_checks(record.content.result, replay.outcome))
    notes = []
    if (program.version, program.build) != (__version__, records.program_build()):
        then, now = shorten(f"{program.version} ({program.build})"), f"{__version__} ({records.program_build()})"
        notes.append(both("verify.other_version", then=then, now=now))
    elif not differing:
        places = (corrections.differing_places(record.parts[name], part, name) for name, part in replay.parts.items())
        differing = _first(chain.from_iterable(places))
    if own := [each.file.partition("/")[2] for each in (record.sources.files if record.sources else []) if each.layer]:
        notes.append(both("verify.has_own_rules", files=listed(map(shorten, own))))
    reply = both(f"verify.{'follows_not' if differing else 'follows'}", revision=record.revision)
    return Answer(question, not differing, reply, differing + notes)


def _by_todays_rules(
    record: StoredRecord, then: _Replay | InputError | None, today: _Replay | InputError, revision: str, rules: Folders
) -> Answer:
    question, result = both("verify.ask_today"), record.parts["result"]
    own = result.get("own_rules") if isinstance(result, dict) and then is None and not rules else None
    notes = [both("verify.needs_own_rules", editions=corrections.shown(own))] if own else []
    if isinstance(today, InputError):
        return Answer(question, False, both("verify.not_replayable"), _cause(today) + notes)
    differing = _first(corrections.differing_results(record.content.result, today.outcome))
    reply = both(f"verify.{'other_results' if differing else 'same_results'}", revision=revision)
    if then is today:
        return Answer(question, not differing, both("verify.same_rules"))
    notes += corrections.added_checks(record.content.result, today.outcome)
    looked_at = corrections.differing_elements(record.content.result, today.outcome)[:MOST_TRACED]
    if isinstance(then, _Replay):  # this program's hashes of the old clauses, in case it hashes in another way
        entries, replayed = records.used_rules(then.analysis), records.traced(then.analysis)
        traces = {name: records.trace_of(replayed[name]) for name in looked_at if name in replayed}
    else:
        entries, held = record.content.model_dump(include={"rules"})["rules"], record.parts["trace"]
        traces = {name: held.get(name) for name in looked_at} if isinstance(held, dict) else {}
    clauses = _first(corrections.changed_clauses(entries, traces, today.analysis))
    return Answer(question, not differing, reply, differing + clauses + notes)
