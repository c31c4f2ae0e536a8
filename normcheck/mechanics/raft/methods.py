"""The ways of finding the contact pressure. Each yields its result on ever finer meshes."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf

import numpy as np

from normcheck.base.structs import struct
from normcheck.mechanics import Floats, NoSolution
from normcheck.mechanics.raft import mesh
from normcheck.mechanics.raft.contact import Contact, HalfSpace, on_springs
from normcheck.mechanics.raft.ground import Ground
from normcheck.mechanics.raft.mesh import Lines, Walls
from normcheck.mechanics.raft.model import SAME, Raft, require_standing
from normcheck.mechanics.raft.plate import Plate
from normcheck.mechanics.raft.results import Result, evaluate, settlement_numbers
from normcheck.mechanics.raft.statics import both_sides, equilibrium


@struct(frozen=True)
class Peaks:
    """The pressure is cut off at `limit` or, without one, at `ratio` times the greatest pressure that is no edge peak.

    That is the pressure further than `band` times the shorter side from the edges, or the linear one if it is greater.
    """

    limit: float = inf
    ratio: float = inf
    band: float = 0.0


def linear(raft: Raft, walls: Walls = mesh.NO_WALLS) -> Iterator[Result]:
    """A plane of pressure is what a rigid raft gets from springs of any stiffness."""
    require_standing(raft, inf)
    contact = None
    for lines in mesh.plate_meshes(raft, inf, walls):
        contact = on_springs(Plate(raft, lines), 1.0, rigid=True, guess=contact)
        yield evaluate(raft, replace(contact, settlement_at=None), lines, walls)


def subgrade_reaction(raft: Raft, modulus: float, limit: float = inf) -> Iterator[Result]:
    require_standing(raft, limit)
    contact = None
    for lines in mesh.plate_meshes(raft, (raft.rigidity / modulus) ** 0.25):
        contact = on_springs(Plate(raft, lines), modulus, limit, guess=contact)
        yield evaluate(raft, contact, lines)


def _peak_limit(raft: Raft, elastic: Contact, peaks: Peaks) -> float:
    band = peaks.band * min(raft.sides)
    inner_x, inner_y = (elastic.cells[axis].clip(band, raft.sides[axis] - band) for axis in (0, 1))
    plane = on_springs(Plate(raft, elastic.cells), 1.0, rigid=True)
    greatest = max(elastic.pressure_at((inner_x, inner_y)).max(), plane.pressure_at(elastic.cells).max())
    return peaks.ratio * float(greatest) if greatest > 0 else inf


def on_half_space(
    raft: Raft, ground: Ground, peaks: Peaks, *, rigid: bool, walls: Walls = mesh.NO_WALLS
) -> Iterator[Result]:
    require_standing(raft, peaks.limit)
    elastic_length = inf if rigid else ground.elastic_length(raft)
    meshes = zip(mesh.ground_meshes(raft, elastic_length), mesh.plate_meshes(raft, elastic_length, walls), strict=False)
    elastic = contact = None
    for cells, lines in meshes:
        half_space, limit = HalfSpace(raft, ground, cells, rigid=rigid), peaks.limit
        if limit == inf:
            elastic = half_space.solve(guess=elastic)
            limit = _peak_limit(raft, elastic, peaks) if peaks.ratio < inf else inf
        contact = (
            elastic if elastic and elastic.pressure.max() <= limit else half_space.solve(limit, contact or elastic)
        )
        del half_space
        yield evaluate(raft, contact, lines, walls)


def flexible(raft: Raft, ground: Ground) -> Result:
    """Each load goes straight into the ground, so nothing bends and no mesh is needed."""
    require_standing(raft, inf)
    for number, load in enumerate(raft.loads, start=1):
        if load.moment_x or load.moment_y or (load.force and not load.length * load.width):
            raise NoSolution(
                f"Last {number} ist keine Flächenlast: Ein schlaffes Bauwerk kann Einzellasten, Linienlasten und "
                "Momente nicht verteilen.",
                f"Load {number} is no area load: a flexible structure cannot spread points, lines or moments.",
            )
    loads = [load for load in raft.loads if load.force]

    def pressure_at(points: Lines) -> Floats:
        x, y = (points[axis].clip(2 * SAME * side, (1 - 2 * SAME) * side) for axis, side in enumerate(raft.sides))
        pressure = np.zeros((len(x), len(y)))
        for load in loads:
            (left, right), (front, back) = load.span(0), load.span(1)
            inside = np.outer((left <= x) & (x < right), (front <= y) & (y < back))
            pressure += inside * load.force / (load.length * load.width)
        return pressure

    def settlement_at(points: Lines) -> Floats:
        return np.asarray(sum(ground.settlement(raft, load, points) for load in loads))

    cells_x, cells_y = (np.array([0, *mesh.load_lines(replace(raft, spread=0), i), raft.sides[i]]) for i in (0, 1))
    pressure = pressure_at((mesh.centres(cells_x), mesh.centres(cells_y)))
    if pressure.min() < -SAME * pressure.max() and not raft.allow_tension:
        raise NoSolution(
            "Das schlaffe Bauwerk hebt stellenweise ab: Dort überwiegen die aufwärts gerichteten Lasten.",
            "The flexible structure lifts off in places, where the upward loads prevail.",
        )
    points = mesh.stations(raft)
    if raft.is_beam:
        points = (both_sides(raft, 0, points[0]), points[1])
    numbers = equilibrium(raft, (cells_x, cells_y), pressure) | settlement_numbers(settlement_at, points)
    numbers |= {"max_pressure": float(pressure.max()), "min_pressure": float(pressure.min()), "contact_share": 1.0}
    numbers |= dict.fromkeys(("sagging_moment", "hogging_moment", "max_moment", "max_shear"), 0.0)
    numbers |= dict.fromkeys(("total_moment", "total_shear", "mesh_change", "shear_change"), 0.0)
    return Result(numbers, points, {"pressure": pressure_at(points), "settlement": settlement_at(points)})
