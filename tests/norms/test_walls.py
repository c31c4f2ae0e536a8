"""Gravity and cantilever walls, against calculations that share nothing with the rules."""

import itertools
import re
from math import atan, cos, degrees, exp, pi, radians, sin, tan

import numpy as np
import pytest
from support import EXAMPLES, element, example

import normcheck
from normcheck.report.figures import Figure, sheets
from normcheck.rulebook.book import load_book, scope_of
from normcheck.studies.check import analyse

SAND = {"bottom": "20 m", "group": "SE", "unit_weight": "19 kN/m3", "buoyant_unit_weight": "11 kN/m3"}
SAND |= {"friction_angle": "32.5°", "cohesion": "0 kN/m2"}
GRAVITY = {"id": "W", "shape": "gravity", "height": "4 m", "embedment": "1 m", "base_width": "2.2 m"}
GRAVITY |= {"crest_width": "0.7 m", "unit_weight": "24 kN/m3", "wall_friction_angle": "20°"}
CANTILEVER = {"id": "W", "shape": "cantilever", "height": "5 m", "embedment": "1.5 m", "base_width": "4 m"}
CANTILEVER |= {"toe": "0.8 m", "base_thickness": "0.5 m", "crest_width": "0.3 m", "stem_width": "0.6 m"}
CANTILEVER |= {"unit_weight": "25 kN/m3"}


def project(wall, layers=(SAND,), water="none", key="walls", **facts):
    profile = {"id": "P", "water_table": water, "layers": list(layers)}
    return {"format": 1, "facts": facts, "profiles": [profile], key: [wall]}


def thrust(wall, *ground, **options):
    return element(project(wall, *ground), **options)["results"]["earth_pressure_horizontal"]


def trial_wedges(height, weight, phi, delta, beta=0.0, cohesion=0.0, load=0.0):
    """The greatest horizontal force that a plane wedge needs: Coulomb's problem, by brute force."""
    phi, delta, beta = map(radians, (phi, delta, beta))
    slip = np.linspace(beta + 1e-4, pi / 2, 20000)
    reach = height / (np.tan(slip) - tan(beta))
    down, shear = (weight * height / 2 + load) * reach, cohesion * reach / np.cos(slip)
    return float(((down * np.sin(slip - phi) - shear * cos(phi)) / np.cos(slip - phi - delta)).max() * cos(delta))


def coefficient(phi, delta, beta=0.0):
    return trial_wedges(1, 2, phi, delta, beta)


def strip_resistance(phi, width, vertical, horizontal, moment, overburden, weight):
    n_d = tan(radians(45 + phi / 2)) ** 2 * exp(pi * tan(radians(phi)))
    effective, tilt = width - 2 * abs(moment / vertical), 1 - horizontal / vertical
    return effective * (weight * effective * (n_d - 1) * tan(radians(phi)) * tilt**3 + overburden * n_d * tilt**2)


def test_the_shipped_gravity_wall():
    assert element(example("wall-and-slope"))["results"]["earth_pressure_horizontal"] == pytest.approx(39.324, rel=1e-4)


@pytest.mark.parametrize(("delta", "beta"), [(0, 0), (20, 0), (20, 15), (10, 30)])
def test_active_pressure_is_that_of_the_worst_wedge(delta, beta):
    wall = GRAVITY | {"wall_friction_angle": f"{delta}°", "backfill_slope": f"{beta}°", "surcharge": "25 kN/m2"}
    assert thrust(wall) == pytest.approx(trial_wedges(4, 19, 32.5, delta, beta, load=25), rel=1e-5)


@pytest.mark.parametrize("beta", [0, 10, 20])
def test_cohesion_relieves_no_more_than_in_the_worst_wedge(beta):
    clay = SAND | {"friction_angle": "25°", "cohesion": "3 kN/m2"}
    wall = GRAVITY | {"wall_friction_angle": "15°", "backfill_slope": f"{beta}°", "permanent_surcharge": "60 kN/m2"}
    ratio = thrust(wall, [clay]) / trial_wedges(4, 19, 25, 15, beta, cohesion=3, load=60)
    # Weight and cohesion each take their own worst plane, which errs on the safe side.
    assert 1 <= ratio < (1.01 if beta == 0 else 1.1)


