"""Projects of one element, and changes to them that can only harm, only help, or do neither."""

import copy
import random
import re
from functools import cache

from footings import CLAY, SAND, project
from support import EXAMPLES, element, example

import normcheck

CODES = ("din-2010", "ec7-da1", "ec7-da2", "ec7-da3", "tgl-1986", "tgl-1974", "din-1958")
KINDS = ("footings", "rafts", "loaded_areas", "piles", "piled_rafts", "anchors", "walls", "embedded_walls", "slopes")
KINDS += ("uplift", "heave")
_QUANTITY = re.compile(r"(-?\d+(?:[.,]\d+)?)(.*)")


def number(text):
    return float(_QUANTITY.match(str(text))[1].replace(",", "."))


def scaled(text, factor):
    return f"{number(text) * factor:.6f}{_QUANTITY.match(str(text))[2]}"


def metres(text):
    return number(text) / (100 if str(text).endswith("cm") else 1)


def own(content):
    return next(content[kind][0] for kind in KINDS if kind in content)


def layers(content):
    return content["profiles"][0]["layers"] if "profiles" in content else []


def _alone(content, kind, given):
    """The element with its ground, and without what ties it to others."""
    rest = {key: value for key, value in content.items() if key not in (*KINDS, "profiles", "code")}
    profiles = [each for each in content.get("profiles", []) if each["id"] == given.get("profile", each["id"])]
    given = {key: value for key, value in given.items() if key not in ("position", "connected_to")}
    return rest | {kind: [given]} | ({"profiles": profiles[:1]} if profiles else {})


def _from_examples():
    for name in sorted(file.stem for file in EXAMPLES.glob("*.yaml")):
        content = example(name)
        for kind in KINDS:
            for given in content.get(kind, [])[:4]:
                yield f"{name}/{given['id']}", _alone(content, kind, given)


def _seeded_footings():
    soft = CLAY | {"undrained_strength": 45, "stiffness_modulus": 6, "consistency": "steif", "consistency_index": 0.8}
    gravel = SAND | {"group": "GW", "friction_angle": 37.5, "stiffness_modulus": 100, "uniformity": 8}
    sand = SAND | {"uniformity": 2.5}
    grounds = [[sand], [soft], [sand, soft], [soft, gravel], [gravel, soft, sand], [sand, gravel]]
    for seed in range(12):
        draw = random.Random(seed)
        ground, depth, width = grounds[seed % 6], draw.randint(8, 20) / 10, draw.randint(10, 30) / 10
        bottoms = [depth + width * share for share in (draw.uniform(0.2, 1), draw.uniform(1.1, 2))]
        strip, push = seed % 4 == 3, draw.choice([0, 0.08, 0.25])
        weight = draw.uniform(120, 380) * width * (1 if strip else width)
        yield (
            f"seeded/{seed}",
            project(
                [layer | {"bottom": bottom} for layer, bottom in zip(ground[:-1], bottoms, strict=False)] + ground[-1:],
                water=draw.choice(["none", depth + 0.5, depth + 2]),
                shape="strip" if strip else "rectangle",
                width=width,
                length=None if strip else width * draw.choice([1, 1.4]),
                depth=depth,
                thickness=0.6,
                loads_at=draw.choice(["base", "top"]),
                settlement_limit=0.04,
                G={"V": weight},
                actions=[{"V": 0.3 * weight}, {"H_b": push * weight, "M_b": 0.3 * push * weight * width, "V": 0}],
            ),
        )


_PILED_RAFT = {"id": "K", "total_resistance": "90 MN", "actions": [{"name": "G", "kind": "permanent", "N": "40 MN"}]}


def _with_further_inputs():
    """Shipped walls and slopes, with the loads and the ground that no example has."""
    shipped = dict(_from_examples())
    line = [{"kind": "variable", "at": "1.5 m", "V": "15 kN/m"}]
    strip = [{"kind": "permanent", "from": "2 m", "to": "4 m", "pressure": "60 kN/m2"}]
    berm = {"backfill_surface": [["1 m", "0 m"], ["4 m", "1 m"]], "line_loads": line, "strip_loads": strip}
    crack = {"tension_crack": {"depth": "1 m"}, "line_loads": [line[0] | {"at": "33 m"}]}
    for name, subject, more in (
        ("loaded wall", "wall-and-slope/W1", berm | {"back_inclination": "5°"}),
        (
            "cantilever sheet piles",
            "excavation-wall/Verbau",
            {"supports": [], "redistribution": "classical", "earth_support": "fixed", "embedment": "9 m"},
        ),
        ("cracked slope", "wall-and-slope/B1", crack),
    ):
        content = copy.deepcopy(shipped[subject])
        own(content).update(more)
        yield name, content


