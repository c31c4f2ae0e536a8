"""A table of factors, written a row to a line."""

import pytest

from normcheck.base.problems import InputError
from normcheck.rulebook.validate import validate

HEAD = "format: 1\nclauses:\n  - title: {de: Beiwert, en: Factor}\n    source: statics\n    factors:\n"
COLUMNS = "      columns: {by: situation, at: [BS-P, BS-T]}\n"


def clauses(text):
    return validate(HEAD + text, "f.yaml")["content"]["clauses"]


def test_each_row_is_a_clause():
    first, second = clauses(
        COLUMNS + "      rows:\n        - [a, α, [1.1, 1.2], eins, one]\n        - [b, β, [2, 3], zwei, two]\n"
    )
    assert (first["defines"], first["symbol"], first["title"]["en"]) == ("a", "α", "Factor: one")
    assert second["table"]["values"] == ["2", "3"]


def test_without_columns_a_row_is_one_number():
    assert clauses("      rows:\n        - [a, α, 1.1, eins, one]\n")[0]["formula"] == "1.1"


@pytest.mark.parametrize(("text", "line"), [(COLUMNS, 3), ("      rows:\n        - [a, 1.1]\n", 7)])
def test_a_malformed_table_is_named_with_its_line(text, line):
    with pytest.raises(InputError) as raised:
        clauses(text)
    assert f"line {line}" in raised.value.message("en")
    assert "five entries" in raised.value.message("en")
