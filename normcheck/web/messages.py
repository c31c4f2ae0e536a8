"""Faults in the words of the forms: labels in place of a file's keys and lines."""

import re

from normcheck.base.problems import Problem
from normcheck.base.texts import pick
from normcheck.web.entries import Entry, entries_on, item_name

_QUOTED_KEY = re.compile(r"(?<=[„“])[a-z_0-9]+(?=[“”])")


def breadcrumb(trail: list[Entry], lang: str) -> str:
    """A place such as `B1 › Sand › Kohäsion`."""
    parts: list[str] = []
    for entry in trail[1:]:
        if isinstance(at := entry.path[-1], int):
            parts[-1] = item_name(entry) or f"{parts[-1]} {at + 1}"
        else:
            parts.append(pick(entry.spec["label"], lang))
    return " › ".join(parts)


def with_labels(found: Problem, root: Entry, lang: str) -> str:
    trail, text = entries_on(found.path, root), found.text[lang]
    if trail[-1].path != found.path:  # an unknown key, which only its spelling can tell
        return text
    labels = {key: pick(spec["label"], lang) for entry in trail for key, spec in entry.spec.get("inputs", {}).items()}
    labels.pop(str(trail[-1].value), None)
    return _QUOTED_KEY.sub(lambda key: labels.get(key[0], key[0]), text)


def message(found: Problem, root: Entry, lang: str) -> str:
    place = breadcrumb(entries_on(found.path, root), lang)
    return f"{place}: {with_labels(found, root, lang)}" if place else found.message(lang)
