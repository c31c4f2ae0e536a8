"""Piles from q_c and c_u. Expected values are the tables as others quote them, and calculations written beside them."""

from math import pi

import numpy as np
import pytest
import yaml
from pytest import approx

import normcheck
from tests.support import EXAMPLES, element, example, run

FACTS = {"pile_values_justified": "yes", "pile_material_verified": "yes", "pile_serviceability_verified": "yes"}


def sand(bottom, q_c, **more):
    return {"bottom": f"{bottom} m", "group": "SE", "cone_resistance": f"{q_c} MN/m2", **more}


def clay(bottom, c_u, **more):
    return {"bottom": f"{bottom} m", "group": "TM", "undrained_strength": f"{c_u} kN/m2", **more}


def project(layers, force=1000, facts=(), **inputs):
    given = {"id": "P", "type": "bored", "diameter": "0.9 m", "length": "10 m", **inputs}
    given = {key: value for key, value in given.items() if value} | {
        "actions": [{"kind": "permanent", "N": f"{force} kN"}]
    }
    profile = {"id": "B", "water_table": "2 m", "layers": layers}
    return {"format": 1, "facts": FACTS | dict(facts), "profiles": [profile], "piles": [given]}


def pile(*arguments, code="din-2010", **inputs):
    return element(project(*arguments, **inputs), code=code)


def resistance(*arguments, **inputs):
    return pile(*arguments, **inputs)["results"]["compression_resistance"]


def missing(found):
    return {path.split(".")[-1] for check in found["checks"].values() for path in check["missing"]}


WORKED = [sand(4, 7.5), sand(30, 15)]
UPPER = {"pile_upper_values_confirmed": "yes"}
MICRO = {"type": "micropile", "diameter": "0.2 m"}
DRIVEN = {"type": "driven", "diameter": None, "side": "0.4 m", "base_factor": 0.9, "shaft_factor": 0.8}


def test_the_worked_pile():
    found = pile(WORKED)
    assert found["results"]["compression_resistance"] == approx(4311.8, abs=0.1)
    assert found["checks"]["compression"]["resistance"] == approx(4311.8 / 1.4, abs=0.1)
    assert found["verdict"] == "pass"


@pytest.mark.parametrize(
    ("force", "cm"),
    [(1517.4, 1.7017 / 2), (3034.8, 1.7017), (3050, 1.741), (3071.3, 1.8), (3262.1, 2.7), (3787, 5.85), (4311.7, 9)],
)
def test_the_line_of_the_worked_pile(force, cm):
    """The shaft is spent at 1.70 cm, where the base gives 668.0 · 1.7017 / 1.8 = 631.5 kN."""
    assert pile(WORKED, force)["results"]["settlement"] == approx(cm / 100, rel=2e-3)


@pytest.mark.parametrize(("diameter", "length"), [(0.3, 25), (0.6, 8), (0.6, 20), (2, 8)])
def test_the_line_whichever_corner_comes_first(diameter, length):
    shaft, area = pi * diameter * length * 105, pi * diameter**2 / 4
    s = np.linspace(0, 0.1 * diameter, 20001)
    line = shaft * np.minimum(s / min(shaft * 5e-6 + 0.005, 0.03), 1)
    line += area * np.interp(s / diameter, [0, 0.02, 0.03, 0.1], [0, 1050, 1350, 3000])
    for force in (line[-1] * np.array([0.2, 0.33, 0.5, 0.8, 0.95])).round():
        found = pile([sand(40, 15)], force, diameter=f"{diameter} m", length=f"{length} m")
        assert found["results"]["settlement"] == approx(np.interp(force, line, s), rel=1e-3)


def test_a_load_beyond_the_line_fails_its_settlement():
    assert pile(WORKED, 4400, settlement_limit="20 cm")["checks"]["settlement"]["status"] == "fail"


@pytest.mark.parametrize(
    ("layer", "shaft", "lower", "upper"),
    [
        (sand(30, 7.5), (55, 80), (550, 700, 1600), (800, 1050, 2300)),
        (sand(30, 15), (105, 140), (1050, 1350, 3000), (1400, 1800, 4000)),
        (sand(30, 25), (130, 170), (1750, 2250, 4000), (2300, 2950, 5300)),
        (clay(30, 100, pile_shaft_friction=0), (0, 0), (350, 450, 800), (450, 550, 1000)),
        (clay(30, 150, pile_shaft_friction=0), (0, 0), (600, 700, 1200), (750, 900, 1500)),
        (clay(30, 250, pile_shaft_friction=0), (0, 0), (950, 1200, 1600), (1200, 1450, 2000)),
    ],
)
def test_the_tables_of_bored_piles(layer, shaft, lower, upper):
    """At D = 2 m the shaft is spent before s/D = 0.02."""
    for facts, q_s, q_b in (({}, shaft[0], lower), (UPPER, shaft[1], upper)):
        for ratio, value in zip((0.02, 0.03, 0.10), q_b, strict=True):
            found = pile([layer], pi * (20 * q_s + value) - 1e-3, facts, diameter="2 m")
            assert found["results"]["settlement"] == approx(2 * ratio, rel=1e-4)


@pytest.mark.parametrize(
    ("layer", "shaft", "base"),
    [
        (sand(30, 7.5), (40, 60), (4200, 6000)),
        (sand(30, 15), (95, 125), (7600, 10200)),
        (sand(30, 25), (125, 160), (8750, 11500)),
        (clay(30, 100, pile_shaft_friction=0), (0, 0), (600, 750)),
        (clay(30, 150, pile_shaft_friction=0), (0, 0), (850, 1100)),
        (clay(30, 250, pile_shaft_friction=0), (0, 0), (1150, 1500)),
    ],
)
def test_the_tables_of_driven_piles(layer, shaft, base):
    for facts, q_s, q_b in zip(({}, UPPER), shaft, base, strict=True):
        assert resistance([layer], facts=facts, **DRIVEN) == approx(0.8 * 16 * q_s + 0.9 * 0.16 * q_b)


