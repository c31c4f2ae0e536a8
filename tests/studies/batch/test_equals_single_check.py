"""A batch row equals the single check of a project file that holds the row's values.

NORMCHECK_SEEDS=20 searches longer, and takes every element of every example.
"""

import copy
import os
import random

import numpy as np
import pytest
from support import EXAMPLES, example

import normcheck
from normcheck.formula.units import base_unit, unit
from normcheck.project.values import declared_unit
from normcheck.rulebook.book import load_book
from normcheck.rulebook.vocabulary import input_type, slots
from normcheck.studies.batch.headings import Headings, place_of
from normcheck.studies.batch.variant import given_value
from normcheck.studies.check import open_project

CODES = sorted(path.stem for path in (EXAMPLES.parent / "rules" / "codes").glob("*.yaml"))
SEEDS = range(int(os.environ.get("NORMCHECK_SEEDS", "1")))
LEFT_OUT = "-"


def put(project, path, text):
    *above, key = path
    for step in above:
        project = project[step] if isinstance(step, int) else project.setdefault(step, {})
    if text == LEFT_OUT:
        project.pop(key, None)
    else:
        project[key] = text


def assert_same(project, element, code, columns):
    """`columns` gives for each heading the path in the project file, and the cells."""
    found = normcheck.batch(project, {name: cells for name, (_, cells) in columns.items()}, element, code=code)
    for row, verdict in enumerate(found["verdict"]):
        single = copy.deepcopy(project)
        for path, cells in columns.values():
            put(single, path, cells[row])
        where = {name: cells[row] for name, (_, cells) in columns.items()}
        try:
            elements = normcheck.check(single, code=code).to_dict()["elements"]
        except normcheck.InputError as error:
            assert verdict == "error", (where, error)
            continue
        expected = next(each for each in elements if each["id"] == element)
        assert verdict == expected["verdict"], (where, found["message"][row])
        for check in expected["checks"]:
            assert found[f"{check['id']}.status"][row] == check["status"], (where, check["id"])
            whole = None if check["status"] == "open" else check["utilisation"]
            assert_close(found[f"{check['id']}.utilisation"][row], whole, (where, check["id"]))
            if verdict == "open":
                assert all(name in found["message"][row] for name in check["missing"]), where
        for heading in (heading for heading in found if heading.startswith("results.")):
            value = expected["results"].get(heading.split()[0].removeprefix("results."))
            if isinstance(value, float):
                assert_close(found[heading][row], value, (where, heading))
    return found["verdict"]


def assert_close(number, expected, where):
    assert np.isnan(number) if expected is None else number == pytest.approx(expected, rel=1e-8, abs=1e-12), where


def layered_site():
    project = example("pad-on-sand")
    fill, sand = project["profiles"][0]["layers"]
    fill |= {
        "buoyant_unit_weight": "9 kN/m3",
        "friction_angle": "30°",
        "cohesion": "0",
        "stiffness_modulus": "15 MN/m2",
    }
    sand |= {"bottom": "3 m", "buoyant_unit_weight": "11 kN/m3"}
    clay = {"name": "Ton", "bottom": "6 m", "group": "TM", "consistency": "stiff", "unit_weight": "19.5 kN/m3"}
    clay |= {"buoyant_unit_weight": "9.5 kN/m3", "friction_angle": "25°", "cohesion": "10 kN/m2"}
    clay |= {"undrained_strength": "90 kN/m2", "stiffness_modulus": "8 MN/m2"}
    project["profiles"][0]["layers"] += [clay, sand | {"name": "Kies", "bottom": "30 m", "friction_angle": "35°"}]
    project["footings"][0] |= {"thickness": "0.6 m"}
    return project


def footing_columns(rng, count):
    footing, profile = ("footings", 0), ("profiles", 0)
    sand, clay = ((*profile, "layers", i) for i in (1, 2))
    g, q, w = ((*footing, "actions", i) for i in range(3))

    def between(low, high, unit, *others):
        return [rng.choice([f"{rng.uniform(low, high):.2f} {unit}"] * 5 + list(others)) for _ in range(count)]

    def among(*words):
        return [rng.choice(words) for _ in range(count)]

    columns = {
        "width": ((*footing, "width"), between(0.8, 4, "m")),
        "length": ((*footing, "length"), between(0.8, 4, "m")),
        "depth": ((*footing, "depth"), between(0.4, 3.5, "m", "0.8 m")),
        "loads_at": ((*footing, "loads_at"), among("base", "top")),
        "face_reaction": ((*footing, "face_reaction"), among("ja", "nein", "nein")),
        "rigid": ((*footing, "rigid"), among("yes", "no")),
        "ground_slope": ((*footing, "ground_slope"), between(0, 20, "°", *["0°"] * 5)),
        "situation": ((*footing, "situation"), among("BS-P", "BS-P", "BS-T", "BS-A")),
        "static_loading": ((*footing, "facts", "static_loading"), among("yes", "yes", "no")),
        "water_table": ((*profile, "water_table"), between(0, 6, "m", "none", LEFT_OUT)),
        "Sand.bottom": ((*sand, "bottom"), between(1, 6.5, "m")),
        "Sand.friction_angle": ((*sand, "friction_angle"), between(24, 40, "°", LEFT_OUT)),
        "Sand.group": ((*sand, "group"), among("SE", "SW", "SU*", "UL")),
        "Ton.undrained_strength": ((*clay, "undrained_strength"), between(20, 200, "kPa", LEFT_OUT)),
        "Ton.stiffness_modulus": ((*clay, "stiffness_modulus"), between(2, 30, "MN/m²", LEFT_OUT)),
        "Ton.incompressible": ((*clay, "incompressible"), among("yes", "no")),
        "G.V": ((*g, "V"), between(20, 1500, "kN", "-50 kN")),
        "G.M_l": ((*g, "M_l"), between(-200, 200, "kNm", "0")),
        "Q.kind": ((*q, "kind"), among("variable", "variable", "permanent", "accidental")),
        "W.H_b": ((*w, "H_b"), between(-30, 30, "Mp", "0")),
        "W.M_b": ((*w, "M_b"), between(-500, 500, "kNm", "0")),
    }
    return dict(rng.sample(sorted(columns.items()), rng.randint(5, 12)))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("code", CODES)
