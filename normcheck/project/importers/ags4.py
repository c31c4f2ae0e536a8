"""Ground profiles from an AGS4 file, read by python-ags4."""

import csv
import io
import logging
import re
from collections import defaultdict
from pathlib import Path
from statistics import fmean
from typing import Any

import numpy as np

from normcheck.base import files
from normcheck.base.problems import InputError, Problem, problem, shorten
from normcheck.base.texts import say, suggestion
from normcheck.formula.units import find_unit, to_base, unit
from normcheck.project.importers import Draft, extra, listed, span, typed
from normcheck.project.importers.ground import (
    MAX_FILE_BYTES,
    METRES,
    fill_cone_resistance,
    ground_settings,
    layers_of,
    list_unfilled,
)
from normcheck.rulebook.scope import LAYER_BOTTOM, WATER_TABLE
from normcheck.rulebook.vocabulary import LAYERS
from normcheck.tabular import values

Row = dict[str, Any]
NAME_LENGTH = 60
_NUMBER = re.compile(r"[-+]?(\d{1,15}([.,]\d{0,20})?|\.\d{1,20})([eE][-+]?\d{1,2})?")


class _File:
    def __init__(self, path: Path, draft: Draft) -> None:
        library, self.file, self.draft = extra("python_ags4.AGS4", "ags4"), str(path), draft
        text = files.decode(files.read_bytes(path, MAX_FILE_BYTES), self.file)
        logging.getLogger("python_ags4").setLevel(logging.CRITICAL)  # it logs what it then raises
        try:
            groups = library.AGS4_to_dict(io.StringIO(text), get_line_numbers=True, rename_duplicate_headers=False)[0]
        except (library.AGS4Error, csv.Error, LookupError, ValueError) as error:
            raise InputError(problem("import.damaged", self.file, cause=shorten(str(error)))) from None
        self._refuse_skipped_lines(text)
        self.problems: list[Problem] = []
        self.units: dict[str, Row] = defaultdict(dict)
        self.rows: dict[str, dict[str, list[Row]]] = defaultdict(lambda: defaultdict(list))
        for group, columns in groups.items():
            for cells in zip(*columns.values(), strict=False):
                row = dict(zip(columns, cells, strict=True))
                if row["HEADING"] == "UNIT":
                    self.units[group] = row
                elif row["HEADING"] == "DATA":
                    self.rows[group][values.tidy(row.get("LOCA_ID", ""))].append(row)

    def _refuse_skipped_lines(self, text: str) -> None:
        """python-ags4 passes over a line that it does not know, and so would lose a stratum or a water level."""
        settings, group = ground_settings()["ags4"], ""
        used = {"GEOL", *(each["group"] for each in (*settings["water"], settings["sounding"], *settings["tests"]))}
        for number, line in enumerate(text.split("\n"), 1):
            first, _, rest = line.replace('"', "").partition(",")
            group = rest.strip(", ") if first == "GROUP" else group if line.strip(", \x1a") else ""
            if group in used and first not in ("GROUP", "HEADING", "UNIT", "TYPE", "DATA"):
                raise InputError(problem("import.ags_line", self.file, number))

    def fault(self, key: str, row: Row, heading: str, /, **slots: Any) -> None:
        self.problems.append(problem(f"import.{key}", self.file, row.get("line_number"), (heading,), **slots))

    def number(self, group: str, row: Row, heading: str, like: str = "m") -> float | None:
        """In base units; None for an empty cell, and for a text such as “>80”, which is listed."""
        text, stated = row.get(heading, "").strip(), self.units[group].get(heading, "").strip()
        if not text:
            return None
        found = find_unit(ground_settings()["ags4"]["units"].get(stated, stated))
        if found is None or found.dimension != unit(like).dimension:
            self.fault("ags_unit", self.units[group], heading, found=shorten(stated), unit=like)
        elif not _NUMBER.fullmatch(text) or (len(values.readings(text.lstrip("+-"))) > 1 and "," in text):
            self.draft.lack("ags_no_number", line=row["line_number"], name=heading, text=shorten(text))
        else:
            return to_base(text.replace(",", "."), found)
        return None

    def measured(self, place: str, source: Any, like: str) -> list[tuple[float, float]]:
        """Pairs of depth and value."""
        group, found = source["group"], []
        headings = [source["depth"]] if isinstance(source["depth"], str) else source["depth"]
        for row in self.rows[group][place]:
            value = self.number(group, row, source["value"], like)
            depth = self.number(group, row, next((name for name in headings if row.get(name, "").strip()), ""))
            if value is not None and depth is not None:
                found.append((depth, value))
        return found


