"""Slip circles against published results, closed forms and a plain second implementation."""

import json
import math

import numpy as np
import pytest

from normcheck.mechanics import NoSolution, find
from normcheck.mechanics.slopes import circle_under_wall, slip_circle

CUTTING = [[0, 0], [15, 0], [31, 8], [50, 8]]
# Fredlund and Krahn (1977), in feet and pounds: the method holds in any consistent units.
FREDLUND = {
    "surface": [[0, 60], [60, 60], [140, 20], [180, 20]],
    "water_unit_weight": 62.4,
    "centre_x": 120,
    "centre_y": 90,
    "radius": 80,
}


def table(names, rows):
    return dict(zip(names.split(), np.array(rows, dtype=float).T, strict=True))


def soil(*rows):
    """Rows of bottom, unit weight, friction angle and cohesion."""
    layers = table("bottom unit_weight friction_angle cohesion", rows)
    return layers | {"saturated_unit_weight": layers["unit_weight"]}


def strips(*rows):
    return table("start end pressure variable", rows)


def nails(*rows):
    return table("height inclination length free_length bond strength", rows)


def slope(surface, layers, **more):
    return slip_circle(surface=surface, layers=layers, water_unit_weight=10, **more)


def plain_bishop(ground, column, strength, centre_x, centre_y, radius):
    """Thin slices of equal width and plain substitution, for a dry mass that slides to the left."""
    x = centre_x + radius * np.linspace(-1, 1, 8001)[1::2]
    base = centre_y - np.sqrt(radius**2 - (x - centre_x) ** 2)
    x, base = x[ground(x) > base], base[ground(x) > base]
    weight, sin = column(x, base), (x - centre_x) / radius
    tan, cohesion = strength(base)
    share = 1.0
    for _ in range(60):
        shear = (weight * tan + cohesion) / (np.sqrt(1 - sin**2) + share * tan * sin)
        share = (weight * sin).sum() / shear.sum()
    return share


@pytest.mark.parametrize(
    ("water_line", "printed", "recomputed"), [(None, 2.080, 2.076), ([[0, 40], [140, 20], [180, 20]], 1.834, 1.829)]
)
def test_fredlund_and_krahn(water_line, printed, recomputed):
    safety = 1 / slip_circle(**FREDLUND, layers=soil([60, 120, 20, 600]), water_line=water_line)["utilisation"]
    assert safety == pytest.approx(printed, rel=0.004)
    assert safety == pytest.approx(recomputed, rel=0.001)


@pytest.mark.parametrize(("angle", "stability_number"), [(90, 3.83), (75, 4.57), (60, 5.24)])
def test_taylors_toe_circles(angle, stability_number):
    found = slope([[0, 0], [5 / math.tan(math.radians(angle)), 5]], soil([7, 20, 0, 25]))
    assert found["utilisation"] == pytest.approx(20 * 5 / 25 / stability_number, rel=0.004)
    assert found["exit"] == pytest.approx([0, 0], abs=0.01)


def test_a_flat_slope_in_deep_clay_fails_down_to_the_end_of_the_profile():
    found = slope([[0, 0], [10, 5]], soil([100, 20, 0, 25]))
    assert found["utilisation"] == pytest.approx(20 * 5 / 25 / 5.52, rel=0.005)
    assert found["clearance"] < 10


def test_a_strip_load_on_clay_gives_fellenius_circle():
    found = slope([[-5, 0], [5, 0]], soil([10, 20, 0, 20]), loads=strips([0, 2, 100, 0]), least_loaded_depth=0.5)
    assert found["utilisation"] == pytest.approx(100 / (5.52 * 20), rel=0.003)


def test_sand_slides_as_an_infinite_slope():
    assert slope(CUTTING, soil([25, 19, 30, 0]))["utilisation"] == pytest.approx(0.5 / math.tan(math.pi / 6), rel=0.001)


def test_sand_with_water_at_its_surface():
    beta = math.atan(0.5)
    expected = 20 * math.sin(beta) * math.cos(beta) / ((20 * math.cos(beta) ** 2 - 10) * math.tan(math.radians(35)))
    assert slope(CUTTING, soil([25, 20, 35, 0]), water_depth=0)["utilisation"] == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize("surface", [CUTTING, [[0, 0], [0, 3], [4, 5]]])
