"""Neighbours, points, tilt, groundwater and time, which the editions share."""

from math import pi

import pytest
from scipy.integrate import quad
from settlement_cases import CODES, clay, design, found, results, sand, under, vertical
from support import element

import normcheck

TODAY = "din-2010"
ROCK = {"bottom": 60, "unit_weight": 22, "buoyant_unit_weight": 12, "incompressible": True}
AREA = {"depth": "1 m", "pressure": "200 kN/m2"}


def beside(code, load, **values):
    return results(code, neighbouring_loads=[load], **values)


def pair(first, second, **other):
    made = design()
    own = made["footings"][0]
    made["footings"] = [own | first, own | {"id": "N", "position": second} | other]
    return made


def place(x, y, rotation=0):
    return {"x": f"{x} m", "y": f"{y} m", "rotation": rotation}


def test_a_neighbour_adds_its_mean_under_the_characteristic_points():
    got = element(pair({"position": place(0, 0)}, place(2.5, 0)))["results"]
    depth = got["limit_depth"]
    near, far = (under(x, 1.11, 0, depth) / 150 for x in (2.5 - 0.74, 2.5 + 0.74))
    assert got["settlement"] == pytest.approx(under(0.74, 1.11, 0, depth) / 150 + (near + far) / 2, rel=1e-3)
    assert got["tilt"] == pytest.approx((near - far) / 1.48, rel=2e-3)
    stress = sum(share * vertical(2, 3, x, 1.11, depth) for share, x in [(1, 0.74), (0.5, 1.76), (0.5, 3.24)])
    assert 200 * stress == pytest.approx(0.2 * 20 * (1 + depth))


def test_under_din_1958_the_neighbours_share_is_not_reduced():
    got = element(pair({"position": place(0, 0)}, place(2.5, 0)), code="din-1958")["results"]
    assert got["settlement"] == pytest.approx((0.75 * under(0, 0, 0, 59) + under(2.5, 0, 0, 59)) / 150, rel=1e-3)


@pytest.mark.parametrize("code", CODES)
def test_a_footing_a_rectangle_and_a_polygon_are_one_load_however_the_plan_is_turned(code):
    wanted = element(pair({"position": place(0, 0)}, place(2.7, 0.5, 90)), code=code)["results"]
    turned = pair({"position": place(100, 50, 90)}, place(99.5, 52.7), width="2 m", length="3 m")
    assert element(turned, code=code)["results"] == pytest.approx(wanted)
    del wanted["distortion"], wanted["settlement_difference"]  # a mere load has no settlement of its own
    rectangle = {"shape": "rectangle", "x": "2.7 m", "y": "0.5 m", "width": "3 m", "length": "2 m", **AREA}
    outline = [[f"{x} m", f"{y} m"] for x, y in [(1.2, -0.5), (4.2, -0.5), (4.2, 1.5), (1.2, 1.5)]]
    assert beside(code, rectangle) == pytest.approx(wanted)
    assert beside(code, {"shape": "polygon", "outline": outline, **AREA}) == pytest.approx(wanted)


def test_a_footing_without_a_position_stands_alone_and_says_so():
    footing = element(pair({}, place(2.5, 0)))
    assert footing["results"] == results(TODAY)
    assert "without mutual influence" in str(footing["remarks"])


def test_a_neighbour_with_an_unknown_load_keeps_the_check_open():
    made = pair({"position": place(0, 0), "settlement_limit": "9 cm"}, place(2.5, 0), loads_at="top")
    assert element(made)["checks"]["settlement"]["status"] == "open"


def test_stress_that_grows_again_with_depth_moves_the_limit_depth():
    slab = {
        "shape": "rectangle",
        "x": "32 m",
        "width": "40 m",
        "length": "80 m",
        "depth": "1 m",
        "pressure": "900 kN/m2",
    }
    got = beside(TODAY, slab, V=300, rigid=False)
    assert 900 * vertical(40, 80, 32, 0, got["limit_depth"]) == pytest.approx(4 * (1 + got["limit_depth"]), rel=1e-3)
    assert beside(TODAY, slab, V=300, rigid=False, layers=[sand(20)])["settlement"] is None


def test_a_triangular_load():
    load = {"shape": "strip", "x": "4 m", "width": "4 m", "depth": "1 m", "pressure": 0, "end_pressure": "100 kN/m2"}

    def stress(z):
        return quad(lambda x: 25 * (x - 2) * 2 / pi * z**3 / (x * x + z * z) ** 2, 2, 6)[0]

    wanted = (200 * under(0, 0, 0, 59) + quad(stress, 0, 59)[0]) / 30000
    assert beside("din-1958", load, rigid=False)["settlement"] == pytest.approx(wanted, rel=1e-3)


def test_fill_and_excavation():
    def with_level(code, pressure, **values):
        load = {"shape": "unlimited", "depth": "0 m", "pressure": f"{pressure} kN/m2"}
        return beside(code, load, layers=[sand(4), ROCK], rigid=False, **values)["settlement"]

    assert with_level("din-1958", 30) - with_level("din-1958", 0) == pytest.approx(30 * 3 / 30000)
    assert with_level("din-1958", -500) == 0
    assert with_level("tgl-1974", -30) < with_level("tgl-1974", 0)
    subsided = {"facts": {"heave_subsided": True}}
    assert with_level("tgl-1974", -30, **subsided) == with_level("tgl-1974", 0, **subsided)


