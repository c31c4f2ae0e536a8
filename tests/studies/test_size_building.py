import csv
import itertools
import json

import numpy as np
import openpyxl
import pytest
import yaml
from support import run, write_yaml

import normcheck
from normcheck.base.progress import watched
from normcheck.studies.size.cheapest import cheapest

FACTS = {"level_ground": "yes", "static_loading": "yes", "excess_pore_pressure": "no", "collapsible_soil": "no"}
FACTS |= {"settlement_sensitive": "no", "seismic_check_required": "no"}
SAND = {"bottom": "30 m", "group": "SE", "unit_weight": "19 kN/m3", "friction_angle": "32.5°", "cohesion": "0"}
SAND |= {"stiffness_modulus": "20 MN/m2"}
COARSE = {"step": "0.2 m"}


def pads(*loads, spacing=None, **entries):
    pad = {"shape": "rectangle", "depth": "1 m", "thickness": "0.5 m", "loads_at": "top", "settlement_limit": "5 cm"}
    footings = [
        {"id": f"F{i}", **pad, **entries, "actions": [{"kind": "permanent", "V": f"{load} kN"}]}
        | ({"position": {"x": f"{i * spacing} m", "y": "0"}} if spacing else {})
        for i, load in enumerate(loads)
    ]
    profiles = [{"id": "B", "water_table": "none", "layers": [SAND]}]
    return {"format": 1, "facts": dict(FACTS), "profiles": profiles, "footings": footings}


def widths(found):
    return [footing["width"] for footing in found["footings"]]


def passes(project, sizes):
    sides = [{"width": f"{size:.2f} m", "length": f"{size:.2f} m"} for size in sizes]
    footings = [footing | side for footing, side in zip(project["footings"], sides, strict=True)]
    return normcheck.check(project | {"footings": footings}).verdict == "pass"


@pytest.mark.parametrize("seed", range(20))
def test_the_choice_of_nested_sizes_equals_trying_all(seed):
    rng = np.random.default_rng(seed)
    needs, most = np.sort(rng.integers(1, 12, 9)), int(rng.integers(1, 5))
    sizes = np.unique(needs)
    costs = np.where(sizes >= needs[:, None], rng.uniform(0.3, 1, (9, 1)) * sizes**2, np.inf)
    chosen = cheapest(costs, most, [range(9)])
    every = itertools.combinations(range(len(sizes)), min(most, len(sizes)))
    assert len(set(chosen)) <= most
    assert costs[range(9), chosen].sum() == pytest.approx(min(costs[:, list(some)].min(axis=1).sum() for some in every))


def test_two_types_are_the_cheapest_pair_of_the_least_sizes():
    project = pads(300, 350, 400, 1000, 2000)
    least = [normcheck.size(project, f"F{i}", **COARSE)["size"]["width"] for i in range(5)]
    assert widths(normcheck.size_all(project, **COARSE)) == least
    choices = ([small if need <= small else least[-1] for need in least] for small in least)
    best = min(choices, key=lambda sizes: sum(size**2 for size in sizes))
    found = normcheck.size_all(project, 2, **COARSE)
    assert (widths(found), found["verdict"], found["is_least"]) == (best, "pass", True)
    assert found["volume"] == pytest.approx(sum(0.5 * size**2 for size in best))


def test_neighbours_raise_a_size_and_no_further_than_needed():
    close, apart = (pads(900, 900, 900, spacing=spacing, settlement_limit="1.6 cm") for spacing in (3.5, 60))
    found = widths(normcheck.size_all(close, **COARSE))
    assert found[1] > widths(normcheck.size_all(apart, **COARSE))[1]
    assert passes(close, found)
    assert not passes(close, [found[0], found[1] - 0.2, found[2]])


@pytest.mark.parametrize("types", [None, 1])
def test_the_footing_that_settles_more_grows_until_the_distortion_holds(types):
    project = pads(300, 2000, spacing=6) | {"distortion_limit": "1/500"}
    light, heavy = widths(normcheck.size_all(project, types, **COARSE))
    assert passes(project, [light, heavy])
    assert not passes(project, [light - 0.2 * bool(types), heavy - 0.2])
    assert passes(pads(300, 2000, spacing=6), [light, heavy - 0.2])


def test_no_footing_escapes_a_limit_by_growing_into_its_neighbour():
    found = normcheck.size_all(pads(30, 6000, spacing=5) | {"distortion_limit": "1/5000"}, **COARSE)
    assert found["verdict"] == "fail"
    assert sum(widths(found)) / 2 <= 5


def test_a_type_too_large_for_close_footings_is_not_given_to_them():
    project = pads(300, 300, 700, 2500, 2600, spacing=20)
    project["footings"][1]["position"]["x"] = "1.1 m"
    found = normcheck.size_all(project, 2, **COARSE)
    assert (found["verdict"], found["types"][0]["members"]) == ("pass", ["F0", "F1"])


def test_footings_of_one_type_get_one_size_unless_retyped():
    project = pads(300, 1500, 300, type="A")
    project["footings"][2]["type"] = "B"
    small, large, _ = widths(normcheck.size_all(project, 3, retype=True, **COARSE))
    found = normcheck.size_all(project, 3, **COARSE)
    assert widths(found) == [large, large, small]
    assert {each["type"]: each["members"] for each in found["types"]} == {"A": ["F0", "F1"], "B": ["F2"]}


