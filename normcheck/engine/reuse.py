"""Finds the assessments that an edit of the project leaves as they were."""

from collections.abc import Sequence

from normcheck.engine import inputs, neighbours
from normcheck.engine.assessment import Assessment
from normcheck.engine.frames import Run
from normcheck.engine.program import Program
from normcheck.engine.subject import Element, plain

_EVERYTHING = -1


def _changed_names(program: Program, old: Element, new: Element, same_ground: bool) -> int | None:
    """None if the element is as it was."""
    if not same_ground or [(it.path, it.plain()) for it in old.facts] != [(it.path, it.plain()) for it in new.facts]:
        return _EVERYTHING
    if old.record.path == new.record.path and old.record.plain() == new.record.plain():
        return None
    changed = {
        name
        for name in program.inputs
        if plain(inputs.given_values(program, old, name)) != plain(inputs.given_values(program, new, name))
    }
    return sum(program.bits[name] for name, slot in program.inputs.items() if {name, slot["axis"]} & changed)


def _touched(run: Run, changes: dict[str, int]) -> set[str]:
    """The axes of neighbours, and the names taken from them, that may differ now. `run` is from before the edit."""
    program, touched = run.program, set[str]()
    axes = {name: axis.others for name, axis in program.axes.items() if axis.others}
    peers = {name: {peer.id for peer in neighbours.peers(run, name)} for name in axes}
    while True:  # what is taken from a neighbour may rest on its own neighbours
        count, second_hand = len(touched), sum(program.bits[name] for name in touched)
        if touched & axes.keys():  # no name shows that it rests on which rows an axis has
            return {*axes, *(new for others in axes.values() for new in others.take)}
        for name, others in axes.items():
            if any(program.reads_of(others.where) & (bits | second_hand) for bits in changes.values()):
                touched.add(name)
            of_peers = [second_hand, *(bits for changed, bits in changes.items() if changed in peers[name])]
            for new, theirs in others.take.items() if peers[name] else ():
                if any(program.reads[theirs] & bits for bits in of_peers):
                    touched.add(new)
        if len(touched) == count:
            return touched


def untouched(earlier: Sequence[Assessment], runs: Sequence[Run]) -> dict[Run, Assessment]:
    """By the element's new run. Nothing is kept of a kind whose elements or rules are not the same as before."""
    kept: dict[Run, Assessment] = {}
    grounds: dict[tuple[int, int], bool] = {}

    def same_ground(old: Element, new: Element) -> bool:
        key = id(old.profile), id(new.profile)
        if key not in grounds:
            before, after = (it.profile and (it.profile.path, it.profile.plain()) for it in (old, new))
            grounds[key] = before == after
        return grounds[key]

    for program in {run.program for run in runs}:
        before, now = [it for it in earlier if it.program is program], [it for it in runs if it.program is program]
        if [it.element.id for it in before] != [it.element.id for it in now]:
            continue
        changes = {
            run.element.id: bits
            for old, run in zip(before, now, strict=True)
            if (bits := _changed_names(program, old.element, run.element, same_ground(old.element, run.element)))
            is not None
        }
        touched = _touched(before[0].run, changes) if changes else set()
        for old, run in zip(before, now, strict=True):
            if run.element.id not in changes and touched.isdisjoint(old.evaluated):
                kept[run] = old.carried_to(run)
    return kept