@pytest.mark.parametrize("level", [8, 60])
def test_a_drowned_slope_equals_a_dry_one_of_buoyant_weight(surface, level):
    drowned = slope(surface, soil([25, 20, 25, 6]), water_line=[[0, level], [1, level]])
    assert drowned["utilisation"] == pytest.approx(slope(surface, soil([25, 10, 25, 6]))["utilisation"], rel=0.003)


def test_free_water_supports_the_slope_and_a_water_table_does_not():
    layers = soil([25, 20, 25, 6])
    ponded = slope(CUTTING, layers, water_line=[[0, 5], [50, 5]])
    seeping = slope(CUTTING, layers, water_depth=3)
    drawn = slope(CUTTING, layers, water_line=[[15, 0], [25, 5]])
    assert seeping["utilisation"] == pytest.approx(drawn["utilisation"], rel=1e-4)
    assert seeping["utilisation"] > 1.2 * ponded["utilisation"]


def test_a_slope_falling_the_other_way_is_the_mirror_image():
    layers = soil([3, 18, 30, 2], [25, 20, 22, 9])
    rows = nails([4, 10, 9, 0, 10, 60])
    left = slope(CUTTING, layers, loads=strips([32, 38, 30, 1]), water_line=[[15, 0], [40, 5]], members=rows)
    mirrored = [[-x, y] for x, y in CUTTING]
    right = slope(mirrored, layers, loads=strips([-38, -32, 30, 1]), water_line=[[-40, 5], [-15, 0]], members=rows)
    assert right["utilisation"] == pytest.approx(left["utilisation"], rel=1e-4)
    assert right["centre_x"] == pytest.approx(-left["centre_x"], abs=0.1)


def test_a_dam_fails_on_its_steeper_side():
    assert slope([[0, 0], [18, 6], [22, 6], [31, 0]], soil([20, 20, 28, 4]))["exit"][0] == pytest.approx(31, abs=0.5)


def test_the_search_finds_a_thin_weak_layer_and_no_plain_circle_is_worse():
    layers = soil([10, 20, 30, 10], [10.5, 18, 8, 2], [25, 21, 35, 20])
    found = slope(CUTTING, layers)

    def ground(x):
        return np.interp(x, *np.array(CUTTING).T)

    def column(x, base):
        return 20 * (ground(x) - base) - 2 * np.clip(-2 - base, 0, 0.5) + np.clip(-2.5 - base, 0, None)

    def strength(base):
        index = (base < -2).astype(int) + (base < -2.5)
        return np.tan(np.radians(layers["friction_angle"]))[index], layers["cohesion"][index]

    circle = found["centre_x"], found["centre_y"], found["radius"]
    assert circle[1] - circle[2] == pytest.approx(-2.5, abs=0.01)
    assert found["utilisation"] == pytest.approx(plain_bishop(ground, column, strength, *circle), rel=0.003)
    others = [(x, y, y - low) for x in range(16, 27, 2) for y in range(9, 22, 3) for low in (0, -2.2, -2.5, -3)]
    assert max(plain_bishop(ground, column, strength, *other) for other in others) < 1.002 * found["utilisation"]


def test_a_small_step_in_a_long_surface_is_found():
    step = slope([[0, 0], [0.5, 2]], soil([6, 20, 25, 4]))["utilisation"]
    hill = [[-300, -10], [-20, 0], [0, 0], [0.5, 2], [20, 2], [400, 20]]
    assert slope(hill, soil([60, 20, 25, 4]))["utilisation"] == pytest.approx(step, rel=0.002)


def test_a_variable_load_stands_only_where_it_drives():
    layers, circle = soil([25, 20, 0, 40]), {"centre_x": 22, "centre_y": 14, "radius": 18}
    everywhere = slope(CUTTING, layers, loads=strips([0, 50, 20, 1]), **circle)
    behind_the_centre = slope(CUTTING, layers, loads=strips([22, 50, 20, 0]), **circle)
    bare = slope(CUTTING, layers, **circle)
    assert everywhere["utilisation"] == pytest.approx(behind_the_centre["utilisation"], rel=1e-3)
    assert everywhere["driving_moment"] - bare["driving_moment"] == pytest.approx(20 * (18**2 - 6**2) / 2, rel=0.002)


