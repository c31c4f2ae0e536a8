"""Local loads, broken ground and an inclined back, against published examples and a trial wedge."""

from math import radians, tan

import numpy as np
import pytest
from support import element

import normcheck
from normcheck.studies.check import analyse

SAND = {"bottom": "20 m", "group": "SE", "unit_weight": "19 kN/m3", "buoyant_unit_weight": "11 kN/m3"}
SAND |= {"friction_angle": "30°", "cohesion": "0 kN/m2"}
WALL = {"id": "W", "shape": "gravity", "height": "4 m", "embedment": "1 m", "base_width": "3 m"}
WALL |= {"crest_width": "0.7 m", "unit_weight": "24 kN/m3", "wall_friction_angle": "20°"}
HEELED = {"shape": "cantilever", "toe": "0.5 m", "base_thickness": "0.4 m", "crest_width": "0.5 m"}


def project(layers=(SAND,), water="none", **more):
    return {
        "format": 1,
        "profiles": [{"id": "P", "water_table": water, "layers": list(layers)}],
        "walls": [WALL | more],
    }


def thrust(*ground, **more):
    return element(project(*ground, **more))["results"]["earth_pressure_horizontal"]


def strip(start, end, pressure, kind="permanent"):
    return {"kind": kind, "from": f"{start} m", "to": f"{end} m", "pressure": f"{pressure} kN/m2"}


def line(at, force, push=0, kind="permanent"):
    return {"kind": kind, "at": f"{at} m", "V": f"{force} kN/m", "H": f"{push} kN/m"}


def wedge(surface=((0, 0),), height=4, phi=30, delta=20, alpha=0, load=lambda x: 0, cohesion=0):
    """The polygon of forces of every plane wedge, with its weight summed column by column."""
    phi, delta, alpha = np.radians([phi, delta, alpha])
    x = np.linspace(0, 30, 30001)[1:]
    y, foot = np.interp(x, *np.array([(0, 0), *surface]).T), height * tan(alpha)
    theta = np.arctan2(y + height, x - foot)
    weight = 19 * (np.cumsum(y) / 1000 - x * y / 2 + (x * height + y * foot) / 2) + load(x)
    force = weight * np.sin(theta - phi) - cohesion * np.hypot(x - foot, y + height) * np.cos(phi)
    return float((force / np.cos(theta - phi - delta - alpha)).max() * np.cos(delta + alpha))


def added_parts(design):
    figure = next(each for each in analyse(design).assessments[0].figures if each["figure"] == "wall_section")
    return figure["values"]["added"]["parts"]


def test_the_three_strips_of_mb_baustatik():
    strips = [strip(0, 1.85, 5), strip(1.85, 4.85, 20), strip(4.85, 11.85, 9)]
    wall = {"height": "6.48 m", "wall_friction_angle": "2.36°"}
    near, far = added_parts(project(**wall, strip_loads=strips))
    assert near["depths"] == pytest.approx([0, 3.13], abs=0.005)
    assert near["pressures"] == pytest.approx([5.10 / 3.132] * 2, rel=0.001)
    assert far["depths"] == pytest.approx([1.07, 6.48], abs=0.005)
    assert far["pressures"] == pytest.approx([5.98, 2.08], abs=0.005)
    assert thrust(**wall, strip_loads=strips) - thrust(**wall) == pytest.approx(5.10 + 21.81, abs=0.01)


def test_the_strip_of_frilo():
    ground, wall = [SAND | {"friction_angle": "32.5°"}], {"height": "6.48 m", "wall_friction_angle": "0°"}
    assert thrust(ground, **wall, strip_loads=[strip(0, 1.85, 5)]) - thrust(ground, **wall) == pytest.approx(
        5.07, abs=0.01
    )


def test_a_line_load_with_a_push():
    """Its source gives only ϑ = 53.77° and α + δ = 30°; this wall has nearly the same."""
    wall = {"height": "8 m", "base_width": "5 m", "wall_friction_angle": "30°", "backfill_slope": "1.6°"}
    assert thrust(**wall, line_loads=[line(2, 30, 5)]) - thrust(**wall) == pytest.approx(14.54, rel=0.01)


