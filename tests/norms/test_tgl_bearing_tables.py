"""Every printed cell of Tabellen 5 to 13, and the worked example to 4.2."""

from functools import cache
from math import floor, log10, radians, tan

import numpy as np
import pytest
import tgl_bearing_tables as printed
from support import element, example

from normcheck.engine.columns import cell
from normcheck.engine.frames import Frame
from normcheck.engine.inputs import encode
from normcheck.engine.methods import start_runs
from normcheck.engine.subject import Element, Record
from normcheck.rulebook.book import load_book
from normcheck.studies.rule_tests.trial import run_examples

MISPRINTS = {("N_c0", 36): 50.6}  # printed as 50.8


@cache
def empty_footing():
    return start_runs(load_book("tgl-1986", ()), [Element("footing", "F", Record())])[0]


def rule(name, **given):
    run = empty_footing()
    frame = Frame(run, run.root, np.zeros(1, np.intp), {key: (encode(run, value), 0) for key, value in given.items()})
    value, gap = cell(frame.get(name))
    assert not gap
    return float(value)


def rows(table):
    return [[None if cell == "-" else float(cell) for cell in line.split()] for line in table.strip().splitlines()]


def cells(table):
    """(row key, column key, value) of a table whose first line holds the column keys."""
    (_, *columns), *body = rows(table)
    return [(key, column, value) for key, *values in body for column, value in zip(columns, values, strict=True)]


def named_cells(table, *names):
    return [(name, key, value) for key, *values in rows(table) for name, value in zip(names, values, strict=True)]


def slope(degrees):
    return tan(radians(degrees))


@pytest.mark.parametrize(
    ("name", "phi", "value"), named_cells(printed.TABLE_5, "N_b0", "N_d0", "N_c0", "bracing_factor")
)
def test_table_5_to_one_unit_of_its_third_digit(name, phi, value):
    found = rule(name, phi=phi, side="braced_shallow", on_lower_layer=False)
    unit = max(0.01, 10 ** (floor(log10(value or 1)) - 2))
    assert found == pytest.approx(MISPRINTS.get((name, phi), value), abs=unit)
    assert (abs(found - value) > unit) == ((name, phi) in MISPRINTS)


@pytest.mark.parametrize(("name", "delta", "value"), named_cells(printed.TABLE_6, "i_b", "i_d", "i_c"))
def test_table_6(name, delta, value):
    assert rule(name, phi=35, tan_delta=slope(delta)) == pytest.approx(value, abs=0.01)


@pytest.mark.parametrize(("phi", "alpha", "value"), cells(printed.TABLE_7))
def test_table_7(phi, alpha, value):
    assert rule("xi_b", phi=phi, alpha=alpha) == pytest.approx(value, abs=0.01)


@pytest.mark.parametrize(("phi", "alpha", "value"), cells(printed.TABLE_8))
def test_table_8(phi, alpha, value):
    assert [rule(name, phi=phi, alpha=alpha) for name in ("xi_d", "xi_c")] == pytest.approx([value] * 2, abs=0.01)


@pytest.mark.parametrize(("alpha", "ratio", "value"), cells(printed.TABLE_9))
def test_table_9(alpha, ratio, value):
    given = {"phi": 0, "alpha": alpha, "shear_ratio": ratio}
    assert rule("i_c", **given) * rule("xi_c", **given) == pytest.approx(value, abs=0.01)


@pytest.mark.parametrize(("phi", "delta", "value"), cells(printed.TABLE_10))
def test_table_10(phi, delta, value):
    assert rule("h_cr", b_fail=1, phi=phi, tan_delta=slope(delta)) == pytest.approx(value, abs=0.01)
    if delta == 0:
        assert rule("h_reach", b_fail=1, phi_1=phi, phi_upper=phi) == pytest.approx(value, abs=0.01)


@pytest.mark.parametrize(("name", "e", "value"), named_cells(printed.TABLE_11, "A_eff", "b_eff", "a_eff"))
def test_table_11(name, e, value):
    assert rule(name, shape="circle", radius=1, e=e) == pytest.approx(value, abs=0.01)


@pytest.mark.parametrize(("phi", "delta", "value"), cells(printed.TABLE_12))
def test_table_12(phi, delta, value):
    assert rule("L_G", b_fail=1, phi=phi, tan_delta=slope(delta)) == pytest.approx(value, abs=0.01)


@pytest.mark.parametrize(("phi", "value"), list(zip(*rows(printed.TABLE_13), strict=True)))
def test_table_13(phi, value):
    assert rule("a_cr_face", thickness=1, d=1, phi_face=phi) == pytest.approx(value, abs=0.01)


def test_the_examples_beside_the_clauses_hold_with_the_intermediate_values_of_the_example_to_4_2():
    count, missed = run_examples(editions={"tgl11464-02-1985"})
    assert count >= 15
    assert missed == []


def test_the_shipped_example_to_4_2():
    bearing = element(example("deep-strip-tgl"), code="tgl-1986")["checks"]["bearing"]
    # The printed share of the surcharge, and B · gamma · N_B of Tabelle 5; both are rounded to three digits.
    assert bearing["resistance"] == pytest.approx(1326 + 11 * 16.1, rel=0.002)
    assert bearing["effect"] == 2.0 * 600
