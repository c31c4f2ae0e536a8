"""What a document costs: whole `normcheck check` processes, beside the bare check and the bare imports.

Run it with `pad`, `calculation` or `full` for one part only.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

import yaml

ROOT = Path(__file__).resolve().parent.parent
PAD = ROOT / "examples" / "pad-on-sand.yaml"
FOOTINGS, TYPES, IN_A_ROW = 100, 5, 10


def cost(arguments: list[str], folder: Path, runs: int = 1) -> tuple[float, float]:
    """The least processor time of several runs in seconds, and the greatest memory in MB."""
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    environment |= {"PYTHONPYCACHEPREFIX": str(folder / "bytecode"), "OPENBLAS_NUM_THREADS": "1"}
    seconds, megabytes = [], []
    for _ in range(runs):
        process = subprocess.Popen([sys.executable, *arguments], cwd=ROOT, env=environment, stdout=subprocess.DEVNULL)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
        if process.returncode not in (0, 1, 3):
            raise SystemExit(f"{' '.join(arguments)}: exit {process.returncode}")
        seconds.append(usage.ru_utime + usage.ru_stime)
        megabytes.append(usage.ru_maxrss / 1024)
    return min(seconds), max(megabytes)


def building(folder: Path, sizes: int) -> Path:
    """Pads on a grid of 8 m, each with its own load, in so many sizes."""
    project = yaml.load(PAD.read_text(encoding="utf-8"), yaml.BaseLoader)
    pad = project["footings"][0]
    project["footings"] = [
        pad
        | {"id": f"F{i + 1}", "width": f"{200 + 50 * (i % sizes) / sizes:g} cm"}
        | {"position": {"x": f"{8 * (i % IN_A_ROW)} m", "y": f"{8 * (i // IN_A_ROW)} m"}}
        | {"actions": [pad["actions"][0] | {"V": f"{900 + 2 * i} kN"}, *pad["actions"][1:]]}
        for i in range(FOOTINGS)
    ]
    (folder / "building.yaml").write_text(yaml.safe_dump(project), encoding="utf-8")
    return folder / "building.yaml"


def show(name: str, found: tuple[float, float], against: float | None = None) -> float:
    ratio = f", {found[0] / against:.1f} times" if against else ""
    print(f"{name}: {found[0]:.2f} s{ratio}, {found[1]:.0f} MB", flush=True)
    return found[0]


def main(parts: list[str]) -> None:
    with tempfile.TemporaryDirectory() as name:
        folder, check = Path(name), ["-m", "normcheck", "check"]
        html, pdf = (["--report", str(folder / f"report.{kind}")] for kind in ("html", "pdf"))
        cost([*check, str(PAD), *html, *pdf], folder)  # fills the caches of rules and bytecode
        if "pad" in parts:
            imports = show(
                "import numpy, pydantic, jinja2, yaml", cost(["-c", "import numpy, pydantic, jinja2, yaml"], folder, 6)
            )
            for label, options in (("bare", []), ("HTML", html), ("PDF", pdf)):
                show(f"one pad, {label}", cost([*check, str(PAD), *options], folder, 4), imports)
        for sizes in (TYPES, FOOTINGS) if "calculation" in parts else ():
            project, label = str(building(folder, sizes)), f"{FOOTINGS} footings in {sizes} sizes"
            bare = show(f"{label}, bare", cost([*check, project], folder))
            show(f"{label}, calculation as PDF", cost([*check, project, *pdf], folder), bare)
        if "full" in parts:
            arguments = [*check, str(building(folder, TYPES)), *pdf, "--form", "full"]
            show(f"{FOOTINGS} footings, full form as PDF", cost(arguments, folder))


if __name__ == "__main__":
    main(sys.argv[1:] or ["pad", "calculation", "full"])