def test_footings_on_layered_ground_with_water_and_missing_inputs(code, seed):
    rng = random.Random(f"{code} {seed}")
    assert_same(layered_site(), "F1", code, footing_columns(rng, 12))


@pytest.mark.parametrize("code", ["din-2010", "tgl-1974"])
def test_neighbours_see_the_changed_ground(code):
    project, rng = layered_site(), random.Random(code)
    project["profiles"][0]["water_table"] = "2 m"
    first = project["footings"][0]
    first["position"] = {"x": "0 m", "y": "0 m"}
    project["footings"].append(copy.deepcopy(first) | {"id": "F2", "position": {"x": "4.5 m", "y": "0.5 m"}})
    columns = {
        "width": (("footings", 0, "width"), [f"{rng.uniform(1.5, 3):.2f} m" for _ in range(3)]),
        "position.x": (("footings", 0, "position", "x"), [f"{rng.uniform(-3, 1):.2f} m" for _ in range(3)]),
    }
    assert_same(project, "F1", code, columns)
    columns["water_table"] = (("profiles", 0, "water_table"), ["0.2 m", "1 m", "none"])
    assert "error" not in assert_same(project, "F1", code, columns)


def test_shapes_with_forces_per_metre():
    project = layered_site()
    project["footings"][0]["actions"] = [{"name": "G", "kind": "permanent", "V": "900 kN"}]
    cells = {
        "shape": ["rectangle", "strip", "strip", "circle", "ring", "circle", "Streifen"],
        "length": ["3 m", "-", "-", "-", "-", "3 m", "-"],
        "inner_diameter": ["-", "-", "-", "-", "1 m", "-", "-"],
    }
    columns = {name: (("footings", 0, name), values) for name, values in cells.items()}
    assert list(assert_same(project, "F1", None, columns) == "error") == [0, 1, 1, 0, 0, 1, 1]
    forces = ["900 kN", "300 kN/m", "300 kN", "900 kN", "900 kN/m", "900 kN", "20 Mp/m"]
    columns["G.V"] = (("footings", 0, "actions", 0, "V"), forces)
    assert list(assert_same(project, "F1", None, columns) == "error") == [0, 0, 1, 0, 1, 1, 0]


def test_rows_on_different_profiles():
    project = layered_site()
    project["profiles"].append(example("pad-on-sand")["profiles"][0] | {"id": "B2"})
    project["footings"][0]["profile"] = "B1"
    verdicts = assert_same(project, "F1", None, {"profile": (("footings", 0, "profile"), ["B2", "B1", "B3", "B2"])})
    assert list(verdicts[[0, 2]]) == ["pass", "error"]


def numbers_in_file(project, book, element):
    """Heading, path, value and unit of every number that the file gives for the element."""
    opened = open_project(project, book)
    element = opened.element(element)
    headings = Headings(opened, element, book["vocabulary"])
    for _, slot in slots(book["vocabulary"], element.kind):
        listed, keys = slot["path"][: slot["list_depth"]] or ["layers"], slot["path"][slot["list_depth"] :]
        owner = element.record if slot["owner"] == "element" else element.profile
        for item in [[*listed, str(n)] for n in range(1, 5)] if slot["axis"] else [[]]:
            heading = ".".join([*item, *keys])
            if input_type(slot["spec"]) == "number" and slot["owner"] != "facts" and headings.knows(heading):
                target = headings.read(heading)[0]
                if np.isfinite(value := given_value(element, target) or np.nan) and not slot["spec"].get("whole"):
                    path = (*owner.path, *([*listed, place_of(element, target)] if item else []), *keys)
                    written = base_unit(unit(declared_unit(slot["spec"], element.per_run)).dimension)
                    yield heading, path, value, written.replace("1", "", written == "1")


def first_of_each_kind():
    vocabulary, found = load_book()["vocabulary"], {}
    for path in sorted(EXAMPLES.glob("*.yaml"), key=lambda path: path.stat().st_size):
        for kind, spec in vocabulary["elements"].items():
            for element in example(path.stem).get(spec["key"], []):
                found.setdefault(
                    kind if len(SEEDS) == 1 else (path.stem, element["id"]), (path.stem, kind, element["id"])
                )
    return list(found.values())


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize(("name", "kind", "element"), first_of_each_kind())
def test_every_kind_of_element(name, kind, element, seed):
    project, book, rng = example(name), load_book(), random.Random(f"{name} {element} {seed}")
    for spec in book["vocabulary"]["elements"].values():
        if spec["key"] in project:
            project[spec["key"]] = [each for each in project[spec["key"]] if each["id"] == element]
    numbers = list(numbers_in_file(project, book, element))
    columns = {
        heading: (path, [f"{value * rng.uniform(0.85, 1.15):.5e} {written}" for _ in range(3)])
        for heading, path, value, written in rng.sample(numbers, min(len(numbers), 6))
    }
    assert_same(project, element, None, columns)
