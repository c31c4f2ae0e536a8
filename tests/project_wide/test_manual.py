"""The manual says what the product does."""

import re
import shlex
import shutil

import pytest
from support import EXAMPLES, ROOT, element, run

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


def test_the_input_reference_gives_ranges_and_defaults():
    reference = run("schema", "--markdown", "--lang", "en").out
    assert "| `bottom` | Bottom below ground | > 0 m, ≤ 500 m | required |" in reference
    assert "| `incompressible` | incompressible | yes or no | default no |" in reference


def test_the_public_interface_is_documented():
    assert [name for name in normcheck.__all__ if f"| `{name}" not in text_of(ROOT / "docs/using/python.md")] == []


def test_the_walk_through_a_new_edition(tmp_path, monkeypatch):
    walk = text_of(ROOT / "docs/extending/new-edition.md")
    shutil.copytree(EXAMPLES, tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    first, *others = (shlex.split(line) for line in re.findall(r"^normcheck (.*)", walk, re.MULTILINE))
    assert run(*first).status == 0
    (copied,) = (tmp_path / "buero-2026").glob("2.4*.yaml")
    copied.write_text(re.search(r"```yaml\n(.*?)```", walk, re.DOTALL)[1], encoding="utf-8")
    assert [words for words in others if run(*words).status != 0] == []
    bearing = element(EXAMPLES / "pad-on-sand.yaml", code="din-buero", rules=["buero-2026"])["checks"]["bearing"]
    assert bearing["resistance"] == pytest.approx(3105.5 * 1.4 / 1.5, rel=1e-4)
