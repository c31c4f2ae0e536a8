"""Cone resistance from a GEF file, or the strata of a GEF borehole. Only what is used of the file is looked at."""

import math
import re
from collections import defaultdict
from pathlib import Path

import numpy as np

from normcheck.base import files
from normcheck.base.problems import InputError, Problem, listed, problem, shorten
from normcheck.base.texts import suggestion
from normcheck.project import values
from normcheck.project.declaration import MAX_LAYERS, Written
from normcheck.project.importers import Draft, span
from normcheck.project.importers.boreholes import Borehole, Stratum, add_boreholes
from normcheck.project.importers.ground import (
    METRES,
    Numbers,
    fill_cone_resistance,
    is_placeholder,
    list_unfilled,
    measured_cone,
    plain_number,
    read_delivered,
    unit_like,
)
from normcheck.rulebook.scope import LAYER_BOTTOM
from normcheck.rulebook.vocabulary import LAYERS

# GEF's quantity numbers. An inclination is the resultant one, or has two components.
LENGTH, CONE, DEPTH = 1, 2, 11
INCLINATIONS = ((8,), (9, 10), (21, 22))
PREDRILLED = 13  # a #MEASUREMENTVAR
LONGEST = 300  # m; beyond it a depth is a void
STEEPEST = 60  # degrees from the vertical; likewise
_KEYWORD = re.compile(r"\s*#\s*(\w+)\s*=?(.*)")
_NO_READING = re.compile(r"[-.?*]*|nan|n/?a|null|none", re.IGNORECASE)


class _File:
    def __init__(self, path: Path, draft: Draft) -> None:
        self.file, self.draft = str(path), draft
        lines = files.decode(read_delivered(path, "gef"), self.file).replace("\x1a", "").split("\n")
        self.header: dict[str, list[str]] = defaultdict(list)
        end = len(lines)
        for number, match in enumerate(map(_KEYWORD.match, lines), 1):
            if match and match[1].upper() == "EOH":
                end = number
                break
            if match:
                self.header[match[1].upper()].append(match[2])
        if not self.header["COLUMNINFO"] or end == len(lines):
            raise InputError(problem("ground.not_gef", self.file))
        self.columns: dict[float, list[tuple[int, str]]] = defaultdict(list)  # by quantity: place and unit
        for place, written, *rest in (fields for fields in self.fields("COLUMNINFO") if len(fields) > 2):
            quantity = next((each for each in map(plain_number, rest[1:] or rest) if each is not None), 0)
            self.columns[quantity].append((int(plain_number(place) or 0) - 1, written))
        self.voids = {plain_number(each[0]): plain_number(each[1]) for each in self.fields("COLUMNVOID") if each[1:]}
        self.name = shorten(values.tidy("".join(self.header["TESTID"][:1])) or path.stem)
        self.rows = self._rows(lines, end)

    def fields(self, keyword: str) -> list[list[str]]:
        return [[field.strip() for field in line.split(",")] for line in self.header[keyword]]

    def _rows(self, lines: list[str], end: int) -> list[tuple[int, list[str]]]:
        between, after = ("".join(self.header[f"{what}SEPARATOR"][:1]).strip()[:1] for what in ("COLUMN", "RECORD"))
        rows, shifted, width = [], [], len(self.header["COLUMNINFO"])
        for number, line in enumerate(lines[end:], end + 1):
            for record in line.split(after) if after and after != between else [line.rstrip("! ")]:
                if not record.strip("; \t") or record.lstrip().startswith("#"):
                    continue
                separator = next((each for each in (between, ";") if each and each in record), None)
                cells = record.split(separator)
                if separator is None and len(cells) < width <= record.count("\t") + 1:
                    cells = record.split("\t")
                elif separator is None and len(cells) < width:  # among spaces, an empty cell leaves no trace
                    cells = cells[:2] if len(cells) > 1 else record.split(",")
                    shifted.append(str(number))
                rows.append((number, cells))
        if shifted:
            self.draft.lack("ground.gef_short_rows", lines=listed(shifted, 10))
        return rows

    def written(self, quantity: int, *, needed: bool = False) -> Numbers:
        """With NaN for a declared void or an empty cell, and for any text in a column that can be done without."""
        if len(self.columns[quantity]) != 1:
            if needed:
                raise InputError(problem("ground.gef_no_column", self.file, number=quantity))
            return np.full(len(self.rows), np.nan)
        place, numbers = self.columns[quantity][0][0], []
        for line, cells in self.rows:
            text = cells[place].strip() if 0 <= place < len(cells) else ""
            number = plain_number(text.replace(",", "."))  # GEF does not group thousands
            if number is None and needed and not _NO_READING.fullmatch(text):
                raise InputError(problem("ground.gef_no_number", self.file, line, text=shorten(text), column=place + 1))
            numbers.append(None if number == self.voids.get(place + 1) else number)
        return np.array(numbers, float)

    def factor(self, quantity: int, like: str) -> float:
        written = self.columns[quantity][0][1]
        if like == "°" and written.lower().startswith("rad"):
            return math.degrees(1)
        found = unit_like(like if like == "°" else written, like)
        if found is None:
            raise InputError(problem("ground.gef_unit", self.file, number=quantity, found=shorten(written)))
        return float(found.factor)

    def measure(self, quantity: int, like: str, most: float, *, needed: bool = False) -> Numbers:
        """In base units, with NaN for every kind of void."""
        written = self.written(quantity, needed=needed)
        if np.isnan(written).all():
            return written
        odd = [number for number in np.unique(written[abs(written) >= 99]).tolist() if is_placeholder(number)]
        scaled = written * self.factor(quantity, like)
        return np.where((abs(scaled) > most) | (np.isin(written, odd) & (abs(scaled) > 50)), np.nan, scaled)

    def predrilled(self) -> float:
        for number, written, *rest in (fields for fields in self.fields("MEASUREMENTVAR") if fields[1:]):
            if plain_number(number) == PREDRILLED and not is_placeholder(depth := plain_number(written) or 0):
                found = unit_like("".join(rest[:1]), "m")
                return abs(depth) * float(found.factor if found else 1)
        return 0