@pytest.mark.parametrize(
    ("layer", "shaft"),
    [
        (sand(30, 7.5), (135, 175)),
        (sand(30, 15), (215, 280)),
        (sand(30, 25), (255, 315)),
        (clay(30, 59), (0, 0)),
        (clay(30, 60), (55, 65)),
        (clay(30, 150), (95, 105)),
    ],
)
def test_the_tables_of_micropiles(layer, shaft):
    for facts, q_s in zip(({}, UPPER), shaft, strict=True):
        assert resistance([layer], facts=facts, **MICRO) == approx(2 * pi * q_s)


def test_the_eurocode_divides_the_same_values_and_counts_no_base_of_a_micropile():
    assert pile(WORKED, code="ec7-da2")["checks"]["compression"]["resistance"] == approx(4311.8 / 1.4 / 1.1, abs=0.1)
    found = pile([sand(30, 15)], code="ec7-da2", **MICRO)
    assert found["checks"]["compression"]["resistance"] == approx(2 * pi * 215 / 1.4 / 1.1)


def test_an_enlarged_base_takes_three_quarters():
    assert resistance([sand(30, 15)], base_diameter="2 m") == approx(9 * pi * 105 + 0.75 * pi * 3000)


@pytest.mark.parametrize(
    ("layers", "inputs", "needed"),
    [
        ([clay(4, 80), sand(30, 15)], {}, "pile_shaft_friction"),
        ([sand(4, 9, group="TM"), sand(30, 15)], {}, "undrained_strength"),
        ([sand(30, 15, group="rock")], {}, "pile_base_resistance"),
        ([sand(30, 15, pile_shaft_friction="70 kN/m2")], {}, "pile_base_resistance"),
        ([sand(30, 15)], {"diameter": "3.1 m"}, "pile_shaft_friction"),
        ([sand(30, 15)], {"diameter": None, "side": "0.8 m"}, "pile_shaft_friction"),
        ([sand(30, 15)], MICRO | {"diameter": "0.31 m"}, "pile_shaft_friction"),
        ([sand(30, 15)], MICRO | {"grouted": "no"}, "pile_shaft_friction"),
        ([sand(30, 15)], {"type": None}, "type"),
        ([sand(30, 15)], {"type": "driven"}, "shaft_factor"),
        ([sand(11, 15)], {}, "pile_punching_excluded"),
    ],
)
def test_what_the_tables_do_not_cover_is_asked_for(layers, inputs, needed):
    found = pile(layers, 100, **inputs)
    assert found["verdict"] == "open"
    assert needed in missing(found)


def test_a_sounding_without_soil_groups_is_read_as_sand_where_it_bears():
    layers = [{"bottom": "4 m", "cone_resistance": "7.4 MN/m2"}, {"bottom": "30 m", "cone_resistance": "15 MN/m2"}]
    found = pile(layers)
    assert found["results"]["compression_resistance"] == approx(0.9 * pi * 6 * 105 + pi * 0.2025 * 3000)
    assert sum("7.5 MN/m²" in note["text"] for note in found["assumptions"]) == 2


def test_looser_ground_near_the_toe_lowers_the_base_and_denser_does_not_raise_it():
    shaft, area = 9 * pi * 105, pi * 0.2025
    assert resistance([sand(11.8, 15), sand(30, 7.5)]) == approx(shaft + area * (3 * 3000 + 2 * 1600) / 5)
    assert resistance([sand(11.8, 15), sand(30, 3)]) == approx(shaft + area * 3 * 3000 / 5)
    assert resistance([sand(11.8, 15), sand(30, 25)]) == approx(shaft + area * 3000)


def test_a_toe_in_ground_below_the_tables_is_named():
    found = pile([sand(8, 15), sand(30, 5)], 100)
    assert found["checks"]["embedment"]["status"] == "fail"
    assert "toe_below_tables" in [remark["id"] for remark in found["remarks"]]


@pytest.mark.parametrize("code", ["din-2010", "ec7-da2"])
def test_the_tables_do_not_prove_tension_by_themselves(code):
    assert "pile_tests_waived" in missing(pile(WORKED, -300, code=code))


def test_the_example_is_imported_sized_and_passes():
    path = EXAMPLES / "pile-from-sounding.yaml"
    assert normcheck.check(path).verdict == "pass"
    assert '"length": 14' in run("size", path, "--json").out
    found = element(path)
    assert found["results"]["compression_resistance"] == approx(
        0.9 * pi * (4 * 215 / 3 + 5 * 112.5) + pi * 0.2025 * 3300
    )


def test_an_imported_sounding_feeds_the_tables(tmp_path):
    bare = example("pile-from-sounding")
    for layer in bare["profiles"][0]["layers"]:
        del layer["cone_resistance"]
    (tmp_path / "bare.yaml").write_text(yaml.safe_dump(bare), encoding="utf-8")
    sounding = EXAMPLES / "import" / "pile-sounding.gef"
    run("import", "gef", sounding, "--into", tmp_path / "bare.yaml", "--output", tmp_path / "filled.yaml")
    shipped = element(example("pile-from-sounding"))["results"]["compression_resistance"]
    assert element(tmp_path / "filled.yaml")["results"]["compression_resistance"] == approx(shipped, rel=0.02)
