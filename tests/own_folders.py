"""Short ways to write a user's rule folder."""

import pytest
from support import EXAMPLES, element, write_yaml

from normcheck import InputError
from normcheck.rulebook.book import load_book

PAD = EXAMPLES / "pad-on-sand.yaml"
WORDS = {"de": "Eigen", "en": "Own"}
JOINS = {"joins": ["din-2010"]}
BEARING = 3105.5  # kN under din-2010, with γ_R,v = 1.4


def own_folder(folder, edition, *clauses, editions=None, **more):
    """With `editions`, the file also names the code `own`."""
    content = {"format": 2, "edition": {"id": "office", "name": "Büro", "title": WORDS, **edition}}
    if editions:
        content["codes"] = [{"id": "own", "title": WORDS, "editions": editions}]
    content["clauses"] = [{"title": WORDS, "source": "reading", **clause} for clause in clauses]
    write_yaml(folder / "office.yaml", content | more)
    return [folder]


def checks(rules, project=PAD, code=None):
    return element(project, code=code, rules=rules)["checks"]


def refusal(rules, code=None):
    with pytest.raises(InputError) as raised:
        load_book(code, rules)
    return raised.value.message("en")


def changes(rules, code=None):
    return " ".join(each["text"]["en"] for each in load_book(code, rules)["own_changes"])
