"""What rules may call. SciPy is imported only when one of these runs.

`shape` is beam or slab, or along_length or along_width for a slab taken as a beam in that direction.
`area_load` covers the whole base. A `pressure_limit` or `peak_ratio` of zero is none.
Layers and `depth` count from the ground surface; what is not listed does not settle.
"""

from collections.abc import Iterable, Mapping
from math import inf
from typing import TYPE_CHECKING, TypedDict, Unpack

import numpy as np

from normcheck.mechanics import Floats, NoSolution, solver
from normcheck.mechanics.raft.model import SAME, Load, Raft, require_loads_on_raft, require_standing

if TYPE_CHECKING:
    from normcheck.mechanics.raft.ground import Ground
    from normcheck.mechanics.raft.methods import Peaks
    from normcheck.mechanics.raft.results import Answer, Result

MAX_WALLS = 30


class Given(TypedDict, total=False):
    """The arguments of all solvers. Each gets those that it declares."""

    shape: str
    length: float
    width: float
    thickness: float
    elastic_modulus: float
    poisson_ratio: float
    added_stiffness_l: float
    added_stiffness_b: float
    area_load: float
    load_spread: float
    allow_tension: bool
    tolerance: float
    subgrade_modulus: float
    depth: float
    characteristic_point: float
    pressure_limit: float
    peak_ratio: float
    edge_band: float
    walls_x: Floats
    walls_y: Floats
    loads: Mapping[str, Floats]
    layers: Mapping[str, Floats]


_RAFT = {
    "shape": "word",
    "length": "m",
    "width": "m",
    "thickness": "m",
    "elastic_modulus": "kN/m2",
    "poisson_ratio": "1",
    "added_stiffness_l": "kNm2",
    "added_stiffness_b": "kNm2",
    "area_load": "kN/m2",
    "load_spread": "m",
    "allow_tension": "flag",
    "tolerance": "1",
}
_GROUND = {"depth": "m", "characteristic_point": "1"}
_PEAKS = {"pressure_limit": "kN/m2", "peak_ratio": "1", "edge_band": "1"}
_WALLS = {"walls_x": "data", "walls_y": "data"}
_LOADS = {"loads": {"x": "m", "y": "m", "length": "m", "width": "m", "V": "kN", "M_l": "kNm", "M_b": "kNm"}}
_LAYERS = {"layers": {"top": "m", "bottom": "m", "modulus": "kN/m2"}}

# Section forces are per metre of width, so that beams and slabs share units.
_OUTPUTS = {
    "max_moment": "kNm/m",
    "sagging_moment": "kNm/m",
    "hogging_moment": "kNm/m",
    "max_shear": "kN/m",
    "max_pressure": "kN/m2",
    "min_pressure": "kN/m2",
    "contact_share": "1",
    "load": "kN",
    "reaction": "kN",
    "equilibrium_error": "1",
    "mesh_change": "1",
    "shear_change": "1",
    "deformation": "m",
    "total_moment": "kNm",
    "total_shear": "kN",
    "max_settlement": "m",
    "mean_settlement": "m",
}
# A plane of pressure says nothing about the ground.
_NO_SETTLEMENT = {"max_settlement": None, "mean_settlement": None}


def _require_positive(values: Mapping[str, float]) -> None:
    for name, value in values.items():
        if not 0 < value < inf:
            raise NoSolution(f"{name} muss größer als null sein.", f"{name} must be greater than zero.")


def _raft(given: Given) -> Raft:
    _require_positive({"length": given["length"], "width": given["width"], "thickness": given["thickness"]})
    _require_positive({"elastic_modulus": given["elastic_modulus"]})
    shape, length, width = given["shape"], float(given["length"]), float(given["width"])
    if shape not in ("beam", "slab", "along_length", "along_width"):
        raise NoSolution(f"Die Form „{shape}“ ist unbekannt.", f"The shape '{shape}' is unknown.")
    columns = (given["loads"][name] for name in _LOADS["loads"])
    loads = [Load(*map(float, row)) for row in zip(*columns, strict=True)]
    loads.append(Load(length / 2, width / 2, length, width, float(given["area_load"]) * length * width))
    poisson = 0.0 if shape == "beam" else float(given["poisson_ratio"])
    raft = Raft(
        length,
        width,
        float(given["elastic_modulus"] * given["thickness"] ** 3 / (12 * (1 - poisson**2))),
        tuple(loads),
        is_beam=shape == "beam",
        poisson_ratio=poisson,
        added_rigidity=(given["added_stiffness_l"] / width, given["added_stiffness_b"] / length),
        spread=float(given["load_spread"]),
        allow_tension=bool(given["allow_tension"]),
    )
    require_loads_on_raft(raft)
    if shape in ("beam", "slab"):
        return raft
    require_standing(raft, inf)
    return raft.as_beam(int(shape == "along_width"))


def _ground(given: Given) -> "Ground":
    from normcheck.mechanics.raft.ground import Ground

    layers: list[tuple[float, float, float]] = []
    for top, bottom, modulus in sorted(zip(*(given["layers"][name] for name in _LAYERS["layers"]), strict=True)):
        top, bottom = max(top - given["depth"], 0.0), bottom - given["depth"]
        if bottom - top > SAME:
            _require_positive({"modulus": modulus})
            if layers and layers[-1][2] == modulus and top - layers[-1][1] < SAME:
                top = layers.pop()[0]
            layers.append((float(top), float(bottom), float(modulus)))
    return Ground(tuple(layers), float(given["characteristic_point"]))


