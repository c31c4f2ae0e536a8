"""Rafts on springs and under linear pressure, against closed forms."""

import json
import subprocess
import sys

import numpy as np
import pytest
from pytest import approx
from raft_cases import E, at, given
from scipy.special import kei, ker

from normcheck.mechanics import NoSolution, find, raft
from normcheck.mechanics.raft import contact

K = 20_000
WIDTH, THICKNESS = 1.5, 0.6
LAMBDA = (K * WIDTH / (4 * E * WIDTH * THICKNESS**3 / 12)) ** 0.25


def beam(length, *loads, **others):
    return given("beam", length, WIDTH, THICKNESS, loads, **others)


@pytest.mark.parametrize("length", [2, 5, 9, 30])
def test_hetenyi_central_load(length):
    found = raft.subgrade_reaction(**beam(length, {"x": length / 2, "V": 900}, allow_tension=True))
    z = LAMBDA * length
    below = np.sinh(z) + np.sin(z)
    assert found["max_moment"] * WIDTH == approx(900 / (4 * LAMBDA) * (np.cosh(z) - np.cos(z)) / below, rel=5e-4)
    settlement = 900 * LAMBDA / (2 * K * WIDTH) * (np.cosh(z) + np.cos(z) + 2) / below
    assert found["max_settlement"] == approx(settlement, rel=5e-4)
    assert found["max_shear"] * WIDTH == approx(450)


def test_hetenyi_load_at_the_end_of_a_long_beam():
    found = raft.subgrade_reaction(**beam(60, {"x": 0, "V": 500}, allow_tension=True))
    x = np.array(found["x"])
    moment = -500 / LAMBDA * np.exp(-LAMBDA * x) * np.sin(LAMBDA * x)
    assert np.array(found["fields"]["moment_x"]) * WIDTH == approx(moment, abs=0.5)
    assert found["max_settlement"] == approx(2 * 500 * LAMBDA / (K * WIDTH), rel=1e-3)
    assert found["max_shear"] * WIDTH == approx(500)


def test_hetenyi_couple_on_a_long_beam():
    found = raft.subgrade_reaction(**beam(60, {"x": 30, "M_l": 400}, allow_tension=True))
    assert (found["sagging_moment"] * WIDTH, found["hogging_moment"] * WIDTH) == approx((200, -200), rel=1e-3)
    settlement = 400 * LAMBDA**2 / (K * WIDTH) * np.exp(-2 * LAMBDA) * np.sin(2 * LAMBDA)
    assert at(found, "settlement", 32) == approx(settlement, rel=1e-3)


def test_hetenyi_line_load_on_a_long_beam():
    found = raft.subgrade_reaction(**beam(60, {"x": 30, "length": 4, "V": 400}, allow_tension=True))
    z = 2 * LAMBDA
    assert found["max_moment"] * WIDTH == approx(100 / (2 * LAMBDA**2) * np.exp(-z) * np.sin(z), rel=1e-3)
    assert found["max_settlement"] == approx(100 / (K * WIDTH) * (1 - np.exp(-z) * np.cos(z)), rel=1e-3)


def test_a_long_weightless_beam_bears_over_pi_elastic_lengths():
    found = raft.subgrade_reaction(**beam(40, {"x": 20, "V": 900}))
    assert found["contact_share"] * 40 == approx(np.pi / LAMBDA, rel=0.01)
    assert found["max_moment"] * WIDTH == approx(900 / (4 * LAMBDA) / np.tanh(np.pi / 2), rel=1e-3)
    assert found["min_pressure"] == 0


def test_a_superstructure_adds_its_stiffness():
    load, own = {"x": 4.5, "V": 900}, E * WIDTH * THICKNESS**3 / 12
    added = raft.subgrade_reaction(**beam(9, load, added_stiffness_l=7 * own))
    doubled = raft.subgrade_reaction(**given("beam", 9, WIDTH, 2 * THICKNESS, [load]))
    assert added["max_moment"] == approx(doubled["max_moment"], rel=1e-4)


