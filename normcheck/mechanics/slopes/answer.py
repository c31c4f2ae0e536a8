"""The governing circle of a section, written out so that each sum can be followed and the section drawn."""

from collections.abc import Sequence

import numpy as np

from normcheck.mechanics import NoSolution
from normcheck.mechanics.slopes.bishop import NO_EQUILIBRIUM, Arcs, Slices
from normcheck.mechanics.slopes.lines import TOLERANCE
from normcheck.mechanics.slopes.search import SLICES, Search, arcs_of_circle
from normcheck.mechanics.slopes.section import Section

# Moments are those of a piece 1 m long.
OUTPUTS = {
    "utilisation": "1",
    "driving_moment": "kNm",
    "resisting_moment": "kNm",
    "water_moment": "kNm",
    "thrust_moment": "kNm",
    "member_moment": "kNm",
    "centre_x": "m",
    "centre_y": "m",
    "radius": "m",
    "depth": "m",
    "clearance": "m",
    "circles": "1",
}


Answer = dict[str, object]
# Utilisation, arc, the section in which the mass slides towards -x, the sign of x there, and the section to draw.
Found = tuple[float, Arcs, Section, float, Section]


def worst_of_search(sections: Sequence[Section], drawn: Section | None = None) -> Answer:
    """The worst circle of any of the sections. Where they are parts of one, that one is `drawn`."""
    found: list[Found] = []
    count = 0
    for section in sections:
        for side, sign in [(section, 1.0)] if section.body else [(section, 1.0), (section.mirrored(), -1.0)]:
            search = Search(side)
            if worst := search.worst():
                found.append((*worst, side, sign, drawn or section))
            count += search.count
    return _written_out(found, count)


def worst_of_circle(section: Section, centre_x: float, centre_y: float, radius: float) -> Answer:
    found = []
    for side, sign in ((section, 1.0), (section.mirrored(), -1.0)):
        arcs = arcs_of_circle(side, sign * centre_x, centre_y, radius)
        for i in range(len(arcs.radius)):
            arc = Arcs(*(column[[i]] for column in vars(arcs).values()))
            found.append((float(Slices(side, arc, SLICES).utilisation()[0]), arc, side, sign, section))
    if not found:
        raise NoSolution(
            "Der Kreis schneidet das Gelände nicht zweimal unterhalb seines Mittelpunkts.",
            "The circle does not cut the surface twice below its centre.",
        )
    return _written_out(found, 1)


def _written_out(found: list[Found], circles: int) -> Answer:
    if not any(utilisation > 0 for utilisation, *_ in found):
        raise NoSolution(
            "Kein Gleitkörper wird angetrieben. Prüfen Sie das Gelände und die Tiefe des Bodenprofils.",
            "Nothing drives any sliding mass. Check the surface and the depth of the profile.",
        )
    _, arc, side, sign, section = max(found, key=lambda entry: entry[0])
    slices = Slices(side, arc, SLICES)
    arc = slices.arcs
    utilisation = slices.utilisation()
    (exit_x, entry_x), (exit_y, entry_y) = side.point(np.concatenate([arc.exit, arc.entry]))
    foot = min(entry_y, float(arc.level(np.array([[entry_x]]))[0, 0])) if side.crack else entry_y
    centre_x, centre_y, radius = float(arc.centre_x[0]), float(arc.centre_y[0]), float(arc.radius[0])
    lowest = centre_y - radius if exit_x < centre_x < entry_x else min(exit_y, foot)
    clearance = float(lowest - section.layers.levels[-1])
    if clearance < -1e-6:
        raise NoSolution("Der Kreis reicht unter das Bodenprofil.", "The circle reaches below the profile.")
    if utilisation[0] >= NO_EQUILIBRIUM:
        raise NoSolution(
            f"Bei x = {sign * exit_x:.0f} m hält keine Scherfestigkeit den Gleitkörper im Gleichgewicht.",
            f"At x = {sign * exit_x:.0f} m no shear strength holds the sliding mass in equilibrium.",
            fails=True,
        )
    driving, resisting = slices.forces(utilisation, slice(None))
    return {
        "utilisation": float(utilisation[0]),
        "driving_moment": radius * float(driving[0]),
        "resisting_moment": radius * float(resisting[0]),
        "water_moment": float(slices.water_moment[0]),
        "thrust_moment": float(slices.thrust_moment[0]),
        "member_moment": radius * float(slices.member_tangential[0]),
        "centre_x": sign * centre_x,
        "centre_y": centre_y,
        "radius": radius,
        "depth": float(slices.depth[0]),
        "clearance": max(clearance, 0.0),
        "circles": circles,
        "exit": [float(sign * exit_x), float(exit_y)],
        "entry": [float(sign * entry_x), float(foot)],
        "crack": float(entry_y - foot),
        "slices": _slice_rows(slices, float(utilisation[0]), sign),
        "members": _member_rows(slices, sign),
        "section": _outline(section),
    }


