"""Numbers as an engineer writes them."""

import math
from functools import lru_cache

DIGITS = 5


def localised(digits: str, lang: str) -> str:
    return (digits.replace(".", ",") if lang == "de" else digits).replace("-", "−")


@lru_cache(maxsize=4096)
def format_number(value: float, lang: str = "de", digits: int = DIGITS) -> str:
    """At least `digits` significant digits, without trailing zeros and without a thousands separator."""
    if math.isinf(value):
        return "∞" if value > 0 else "−∞"
    if value == 0:
        return "0"
    magnitude = math.floor(math.log10(abs(value)))
    if not -7 < magnitude < 15:
        mantissa, _, exponent = f"{value:.{digits - 1}e}".partition("e")
        return localised(f"{mantissa.rstrip('0').rstrip('.')}e{int(exponent)}", lang)
    text = f"{value:.{max(0, digits - 1 - magnitude)}f}"
    return localised(text.rstrip("0").rstrip(".") if "." in text else text, lang)


def format_utilisation(value: float, lang: str = "de") -> str:
    """Two decimals. A value above 1 is never shown as 1.00."""
    shown = max(value, 1.01) if value > 1 + 1e-12 else value
    return localised(f"{shown + 0.0:.2f}" if shown < 1e6 else f"{shown:.1e}", lang)
