"""Finds the assessments that an edit of the project leaves as they were."""

from collections.abc import Container, Sequence

import numpy as np

from normcheck.engine import inputs, neighbours
from normcheck.engine.assessment import Assessment
from normcheck.engine.columns import cell
from normcheck.engine.formulas import formula
from normcheck.engine.frames import EVERYTHING, Run
from normcheck.engine.program import Program
from normcheck.engine.subject import Element, plain
from normcheck.formula.dimensions import infer

MOST_CHANGES = 10  # each is evaluated alone, before and after


def _changed_names(program: Program, old: Element, new: Element, same_ground: bool) -> int | None:
    """None if the element is as it was."""
    if not same_ground or [(it.path, it.plain()) for it in old.facts] != [(it.path, it.plain()) for it in new.facts]:
        return EVERYTHING
    if old.record.path == new.record.path and old.record.plain() == new.record.plain():
        return None
    changed = {
        name
        for name in program.inputs
        if plain(inputs.given_values(program, old, name)) != plain(inputs.given_values(program, new, name))
    }
    return sum(program.bits[name] for name, slot in program.inputs.items() if {name, slot["axis"]} & changed)


def _differs(old: Run, new: Run, source: str, axis: str) -> bool:
    """Whether an element now shows its neighbours something else."""
    seen: list[object] = []
    for run in (old, new):
        method = formula(run.program, source, axis)
        with np.errstate(all="ignore"):
            value, gap = cell(method.evaluate(run.root, None))
        is_list = infer(method.expr, run.program.type).sort == "data"
        seen.append(run.gaps.causes(gap) if gap else repr(run.data[int(value)]) if is_list else value)
    return bool(seen[0] != seen[1]) if type(seen[0]) is type(seen[1]) else True


def _touched(changes: list[tuple[Run, Run, int]]) -> set[str]:
    """The axes of neighbours, and the names taken from them, that differ now. The new site keeps the others.

    `changes` has each changed element's old and new run, and its changed names.
    """
    before, after, _ = changes[0]
    program, touched = before.program, set[str]()
    axes = {name: axis.others for name, axis in program.axes.items() if axis.others}
    given = {new: (axis, theirs) for axis, others in axes.items() for new, theirs in others.take.items()}

    def changed(source: str, axis: str, among: Container[int] | None = None) -> bool:
        reads = program.reads_of(source)
        suspects = (it for it in changes if reads & it[2] and (among is None or id(it[0].element) in among))
        return bool(reads & sum(program.bits[new] for new in touched)) or any(
            _differs(old, new, source, axis) for old, new, _ in suspects
        )

    peers = {axis: {id(peer) for peer in neighbours.peers(before, axis)} for axis in axes}
    # What is taken from a neighbour may rest on what that one takes from its own.
    while more := {
        new
        for new, (axis, theirs) in given.items()
        if new not in touched and peers[axis] and changed(theirs, axis, peers[axis])
    }:
        touched |= more
    if any(changed(others.where, axis) for axis, others in axes.items()):
        return {*axes, *given}
    for new in given.keys() - touched:
        neighbours.carry_over(before.site, after.site, program, *given[new])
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
        pairs = [(old, run, same_ground(old.element, run.element)) for old, run in zip(before, now, strict=True)]
        changed = [(old, run, _changed_names(program, old.element, run.element, same)) for old, run, same in pairs]
        changes = [(old.run, run, bits) for old, run, bits in changed if bits is not None]
        if len(changes) <= MOST_CHANGES:
            touched = _touched(changes) if changes else set()
            stay = ((old, run) for old, run, bits in changed if bits is None and touched.isdisjoint(old.evaluated))
            kept |= {run: old.carried_to(run) for old, run in stay}
    return kept