@pytest.mark.parametrize(
    ("length", "strength", "facing", "force"),
    [(10, 500, True, 60), (10, 45, True, 45), (10, 500, False, 40), (3, 500, True, 0)],
)
def test_a_nail_holds_with_its_weakest_part(length, strength, facing, force):
    # The level nail lies 3 m below the centre of a circle of radius 5, which cuts it 4 m from its head.
    cut = {"surface": [[0, 0], [0, 4]], "layers": soil([9, 20, 0, 30]), "centre_x": 0, "centre_y": 5, "radius": 5}
    bare, nailed = slope(**cut), slope(**cut, members=nails([2, 0, length, 0, 10, strength]), facing=facing)
    assert nailed["members"][0]["force"] == pytest.approx(force)
    assert nailed["resisting_moment"] - bare["resisting_moment"] == pytest.approx(3 * force, abs=1e-6)


def test_strong_nails_push_the_circle_behind_their_ends():
    rows = nails(*[[level, 10, 5, 0, 500, 500] for level in (0.5, 2, 3.5, 5)])
    found = slope([[0, 0], [1, 6]], soil([20, 19, 28, 1]), members=rows, facing=True)
    assert found["entry"][0] > 6
    assert 0.5 < found["utilisation"] < 1.2


def test_the_slices_add_up_to_the_moments():
    found = slope(
        CUTTING,
        soil([3, 18, 30, 2], [25, 20, 22, 9]),
        water_line=[[19, 2], [40, 5]],
        loads=strips([31, 40, 20, 1]),
        members=nails([4, 15, 14, 0, 8, 60]),
    )
    driving = resisting = 0
    for row in json.loads(json.dumps(found, allow_nan=False))["slices"]:
        angle, tan = math.radians(row["angle"]), math.tan(math.radians(row["friction_angle"]))
        driving += (row["weight"] + row["load"]) * math.sin(angle)
        normal = row["weight"] + row["load"] + row["water_load"] + row["member_load"]
        strength = (normal - row["pore_pressure"] * row["width"]) * tan + row["cohesion"] * row["width"]
        resisting += strength / (math.cos(angle) + found["utilisation"] * tan * math.sin(angle))
    assert found["radius"] * driving + found["water_moment"] == pytest.approx(found["driving_moment"])
    assert found["radius"] * resisting + found["member_moment"] == pytest.approx(found["resisting_moment"])
    assert found["driving_moment"] / found["resisting_moment"] == pytest.approx(found["utilisation"])


def test_a_circle_passes_under_a_cantilever_wall_and_carries_its_weight():
    wall = {"height": 5, "embedment": 1, "base_width": 3.5, "crest_width": 0.4, "stem_width": 0.4, "toe": 0.6}
    found = circle_under_wall(**wall, slab=0.5, unit_weight=25, layers=soil([15, 19, 27, 0]), water_unit_weight=10)

    def ground(x):
        return np.where(x < -0.4, 1.0, 5.0)

    def column(x, base):
        concrete = np.where((x > -0.4) & (x < 0), 5, np.where((x > -1) & (x < 2.5), 0.5, 0))
        return 19 * (ground(x) - base) + 6 * concrete

    circle = found["centre_x"], found["centre_y"], found["radius"]
    plain = plain_bishop(ground, column, lambda base: (math.tan(math.radians(27)), 0), *circle)
    assert found["utilisation"] == pytest.approx(plain, rel=0.003)
    assert math.dist(circle[:2], (2.5, 0)) == pytest.approx(circle[2], abs=0.01)


def test_a_drowned_wall_equals_a_dry_one_of_buoyant_weight():
    wall = {"height": 4, "embedment": 1, "base_width": 2, "crest_width": 0.5, "stem_width": 2, "water_unit_weight": 10}
    drowned = circle_under_wall(
        **wall, unit_weight=24, layers=soil([12, 20, 28, 2]), water_depth=0, front_water_depth=0
    )
    dry = circle_under_wall(**wall, unit_weight=14, layers=soil([12, 10, 28, 2]))
    assert drowned["utilisation"] == pytest.approx(dry["utilisation"], rel=0.003)


def test_ground_without_strength_fails():
    with pytest.raises(NoSolution) as refusal:
        slope(CUTTING, soil([25, 20, 0, 0]))
    assert refusal.value.fails


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"surface": [[0, 0], [10, 5], [8, 8], [20, 8]]}, "overhangs"),
        ({"surface": [[0, 0]]}, "points"),
        ({"surface": [[0, 0], [10, 0]]}, "Nothing drives"),
        ({"layers": soil([5, 20, 30, 5])}, "ends above the toe"),
        ({"centre_x": 20, "centre_y": 40, "radius": 5}, "does not cut"),
        ({"centre_x": 20, "centre_y": 10, "radius": 30}, "below the profile"),
        ({"members": nails([9, 10, 5, 0, 10, 50])}, "exactly one place"),
    ],
)
def test_what_cannot_be_computed_is_refused(change, words):
    with pytest.raises(NoSolution, match=words) as refusal:
        slope(**{"surface": CUTTING, "layers": soil([25, 20, 30, 5])} | change)
    assert not refusal.value.fails


