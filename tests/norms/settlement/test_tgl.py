"""TGL 11464/01 of 1972 and its amendment of 1984, against separate calculations."""

from math import cos, pi

import pytest
from scipy.integrate import nquad, quad
from scipy.optimize import brentq
from settlement_cases import clay, found, notional, results, sand, under, vertical
from support import EXAMPLES, element, example, run

from normcheck.mechanics import diffusion

OLD, NEW = "tgl-1974", "tgl-1986"
POINT = (0.74, 1.11)
ROCK = {"bottom": 60, "unit_weight": 22, "incompressible": True}
LIGHT = 420  # a net pressure of 50 kN/m², under which the stress criterion governs


def depth_at(ratio, pressure=200):
    return brentq(lambda z: pressure * vertical(2, 3, *POINT, z) - ratio * 20 * (1 + z), 0.1, 50)


def settled(top, bottom, pressure=200, modulus=20000):
    return pressure / modulus * under(*POINT, top, bottom, notional)


@pytest.mark.parametrize(("code", "depth"), [(OLD, 12), (NEW, 9.8303)])
def test_the_limit_depth_example(code, depth):
    wanted = (9700 / 54 - 27) / (2 / 3 * 40000) * under(2.22, 3.33, 0, depth, notional, 6, 9)
    got = element(example("limit-depth"), code=code)["results"]
    assert got == pytest.approx({"limit_depth": depth, "settlement": wanted}, rel=1e-3)


def test_explain_names_the_criterion_and_diff_shows_the_amendment():
    assert (
        "zweifache Fundamentbreite"
        in run("explain", EXAMPLES / "limit-depth.yaml", "P1", "limit_depth", "--code", OLD).out
    )
    changes = run("diff", "tgl11464-01-1972", "tgl11464-01-1984").out
    assert all(part in changes for part in ("5.1.3", "0,10", "0,20"))


@pytest.mark.parametrize(("code", "ratio"), [(OLD, 0.1), (NEW, 0.2)])
def test_the_stress_criterion(code, ratio):
    assert results(code, V=LIGHT)["limit_depth"] == pytest.approx(depth_at(ratio, 50))


def test_twice_the_width_needs_no_deeper_profile_and_does_not_limit_a_strip():
    assert results(OLD, layers=[sand(5)])["limit_depth"] == pytest.approx(4)
    assert results(OLD, shape="strip", V=440)["limit_depth"] > 8


@pytest.mark.parametrize(
    ("layers", "depth"),
    [
        ([sand(3), sand(60, 300)], 2),
        ([sand(3), sand(60, 299)], 4),
        ([sand(1.9), sand(60, 300)], 4),  # less than half the width below the base
        ([sand(1.9), ROCK], 0.9),
        ([sand(3), sand(3.5, 300), sand()], 4),  # a thin hard band
        ([ROCK], 0),
    ],
)
def test_incompressible_ground_ends_the_calculation(layers, depth):
    assert results(OLD, layers=layers)["limit_depth"] == pytest.approx(depth)


@pytest.mark.parametrize(
    ("top", "soft", "old", "new"),
    [
        (4, {"consistency_index": 0.4}, 11, 11),
        (8, {"consistency_index": 0.4}, 11, 4),
        (8, {"consistency_index": 0.25}, 11, 11),
        (8, {"consistency_index": 0.5}, 4, 4),
        (8, {"group": "HZ"}, 11, 11),
        (8, {"group": "OT", "deformation_modulus": "5 MN/m2"}, 11, 11),
        (8, {"group": "OT", "deformation_modulus": "5.1 MN/m2"}, 11, depth_at(0.1, 400)),
    ],
)
def test_soft_layers_deepen_the_limit_depth(top, soft, old, new):
    layers = [sand(top), clay(12, **soft), sand()]
    depths = [results(code, layers=layers, V=2520)["limit_depth"] for code in (OLD, NEW)]
    assert depths == pytest.approx([old, new])


def test_a_deep_layer_of_unknown_consistency_keeps_the_check_open():
    layers = [sand(8), clay(60, consistency_index=None, name="Ton")]
    check = found(OLD, layers=layers, settlement_limit=1)["checks"]["settlement"]
    assert (check["status"], check["missing"]) == ("open", ["Ton.consistency"])
    assert found(OLD, layers=layers, settlement_limit=0.001)["verdict"] == "fail"


