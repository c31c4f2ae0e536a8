"""Writes boxes as plain text, MathML or Typst."""

import re
import unicodedata
from collections.abc import Container
from functools import lru_cache
from html import escape

from normcheck.formula.layout import Box

_LEAVES = ("number", "symbol", "function", "text")
_POWER_OF_TEN = re.compile(r"(.*\d)e(−?\d+)(.*)")
_SYMBOL = re.compile(r"((?:[a-z]{2,6} |[ΣΔ])?)(.*?)(′*)")  # an upright prefix as in “tan δ”, the letters, primes
_TYPST_SIGNS = {"·": "dot.op", "−": "-", "/": "slash", ";": "\\; thin", "(": "paren.l", ")": "paren.r"}


def to_text(box: Box) -> str:
    parts = box.parts
    match box.kind:
        case "symbol":
            return box.text + (f"_{box.subscript}" if box.subscript else "")
        case "row":
            return "".join(_spaced(parts, i) for i in range(len(parts))).strip()
        case "fraction":
            return f"{_grouped(parts[0], 'power')}/{_grouped(parts[1], 'power')}"
        case "power":
            return f"{to_text(parts[0])}^{_grouped(parts[1])}"
        case "root":
            return f"√({to_text(parts[0])})"
        case "brackets":
            return f"({to_text(parts[0])})"
        case "bars":
            return f"|{to_text(parts[0])}|"
    return box.text


def _spaced(parts: tuple[Box, ...], i: int) -> str:
    part = parts[i]
    if part.kind != "operator":
        return to_text(part)
    leads = i == 0 or parts[i - 1].kind == "operator"
    if leads:
        return part.text if part.text == "−" else f"{part.text} "
    return "; " if part.text == ";" else f" {part.text} "


def _grouped(box: Box, *also: str) -> str:
    call = box.kind == "row" and [part.kind for part in box.parts[1:]] == ["brackets"] and box.parts[0].kind in _LEAVES
    bare = call or box.kind in (*_LEAVES, "root", "brackets", "bars", *also)
    return to_text(box) if bare and not box.text.startswith("−") else f"({to_text(box)})"


def _symbol_parts(box: Box) -> tuple[str, str, str]:
    found = _SYMBOL.fullmatch(box.text)
    return (found[1], found[2], found[3]) if found and found[2] else ("", box.text, "")


def _under_bar(letters: str) -> str:
    """The letter of a symbol like “B̄”, else nothing. Math fonts lose a combining bar in the letter."""
    letter, *marks = list(unicodedata.normalize("NFD", letters) or " ")
    return letter if marks == ["\N{COMBINING MACRON}"] else ""


def _mathml_symbol(box: Box) -> str:
    prefix, letters, primes = map(escape, _symbol_parts(box))
    base = f"<mi>{letters}</mi>" if len(letters) == 1 else f'<mi style="font-style:italic">{letters}</mi>'
    if barred := _under_bar(letters):
        base = f'<mover accent="true"><mi>{barred}</mi><mo>¯</mo></mover>'
    base = f"<mrow>{base}<mtext>{primes}</mtext></mrow>" if primes else base
    base = f"<msub>{base}<mtext>{escape(box.subscript)}</mtext></msub>" if box.subscript else base
    return f"<mrow><mtext>{prefix.replace(' ', '&#8239;')}</mtext>{base}</mrow>" if prefix else base


def _is_tall(box: Box) -> bool:
    return box.kind in ("fraction", "root") or any(map(_is_tall, box.parts))


def _stretch(box: Box) -> str:
    return "" if _is_tall(box) else ' stretchy="false"'