def test_a_very_stiff_beam_keeps_its_balance():
    found = raft.subgrade_reaction(**beam(3, {"x": 1.5, "V": 900}, added_stiffness_l=1e13))
    assert found["max_moment"] * WIDTH == approx(900 * 3 / 8)
    assert found["equilibrium_error"] < 1e-12


def test_a_pressure_limit_spreads_the_load():
    found = raft.subgrade_reaction(**beam(9, {"x": 4.5, "V": 900}, pressure_limit=67))
    assert found["max_pressure"] == 67
    assert found["reaction"] == approx(900)
    assert found["max_moment"] * WIDTH == approx(900 * 9 / 8, rel=0.015)


def test_the_endless_plate():
    found = raft.subgrade_reaction(**given("slab", 24, 24, 0.4, [{"x": 12, "V": 1200}], allow_tension=True))
    rigidity = E * 0.4**3 / (12 * (1 - 0.2**2))
    radius = (rigidity / K) ** 0.25
    assert found["max_settlement"] == approx(1200 / (8 * np.sqrt(K * rigidity)), rel=2e-3)
    assert at(found, "settlement", 14, 12) == approx(-1200 * radius**2 / (2 * np.pi * rigidity) * kei(2 / radius), 5e-3)
    # The sum of the moments is (1 + ν) P ker(r / l) / 2π, here averaged over the square that the load spreads to.
    offsets = (np.arange(200) + 0.5) / 200 * 0.2
    mean_ker = ker(np.hypot(*np.meshgrid(offsets, offsets)) / radius).mean()
    assert found["max_moment"] == approx(1.2 * 1200 / (4 * np.pi) * mean_ker, rel=0.01)


@pytest.mark.parametrize("turned", [False, True])
def test_a_slab_without_lateral_strain_bends_as_a_beam(turned):
    as_beam = raft.subgrade_reaction(**given("beam", 9, 4, 0.6, [{"x": 3, "V": 900}], area_load=15))
    load = {"x": 2, "y": 3, "length": 4} if turned else {"x": 3, "width": 4}
    sides = (4, 9) if turned else (9, 4)
    slab = given("slab", *sides, 0.6, [load | {"V": 900}], poisson_ratio=0, area_load=15)
    cut = slab | {"shape": "along_width" if turned else "along_length"}
    for inputs in (slab, cut):
        found = raft.subgrade_reaction(**inputs)
        for name in ("max_moment", "max_shear", "max_settlement"):
            assert found[name] == approx(as_beam[name], rel=5e-3)


def test_a_slabs_moments_add_up_to_those_of_statics():
    loads = [{"x": 2, "y": 1.5, "V": 900, "M_l": 200, "M_b": -150}, {"x": 7, "y": 4, "width": 3, "V": 600}]
    found = raft.linear(**given("slab", 10, 6, 0.5, loads))
    # The whole cut at x = 3, under the pressure V/A + M x/I.
    mean, slope = 1500 / 10, (900 * -3 + 200 + 600 * 2) / (10**3 / 12)
    expected = mean * 3**2 / 2 + slope * (3**3 / 6 - 5 * 3**2 / 2) - 900 * 1 + 200
    across = [at(found, "moment_x", 3, y) for y in found["y"]]
    assert np.sum(np.diff(found["y"]) * np.convolve(across, [0.5, 0.5], "valid")) == approx(expected, rel=0.01)


def test_opposite_corner_loads_twist_a_slab():
    corners = [{"x": x, "y": y, "V": 100 if (x == 0) == (y == 0) else -100} for x in (0, 5) for y in (0, 4)]
    found = raft.linear(**given("slab", 5, 4, 0.3, corners, area_load=10))
    assert (found["sagging_moment"], found["hogging_moment"]) == approx((50, -50))