def _slice_rows(slices: Slices, utilisation: float, sign: float) -> list[dict[str, float]]:
    variable, denominator, shear = slices.terms(np.array([utilisation]), slice(None))
    columns = {
        "x": sign * slices.x,
        "width": slices.width,
        "top": slices.top,
        "bottom": slices.bottom,
        "angle": np.degrees(np.arcsin(slices.sin)),
        "weight": slices.weight,
        "load": slices.permanent + variable,
        "water_load": slices.water_load,
        "member_load": utilisation * slices.member_vertical,
        "pore_pressure": slices.pore_pressure,
        "friction_angle": np.degrees(np.arctan(slices.tan_friction)),
        "cohesion": slices.cohesion,
        "denominator": denominator,
        "driving": (slices.weight + slices.permanent + variable) * slices.sin,
        "resisting": shear,
    }
    wide = np.flatnonzero(slices.width[0] > TOLERANCE)
    return [{name: float(column[0, i]) for name, column in columns.items()} for i in wide]


def _member_rows(slices: Slices, sign: float) -> list[Answer]:
    rows: list[Answer] = []
    for i, member in enumerate(slices.section.members):
        dip = np.radians(member.inclination)
        tip = member.x + member.direction * member.length * np.cos(dip), member.y - member.length * np.sin(dip)
        rows.append(
            {
                "head": [sign * member.x, float(member.y)],
                "tip": [float(sign * tip[0]), float(tip[1])],
                "cut_at": float(slices.member_cut[0, i]),
                "angle": float(np.degrees(slices.member_angle[0, i])),
                "force": float(slices.member_force[0, i]),
            }
        )
    return rows


def _outline(section: Section) -> Answer:
    wall = []
    if (body := section.body) is not None:
        wall = [*body.top.tolist(), [float(body.top[-1, 0]), body.base], [float(body.top[0, 0]), body.base]]
    water = []
    if section.water is not None:
        x = np.unique(np.concatenate([section.surface[:, 0], section.water[:, 0], np.linspace(*_span(section), 200)]))
        level = section.water_levels(x, np.interp(x, *section.surface.T))[0]
        bends = np.concatenate([[True], np.abs(np.diff(np.diff(level) / np.diff(x))) > 1e-9, [True]])
        water = np.column_stack([x, level])[bends].tolist()
    return {
        "surface": section.surface.tolist(),
        "levels": section.layers.levels.tolist(),
        "boundaries": {str(layer): line.tolist() for layer, line in section.layers.lines.items()},
        "water": water,
        "wall": wall,
        "loads": [
            [*np.clip([s.start, s.end], *section.surface[[0, -1], 0]).tolist(), float(s.pressure), float(s.push)]
            for s in section.strips
        ],
    }


def _span(section: Section) -> tuple[float, float]:
    return float(section.surface[1, 0]), float(section.surface[-2, 0])
