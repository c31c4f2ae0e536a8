"""Measures whole buildings, each as a process of its own, beside one pad.

python -m benchmarks.building [halls] [cases] [comparison]
"""

import json
import os
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parent.parent
PAD = ROOT / "examples" / "pad-on-sand.yaml"
MEASURED = """import sys, time
from normcheck import cli
cli.run(sys.argv[1:])
print(time.process_time(), open("/proc/self/status").read().partition("VmHWM:")[2].split()[0], file=sys.stderr)"""
FACTS = {
    **dict.fromkeys(("level_ground", "static_loading", "known_good_ground"), "yes"),
    **dict.fromkeys(("excess_pore_pressure", "collapsible_soil", "settlement_sensitive"), "no"),
    **dict.fromkeys(("seismic_check_required", "neighbours_affected"), "no"),
    **{"heave_subsided": "yes", "overconsolidated": "no", "special_features": []},
}
LAYERS = """
- {name: Auffüllung, bottom: 0.9 m, group: A, unit_weight: 18 kN/m3}
- {name: Lehm, bottom: 2.6 m, group: TL, consistency: steif, consistency_index: 0.9, unit_weight: 20 kN/m3,
   buoyant_unit_weight: 10 kN/m3, friction_angle: 28°, cohesion: 8 kN/m2, stiffness_modulus: 20 MN/m2}
- {name: Sand, bottom: 40 m, group: SE, unit_weight: 19 kN/m3, buoyant_unit_weight: 10 kN/m3, friction_angle: 32.5°,
   cohesion: 0 kN/m2, stiffness_modulus: 60 MN/m2}
"""
# By category, how many variable load cases exclude each other.
EIGHT = {"E": 1, "snow": 1, "wind": 4, "other": 2}
TWELVE = {"E": 1, "snow": 1, "temperature": 2, "wind": 4, "other": 4}
FORTY = {"E": 4, "snow": 4, "temperature": 4, "wind": 12, "other": 16}


def hall(count, groups=EIGHT):
    """Pads on a grid of 6 m, each with its own size and loads."""
    rng = random.Random(1)
    cases = [
        {"name": f"{category}{i}", "kind": "variable", "category": category, "exclusive": category}
        for category, members in groups.items()
        for i in range(members)
    ]

    def action(case):
        if case["category"] in ("E", "snow"):
            return {"name": case["name"], "V": f"{rng.randint(30, 160)} kN"}
        side, force = rng.choice("bl"), rng.randint(-20, 20)
        forces = {"V": f"{rng.randint(-20, 60)} kN", f"H_{side}": f"{force} kN", f"M_{side}": f"{2 * force} kNm"}
        return {"name": case["name"], **forces}

    def pad(i):
        size = f"{rng.randint(20, 26) / 10} m"
        return {
            **{"id": f"F{i}", "shape": "rectangle", "width": size, "length": size, "depth": "1.2 m"},
            **{"thickness": "0.7 m", "loads_at": "top", "settlement_limit": "3 cm"},
            "position": {"x": f"{6 * (i % 10)} m", "y": f"{6 * (i // 10)} m"},
            "actions": [{"name": "G", "V": f"{rng.randint(400, 600)} kN"}, *map(action, cases)],
        }

    water = {"water_table": "3.2 m", "highest_water_table": "2.1 m"}
    return {
        **{"format": 1, "distortion_limit": "1/500", "facts": FACTS},
        "load_cases": [{"name": "G", "kind": "permanent"}, *cases],
        "profiles": [{"id": "B1", **water, "layers": yaml.safe_load(LAYERS)}],
        "footings": [pad(i) for i in range(count)],
    }


def command(project, folder, *options, name="check"):
    if not isinstance(project, Path):
        file = folder / f"{len(list(folder.iterdir()))}.yaml"
        file.write_text(json.dumps(project), encoding="utf-8")
        project = file
    return [sys.executable, "-c", MEASURED, name, str(project), *options]


def race(repeats, *commands):
    """For each command its least processor time, and its peak memory in MB. They take turns."""

    def once(arguments):
        run = subprocess.run(arguments, cwd=ROOT, capture_output=True, text=True, check=True)
        seconds, kilobytes = map(float, run.stderr.split())
        return seconds, kilobytes * 1024 / 1e6

    return [min(runs) for runs in zip(*([*map(once, commands)] for _ in range(repeats)), strict=True)]


def measure(project, folder, repeats=3, *options, name="check"):
    return race(repeats, command(project, folder, *options, name=name))[0]


def row(work, seconds, megabytes, beside, other, goal):
    met = "yes" if seconds / other <= goal and megabytes <= 600 else "no"
    ours = f"{seconds:.2f} s, {megabytes:.0f} MB"
    return f"| {work} | {ours} | {beside} {other:.2f} s | {seconds / other:.2f} | ≤ {goal}, 600 MB | {met} |"


def halls(folder):
    projects = PAD, hall(30), hall(30, TWELVE), hall(300)
    one, thirty, twelve, many = race(7, *(command(project, folder) for project in projects))
    yield row("30 footings, 8 variable load cases, with positions", *thirty, "one pad", one[0], 4)
    yield row("The same with 12", *twelve, "one pad", one[0], 4)
    yield row("300 footings, 8 variable load cases", *many, "30 footings", thirty[0], 10)


def cases(folder):
    seconds, megabytes = measure(hall(1, FORTY), folder, 1)
    yield f"| One footing, 40 load cases in 5 groups, every combination | {seconds:.2f} s, {megabytes:.0f} MB | | | | |"


def comparison(folder):
    for other in ("ec7-da2", "tgl-1986"):
        codes = ["--code", "din-2010"], ["--code", other]
        for output in ([], ["--json"]):
            checks = (command(hall(30), folder, *code, *output) for code in codes)
            compared, *each = race(4, command(hall(30), folder, *codes[0], *codes[1], *output, name="compare"), *checks)
            work = " ".join([f"`compare` of those 30 with `{other}`", *output])
            yield row(work, *compared, "its two checks", sum(seconds for seconds, _ in each), 2)


def main():
    os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print("| Work | normcheck | Beside | Ratio | Goal | Met |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        for part in (halls, cases, comparison):
            if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
                for line in part(Path(folder)):
                    print(line, flush=True)


if __name__ == "__main__":
    main()