def test_layers_water_minimum_pressure_and_the_undrained_state():
    clay = SAND | {"bottom": "3.2 m", "group": "TM", "friction_angle": "22.5°", "cohesion": "6 kN/m2"}
    ground = [clay | {"undrained_strength": "14 kN/m2"}, SAND]
    depth = (np.arange(40000) + 0.5) / 10000
    stress = 10 + 19 * np.minimum(depth, 2.5) + 11 * np.maximum(depth - 2.5, 0)
    relief = 6 * 2 * cos(radians(22.5)) * cos(radians(15)) / (1 + sin(radians(37.5)))
    states = [coefficient(22.5, 15) * stress - relief, coefficient(40, 40 * 15 / 22.5) * stress, stress - 28]
    drained, both = (np.where(depth < 3.2, np.max(states[:n], 0), coefficient(32.5, 15) * stress) for n in (2, 3))
    wall = GRAVITY | {"wall_friction_angle": "15°", "surcharge": "10 kN/m2"}
    assert set(np.argmax(states[:2], 0)[depth < 3.2]) == {0, 1}
    assert thrust(wall, [clay, SAND], "2.5 m") == pytest.approx(drained.mean() * 4, rel=1e-5)
    assert thrust(wall, ground, "2.5 m") == pytest.approx(both.mean() * 4, rel=1e-5)


@pytest.mark.parametrize(
    ("more", "share", "factor"),
    [({"earth_pressure": "at_rest"}, 1, 1.2), ({"earth_pressure": "increased", "at_rest_share": "25 %"}, 0.25, 1.3125)],
)
def test_pressure_at_rest_takes_its_own_factor(more, share, factor):
    found = element(project(GRAVITY | more))
    force = 19 * 8 * (share * (1 - sin(radians(32.5))) + (1 - share) * coefficient(32.5, 20))
    assert found["checks"]["sliding"]["effect"] == pytest.approx(factor * force, rel=1e-5)
    assert found["checks"]["deformations_stated"]["status"] == "open"


def test_compaction_fills_the_pressure_up():
    slope = 19 * coefficient(32.5, 20)
    assert thrust(GRAVITY | {"compaction_pressure": "12 kN/m2"}) == pytest.approx(slope * 8 + 72 / slope, rel=1e-4)


def test_only_the_live_load_above_ten_is_variable():
    k = coefficient(32.5, 20)
    found = element(project(GRAVITY | {"surcharge": "30 kN/m2"}))
    assert found["checks"]["sliding"]["effect"] == pytest.approx(k * (1.35 * (152 + 40) + 1.5 * 80), rel=1e-5)


def weights_by_cells(back_water, front_water, beta):
    """The cantilever wall and all that lies on its base, cell by cell: total weight and moment about the middle."""
    x, y = np.meshgrid((np.arange(800) + 0.5) / 200, (np.arange(1400) + 0.5) / 200)
    concrete = (y < 0.5) | ((y < 5) & (x < 1.4) & (x > 0.8 + 0.3 * (y - 0.5) / 4.5))
    soil = np.where(x > 1.4, y < 5 + (x - 1.4) * tan(radians(beta)), y < 1.5)
    wet = y < np.where(x > 1.4, back_water, front_water)
    weight = np.select([concrete, soil & wet, soil, wet], [25, 21, 19, 10], 0) / 200**2
    return weight.sum(), (weight * (2 - x)).sum()


@pytest.mark.parametrize(("back", "front", "beta"), [(0, 0, 0), (0, 0, 15), (3, 2.2, 0), (2, 0.8, 10)])
def test_a_cantilever_wall_against_its_free_body(back, front, beta):
    wall = CANTILEVER | {"surcharge": "25 kN/m2", "backfill_slope": f"{beta}°", "backfill_slope_length": "8 m"}
    wall |= {"front_water_table": f"{5 - front} m"}
    checks = element(project(wall, water=f"{5 - back} m"))["checks"]
    weight, moment = weights_by_cells(back, front, beta)
    top = 5 + 2.6 * tan(radians(beta))
    y = (np.arange(5000) + 0.5) * top / 5000
    stress = 19 * (top - y) - 8 * np.maximum(back - y, 0)
    water = 10 * (np.maximum(back - y, 0) - np.maximum(front - y, 0))
    uplift, lifting = 20 * (back + front), 10 * (back - front) * 16 / 12

    def resultant(load, on_heel):
        earth = coefficient(32.5, beta, beta) * (stress + load)
        down = earth.mean() * top * tan(radians(beta))
        turning = moment + lifting + ((earth + water) * y).mean() * top - 2 * down - on_heel * 2.6 * 0.7
        return np.array([weight - uplift + down + on_heel * 2.6, (earth + water).mean() * top, turning])

    lasting, pushed, full = resultant(10, 0), resultant(25, 0), resultant(25, 25)
    sliding = (1.35 * lasting[1] + 1.5 * (pushed - lasting)[1]) / (pushed[0] * tan(radians(32.5)) / 1.1)
    overburden = 19 * 1.5 - 8 * min(back, 1.5)
    bearing = max(
        (1.35 * lasting[0] + 1.5 * (case - lasting)[0]) * 1.4 / strip_resistance(32.5, 4, *case, overburden, 11)
        for case in (lasting, pushed, full)
    )
    assert checks["sliding"]["utilisation"] == pytest.approx(sliding, rel=0.002)
    assert checks["bearing"]["utilisation"] == pytest.approx(bearing, rel=0.004)
    assert checks["eccentricity_permanent"]["utilisation"] == pytest.approx(1.5 * lasting[2] / lasting[0], abs=0.002)


