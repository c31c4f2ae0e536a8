"""Texts and digits as people type them."""

import re
import unicodedata
from decimal import Decimal

from normcheck.formula.units import find_unit, pretty_unit

_FULL_WIDTH = {code + 0xFEE0: code for code in range(ord("!"), ord("~") + 1)}
_PLAIN_FORMS: dict[int, int | None] = {**_FULL_WIDTH, 0x200B: None, 0xFEFF: None}


def tidy(text: str) -> str:
    """One kind of space and one form of each letter, whatever the editor wrote."""
    return " ".join((text if text.isascii() else unicodedata.normalize("NFC", text).translate(_PLAIN_FORMS)).split())


def fold(word: str) -> str:
    return tidy(word).casefold()


def readings(digits: str) -> list[str]:
    """What digits with points and commas can mean, as plain decimals: the decimal reading first."""
    digits = re.sub("[ '’]", "", digits)
    found = []
    for mark, grouper in (".,", ",."):
        whole, marked, fraction = digits.partition(mark)
        grouped = re.fullmatch(rf"[1-9]\d{{0,2}}(\{grouper}\d{{3}})+", whole)
        if (grouped or whole.isdigit() or not whole) and (fraction.isdigit() or not marked):
            found.append((bool(grouped), (whole.replace(grouper, "") or "0") + (f".{fraction}" if marked else "")))
    return list(dict.fromkeys(reading for _, reading in sorted(found)))


def write_number(value: float, of: str = "", mark: str = ".") -> str:
    """A number with its unit that reads back as the same number: 1.125 is written 1.1250."""
    digits = format(Decimal(f"{value + 0.0:.15g}"), "f")
    digits += "0" * (len(readings(digits.lstrip("-"))) > 1)
    return f"{digits.replace('.', mark)} {pretty_unit(of) if find_unit(of) else of}".strip()
