"""Processor time of `check` on a pile and on a raft with many load cases, beside one pad: python benchmarks/piles.py"""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path
from statistics import median

import yaml

EXAMPLES = Path(__file__).resolve().parent.parent / "examples"
ROUNDS = 5


def seconds(*arguments):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    ran = subprocess.run([sys.executable, "-m", "normcheck", *map(str, arguments)], capture_output=True, check=False)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    if ran.returncode not in (0, 1, 3):
        sys.exit(ran.stderr.decode())
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def beam(folder, count):
    """The example's beam, with `count` variable actions in exclusive groups of four."""
    project = yaml.safe_load((EXAMPLES / "raft-methods.yaml").read_text(encoding="utf-8"))
    raft = next(each for each in project["rafts"] if each["shape"] == "beam")
    raft["variable_actions"] = [{"load_case": i + 1, "exclusive": f"G{i // 4}"} for i in range(count)]
    raft["loads"] = [load for load in raft["loads"] if "load_case" not in load]
    raft["loads"] += [{"x": f"{1 + 5 * i % 14} m", "V": f"{100 + 10 * i} kN", "load_case": i + 1} for i in range(count)]
    path = Path(folder, f"beam-{count}.yaml")
    path.write_text(yaml.safe_dump(project | {"rafts": [raft]}), encoding="utf-8")
    return path


def main():
    jobs = {
        "one pad": ("check", EXAMPLES / "pad-on-sand.yaml"),
        "a pile from a sounding": ("check", EXAMPLES / "pile-from-sounding.yaml"),
        "a pile with typed values": ("check", EXAMPLES / "bored-pile.yaml"),
        "the length of the first": ("size", EXAMPLES / "pile-from-sounding.yaml"),
    }
    seconds(*jobs["one pad"])  # fills the cache of rules
    rounds = [{name: seconds(*job) for name, job in jobs.items()} for _ in range(ROUNDS)]
    times = {name: median(each[name] for each in rounds) for name in jobs}
    with tempfile.TemporaryDirectory() as folder:
        times |= {f"a beam with {count} variable actions": seconds("check", beam(folder, count)) for count in (1, 12)}
    for name, time in times.items():
        print(f"{name:36}{time:7.2f} s{time / times['one pad']:7.1f} × the pad")


if __name__ == "__main__":
    main()
