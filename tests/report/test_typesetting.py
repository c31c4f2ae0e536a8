"""A typeset formula means what was computed, in every format and however it is cut."""

import json
import math
import random
from xml.etree import ElementTree

import pytest
import typst
from calculator import calculate, from_mathml, from_text, from_typst

from normcheck.formula.breaking import pieces, width
from normcheck.formula.layout import Layout, number, row, symbol, text
from normcheck.formula.numbers import format_number
from normcheck.formula.tree import parse
from normcheck.formula.typeset import to_mathml, to_text, to_typst
from normcheck.results.digits import digits_apart, digits_for, evaluate, rounded

VALUES = {"a": 1.75, "b": -0.625, "c": 3.5, "d": -2.25, "f": 3e-9}
SHAPES = (
    *(f"({{}}) {sign} ({{}})" for sign in "++--**//"),
    *(
        "-({})",
        "({})^2",
        "({})^(-3)",
        "abs({})^(c - a)",
        "a^(b + {})",
        "sqrt(abs({}))",
        "exp({})",
        "tan({})",
        "atan({})",
    ),
    *("min({}, {})", "max({}, {}, {})"),
)


def random_formula(chance, depth):
    if depth == 0 or chance.random() < 0.1:
        return chance.choice([*VALUES, "2", "0.5", "pi"])
    shape = chance.choice(SHAPES)
    return shape.format(*(random_formula(chance, depth - 1) for _ in range(shape.count("{}"))))


@pytest.fixture(scope="module")
def laid_out():
    """Boxes in symbols, with numbers, and cut to a narrow line, each with the value that the engine's code gives."""
    chance, found = random.Random(4), []
    while len(found) < 900:
        expr = parse(random_formula(chance, chance.randint(1, 4)))
        value = evaluate(expr, VALUES)
        nearby = evaluate(expr, {name: given * (1 + 1e-13) for name, given in VALUES.items()})
        if math.isfinite(value) and nearby == pytest.approx(value, rel=1e-9):
            with_numbers = Layout("de", lambda name: number(format_number(VALUES[name], "de", 12)))(expr)
            found += [(box, value) for box in (Layout("de")(expr), with_numbers, row(*pieces(with_numbers, 8)))]
    return found


def assert_same_meaning(laid_out, printed):
    compared = 0
    for (box, value), source in zip(laid_out, printed, strict=True):
        try:
            found = calculate(source, **VALUES)
        except (ZeroDivisionError, OverflowError):
            continue  # NumPy goes on through an infinity
        assert found == pytest.approx(value, rel=1e-7), to_text(box)
        compared += 1
    assert compared > 0.95 * len(laid_out)


def typst_content(sources):
    document = b'#metadata(json(bytes(sys.inputs.all)).map(source => eval(source, mode: "math")))<all>'
    inputs = {"all": json.dumps(sources)}
    return json.loads(
        typst.query(document, "<all>", field="value", one=True, sys_inputs=inputs, ignore_system_fonts=True)
    )


def test_text_keeps_the_meaning(laid_out):
    assert_same_meaning(laid_out, [from_text(to_text(box)) for box, _ in laid_out])


def test_mathml_keeps_the_meaning(laid_out):
    assert_same_meaning(laid_out, [from_mathml(f"<math>{to_mathml(box)}</math>") for box, _ in laid_out])


def test_typst_keeps_the_meaning(laid_out):
    assert_same_meaning(laid_out, map(from_typst, typst_content([to_typst(box) for box, _ in laid_out])))


def test_no_piece_is_wider_than_the_line(laid_out):
    cut = [pieces(box, 14) for box, _ in laid_out]
    assert any(len(each) > 3 for each in cut)
    assert max(width(piece) for each in cut for piece in each) <= 14


def test_words_in_a_formula_stay_text():
    words = '") #panic("x") \\ $ <b>&'
    assert from_typst(typst_content([to_typst(text(words))])[0]) == words
    assert ElementTree.fromstring(to_mathml(text(words))).text == words
    assert "".join(ElementTree.fromstring(to_mathml(symbol("x_<i>"))).itertext()) == "x<i>"


def test_a_difference_of_near_numbers_gets_more_digits():
    values = {"a": 1.00012345678, "b": 1.00001111111}
    digits = digits_for(parse("a - b"), values, values["a"] - values["b"])
    assert rounded(values["a"], digits) - rounded(values["b"], digits) == pytest.approx(1.123e-4, abs=1e-7)
    assert digits_for(parse("a + b"), values, values["a"] + values["b"]) == 4


def test_two_sides_that_differ_are_printed_differently():
    digits = digits_apart(1000.0004, 1000)
    assert rounded(1000.0004, digits) > 1000
