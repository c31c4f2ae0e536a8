"""The rules around the slip circle: factors, states, duties and categories."""

from math import atan, degrees, radians, tan

import pytest
from support import element, example

import normcheck

CLAY = {"bottom": "7 m", "group": "TM", "unit_weight": "20 kN/m3", "buoyant_unit_weight": "10 kN/m3"}
CLAY |= {"friction_angle": "25°", "cohesion": "30 kN/m2", "undrained_strength": "40 kN/m2", "consistency": "stiff"}
SAND = {"bottom": "40 m", "group": "SE", "unit_weight": "19 kN/m3", "buoyant_unit_weight": "11 kN/m3"}
SAND |= {"friction_angle": "35°", "cohesion": "0 kN/m2", "relative_density": "0.5"}
SIMPLE = {"known_good_ground": "yes", "level_ground": "yes", "seismic_check_required": "no"}
SIMPLE |= {"neighbours_affected": "no", "special_features": []}


def points(*pairs):
    return [[f"{x} m", f"{y} m"] for x, y in pairs]


def project(surface, layers=(SAND,), facts=None, water="none", **more):
    profile = {"id": "P", "water_table": water, "layers": list(layers)}
    slope = {"id": "B", "surface": points(*surface), **more}
    return {"format": 1, "facts": facts or {}, "profiles": [profile], "slopes": [slope]}


def asked(found):
    return {name for name, check in found["checks"].items() if check["status"] == "open"}


def test_the_shipped_cutting():
    found = element(example("wall-and-slope"), 1)
    assert found["checks"]["overall_stability"]["utilisation"] == pytest.approx(0.7141, rel=0.001)


@pytest.mark.parametrize(("water", "safety"), [((), 2.076), (((0, 40), (140, 20), (180, 20)), 1.829)])
def test_fredlund_and_krahn(water, safety):
    """Feet are read as metres, and the strengths are raised by the factor that lowers them."""
    weight, friction = 120 * 10 / 62.4, degrees(atan(1.25 * tan(radians(20))))
    layer = {"bottom": "60 m", "unit_weight": f"{weight:.5f} kN/m3", "buoyant_unit_weight": f"{weight - 10:.5f} kN/m3"}
    layer |= {"friction_angle": f"{friction:.5f}°", "cohesion": f"{1.25 * 5 * weight:.5f} kN/m2"}
    circle = {"x": "120 m", "height": "90 m", "radius": "80 m"}
    found = element(
        project([(0, 60), (60, 60), (140, 20), (180, 20)], [layer], circle=circle, water_line=points(*water))
    )
    assert 1 / found["results"]["given_circle_utilisation"] == pytest.approx(safety, rel=0.001)
    assert found["checks"]["overall_stability"]["utilisation"] > 1 / safety


@pytest.mark.parametrize(
    ("code", "situation", "drained", "undrained"),
    [
        ("din-2010", "BS-P", 1.25, 1.25),
        ("din-2010", "BS-T", 1.15, 1.15),
        ("din-2010", "BS-A", 1.10, 1.10),
        ("ec7-da1", "BS-P", 1.25, 1.4),
        ("ec7-da2", "BS-P", 1.35 * 1.1, 1.35 * 1.1),
        ("ec7-da3", "BS-P", 1.25, 1.4),
    ],
)
def test_factors_on_an_infinite_slope_and_a_vertical_cut(code, situation, drained, undrained):
    sand = element(project([(0, 0), (10, 5)], situation=situation), code=code)["checks"]
    clay = element(project([(0, 0), (0, 5)], [CLAY], situation=situation), code=code)["checks"]
    assert sand["overall_stability"]["utilisation"] == pytest.approx(drained * 0.5 / tan(radians(35)), rel=0.001)
    assert sand["overall_stability_undrained"]["status"] == "not_applicable"
    assert clay["overall_stability_undrained"]["utilisation"] == pytest.approx(undrained * 2.5 / 3.83, rel=0.002)


