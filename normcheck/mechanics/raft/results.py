"""Section forces and their extremes for a known contact pressure, refined until they stop changing."""

from collections.abc import Iterable
from dataclasses import replace
from math import isfinite
from typing import Any

import numpy as np

from normcheck.base.structs import struct
from normcheck.mechanics import Floats, NoSolution
from normcheck.mechanics.raft import mesh, statics
from normcheck.mechanics.raft.contact import LIFTED, Contact, Field
from normcheck.mechanics.raft.mesh import Lines, Walls
from normcheck.mechanics.raft.model import Raft
from normcheck.mechanics.raft.plate import Plate

Answer = dict[str, Any]


@struct(frozen=True)
class Result:
    """`fields` lie on the grid `points`. Section forces are per metre of width, in a beam too."""

    numbers: dict[str, float]
    points: Lines
    fields: dict[str, Floats]


def _deformation(points: Lines, deflection: Floats) -> float:
    """The range of a deflection about the plane that fits it best."""
    x, y = np.meshgrid(*points, indexing="ij")
    weights = np.sqrt(_weights(points)).ravel()
    plane = np.column_stack([np.ones(x.size), x.ravel(), y.ravel()])
    fit = np.linalg.lstsq(plane * weights[:, None], deflection.ravel() * weights, rcond=None)[0]
    return float(np.ptp(deflection.ravel() - plane @ fit))


def _weights(points: Lines) -> Floats:
    shares = [np.diff([p[0], *mesh.centres(p), p[-1]]) / np.ptp(p) if len(p) > 1 else np.ones(1) for p in points]
    return np.outer(*shares)


def settlement_numbers(settlement_at: Field, points: Lines) -> dict[str, float]:
    settlement = settlement_at(points)
    return {
        "max_settlement": float(settlement.max()),
        "min_settlement": float(settlement.min()),
        "mean_settlement": float(np.vdot(settlement, _weights(points))),
        "deformation": _deformation(points, settlement),
    }


def _extremes(forces: dict[str, Floats]) -> dict[str, float]:
    """Sagging and hogging are principal moments, so that twisting is not overlooked."""
    none = np.zeros(1)
    along_x, along_y, twist = (forces.get(name, none) for name in ("moment_x", "moment_y", "moment_xy"))
    mean, radius = (along_x + along_y) / 2, np.hypot((along_x - along_y) / 2, twist)
    found = {
        "sagging_moment": max((mean + radius).max(), 0),
        "hogging_moment": min((mean - radius).min(), 0),
        "max_moment": (np.abs(mean) + radius).max(),
        "max_shear": max(np.abs(forces.get(name, none)).max() for name in ("shear_x", "shear_y")),
    }
    return {name: float(value) for name, value in found.items()}


def _panel_pressure(raft: Raft, contact: Contact, walls: Walls) -> tuple[Lines, Floats]:
    lines_x, lines_y = (np.unique([0, *walls[axis], raft.sides[axis]]) for axis in (0, 1))
    shares_x, shares_y = statics.overlaps(lines_x, contact.cells[0]), statics.overlaps(lines_y, contact.cells[1])
    return (lines_x, lines_y), shares_x @ contact.pressure @ shares_y.T


def _off_the_walls(raft: Raft, walls: Walls) -> Raft:
    """A load that stands on a wall goes into the wall."""
    loads = tuple(
        replace(load, force=0.0)
        if (load.length <= raft.spread and load.x in walls[0]) or (load.width <= raft.spread and load.y in walls[1])
        else load
        for load in raft.loads
    )
    return replace(raft, loads=loads, added_rigidity=(0.0, 0.0))


def _without_shear_in_walls(raft: Raft, walls: Walls, points: Lines, forces: dict[str, Floats]) -> dict[str, Floats]:
    """Beside a wall, the shear that runs along it is the wall's. In the plate it has no bound where walls cross."""
    clear_x, clear_y = (
        np.abs(points[axis][:, None] - walls[axis]).min(axis=1, initial=np.inf) > raft.spread for axis in (0, 1)
    )
    return forces | {"shear_x": forces["shear_x"] * clear_y, "shear_y": forces["shear_y"] * clear_x[:, None]}


def evaluate(raft: Raft, contact: Contact, lines: Lines, walls: Walls = mesh.NO_WALLS) -> Result:
    """With walls, the slab spans between them under each panel's mean pressure."""
    drawn = mesh.stations(raft)
    searched = (
        np.union1d(mesh.subdivided(lines[0], 2), drawn[0]),
        drawn[1] if raft.is_beam else np.union1d(mesh.subdivided(lines[1], 2), drawn[1]),
    )
    numbers = statics.equilibrium(raft, contact.cells, contact.pressure)
    cells, pressure, bent = contact.cells, contact.pressure, raft
    if walls != mesh.NO_WALLS:
        (cells, pressure), bent = _panel_pressure(raft, contact, walls), _off_the_walls(raft, walls)
        numbers["panel_pressure"] = float(pressure.max())
    plate = Plate(bent, lines, walls)
    loads = plate.load_vector(bent.spread_loads()) - plate.pressure_vector(cells, pressure)
    deflection = plate.solve(plate.factorise(), loads)

    def section_forces(points: Lines) -> dict[str, Floats]:
        if not raft.is_beam:
            return _without_shear_in_walls(raft, walls, points, plate.section_forces(deflection, points))
        moment, shear = statics.section_forces(raft, 0, cells, pressure, points[0])
        return {"moment_x": moment[:, None] / raft.width, "shear_x": shear[:, None] / raft.width}

    if raft.is_beam:
        drawn, searched = ((statics.both_sides(raft, 0, points[0]), points[1]) for points in (drawn, searched))
    fields = section_forces(drawn) | {"pressure": contact.pressure_at(drawn)}
    numbers |= _extremes(section_forces(searched)) | _contact_numbers(raft, contact, searched)
    if contact.settlement_at:
        fields["settlement"] = contact.settlement_at(drawn)
        numbers |= settlement_numbers(contact.settlement_at, searched)
    # For a raft taken as rigid, this is how far it would bend under the pressure found.
    numbers["deformation"] = _deformation(searched, plate.evaluate(deflection, searched))
    numbers["nodes"] = len(lines[0]) * (1 if raft.is_beam else len(lines[1]))
    return Result(numbers, drawn, fields)


