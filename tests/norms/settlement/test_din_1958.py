"""DIN 4019 Blatt 1:1958. The cells of Tafeln 1 to 3 are examples beside the clauses."""

from math import log, pi

import numpy as np
import pytest
from scipy.integrate import quad
from settlement_cases import clay, found, results, sand, under, vertical
from support import element, example

from normcheck.engine import figures, ground
from normcheck.studies.check import analyse

CODE, TONNE = "din-1958", 9.80665
ROCK = {"bottom": 60, "incompressible": True}

# Depth below ground; overburden, i, added stress (t/m²); s_0, s_2 and s_1 (%), as Tafeln 4 and 5 print them.
HALL = [
    (5.0, 8.68, 0.228, 27.31, 4.75, 9.80, 5.05),
    (7.5, 11.03, 0.167, 20.01, 5.40, 9.15, 3.75),
    (10.0, 13.38, 0.115, 13.78, 5.95, 8.55, 2.60),
    (12.5, 15.73, 0.080, 9.58, 6.45, 8.35, 1.90),
    (15.0, 18.08, 0.057, 6.83, 7.00, 8.30, 1.30),
]


@pytest.fixture(scope="module")
def hall():
    return analyse(example("hall-1958"), code=CODE).assessments[0]


@pytest.mark.parametrize("row", HALL)
def test_the_worked_example_at_each_ordinate(hall, row):
    frame = ground.at_depths(hall.run.root, np.zeros(1, int), np.array([min(row[0], 15 - 1e-6)]))
    names = ("sigma_v", "i_z", "sigma_z", "epsilon_0", "epsilon_2", "epsilon_z")
    overburden, i, added, *strains = (figures.values_of(frame, None, name, "s")[0] for name in names)
    assert overburden / TONNE == pytest.approx(row[1], abs=0.006)
    assert i / 4 == pytest.approx(row[2], abs=0.0015)  # the norm reads it from a chart
    assert added / TONNE == pytest.approx(row[3], abs=0.18)
    assert [100 * strain for strain in strains] == pytest.approx(row[4:], abs=0.03)


def test_the_worked_example_in_sum(hall):
    assert hall.value("p_net") / TONNE == pytest.approx(29.95)
    assert hall.value("s_P") == pytest.approx(0.2857, abs=0.0003)
    assert hall.results == {"settlement": pytest.approx(0.214, abs=0.0005)}


def test_every_compressible_layer_counts():
    wanted = (
        0.75
        * (9700 / 54 - 27)
        * sum(under(0, 0, a, b, b=6, length=9) / E for a, b, E in [(0, 12.5, 4e4), (12.5, 28.5, 2e4)])
    )
    assert element(example("limit-depth"), code=CODE)["results"] == {"settlement": pytest.approx(wanted, rel=1e-3)}


@pytest.mark.parametrize(("width", "length"), [(2, 4), (4, 2)])
def test_an_elongated_footing_takes_the_mean_of_five_points(width, length):
    wanted = sum(under(0, y, 0, 59, length=4) for y in (-2, -1, 0, 1, 2)) / 5 * 200 / 30000
    assert results(CODE, width=width, length=length, V=1760)["settlement"] == pytest.approx(wanted, rel=1e-3)


def test_a_strip_is_the_limit_of_a_long_rectangle():
    layers = [sand(8), ROCK]
    long = results(CODE, layers=layers, length=400, V=440 * 400)["settlement"]
    assert results(CODE, layers=layers, shape="strip", V=440)["settlement"] == pytest.approx(long, rel=1e-4)


def test_a_flexible_circle_in_closed_form():
    wanted = 200 / 30000 * (59 + 2 - (59**2 + 2) / (59**2 + 1) ** 0.5)
    circle = {"shape": "circle", "diameter": 2, "V": 220 * pi}
    assert results(CODE, rigid=False, **circle)["settlement"] == pytest.approx(wanted, rel=1e-3)
    assert results(CODE, **circle)["settlement"] == pytest.approx(0.75 * wanted, rel=1e-3)


def test_the_semi_logarithmic_line():
    layers = [sand(6, None, stiffness_coefficient=25), ROCK]
    wanted = quad(lambda z: log(1 + 200 * vertical(2, 3, 0, 0, z) / (20 + 20 * z)) / 25, 0, 5)[0]
    assert results(CODE, layers=layers, rigid=False)["settlement"] == pytest.approx(wanted, rel=1e-3)


def test_only_lasting_loads_count():
    alone = results(CODE)["settlement"]
    assert results(CODE, actions=[{"V": 600}])["settlement"] == pytest.approx(alone)
    assert results(CODE, actions=[{"V": 600, "long_term": True}])["settlement"] == pytest.approx(1.5 * alone)


@pytest.mark.parametrize(
    "change",
    [
        {"G": {"V": 1320, "M_b": 50}},
        {"G": {"V": 1320, "H_l": 50}},
        {"V": -100},
        {"facts": {"static_loading": False}},
        {"facts": {"collapsible_soil": True}},
    ],
)
def test_outside_its_scope_nothing_passes(change):
    footing = found(CODE, settlement_limit=1, **change)
    assert (footing["checks"]["settlement"]["status"], footing["verdict"]) == ("not_applicable", "open")


@pytest.mark.parametrize(
    ("bottom", "limit", "verdict"), [(0.5, 1, "open"), (2, 1, "open"), (2, 0.001, "fail"), (9, 1, "pass")]
)
def test_a_profile_that_ends_in_stressed_ground_proves_nothing(bottom, limit, verdict):
    assert found(CODE, layers=[sand(bottom)], settlement_limit=limit)["verdict"] == verdict


@pytest.mark.parametrize(("both_ways", "built", "days"), [(True, 0, 100), (False, 0, 400), (True, 60, 130)])
def test_time_follows_the_model_law(both_ways, built, days):
    """Half of the sample's settlement takes 14.4 min; the layer is 100 times as thick."""
    curve = [["0 min", "0 %"], ["14.4 min", "50 %"], ["200 min", "100 %"]]
    layer = clay(3, time_curve=curve, sample_height="2 cm", drains_both_ways=both_ways)
    got = results(CODE, layers=[layer, ROCK], settlement_time=f"{days} d", loading_time=f"{built} d")
    assert got["settlement_at_time"] == pytest.approx(got["settlement"] / 2)