SUBJECTS = dict(
    [
        *_from_examples(),
        *_with_further_inputs(),
        *_seeded_footings(),
        ("piled raft", {"format": 1, "piled_rafts": [_PILED_RAFT]}),
    ]
)


def assessed(content, code):
    """The element's result, or None where the change has made the input impossible."""
    try:
        return element(content, code=code)
    except normcheck.InputError:
        return None


@cache
def unchanged(subject, code):
    return element(SUBJECTS[subject], code=code)


def _scale(records, keys, factor):
    for record in records:
        for key in set(keys) & set(record):
            value = record[key]
            record[key] = [scaled(each, factor) for each in value] if isinstance(value, list) else scaled(value, factor)


def more_load(content, draw):
    """Every load grows alike. A permanent load alone would not do: it also holds against sliding."""
    given, factor = own(content), draw.uniform(1.1, 2.5)
    lists = ("actions", "loads", "surcharges", "strip_loads", "line_loads", "supports")
    forces = ("V", "H_b", "H_l", "M_b", "M_l", "N", "H", "M", "P", "B_h", "E_ah", "pressure", "line_load", "area_load")
    _scale([item for key in lists for item in given.get(key, [])], (*forces, "permanent", "variable"), factor)
    _scale([given], ("surcharge", "pressure", "water_force", "variable_uplift", "seepage_force"), factor)


STRENGTH = ("friction_angle", "cohesion", "undrained_strength", "cone_resistance", "stiffness_modulus")
STRENGTH += ("deformation_modulus", "pile_shaft_friction", "pile_base_resistance")


def weaker_layer(content, draw):
    _scale(draw.sample(layers(content), min(1, len(layers(content)))), STRENGTH, draw.uniform(0.6, 0.95))


def stronger_layer(content, draw):
    _scale(draw.sample(layers(content), min(1, len(layers(content)))), STRENGTH, draw.uniform(1.05, 1.25))


def higher_water(content, draw):
    for profile in content.get("profiles", []):
        key = "highest_water_table" if "highest_water_table" in profile else "water_table"
        if key in profile and "N" not in profile[key]:
            level = 8 if profile[key] == "none" else metres(profile[key])
            profile[key] = f"{level * draw.uniform(0.1, 0.9):.2f} m"
            for layer in profile["layers"]:
                if "unit_weight" in layer:
                    layer.setdefault("buoyant_unit_weight", f"{number(layer['unit_weight']) - 9:g} kN/m3")


def one_more_nail(content, draw):
    if nails := own(content).get("reinforcement"):
        nails.append(nails[0] | {"name": "extra", "height": f"{draw.uniform(1, 5):.2f} m"})


def split_layer(content, draw):
    if (ground := layers(content)) and all("N" not in layer["bottom"] for layer in ground):
        at = draw.randrange(len(ground))
        top, bottom = metres(ground[at - 1]["bottom"]) if at else 0, metres(ground[at]["bottom"])
        cut = top + min(bottom - top, 6) * draw.uniform(0.2, 0.8)
        ground.insert(at, ground[at] | {"name": "upper part", "bottom": f"{cut:.3f} m"})


def changed(subject, change, seed):
    """A changed copy of the subject, or None if the change finds nothing to act on."""
    content = copy.deepcopy(SUBJECTS[subject])
    change(content, random.Random(f"{subject} {seed}"))
    return content if content != SUBJECTS[subject] else None


def improvements(before, after, tolerance=0.005):
    """What is better in `after`: the verdict, a check's status or a utilisation."""
    found = {"verdict": "fail → pass"} if (before["verdict"], after["verdict"]) == ("fail", "pass") else {}
    for name, was in before["checks"].items():
        now = after["checks"][name]
        computed = {was["status"], now["status"]} <= {"pass", "fail"} and was["utilisation"] and now["utilisation"]
        if (was["status"], now["status"]) == ("fail", "pass"):
            found[name] = "fail → pass"
        elif computed and now["utilisation"] < was["utilisation"] * (1 - tolerance) - 1e-9:
            found[name] = f"{was['utilisation']:.4f} → {now['utilisation']:.4f}"
    return found


def removable(content):
    """Every input that can be left out without leaving out a load."""
    given = own(content)
    owners = [content.get("facts", {}), *content.get("profiles", []), *layers(content), given]
    owners += [value for value in given.values() if isinstance(value, dict)]
    kept = ("id", "name", "layers", "actions", "loads", "surcharges", "strip_loads", "line_loads", "crest_loads")
    return [(owner, key) for owner in owners for key in owner if key not in kept]