def test_points_inside_and_outside():
    points = [{"name": "Ecke", "x": "1 m", "y": "1.5 m"}, {"name": "Kanal", "x": "-3 m"}]
    got = results("din-1958", rigid=False, settlement_points=points)
    assert got["greatest_point_settlement"] == pytest.approx(under(1, 1.5, 0, 59) / 150, rel=1e-3)
    assert got["least_point_settlement"] == pytest.approx(under(3, 0, 0, 59) / 150, rel=1e-3)


def test_a_point_on_a_rigid_footing_lies_in_its_plane():
    got = results(TODAY, G={"V": 1320, "M_l": -200}, tilt_limit="2 ‰", settlement_points=[{"x": "0 m", "y": "-1.5 m"}])
    assert got["greatest_point_settlement"] == pytest.approx(got["settlement"] + 1.5 * got["tilt"])


@pytest.mark.parametrize("code", [TODAY, "ec7-da2", "tgl-1974"])
def test_a_rigid_circle_tilts_a_little_more_than_in_closed_form(code):
    layers = [sand(deformation_modulus="30 MN/m2")]
    footing = found(
        code, layers=layers, shape="circle", diameter=2, G={"V": 900, "M_b": 60, "M_l": 80}, tilt_limit="2 ‰"
    )
    assert 1 < footing["results"]["tilt"] / (3 * 100 / (4 * 30000)) < 1.13
    assert footing["checks"]["tilt"]["status"] == footing["verdict"] == "fail"


def test_a_variable_moment_never_lessens_the_tilt():
    loads = {"G": {"V": 1320, "M_b": 100}, "tilt_limit": "2 ‰"}
    alone = results(TODAY, **loads)["tilt"]
    assert results(TODAY, actions=[{"M_b": -100}], **loads)["tilt"] == pytest.approx(alone)
    assert results(TODAY, actions=[{"M_b": 100}], **loads)["tilt"] == pytest.approx(1.5 * alone)


def test_a_layer_that_thickens_tilts_the_footing():
    wedge = {"layers": [clay(3), ROCK], "inclined_boundaries": [{"depth": "3 m", "fall_b": "30 %"}]}
    assert results("din-1958", **wedge)["tilt"] == pytest.approx(under(1, 0, 1.7, 2.3) / 30 / 2, rel=2e-3)
    assert results("din-1958", **wedge | {"layers": [clay(3), sand(3.1), ROCK]})["tilt"] is None


@pytest.mark.parametrize("code", [TODAY, "din-1958"])
def test_a_lowering_counts_under_din(code):
    layers = [sand(7, buoyant_unit_weight=10), ROCK]
    got = results(code, layers=layers, water=2, profile={"lowered_water_table": "5 m"})
    assert got["groundwater_settlement"] == pytest.approx(10 * (3 * 3 / 2 + 3 * 2) / 30000)


def test_sand_settles_at_once_and_clay_consolidates():
    layers = [sand(2), clay(4, consolidation_coefficient="1 m2/a"), ROCK]
    got = results(TODAY, layers=layers, settlement_time="0.848 a")
    wanted = 200 * (under(0.74, 1.11, 0, 1) / 30000 + 0.9 * under(0.74, 1.11, 1, 3) / 6000)
    assert got["settlement_at_time"] == pytest.approx(wanted, rel=1e-3)
    assert results(TODAY, layers=[clay(60)], settlement_time="1 a")["settlement_at_time"] is None


@pytest.mark.parametrize(
    ("values", "words"),
    [
        ({"neighbouring_loads": [{"shape": "point", "x": "3 m", **AREA}]}, "do not fit its shape"),
        (
            {
                "neighbouring_loads": [
                    {"shape": "polygon", "outline": [[0, 0], ["1 m", "1 m"], ["1 m", 0], [0, "2 m"]], **AREA}
                ]
            },
            "crosses itself",
        ),
        ({"inclined_boundaries": [{"depth": "3 m"}]}, "of a layer of the profile"),
        ({"water": 3, "profile": {"lowered_water_table": "2 m"}}, "must lie deeper"),
        ({"profile": {"perched_water": {"before": "1 m", "after": "2 m", "seal": "60 m"}}}, "follow each other"),
    ],
)
def test_impossible_input_is_refused(values, words):
    with pytest.raises(normcheck.InputError) as refusal:
        found(TODAY, **values)
    assert words in refusal.value.message("en")


def test_the_table_values_do_not_excuse_a_settlement_that_neighbours_cause():
    ground = {"layers": [sand(friction_angle=32.5, cohesion=0, cone_resistance=12)], "settlement_limit": 0.03}
    alone = found(TODAY, **ground)
    assert (alone["checks"]["bearing_pressure"]["status"], alone["verdict"]) == ("pass", "pass")
    assert "neighbouring_loads" not in str(alone["assumptions"])
    fill = {"shape": "unlimited", "depth": "0 m", "pressure": "100 kN/m2"}
    assert found(TODAY, neighbouring_loads=[fill], **ground)["verdict"] == "fail"