@pytest.mark.parametrize(
    ("facts", "first", "again"),
    [({}, 200, 0), ({"heave_subsided": True}, 200, 20), ({"overconsolidated": True}, 0, 220)],
)
def test_excavation_and_reloading(facts, first, again):
    layers = [sand(deformation_modulus="10 MN/m2", reloading_modulus="40 MN/m2")]
    wanted = settled(0, 4, first, 10000) + settled(0, 4, again, 40000)
    assert results(OLD, layers=layers, facts=facts)["settlement"] == pytest.approx(wanted, rel=1e-3)


def test_the_history_of_the_ground_is_not_guessed():
    check = found(OLD, facts={"heave_subsided": None}, settlement_limit=1)["checks"]["settlement"]
    assert (check["status"], check["missing"]) == ("open", ["heave_subsided"])


def test_a_layer_on_rock_takes_tabellen_1_and_2():
    circle, strip = (1.0, 1.05, 1.15, 1.40), (1.0, 1.05, 1.10, 1.30)
    wanted = sum(
        (k + 2 / 3 * (c - k)) * settled(i / 2, (i + 1) / 2) for i, (c, k) in enumerate(zip(circle, strip, strict=True))
    )
    assert results(OLD, layers=[sand(3), ROCK])["settlement"] == pytest.approx(wanted, rel=1e-3)


def test_a_value_read_from_tafel_7_takes_their_place():
    def strain(z):
        return (1 + 0.5 * (z / 2) ** 3) * notional(2, 2, 0.74, 0.74, z) / 100

    got = results(OLD, layers=[sand(3), ROCK], length=2, V=880, layering_factor=1.5)
    assert got["settlement"] == pytest.approx(quad(strain, 0, 2)[0], rel=1e-3)
    assert results(OLD, layering_factor=1.5)["settlement"] is None


def test_beyond_the_tables_the_correction_is_derived_and_said_to_be():
    footing = found(OLD, layers=[sand(9), ROCK])
    assert 1.001 < footing["results"]["settlement"] / settled(0, 4) < 1.03
    assert "Chart 7 a is derived" in str(footing["assumptions"])


def test_a_cushion_takes_tabelle_3():
    wanted = settled(0, 1, modulus=200000) + (0.65 + 2 / 3 * (0.45 - 0.65)) * settled(1, 4)
    assert results(OLD, layers=[sand(2, 300), sand()])["settlement"] == pytest.approx(wanted, rel=1e-3)


def test_a_well_settles_less():
    deep = {"depth": 4, "V": 3000}
    assert results(OLD, sunk_in_contact=True, **deep)["settlement"] == pytest.approx(
        0.6 * results(OLD, **deep)["settlement"]
    )


def test_a_rigid_ring_settles_as_its_inner_edge():
    ring = {"shape": "ring", "diameter": 6, "inner_diameter": 4, "V": 220 * 5 * pi}
    got = results(OLD, **ring, settlement_points=[{"x": "0 m"}])

    def kernel(angle, r, z):
        across = r * r + 4 - 4 * r * cos(angle)
        return 1.5 / pi * z * (z * z - across / 3) / (across + z * z) ** 2.5 * 2 * r

    # Near the surface the kernel is singular, and half the pressure acts with κ_J = 1/3.
    deep = nquad(kernel, [(0, pi), (2, 3), (0.02, got["limit_depth"])], opts={"epsabs": 1e-4, "epsrel": 1e-4})[0]
    assert got["settlement"] == pytest.approx((deep + 0.02 / 6) / 100, rel=3e-3)


def test_an_eccentric_strip_tilts_by_its_edges():
    got = results(OLD, shape="strip", G={"V": 440, "M_b": 60})
    depth = got["limit_depth"]

    def moment(z):
        return quad(lambda x: 90 * x * 2 / pi * z**3 / ((1 - x) ** 2 + z * z) ** 2, -1, 1, points=[1 - min(z, 1)])[0]

    assert got["tilt"] == pytest.approx(quad(moment, 0, depth)[0] / 20000, rel=2e-3)
    edge, middle = (under(x, 0, 0, depth, notional, length=1e6) / 100 for x in (1, 0))
    assert got["settlement"] == pytest.approx((2 * edge + 4 * middle) / 6, rel=1e-3)


