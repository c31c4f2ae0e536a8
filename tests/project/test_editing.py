import copy
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from normcheck.base.paths import EXAMPLES
from normcheck.project.editing import move_up, put, put_all, read, remove
from normcheck.project.yaml_layout import value_at

AWKWARD = """\
# 1 Kopf
format: 1   # 2 bleibt
project: {name: "Halle # Nord", number: '7'}  # 3
text: |  # 4
  erste Zeile
  # keine Bemerkung
empty:
soil: &sand {unit_weight: 19 kN/m³,  # 5 aus dem Gutachten - Seite 3
             cohesion: 0}
layers:
# 6 oben
- name: Auffüllung  # 7
  bottom: 0,8 m
-   # 8 - unten
  <<: *sand
  curve:
    - [0, 1]  # 9
    - ["0,5", 2]

copy: *sand
last: [] # 10"""


def paths(tree, path=()):
    for key in tree if isinstance(tree, dict) else range(len(tree)) if isinstance(tree, list) else ():
        yield (*path, key)
        yield from paths(tree[key], (*path, key))


@pytest.mark.parametrize(
    ("before", "path", "value", "after"),
    [
        ("a: 2,0 m   # Plan 3\nb: 1\n", ("a",), "2,5 m", "a: 2,5 m   # Plan 3\nb: 1\n"),
        ("- {V: 1 kN, H: 2 kN}  # G\n", (0, "V"), "2,5 kN", '- {V: "2,5 kN", H: 2 kN}  # G\n'),
        ("- {V: 1 kN}\n", (0, "H"), "2 kN", "- {V: 1 kN, H: 2 kN}\n"),
        ("a:\n  b: 1  # eins\n\nc: 2", ("a", "d", "e"), "3", "a:\n  b: 1  # eins\n  d:\n    e: 3\n\nc: 2"),
        ("a:\n- x: 1\nb: 2\n", ("a", 1), {"x": "2", "y": "3"}, "a:\n- x: 1\n- x: 2\n  y: 3\nb: 2\n"),
        ("a:\nb: 1\n", ("a",), "x", "a: x\nb: 1\n"),
        ("ä: 𝛾\xa0m\nb:\t1\t# x\n", ("b",), "2", "ä: 𝛾\xa0m\nb:\t2\t# x\n"),
        ("a:\n\tb: 1 # x\n", ("a", "b"), "2", "a:\n\tb: 2 # x\n"),
        ("a: &x {v: 1}\nb: *x\nc: 1\n", ("c",), "2", "a: &x {v: 1}\nb: *x\nc: 2\n"),
        ("a: &x {v: 1}\nb: *x\n", ("a", "v"), "2", "a: &x {v: 2}\nb: {v: 1}\n"),
    ],
)
def test_only_the_entry_changes(before, path, value, after):
    assert put(before, path, value) == after


def test_a_removed_entry_leaves_its_comment():
    assert remove("a: 1\nb: 2  # warum\nc: 3\n", ("b",)) == "a: 1\n# warum\nc: 3\n"
    assert remove("- {a: 1, b: 2, c: 3}\n", (0, "b")) == "- {a: 1, c: 3}\n"


def test_items_change_places_with_their_comments():
    assert move_up("- a: 1  # eins\n- a: 2  # zwei\n", (1,)) == "- a: 2  # zwei\n- a: 1  # eins\n"


texts = st.text(st.characters(exclude_categories=["Cs"], exclude_characters="#\0"), max_size=6) | st.sampled_from(
    ["2,5 m", "a: b", "- x", "[", "*a", "'", "x\ny"]
)
values = texts | st.lists(texts, max_size=2) | st.fixed_dictionaries({"k": texts, "l": st.just([{"m": "1,5"}, {}])})


@settings(max_examples=80)
@given(st.sampled_from([AWKWARD, (EXAMPLES / "rafts.yaml").read_text(encoding="utf-8")]), st.data())
def test_any_edits_give_the_wanted_tree_and_keep_every_comment(text, data):
    comments = re.findall(r"# (?:\d+|A beam)\b.*", text)
    for _ in range(3):
        wanted = copy.deepcopy(read(text))
        path = data.draw(st.sampled_from(list(paths(wanted))))
        holder, action = value_at(wanted, path[:-1]), data.draw(st.sampled_from(["set", "add", "remove", "up"]))
        if action == "remove":
            del holder[path[-1]]
            text = remove(text, path)
        elif action == "up" and isinstance(holder, list) and path[-1]:
            holder.insert(path[-1] - 1, holder.pop(path[-1]))
            text = move_up(text, path)
        else:
            key = path[-1] if action == "set" else "new" if isinstance(holder, dict) else len(holder)
            value = data.draw(values)
            holder[slice(key, key + 1) if isinstance(holder, list) else key] = (
                [value] if isinstance(holder, list) else value
            )
            text = put(text, (*path[:-1], key), value)
        assert read(text) == wanted
        assert [comment for comment in comments if comment not in text] == []


@pytest.mark.parametrize(
    "text",
    [
        "pads:\n  - id: a  # first\n    width: 1 m  # guess\n    loads:\n      - {V: 1}\n"
        "  - {id: b, width: 2 m, loads: [{V: 1}]}\n",
        "pads:\n  - &pad {id: a, width: 1 m, loads: [{V: 1}]}  # first\n  - {<<: *pad, id: b}  # guess\n",
    ],
)
def test_many_changes_at_once_equal_one_after_the_other(text):
    changes = {("pads", 0, "width"): "1,5 m", ("pads", 0, "type"): "T1", ("pads", 1, "at", "x"): "0"}
    changes |= {("pads", 1, "loads", i): {"V": str(i)} for i in (1, 2)} | {("pads", 2): {"id": "c"}}
    one_by_one = text
    for path, value in changes.items():
        one_by_one = put(one_by_one, path, value)
    at_once = put_all(text, changes)
    assert read(at_once) == read(one_by_one)
    assert "# first" in at_once
    assert "# guess" in at_once