def to_mathml(box: Box, anchors: Container[str] = ()) -> str:
    """The content of a <math> element. A symbol whose link is among `anchors` becomes an HTML link."""
    if box.kind in (*_LEAVES, "operator"):
        return _mathml_leaf(box, bool(box.link) and box.link in anchors)
    parts = "".join([to_mathml(part, anchors) for part in box.parts])
    if box.kind == "brackets":
        return f"<mrow><mo{_stretch(box)}>(</mo>{parts}<mo{_stretch(box)}>)</mo></mrow>"
    if box.kind == "bars":
        opening, closing = (f'<mo form="{form}"{_stretch(box)}>|</mo>' for form in ("prefix", "postfix"))
        return f"<mrow>{opening}{parts}{closing}</mrow>"
    tag = {"row": "mrow", "fraction": "mfrac", "power": "msup", "root": "msqrt"}[box.kind]
    return f"<{tag}>{parts}</{tag}>"


@lru_cache(maxsize=4096)
def _mathml_leaf(box: Box, is_linked: bool) -> str:
    content = escape(box.text)
    match box.kind:
        case "number" if found := _POWER_OF_TEN.fullmatch(content):
            power = f"<msup><mn>10</mn><mn>{found[2]}</mn></msup>"
            return f"<mrow><mn>{found[1]}</mn><mo>·</mo>{power}<mn>{found[3]}</mn></mrow>"
        case "number":
            return f"<mn>{content}</mn>"
        case "symbol" if box.hint:
            # Browsers know no links in MathML, but they allow HTML inside <mi>.
            target = f' href="#{escape(box.link)}"' if is_linked else ""
            return f'<mi><a{target} title="{escape(box.hint)}"><math>{_mathml_symbol(box)}</math></a></mi>'
        case "symbol":
            return _mathml_symbol(box)
        case "operator":
            wordy = ' lspace="0.4em" rspace="0.4em"' if box.text[0].isalpha() else ""
            return f"<mo{wordy}>{content}</mo>"
        case "function":
            return f'<mi mathvariant="normal">{content}</mi>'
    return f"<mtext>{content}</mtext>"


def _quoted(words: str) -> str:
    return '"' + " ".join(words.replace("\\", "\\\\").replace('"', '\\"').splitlines()) + '"'


def _typst_symbol(box: Box) -> str:
    prefix, letters, primes = _symbol_parts(box)
    barred = _under_bar(letters)
    base = f"overline(italic({_quoted(barred)}))" if barred else f"italic({_quoted(letters)})"
    base += "'" * len(primes) + (f"_{_quoted(box.subscript)}" if box.subscript else "")
    if not prefix:
        return base
    return f"op({_quoted(prefix.strip())}) {base}" if prefix.endswith(" ") else f"upright({_quoted(prefix)}){base}"


def to_typst(box: Box) -> str:
    """Typst's math syntax. Every text stands in a string, so none is read as code."""
    parts = [to_typst(part) for part in box.parts]
    match box.kind:
        case "number" if found := _POWER_OF_TEN.fullmatch(box.text):
            return f"{_quoted(found[1])} dot.op attach(10, tr: {_quoted(found[2])}){_quoted(found[3])}"
        case "number" | "text":
            return f'class("normal", {_quoted(box.text)})' if box.text else "#box()"
        case "symbol":
            return _typst_symbol(box)
        case "operator" if box.text in _TYPST_SIGNS or box.text in ("+", "=", "<", ">", "≤", "≥", "≠", "∈"):
            return _TYPST_SIGNS.get(box.text, box.text)
        case "operator":
            return f'class("relation", {_quoted(box.text)})'
        case "function":
            return _TYPST_SIGNS.get(box.text) or f"op({_quoted(box.text)})"
        case "fraction":
            # A fraction within a fraction keeps its size.
            above, below = (
                f"display({it})" if _is_tall(part) else it for it, part in zip(parts, box.parts, strict=True)
            )
            return f"frac({above}, {below})"
        case "power":
            return f"attach({parts[0]}, tr: {parts[1]})"
        case "root":
            return f"sqrt({parts[0]})"
        case "brackets":
            return f"lr(({parts[0]}))"
        case "bars":
            return f"abs({parts[0]})"
    # In an exponent Typst would keep a space that stands before a sign.
    return "".join(
        part if part in ("+", "-") and i and parts[i - 1][-1] in ')"' else f" {part}" for i, part in enumerate(parts)
    ).lstrip()