def _layers(source: _File, place: str, lang: str) -> list[Row]:
    """A stretch without a description becomes a layer without values, so that no neighbour's values reach into it."""
    strata = []
    for row in source.rows["GEOL"][place]:
        top, base = (source.number("GEOL", row, heading) for heading in ("GEOL_TOP", "GEOL_BASE"))
        if top is None or base is None or base < top:
            source.fault("ags_depths", row, "GEOL_TOP" if top is None else "GEOL_BASE")
        elif base > top:
            strata.append((top, base, row))
    layers: list[Row] = []
    reached = 0.0
    for top, base, row in sorted(strata, key=lambda stratum: stratum[:2]):
        if top < reached:
            source.fault("ags_overlap", row, "GEOL_TOP")
            continue
        if top > reached:
            layers.append({"name": say("import.undescribed", lang), LAYER_BOTTOM: values.write_number(top, "m")})
            source.draft.lack("ags_gap", profile=shorten(place), range=span([reached, top], METRES))
        name = values.tidy(row.get("GEOL_DESC", "") or row.get("GEOL_GEOL", "") or row.get("GEOL_LEG", ""))
        name = shorten(name if len(name) <= NAME_LENGTH else name[:NAME_LENGTH] + "…")
        layers.append({"name": name, LAYER_BOTTOM: values.write_number(base, "m")})
        reached = base
    for number, layer in enumerate(layers, 1):
        layer["name"] = f"{number} {layer['name']}".strip()
    return layers


def _fill_water(source: _File, place: str, profile: Row) -> None:
    spec = source.draft.vocabulary["inputs"]["profile"][WATER_TABLE]
    levels = [
        level
        for each in ground_settings()["ags4"]["water"]
        for row in source.rows[each["group"]][place]
        if (level := source.number(each["group"], row, each["depth"])) is not None
    ]
    if levels:
        profile[WATER_TABLE] = typed(min(levels), spec)
        source.draft.note("water_filled", profile=shorten(place), level=span([min(levels)], spec))


def _fill_tests(source: _File, place: str, profile: Row) -> None:
    draft, settings = source.draft, ground_settings()
    inputs = draft.vocabulary["inputs"]["layer"]
    results: dict[tuple[str, str], list[tuple[float, float]]] = defaultdict(list)
    for test in settings["ags4"]["tests"]:
        results[test["input"], test["take"]] += source.measured(place, test, inputs[test["input"]].get("unit", "1"))
    for layer, name, top, bottom in layers_of(draft, profile):
        for (key, take), pairs in results.items():
            if found := [value for depth, value in pairs if top <= depth < bottom]:
                said = {"layer": name, "name": key, "count": len(found), "range": span(found, inputs[key])}
                if take != "mean":
                    draft.lack("tests_listed", **said)
                elif all(values.in_range(value, inputs[key]) for value in found):
                    layer[key] = typed(fmean(found), inputs[key], 3)
                    draft.note("tests_filled", **said)
                else:
                    draft.lack("impossible", **said)
    if pairs := source.measured(place, settings["ags4"]["sounding"], inputs[settings["cone"]]["unit"]):
        fill_cone_resistance(draft, profile, *np.array(pairs).T)


def import_ags4(draft: Draft, path: Path, wanted: tuple[str, ...], lang: str) -> None:
    source = _File(path, draft)
    places = [place for place in source.rows["GEOL"] if place]
    if not places:
        raise InputError(problem("import.ags_empty", source.file))
    profiles = draft.written.setdefault("profiles", [])
    for place in dict.fromkeys(wanted or places):
        if place not in places:
            hint = suggestion(place, places)
            source.problems.append(problem("project.unknown_profile", source.file, name=shorten(place), hint=hint))
        elif any(profile.get("id") == place for profile in profiles):
            source.problems.append(problem("import.profile_exists", source.file, name=shorten(place)))
        elif layers := _layers(source, place, lang):
            draft.note("ags_read", profile=shorten(place), count=len(layers), file=path.name)
            profile: Row = {"id": place}
            _fill_water(source, place, profile)
            profiles.append(profile := profile | {LAYERS: layers})
            try:
                _fill_tests(source, place, profile)
            except values.BadValue as error:
                raise InputError(Problem(error.text, source.file, path=(shorten(place), "GEOL_BASE"))) from None
            list_unfilled(draft, profile)
    if source.problems:
        raise InputError(source.problems[:200])
    if not wanted and (others := [shorten(place) for place in source.rows["LOCA"] if place not in places]):
        draft.lack("ags_no_strata", names=listed(others))
    draft.finish(source.file)
