"""Measures normcheck beside its peers, on one core, and prints the tables of docs/extending/speed.md.

    python -m benchmarks.speed [arrays] [trace] [table] [process] [memory] [scaling]

It needs the packages of benchmarks/peers.txt. Rivals take turns, and the least processor time of each counts.
"""

import contextlib
import copy
import io
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import yaml

import normcheck
from benchmarks import peers
from normcheck import cli
from normcheck.engine.assessment import Assessment
from normcheck.engine.methods import start_runs
from normcheck.engine.subject import Element, Record
from normcheck.rulebook.book import load_book
from normcheck.studies.batch.arrays import read_arrays
from normcheck.studies.batch.plan import Plan

ROOT = Path(__file__).resolve().parent.parent
PAD = ROOT / "examples" / "pad-on-sand.yaml"
ANNEX_D = {"code": "annex-d", "rules": [ROOT / "benchmarks" / "annex-d"]}
RANGES = {
    "B": (1.5, 3, "m"),
    "L": (3, 5, "m"),
    "D": (0.8, 2, "m"),
    "alpha": (0, 5, "°"),
    "w": (17, 21, "kN/m3"),
    "phi": (25, 38, "°"),
    "c": (0, 15, "kN/m2"),
    "V": (800, 2500, "kN"),
    "H": (0, 150, "kN"),
    "M": (0, 200, "kNm"),
}
PAD_COLUMNS = {
    "width [m]": (1.5, 3.5),
    "length [m]": (2, 4),
    "depth [m]": (0.9, 2),
    "G.V [kN]": (600, 1800),
    "Q.V [kN]": (100, 700),
    "W.H_b [kN]": (20, 150),
    "Sand.friction_angle [°]": (28, 38),
}


def processor_time():
    if sys.platform == "win32":
        return time.perf_counter()
    import resource

    children = resource.getrusage(resource.RUSAGE_CHILDREN)
    return time.process_time() + children.ru_utime + children.ru_stime


def race(repeats, *works):
    """The least time of each work, and what each gave."""
    least, found = [np.inf] * len(works), [None] * len(works)
    for _ in range(repeats):
        for i, work in enumerate(works):
            found[i] = None
            start = processor_time()
            found[i] = work()
            least[i] = min(least[i], processor_time() - start)
    return least, found


def random_cases(count):
    rng = np.random.default_rng(1)
    return {name: rng.uniform(low, high, count) for name, (low, high, _) in RANGES.items()}


def one_by_one(cases):
    return [dict(zip(cases, row, strict=True)) for row in np.column_stack(list(cases.values())).tolist()]


def write_table(path, count):
    rng = np.random.default_rng(1)
    with path.open("w", encoding="utf-8") as stream:
        stream.write(";".join(PAD_COLUMNS) + "\n")
        for start in range(0, count, 50_000):
            numbers = np.column_stack([rng.uniform(*ends, min(50_000, count - start)) for ends in PAD_COLUMNS.values()])
            text = (";".join(["%.2f"] * len(PAD_COLUMNS)) + "\n") * len(numbers) % tuple(numbers.ravel().tolist())
            stream.write(text.replace(".", ","))
    return path


def batch_arguments(folder, count):
    return ["batch", str(PAD), str(write_table(folder / f"{count}.csv", count)), "--output", str(folder / "out.csv")]


def in_this_process(arguments):
    def work():
        with contextlib.redirect_stdout(io.StringIO()):
            assert cli.run(arguments) in (0, 1)

    return work


def in_a_new_process(*arguments):
    return lambda: subprocess.run([sys.executable, *arguments], cwd=ROOT, capture_output=True, text=True, check=True)


def rate(count, seconds):
    return f"{count / seconds / 1e6:.1f} million/s" if count / seconds > 1e6 else f"{round(count / seconds, -2):,.0f}/s"


def row(work, ours, peer, ratio, goal, at_most=False):
    met = ratio <= goal if at_most else ratio >= goal
    return f"| {work} | {ours} | {peer} | {ratio:.2f} | {'≤' if at_most else '≥'} {goal} | {'yes' if met else 'no'} |"


