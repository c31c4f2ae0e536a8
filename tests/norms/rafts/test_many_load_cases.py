"""More load cases than can be solved in every combination."""

from itertools import product

import numpy as np
import pytest
from pytest import approx

from normcheck.mechanics.raft.screening import worst_shares
from tests.support import element


@pytest.mark.parametrize("seed", range(20))
def test_superposition_finds_what_enumeration_finds(seed):
    random = np.random.default_rng(seed)
    permanent, actions = random.normal(size=9), random.normal(size=(6, 9))
    psi, groups = random.choice([0, 0.6, 1], 6), random.integers(0, 4, 6)
    worst = permanent.max()
    for present in map(np.array, product([0, 1], repeat=6)):
        if np.bincount(groups, present).max() <= 1:
            for leader in np.flatnonzero(present):
                shares = np.where(np.arange(6) == leader, 1, psi * present)
                worst = max(worst, (permanent + shares @ actions).max())
    shares = worst_shares(permanent, actions, psi, groups)
    assert (permanent + shares @ actions).max() == approx(worst)
    assert np.bincount(groups, shares > 0).max() <= 1


def beam(cases, loads, **inputs):
    sand = {"bottom": "40 m", "unit_weight": "19 kN/m3", "buoyant_unit_weight": "10 kN/m3"}
    raft = {"id": "R", "shape": "beam", "length": "16 m", "width": "1.6 m", "thickness": "0.5 m", "depth": "1.2 m"}
    raft |= {
        "elastic_modulus": "30000 MN/m2",
        "subgrade_modulus": "20 MN/m3",
        "method": "subgrade_reaction",
        "envelope": "no",
    }
    columns = [{"name": "G", "x": f"{x} m", "V": "500 kN"} for x in (1, 8, 15)]
    return {
        "format": 1,
        "load_cases": [{"name": "G", "kind": "permanent"}, *({"kind": "variable", **case} for case in cases)],
        "profiles": [{"id": "B", "water_table": "none", "layers": [sand]}],
        "rafts": [raft | {"loads": columns + loads} | inputs],
    }


def test_the_picked_combinations_give_the_extremes_of_all():
    cases = [{"name": "Q", "category": "B"}, {"name": "S", "category": "snow"}]
    cases += [{"name": name, "category": "wind", "exclusive": "W"} for name in ("W1", "W2", "W3")]
    loads = [{"name": "Q", "x": "8 m", "V": "300 kN"}, {"name": "S", "x": "1 m", "V": "120 kN"}]
    loads += [
        {"name": "W1", "x": "1 m", "V": "-90 kN", "M_l": "150 kNm"},
        {"name": "W2", "x": "15 m", "V": "90 kN", "M_l": "-150 kNm"},
        {"name": "W3", "x": "8 m", "V": "-140 kN"},
    ]
    picked = element(beam(cases, loads))
    every = element(beam(cases, loads, solve_all_combinations="yes"))
    assert picked["results"].pop("method") == every["results"].pop("method")
    assert picked["results"] == approx(every["results"], rel=0.005)
    assert any("superposition" in note["text"] for note in picked["assumptions"])


def test_a_crane_stands_in_one_of_fifteen_places():
    cases = [{"name": f"K{i}", "exclusive": "Kran"} for i in range(1, 16)]
    loads = [{"name": f"K{i}", "x": f"{i} m", "V": "200 kN"} for i in range(1, 16)]
    found = element(beam(cases, loads))["results"]
    at_the_column = element(beam(cases[7:8], loads[7:8]))["results"]
    assert found["design_sagging_moment"] == approx(at_the_column["design_sagging_moment"], rel=0.005)


def test_where_the_beam_lifts_off_widely_the_picked_combinations_do_not_pass():
    forces = [(12, -213, -1151), (8, -6, -434), (4, -441, -656), (1, -564, 976), (12, 96, 1075)]
    cases = [{"name": f"Q{i}", "category": "B"} for i in range(5)]
    loads = [{"name": f"Q{i}", "x": f"{x} m", "V": f"{v} kN", "M_l": f"{m} kNm"} for i, (x, v, m) in enumerate(forces)]
    picked = element(beam(cases, loads, thickness="0.6 m"), code="din-1958")
    every = element(beam(cases, loads, thickness="0.6 m", solve_all_combinations="yes"), code="din-1958")
    assert every["results"]["max_settlement"] > 2 * picked["results"]["max_settlement"]
    assert picked["checks"]["governing_combination"]["status"] == "open"
    assert "solve_all_combinations" in str(picked["checks"]["governing_combination"])
    assert every["checks"]["governing_combination"]["status"] == "not_applicable"
