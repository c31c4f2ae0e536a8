"""The changes between two revisions in one language: as rows for the terminal, a report or a page, and as JSON."""

from collections.abc import Callable, Iterator
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from normcheck.audit.changes import Changes, ElementChange, TouchedRemark
from normcheck.audit.input_changes import InputChange
from normcheck.audit.outcome import Check, Element
from normcheck.audit.revisions import Revision
from normcheck.base.problems import shorten
from normcheck.base.texts import pick, say
from normcheck.formula.numbers import format_utilisation
from normcheck.results.findings import VERDICTS, ElementFindings, Findings

FORMAT = 1


class Side(NamedTuple):
    text: str
    status: str = ""  # gives the colour


class Shift(NamedTuple):
    """Something that reads differently now."""

    label: str
    old: Side
    new: Side
    clause: str = ""


class Section(NamedTuple):
    name: str
    verdict: Shift
    inputs: list[Shift]
    effects: list[Shift]
    notes: list[str]

    @property
    def is_minor(self) -> bool:
        """It holds as before, was not edited, and only its numbers have moved."""
        steady = all(each.old.status == each.new.status for each in (self.verdict, *self.effects))
        return steady and not self.inputs and self.verdict.new.status == "pass"

    @property
    def in_short(self) -> str:
        shifts = [each for each in self.effects if each.clause] or self.effects
        ends = (
            (each.label, *(side.text.split()[0] if each.clause else side.text for side in (each.old, each.new)))
            for each in shifts
        )
        return "; ".join(f"{label} {old} → {new}" for label, old, new in ends)


