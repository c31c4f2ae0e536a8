"""How the shipped rule files are laid out."""

import re

from support import EXAMPLES, ROOT

from normcheck.rulebook.editions import amended, is_shared
from normcheck.rulebook.library import load_library

RULES = ROOT / "rules"
MAX_LETTERS = 160


def shipped_clauses():
    library = load_library()
    return library, [clause for of_edition in library["clauses"].values() for clause in of_edition]


def test_no_line_is_too_long():
    files = [*RULES.rglob("*.yaml"), *(EXAMPLES / "din1054-a2").iterdir(), *(EXAMPLES / "national-annex").iterdir()]
    lines = ((file, n, line) for file in files for n, line in enumerate(file.read_text("utf-8").splitlines(), 1))
    assert [f"{file.relative_to(ROOT)}:{n}" for file, n, line in lines if len(line) > MAX_LETTERS] == []


def test_a_folder_is_named_as_its_edition():
    for name, edition in load_library()["editions"].items():
        assert "-".join(edition["file"].split("/")[1:-1]).removeprefix("shared-") == name


def test_what_is_shared_bears_no_norms_number():
    library, clauses = shipped_clauses()
    shared = [clause for clause in clauses if is_shared(library["editions"][clause["edition"]])]
    assert [f"{c['file']}:{c['line']}" for c in shared if re.search("'clause': |'source': 'text'", repr(c))] == []


def test_no_norm_borrows_from_another():
    library, clauses = shipped_clauses()
    sideways = [
        f"{clause['file']}:{clause['line']}"
        for clause in clauses
        if (lender := clause.get("same_as", "").partition("/")[0])
        and not is_shared(library["editions"][lender])
        and lender not in (clause["edition"], *amended(library, clause["edition"]))
    ]
    assert sideways == []
