"""Slip circles by Bishop's simplified method, through a slope or beneath a wall.

Strengths, weights and loads arrive as design values. Heights count upwards, depths downwards.
"""

from dataclasses import replace

import numpy as np
from numpy.typing import ArrayLike

from normcheck.mechanics import Floats, NoSolution, function, solver
from normcheck.mechanics.slopes.answer import OUTPUTS, Answer, worst_of_circle, worst_of_search
from normcheck.mechanics.slopes.reading import (
    Table,
    continued,
    edges_of,
    first_crossing,
    polyline,
    read_boundaries,
    read_layers,
    read_members,
    read_strips,
)
from normcheck.mechanics.slopes.section import Body, Crack, Section
from normcheck.mechanics.slopes.water import completed, without_sloping_pools

_LAYERS = {
    "bottom": "m",
    "unit_weight": "kN/m3",
    "saturated_unit_weight": "kN/m3",
    "friction_angle": "°",
    "cohesion": "kN/m2",
}
_STRIPS = {"start": "m", "end": "m", "pressure": "kN/m2", "variable": "flag"}
_LINES = {"at": "m", "force": "kN/m", "variable": "flag"}
_MEMBERS = {"height": "m", "inclination": "°", "length": "m", "free_length": "m", "bond": "kN/m2", "strength": "kN/m"}
_BOUNDARIES = {"layer": "1", "line": "data"}
_GROUND = {"layers": _LAYERS | {"pore_ratio": "1"}, "loads": _STRIPS}
_LOCAL_LOADS = {"strip_loads": _STRIPS, "line_loads": _LINES | {"push": "kN/m"}}
_WATER = {"water_depth": "m", "water_unit_weight": "kN/m3"}
_SLOPE = {
    "surface": "data",
    "water_line": "data",
    **_WATER,
    "greatest_member_angle": "°",
    "least_loaded_depth": "m",
    "facing": "flag",
    "centre_x": "m",
    "centre_y": "m",
    "radius": "m",
}
_WALL = {
    **dict.fromkeys(("height", "embedment", "base_width", "crest_width", "stem_width", "toe", "slab"), "m"),
    "unit_weight": "kN/m3",
    "backfill_slope": "°",
    "front_slope": "°",
    "backfill_length": "m",
    "front_length": "m",
    "thrust": "kN/m",
    "front_water_depth": "m",
    **_WATER,
}
_SLOPE_LABEL = "Gleitkreis, Lamellenverfahren nach Bishop", "Slip circle, Bishop's method of slices"
_WALL_LABEL = (
    "Gleitkreis an der Wand, Lamellenverfahren nach Bishop",
    "Slip circle at the wall, Bishop's method of slices",
)


@function(
    de="Größte Höhe einer Linie", en="Greatest height of a line", symbol="max_y", parameters={"line": "data"}, unit="m"
)
def highest(line: Floats) -> float:
    return float(line[:, 1].max()) if line.size else np.nan


@function(
    de="Kleinste Höhe einer Linie", en="Least height of a line", symbol="min_y", parameters={"line": "data"}, unit="m"
)
def lowest(line: Floats) -> float:
    return float(line[:, 1].min()) if line.size else np.nan


@function(
    de="Waagerechte Länge des Geländes zwischen zwei Höhen",
    en="Horizontal length of the surface between two heights",
    symbol="Δx",
    parameters={"line": "data", "low": "m", "high": "m"},
    unit="m",
)
def run_between(line: Floats, low: Floats, high: Floats) -> Floats:
    runs, (bottom, top) = np.abs(np.diff(line[:, 0])), np.sort([line[:-1, 1], line[1:, 1]], axis=0)
    low, high = np.asarray(low)[..., None], np.asarray(high)[..., None]
    shared = np.maximum(np.minimum(top, high) - np.maximum(bottom, low), 0.0) / np.maximum(top - bottom, 1e-12)
    return np.asarray((runs * np.where(top > bottom, shared, (low < top) & (top < high))).sum(axis=-1))


@solver(
    de="Lage der Schichtgrenzen",
    en="Position of the layers' boundaries",
    inputs={"surface": "data"},
    outputs={"crossing": "1", "layers": "1", "repeated": "1"},
    lists={"layers": {"bottom": "m"}, "boundaries": _BOUNDARIES},
)
def boundary_faults(*, surface: ArrayLike, layers: Table, boundaries: Table) -> Answer:
    """`crossing` is the number of the first layer whose bottom crosses the next one's, or 0."""
    drawn, lines = polyline(surface, "Die Geländelinie", "The surface"), read_boundaries(boundaries)
    levels = drawn[:, 1].max() - np.asarray(layers["bottom"], dtype=float)
    repeated = np.size(boundaries["layer"]) - len(lines)
    return {"crossing": first_crossing(levels, lines, drawn), "layers": len(levels), "repeated": repeated}