@pytest.mark.parametrize(("kind", "factor"), [("permanent", 1), ("variable", 1.3)])
def test_a_strip_load_on_clay(kind, factor):
    load = {"kind": kind, "from": "0 m", "to": "2 m", "pressure": "100 kN/m2"}
    check = element(project([(-5, 0), (5, 0)], [CLAY], surcharges=[load]))["checks"]["overall_stability_undrained"]
    assert check["utilisation"] == pytest.approx(factor * 100 / (5.52 * 32), rel=0.003)


NAIL = {"type": "nail", "height": "2 m", "length": "6 m", "spacing": "1.5 m", "pull_out_resistance": "28 kN/m"}
NAIL |= {"tensile_resistance": "230 kN", "facing_height": "2 m", "facing_pressure": "10 kN/m2", "bond_length": "4 m"}


def test_nails_hold_the_facing_and_the_slope():
    cut = [(0, 0), (1, 4)], [CLAY]
    bare, nailed = element(project(*cut)), element(project(*cut, facing="yes", reinforcement=[NAIL]))
    assert nailed["checks"]["member_pull_out"]["utilisation"] == pytest.approx(1.35 * 10 * 2 * 1.5 / (4 * 28 / 1.4))
    assert nailed["checks"]["member_strength"]["utilisation"] == pytest.approx(1.35 * 10 * 2 * 1.5 / (230 / 1.15))
    assert nailed["checks"]["overall_stability"]["utilisation"] < bare["checks"]["overall_stability"]["utilisation"]
    duties = {"approval", "facing", "reinforced_block", "member_strains", "other_mechanisms"}
    assert asked(nailed) - asked(bare) >= {f"{duty}_stated" for duty in duties}


@pytest.mark.parametrize(
    ("row", "code", "missing"),
    [({"type": "flexible"}, "din-2010", "material_factor"), ({}, "ec7-da3", "pull_out_factor")],
)
def test_factors_that_no_norm_at_hand_gives_are_asked_for(row, code, missing):
    found = element(project([(0, 0), (1, 4)], [CLAY], reinforcement=[NAIL | row | {"name": "N"}]), code=code)
    assert found["checks"]["overall_stability"]["missing"] == [f"N.{missing}"]


PLAIN = {"erosion_protected": "yes", "raised_deformation_demands": "no"}


@pytest.mark.parametrize(
    ("change", "duties"),
    [
        ({}, set()),
        ({"situation": "BS-T"}, {"deformations"}),
        ({"structure": "hillside"}, {"other_mechanisms"}),
        ({"drained": "yes"}, {"drainage"}),
        ({"layers": [SAND | {"cohesion": "2 kN/m2"}]}, {"capillary_cohesion"}),
        ({"layers": [SAND | {"bottom": "6 m"}, SAND | {"friction_angle": "28°"}]}, {"other_mechanisms"}),
        ({"layers": [CLAY | {"bottom": "9 m"}]}, {"ground_below"}),
        ({"layers": [SAND | {"group": "rock"}]}, {"rock_slope"}),
        ({"facts": PLAIN | {"special_features": ["brittle_clay"]}}, {"progressive_failure"}),
        ({"facts": PLAIN | {"seismic_check_required": "yes"}}, {"earthquake"}),
    ],
)
def test_duties_appear_only_where_they_apply(change, duties):
    found = element(project([(0, 0), (15, 5)], **{"facts": PLAIN} | change))
    assert asked(found) == {f"{duty}_stated" for duty in duties}
    assert found["verdict"] == ("open" if duties else "pass")


def dam(height, impounded=None, **more):
    if impounded is not None:
        more |= {"structure": "water_dam", "impounded_height": f"{impounded} m"}
        more |= {"water_line": points((0, impounded), (4 * impounded, impounded), (6 * height, -1))}
    surface = [(0, 0), (4 * height, height), (4 * height + 3, height), (8 * height + 3, 0)]
    return project(surface, **{"facts": SIMPLE, "structure": "traffic_dam"} | more)


