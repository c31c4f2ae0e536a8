"""Rule files of format 1 may use any name that there was when the format was released."""

import shutil
from pathlib import Path

import pytest
import yaml
from support import ROOT

from normcheck.rulebook.book import load_book, scope_of
from normcheck.rulebook.borrowing import lender
from normcheck.rulebook.library import load_library
from normcheck.rulebook.listing import clauses_of

NAMES = yaml.safe_load((Path(__file__).parent / "format-1/names.yaml").read_text(encoding="utf-8"))
BY_CODE = {code: kinds for codes, kinds in NAMES.items() for code in codes.split()}
INHERITING = ("wall", "loaded_area")
EDITIONS = """
    basics deep-works design-actions resultants settlement wall-statics din1054-2010 din4017-2006 din4018-1957
    din4019-1958 din4019-current din4019-current-rafts din4084-current din4085-current en1997-1-2004 en1997-1-2004-da1
    en1997-1-2004-da2 en1997-1-2004-da3 tgl11464-01-1972 tgl11464-01-1984 tgl11464-02-1985
"""


@pytest.mark.parametrize("code", BY_CODE)
def test_every_name_still_resolves(code):
    book, lost = load_book(code), []
    for kind in BY_CODE[code].keys() - {"all"}:
        scope = scope_of(book, kind)
        known = {*scope["rules"], *scope["inputs"], *scope["bound"]}
        if kind in INHERITING:  # it takes a footing's name as soon as a clause reads it
            known |= scope_of(book, "footing")["rules"].keys()
        lost += [
            f"{kind}: {name}" for name in f"{BY_CODE[code]['all']} {BY_CODE[code][kind]}".split() if name not in known
        ]
    assert not lost


def test_every_edition_id_still_resolves():
    library = load_library()
    assert all(clauses_of(library, edition) for edition in EDITIONS.split())


def test_every_definition_and_check_can_still_be_cited():
    library, table = load_library(), yaml.safe_load((ROOT / "rules/old-names.yaml").read_text(encoding="utf-8"))
    lost = []
    for edition, by_kinds in table["clauses"].items():
        for kinds, names in by_kinds.items():
            for role, _, name in (each.rpartition(":") for each in names.split()):
                roles = [role] if role else ["defines", "axis"]
                citing = [{"role": each, "id": name, "same_as": edition, "elements": kinds.split()} for each in roles]
                if role in ("", "check") and not any(lender(library, clause) for clause in citing):
                    lost.append(f"{edition}/{name}")
    assert not lost


def changed_copy(folder, old, new):
    copy = shutil.copytree(Path(__file__).parent / "format-1/copied-rules", folder / "rules")
    (file,) = (file for file in copy.rglob("*.yaml") if old in file.read_text(encoding="utf-8"))
    file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    return [copy]


def test_a_copied_edition_counts_where_it_was_changed(tmp_path):
    book = load_book(None, changed_copy(tmp_path, "1 - 0.3 * aspect", "1 - 0.4 * aspect"))
    own, shipped = (scope_of(each, "footing")["rules"] for each in (book, load_book()))
    assert [name for name in own | shipped if own[name] != shipped[name]] == ["nu_b"]
    assert own["nu_b"]["formula"] == "1 - 0.4 * aspect"
    assert [(each["kind"], each["name"]) for each in book["own_changes"]] == [
        ("edition", "din4017-2006"),
        ("replaced", "nu_b"),
    ]


def test_a_change_to_a_clause_that_nothing_reads_any_more_is_named(tmp_path):
    book = load_book(None, changed_copy(tmp_path, "minimum: friction_angle\n", "minimum: friction_angle - 2°\n"))
    assert [each["name"] for each in book["own_changes"] if each["kind"] == "unused"] == ["phi_min"]
    assert "phi_min" in scope_of(book, "footing")["rules"]["check:bearing"]["applies"][-1]["label"]["en"]