def test_rules_find_the_solvers():
    assert find("slopes.slip_circle").call is slip_circle
    assert find("slopes.circle_under_wall").call is circle_under_wall


def test_fredlund_and_krahn_with_a_pore_pressure_ratio():
    layers = soil([60, 120, 20, 600]) | {"pore_ratio": np.array([0.25])}
    safety = 1 / slip_circle(**FREDLUND, layers=layers)["utilisation"]
    assert safety == pytest.approx(1.766, rel=0.005)
    assert safety == pytest.approx(1.759, rel=0.001)


ACADS = {"surface": [[20, 25], [30, 25], [50, 35], [70, 35]], "water_unit_weight": 9.81}


@pytest.mark.parametrize(
    ("depth", "filled", "safety"), [(3.814, True, 1.590), (3.814, False, 1.663), (0, False, 1.685)]
)
def test_acads_1b_with_a_tension_crack(depth, filled, safety):
    found = slip_circle(**ACADS, layers=soil([30, 20, 10, 32]), crack_depth=depth, crack_filled=filled)
    assert 1 / found["utilisation"] == pytest.approx(safety, rel=0.003)
    assert found["crack"] == pytest.approx(depth, abs=0.01)


def test_a_crack_that_is_too_deep_does_not_help():
    uncracked = slip_circle(**ACADS, layers=soil([30, 20, 10, 32]))["utilisation"]
    assert slip_circle(**ACADS, layers=soil([30, 20, 10, 32]), crack_depth=9)["utilisation"] >= uncracked


def boundaries(*lines):
    return {"layer": np.arange(len(lines)) + 1, "line": np.array([*lines, None], dtype=object)[:-1]}


def test_acads_1c_with_three_sloping_layers():
    """Giam and Donald (1989): the referees' factor is 1.39, and programs print 1.405 for Bishop's method."""
    upper = [[20, 25], [30, 25], [40, 27], [50, 29], [54, 31], [70, 31]]
    lower = [[20, 25], [30, 25], [40, 27], [52, 24], [70, 24]]
    layers = soil([4, 19.5, 38, 0], [11, 19.5, 23, 5.3], [15, 19.5, 20, 7.2])
    found = slip_circle(**ACADS, layers=layers, boundaries=boundaries(upper, lower))
    assert 1 / found["utilisation"] == pytest.approx(1.405, rel=0.005)


def test_the_search_follows_a_thin_weak_layer_that_dips():
    layers = soil([6, 20, 30, 10], [7, 20, 8, 2], [25, 20, 35, 20])
    top, bottom = ([[0, level], [50, level + 8]] for level in (-5, -5.5))
    found = slope(CUTTING, layers, boundaries=boundaries(top, bottom))

    def plain(centre_x, centre_y, radius):
        seen = {}

        def column(x, base):
            seen["x"] = x
            return 20 * (np.interp(x, *np.array(CUTTING).T) - base)

        def strength(base):
            index = sum(base < np.interp(seen["x"], *np.array(line).T) for line in (top, bottom))
            return np.tan(np.radians(layers["friction_angle"]))[index], layers["cohesion"][index]

        return plain_bishop(lambda x: np.interp(x, *np.array(CUTTING).T), column, strength, centre_x, centre_y, radius)

    assert found["utilisation"] == pytest.approx(
        plain(found["centre_x"], found["centre_y"], found["radius"]), rel=0.005
    )
    tangent = [(x, y, (y + 5.5 - 0.16 * x) / math.hypot(1, 0.16)) for x in range(14, 25, 2) for y in range(10, 26, 3)]
    assert max(plain(*circle) for circle in tangent) < 1.005 * found["utilisation"]


def test_a_line_load_adds_its_moment():
    layers, circle = soil([25, 20, 0, 40]), {"centre_x": 22, "centre_y": 14, "radius": 18}
    loaded = slope(CUTTING, layers, line_loads=table("at force variable", [[35, 80, 0], [45, 500, 0]]), **circle)
    added = loaded["driving_moment"] - slope(CUTTING, layers, **circle)["driving_moment"]
    assert added == pytest.approx(80 * 13, rel=0.002)


