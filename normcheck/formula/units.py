"""A closed table of units. Everything is computed in kN, m, degrees and seconds."""

import re
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    angle: float = 0
    time: float = 0

    def times(self, other: "Dimension", power: float = 1) -> "Dimension":
        return Dimension(*(round(mine + power * theirs, 9) for mine, theirs in zip(self, other, strict=True)))


class Unit(NamedTuple):
    factor: Fraction
    dimension: Dimension


PLAIN = Dimension()
LENGTH = Dimension(length=1)
ANGLE = Dimension(angle=1)

_G = Fraction("9.80665")
_DAY = 86400
_FORCES = {"N": Fraction(1, 1000), "kN": 1, "MN": 1000, "kp": _G / 1000, "kg": _G / 1000, "Mp": _G, "t": _G}
_LENGTHS: dict[str, Fraction | int] = {"mm": Fraction(1, 1000), "cm": Fraction(1, 100), "dm": Fraction(1, 10), "m": 1}
_PRESSURES = {"Pa": Fraction(1, 1000), "kPa": 1, "MPa": 1000, "GPa": 10**6, "bar": 100}
_TIMES = (
    {"s": 1, "min": 60, "h": 3600}
    | dict.fromkeys(("d", "Tag", "Tage", "day", "days"), _DAY)
    | dict.fromkeys(("Woche", "Wochen", "week", "weeks"), 7 * _DAY)
    | dict.fromkeys(("Monat", "Monate", "month", "months"), Fraction("365.25") * _DAY / 12)
    | dict.fromkeys(("a", "Jahr", "Jahre", "year", "years"), Fraction("365.25") * _DAY)
)


def _atoms() -> dict[str, Unit]:
    groups: list[tuple[object, Dimension]] = [
        (_FORCES | {"g": _G / 10**6}, Dimension(force=1)),
        (_PRESSURES, Dimension(1, -2)),
        (_TIMES, Dimension(time=1)),
        (dict.fromkeys(("°", "deg", "Grad"), 1), ANGLE),
        ({"1": 1, "%": Fraction(1, 100), "‰": Fraction(1, 1000)}, PLAIN),
        ({"kNm2": 1, "MNm2": 1000}, Dimension(1, 2)),
        ({force + "m": _FORCES[force] for force in ("N", "kN", "MN", "kp", "Mp", "t")}, Dimension(1, 1)),
        ({"kNcm": Fraction(1, 100)}, Dimension(1, 1)),
    ]
    for power in (1, 2, 3, 4):
        ending = str(power) if power > 1 else ""
        groups.append(({name + ending: size**power for name, size in _LENGTHS.items()}, Dimension(length=power)))
    return {
        name.casefold(): Unit(Fraction(factor), dimension)
        for factors, dimension in groups
        if isinstance(factors, dict)
        for name, factor in factors.items()
    }


_ATOMS = _atoms()
_SPELLING = str.maketrans({"²": "2", "³": "3", "⁴": "4", "º": "°", "˚": "°", "^": None, "*": None, "·": None})
_RAISED = str.maketrans("234", "²³⁴")


@lru_cache(maxsize=1024)
def find_unit(text: str) -> Unit | None:
    first, *divisors = ("".join(text.split()).translate(_SPELLING).casefold() or "1").split("/")
    if len(divisors) > 2 or any(part not in _ATOMS for part in (first, *divisors)):
        return None
    factor, dimension = _ATOMS[first]
    for divisor in divisors:
        factor, dimension = factor / _ATOMS[divisor].factor, dimension.times(_ATOMS[divisor].dimension, -1)
    return Unit(factor, dimension)


def unit(text: str) -> Unit:
    """For units that the rules have declared, and lint has therefore seen."""
    found = find_unit(text)
    if found is None:
        raise KeyError(text)
    return found


@lru_cache(maxsize=16384)  # exact arithmetic is slow, and a project repeats its numbers
def to_base(number: str, of: Unit) -> float:
    """Rounds once, so that 80 cm and 0.8 m are the same float."""
    return float(Fraction(number) * of.factor)


def base_unit(dimension: Dimension) -> str:
    if dimension == Dimension(1, 1):
        return "kNm"
    powers = list(zip(("kN", "m", "°", "s"), dimension, strict=True))
    above = "".join(name + (f"{power:g}" if power != 1 else "") for name, power in powers if power > 0)
    below = "".join(f"/{name}" + (f"{-power:g}" if power != -1 else "") for name, power in powers if power < 0)
    return (above or "1") + below


def pretty_unit(text: str, per_run: bool = False) -> str:
    """The unit as it is printed. On an element taken per metre run, forces, moments and areas gain “/m”."""
    found = find_unit(text)
    if found is None or text == "1":
        return ""
    running = per_run and "/" not in text and found.dimension in (Dimension(1), Dimension(1, 1), Dimension(length=2))
    return re.sub(r"(?<=m)[234]", lambda digit: digit[0].translate(_RAISED), text) + ("/m" if running else "")
