"""The manual says what the product does."""

import re
import shlex
import shutil

import pytest
from support import EXAMPLES, ROOT, element, example, run

import normcheck

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]


def text_of(path):
    return path.read_text(encoding="utf-8")


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\(([^)#\s]+)", re.sub(r"```.*?```|`[^`]*`", "", text_of(page), flags=re.DOTALL))
    assert [target for target in targets if not (page.parent / target).exists()] == []


def test_the_readme_lists_every_page():
    assert [page.name for page in PAGES[1:] if page.relative_to(ROOT).as_posix() not in text_of(PAGES[0])] == []


def test_the_input_reference_is_what_the_rules_declare():
    # normcheck schema --markdown --lang en --output docs/using/inputs.md --force
    assert run("schema", "--markdown", "--lang", "en").out.strip() == text_of(ROOT / "docs/using/inputs.md").strip()


def test_the_public_interface_is_documented():
    assert [name for name in normcheck.__all__ if f"| `{name}" not in text_of(ROOT / "docs/using/python.md")] == []


def test_the_walk_through_a_new_edition(tmp_path, monkeypatch):
    walk = text_of(ROOT / "docs/extending/new-edition.md")
    assert all(text_of(file) in walk for file in (EXAMPLES / "new-edition").iterdir())
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    statuses = [run(*shlex.split(line)).status for line in re.findall(r"^normcheck (.*)", walk, re.MULTILINE)]
    assert statuses == [0, 0, 0, 0, 0, 1]
    project = example("deep-works")
    project["heave"][0]["favourable_ground"] = "yes"
    heave = element(project, -1, code="din-exercise", rules=["examples/new-edition"])["checks"]["heave"]
    assert heave["utilisation"] == pytest.approx(1.45 * 42 / (0.95 * 80))