def _contact_numbers(raft: Raft, contact: Contact, points: Lines) -> dict[str, float]:
    shares = mesh.areas(contact.cells) / (raft.length * raft.width)
    pressure = contact.pressure_at(points)
    found = {
        "max_pressure": float(max(pressure.max(), contact.pressure.max())),
        "min_pressure": float(min(pressure.min(), contact.pressure.min())),
        "contact_share": 1 - float(shares[contact.state == LIFTED].sum()),
        "cells": contact.pressure.size,
        "iterations": contact.iterations,
        "total_moment": 0.0,
        "total_shear": 0.0,
    }
    for axis in range(1 if raft.is_beam else 2):
        cuts = statics.both_sides(raft, axis, np.union1d(points[axis], contact.cells[axis]))
        totals = statics.section_forces(raft, axis, contact.cells, contact.pressure, cuts)
        for name, values in zip(("total_moment", "total_shear"), totals, strict=True):
            found[name] = max(found[name], float(np.abs(values).max()))
    return found


def _change(raft: Raft, coarse: dict[str, float], fine: dict[str, float]) -> float:
    """The greatest relative change of the sagging moment, the hogging moment and the settlement."""
    # Where loads and pressure all but cancel, a change is measured against a moment that would matter.
    slight = 1e-4 * raft.gross_force * (raft.length / raft.width if raft.is_beam else 1)
    scales = dict.fromkeys(("sagging_moment", "hogging_moment"), max(fine["max_moment"], slight))
    if "max_settlement" in fine:
        scales["max_settlement"] = max(abs(fine["max_settlement"]), abs(fine["min_settlement"]))
    return max(abs(fine[name] - coarse[name]) / scale for name, scale in scales.items() if scale)


def _shear_change(raft: Raft, coarse: dict[str, float], fine: dict[str, float]) -> float:
    """Beside a column the shear settles slowly, so its change is told but does not drive the refinement."""
    scale = max(fine["max_shear"], 1e-4 * raft.gross_force / raft.width)
    return abs(fine["max_shear"] - coarse["max_shear"]) / scale if scale else 0.0


def refined(raft: Raft, results: Iterable[Result], tolerance: float) -> Answer:
    """Takes ever finer results until two agree within the tolerance, or there are no more."""
    steps: list[dict[str, float]] = []
    for result in results:
        change = {"mesh_change": _change(raft, steps[-1], result.numbers)} if steps else {}
        if steps:
            change["shear_change"] = _shear_change(raft, steps[-1], result.numbers)
        steps.append(result.numbers | change)
        if change and change["mesh_change"] <= tolerance:
            break
    listed = ("nodes", "cells", "max_moment", "max_shear", "max_pressure", "max_settlement", "mesh_change")
    convergence = [{name: step[name] for name in listed if name in step} for step in steps]
    return answer(raft, replace(result, numbers=steps[-1])) | {"convergence": convergence}


def _listed(values: Floats) -> Any:
    """Rounded to six digits of the greatest value, which is finer than any drawing."""
    greatest = np.abs(values).max()
    return (values.round(5 - int(np.floor(np.log10(greatest)))) + 0.0 if greatest else values).tolist()


def answer(raft: Raft, result: Result) -> Answer:
    """The numbers, and `fields` on the grid of `x` and `y`: lists along x for a beam, lists of lists for a slab."""
    if not all(map(isfinite, result.numbers.values())) or not all(np.isfinite(f).all() for f in result.fields.values()):
        raise ill_conditioned()
    fields = {name: _listed(f[:, 0] if raft.is_beam else f) for name, f in result.fields.items()}
    loads = [[load.x, load.y, load.length, load.width] for load in raft.loads[:-1]]
    return result.numbers | {
        "length": raft.length,
        "width": raft.width,
        "is_beam": raft.is_beam,
        "x": result.points[0].round(6).tolist(),
        "y": result.points[1].round(6).tolist(),
        "fields": fields,
        "load_areas": loads,
    }


def ill_conditioned() -> NoSolution:
    return NoSolution(
        "Das Gleichungssystem ist nicht lösbar. Prüfen Sie die Einheiten der Abmessungen und Steifigkeiten.",
        "The equations cannot be solved. Check the units of the dimensions and stiffnesses.",
    )