@pytest.mark.parametrize(
    ("offset", "greatest", "share"), [(0, 100, 1), (0.5, 150, 1), (1, 200, 1), (2, 400, 0.5), (2.6, 1000, 0.2)]
)
def test_linear_pressure_with_a_gaping_joint(offset, greatest, share):
    found = raft.linear(**beam(6, {"x": 3, "V": 900, "M_l": 900 * offset}))
    assert at(found, "pressure", 6) == approx(greatest, rel=1e-3)
    assert found["contact_share"] == approx(share, abs=0.005)


def test_linear_pressure_on_a_corner_is_a_pyramid():
    found = raft.linear(**given("slab", 6, 4, 0.8, [{"x": 1, "y": 0.5, "V": 800}]))
    assert found["max_pressure"] == approx(3 * 800 / (8 * 1 * 0.5), rel=5e-3)


def test_a_couple_over_a_length_is_a_linear_pressure():
    found = raft.linear(**beam(6, {"x": 3, "length": 6, "V": 900, "M_l": 450}))
    assert (found["max_moment"], found["max_shear"]) == approx((0, 0), abs=0.05)


@pytest.mark.parametrize(
    ("inputs", "words", "fails"),
    [
        (beam(9, {"x": 9.5, "V": 1}), "Load 1 at x = 9.5 m lies outside", False),
        (beam(9, {"x": 1, "V": 1}, {"x": 1, "length": 3, "V": 1}), "Load 2 at x = -0.5 to 2.5 m", False),
        (beam(9, {"x": 4, "V": 100, "M_b": 5}), "twists the beam", False),
        (beam(9, {"x": 8, "V": 100, "M_l": 150}), "tips over: the resultant at x = 9.5 m", True),
        (beam(9, {"x": 8.999, "V": 100}), "about to tip over", True),
        (beam(9, {"x": 4, "V": 100}, area_load=-10), "lifts off", True),
        (beam(9), "no load", False),
        (beam(9, {"x": 4.5, "V": 900}, pressure_limit=60), "cannot balance", False),
        (beam(9, {"x": 4.5, "V": 900}, subgrade_modulus=0), "greater than zero", False),
        (beam(9, *[{"x": 4.5, "V": 1}] * 501), "at most 500", False),
    ],
)
def test_refusals(inputs, words, fails):
    with pytest.raises(NoSolution, match=words) as refusal:
        raft.subgrade_reaction(**inputs)
    assert refusal.value.fails == fails


@pytest.mark.parametrize("solve", [raft.subgrade_reaction, raft.stiffness_modulus])
def test_an_iteration_that_does_not_settle_gives_no_result(solve, monkeypatch):
    monkeypatch.setattr(contact, "MAX_ITERATIONS", 2)
    with pytest.raises(NoSolution, match="does not settle"):
        solve(**beam(40, {"x": 5, "V": 900}))


@pytest.mark.parametrize("name", [name for name in raft.__all__ if name != "worst_combination"])
def test_each_solver_gives_the_outputs_it_offers(name):
    offered = find(f"raft.{name}")
    inputs = given("slab", 4, 3, 0.4, [{"x": 2, "length": 1, "width": 1, "V": 500}], walls_x=[0, 4], walls_y=[0, 3])
    found = offered.call(**{key: inputs[key] for key in (*offered.inputs, *offered.lists)})
    assert set(offered.outputs) <= set(json.loads(json.dumps(found, allow_nan=False)))


def test_the_change_of_the_shear_is_that_between_the_last_two_meshes():
    found = raft.subgrade_reaction(**given("slab", 4, 3, 0.4, [{"x": 2, "length": 0.4, "width": 0.4, "V": 500}]))
    coarse, fine = (step["max_shear"] for step in found["convergence"][-2:])
    assert found["shear_change"] == approx(abs(fine - coarse) / fine)
    assert found["shear_change"] > 0


def test_offering_the_solvers_does_not_import_scipy():
    code = "import sys, normcheck.mechanics.raft; sys.exit('scipy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code], check=False).returncode == 0
