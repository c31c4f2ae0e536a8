"""Earth pressure on a plane, and the statics of an embedded wall.

Depths count down from the wall's crest, and x from the back edge of the crest into the backfill.
"""

from collections.abc import Mapping
from typing import NamedTuple, cast

import numpy as np
from numpy.typing import ArrayLike

from normcheck.mechanics import Floats, function, solver
from normcheck.mechanics.earth.backfill import Backfill, Load
from normcheck.mechanics.earth.beam import Beam, Forces, envelope, redistributed
from normcheck.mechanics.earth.diagram import Answer, Diagram, Grid, Table, columns

FAR = 1e5
BEAM_CELLS = 120
_RESULTANTS = {"force": "kN/m", "vertical": "kN/m", "moment": "kNm/m", "vertical_moment": "kNm/m"}
_REACTIONS = ("earth_support", "support", "counter")


def _outline(surface: ArrayLike) -> Floats:
    """From the origin on, and level beyond its end. Ground that falls below the origin is filled up."""
    points = np.vstack([[0.0, 0.0], np.reshape(np.asarray(surface, dtype=float), (-1, 2))])
    x, y = np.vstack([points, [FAR, points[-1, 1]]]).T
    i = np.flatnonzero(y[:-1] * y[1:] < 0)
    x = np.insert(x, i + 1, x[i] + np.diff(x)[i] * y[i] / (y[i] - y[i + 1]))
    return np.column_stack([x, np.maximum(np.insert(y, i + 1, 0.0), 0.0)])


@function(de="Geländehöhe", en="Height of the ground", symbol="y", parameters={"surface": "data", "x": "m"}, unit="m")
def ground_height(surface: Floats, x: Floats) -> Floats:
    return np.asarray(np.interp(x, *_outline(surface).T))


@function(
    de="Größter Rücksprung einer Linie",
    en="Greatest step back of a line",
    symbol="Δx",
    parameters={"surface": "data"},
    unit="m",
)
def step_back(surface: Floats) -> float:
    """How far x falls from one point to the next, starting at the origin; or the height of a step at the origin."""
    x, y = np.reshape(surface, (-1, 2)).T
    return float(max(-np.diff(x, prepend=0.0).min(initial=0.0), np.abs(y[x == 0]).max(initial=0.0)))


@function(
    de="Anteil der Druckhöhe, der vor der Wand abgebaut wird",
    en="Share of the head that is lost in front of the wall",
    symbol="α",
    parameters={"embedment": "m", "step": "m"},
    unit="1",
)
def head_share(embedment: Floats, step: Floats) -> Floats:
    """Mandel's potential flow round a thin wall in deep uniform ground: tan(π α) − π α = π · embedment / step."""
    wanted = np.pi * np.maximum(embedment, 1e-9) / np.maximum(step, 1e-9)
    angle = np.minimum(np.cbrt(3 * wanted), np.arctan(wanted + np.pi / 2))
    for _ in range(8):
        angle = angle - (np.tan(angle) - angle - wanted) / np.tan(angle) ** 2
    return np.asarray(angle / np.pi)


@solver(
    de="Druckfigur aus den Ordinaten der Schichten",
    en="Pressure diagram from the layers' ordinates",
    inputs={},
    outputs={},
    lists={
        "layers": dict.fromkeys(("top", "bend", "second_bend", "bottom"), "m")
        | dict.fromkeys(("at_top", "at_bend", "at_second_bend", "at_bottom"), "kN/m2")
    },
)
def diagram(*, layers: Table) -> Answer:
    names = ("top", "bend", "second_bend", "bottom")
    depths, pressures = (np.column_stack(columns(layers, *(prefix + name for name in names))) for prefix in ("", "at_"))
    order = np.argsort(depths, axis=1, kind="stable")
    return Diagram(*(np.take_along_axis(part, order, axis=1).ravel() for part in (depths, pressures))).written()