def _downwards(depths: Numbers) -> Numbers:
    """Some files count depths as negative. Against the sign of the others, a depth is a void."""
    turned = -depths if (depths < 0).sum() > (depths > 0).sum() else depths
    return np.where(turned >= 0, turned, np.nan)


def _plumbed(source: _File, lengths: Numbers) -> tuple[Numbers, float]:
    """The depths that the rods reach at their inclination, and the greatest inclination."""
    order = np.flatnonzero(np.isfinite(lengths))
    order = order[np.argsort(lengths[order], kind="stable")]
    for quantities in INCLINATIONS:
        slopes = np.tan(np.radians([source.measure(each, "°", STEEPEST)[order] for each in quantities]))
        known = np.isfinite(slopes).any(axis=0)
        if known.any():
            angles = np.arctan(np.sqrt(np.nansum(slopes[:, known] ** 2, axis=0)))
            along, start = lengths[order], min(source.predrilled(), lengths[order[0]])
            steps = np.diff(along, prepend=start) * np.cos(np.interp(along, along[known], angles))
            depths = np.full(len(lengths), np.nan)
            depths[order] = start + np.cumsum(steps)
            return depths, math.degrees(angles.max())
    return lengths, 0


def _depths(source: _File) -> Numbers:
    """The file's corrected depth; where that is void, the penetration length corrected for the inclination."""
    stated = _downwards(source.measure(DEPTH, "m", LONGEST))
    lengths = _downwards(source.measure(LENGTH, "m", LONGEST, needed=bool(np.isnan(stated).all())))
    if np.isnan(lengths).all():
        return stated
    (depths, angle), both = _plumbed(source, lengths), np.isfinite(stated) & np.isfinite(lengths) & (stated > 0)
    if both.sum() > 1 and np.ptp(stated[both]) >= np.ptp(lengths[both]) / 2:
        order = np.argsort(lengths[both])
        depths = depths + np.interp(lengths, lengths[both][order], (stated - depths)[both][order])
        depths = np.where(np.isnan(lengths), stated, depths)
        source.draft.note("ground.gef_corrected")
    elif angle:
        source.draft.note("ground.inclined", name=source.name, angle=f"{angle:.3g}")
    else:
        source.draft.note("ground.gef_length")
    if (drilled := lengths < source.predrilled() - 1e-9).any():
        source.draft.note("ground.gef_predrilled", depth=span([source.predrilled()], METRES))
    return np.where(drilled, np.nan, depths)