@solver(
    name="slopes.circle_in_slope",
    de=_SLOPE_LABEL[0],
    en=_SLOPE_LABEL[1],
    inputs=_SLOPE | {"crack_depth": "m", "crack_filled": "flag"},
    outputs=OUTPUTS,
    lists=_GROUND | {"line_loads": _LINES, "members": _MEMBERS | {"facing_height": "m"}, "boundaries": _BOUNDARIES},
)
@solver(
    de=_SLOPE_LABEL[0],
    en=_SLOPE_LABEL[1],
    inputs=_SLOPE,
    outputs=OUTPUTS,
    lists={"layers": _LAYERS, "loads": _STRIPS, "members": _MEMBERS},
)
def slip_circle(
    *,
    surface: ArrayLike,
    layers: Table,
    water_unit_weight: float,
    boundaries: Table | None = None,
    water_line: ArrayLike | None = None,
    water_depth: float = np.inf,
    loads: Table | None = None,
    line_loads: Table | None = None,
    least_loaded_depth: float = 0.0,
    members: Table | None = None,
    facing: bool = False,
    greatest_member_angle: float = 90.0,
    crack_depth: float = 0.0,
    crack_filled: bool = False,
    centre_x: float = 0.0,
    centre_y: float = 0.0,
    radius: float = 0.0,
) -> Answer:
    """The worst circle through a slope, or the given one if it has a radius.

    Layers and `water_depth` count down from the highest ground. That level follows the surface where the surface
    is lower, unless it covers all of it. A `water_line` above the surface is free water. A mass thinner than
    `least_loaded_depth` carries no surcharge: without cohesion, the ground at the very edge of a load always yields.
    """
    drawn = polyline(surface, "Die Geländelinie", "The surface")
    top, strips = float(drawn[:, 1].max()), read_strips(loads, line_loads)
    ground = replace(read_layers(layers, top, drawn, float(drawn[:, 1].min())), lines=read_boundaries(boundaries))
    has_line = water_line is not None and np.size(water_line) > 0
    line = continued(drawn, ground, edges_of(strips) + [centre_x - radius, centre_x + radius] * (radius > 0))
    water = None
    if water_line is not None and has_line:
        water = completed(polyline(water_line, "Die Wasserlinie", "The water line"), line)
    elif top - water_depth > ground.levels[-1]:
        water = np.array([[x, top - water_depth] for x in line[[0, -1], 0]])
    section = Section(
        surface=line,
        layers=ground,
        water_unit_weight=water_unit_weight,
        water=water,
        free_water=water if has_line or water_depth < 0 else None,
        strips=strips,
        least_loaded_depth=least_loaded_depth,
        members=read_members(members, line),
        facing=bool(facing),
        greatest_member_angle=greatest_member_angle,
        crack=Crack(crack_depth, bool(crack_filled)) if crack_depth > 0 else None,
    )
    if radius > 0:
        return worst_of_circle(section, centre_x, centre_y, radius)
    sections = [section]
    if water is not None and (seeping := without_sloping_pools(water, line)) is not None:
        sections.append(replace(section, water=seeping, free_water=seeping))
    if section.crack is not None:
        # A crack that is too deep takes away weight that drives.
        sections += [replace(each, crack=None) for each in sections]
    return worst_of_search(sections)


