"""What must hold between two designs, for every kind of element under every code.

Each run tries a seeded share of the changes. `RELATION_ROUNDS=20 pytest tests/norms/test_relations.py` tries more.
"""

import copy
import os
import random

import pytest
import relations
from footings import CLAY, SAND, project
from relations import CODES, SUBJECTS, assessed, changed, improvements, unchanged
from support import element

ROUNDS = int(os.environ.get("RELATION_ROUNDS", "1"))
HARMS = (relations.more_load, relations.weaker_layer, relations.higher_water)
HELPS = (relations.stronger_layer, relations.one_more_nail)

# How well a raft's mesh has converged says nothing of the design.
NUMERICAL = {"convergence", "design_convergence"}
# Where a norm itself breaks a relation: (change, check) and the clause.
BY_THE_NORM = {
    ("higher_water", "mean_pressure"): "DIN 4018, 4.2: buoyancy relieves the ground",
    ("higher_water", "settlement"): "DIN 4019 Blatt 1, 6: buoyancy lessens the load that causes settlement",
    ("higher_water", "sinking"): "DIN 1054, A (9.7a): the friction against sinking grows with the support force",
    ("weaker_layer", "sinking"): "DIN 1054, A (9.7a), likewise",
    ("stronger_layer", "sinking"): "DIN 1054, A (9.7a), likewise",
    ("weaker_layer", "vertical_equilibrium"): "DIN 1054, A (9.8): a greater earth pressure also holds the wall down",
    ("stronger_layer", "vertical_equilibrium"): "DIN 1054, A (9.8), likewise",
}
# Here the given forces are the resistance, and `more_load` raises them.
TYPED_FORCES = {"typed_equilibrium", "typed_earth_support", "typed_support_force", "typed_vertical_force"}


def codes_of(subject):
    """The default code always, and of the others that know the kind, one a round."""
    others = list(CODES[1:])
    random.Random(subject).shuffle(others)
    knowing = (code for code in others if unchanged(subject, code)["checks"])
    return [CODES[0], *(code for _, code in zip(range(ROUNDS), knowing, strict=False))]


def unexplained(found, change):
    skipped = NUMERICAL | TYPED_FORCES if change == "more_load" else NUMERICAL
    return {name: how for name, how in found.items() if name not in skipped and (change, name) not in BY_THE_NORM}


def test_every_kind_of_element_is_tried():
    assert {kind for kind in relations.KINDS for content in SUBJECTS.values() if kind in content} == {*relations.KINDS}


@pytest.mark.parametrize("subject", SUBJECTS)
def test_harm_never_helps_and_help_never_harms_and_a_split_layer_does_neither(subject):
    broken = {}
    for seed, code in enumerate(codes_of(subject)):
        before = unchanged(subject, code)
        for change in (*HARMS, *HELPS, relations.split_layer):
            content = changed(subject, change, seed)
            if after := content and assessed(content, code):
                found = {} if change in HELPS else improvements(before, after)
                found |= {} if change in HARMS else improvements(after, before)
                if change is relations.split_layer:
                    statuses = ((name, check["status"]) for name, check in after["checks"].items())
                    found |= {name: now for name, now in statuses if now != before["checks"][name]["status"]}
                if change is relations.more_load and "uplift" not in content:
                    found.pop("uplift", None)  # DIN 1054, 10.2.2: a foundation's load holds it down
                broken[change.__name__, code, seed] = unexplained(found, change.__name__)
    assert {key: found for key, found in broken.items() if found} == {}


@pytest.mark.parametrize("subject", SUBJECTS)
def test_a_removed_input_never_turns_a_failure_into_a_pass_unannounced(subject):
    draw = random.Random(subject)
    overloaded = copy.deepcopy(SUBJECTS[subject])
    for _ in range(2):
        relations.more_load(overloaded, draw)
    code = draw.choice(codes_of(subject))
    before = element(overloaded, code=code)
    positions = range(len(relations.removable(overloaded)) if before["verdict"] == "fail" else 0)
    healed = {}
    for position in draw.sample(positions, min(len(positions), 5 * ROUNDS)):
        reduced = copy.deepcopy(overloaded)
        owner, key = relations.removable(reduced)[position]
        del owner[key]
        if after := assessed(reduced, code):
            announced = any(entry.get("input", "").rpartition(".")[2] == key for entry in after["assumptions"])
            found = [name for name, how in improvements(before, after).items() if how == "fail → pass"]
            healed |= {(key, code): found} if found and not announced else {}
    assert healed == {}


@pytest.mark.parametrize("code", CODES)
@pytest.mark.parametrize("ground", [SAND, CLAY | {"stiffness_modulus": 10}], ids=["sand", "clay"])
def test_a_long_rectangle_meets_the_strip(code, ground):
    def result(run, **shape):
        loads = {"G": {"V": 250 * run}, "actions": [{"V": 60 * run, "H_b": 15 * run, "M_b": 20 * run}]}
        return element(project([ground], width=1.5, settlement_limit=0.05, **loads, **shape), code=code)

    strip, rectangle = result(1, shape="strip"), result(150, length=150)
    for name in {"bearing", "sliding", "settlement"} & {*strip["checks"]}:
        wanted = strip["checks"][name]["utilisation"]
        assert rectangle["checks"][name]["utilisation"] == (wanted and pytest.approx(wanted, rel=0.02)), name