class ChangesWording:
    def __init__(self, changes: Changes, lang: str) -> None:
        self.changes, self.lang = changes, lang
        both_sides = (Findings(side.analysis, lang).everything for side in (changes.old, changes.new))
        self._found: dict[str, ElementFindings] = {each.id: each for side in both_sides for each in side}

    def say(self, key: str, /, **values: object) -> str:
        return say(f"changes.{key}", self.lang, **values)

    def _verdict(self, side: Element | Revision | None) -> Side:
        verdict = side and (side.outcome if isinstance(side, Revision) else side).verdict
        return Side(say(f"result.{verdict}", self.lang), verdict) if verdict else Side("–")

    @property
    def verdict(self) -> Shift:
        return Shift(self.say("verdict"), self._verdict(self.changes.old), self._verdict(self.changes.new))

    @property
    def cautions(self) -> list[str]:
        """What else than the inputs may have moved a result."""
        old, new = self.changes.old, self.changes.new
        found = [pick(text, self.lang) for text in (*old.cautions, *new.cautions)]
        if old.outcome.code != new.outcome.code:
            found.append(self.say("other_code", old=shorten(old.outcome.code), new=shorten(new.outcome.code)))
        if old.rules != new.rules:
            found.append(
                self.say("other_rules", old=old.rules or self.say("unknown"), new=new.rules or self.say("unknown"))
            )
        return found

    def label(self, change: InputChange, start: int = 0) -> str:
        return " › ".join(pick(label, self.lang) for label in change.labels[start:])

    def _input(self, change: InputChange, start: int = 0) -> Shift:
        absent = self.say("absent" if change.entries else "not_given")
        item = "; ".join(f"{pick(label, self.lang)}: {typed}" for label, typed in change.entries)
        old, new = (Side(item or typed if typed else absent) for typed in (change.old, change.new))
        return Shift(self.label(change, start), old, new)

    @property
    def shared_inputs(self) -> list[Shift]:
        return [self._input(each) for each in self.changes.inputs if not self.changes.element_of(each)]

    def title(self, element: str, check: Check) -> str:
        """A record holds only German titles."""
        found = self._found[element].check(check.id) if element in self._found else None
        return found.title if found else check.title

    def _standing(self, check: Check | None) -> Side:
        if check is None:
            return Side("–")
        ratio = (
            ""
            if check.utilisation is None or check.status == "open"
            else format_utilisation(check.utilisation, self.lang)
        )
        tone = "stated" if check.stated else check.status
        return Side(f"{ratio} {say(f'result.{tone}', self.lang)}".strip(), tone)

    def _effects(self, change: ElementChange) -> Iterator[Shift]:
        pair, found = change.pair, self._found.get(change.pair.latest.id)
        for check in pair.checks if pair.new else []:
            title = self.title(pair.latest.id, check.latest)
            yield Shift(title, self._standing(check.old), self._standing(check.new), check.latest.clause)
        for key, *values in pair.results() if pair.new else []:
            if found and (result := found.result(key)) and not any(isinstance(each, list | dict) for each in values):
                shown = (
                    found.wording.summarised(result.name, each) if isinstance(each, float | str | bool) else "–"
                    for each in values
                )
                yield Shift(result.label, Side(next(shown)), Side(next(shown)))
        if pair.old and pair.new:
            old, new = (Side(str(each.category.value or "–")) for each in (pair.old, pair.new))
            yield Shift(self.say("category"), old, new)

    def name(self, change: ElementChange) -> str:
        name, stage = change.pair.latest.id, change.pair.stage
        return self.say("in_stage", name=name, stage=stage) if stage else name

    def _section(self, change: ElementChange) -> Section:
        pair, shifts = change.pair, list(self._effects(change))
        effects = [each for each in shifts if each.old != each.new]
        notes = [self.say(change.state)] if change.state in ("added", "removed") else []
        if change.state == "changed" and effects and not (change.own_inputs or change.shared_inputs):
            notes.append(self.say("by_others"))
        if kept := [each.label for each in shifts if each.old == each.new and each.old.status]:
            notes.append(self.say("checks_kept", names="; ".join(kept)))
        own = [] if pair.stage or change.state == "removed" else change.own_inputs
        inputs = [self._input(each, 2)._replace(label=self.label(each, 2) or self.say("inputs")) for each in own]
        kind = self._found[pair.latest.id].kind_label if pair.latest.id in self._found else ""
        verdict = Shift(self.say("verdict"), self._verdict(pair.old), self._verdict(pair.new))
        return Section(f"{kind} {self.name(change)}".strip(), verdict, inputs, effects, notes)

    @cached_property
    def _sections(self) -> list[tuple[ElementChange, Section | None]]:
        """None for an element of which nothing reads differently."""
        made = ((change, self._section(change)) for change in self.changes.elements)
        return [
            (change, it if it.inputs or it.effects or it.verdict.old != it.verdict.new else None) for change, it in made
        ]

    @property
    def sections(self) -> list[Section]:
        """What fails or is open comes first, and then what was edited."""
        found = [section for _, section in self._sections if section]
        return sorted(found, key=lambda it: ((*VERDICTS, "").index(it.verdict.new.status), not it.inputs))

    @property
    def unchanged(self) -> list[str]:
        """An element that fails as before is named so: unchanged is not the same as sound."""
        groups: dict[tuple[str, str], list[str]] = {}
        for change in (change for change, section in self._sections if section is None):
            groups.setdefault((change.pair.latest.verdict, change.state), []).append(self.name(change))
        ordered = sorted(groups.items(), key=lambda group: VERDICTS.index(group[0][0]))
        return [
            self.say(f"still_{state}", verdict=say(f"result.{verdict}", self.lang), names=", ".join(names))
            for (verdict, state), names in ordered
        ]

    def subject(self, touched: TouchedRemark) -> str:
        remark = touched.remark
        owners = [self._found[remark.element]] if remark.element in self._found else self._found.values()
        title = next((found.title for each in owners if (found := each.check(remark.check))), remark.check)
        return ", ".join(filter(None, (remark.element, title))) or self.say("whole_project")

    def touch(self, touched: TouchedRemark) -> str:
        if touched.touch and not (touched.remark.element or touched.remark.check):
            return self.say("touch_general")
        again = touched.remark.status == "closed" and touched.touch == "results"
        return self.say("touch_again" if again else f"touch_{touched.touch or 'none'}")


