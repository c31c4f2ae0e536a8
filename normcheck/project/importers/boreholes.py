"""A borehole as any format delivers it, and the profile that it becomes."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import field
from itertools import pairwise
from statistics import fmean
from typing import NamedTuple

import numpy as np

from normcheck.base.problems import InputError, Problem, listed, problem, shorten
from normcheck.base.structs import struct
from normcheck.base.texts import LANGUAGES, say, suggestion
from normcheck.project import values
from normcheck.project.declaration import MAX_LAYERS, Written
from normcheck.project.entries import MAX_ITEMS, MAX_PROBLEMS
from normcheck.project.importers import Draft, span, typed
from normcheck.project.importers.ground import (
    METRES,
    Numbers,
    fill_cone_resistance,
    is_placeholder,
    layers_of,
    list_unfilled,
)
from normcheck.rulebook.scope import LAYER_BOTTOM, WATER_TABLE
from normcheck.rulebook.vocabulary import LAYERS

NAME_LENGTH = 60
FLATTEST = 75  # degrees from the vertical; a flatter hole says nothing about the layers below one point


class Stratum(NamedTuple):
    top: float | None
    base: float | None
    name: str
    line: int


class Slope(NamedTuple):
    """From `top` on, the hole has this angle from the vertical, in degrees."""

    top: float
    angle: float


@struct
class Borehole:
    """All depths run along the hole."""

    strata: list[Stratum] = field(default_factory=list)
    end: float | None = None
    slopes: list[Slope] = field(default_factory=list)
    water: list[float] = field(default_factory=list)
    water_in_doubt: bool = False  # a reading could not be used, and may be the highest
    tests: dict[tuple[str, str], list[tuple[float, float]]] = field(default_factory=dict)  # by input and what is taken
    sounding: tuple[Numbers, Numbers] | None = None

    def vertical(self, length: float) -> float:
        """The depth below ground. The last stated angle holds to the end of the hole."""
        stretches = pairwise([*sorted(self.slopes), Slope(math.inf, 0)])
        lost = sum(max(0, min(length, b.top) - a.top) * (1 - math.cos(math.radians(a.angle))) for a, b in stretches)
        return round(length - lost, 3) if lost else length


def _bounded(draft: Draft, hole: Borehole, name: str, file: str) -> list[tuple[float, float, str]]:
    """A stratum without a base ends where the next begins, or with the hole."""
    tops, found = sorted(each.top for each in hole.strata if each.top is not None), []
    if len(tops) > 4 * MAX_LAYERS:
        raise InputError(problem("ground.too_many_strata", file, limit=MAX_LAYERS))
    for top, base, text, line in hole.strata:
        if top is not None and base is None:
            base = next((other for other in tops if other > top), hole.end or top)
            key = "base_taken" if base > top else "base_lacking"
            draft.lack(f"ground.{key}", profile=name, line=line, depth=span([base], METRES))
            base = max(top, base)
        if top is None or base is None or not 0 <= top <= base:
            raise InputError(problem("ground.bad_depths", file, line))
        if base > top:
            found.append((hole.vertical(top), hole.vertical(base), values.tidy(text)))
    return found


def _layers(draft: Draft, hole: Borehole, name: str, file: str, lang: str) -> list[Written]:
    """Every top and base ends a layer, so that nothing of one stratum reaches into a gap or an overlap."""
    strata, layers = _bounded(draft, hole, name, file), list[Written]()
    spec = draft.vocabulary["inputs"]["layer"][LAYER_BOTTOM]
    for top, base in pairwise(sorted({0.0, *(depth for stratum in strata for depth in stratum[:2])})):
        if not values.in_range(base, spec):
            draft.lack("ground.too_deep", profile=name, depth=span([top], METRES), limits=values.range_text(spec))
            break
        texts = list(dict.fromkeys(text for upper, lower, text in strata if upper <= top and base <= lower))
        if len(texts) != 1:
            draft.lack(f"ground.{'overlap' if texts else 'gap'}", profile=name, range=span([top, base], METRES))
        room = NAME_LENGTH // max(len(texts), 1)
        text = " / ".join(each if len(each) <= room else each[:room] + "…" for each in texts)
        text = shorten(text) if texts else say("ground.undescribed", lang)
        layers.append({"name": f"{len(layers) + 1} {text}".strip(), LAYER_BOTTOM: values.write_number(base, "m")})
    if not 0 < len(layers) <= MAX_LAYERS:
        raise InputError(problem(f"ground.{'too_many_strata' if layers else 'no_strata'}", file, limit=MAX_LAYERS))
    return layers


def _fill_water(draft: Draft, hole: Borehole, profile: Written) -> None:
    spec, name = draft.vocabulary["inputs"]["profile"][WATER_TABLE], shorten(profile["id"])
    end = max(hole.end or 0, *(depth for each in hole.strata for depth in each[:2] if depth is not None))
    voids = [level for level in hole.water if is_placeholder(level) or level > end + 1]
    levels = [hole.vertical(level) for level in hole.water if level not in voids]
    if voids:
        draft.lack("ground.water_placeholder", profile=name, values=listed(f"{level:g}" for level in voids))
    if levels and min(levels) < 0:
        draft.lack("ground.water_above_ground", profile=name, level=span([min(levels)], spec))
    elif levels and (hole.water_in_doubt or not values.in_range(min(levels), spec)):
        draft.lack("ground.water_in_doubt", profile=name, level=span([min(levels)], spec))
    elif levels:
        profile[WATER_TABLE] = typed(min(levels), spec)
        draft.note("ground.water_filled", profile=name, level=span([min(levels)], spec), range=span(levels, spec))


def _fill_tests(draft: Draft, hole: Borehole, profile: Written) -> None:
    inputs = draft.vocabulary["inputs"]["layer"]
    for layer, name, top, bottom in layers_of(draft, profile):
        for (key, take), pairs in hole.tests.items():
            if found := [value for length, value in pairs if top <= hole.vertical(length) < bottom]:
                said = {"layer": name, "name": key, "count": len(found), "range": span(found, inputs[key])}
                if take != "mean":
                    draft.lack("ground.tests_listed", **said)
                elif all(values.in_range(value, inputs[key]) for value in found):
                    layer[key] = typed(fmean(found), inputs[key], 3)
                    draft.note("ground.tests_filled", **said)
                else:
                    draft.lack("ground.impossible", **said)
    if hole.sounding:
        lengths, readings = hole.sounding
        fill_cone_resistance(draft, profile, np.array([hole.vertical(each) for each in lengths.tolist()]), readings)


def _add(draft: Draft, hole: Borehole, place: str, file: str, lang: str) -> None:
    name, angles = shorten(place), [abs(slope.angle) for slope in hole.slopes]
    if max(angles, default=0) > FLATTEST:
        raise InputError(problem("ground.too_flat", file, angle=f"{max(angles):g}"))
    profile: Written = {"id": place}
    layers = _layers(draft, hole, name, file, lang)
    draft.note("ground.read", profile=name, count=len(layers))
    if any(angles):
        draft.note("ground.inclined", name=name, angle=f"{max(angles):.3g}")
    _fill_water(draft, hole, profile)
    profile[LAYERS] = layers
    _fill_tests(draft, hole, profile)
    list_unfilled(draft, profile)
    draft.written.setdefault("profiles", []).append(profile)


def add_boreholes(
    draft: Draft, holes: Mapping[str, Callable[[], Borehole]], wanted: Sequence[str], file: str, lang: str
) -> None:
    """Only the `wanted` holes are read, or all. Of all, a faulty one is named and passed over, unless none is left."""
    taken = {profile.get("id") for profile in draft.written.get("profiles", [])}
    places, problems, skipped = list(dict.fromkeys(wanted or holes)), list[Problem](), list[Problem]()
    if len(places) + len(taken) > MAX_ITEMS:
        raise InputError(problem("ground.too_many_holes", file, limit=MAX_ITEMS, known=listed(map(shorten, holes))))
    for place in places:
        if place not in holes:
            problems.append(
                problem("project.unknown_profile", file, name=shorten(place), hint=suggestion(place, holes))
            )
        elif place in taken:
            problems.append(problem("ground.profile_exists", file, name=shorten(place)))
        else:
            try:
                _add(draft, holes[place](), place, file, lang)
            except InputError as error:
                skipped += (
                    Problem(each.text, file, each.line, (shorten(place), *each.path)) for each in error.problems
                )
    if problems or (skipped and (wanted or len(draft.written.get("profiles", [])) == len(taken))):
        raise InputError([*problems, *skipped][:MAX_PROBLEMS])
    for fault in skipped:
        cause = {each: Problem(fault.text, "", fault.line, fault.path).message(each) for each in LANGUAGES}
        draft.lack("ground.hole_skipped", cause=cause)
