"""Reads a document from its HTML."""

import html
import re
from functools import cache

from calculator import from_mathml
from support import EXAMPLES, example

from normcheck.report.documents.check import check_document
from normcheck.report.render.writing import render
from normcheck.studies.check import analyse

PROJECTS = [
    ("pad-on-sand", "din-2010"),
    ("pad-on-sand", "ec7-da1"),
    ("strip-on-clay", "din-2010"),
    ("deep-strip-tgl", "tgl-1986"),
    ("wall-and-slope", "din-2010"),
    ("deep-works", "din-2010"),
    ("rafts", "din-1958"),
    ("layered", "din-2010"),
]


def layered():
    """Reaches the iteration, the means over layers and the side calculation for the face."""
    project = example("pad-on-sand")
    sand = project["profiles"][0]["layers"][1] | {"buoyant_unit_weight": "10.5 kN/m3"}
    upper = sand | {"name": "Feinsand", "bottom": "2.2 m", "friction_angle": "30°", "cohesion": "2 kN/m2"}
    project["profiles"][0] |= {"water_table": "2.7 m", "layers": [upper, sand]}
    project["footings"][0] |= {"loads_at": "top", "thickness": "0.8 m", "face_reaction": "yes"}
    return project


def page(project, code=None, lang="de", form="full", rules=(), **more):
    return render(check_document(analyse(project, code, rules), b"", lang, form, **more), "html").decode()


@cache
def shipped(name, code=None, lang="de", form="full"):
    return page(layered() if name == "layered" else EXAMPLES / f"{name}.yaml", code, lang, form)


def words(markup):
    body = re.sub(r"<(style|nav).*?</\1>", "", markup, flags=re.S)
    return " ".join(html.unescape(re.sub(r"<[^>]+>", "", re.sub(r"</(td|th|p|div|h\d)>", " ", body))).split())


def printed_lines(markup):
    """The terms of each equation, as a calculator would read them."""
    for terms in re.findall(r'<div class="terms">((?:<br>|<math displaystyle.*?</math><wbr>)+)', markup):
        yield from_mathml(f"<line>{terms.replace('<wbr>', '').replace('<br>', '')}</line>").split("=")


def on_paper(markup):
    """Without what unfolds."""
    return re.sub(r"<details>.*?</details>", "", markup, flags=re.S)


def page_one(markup):
    return words(markup.partition("<main>")[2].partition("<h2")[0])