def _profile(draft: Draft, wanted: str | None, file: str) -> Written | None:
    profiles: dict[str, Written] = {each.get("id", ""): each for each in draft.written.get("profiles", [])}
    if not profiles:
        return None
    if wanted is None and len(profiles) > 1:
        raise InputError(problem("ground.which_profile", file, known=listed(profiles)))
    name = next(iter(profiles)) if wanted is None else wanted
    if not name or name not in profiles:
        raise InputError(
            problem("project.unknown_profile", "--profile", name=shorten(name), hint=suggestion(name, profiles))
        )
    return profiles[name]


def _take_sounding(draft: Draft, source: _File, profile_id: str | None, shift: float) -> None:
    """Fills the layers of a profile. Where the project has none, it makes one with a layer for each metre."""
    readings = measured_cone(draft, source.name, source.written(CONE, needed=True), source.factor(CONE, "kN/m2"))
    depths = np.round(_depths(source) + shift, 6)
    known = depths[np.isfinite(depths) & np.isfinite(readings)]
    if len(known) < 2:
        raise InputError(problem("ground.gef_empty", source.file))
    said = {"range": span(known, METRES), "start": span([shift], METRES), "rows": len(depths)}
    draft.note("ground.gef_read", file=Path(source.file).name, count=len(known), **said)
    if (stated := plain_number("".join(source.header["LASTSCAN"][:1])) or 0) > len(depths):
        draft.lack("ground.gef_cut_short", stated=f"{stated:.0f}", rows=len(depths))
    profile = _profile(draft, profile_id, source.file)
    if profile is None:
        end = float(known.max())
        if not 0 < end <= MAX_LAYERS:
            raise InputError(problem("ground.gef_depth", source.file, range=said["range"]))
        layers = [{LAYER_BOTTOM: values.write_number(min(metre + 1, end), "m")} for metre in range(math.ceil(end))]
        profile = {"id": profile_id or source.name, LAYERS: layers}
        draft.written["profiles"] = [profile]
        draft.lack("ground.gef_slices", profile=profile["id"])
        fill_cone_resistance(draft, profile, depths, readings)
    else:
        fill_cone_resistance(draft, profile, depths, readings)
        list_unfilled(draft, profile)


def _borehole(source: _File, shift: float) -> Borehole:
    """A stratum's top and base are the quantities 1 and 2. Its description follows the columns."""
    ends = (_downwards(source.measure(quantity, "m", LONGEST, needed=True)) + shift for quantity in (1, 2))
    tops, bases = ([None if math.isnan(depth) else round(depth, 6) for depth in each.tolist()] for each in ends)
    texts = (" ".join(cells[len(source.header["COLUMNINFO"]) :]).replace("'", "") for _, cells in source.rows)
    return Borehole(list(map(Stratum, tops, bases, texts, (line for line, _ in source.rows))))


def import_gef(draft: Draft, path: Path, profile_id: str | None, start: str | None, lang: str) -> None:
    try:
        shift = values.read_number(start or "0", METRES)
    except values.BadValue as error:
        raise InputError(Problem(error.text, "--start")) from None
    source = _File(path, draft)
    report = " ".join((*source.header["REPORTCODE"], *source.header["PROCEDURECODE"])).upper()
    if "BORE" in report:
        add_boreholes(draft, {profile_id or source.name: lambda: _borehole(source, shift)}, (), source.file, lang)
    elif "DISS" in report:
        raise InputError(problem("ground.gef_dissipation", source.file))
    else:
        _take_sounding(draft, source, profile_id, shift)
    draft.finish(source.file)