@solver(
    de="Erddruck aus begrenzten Lasten und gebrochenem Gelände",
    en="Earth pressure from local loads and broken ground",
    inputs={
        "surface": "data",
        "slope": "°",
        "slope_length": "m",
        "is_broken": "flag",
        "origin": "m",
        "plane": "m",
        "back_inclination": "°",
        "top_unit_weight": "kN/m3",
        "surcharge": "kN/m2",
        "variable_surcharge": "kN/m2",
        "tolerance": "1",
    },
    outputs={
        kind + name: unit for kind in ("", "total_") for name, unit in (_RESULTANTS | {"load_in_front": "kN/m"}).items()
    }
    | {"area_in_front": "m2"},
    lists={
        "layers": {"bottom": "m", "unit_weight": "kN/m3"}
        | dict.fromkeys(("friction_angle", "wall_friction_angle", "slip_angle"), "°")
        | dict.fromkeys(("force_coefficient", "push_coefficient", "increase", "vertical_share"), "1"),
        "strips": {"start": "m", "end": "m", "pressure": "kN/m2", "variable": "flag"},
        "lines": {"at": "m", "force": "kN/m", "push": "kN/m", "variable": "flag"},
    },
)
def added_pressure(
    *,
    surface: ArrayLike,
    slope: float,
    slope_length: float,
    is_broken: bool,
    origin: float,
    plane: float,
    back_inclination: float,
    top_unit_weight: float,
    surcharge: float,
    variable_surcharge: float,
    tolerance: float,
    layers: Table,
    strips: Table,
    lines: Table,
) -> Answer:
    """The pressure on the plane at x = `plane`, down to the last layer's bottom; moments are about that foot.

    The outputs are those of the permanent actions, and with `total_` of all.

    The ground is `surface`, or else rises at `slope` from the crest. Its shape adds pressure only if it `is_broken`.
    `surface` and the loads count from x = `origin`. Loads in front of the plane are summed.
    """
    ground = _outline(surface) + np.array([origin, 0.0])
    if not np.size(surface):
        ground = _outline([slope_length, slope_length * np.tan(np.radians(slope))])
    rise, before = float(np.interp(plane, *ground.T)), ground[:, 0] <= plane
    bottoms, weights, *angles = columns(
        layers, "bottom", "unit_weight", "friction_angle", "wall_friction_angle", "slip_angle"
    )
    levels = np.concatenate([[0.0], bottoms + rise])
    backfill = Backfill(
        _outline(ground[~before] - [plane, rise]),
        top_unit_weight,
        float(np.radians(back_inclination)),
        levels,
        np.concatenate([[0.0], np.cumsum(np.diff(levels) * weights)]),
        *np.radians(angles),
        *columns(layers, "force_coefficient", "push_coefficient", "increase"),
    )
    in_front, behind = _loads(strips, lines, origin - plane)
    parts = _parts(backfill, behind, is_broken, surcharge, variable_surcharge, tolerance)
    # A push on the ground in front of the plane goes straight into the wall.
    skin = np.array([0.0, min(0.1, backfill.foot)])
    pushes = [
        Part("line", load.variable, Diagram(skin, np.full(2, load.push / skin[1]))) for load in in_front if load.push
    ]

    grid = Grid(backfill.foot, (part.diagram for part in parts + pushes), levels)
    inclined = columns(layers, "vertical_share")[0][np.searchsorted(levels, grid.points[:, 1]) - 1, None]
    near = np.vstack([ground[before], [plane, rise]])
    answer: Answer = {"area_in_front": Diagram(*near.T).area}
    for prefix, wanted in (("", [False]), ("total_", [False, True])):
        earth, pushed = (
            sum((each.at(grid.points) for _, variable, each in found if variable in wanted), 0 * grid.points)
            for found in (parts, pushes)
        )
        arm, own = backfill.foot - grid.points, [load for load in in_front if load.variable in wanted]
        resultants = earth + pushed, earth * inclined, (earth + pushed) * arm, earth * inclined * arm
        answer |= {prefix + name: grid.integral(load) for name, load in zip(_RESULTANTS, resultants, strict=True)}
        answer[prefix + "load_in_front"] = sum(load.force for load in own)
    answer["parts"] = [
        {"cause": cause, "variable": variable, **Diagram(each.depths - rise, each.pressures).written()}
        for cause, variable, each in parts + pushes
    ]
    return answer


def _loads(strips: Table, lines: Table, shift: float) -> tuple[list[Load], list[Load]]:
    """The loads in front of the plane and behind it. A strip across it is cut in two."""
    loads = []
    for start, end, pressure, variable in zip(*columns(strips, "start", "end", "pressure", "variable"), strict=True):
        low, high = sorted((start + shift, end + shift))
        pieces = [(low, min(high, 0.0)), (max(low, 0.0), high)]
        loads += [Load(a, b, pressure * (b - a), 0.0, bool(variable)) for a, b in pieces if b > a]
    for x, force, push, variable in zip(*columns(lines, "at", "force", "push", "variable"), strict=True):
        loads.append(Load(x + shift, x + shift, force, push, bool(variable)))
    return [load for load in loads if load.start < 0], [load for load in loads if load.start >= 0]


class Part(NamedTuple):
    cause: str
    variable: bool
    diagram: Diagram


