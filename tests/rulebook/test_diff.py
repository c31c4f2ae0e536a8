import json

import pytest
from support import run, write_yaml

from normcheck.formula.equivalence import equivalent
from normcheck.formula.symbolic import to_sympy
from normcheck.formula.tree import parse


def changes(*arguments):
    found = json.loads(run("diff", *arguments, "--json").out)["changes"]
    return {(change["new"] or change["old"])["name"]: change for change in found}


@pytest.mark.parametrize(
    ("old", "new", "same"),
    [
        ("(a + b)^2", "a^2 + 2 * a * b + b^2", True),
        ("tan(45° + x / 2)^2", "(1 + sin(x)) / (1 - sin(x))", True),
        ("20 % * a", "a / 5", True),
        ("a <= 0.1 * b", "b / 10 >= a", True),
        ("min(2 * a, b) + 1", "1 + min(b, a + a)", True),
        ("a > 1 and b < 2", "2 > b and 1 < a", True),
        ("a <= 0.10 * b", "a <= 0.20 * b", False),
        ("a <= b", "a < b", False),
        ("a * 1.35", "a * 1.3500001", False),
        ("min(a, 350)", "min(a, 360)", False),
        ("sqrt(a^2)", "a", False),
        ("a - (b + c)", "a - b + c", False),
    ],
)
def test_equivalence(old, new, same):
    assert equivalent(to_sympy(parse(old)), to_sympy(parse(new))) is same


def test_tgl_and_din_share_one_bearing_factor_and_not_the_other():
    found = changes("tgl11464-02-1985", "din4017-2006")
    assert (found["N_d0"]["kind"], found["N_b0"]["kind"]) == ("rewritten", "changed")
    assert found["N_b0"]["parts"][0]["new"] == "(N_d0 - 1) * tan(phi)"


def test_cells_mechanisms_and_whole_clauses(tmp_path):
    def edition(name, clauses, **more):
        words = {"de": "T", "en": "T"}
        content = {"format": 1, "edition": {"id": name, "name": name, "title": words, **more}}
        write_yaml(
            tmp_path / f"{name}.yaml",
            content | {"clauses": [{"title": words, "source": "reading", **c} for c in clauses]},
        )

    def table(*cells):
        return {
            "defines": "f",
            "table": {"columns": {"by": "situation", "at": ["BS-P", "BS-T"]}, "values": list(cells)},
        }

    options = [{"formula": "1"}, {"formula": "2"}]
    kept = {"defines": "kept", "formula": "1"}
    edition(
        "old", [table("1.40", "1.3"), {"defines": "g", "least_of": options}, {"defines": "gone", "formula": "1"}, kept]
    )
    later = [table("1.4", "1.35"), {"defines": "g", "greatest_of": options}, {"defines": "come", "formula": "2"}]
    edition("new", later, amends="old", removes=["gone"])
    found = changes("old", "new", "--rules", tmp_path)
    assert {name: change["kind"] for name, change in found.items()} == {
        "f": "changed",
        "g": "changed",
        "gone": "removed",
        "come": "added",
    }
    assert found["f"]["parts"] == [{"what": "table [BS-T]", "old": "1.3", "new": "1.35", "equivalent": False}]


def test_an_unknown_name_is_bad_usage():
    ran = run("diff", "tgl-1974", "tgl-1968")
    assert (ran.status, "Meinten Sie" in ran.err) == (2, True)
