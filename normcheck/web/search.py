"""Finds clauses by what an engineer types: a word, a section, `1,35` or `γG`."""

import re

from normcheck.base.texts import pick
from normcheck.formula.layout import symbol
from normcheck.rulebook.book import citation
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.schema import Library


def _plain(text: str) -> str:
    """`gamma_R_v`, `γ_R,v` and `γRv` come out alike, and so do `1,35` and `1.35`."""
    text = re.sub("[a-z]+", lambda word: symbol(word[0]).text, text.casefold())
    return re.sub(r"_|,(?=\w)", "", re.sub(r"(?<=\d),(?=\d)", ".", text))


def _said(content: object) -> str:
    if isinstance(content, dict):
        return " ".join(_said(value) for key, value in content.items() if key not in ("lines", "examples", "file"))
    return " ".join(map(_said, content)) if isinstance(content, list) else str(content)


def search(library: Library, clauses: list[Placed], query: str, lang: str) -> list[Placed]:
    """Clauses that hold every word: first those of that name or symbol, then those with them in the heading."""
    words, ranked = _plain(query).split(), []
    for clause in clauses:
        names = [_plain(clause["id"]), _plain(clause.get("symbol", ""))]
        head = " ".join([*names, _plain(f"{pick(clause['title'], lang)} {citation(library['editions'], clause)}")])
        if all(word in head for word in words):
            ranked.append((-(query == clause["id"]) - (len(words) == 1 and words[0] in names), clause))
        elif (said := f"{head} {_plain(_said(clause))}") and all(word in said for word in words):
            ranked.append((1, clause))
    return [clause for _, clause in sorted(ranked, key=lambda pair: pair[0])]
