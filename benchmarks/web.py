"""Times an edit in the browser, from the keystroke to the painted verdict: `python -m benchmarks.web`.

Beside it stands the whole check of the same project through the Python interface.
"""

import gc
import os
import platform
import statistics
import sys
import time

from benchmarks.building import PAD, ROOT, hall

sys.path.append(str(ROOT / "tests"))

from browser import LAPTOP, chromium, serving

import normcheck
from normcheck.base.yamltree import from_plain
from normcheck.project.editing import read
from normcheck.project.yaml_layout import block_text
from normcheck.web.workspace import Workspace

EDITS = 11
EDIT = """async ([id, typed]) => {
  const field = document.getElementById(id);
  const start = performance.now();
  field.focus();
  field.value = typed;
  field.dispatchEvent(new Event("input", { bubbles: true }));
  await page.settled();
  await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
  return [performance.now() - start, document.getElementById("verdict").dataset.verdict];
}"""


def in_browser(text, footing, key, first):
    workspace, times = Workspace(), []
    with serving(workspace) as url, chromium() as browser:
        page = browser.new_page(viewport=LAPTOP)
        page.goto(f'{url}/p/{workspace.open("project.yaml", text.encode()).id}/?section=["footings",{footing}]')
        field = "-".join(map(str, ("f-footings", footing, *key)))
        if not page.locator(f"#{field}").count():
            page.click(f"#{field.rpartition('-')[0]}--toggle")
            page.wait_for_selector(f"#{field}")
        for i in range(EDITS):
            # Each value is new, so that nothing is remembered.
            milliseconds, verdict = page.evaluate(EDIT, [field, f"{first + 0.01 * i:.2f}"])
            assert verdict in ("pass", "fail")
            times.append(milliseconds)
    return times


def whole_check(text):
    start = time.perf_counter()
    normcheck.check(read(text))
    return 1000 * (time.perf_counter() - start)


def main():
    gc.set_threshold(200_000, 2, 2)  # as the command line does
    pad, hundred = PAD.read_text(encoding="utf-8"), block_text(from_plain(hall(100)).plain(), 0)
    print(f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}")
    for name, text, *edit in (
        ("one pad, its width", pad, 0, ["width"], 2.01),
        ("100 footings, a wind force", hundred, 44, ["actions", 3, "V"], 12.01),
        ("100 footings, a width", hundred, 44, ["width"], 2.11),
    ):
        times = in_browser(text, *edit)
        beside = min(whole_check(text) for _ in range(2))
        print(f"{name:<28} median {statistics.median(times):5.0f} ms, slowest {max(times):5.0f}; check {beside:5.0f}")


if __name__ == "__main__":
    main()