def test_a_gaping_joint_is_open():
    assert found(OLD, G={"V": 1320, "M_b": 500}, settlement_limit=1)["verdict"] == "open"


@pytest.mark.parametrize(("x", "counts"), [(2.2, True), (8, False)])
def test_neighbours_below_a_tenth_are_neglected(x, counts):
    load = {
        "shape": "rectangle",
        "x": f"{x} m",
        "depth": "1 m",
        "width": "2 m",
        "length": "3 m",
        "pressure": "400 kN/m2",
    }
    got = results(OLD, neighbouring_loads=[load])
    depth = got["limit_depth"]
    beside = sum(under(x + side, 1.11, 0, depth, notional) for side in (-0.74, 0.74)) / 100
    assert got["settlement"] == pytest.approx(settled(0, depth) + counts * beside, rel=2e-3)
    assert (depth > 4) is counts


def test_a_distant_area_may_be_a_point_load():
    at = {"x": "3.5 m", "depth": "1 m"}
    area = [{"shape": "circle", "diameter": "2 m", "pressure": "1500 kN/m2", **at}]
    point = results(OLD, neighbouring_loads=[{"shape": "point", "force": f"{1500 * pi:.4f} kN", **at}])
    assert results(OLD, neighbouring_loads=area, facts={"distant_loads_concentrated": True}) == pytest.approx(point)
    assert results(OLD, neighbouring_loads=area) != pytest.approx(point)


def test_a_lowering_is_taken_by_itself():
    moist = {"residual_water_content": "8 %", "grain_unit_weight": "25 kN/m3", "void_ratio": 0.5}
    ground = {"layers": [sand(11, buoyant_unit_weight=10, **moist), ROCK], "water": 2}
    lowered = {"profile": {"lowered_water_table": "5 m"}, **ground}
    got, before = results(OLD, **lowered), results(OLD, **ground)
    wanted = 8 * (3 * 3 / 2 + 3 * 6) / 30000
    assert got["groundwater_settlement"] == pytest.approx(wanted)
    assert got["settlement"] == pytest.approx(before["settlement"] + wanted)
    assert results(OLD, facts={"lowered_before": True}, **lowered) == before


def test_water_rising_on_a_seal_loads_it():
    layers = [sand(4, unit_weight=17, buoyant_unit_weight=10), clay(5), ROCK]
    rise = {"perched_water": {"before": "3.5 m", "after": "1.5 m", "seal": "4 m"}}
    assert results(OLD, layers=layers, profile=rise)["groundwater_settlement"] == pytest.approx(2 * (10 - 7) / 6000)


def share(days, built=0, **values):
    got = results(OLD, settlement_time=f"{days} d", loading_time=f"{built} d", **values)
    return got["settlement_at_time"] / got["settlement"]


def test_quick_soils_by_the_end_of_loading():
    assert share(100, 100) == pytest.approx(0.85)
    lean = {
        "layers": [clay(60, plasticity_index="20 %", consolidation_coefficient="1e-4 cm2/s")],
        "facts": {"overconsolidated": True},
    }
    assert share(100, 100, **lean) == pytest.approx(0.70)
    assert share(60, 60, **lean) < 0.3  # faster than 1 kp/cm² a month


def test_a_buried_layer_consolidates_in_one_dimension():
    """c_v = E_0 k / γ_w = 4e-7 m²/s, and half of the settlement takes the time factor 0.1967."""
    layers = [sand(2, incompressible=True), clay(4, permeability="1e-9 m/s"), ROCK]
    assert share(round(0.1967 / 4e-7 / 86400, 4), layers=layers) == pytest.approx(0.5, abs=1e-3)


def test_a_thick_layer_under_the_base_consolidates_in_space():
    thick = {"layers": [clay(60, consolidation_coefficient="1 m2/d")], "shape": "strip", "V": 440}
    assert share(0.3, base_drains=True, **thick) == pytest.approx(diffusion.strip(0.3, 4.0, 0.0))
    assert share(0.3, **thick) == pytest.approx(diffusion.strip(0.3, 4.0, 1.0))


@pytest.mark.parametrize("inner", [2.2, 3.3, 3.7, 4.1, 4.7, 5.1])
def test_rounding_does_not_move_the_inner_edge_off_a_ring(inner):
    assert results(OLD, shape="ring", diameter=6, inner_diameter=inner, V=5000)["limit_depth"] > 3
