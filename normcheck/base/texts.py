"""What users read, by language. `say("project.unknown_key", ...)` reads templates/texts/project.yaml."""

from collections.abc import Iterable, Mapping
from functools import cache
from typing import cast

import yaml

from normcheck.base.paths import TEMPLATES

LANGUAGES = ("de", "en")
Text = dict[str, str]
Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@cache
def texts_of(name: str) -> dict[str, Text]:
    """Straight from the nodes, which takes half the time of `yaml.load`."""
    page = cast(yaml.Node, yaml.compose((TEMPLATES / "texts" / f"{name}.yaml").read_bytes(), Loader))
    return {key.value: {lang.value: text.value for lang, text in entry.value} for key, entry in page.value}


def pick(text: object, lang: str) -> str:
    """One language of a two-language text; anything else as it is."""
    return str(text.get(lang) or text["de"]) if isinstance(text, Mapping) else str(text)


def say(key: str, lang: str, /, **values: object) -> str:
    page, _, name = key.partition(".")
    return texts_of(page)[name][lang].format_map({slot: pick(value, lang) for slot, value in values.items()})


def both(key: str, /, **values: object) -> Text:
    return {lang: say(key, lang, **values) for lang in LANGUAGES}


def suggestion(word: str, known: Iterable[object]) -> Text:
    """Proposes the nearest known word, or lists them."""
    from difflib import get_close_matches

    by_folded = {str(name).casefold(): str(name) for name in known}
    nearest = get_close_matches(word.casefold()[:100], by_folded, 1, 0.6)
    if nearest:
        return both("files.did_you_mean", word=by_folded[nearest[0]])
    listed = list(by_folded.values())
    return both("files.known_are", words=", ".join(listed[:30]) + (", …" if len(listed) > 30 else ""))
