"""English output holds no German beyond the norms' names and the user's own words."""

import re
from functools import cache

import pytest
import yaml
from documents import PROJECTS, words
from support import EXAMPLES, ROOT

from normcheck.base.texts import Loader
from normcheck.report.documents.check import check_document
from normcheck.report.render.writing import render
from normcheck.results.json_result import result
from normcheck.results.summary import summary
from normcheck.studies.check import analyse

WORD = re.compile(r"[^\W\d_]{3,}")
NAMES_OF_NORMS = {"blatt", "pfähle"}


def texts_in(content):
    if isinstance(content, dict) and {"de", "en"} <= content.keys():
        yield content["de"], content["en"]
    elif isinstance(content, dict | list):
        for inner in content.values() if isinstance(content, dict) else content:
            yield from texts_in(inner)


@cache
def texts():
    files = [*(ROOT / "rules").rglob("*.yaml"), *(ROOT / "templates" / "texts").glob("*.yaml")]
    return [pair for file in files for pair in texts_in(yaml.load(file.read_bytes(), Loader))]


@cache
def german_words():
    """Those of the German texts that no English text has, and some that no text needs."""
    german, english = ({word.casefold() for pair in texts() for word in WORD.findall(pair[i])} for i in (0, 1))
    return (
        german - english | {"grundlagen", "tabelle", "anmerkung", "anhang", "bild", "abschnitt", "gleichung"}
    ) - NAMES_OF_NORMS


def test_no_english_text_holds_german():
    telltale = re.compile(r"[äöüß]|\b(und|der|das|nicht|mit|nach|ist|oder|Tabelle|Tafeln?|Anhang|Bild)\b", re.I)
    quoted = re.compile(r"“[^”]*”|EA-Pfähle|Fröhlich")
    assert [english for _, english in texts() if telltale.search(quoted.sub("", english))] == []


@pytest.mark.parametrize(("name", "code"), [PROJECTS[i] for i in (0, 3, 4, 5)])
def test_no_output_in_english_holds_german(name, code):
    analysis = analyse(EXAMPLES / f"{name}.yaml", code)
    own = {word.casefold() for word in WORD.findall((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))}
    document = words(render(check_document(analysis, b"", "en"), "html").decode())
    text = " ".join([document, summary(analysis, "en"), str(result(analysis, "en")["elements"])])
    assert (
        sorted(
            {word for word in WORD.findall(text) if word.casefold() in german_words() and word.casefold() not in own}
        )
        == []
    )
