"""Says, clause by clause, how a replay differs from its record."""

import json
from collections.abc import Iterator, Mapping

from normcheck.audit import record as records
from normcheck.audit.outcome import Check, CheckPair, Outcome, paired, same
from normcheck.base.problems import listed, shorten
from normcheck.base.texts import LANGUAGES, Text, both
from normcheck.formula.numbers import format_number
from normcheck.studies.check import Analysis

DIGITS = 6
MAX_CLAUSES_LISTED = 40


def shown(value: object) -> Text:
    if isinstance(value, float):
        return {lang: format_number(value, lang, DIGITS) for lang in LANGUAGES}
    return dict.fromkeys(LANGUAGES, "–" if value is None else shorten(json.dumps(value, ensure_ascii=False)))


def _standing(check: Check | None) -> Text:
    """`holds (1957.5 / 3105.5 kN = 0.630333)`."""
    if check is None:
        return both("result.not_applicable")
    status = both(f"result.{check.status}")
    if check.numbers == [None] * 3:
        return status
    ratio, effect, resistance = map(shown, check.numbers)
    unit = "" if check.unit in (None, "1") else f" {shorten(str(check.unit))}"
    return {lang: f"{status[lang]} ({effect[lang]} / {resistance[lang]}{unit} = {ratio[lang]})" for lang in LANGUAGES}


def _is_correction(pair: CheckPair) -> bool:
    """A check that was added and holds takes nothing away from a record, and neither does a statement that is void."""
    if pair.old is None:
        return pair.latest.status != "pass"
    return pair.differs and (pair.new is not None or pair.old.status != "pass" or pair.old.utilisation is not None)


def differing_results(old: Outcome, new: Outcome) -> Iterator[Text]:
    for pair in paired(old, new):
        element = shorten(f"{pair.stage}, {pair.latest.id}" if pair.stage else pair.latest.id)
        if pair.old is None or pair.new is None:
            yield both("verify.element_differs", element=element)
            continue
        if pair.old.verdict != pair.new.verdict:
            then, now = both(f"result.{pair.old.verdict}"), both(f"result.{pair.new.verdict}")
            yield both("verify.differs_at", place=element, then=then, now=now)
        for check in filter(_is_correction, pair.checks):
            place = f"{element}, {shorten(check.latest.id)} ({shorten(check.latest.clause)})"
            yield both("verify.differs_at", place=place, then=_standing(check.old), now=_standing(check.new))
        values = [each for each in pair.results() if each[1] is not None]
        if pair.old.category != pair.new.category:
            values.append(("category", pair.old.category.value, pair.new.category.value))
        for key, before, after in values:
            yield both("verify.differs_at", place=f"{element}, {shorten(key)}", then=shown(before), now=shown(after))
    if old.verdict != new.verdict:
        then, now = both(f"result.{old.verdict}"), both(f"result.{new.verdict}")
        yield both("verify.differs_at", place=both("verify.whole"), then=then, now=now)


def differing_elements(old: Outcome, new: Outcome) -> list[str]:
    pairs = (pair for pair in paired(old, new) if any(map(_is_correction, pair.checks)) or any(pair.results()))
    return [f"{pair.stage}, {pair.latest.id}" if pair.stage else pair.latest.id for pair in pairs]


def added_checks(old: Outcome, new: Outcome) -> Iterator[Text]:
    """The checks that only one side has, and that change nothing."""
    pairs = [check for pair in paired(old, new) for check in pair.checks if check.differs and not _is_correction(check)]
    for key, is_new in (("checks_added", True), ("checks_void", False)):
        if names := [f"{each.latest.id} ({each.latest.clause})" for each in pairs if (each.old is None) == is_new]:
            yield both(f"verify.{key}", names=listed(map(shorten, names)))


def _values(trace: object) -> dict[tuple[str, str], object]:
    """The values of an element's steps, by name and place."""
    steps = trace.get("steps") if isinstance(trace, dict) else None
    found: dict[tuple[str, str], object] = {}
    for step in steps if isinstance(steps, list) else []:
        if isinstance(step, dict):
            found.setdefault((str(step.get("name")), str(step.get("place"))), step.get("value"))
    return found


def changed_clauses(
    then: Mapping[str, records.Entries], old_traces: Mapping[str, object], analysis: Analysis
) -> Iterator[Text]:
    """First those that now give another value in one of `old_traces`, with that value; then the others."""
    moved: dict[str, Text] = {}
    quiet: dict[str, list[str]] = {"reworded": [], "gone": [], "new": []}
    used, traced = records.used_rules(analysis), records.traced(analysis)
    changed: dict[str, dict[str, str]] = {}
    for kind, assessment in {each.element.kind: each for each in traced.values()}.items():
        entries = then.get(kind, {})
        for key, entry in entries.items():
            if (now := records.rule_entry(assessment, key)) is None:
                quiet["gone"].append(f"{key} ({entry['clause']})")
            elif now["hash"] != entry["hash"]:
                changed.setdefault(kind, {})[key] = now["clause"]
        quiet["new"] += (f"{key} ({entry['clause']})" for key, entry in used[kind].items() if key not in entries)
    for element, assessment in (each for each in traced.items() if each[0] in old_traces):
        clauses = changed.get(assessment.element.kind, {})
        old, new = _values(old_traces[element]), _values(records.trace_of(assessment))
        for place, value in old.items():
            key = place[0] if place[0] in clauses else f"input:{place[0]}"
            if key in clauses and key not in moved and place in new and not same(value, new[place]):
                where = f"{key} ({clauses[key]}), {shorten(element)}"
                moved[key] = both("verify.differs_at", place=where, then=shown(value), now=shown(new[place]))
    quiet["reworded"] = [f"{key} ({at})" for each in changed.values() for key, at in each.items() if key not in moved]
    yield from (both("verify.clause_moved", what=text) for text in moved.values())
    for what, names in quiet.items():
        if names:
            some = listed(map(shorten, names), MAX_CLAUSES_LISTED, "; ")
            yield both(f"verify.clauses_{what}", count=len(set(names)), names=some)


def differing_places(old: object, new: object, place: str) -> Iterator[Text]:
    """Every difference between two JSON values, wording included."""
    if isinstance(old, dict) and isinstance(new, dict):
        if isinstance(named := new.get("id", new.get("name")), str) and place.endswith("]"):
            place = f"{place.rpartition('[')[0]}[{named}]"
        # What names the user's rule files differs, since a record holds no paths.
        for key in (key for key in old | new if place != "result" or not key.startswith("own_")):
            yield from differing_places(old.get(key), new.get(key), f"{place}.{key}")
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for i, pair in enumerate(zip(old, new, strict=True)):
            yield from differing_places(*pair, f"{place}[{i}]")
    elif not same(old, new):
        yield both("verify.differs_at", place=shorten(place), then=shown(old), now=shown(new))
