"""What differs between two revisions: the inputs, what that did to each check, and which remarks it touches."""

from functools import cached_property
from pathlib import Path

from normcheck.audit.input_changes import InputChange, input_changes
from normcheck.audit.outcome import ElementPair, paired
from normcheck.audit.remarks import Remark, read_remarks
from normcheck.audit.revisions import Revision, read_revisions
from normcheck.base.structs import struct
from normcheck.rulebook.library import Folders

_OF_NO_ELEMENT = ("project", "types")


@struct(frozen=True)
class ElementChange:
    pair: ElementPair
    own_inputs: list[InputChange]
    shared_inputs: list[InputChange]  # of its profile, and of the whole project

    @cached_property
    def state(self) -> str:
        """`added`, `removed`, `changed`, or `same` if no check, result or verdict differs."""
        old, new = self.pair.old, self.pair.new
        if old is None or new is None:
            return "added" if old is None else "removed"
        differs = any(check.differs for check in self.pair.checks) or any(self.pair.results())
        return "changed" if differs or (old.verdict, old.category) != (new.verdict, new.category) else "same"


@struct(frozen=True)
class TouchedRemark:
    remark: Remark
    touch: str  # `results`, `inputs` where only those changed, `removed`, or empty


@struct
class Changes:
    old: Revision
    new: Revision
    inputs: list[InputChange]
    elements: list[ElementChange]
    remarks: list[TouchedRemark]

    def element_of(self, change: InputChange) -> str:
        """The id of the element that an input belongs to; empty for any other."""
        return change.keys[1] if change.keys[0] in _element_keys(self.old, self.new) else ""


def _element_keys(*revisions: Revision) -> set[str]:
    return {kind["key"] for each in revisions for kind in each.analysis.book["vocabulary"]["elements"].values()}


def _elements(old: Revision, new: Revision, inputs: list[InputChange]) -> list[ElementChange]:
    keys, stood_on = _element_keys(old, new), dict[str, set[str]]()
    for element in (each.element for side in (old, new) for each in side.analysis.of_all_stages):
        stood_on.setdefault(element.id, set()).update([element.profile.label()] if element.profile else [])
    own: dict[str, list[InputChange]] = {}
    for change in (change for change in inputs if change.keys[0] in keys):
        own.setdefault(change.keys[1], []).append(change)
    shared = [change for change in inputs if change.keys[0] not in (*keys, *_OF_NO_ELEMENT)]
    return [
        ElementChange(
            pair,
            own.get(pair.latest.id, []),
            [each for each in shared if each.keys[0] != "profiles" or each.keys[1] in stood_on.get(pair.latest.id, ())],
        )
        for pair in paired(old.outcome, new.outcome)
    ]


def _touch(remark: Remark, elements: list[ElementChange], inputs: list[InputChange]) -> str:
    meant = [each for each in elements if remark.element in ("", each.pair.latest.id)]
    if remark.element and all(each.state == "removed" for each in meant):
        return "removed"
    if remark.check:
        checks = [(each, check) for each in meant for check in each.pair.checks if check.latest.id == remark.check]
        moved, meant = (
            any(check.differs for _, check in checks),
            meant if remark.element else [each for each, _ in checks],
        )
    else:
        moved = any(each.state != "same" for each in meant)
    edited = any(each.own_inputs or each.shared_inputs for each in meant) if remark.element or remark.check else inputs
    return "results" if moved else "inputs" if edited else ""


def find_changes(
    old: str, new: str, code: str | None = None, rules: Folders = (), remarks: str | None = None
) -> Changes:
    before, after = read_revisions(old, new, code, rules)
    inputs = input_changes(before.analysis, after.analysis)
    elements = _elements(before, after, inputs)
    items = read_remarks(Path(remarks), before.analysis, after.analysis).items if remarks is not None else []
    return Changes(before, after, inputs, elements, [TouchedRemark(it, _touch(it, elements, inputs)) for it in items])