def test_the_lines_of_a_load_bend_at_a_layer():
    ground = [SAND | {"bottom": "1 m", "friction_angle": "40°"}, SAND | {"friction_angle": "20°"}]
    (part,) = added_parts(project(ground, wall_friction_angle="0°", line_loads=[line(2, 5)]))
    upper, lower = (1 + (2 - 1 / tan(radians(above))) * tan(radians(below)) for above, below in ((40, 20), (65, 55)))
    assert part["depths"] == pytest.approx([upper, lower], rel=1e-4)
    assert part["pressures"] == pytest.approx([5 * tan(radians(35)) / (lower - upper)] * 2, rel=1e-4)


@pytest.mark.parametrize("kind", ["permanent", "variable"])
@pytest.mark.parametrize(("start", "end", "pressure"), [(3, 4, 400), (0.1, 0.6, 300)])
def test_a_heavy_load_forces_its_own_slip_plane(start, end, pressure, kind):
    expected = wedge(load=lambda x: pressure * (np.clip(x, start, end) - start))
    assert thrust(strip_loads=[strip(start, end, pressure, kind)]) == pytest.approx(expected, rel=0.002)


def test_an_endless_strip_is_a_surcharge_and_takes_the_factor_of_its_kind():
    bare = element(project())["checks"]["sliding"]["effect"]
    for kind, factor in (("permanent", 1.35), ("variable", 1.5)):
        loaded = element(project(strip_loads=[strip(0, 100, 8, kind)]))["checks"]["sliding"]["effect"]
        assert loaded - bare == pytest.approx(factor * 0.27938 * 32, rel=1e-4)


@pytest.mark.parametrize("more", [{}, HEELED, {"back_inclination": "10°"}, {"earth_pressure": "at_rest"}])
def test_an_endless_strip_turns_the_wall_as_a_surcharge_does(more):
    start = -2 if "toe" in more else 0
    wide, local = (
        element(project(**more, **load))["checks"]
        for load in ({"permanent_surcharge": "15 kN/m2"}, {"strip_loads": [strip(start, 900, 15)]})
    )
    for name in ("bearing", "sliding", "eccentricity_total", "overturning", "overall_stability"):
        assert local[name]["utilisation"] == pytest.approx(wide[name]["utilisation"], rel=1e-3), name


def test_a_variable_line_load_on_the_heel_weighs_only_where_it_harms():
    bare, loaded = (
        element(project(**HEELED, line_loads=loads))["checks"] for loads in ([], [line(-1.9, 80, kind="variable")])
    )
    assert loaded["sliding"]["utilisation"] == pytest.approx(bare["sliding"]["utilisation"])
    assert loaded["bearing"]["effect"] - bare["bearing"]["effect"] == pytest.approx(120)


def points(surface):
    return [[f"{x} m", f"{y} m"] for x, y in surface]


@pytest.mark.parametrize(
    "surface", [[(1.5, 0.8)], [(1, 0), (3, 1.1), (4, 1.1), (6, 2)], [(2, 0), (2, 1)], [(9, 0), (12, 1)]]
)
@pytest.mark.parametrize("load", [0, 25])
def test_broken_ground_gives_the_worst_wedge(surface, load):
    found = thrust(backfill_surface=points(surface), surcharge=f"{load} kN/m2")
    assert found == pytest.approx(wedge(surface, load=lambda x: load * x), rel=0.002)


def test_a_short_slope_presses_less_than_an_endless_one():
    ground = [SAND | {"friction_angle": "35°"}]
    assert thrust(
        ground, wall_friction_angle="23°", backfill_slope="28°", backfill_slope_length="1.5 m"
    ) == pytest.approx(45.1, rel=0.003)


@pytest.mark.parametrize("more", [{}, {"back_inclination": "8°"}])
def test_a_long_drawn_slope_acts_as_the_closed_formula(more):
    closed, drawn = (
        element(project(**more, **ground))["checks"]
        for ground in ({"backfill_slope": "15°"}, {"backfill_surface": points([(50, round(50 * tan(radians(15)), 4))])})
    )
    for name in ("bearing", "sliding", "eccentricity_total"):
        assert drawn[name]["utilisation"] == pytest.approx(closed[name]["utilisation"], abs=1e-3), name


def test_a_slope_that_ends_above_the_heel_is_raised_level_ground():
    rise = tan(radians(20))
    checks = element(project(**HEELED, backfill_slope="20°", backfill_slope_length="1 m"))["checks"]
    parts = [(24 * 1.2, 0), (24 * 1.8, 0.75), (19 * 7.2, -0.5), (19 * 0.3, 1.25), (9.5 * rise, -1 / 6), (19 * rise, -1)]
    push, down = 19 / 6 * (4 + rise) ** 2, sum(force for force, _ in parts)
    moment = push * (4 + rise) / 3 + sum(force * arm for force, arm in parts)
    assert checks["sliding"]["effect"] == pytest.approx(1.35 * push, rel=1e-4)
    assert checks["eccentricity_permanent"]["utilisation"] == pytest.approx(2 * moment / down, rel=0.002)