def arrays(_, count=1_000_000):
    cases = random_cases(count)
    columns = {f"{name} [{RANGES[name][2]}]": values for name, values in cases.items()}
    project = {"format": 1, "samples": [{"id": "S"}]}

    plan = Plan(project, None, **ANNEX_D)
    read_arrays(plan, columns)

    def prepared():
        return plan.evaluate(plan.read(list(columns.values()), count)).utilisation["bearing"]

    def public():
        return normcheck.batch(project, columns, **ANNEX_D)["bearing.utilisation"]

    (mine, whole, fisca, by_hand), found = race(
        15, prepared, public, peers.openfisca(cases), peers.numpy_in_chunks(cases)
    )
    assert all(
        np.allclose(found[0], other, rtol=noise) for other, noise in zip(found[1:], (0, 1e-4, 1e-12), strict=True)
    )
    work, peer = "21 formulas, 1,000,000 cases", f"OpenFisca {rate(count, fisca)}"
    yield row(work, rate(count, mine), peer, fisca / mine, 1.5)
    yield row(work, rate(count, mine), f"NumPy by hand {rate(count, by_hand)}", by_hand / mine, 0.5)
    yield row("The same as one call of `normcheck.batch`", rate(count, whole), peer, fisca / whole, 1.5)


def trace(_, count=100):
    cases, book = one_by_one(random_cases(count)), load_book(ANNEX_D["code"], ANNEX_D["rules"])

    def traced(case):
        assessment = Assessment(start_runs(book, [Element("sample", "S", Record(case))])[0])
        assert len(assessment.tree.steps) == 21 + len(case)
        return assessment.checks[0].utilisation

    (mine, zen), found = race(60, lambda: [traced(case) for case in cases], peers.zen_with_trace(cases))
    assert np.allclose(*found, rtol=1e-6)
    yield row(
        "21 formulas, one case with its trace", rate(count, mine), f"zen-engine {rate(count, zen)}", zen / mine, 1.5
    )


def table(folder, count=100_000, calls=5000):
    ours, theirs = in_this_process(batch_arguments(folder, count)), peers.groundhog(one_by_one(random_cases(calls)))
    (mine, hog), found = race(4, ours, theirs)
    assert np.isfinite(found[1]).all()
    work, peer = "All checks of a footing, 100,000 rows, CSV to CSV", f"groundhog, one formula {rate(calls, hog)}"
    yield row(work, rate(count, mine), peer, count / mine / (calls / hog), 5)


def process(folder):
    ours = in_a_new_process("-m", "normcheck", "check", str(PAD), "--report", str(folder / "report.html"))
    (mine, imports), _ = race(12, ours, in_a_new_process("-c", "import numpy, pydantic, jinja2, yaml"))
    yield row(
        "`check` with an HTML report, whole process",
        f"{mine:.2f} s",
        f"four imports {imports:.2f} s",
        mine / imports,
        2,
        True,
    )


def memory(folder):
    """A child's own account would start from this process's peak, so the kernel's is read."""
    code = "import sys; from normcheck import cli; cli.run(sys.argv[1:]); print(open('/proc/self/status').read())"
    (seconds,), (ran,) = race(1, in_a_new_process("-c", code, *batch_arguments(folder, 1_000_000)))
    megabytes = int(ran.stdout.partition("VmHWM:")[2].split()[0]) * 1024 / 1e6
    ours = f"{megabytes:.0f} MB, {seconds:.0f} s"
    yield row("Peak memory, 1,000,000 rows, CSV to CSV", ours, "the limit, 500 MB", megabytes / 500, 1, True)


def with_footings(count):
    project = yaml.load(PAD.read_bytes(), yaml.CBaseLoader)
    first = project["footings"][0]
    project["footings"] = [copy.deepcopy(first) | {"id": f"F{i}", "width": f"{200 + i} cm"} for i in range(count)]
    return lambda: normcheck.check(project).to_dict()


def with_layers(count):
    project = yaml.load(PAD.read_bytes(), yaml.CBaseLoader)
    fill, sand = project["profiles"][0]["layers"]
    project["profiles"][0]["layers"] = [fill] + [
        sand | {"name": f"S{i}", "bottom": f"{1 + 12 * i / (count - 1):.4f} m", "friction_angle": f"{31 + i % 4}°"}
        for i in range(1, count)
    ]
    return lambda: normcheck.check(project).to_dict()


def scaling(folder):
    def with_rows(count):
        return in_this_process(batch_arguments(folder, count))

    for what, make, few in (("rows", with_rows, 10_000), ("footings", with_footings, 20), ("layers", with_layers, 50)):
        (small, large), _ = race(3, make(few), make(10 * few))
        yield row(
            f"Ten times the {what}", f"{10 * few:,}: {large:.2f} s", f"{few:,}: {small:.3f} s", large / small, 11, True
        )


def main():
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    os.environ |= {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    print("| Work | normcheck | Beside | Ratio | Goal | Met |\n|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as folder:
        os.environ["PYTHONPYCACHEPREFIX"] = folder  # new processes find compiled modules, as after an installation
        for part in (arrays, trace, table, process, memory, scaling):
            if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
                for line in part(Path(folder)):
                    print(line, flush=True)


if __name__ == "__main__":
    main()