def changes_summary(changes: Changes, lang: str, paint: Callable[[str, str], str]) -> str:
    said = ChangesWording(changes, lang)

    def line(shift: Shift) -> str:
        old, new = (
            paint(shorten(side.text), side.status) if side.status else shorten(side.text) for side in shift[1:3]
        )
        return f"{shorten(shift.label)}: {old} → {new}"

    lines = [said.say("between", old=changes.old.file, new=changes.new.file), *said.cautions]
    lines += [] if changes.inputs else [said.say("same_inputs")]
    if shared := said.shared_inputs:
        lines += ["", said.say("shared_inputs"), *(f"  {line(each)}" for each in shared)]
    for section in (each for each in said.sections if not each.is_minor):
        lines += ["", line(section.verdict._replace(label=section.name))]
        lines += [f"  {said.say('input')} {line(each)}" for each in section.inputs]
        lines += [f"  {text}" for text in (*map(line, section.effects), *section.notes)]
    if minor := [f"  {shorten(each.name)}: {each.in_short}" for each in said.sections if each.is_minor]:
        lines += ["", said.say("minor"), *minor]
    lines += ["", *said.unchanged] if said.unchanged else []
    lines += ["", say("remarks.key_remarks", lang)] if changes.remarks else []
    for each in changes.remarks:
        about = (
            f"{each.remark.label(lang)} ({shorten(said.subject(each))}; {say(f'remarks.{each.remark.status}', lang)})"
        )
        lines += [f"  {about}: {shorten(each.remark.text)}", f"    {said.touch(each)}"]
    return "\n".join([*lines, "", line(said.verdict)])


def changes_result(changes: Changes, lang: str = "de") -> dict[str, object]:
    """What `normcheck changes --json` prints. Nothing is rounded, so a small change counts."""
    said = ChangesWording(changes, lang)

    def revision(side: Revision) -> dict[str, object]:
        about = {"file": Path(side.file).name, "code": side.outcome.code, "verdict": side.outcome.verdict}
        return {**about, "rules": side.rules or None, "fingerprint": side.fingerprint or None}

    def numbers(check: Check | None) -> dict[str, object] | None:
        return check.model_dump(include={"status", "utilisation", "effect", "resistance"}) if check else None

    def element(change: ElementChange) -> dict[str, object]:
        pair = change.pair
        checks = [
            {"id": it.latest.id, "title": said.title(pair.latest.id, it.latest), "clause": it.latest.clause}
            | {"changed": it.differs, "old": numbers(it.old), "new": numbers(it.new)}
            for it in pair.checks
        ]
        return {
            "id": pair.latest.id,
            "stage": pair.stage or None,
            "change": change.state,
            "verdict": {"old": pair.old and pair.old.verdict, "new": pair.new and pair.new.verdict},
            "inputs": [".".join(each.keys) for each in (*change.own_inputs, *change.shared_inputs)],
            "checks": checks,
            "results": {key: {"old": old, "new": new} for key, old, new in pair.results()},
        }

    inputs = [
        {"path": ".".join(it.keys), "element": changes.element_of(it) or None, "label": said.label(it)}
        | {"old": it.old, "new": it.new}
        for it in changes.inputs
    ]
    remarks = [
        {"number": it.number, "element": it.element or None, "check": it.check or None, "status": it.status}
        | {"text": it.text, "touched": bool(touch), "by": touch or None}
        for it, touch in ((each.remark, each.touch) for each in changes.remarks)
    ]
    return {
        "format": FORMAT,
        "verdict": changes.new.outcome.verdict,
        "old": revision(changes.old),
        "new": revision(changes.new),
        "cautions": said.cautions,
        "inputs": inputs,
        "elements": [element(each) for each in changes.elements],
        "remarks": remarks,
    }
