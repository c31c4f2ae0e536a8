"""What a reader must attend to: what fails, what is open, and the notes. Each stands once for all its elements."""

from collections.abc import Iterator
from dataclasses import field
from typing import NamedTuple

from normcheck.base.structs import struct
from normcheck.base.texts import pick, say
from normcheck.results.findings import Check, ElementFindings, Findings

KINDS = ("fail", "open", "warning", "deviation", "note")  # the most pressing first


class Place(NamedTuple):
    element: ElementFindings
    stage: str
    check: str

    @property
    def label(self) -> str:
        return f"{self.element.id} ({self.stage})" if self.stage else self.element.id


@struct
class Point:
    kind: str
    title: str
    text: str
    clause: str = ""
    check: str = ""
    places: list[Place] = field(default_factory=list)


def _of_check(element: ElementFindings, check: Check, kind: str, addition: str = "") -> Point:
    sentences, lang = [check.reason], element.lang
    if check.status == "fail" and check.utilisation is not None:
        effect, resistance = element.sides(check)
        sentences.append(say("result.exceeds", lang, effect=effect, resistance=resistance, ratio=check.ratio))
    elif check.status == "fail" and not check.causes:
        sentences.append(say("result.condition_fails", lang))
    if check.status == "fail" and check.combination:
        sentences.append(say("result.governed_by", lang, place=check.combination) + ".")
    return Point(kind, check.title, " ".join(filter(None, (*sentences, addition))), check.clause, check.id)


def _of_element(element: ElementFindings) -> Iterator[Point]:
    lang = element.lang
    in_the_way = [check for check in element.needed if check.decides and check.status != "pass"]
    for check in in_the_way:
        yield _of_check(element, check, "fail" if check.status == "fail" else "open")
    for check in element.outweighed:
        if check not in in_the_way:
            yield _of_check(element, check, "warning", say("result.outweighed", lang))
    if element.verdict != "pass" and not in_the_way:
        yield Point(element.verdict, "", say(f"result.nothing_{'proved' if element.needed else 'applies'}", lang))
    for found in element.deviations:
        if found.flagged:
            kind = "deviation" if found.rating in ("unsafe", "differs") else "note"
            yield Point(kind, "", found.sentence(element.wording))
    for note in element.notes:
        yield Point("note", "", note.text, note.clause)
    lacking = (pick(cause.text, lang) for entry in element.category.unanswered for cause in entry.causes)
    if inputs := ", ".join(say("calculation.quoted", lang, text=text) for text in dict.fromkeys(lacking)):
        yield Point("note", "", say("result.category_unanswered", lang, inputs=inputs))


def points(findings: Findings) -> list[Point]:
    merged: dict[tuple[str, ...], Point] = {}
    for state in findings.states:
        for element in state.elements:
            for point in _of_element(element):
                known = merged.setdefault((point.kind, point.title, point.text, point.clause), point)
                known.places.append(Place(element, state.stage, point.check))
    return sorted(merged.values(), key=lambda point: KINDS.index(point.kind))