def test_friction_on_the_virtual_back_counts_where_it_is_given():
    for given, counted in ((12, 12), (30, 20)):
        results = element(project(**HEELED, heel_friction_angle=f"{given}°"))["results"]
        assert results["earth_pressure_horizontal"] == pytest.approx(wedge(delta=counted), rel=1e-4)
        assert results["earth_pressure_vertical"] == pytest.approx(
            wedge(delta=counted) * tan(radians(counted)), rel=1e-4
        )


@pytest.mark.parametrize(("alpha", "beta"), [(10, 10), (-10, 10), (20, 0)])
def test_an_inclined_back_gives_the_worst_wedge(alpha, beta):
    found = thrust(back_inclination=f"{alpha}°", backfill_slope=f"{beta}°", surcharge="20 kN/m2")
    assert found == pytest.approx(wedge([(30, 30 * tan(radians(beta)))], alpha=alpha, load=lambda x: 20 * x), rel=5e-4)


@pytest.mark.parametrize("alpha", [-10, 15])
def test_cohesion_behind_an_inclined_back_is_on_the_safe_side(alpha):
    found = thrust([SAND | {"cohesion": "2 kN/m2"}], back_inclination=f"{alpha}°", permanent_surcharge="80 kN/m2")
    assert 1 <= found / wedge(alpha=alpha, load=lambda x: 80 * x, cohesion=2) < 1.01


@pytest.mark.parametrize("alpha", [-8, 12])
def test_a_wall_with_an_inclined_back_against_its_free_body(alpha):
    """It stands in water to its crest, so that its own weight is buoyant."""
    lean = tan(radians(alpha))
    checks = element(project(water="0 m", front_water_table="0 m", back_inclination=f"{alpha}°", embedment="0 m"))[
        "checks"
    ]
    y = (np.arange(4000) + 0.5) / 1000
    front, back = (2.3 - 4 * lean) * y / 4, 3 - lean * y
    weight, push = 14 * (back - front) / 1000, wedge(alpha=alpha) * 11 / 19
    down = push * tan(radians(20 + alpha))
    moment = (weight * (1.5 - (front + back) / 2)).sum() + push * 4 / 3 - down * (1.5 - lean * 4 / 3)
    assert checks["eccentricity_permanent"]["utilisation"] == pytest.approx(
        abs(2 * moment / (weight.sum() + down)), rel=0.002
    )


def test_pore_pressure_as_a_ratio_is_not_dropped_from_the_earth_pressure():
    assert element(project([SAND | {"pore_pressure_ratio": "0.2"}]))["checks"]["sliding"]["status"] == "open"


def test_the_slope_above_a_wall_must_stand_and_be_protected():
    checks = element(project([SAND | {"friction_angle": "32.5°"}], backfill_slope="31°", backfill_slope_length="4 m"))[
        "checks"
    ]
    assert checks["overall_stability"]["utilisation"] == pytest.approx(
        1.25 * tan(radians(31)) / tan(radians(32.5)), rel=0.002
    )
    assert checks["erosion_stated"]["status"] == "open"


@pytest.mark.parametrize(
    ("more", "words"),
    [
        ({"strip_loads": [strip(-1, 2, 10)]}, "strip_loads"),
        ({"strip_loads": [strip(3, 2, 10)]}, "strip_loads"),
        (HEELED | {"line_loads": [line(-2.1, 10)]}, "line_loads"),
        ({"backfill_surface": points([(3, 1), (2, 2)])}, "backfill_surface"),
        ({"backfill_surface": points([(0, 4), (5, 5)])}, "backfill_surface"),
        ({"backfill_surface": points([(3, 1)]), "backfill_slope": "5°"}, "backfill_slope"),
        (HEELED | {"back_inclination": "5°"}, "back_inclination"),
        ({"back_inclination": "30°", "crest_width": "1 m"}, "crest_width"),
    ],
)
def test_what_lies_outside_the_section_is_refused(more, words):
    with pytest.raises(normcheck.InputError, match=words):
        normcheck.check(project(**more))
