"""Ground profiles from an AGS4 or AGS 3 file. templates/import/ground.yaml says which headings are read."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import partial
from pathlib import Path

import numpy as np

from normcheck.base import files
from normcheck.base.problems import InputError, listed, problem, shorten
from normcheck.formula.units import Unit, to_base
from normcheck.project.importers import Draft
from normcheck.project.importers.ags_groups import Row, read_groups
from normcheck.project.importers.boreholes import Borehole, Slope, Stratum, add_boreholes
from normcheck.project.importers.ground import (
    ground_settings,
    is_placeholder,
    measured_cone,
    plain_number,
    read_delivered,
    unit_like,
)

_HOLES = ("LOCA", "HOLE")
_SPECIMEN_DEPTHS = ("SPEC_DPTH", "SAMP_TOP", "IVAN_DPTH")
_DRY = re.compile(r"\b(dry|trocken|kein|none|nil|not (encountered|met|observed|recorded)|no (ground ?)?water)", re.I)


class _File:
    def __init__(self, path: Path, draft: Draft) -> None:
        self.file, self.draft, self.headings = str(path), draft, ground_settings()["ags"]
        # A line that is lost in these could be a stratum, or the highest water level.
        vital = {"GEOL", "HORN", "MOND", *(heading[:4] for heading in self.headings["water"])}
        used = {*vital, *_HOLES, *(heading[:4] for heading in (*self.headings["soundings"], *self.headings["tests"]))}
        groups = read_groups(files.decode(read_delivered(path, "ags4"), self.file), used)
        self.rows: dict[tuple[str, str], list[Row]] = defaultdict(list)
        for group, rows in groups.rows.items():
            for row in rows:
                self.rows[group, row.place].append(row)
        nameless = ((group, row.line) for group in used for row in self.rows[group, ""] if any(row.cells.values()))
        strays = [*groups.stray_lines, *nameless]
        if lost := [line for group, line in strays if group in vital - {"PTIM", "SCPG"}]:
            raise InputError(problem("ground.ags_line", self.file, line) for line in lost[:20])
        self.left_out: dict[tuple[str, str], list[str]] = defaultdict(list)  # by the text's key and the heading
        for group, line in strays:
            self.left_out["ragged", group].append(str(line))
        draft.note("ground.ags_file", file=path.name, version=groups.version)
        if unread := [shorten(name) for name in groups.names if name not in used]:
            draft.note("ground.ags_groups", names=listed(unread, 60))
        stated = {written for rows in groups.rows.values() for written in rows[0].units.values()}
        self.in_feet = any(written.strip().casefold() in ("ft", "feet") for written in stated)

    def places(self, *groups: str) -> list[str]:
        return [place for (group, place), rows in self.rows.items() if group in groups and place and rows]

    def unit(self, row: Row, heading: str, like: str) -> Unit | None:
        """The format's dictionary has all depths in metres and all angles in degrees."""
        written = row.units.get(heading, "").strip()
        if written in ("", "-") and (like in ("°", "1") or (like == "m" and not self.in_feet)):
            self.left_out["unit_assumed", heading] += [like] * (like == "m")
            written = like
        if (found := unit_like(written, like)) is None:
            self.left_out["unit_unknown", heading].append(shorten(written))
        return found

    def number(self, row: Row, heading: str, like: str = "m") -> float | None:
        """In base units; None for an empty cell, and for what is listed as left out."""
        number = plain_number(row[heading])
        if number is None and row[heading]:
            self.left_out["no_number", heading].append(f"{shorten(row[heading])} ({row.line})")
        found = None if number is None else self.unit(row, heading, like)
        return None if found is None else to_base(repr(number), found)

    def strata(self, place: str) -> Iterator[Stratum]:
        for row in self.rows["GEOL", place]:
            if row.ragged:
                self.left_out["ragged_read", "GEOL"].append(str(row.line))
            for heading in ("GEOL_TOP", "GEOL_BASE"):
                if self.unit(row, heading, "m") is None:
                    found = shorten(row.units.get(heading, ""))
                    raise InputError(problem("ground.ags_unit", self.file, row.line, (heading,), found=found))
            top, base = self.number(row, "GEOL_TOP"), self.number(row, "GEOL_BASE")
            name = row["GEOL_DESC"] or row["GEOL_GEOL"] or row["GEOL_LEG"]
            if row["GEOL_TOP"] or row["GEOL_BASE"] or name:
                yield Stratum(top, None if base is not None and is_placeholder(base) else base, name, row.line)

    def slopes(self, place: str) -> Iterator[Slope]:
        """AGS measures the inclination down from the horizontal."""
        for group in ("HORN", *_HOLES):
            for row in self.rows[group, place]:
                angle = self.number(row, f"{group}_INCL", "°")
                if angle == 0 or (angle and is_placeholder(angle)):  # as written for a vertical hole, against the rule
                    self.draft.lack("ground.ags_level_hole", profile=shorten(place), angle=row[f"{group}_INCL"])
                elif angle is not None:
                    yield Slope(self.number(row, "HORN_TOP") or 0, 90 - abs(angle))

    def _level(self, row: Row, heading: str, hole: Borehole) -> float | None:
        level, written = self.number(row, heading), plain_number(row[heading])
        if row.ragged:
            self.left_out["ragged_read", heading[:4]].append(str(row.line))
        if (
            level is None
            and (row.ragged or re.search(r"\d|artes", row[heading], re.I))
            and not _DRY.search(row[heading])
        ):
            hole.water_in_doubt = True
        if level == 0 and any(_DRY.search(row[key]) for key in row.cells if key.endswith(("_REM", "_FLOW"))):
            return None
        return written if written is not None and is_placeholder(written) else level

    def water(self, place: str, hole: Borehole) -> Iterator[float | None]:
        for heading in self.headings["water"]:
            yield from (
                self._level(row, heading, hole) for row in self.rows[heading[:4], place] if heading in row.cells
            )
        ground = next(
            (self.number(row, "LOCA_GL") for row in self.rows["LOCA", place] if self.rows["MOND", place]), None
        )
        for row in self.rows["MOND", place]:  # a standpipe's readings, each with its own type and unit
            kind, written = row["MOND_TYPE"].upper(), row["MOND_UNIT"] or row.units.get("MOND_RDNG", "")
            if kind not in ("WDEP", "WHD", "WLEV"):
                self.left_out["other_readings", "MOND"].append(shorten(kind))
                continue
            units = row.units | {"MOND_RDNG": re.sub(r"(?i)^m ?a?od$", "m", written)}
            reading = self._level(Row(row.line, row.cells, row.ragged, units), "MOND_RDNG", hole)
            if kind == "WDEP" or reading is None or is_placeholder(reading):
                yield reading
            elif (zero := self.number(row, "MONG_DIS") if kind == "WHD" else ground) is None:
                hole.water_in_doubt = True
            else:
                yield round(zero - reading, 6)

    def _whole_rows(self, place: str, heading: str) -> Iterator[Row]:
        for row in self.rows[heading[:4], place]:
            if row.ragged:
                self.left_out["ragged", heading[:4]].append(str(row.line))
            elif row[heading]:
                yield row

    def tests(self, place: str, hole: Borehole) -> None:
        for heading, test in self.headings["tests"].items():
            like = self.draft.vocabulary["inputs"]["layer"][test["input"]].get("unit", "1")
            for row in self._whole_rows(place, heading):
                depth = self.number(row, next(filter(row.__getitem__, _SPECIMEN_DEPTHS), ""))
                value, written = self.number(row, heading, like), plain_number(row[heading]) or 0
                if depth is None or (is_placeholder(written) and written != 99):
                    self.left_out["no_number", heading].append(f"{shorten(row[heading])} ({row.line})")
                elif value is not None:
                    hole.tests.setdefault((test["input"], test["take"]), []).append((depth, value))

    def sounding(self, place: str, hole: Borehole) -> None:
        for heading, depth_heading in self.headings["soundings"].items():
            rows = list(self._whole_rows(place, heading))
            found = [self.unit(row, heading, "kN/m2") for row in rows[:1] + rows[-1:]]
            if found and found[0] and found[0] == found[1]:
                depths = np.array([self.number(row, depth_heading) for row in rows], float)
                written = np.array([plain_number(row[heading]) for row in rows], float)
                hole.sounding = depths, measured_cone(self.draft, place, written, float(found[0].factor))

    def borehole(self, place: str) -> Borehole:
        ends = (self.number(row, f"{group}_FDEP") for group in _HOLES for row in self.rows[group, place])
        end = next((each for each in ends if each and not is_placeholder(each)), None)
        hole = Borehole(list(self.strata(place)), end, list(self.slopes(place)))
        hole.water = [level for level in self.water(place, hole) if level is not None]
        self.tests(place, hole)
        self.sounding(place, hole)
        return hole


def import_ags(draft: Draft, path: Path, wanted: Sequence[str], lang: str) -> None:
    source = _File(path, draft)
    places = source.places("GEOL")
    if not places:
        raise InputError(problem("ground.ags_empty", source.file))
    add_boreholes(draft, {place: partial(source.borehole, place) for place in places}, wanted, source.file, lang)
    if not wanted and (others := [shorten(place) for place in source.places(*_HOLES) if place not in places]):
        draft.lack("ground.without_strata", names=listed(others))
    for (key, heading), found in source.left_out.items():
        if found:
            draft.lack(f"ground.ags_{key}", name=heading, found=listed(found, 10))
    draft.finish(source.file)