def test_a_push_on_the_crest_acts_without_the_load_that_would_help():
    loads = [{"kind": "variable", "V": "50 kN/m"}, {"kind": "variable", "H": "8 kN/m"}]
    bare, loaded = (element(project(GRAVITY | more))["checks"] for more in ({}, {"crest_loads": loads}))
    assert loaded["sliding"]["effect"] == pytest.approx(bare["sliding"]["effect"] + 12)
    assert loaded["sliding"]["resistance"] == pytest.approx(bare["sliding"]["resistance"])
    assert loaded["overall_stability"]["utilisation"] > bare["overall_stability"]["utilisation"]


@pytest.mark.parametrize(
    ("code", "cases"),
    [
        ("ec7-da1", [(1.35, 1.35, 1.5, 1, 1), (1, 1, 1.3, 1.25, 1)]),
        ("ec7-da2", [(1.35, 1.35, 1.5, 1, 1.4)]),
        ("ec7-da3", [(1.35, 1, 1.3, 1.25, 1)]),
    ],
)
def test_the_eurocode_tries_weight_and_earth_pressure_each_both_ways(code, cases):
    parts = [(24 * 0.7 * 4, -0.75), (24 * 0.75 * 4, 0.1), (19 * 0.375 / 2, 1.1 - 0.125)]
    weight = np.array([sum(force for force, _ in parts), 0, sum(force * arm for force, arm in parts)])
    ratios = []
    for on_weight, on_earth, on_load, on_strength, on_resistance in cases:
        phi, delta = (degrees(atan(tan(radians(angle)) / on_strength)) for angle in (32.5, 20))
        k, down = coefficient(phi, delta), tan(radians(delta))
        earth, live = (force * k * np.array([down, 1, arm - 1.1 * down]) for force, arm in ((152, 4 / 3), (40, 2)))
        for a, b, c in itertools.product((1, on_weight), (1, on_earth), (0, on_load)):
            total = a * weight + b * earth + c * live
            ratios.append(total[0] * on_resistance / strip_resistance(phi, 2.2, *total, 19, 19))
    found = element(project(GRAVITY | {"surcharge": "10 kN/m2"}), code=code)
    assert found["checks"]["bearing"]["utilisation"] == pytest.approx(max(ratios), rel=1e-4)
    assert found["results"]["earth_pressure_horizontal"] == pytest.approx(192 * coefficient(32.5, 20), rel=1e-5)


@pytest.mark.parametrize("code", ["din-2010", "ec7-da2"])
@pytest.mark.parametrize(
    "more",
    [
        {"situation": "BS-E"},
        {"earth_pressure": "increased"},
        {"backfill_slope": "35°"},
        {"face_reaction": "yes", "front_water_table": "4 m"},
    ],
)
def test_what_is_not_calculated_never_passes(more, code):
    found = element(project(GRAVITY | more, water="3 m"), code=code)
    assert found["checks"]["sliding"]["status"] in ("open", "not_applicable")
    assert found["verdict"] != "pass"


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"embedment": "4 m"}, "embedment"),
        ({"crest_width": "3 m"}, "crest_width"),
        ({"shape": "cantilever", "toe": "2 m"}, "base_width"),
        ({"front_water_table": "1 m"}, "front_water_table"),
        ({"at_rest_share": "50 %"}, "at_rest_share"),
    ],
)
def test_impossible_walls_are_refused(more, words):
    with pytest.raises(normcheck.InputError, match=words):
        normcheck.check(project(GRAVITY | more))


REDEFINED = """G_F H_b_i H_l M_b_i M_l_i V_i actions b_x b_y base_tilt combination construction d depth design_situation
face_reaction ground_slope is_undrained kind openings psi shape thickness tips_to_minus_b
earthquake_is_computed settles_further F_basement
is_design_combination is_characteristic V_given H_b_given H_l_given M_b_given M_l_given"""


