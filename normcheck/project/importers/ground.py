"""What the importers of boreholes and soundings share: units, voids, and a layer's mean cone resistance."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import cache
from pathlib import Path

import numpy as np
import yaml
from numpy.typing import NDArray
from typing_extensions import TypedDict

from normcheck.base import files
from normcheck.base.paths import TEMPLATES
from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.texts import Loader
from normcheck.formula.units import LENGTH, Unit, find_unit, unit
from normcheck.project import values
from normcheck.project.declaration import Written
from normcheck.project.importers import Draft, span, typed
from normcheck.project.levels import depth_below, read_level
from normcheck.rulebook.schema import Input
from normcheck.rulebook.scope import LAYER_BOTTOM, WATER_TABLE
from normcheck.rulebook.vocabulary import LAYERS

Numbers = NDArray[np.float64]
MAX_FILE_BYTES = 200_000_000
METRES: Input = {"label": {"de": "", "en": ""}, "unit": "m", "at_least": -100, "at_most": 100}
LEAST_COVER = 0.9  # of a layer's thickness
LONGEST_INTERVAL = 0.25  # m; between readings further apart, nothing is known
CONE_RANGE = (-500, 150_000)  # kN/m²: a cone's zero drifts a little, and no cone bears more
_NUMBER = re.compile(r"[-+]?(\d{1,15}([.,]\d{0,20})?|\.\d{1,20})([eE][-+]?(\d{1,2}|0\d\d))?", re.ASCII)
_NINES = re.compile(r"-?99+(\.9+)?|-9(\.9+)?|-1")
_KINDS = {
    "gef": re.compile(r"^\s*#\s*(GEFID|COLUMNINFO)", re.IGNORECASE | re.MULTILINE),
    "ags4": re.compile(r'^\s*"?(GROUP"?\s*[,;\t]|\*\*\??[A-Z]{4})', re.MULTILINE),
    "boreholeml": re.compile(r"<\?xml|<\w+:(FeatureCollection|Borehole)\b"),
}


class Test(TypedDict):
    input: str
    take: str


class AgsHeadings(TypedDict):
    water: list[str]
    soundings: dict[str, str]
    tests: dict[str, Test]


class Settings(TypedDict):
    cone: str
    wanted: list[str]
    units: dict[str, str]
    ags: AgsHeadings


@cache
def ground_settings() -> Settings:
    settings: Settings = yaml.load((TEMPLATES / "import" / "ground.yaml").read_bytes(), Loader)
    return settings


def read_delivered(path: Path, kind: str) -> bytes:
    """The file, unless it is plainly one for another importer than `kind`."""
    content = files.read_bytes(path, MAX_FILE_BYTES)
    start = content[:20_000].decode(files.encoding_of(content[:20_000]), "replace")
    fitting = [name for name, pattern in _KINDS.items() if pattern.search(start)]
    if fitting and kind not in fitting:
        raise InputError(problem("ground.other_kind", str(path), command=fitting[0]))
    is_wide = files.encoding_of(content[:20_000]).startswith(("utf-16", "utf-32"))
    return content if is_wide or not fitting else content.replace(b"\0", b"")  # fixed-width exports pad with it


def unit_like(written: str, like: str) -> Unit | None:
    """The unit that a delivered file names, if it is one for what is measured in `like`."""
    word = values.fold(written.partition("(")[0])
    found = (
        Unit(Fraction("0.3048"), LENGTH)
        if word in ("ft", "feet")
        else find_unit(ground_settings()["units"].get(word, word))
    )
    return found if found and found.dimension == unit(like).dimension else None


def plain_number(text: str) -> float | None:
    """None for anything else, such as “>80”, and for 1,250, which has two readings."""
    text = text.strip().replace("−", "-")
    if not _NUMBER.fullmatch(text) or ("," in text and len(values.readings(text.lstrip("+-"))) > 1):
        return None
    return float(text.replace(",", "."))


def is_placeholder(number: float) -> bool:
    """As -1, 999 or -9999.99, which programs write where nothing was measured."""
    return bool(_NINES.fullmatch(f"{number:.12g}"))


def layers_of(draft: Draft, profile: Written) -> Iterator[tuple[Written, str, float, float]]:
    """Each layer with its name for messages, its top and its bottom."""
    top, spec = 0.0, draft.vocabulary["inputs"]["layer"][LAYER_BOTTOM]
    ground = read_level(profile.get("ground_level", ""))
    for number, layer in enumerate(profile.get(LAYERS, []), 1):
        level = read_level(layer.get(LAYER_BOTTOM, ""))
        if LAYER_BOTTOM not in layer or (level and not ground):
            return
        bottom = depth_below(ground, level, spec) if ground and level else values.read_number(layer[LAYER_BOTTOM], spec)
        yield layer, shorten(f"{profile['id']}, {layer.get('name', number)}"), top, bottom
        top = bottom


def measured_cone(draft: Draft, name: str, written: Numbers, factor: float) -> Numbers:
    """In base units, with NaN for what no cone measures: a void that the file does not declare."""
    odd = [number for number in np.unique(written[abs(written) >= 99]).tolist() if is_placeholder(number)]
    void = np.isin(written, [*odd, -1]) | (written * factor < CONE_RANGE[0]) | (written * factor > CONE_RANGE[1])
    if void.any():
        some = ", ".join(f"{number:.12g}" for number in np.unique(written[void])[:5])
        draft.lack("ground.cone_voids", name=shorten(name), count=int(void.sum()), values=some)
    return np.where(void, np.nan, written * factor)


def fill_cone_resistance(draft: Draft, profile: Written, depths: Numbers, readings: Numbers) -> None:
    """The mean over depth. A reading holds to halfway to its neighbours, and only for the layer in which it lies."""
    key, known = ground_settings()["cone"], np.isfinite(depths) & np.isfinite(readings)
    spec, order = draft.vocabulary["inputs"]["layer"][key], np.argsort(depths[known], kind="stable")
    depths, readings = depths[known][order], readings[known][order]
    intervals = np.diff(depths)
    halves = np.pad(np.where(intervals <= LONGEST_INTERVAL + 1e-9, intervals / 2, 0), 1)[: len(depths) + 1]
    for layer, name, top, bottom in layers_of(draft, profile):
        lengths = np.clip(depths + halves[1:], top, bottom) - np.clip(depths - halves[:-1], top, bottom)
        weights = np.where((depths > top) & (depths <= bottom), halves[1:] + halves[:-1], 0)
        if not weights.any():
            draft.lack("ground.cone_none", layer=name)
            continue
        mean, cover = float(np.average(readings, weights=weights)), lengths.sum() / (bottom - top)
        said = {"layer": name, "mean": span([mean], spec), "range": span(readings[weights > 0], spec)}
        if cover < LEAST_COVER - 1e-9:
            draft.lack("ground.cone_partly", **said, share=int(100 * cover))
        elif not values.in_range(mean, spec):
            draft.lack("ground.impossible", layer=name, name=key, range=said["mean"])
        else:
            if key in layer:
                draft.note("replaced", owner=name, name=key, old=layer[key])
            layer[key] = typed(mean, spec, 3)
            draft.note("ground.cone_filled", **said)


def list_unfilled(draft: Draft, profile: Written) -> None:
    if WATER_TABLE not in profile:
        draft.lack("ground.no_water", profile=shorten(profile["id"]))
    for layer, name, _, _ in layers_of(draft, profile):
        if absent := [key for key in ground_settings()["wanted"] if key not in layer]:
            draft.lack("ground.layer_lacks", layer=name, names=", ".join(absent))