def test_pads_across_each_other_keep_their_proportions():
    project = pads(900, 900, 950, 950)
    for footing, sides in zip(project["footings"], ((1, 2), (2, 1), (1, 2), (2, 1)), strict=True):
        footing |= {"width": f"{sides[0]} m", "length": f"{sides[1]} m"}
    found = normcheck.size_all(project, 2, **COARSE)
    assert sorted(each["members"] for each in found["types"]) == [["F0", "F2"], ["F1", "F3"]]


def test_an_existing_footing_keeps_its_size_and_every_stage_counts():
    project = pads(300, 300, width="3 m", length="3 m") | {"stages": [{"id": "a"}, {"id": "b"}]}
    project["footings"][0]["keep_size"] = "yes"
    project["footings"][1]["actions"].append({"kind": "permanent", "V": "1200 kN", "until_stage": "a"})
    assert widths(normcheck.size_all(project, **COARSE)) == [3, *widths(normcheck.size_all(pads(1500), **COARSE))]


def test_sizes_that_prove_nothing_say_so(tmp_path):
    sound = widths(normcheck.size_all(pads(900), **COARSE))
    unproved = pads(900)
    del unproved["footings"][0]["settlement_limit"]
    for project, status, says in ((unproved, 3, "not verified"), (pads(900, depth="0.7 m"), 1, "not fit to build")):
        ran = run("size", write_yaml(tmp_path / "p.yaml", project), "--all", "--step", "0.2m", "--lang", "en")
        assert (ran.status, says in " ".join(ran.out.split())) == (status, True)
    assert widths(normcheck.size_all(unproved, **COARSE)) == sound


@pytest.mark.parametrize("count", [1, 2])
def test_a_footing_without_loads_keeps_its_size(tmp_path, count):
    project = pads(*[900] * count, width="3 m", length="3 m")
    del project["footings"][0]["actions"]
    found = normcheck.size_all(project, 1, schedule=tmp_path / "s.xlsx", **COARSE)
    assert (found["verdict"], widths(found)[0], found["footings"][0]["kept"]) == ("open", 3, True)
    assert run("size", write_yaml(tmp_path / "p.yaml", project), "--all", "--step", "0.2m").status == 3


def test_the_project_is_written_back_as_it_was_typed(tmp_path):
    project = pads(300, 1500, width="9,0 m", length="9,0 m")
    project["footings"][0]["id"] = "=1+1"
    text = "# Halle Süd\n" + yaml.safe_dump(project, allow_unicode=True, sort_keys=False)
    text = text.replace("  width: 9,0 m", "  Width: 9,0 m  # geschätzt")
    source = tmp_path / "p.yaml"
    source.write_bytes(text.replace("\n", "\r\n").encode("cp1252"))
    files = ("--output", tmp_path / "out.yaml", "--schedule", tmp_path / "s.xlsx", "--schedule", tmp_path / "s.csv")
    found = json.loads(run("size", source, "--all", "--types", 2, "--step", "0.2m", "--json", *files).out)
    lines = (tmp_path / "out.yaml").read_bytes().decode("cp1252").split("\r\n")
    assert [line for line in lines if line.strip()[:5] not in ("Width", "lengt", "type:")] == [
        line for line in text.split("\n") if line.strip()[:5] not in ("Width", "lengt")
    ]
    assert f"  Width: {widths(found)[1]:g} m  # geschätzt".replace(".", ",") in lines
    assert normcheck.check(tmp_path / "out.yaml").to_dict() == found["check"]
    sheet = openpyxl.load_workbook(tmp_path / "s.xlsx")["Fundamente"]
    assert (sheet["A5"].value, sheet["A5"].data_type, sheet["D5"].value) == ("=1+1", "s", widths(found)[0])
    rows = list(csv.reader((tmp_path / "s.csv").read_text(encoding="utf-8-sig").splitlines(), delimiter=";"))
    assert [row[:2] for row in rows] == [["Fundament", "Typ"], ["'=1+1", "T1"], ["F1", "T2"]]
    assert run("size", source, "--all", *files).status == 2


def test_an_interruption_writes_nothing(tmp_path):
    def stop(what, done, total):
        if done:
            raise KeyboardInterrupt

    source = write_yaml(tmp_path / "p.yaml", pads(300, 400))
    before = source.read_bytes()
    with pytest.raises(KeyboardInterrupt), watched(stop):
        normcheck.size_all(source, output=source)
    assert ([*tmp_path.iterdir()], source.read_bytes()) == ([source], before)


def mixed(**entries):
    project = pads(300, 300, **entries)
    project["footings"][1]["shape"] = "circle"
    return project


@pytest.mark.parametrize(
    ("project", "options", "says"),
    [
        (mixed(), ["--all", "--types", "1"], "at least --types 2"),
        (mixed(type="A"), ["--all"], "another shape"),
        (pads(300, keep_size="yes"), ["--all"], "no footing that can be sized"),
        (pads(300), ["--all", "--vary", "sqare"], "Did you mean “square”"),
        (pads(300), ["--all", "--element", "F0"], "does not go with --all"),
        (pads(300), ["--all", "--output", "p.txt"], ".xlsx"),
        (pads(300), ["--types", "2"], "needs --all"),
    ],
)
def test_bad_usage(tmp_path, project, options, says):
    ran = run("size", write_yaml(tmp_path / "p.yaml", project), *options, "--lang", "en")
    assert (ran.status, says in ran.err) == (2, True), ran.err