@pytest.mark.parametrize(
    ("code", "more"),
    [
        ("din-2010", "gamma_F"),
        ("ec7-da1", "V_d gamma_R_h gamma_R_v geotechnical is_distinct mineral_class reversal soil_class"),
    ],
)
def test_a_wall_takes_the_place_of_no_footing_name_by_chance(code, more):
    """A new footing rule that happens to share a name with a wall's would silently change the wall's base checks."""
    book = load_book(code)
    wall, footing = (scope["rules"] | scope["inputs"] for scope in (scope_of(book, "wall"), scope_of(book, "footing")))
    inherited = " ".join(str(entry) for name, entry in footing.items() if entry == wall.get(name))
    read = set(re.findall(r"\w+", re.sub(r"'(de|en|file|symbol)': ('[^']*'|\"[^\"]*\")", "", inherited)))
    redefined = {name for name in footing.keys() & wall.keys() & read if footing[name] != wall[name]}
    assert redefined <= set(f"{REDEFINED} {more}".split())


def test_a_wall_inherits_the_base_checks_and_no_others():
    checks = element(project(GRAVITY))["checks"]
    assert {"bearing", "sliding", "overturning", "eccentricity_total", "frost_depth"} <= checks.keys()
    assert not {"settlement", "bearing_pressure"} & checks.keys()


def test_the_wall_friction_is_never_guessed():
    wall = {key: value for key, value in GRAVITY.items() if key != "wall_friction_angle"}
    assert element(project(wall))["checks"]["sliding"]["missing"] == ["wall_friction_angle"]


SIMPLE = {"known_good_ground": "yes", "level_ground": "yes", "seismic_check_required": "no"}
SIMPLE |= {"neighbours_affected": "no", "special_features": []}


@pytest.mark.parametrize(
    ("more", "facts", "category"),
    [
        ({"height": "3 m"}, {}, 1),
        ({"height": "3.01 m"}, {}, 2),
        ({"height": "3 m", "surcharge": "11 kN/m2"}, {}, 2),
        ({"height": "11 m"}, {}, 2),
        ({"height": "11.01 m"}, {}, 3),
        ({}, {"special_features": ["sensitive_neighbours"]}, 3),
        ({}, {"seismic_check_required": "yes"}, 3),
    ],
)
def test_category(more, facts, category):
    assert normcheck.check(project(GRAVITY | more, **SIMPLE | facts)).to_dict()["category"]["value"] == category


def test_the_shipped_works_hold_and_can_be_drawn():
    found = analyse(EXAMPLES / "retaining-works.yaml").assessments
    assert [assessment.verdict for assessment in found] == ["pass"] * 4
    drawn = [
        sheet.svg()
        for assessment in found
        for figure in assessment.figures
        for sheet in sheets(figure["figure"], Figure("de", figure["values"], figure["series"]))
    ]
    assert sum("Mergel" in svg for svg in drawn) == 4
    assert sum("Kiessand" in svg for svg in drawn) == 4


FIRM = SAND | {"relative_density": "0.5"}
PEAT = {"bottom": "30 m", "group": "HZ", "unit_weight": "12 kN/m3", "friction_angle": "25°", "cohesion": "8 kN/m2"}


@pytest.mark.parametrize(
    ("layers", "facts", "status"),
    [
        ([FIRM], {}, "not_applicable"),
        ([FIRM, PEAT], {}, "not_applicable"),
        ([FIRM | {"bottom": "15 m"}, PEAT], {}, "open"),
        ([FIRM], {"settlement_sensitive": "yes"}, "open"),
        ([FIRM], {"collapsible_soil": "yes"}, "open"),
        ([FIRM], {"static_loading": "no"}, "open"),
    ],
)
def test_experience_replaces_the_deformations_only_on_firm_ground_without_demands(layers, facts, status):
    found = element(project(GRAVITY, layers, **SIMPLE | {"raised_deformation_demands": "no"} | facts))
    assert found["checks"]["deformations_stated"]["status"] == status


def test_each_check_of_a_wall_takes_the_worst_water_level():
    design = project(GRAVITY, water="3.5 m")
    design["profiles"][0] |= {"highest_water_table": "1 m", "lowest_water_table": "9 m"}
    levels, high = element(design)["checks"], element(project(GRAVITY, water="1 m"))["checks"]
    for name in ("sliding", "overturning", "overall_stability"):
        assert levels[name]["utilisation"] == pytest.approx(high[name]["utilisation"])
    assert levels["flow_round_wall_stated"]["status"] == "open"
    design["profiles"][0]["highest_water_table"] = "-1 m"
    with pytest.raises(normcheck.InputError, match="highest_water_table"):
        normcheck.check(design)


@pytest.mark.parametrize(
    ("height", "highest", "category"), [("3 m", "3.1 m", 1), ("3 m", "3 m", 2), ("7 m", "0.9 m", 3)]
)
def test_the_category_takes_the_highest_water(height, highest, category):
    design = project(GRAVITY | {"height": height}, water="9 m", **SIMPLE)
    design["profiles"][0]["highest_water_table"] = highest
    assert normcheck.check(design).to_dict()["category"]["value"] == category
