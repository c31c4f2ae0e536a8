"""Cone resistance from a GEF file, read by pygef."""

import io
import math
from pathlib import Path
from typing import Any

import numpy as np

from normcheck.base import files
from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.texts import suggestion
from normcheck.formula.units import LENGTH, Dimension, find_unit
from normcheck.project.declaration import MAX_LAYERS
from normcheck.project.importers import Draft, extra, listed, span
from normcheck.project.importers.ground import MAX_FILE_BYTES, METRES, fill_cone_resistance, list_unfilled
from normcheck.rulebook.scope import LAYER_BOTTOM
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.tabular import values

# GEF's quantity numbers, and pygef's names for them.
_LENGTH, _CONE, _DEPTH = ("1", "penetrationLength"), ("2", "coneResistance"), ("11", "depth")


def _column(sounding: Any, quantity: tuple[str, str], dimension: Dimension, file: str) -> Any:
    """In base units, with NaN for a void. pygef leaves the units as they are, and drops the sign of depths."""
    number, name = quantity
    stated = {info[3].strip(): info[1].strip() for info in sounding.raw_headers["COLUMNINFO"]}
    if name not in sounding.data.columns:
        raise InputError(problem("import.gef_no_column", file, number=number))
    written = stated.get(number, stated[_LENGTH[0]])  # pygef derives a depth from length and inclination
    found = find_unit(written.partition(" (")[0])
    if found is None or found.dimension != dimension:
        raise InputError(problem("import.gef_unit", file, number=number, found=shorten(written)))
    column = np.array(sounding.data[name].to_list(), float)
    void = abs(sounding.column_void_mapping.get(name, math.inf))
    return np.where(abs(column) == void, np.nan, column) * float(found.factor)


def _read(path: Path) -> tuple[str, Any, Any]:
    pygef, file = extra("pygef", "gef"), str(path)
    text = files.decode(files.read_bytes(path, MAX_FILE_BYTES), file).lstrip()
    if not text.startswith("#GEFID"):
        raise InputError(problem("import.not_gef", file))
    try:
        # Interpolating over voids would invent readings.
        sounding = pygef.read_cpt(io.BytesIO(text.encode()), engine="gef", replace_column_voids=False)
        # A depth that pygef derives runs over the voids of the inclination, so only a measured one is taken.
        has_depth = any(info[3].strip() == _DEPTH[0] for info in sounding.raw_headers["COLUMNINFO"])
        depths = _column(sounding, _DEPTH if has_depth else _LENGTH, LENGTH, file)
        readings = _column(sounding, _CONE, Dimension(1, -2), file)
    except (InputError, KeyboardInterrupt):
        raise
    except BaseException as error:  # a panic of its compiled parser is no Exception
        raise InputError(problem("import.damaged", file, cause=shorten(str(error)))) from None
    known = np.isfinite(depths) & np.isfinite(readings)
    if known.sum() < 2:
        raise InputError(problem("import.gef_empty", file))
    return sounding.alias or path.stem, depths[known], readings[known]


def _profile(draft: Draft, wanted: str | None, file: str) -> dict[str, Any] | None:
    profiles: dict[str, dict[str, Any]] = {each.get("id", ""): each for each in draft.written.get("profiles", [])}
    if not profiles:
        return None
    if wanted is None and len(profiles) > 1:
        raise InputError(problem("import.which_profile", file, known=listed(profiles)))
    name = next(iter(profiles)) if wanted is None else wanted
    if not name or name not in profiles:
        raise InputError(
            problem("project.unknown_profile", "--profile", name=shorten(name), hint=suggestion(name, profiles))
        )
    return profiles[name]


def import_gef(draft: Draft, path: Path, profile_id: str | None, start: str | None) -> None:
    """Fills the layers of a profile. Where the project has none, it makes one with a layer for each metre."""
    try:
        shift = values.read_number(start or "0", METRES)
    except values.BadValue as error:
        raise InputError(Problem(error.text, "--start")) from None
    name, depths, readings = _read(path)
    depths = np.round(depths + shift, 6)
    draft.note("gef_read", file=path.name, count=len(depths), range=span(depths, METRES), start=span([shift], METRES))
    profile = _profile(draft, profile_id, str(path))
    if profile is None:
        end = float(depths.max())
        if not 0 < end <= MAX_LAYERS:
            raise InputError(problem("import.gef_depth", str(path), range=span(depths, METRES)))
        bottoms = [min(metre + 1, end) for metre in range(math.ceil(end))]
        layers = [{LAYER_BOTTOM: values.write_number(bottom, "m")} for bottom in bottoms]
        profile = {"id": profile_id or shorten(values.tidy(name)), LAYERS: layers}
        draft.written["profiles"] = [profile]
        draft.lack("gef_slices", profile=profile["id"])
        fill_cone_resistance(draft, profile, depths, readings)
    else:
        fill_cone_resistance(draft, profile, depths, readings)
        list_unfilled(draft, profile)
    draft.finish(str(path))