@solver(
    name="slopes.circle_at_wall",
    de=_WALL_LABEL[0],
    en=_WALL_LABEL[1],
    inputs=_WALL | {"backfill_surface": "data", "back_offset": "m", "origin": "m", "least_loaded_depth": "m"},
    outputs=OUTPUTS,
    lists=_GROUND | _LOCAL_LOADS,
)
@solver(
    de=_WALL_LABEL[0], en=_WALL_LABEL[1], inputs=_WALL, outputs=OUTPUTS, lists={"layers": _LAYERS, "loads": _STRIPS}
)
def circle_under_wall(
    *,
    height: float,
    embedment: float,
    base_width: float,
    crest_width: float,
    stem_width: float,
    unit_weight: float,
    layers: Table,
    water_unit_weight: float,
    toe: float = 0.0,
    slab: float = 0.0,
    back_offset: float = 0.0,
    backfill_slope: float = 0.0,
    front_slope: float = 0.0,
    backfill_length: float = 0.0,
    front_length: float = 0.0,
    backfill_surface: ArrayLike = (),
    origin: float = 0.0,
    thrust: float = 0.0,
    water_depth: float = np.inf,
    front_water_depth: float = np.inf,
    loads: Table | None = None,
    strip_loads: Table | None = None,
    line_loads: Table | None = None,
    least_loaded_depth: float = 0.5,
    struts: Table | None = None,
    anchors: Table | None = None,
) -> Answer:
    """The worst circle that takes the whole wall with it, or that lies in a slope above or below the wall.

    The stem stands `toe` from the front edge of a base `slab` thick. Its back is vertical, or has its foot
    `back_offset` further into the backfill than its top. Heights count from the base, x from the back edge of the
    crest into the backfill, and depths from the crest. The ground rises behind the wall and falls in front of it over
    the given lengths, and is level beyond. `backfill_surface`, `strip_loads` and `line_loads` count from x = `origin`
    at the crest's level. `thrust` pushes the crest to the front.
    """
    stem, heel = back_offset - stem_width, base_width - stem_width - toe
    front, back = stem - toe, max(heel, 0.0) + max(back_offset, 0.0)
    if heel < -1e-9 or -crest_width < stem - 1e-9 or not 0 <= embedment < height or not 0 <= slab < height:
        raise NoSolution("Die Maße der Wand passen nicht zusammen.", "The wall's dimensions do not fit together.")
    face = np.array([[front, 0.0], [front, slab], [stem, slab], [-crest_width, height]])
    exposed = face[face[:, 1] > embedment]
    below = face[len(face) - len(exposed) - 1]
    foot = below + (exposed[0] - below) * (embedment - below[1]) / (exposed[0, 1] - below[1])
    rise, fall = np.tan(np.radians([backfill_slope, front_slope])) * [backfill_length, front_length]
    behind = np.reshape(np.asarray(backfill_surface, dtype=float), (-1, 2)) + np.array([origin, height])
    behind = np.vstack([[origin, height], behind]) if len(behind) else np.array([[backfill_length, height + rise]])
    points = [[front - front_length, embedment - fall], [front, embedment], foot, *exposed, [0.0, height], *behind]
    drawn = polyline(points, "Das Gelände an der Wand", "The ground at the wall")
    ground = read_layers(layers, height, drawn, min(0.0, float(drawn[:, 1].min())))
    local = read_strips(strip_loads, line_loads, origin)
    line = continued(drawn, ground, edges_of(local))
    heel_top = [[back, 0.0]] if back_offset > 0 else [[0.0, slab], [back, slab]]
    body = Body(np.vstack([face[1:], [0.0, height], heel_top]), 0.0, unit_weight, thrust)
    if struts and (prop := float(np.sum(np.asarray(struts["force"])))) > 0:
        body = replace(body, prop=prop, prop_level=float(np.dot(struts["force"], struts["height"])) / prop)

    water = free_water = None
    floor = float(ground.levels[-1])
    level, before = max(height - water_depth, floor), max(height - front_water_depth, floor)
    if max(level, before) > floor:
        water = np.array([[front, before], [back, level]])
        if before > embedment:
            free_water = np.array([[-crest_width, before], [0.0, floor]])
    section = Section(
        surface=line,
        layers=ground,
        water_unit_weight=water_unit_weight,
        water=water,
        free_water=free_water,
        strips=read_strips(loads) + local,
        members=read_members(anchors, line[line[:, 0] <= 0]),
        facing=True,
        body=body,
    )
    slopes = [
        replace(section, surface=part, body=None, members=(), least_loaded_depth=least_loaded_depth)
        for part in (
            np.vstack([[0.0, height], line[line[:, 0] > 0]]),
            np.vstack([line[line[:, 0] < front], [front, embedment]]),
        )
        if np.ptp(part[:, 1]) > 1e-6
    ]
    return worst_of_search([section, *slopes], section)


@solver(
    de=_WALL_LABEL[0],
    en=_WALL_LABEL[1],
    inputs=dict.fromkeys(("height", "embedment", "backfill_length", "front_water_depth", "least_loaded_depth"), "m")
    | {
        "backfill_slope": "°",
        "backfill_surface": "data",
        "surcharge": "kN/m2",
        "variable_surcharge": "kN/m2",
        **_WATER,
    },
    outputs=OUTPUTS,
    lists={
        "layers": _GROUND["layers"],
        **_LOCAL_LOADS,
        "struts": {"height": "m", "force": "kN/m"},
        "anchors": _MEMBERS,
    },
)
def circle_at_embedded_wall(*, surcharge: float, variable_surcharge: float, **wall: object) -> Answer:
    """As `circle_under_wall`, for a thin wall without weight whose foot is at the height 0."""
    loads = {"start": [0, 0], "end": [np.inf] * 2, "pressure": [surcharge, variable_surcharge], "variable": [0, 1]}
    thin = dict.fromkeys(("base_width", "crest_width", "stem_width"), 0.001)
    return circle_under_wall(**thin, unit_weight=0.0, loads=loads, **wall)  # type: ignore[arg-type]
