"""Processor time of a wall and a slope beside that of a pad: `python benchmarks/walls.py [OTHER_CHECKOUT]`.

With another checkout, its slip-circle search is timed in turn with this one's.
"""

import os
import resource
import subprocess
import sys
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import normcheck

ROOT = Path(__file__).parent.parent
ROUNDS = 7
SEARCH = """
import time
from normcheck.mechanics.slopes import slip_circle
layers = {"bottom": [4, 25], "friction_angle": [30, 22], "cohesion": [2, 7]}
layers |= {"unit_weight": [19, 20], "saturated_unit_weight": [21, 21]}
start = time.process_time()
slip_circle(surface=[[0, 0], [15, 0], [31, 8], [50, 8]], layers=layers, water_depth=5, water_unit_weight=10)
print(time.process_time() - start)
"""


def call(project: Path) -> float:
    start = time.process_time()
    normcheck.check(project).to_dict()
    return time.process_time() - start


def command(project: Path) -> float:
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    done = subprocess.run([sys.executable, "-m", "normcheck", "check", project], capture_output=True, check=False)
    assert done.returncode in (0, 1, 3), done.stderr
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def search(checkout: Path) -> float:
    environment = os.environ | {"PYTHONPATH": str(checkout)}
    return float(subprocess.check_output([sys.executable, "-c", SEARCH], cwd=checkout, env=environment))


def compare(title: str, timers: dict[str, Callable[[], float]]) -> None:
    """The least of several rounds, each timer in turn; ratios are to the first."""
    rounds = [[timer() for timer in timers.values()] for _ in range(ROUNDS)]
    least = [min(times) for times in zip(*rounds, strict=True)]
    for name, seconds in zip(timers, least, strict=True):
        print(f"{title:18} {name:18} {1000 * seconds:7.1f} ms {seconds / least[0]:6.2f} ×")


def main() -> None:
    projects = {name: ROOT / "examples" / f"{name}.yaml" for name in ("pad-on-sand", "excavation-wall")}
    for title, timer in (("normcheck check", command), ("normcheck.check()", call)):
        compare(title, {name: partial(timer, file) for name, file in projects.items()})
    others = {other: partial(search, Path(other).resolve()) for other in sys.argv[1:2]}
    compare("slip-circle search", others | {"this checkout": partial(search, ROOT)})


if __name__ == "__main__":
    main()