def _peaks(given: Given) -> "Peaks":
    from normcheck.mechanics.raft.methods import Peaks

    return Peaks(given["pressure_limit"] or inf, given["peak_ratio"] or inf, given["edge_band"])


def _refined(raft: Raft, results: "Iterable[Result]", given: Given) -> "Answer":
    from normcheck.mechanics.raft.results import ill_conditioned, refined

    try:
        return refined(raft, results, given["tolerance"])
    except np.linalg.LinAlgError:
        raise ill_conditioned() from None


def _on_half_space(given: Given, *, rigid: bool) -> "Answer":
    from normcheck.mechanics.raft import methods

    raft = _raft(given)
    return _refined(raft, methods.on_half_space(raft, _ground(given), _peaks(given), rigid=rigid), given)


@solver(
    de="Geradlinig begrenzter Sohldruck",
    en="Linear contact pressure",
    inputs=_RAFT,
    outputs=_OUTPUTS,
    lists=_LOADS,
)
def linear(**given: Unpack[Given]) -> "Answer":
    from normcheck.mechanics.raft import methods

    raft = _raft(given)
    return _refined(raft, methods.linear(raft), given) | _NO_SETTLEMENT


@solver(
    de="Balken oder Platte auf elastischer Bettung",
    en="Beam or slab on springs",
    inputs=_RAFT | {"subgrade_modulus": "kN/m3", "pressure_limit": "kN/m2"},
    outputs=_OUTPUTS,
    lists=_LOADS,
)
def subgrade_reaction(**given: Unpack[Given]) -> "Answer":
    from normcheck.mechanics.raft import methods

    raft, modulus = _raft(given), given["subgrade_modulus"]
    _require_positive({"subgrade_modulus": modulus})
    return _refined(raft, methods.subgrade_reaction(raft, modulus, given["pressure_limit"] or inf), given)


@solver(
    de="Balken oder Platte auf geschichtetem Halbraum",
    en="Beam or slab on a layered half-space",
    inputs=_RAFT | _GROUND | _PEAKS,
    outputs=_OUTPUTS,
    lists=_LOADS | _LAYERS,
)
def stiffness_modulus(**given: Unpack[Given]) -> "Answer":
    return _on_half_space(given, rigid=False)


@solver(
    de="Starrer Körper auf geschichtetem Halbraum",
    en="Rigid body on a layered half-space",
    inputs=_RAFT | _GROUND | _PEAKS,
    outputs=_OUTPUTS,
    lists=_LOADS | _LAYERS,
)
def rigid(**given: Unpack[Given]) -> "Answer":
    return _on_half_space(given, rigid=True)


def _walls(raft: Raft, axis: int, places: Floats) -> tuple[float, ...]:
    walls, side, name = tuple(sorted({float(place) for place in np.ravel(places)})), raft.sides[axis], "xy"[axis]
    if raft.is_beam or not 2 <= len(walls) <= MAX_WALLS or walls[0] < 0 or walls[-1] > side:
        raise NoSolution(
            f"Plattenfelder brauchen eine Platte mit 2 bis {MAX_WALLS} Wänden zwischen {name} = 0 und ihrem Rand.",
            f"Panels need a slab with 2 to {MAX_WALLS} walls between {name} = 0 and its edge.",
        )
    return walls


@solver(
    de="Plattenfelder zwischen Wänden unter geradlinigem Sohldruck",
    en="Slab panels between walls under linear pressure",
    inputs=_RAFT | _WALLS,
    outputs=_OUTPUTS,
    lists=_LOADS,
)
def linear_panels(**given: Unpack[Given]) -> "Answer":
    from normcheck.mechanics.raft import methods

    raft = _raft(given)
    walls = (_walls(raft, 0, given["walls_x"]), _walls(raft, 1, given["walls_y"]))
    return _refined(raft, methods.linear(raft, walls), given) | _NO_SETTLEMENT | {"walls": list(map(list, walls))}


@solver(
    de="Plattenfelder zwischen den Wänden eines starren Körpers",
    en="Slab panels between the walls of a rigid body",
    inputs=_RAFT | _GROUND | _PEAKS | _WALLS,
    outputs=_OUTPUTS,
    lists=_LOADS | _LAYERS,
)
def rigid_panels(**given: Unpack[Given]) -> "Answer":
    from normcheck.mechanics.raft import methods

    raft = _raft(given)
    walls = (_walls(raft, 0, given["walls_x"]), _walls(raft, 1, given["walls_y"]))
    results = methods.on_half_space(raft, _ground(given), _peaks(given), rigid=True, walls=walls)
    return _refined(raft, results, given) | {"walls": list(map(list, walls))}


@solver(
    de="Schlaffe Last auf geschichtetem Halbraum",
    en="Flexible load on a layered half-space",
    inputs=_RAFT | _GROUND,
    outputs=_OUTPUTS,
    lists=_LOADS | _LAYERS,
)
def flexible(**given: Unpack[Given]) -> "Answer":
    from normcheck.mechanics.raft import methods, results

    raft = _raft(given)
    return results.answer(raft, methods.flexible(raft, _ground(given))) | {"convergence": []}
