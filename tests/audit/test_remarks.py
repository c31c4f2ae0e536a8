import pytest
from support import EXAMPLES, write_yaml

from normcheck import InputError
from normcheck.audit.remarks import Remark, read_remarks
from normcheck.studies.check import analyse


@pytest.fixture(scope="module")
def pad():
    return analyse(EXAMPLES / "pad-on-sand.yaml")


def test_remarks_keep_their_numbers(tmp_path, pad):
    text = """format: 1
documents: [Statik vom 03.11.]
remarks:
  - {number: 7, element: F1, check: bearing, status: beantwortet, text: <b>Wasser?</b>, answer: S. 12, condition: ja}
  - {number: 2, text: Gutachten fehlt}
"""
    found = read_remarks(write_yaml(tmp_path / "remarks.yaml", text), pad)
    assert found.documents == ["Statik vom 03.11."]
    assert found.items == [
        Remark(2, "Gutachten fehlt"),
        Remark(7, "<b>Wasser?</b>", "answered", "F1", "bearing", "S. 12", condition=True),
    ]
    assert found.items[1].label("de") == "Nr. 7"


@pytest.mark.parametrize(
    ("remark", "said"),
    [
        ("{number: 2, element: F9, text: a}", "the element “F9”"),
        ("{number: 2, element: F1, check: baering, text: a}", "Did you mean “bearing”"),
        ("{number: 2, check: nothing, text: a}", "the check “nothing”"),
        ("{number: 1, text: a}", "The number 1 is taken"),
        ("{number: P2, text: a}", "number"),
        ("{number: 2, text: a, status: done}", "done"),
        ("{number: 2, text: ''}", "text"),
        ("{text: a}", "number"),
        ("just words", "remarks[2]"),
    ],
)
def test_a_faulty_remark_is_named_with_its_line(tmp_path, pad, remark, said):
    path = write_yaml(tmp_path / "remarks.yaml", f"format: 1\nremarks:\n  - {{number: 1, text: a}}\n  - {remark}\n")
    with pytest.raises(InputError) as raised:
        read_remarks(path, pad)
    assert "remarks.yaml, line 4" in raised.value.message("en")
    assert said in raised.value.message("en")


@pytest.mark.parametrize("text", ["remarks: []", "format: 2\nremarks: []"])
def test_the_format_number_is_required(tmp_path, pad, text):
    with pytest.raises(InputError, match="format"):
        read_remarks(write_yaml(tmp_path / "remarks.yaml", text), pad)