@pytest.mark.parametrize(
    ("design", "category"),
    [
        (project([(0, 0), (9, 3)], facts=SIMPLE | {"follows_din_4124": "yes"}, structure="excavation"), 1),
        (project([(0, 0), (9, 3)], facts=SIMPLE | {"follows_din_4124": "yes"}, structure="excavation", water="2 m"), 2),
        (project([(0, 0), (30, 10)], facts=SIMPLE), 2),
        (project([(0, 0), (30, 10.1)], facts=SIMPLE), 3),
        (project([(0, 0), (9, 3)], [CLAY | {"consistency": "soft"}], SIMPLE), 3),
        (project([(0, 0), (9, 3)], facts=SIMPLE | {"special_features": ["flow_slide"]}), 3),
        (dam(3), 1),
        (dam(3.1), 2),
        (dam(3, facts=SIMPLE | {"special_features": ["dam_on_improved_ground"]}), 3),
        (dam(3, 2), 1),
        (dam(5, 4), 2),
        (dam(5, 4.1), 3),
        (dam(3, 2, storage_volume="100001 m3"), 3),
    ],
)
def test_category(design, category):
    assert normcheck.check(design).to_dict()["category"]["value"] == category


@pytest.mark.parametrize(
    ("design", "status"),
    [
        (dam(17, 15), "not_applicable"),
        (dam(3, situation="BS-E"), "not_applicable"),
        (dam(3, structure="water_dam", impounded_height="2 m"), "open"),
        (project([(0, 0), (9, 3)], [SAND | {"bottom": "2 m"}]), "open"),
    ],
)
def test_what_is_out_of_scope_proves_nothing(design, status):
    found = element(design)
    assert (found["checks"]["overall_stability"]["status"], found["verdict"]) == (status, "open")


def stability(design, check="overall_stability", **options):
    return element(design, **options)["checks"][check]["utilisation"]


def test_a_slope_under_still_water_stands_as_a_dry_one():
    assert stability(project([(0, 0), (10, 5)], water="-2 m")) == pytest.approx(0.625 / tan(radians(35)), rel=0.002)


def test_a_water_line_below_the_water_table_needs_its_drain():
    line = points((0, -1), (15, 2))
    assert "water_line_lowered_stated" in asked(element(project([(0, 0), (15, 5)], water="1 m", water_line=line)))
    assert "water_line_lowered_stated" not in asked(element(project([(0, 0), (15, 5)], water="3 m", water_line=line)))


def test_one_nail_does_not_hold_the_cut_above_it():
    loam = CLAY | {"bottom": "20 m", "friction_angle": "27.5°", "cohesion": "5 kN/m2"}
    row = NAIL | {"height": "0.7 m", "length": "10 m", "facing_height": "1.5 m", "pull_out_resistance": "90 kN/m"}
    assert stability(project([(8, 0), (9, 6)], [loam], facing="yes", reinforcement=[row])) == pytest.approx(
        2.1, rel=0.06
    )


def test_a_pore_pressure_ratio_on_an_infinite_slope():
    expected = 1.25 * 0.25 / ((1 - 0.2 * (1 + 0.25**2)) * tan(radians(35)))
    found = stability(project([(0, 0), (20, 5)], [SAND | {"pore_pressure_ratio": "0.2"}]))
    assert found == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize(
    ("crack", "safety"), [({"water_filled": "yes"}, 1.590), ({"depth": "3.814 m", "water_filled": "no"}, 1.663)]
)
def test_acads_1b_under_the_second_design_approach(crack, safety):
    layer = {"bottom": "30 m", "unit_weight": "20 kN/m3", "friction_angle": "10°", "cohesion": "32 kN/m2"}
    design = project([(20, 25), (30, 25), (50, 35), (70, 35)], [layer], tension_crack=crack)
    assert 1.35 * 1.1 / stability(design, code="ec7-da2") == pytest.approx(safety, rel=0.004)