@pytest.mark.parametrize("start", [-60, 70])
def test_a_load_beyond_the_drawn_surface_is_found(start):
    found = slope(
        [[0, 0], [6, 1]], soil([6, 20, 0, 48]), loads=strips([start, start + 4, 350, 0]), least_loaded_depth=0.5
    )
    assert found["utilisation"] == pytest.approx(350 / (5.52 * 48), rel=0.005)


@pytest.mark.parametrize(
    ("short", "whole"),
    [
        ([[27, 5], [40, 5]], [[0, 0], [15, 0], [25, 5], [50, 5]]),
        ([[25, 5], [40, 5]], [[0, 0], [15, 0], [25, 5], [50, 5]]),
        ([[2, 5], [8, 5]], [[0, 5], [50, 5]]),
    ],
)
def test_a_water_line_that_ends_early_makes_no_lake(short, whole):
    layers = soil([25, 20, 25, 6])
    found, expected = (slope(CUTTING, layers, water_line=line)["utilisation"] for line in (short, whole))
    assert found == pytest.approx(expected, rel=1e-3)


def test_a_reservoir_does_not_flood_the_dry_side_of_its_dam():
    dam, layers = [[0, 0], [18, 6], [22, 6], [34, 0]], soil([20, 20, 28, 4])
    short = slope(dam, layers, water_line=[[-5, 4], [5, 4]])
    whole = slope(dam, layers, water_line=[[-5, 4], [26, 4], [34, 0]])
    assert short["utilisation"] == pytest.approx(whole["utilisation"], rel=1e-3)


def test_a_water_line_that_ends_in_the_air_above_the_face_is_not_guessed():
    with pytest.raises(NoSolution, match="water_line"):
        slope(CUTTING, soil([25, 20, 25, 6]), water_line=[[24, 5], [40, 5]])


def test_a_sloping_sheet_of_water_does_not_hold_the_toe():
    layers = soil([25, 20, 25, 6])
    straight = slope(CUTTING, layers, water_line=[[5, 0], [25, 5], [50, 5]])
    assert straight["utilisation"] == pytest.approx(slope(CUTTING, layers, water_depth=3)["utilisation"], rel=1e-3)


@pytest.mark.parametrize(("levels", "each", "bare"), [([0.7], 1.5, 4.6), ([0.7], 6, 4.6), ([0.7, 2.2], 1.5, 3.1)])
def test_the_part_of_a_cut_that_no_facing_holds_must_stand_alone(levels, each, bare):
    layers = soil([20, 20, 23, 4])
    rows = nails(*[[level, 10, 10, 0, 40, 350] for level in levels]) | {"facing_height": np.full(len(levels), each)}
    found = slope([[0, 0], [1, 6]], layers, members=rows, facing=True)
    assert found["utilisation"] == pytest.approx(slope([[0, 0], [bare / 6, bare]], layers)["utilisation"], rel=0.01)


def test_a_surveyed_face_is_one_facing():
    rows = nails(*[[level, 10, 5, 0, 500, 500] for level in (0.7, 2.2, 3.7, 5.2)]) | {"facing_height": np.full(4, 1.5)}
    straight, surveyed = (
        slope([[0, 0], *middle, [1, 6]], soil([20, 19, 28, 0]), members=rows, facing=True)["utilisation"]
        for middle in ([], [[0.42, 2.5], [0.47, 3], [0.95, 5.6]])
    )
    assert surveyed == pytest.approx(straight, rel=0.01)
    assert straight < 1.3


@pytest.mark.parametrize(
    "ground",
    [
        {"backfill_slope": 31, "backfill_length": 4},
        {"front_slope": 31, "front_length": 1},
        {"backfill_surface": [[3, 0], [5, 2 * math.tan(math.radians(31))]]},
    ],
)
def test_the_slopes_above_and_below_a_wall_must_stand_too(ground):
    wall = {"height": 3, "embedment": 2, "base_width": 3, "crest_width": 1.5, "stem_width": 3, "unit_weight": 24}
    found = circle_under_wall(**wall, **ground, layers=soil([20, 19, 27, 0]), water_unit_weight=10)
    assert found["utilisation"] == pytest.approx(math.tan(math.radians(31)) / math.tan(math.radians(27)), rel=0.002)
