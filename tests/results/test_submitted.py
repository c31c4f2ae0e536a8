import pytest
from support import element, example

import normcheck


def submitting(values, name="pad-on-sand", **options):
    project = example(name)
    project["footings"][0]["submitted"] = values
    return element(project, **options)


def test_the_unsafe_side_comes_first_and_no_verdict_changes():
    found = submitting(
        {
            "sliding": "0,21",
            "overturning.utilisation": "0,30",
            "N_d0": "22",
            "bearing": {"resistance": "3,4 MN", "utilisation": "0,5"},
            "settlement": "4 mm",
        }
    )
    assert [(entry["key"], entry["rating"]) for entry in found["submitted"]] == [
        ("settlement", "unsafe"),
        ("bearing.utilisation", "unsafe"),
        ("bearing.resistance", "unsafe"),
        ("N_d0", "differs"),
        ("overturning.utilisation", "safe"),
        ("sliding", "agrees"),
    ]
    assert found["submitted"][2]["relative"] == pytest.approx(3400 / 3105.5 - 1, rel=1e-3)
    assert found["verdict"] == "pass"


def test_no_tolerance_hides_a_failure():
    values = {"tolerance": "20 %", "bearing_undrained": "0,99", "bearing.resistance": "500 kN/m"}
    assert [entry["rating"] for entry in submitting(values, "strip-on-clay")["submitted"]] == ["unsafe", "agrees"]


def test_a_check_of_another_code_is_shown_as_not_computed():
    assert submitting({"bearing_pressure": "0,5"}, code="ec7-da2")["submitted"][0]["rating"] == "not_computed"


def test_faults_are_named_at_once():
    with pytest.raises(normcheck.InputError) as refusal:
        submitting({"baering.utilisation": "0,5", "bearing.resistance": "3000"})
    assert "Did you mean “bearing.utilisation”?" in refusal.value.message("en")
    assert "lacks its unit" in refusal.value.message("en")