def _parts(
    backfill: Backfill, loads: list[Load], is_broken: bool, surcharge: float, live: float, tolerance: float
) -> list[Part]:
    parts = [
        Part("strip" if load.end > load.start else "line", load.variable, backfill.of_a_load(load)) for load in loads
    ]
    if is_broken:
        lasting = backfill.of_the_ground(surcharge)
        parts.append(Part("ground", False, lasting))
        if live:
            more = backfill.of_the_ground(surcharge + live).pressures - lasting.pressures
            parts.append(Part("ground", True, Diagram(lasting.depths, more)))
    permanent, counted = [load for load in loads if not load.variable], 0.0
    for variable, acting in ((False, permanent), (True, loads if len(loads) > len(permanent) else [])):
        if acting and (force := backfill.shortfall(acting, surcharge, tolerance) - counted) > 0:
            parts.append(Part("shortfall", variable, backfill.of_a_shortfall(acting, force)))
            counted += force
    return [part for part in parts if len(part.diagram.depths)]


@solver(
    de="Statik der Wand, Einspannung nach Blum",
    en="Statics of the wall, fixed after Blum",
    inputs={
        **dict.fromkeys(("soil", "permanent", "loaded", "added", "passive"), "data"),
        **dict.fromkeys(("excavation", "pivot", "support_depth", "water_depth", "front_water_depth"), "m"),
        "water_unit_weight": "kN/m3",
        "is_supported": "flag",
        "is_fixed": "flag",
        **dict.fromkeys(("redistribution", "soil_factor", "permanent_factor", "variable_factor"), "1"),
    },
    outputs={f"{kind}_{name}": "kN/m" for kind in ("soil", "permanent", "variable") for name in _REACTIONS}
    | {"moment": "kNm/m", "design_moment": "kNm/m", "moment_depth": "m", "zero_shear_depth": "m"},
)
def embedded_wall(
    *,
    soil: Mapping[str, object],
    permanent: Mapping[str, object],
    loaded: Mapping[str, object],
    added: Mapping[str, object],
    passive: Mapping[str, object],
    excavation: float,
    pivot: float,
    support_depth: float,
    water_depth: float,
    front_water_depth: float,
    water_unit_weight: float,
    is_supported: bool,
    is_fixed: bool,
    redistribution: float,
    soil_factor: float,
    permanent_factor: float,
    variable_factor: float,
) -> Answer:
    """The forces from the soil's own weight, from all permanent actions with it, and from the variable ones.

    `soil`, `permanent` and `loaded` are the diagrams without surcharge, with the permanent one and with all of it.
    The first two are redistributed unless `redistribution` is 0. The factors serve only the design moment.
    """
    own, lasting, full, resisting = map(Diagram.read, (soil, permanent, loaded, passive))
    parts = [(part["variable"], Diagram.read(part)) for part in cast(list[Answer], added["parts"])]
    marks = [excavation / 2, excavation, support_depth, water_depth, front_water_depth]
    grid = Grid(pivot, [own, lasting, full, resisting, *(each for _, each in parts)], marks, BEAM_CELLS)
    z = grid.points
    beam = Beam(grid, resisting.at(z), support_depth if is_supported else None, is_fixed)

    weight, earth = own.at(z), lasting.at(z)
    variable = [full.at(z) - earth, *(each.at(z) for is_variable, each in parts if is_variable)]
    if redistribution:
        weight, earth = (redistributed(grid, load, excavation, redistribution) for load in (weight, earth))
    earth = earth + sum(each.at(z) for is_variable, each in parts if not is_variable)
    water = water_unit_weight * (np.maximum(z - water_depth, 0.0) - np.maximum(z - front_water_depth, 0.0))
    of_soil, of_permanent, *of_variable = map(beam.under, (weight, earth + water, *variable))

    answer: Answer = {}
    for i, name in enumerate(_REACTIONS):
        answer |= {f"soil_{name}": of_soil[i], f"permanent_{name}": of_permanent[i]}
        answer[f"variable_{name}"] = sum(max(float(forces[i]), 0.0) for forces in of_variable)
    changing = [forces.moments for forces in of_variable]
    factored = permanent_factor * of_permanent.moments - (permanent_factor - soil_factor) * of_soil.moments
    moments = envelope(of_permanent.moments, changing, 1.0)
    greatest = np.abs(moments).max(axis=0)
    reaction = beam.reaction * (of_permanent.earth_support + sum(each.earth_support for each in of_variable))
    drawn = {"earth": earth, "water": water, "variable": sum(variable, 0 * z), "reaction": reaction}
    return answer | {
        "moment": float(greatest.max()),
        "moment_depth": float(grid.edges[greatest.argmax()]),
        "design_moment": float(np.abs(envelope(factored, changing, variable_factor)).max()),
        "zero_shear_depth": _zero_shear(grid, of_permanent, excavation) if is_fixed else pivot,
        "moments": {"depths": grid.edges.tolist(), "greatest": moments[0].tolist(), "least": moments[1].tolist()},
        "diagrams": {name: grid.diagram(load).written() for name, load in drawn.items()},
    }


def _zero_shear(grid: Grid, forces: Forces, excavation: float) -> float:
    """The depth of the fixing moment."""
    return float(grid.edges[np.where(grid.edges >= excavation, forces.moments, -np.inf).argmax()])