@pytest.mark.parametrize(("kind", "factor"), [("permanent", 1), ("variable", 1.3)])
def test_a_line_load_on_a_given_circle(kind, factor):
    clay = CLAY | {"bottom": "25 m", "friction_angle": "0°", "cohesion": "50 kN/m2"}
    circle = {"x": "0 m", "height": "3 m", "radius": "5 m"}
    load = {"kind": kind, "at": "3 m", "V": "100 kN/m"}
    found = element(project([(-9, 0), (9, 0)], [clay], circle=circle, line_loads=[load]))["results"]
    assert found["given_circle_utilisation"] == pytest.approx(factor * 300 / (40 * 25 * 2 * atan(4 / 3)), rel=0.002)


TWO_LAYERS = [SAND | {"bottom": "2 m"}, SAND | {"bottom": "4 m", "friction_angle": "25°"}, SAND]


def test_a_boundary_can_take_a_weak_layer_out_of_the_face():
    wedge = [{"layer": 1, "bottom": points((0, 1), (20, 1), (30, 3))}]
    level, thinning = (stability(project([(0, 0), (10, 5)], TWO_LAYERS, "", "3 m", boundaries=b)) for b in ([], wedge))
    dry = stability(project([(0, 0), (10, 5)], TWO_LAYERS, boundaries=wedge))
    assert dry == pytest.approx(0.625 / tan(radians(35)), rel=0.002)
    assert dry < thinning < level


@pytest.mark.parametrize(
    ("layers", "line", "words"),
    [([1], (3, 0), "cross"), ([2], (0, -50), "cross"), ([3], (-9, -9), "last layer"), ([1, 1], (3, 3), "once")],
)
def test_boundaries_that_make_no_section_are_refused(layers, line, words):
    lines = [{"layer": layer, "bottom": points((0, line[0]), (20, line[1]))} for layer in layers]
    with pytest.raises(normcheck.InputError) as refusal:
        normcheck.check(project([(0, 0), (10, 5)], TWO_LAYERS, boundaries=lines))
    assert words in refusal.value.message("en")


def test_what_is_typed_for_a_facing_is_held_against_rankines_wedge():
    rows = [NAIL | {"height": level, "bond_length": "5.5 m", "facing_pressure": "4 kN/m2"} for level in ("1 m", "3 m")]
    sand = SAND | {"friction_angle": "30°", "cohesion": "1 kN/m2"}
    checks = element(project([(-5, 0), (0, 0), (0, 4), (9, 4)], [sand], facing="yes", reinforcement=rows))["checks"]
    assert checks["typed_facing_pressure"]["utilisation"] == pytest.approx(0.8 * (19 * 8 / 3 - 8 / 3**0.5) / 16)
    assert checks["typed_bond_length"]["utilisation"] == pytest.approx(0.9 * 5.5 / (6 - 3 * tan(radians(30))))


def test_a_flatter_facing_needs_less():
    rows = [NAIL | {"height": level, "inclination": "10°"} for level in ("1 m", "3 m")]
    sand = SAND | {"friction_angle": "15°"}
    checks = element(project([(0, 0), (4, 4)], [sand], facing="yes", reinforcement=rows))["checks"]
    assert checks["typed_facing_pressure"]["effect"] == pytest.approx(0.8 * 152 * (3**0.5 - 1) * tan(radians(15)))
    assert checks["typed_bond_length"]["resistance"] == pytest.approx(6 - 3 * (3**0.5 - 1) * 0.5 / 0.642788)


def test_a_given_circle_that_misses_the_slope_is_not_dropped():
    circle = {"x": "0 m", "height": "30 m", "radius": "5 m"}
    assert "given_circle" in asked(element(project([(0, 0), (15, 5)], circle=circle)))


def test_an_impounded_height_above_the_water_line_is_named():
    design = dam(5, 2)
    design["slopes"][0]["impounded_height"] = "4 m"
    assert ["impounded_height" in str(element(each)["remarks"]) for each in (design, dam(5, 2))] == [True, False]
