"""The rules, and nothing else, decide what is computed and printed."""

import re
import shutil

import pytest
from support import EXAMPLES, ROOT, element, example, run, write_yaml

from normcheck.rulebook.library import load_library

PAD = EXAMPLES / "pad-on-sand.yaml"


def replace_in(file, old, new):
    text = file.read_text(encoding="utf-8")
    assert text.count(old) == 1
    file.write_text(text.replace(old, new), encoding="utf-8")


def visible_text(report):
    return re.sub(r"<[^>]+>|\s", "", report.read_text(encoding="utf-8"))


def test_result_and_report_follow_a_changed_copy(tmp_path):
    rules = shutil.copytree(ROOT / "rules", tmp_path / "rules")
    factors = rules / "din1054/2010/2.4.7.6-partial-factors.yaml"
    line = re.search(r"\[gamma_R_v,.*?1\.40", factors.read_text(encoding="utf-8"))[0]
    replace_in(factors, line, line.replace("1.40", "1.83"))
    replace_in(rules / "din1054/2010/6.5.3-sliding.yaml", "V_k_sliding * tan(delta_k)", "0.4321 * V_k")
    checks = element(PAD, rules=[rules])["checks"]
    assert checks["bearing"]["resistance"] == pytest.approx(3105.5 * 1.4 / 1.83, rel=1e-4)
    assert checks["sliding"]["resistance"] == pytest.approx(0.4321 * 1100 / 1.1)
    run("check", PAD, "--report", tmp_path / "shipped.html")
    run("check", PAD, "--report", tmp_path / "changed.html", "--rules", rules)
    for changed in ("1,83", "0,4321·1100"):
        assert changed in visible_text(tmp_path / "changed.html")
    assert "0,4321" not in visible_text(tmp_path / "shipped.html")


@pytest.fixture
def office_rules(tmp_path):
    """The first example of docs/extending/writing-rules.md."""
    manual = (ROOT / "docs/extending/writing-rules.md").read_text(encoding="utf-8")
    return write_yaml(tmp_path / "own/office.yaml", re.search(r"```yaml\n(.*?)```", manual, re.DOTALL)[1]).parent


def test_a_new_input_and_check_by_yaml_alone(office_rules):
    project = example("pad-on-sand")
    assert element(project, rules=[office_rules])["checks"]["cover"]["missing"] == ["cover"]
    project["footings"][0]["cover"] = "40 mm"
    found = element(project, rules=[office_rules])
    assert (found["verdict"], found["checks"]["cover"]["utilisation"]) == ("fail", pytest.approx(1.25))
    assert found["checks"]["cover"]["clause"] == "Bürostandard 2026, 3.1"


def test_an_amendment_holds_only_what_changed(tmp_path):
    overlay = {
        "format": 1,
        "codes": [{"id": "mine", "title": {"de": "M", "en": "M"}, "editions": []}],
        "edition": {"id": "mine", "name": "M", "title": {"de": "M", "en": "M"}, "amends": "din1054-2010"},
        "clauses": [{"title": {"de": "T", "en": "T"}, "source": "reading", "defines": "gamma_R_v", "formula": 2}],
    }
    overlay["edition"]["removes"] = ["check:frost_depth"]
    shipped = run("rules", "list", "din-2010").out
    overlay["codes"][0]["editions"] = ["mine", *load_library()["codes"]["din-2010"]["editions"]]
    checks = element(PAD, code="mine", rules=[write_yaml(tmp_path / "mine.yaml", overlay).parent])["checks"]
    assert checks["bearing"]["resistance"] == pytest.approx(3105.5 * 1.4 / 2, rel=1e-4)
    assert checks["sliding"]["resistance"] == pytest.approx(637.07, rel=1e-4)
    assert "frost_depth" in shipped
    assert "frost_depth" not in checks


def test_a_damaged_or_unwritable_cache_changes_no_result(tmp_path, monkeypatch):
    expected = element(PAD)
    monkeypatch.setenv("NORMCHECK_CACHE", str(tmp_path))
    element(PAD)
    monkeypatch.setattr("normcheck.rulebook.cache._KEPT", {})  # as in a new process
    for file in tmp_path.iterdir():
        file.write_bytes(file.read_bytes().replace(b"1.40", b"1.04"))
    assert "1.04" not in run("rules", "show", "din-2010", "gamma_R_v").out
    assert element(PAD) == expected
    monkeypatch.setenv("NORMCHECK_CACHE", str(PAD / "not-a-folder"))
    assert element(PAD) == expected


def test_python_knows_no_norm():
    for file in (ROOT / "normcheck").rglob("*.py"):
        assert not re.search(
            r"\b(DIN|TGL|din-?\d+|tgl-?\d+|ec7|EN 1997|Eurocode|BS-[PTAE])\b", file.read_text("utf-8")
        ), file
