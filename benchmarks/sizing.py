"""The cost of `size --all` on a hall of 30 pads, in checks of that hall.

    python -m benchmarks.sizing

The hall is that of examples/hall, repeated and with loads that differ from pad to pad. `check` runs on the sized hall.
Both take turns, as whole processes and inside one, and the least processor time of each counts.
"""

import copy
import os
import random
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import yaml

import normcheck

EXAMPLE = Path(__file__).resolve().parent.parent / "examples" / "hall"
COUNT, IN_A_ROW, ROUNDS = 30, 10, 2


def command(*arguments: object) -> None:
    subprocess.run([sys.executable, "-m", "normcheck", *map(str, arguments)], stdout=subprocess.DEVNULL, check=True)


def write_hall(path: Path, distortion_limit: str) -> None:
    sources = (EXAMPLE / "forces.csv", "--mapping", EXAMPLE / "mapping.yaml", "--into", EXAMPLE / "project.yaml")
    command("import", "forces", *sources, "--output", path, "--force")
    project, chance = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader), random.Random(1)
    pads = []
    for i in range(COUNT):
        row, place = divmod(i, IN_A_ROW)
        pad = copy.deepcopy(project["footings"][4 * row + (0 if place in (0, IN_A_ROW - 1) else 1)])
        pad["actions"][0]["V"] = f"{float(pad['actions'][0]['V'].split()[0]) * chance.uniform(0.7, 1.4):.0f} kN"
        pads.append(pad | {"id": f"F{i + 1}", "position": {"x": f"{6 * place} m", "y": f"{12 * row} m"}})
    project |= {"footings": pads, "distortion_limit": distortion_limit}
    path.write_text(yaml.safe_dump(project, allow_unicode=True), encoding="utf-8")


def seconds(work: Callable[[], object]) -> float:
    def spent() -> float:
        return time.process_time() + os.times().children_user + os.times().children_system

    start = spent()
    work()
    return spent() - start


def measure(hall: Path, types: int | None) -> list[str]:
    sized, option = hall.with_name("sized.yaml"), ("--types", types) if types else ()
    pairs = {
        "process": (
            lambda: command("size", hall, "--all", *option, "--output", sized, "--force"),
            lambda: command("check", sized),
        ),
        "call": (lambda: normcheck.size_all(hall, types), lambda: normcheck.check(sized).to_dict()),
    }
    cells = []
    for pair in pairs.values():
        sizing, checking = map(min, zip(*([seconds(work) for work in pair] for _ in range(ROUNDS)), strict=True))
        cells.append(f"{sizing:.1f} s / {checking:.2f} s = {sizing / checking:.1f}")
    return cells


def main() -> None:
    print("| Distortion limit | Types | Whole process: size / check | One call: size / check |\n|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        hall = Path(folder) / "hall.yaml"
        for limit, types in (("1/500", 4), ("1/500", None), ("1/2000", 4)):
            write_hall(hall, limit)
            print(f"| {limit} | {types or 'any'} | {' | '.join(measure(hall, types))} |", flush=True)


if __name__ == "__main__":
    main()
