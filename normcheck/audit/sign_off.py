"""Writes an office's sign-off. Each is a file of its own, so none is ever rewritten."""

import datetime
import re
from itertools import count
from pathlib import Path

from normcheck.base.files import make_folder, write_bytes
from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import say
from normcheck.rulebook.schema import FORMAT, SignOff

FOLDER = "sign-off"
MAX_LETTERS = 120


def signed(by: str, against: str, date: str | None, hashes: dict[str, str]) -> SignOff:
    """`date` is 2026-03-01 or 1.3.2026, and today without it."""
    for option, text in (("--sign", by), ("--against", against)):
        if not text.strip() or len(text) > MAX_LETTERS or not text.isprintable():
            raise InputError(problem("review.bad_text", name=option, limit=MAX_LETTERS))
    return {"by": by.strip(), "date": _day(date).isoformat(), "against": against.strip(), "clauses": hashes}


def _day(written: str | None) -> datetime.date:
    if written is None:
        return datetime.date.today()
    try:
        return datetime.datetime.strptime(written, "%d.%m.%Y" if "." in written else "%Y-%m-%d").date()
    except ValueError:
        raise InputError(problem("review.bad_date", text=shorten(written))) from None


def write_sign_off(rule_folder: Path, sign_off: SignOff, lang: str) -> Path:
    from normcheck.rulebook.as_yaml import to_yaml

    who = re.sub(r"\W+", "-", sign_off["by"].casefold()).strip("-")[:40]
    names = (rule_folder / FOLDER / f"{sign_off['date']}-{who}-{number}.yaml" for number in count(1))
    target = next(name for name in names if not name.exists())
    text = f"# {say('review.sign_off_comment', lang)}\n" + to_yaml({"format": FORMAT, "sign_off": sign_off}, flow=False)
    make_folder(target.parent)
    write_bytes(target, text.encode())
    return target
