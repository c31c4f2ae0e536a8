import base64
import json
import shutil
import zlib

import pytest
from support import EXAMPLES, ROOT, example, run, write_yaml

from normcheck.audit import record as records
from normcheck.audit import rule_files
from normcheck.base import paths
from normcheck.rulebook import book, cache
from normcheck.studies.check import MOST_TRACED, analyse

PAD = EXAMPLES / "pad-on-sand.yaml"
OFFICE = ROOT / "tests/stored/format-1/rules"


@pytest.fixture(scope="module")
def written():
    return records.build_record(analyse(PAD))


def verified(tmp_path, content, *options):
    path = tmp_path / "record.json"
    path.write_bytes(content if isinstance(content, bytes) else json.dumps(content, indent=1).encode())
    return run("verify", path, "--lang", "en", *options)


def change_shipped_rules(tmp_path, monkeypatch, old, new):
    rules = shutil.copytree(ROOT / "rules", tmp_path / "rules")
    found = [file for file in rules.rglob("*.yaml") if old in file.read_text("utf-8")]
    assert found
    for file in found:
        file.write_text(file.read_text("utf-8").replace(old, new), "utf-8")
    monkeypatch.setattr(paths, "RULES", rules)


def test_a_record_replays_also_when_laid_out_anew(tmp_path, written):
    ran = verified(tmp_path, written)
    assert ran.status == 0
    assert records.fingerprint(written) in ran.out
    assert f"Yes (revision {rule_files.revision(book.load_book())})" in ran.out
    assert verified(tmp_path, json.loads(written)).status == 0


def widen(record):
    record["inputs"]["footings"][0]["width"] = "2.2 m"


def improve(record):
    next(check for check in record["result"]["elements"][0]["checks"] if check["id"] == "bearing")["utilisation"] -= (
        0.01
    )


def retouch(record):
    next(step for step in record["trace"]["F1"]["steps"] if step["name"] == "N_d0")["value"] += 1


@pytest.mark.parametrize(
    ("edit", "said", "said_if_resealed"),
    [
        (widen, "The inputs were changed", "F1, bearing (DIN 1054:2010-12, 6.5.2.2"),
        (improve, "The results were changed", "F1, bearing (DIN 1054:2010-12, 6.5.2.2"),
        (retouch, "The trace was changed", "trace.F1.steps[N_d0].value"),
    ],
)
def test_a_changed_number_is_found(tmp_path, written, edit, said, said_if_resealed):
    record = json.loads(written)
    edit(record)
    for content, expected in ((record, said), (records.sealed(record), said_if_resealed)):
        ran = verified(tmp_path, content)
        assert ran.status == 1
        assert expected in ran.out


def test_a_clause_that_changed_without_effect_is_listed_and_the_record_confirmed(tmp_path, monkeypatch, written):
    change_shipped_rules(tmp_path, monkeypatch, "min(phi_base, 35°)", "min(phi_base, 36°)")
    for content in (written, records.sealed(json.loads(written), 1)):
        ran = verified(tmp_path, content)
        assert ran.status == 0
        assert "delta_k (DIN 1054:2010-12, 6.5.3 A (10))" in ran.out


def test_after_a_correction_the_record_was_right_in_its_day_and_the_clause_is_named(tmp_path, monkeypatch, written):
    change_shipped_rules(tmp_path, monkeypatch, "min(phi_base, 35°)", "min(phi_base, 20°)")
    for content, status, first_answer in (
        (written, 3, "Yes"),
        (records.sealed(json.loads(written), 1), 1, "That cannot"),
    ):
        ran = verified(tmp_path, content)
        assert ran.status == status
        assert f"its own rules? {first_answer}" in ran.out
        assert "F1, sliding (DIN 1054:2010-12, 6.5.3" in ran.out
        assert "Changed clause delta_k (DIN 1054:2010-12, 6.5.3 A (10)), F1: " in ran.out
        assert "20 recomputed" in ran.out


def test_the_rule_cache_is_never_read(tmp_path, monkeypatch, written):
    from normcheck.audit import verify

    monkeypatch.setattr(verify, "_books", {})
    monkeypatch.setattr(cache, "folder", lambda: pytest.fail("the cache was opened"))
    assert verified(tmp_path, written).status == 0


def test_a_record_brings_the_rules_of_its_author_without_their_path(tmp_path):
    written = records.build_record(analyse(PAD, "ec7-example", [OFFICE]))
    sources, _ = rule_files.unpack(json.loads(written)["rule_files"]["packed"])
    assert [each.file for each in sources.files if each.layer] == ["own-1/annex.yaml", "own-1/office.yaml"]
    ran = verified(tmp_path, written)
    assert ran.status == 0
    assert "annex.yaml, office.yaml" in ran.out
    broken = write_yaml(tmp_path / "own" / "bad.yaml", "format: 1\nclauses: 3\n")
    assert verified(tmp_path, written, "--rules", broken.parent).status == 2


def test_another_version_is_noted_and_may_word_things_differently(tmp_path, written):
    record = json.loads(written)
    record["program"]["version"] = "0.0.9"
    record["result"]["elements"][0]["checks"][0]["title"] = "Grundbruchnachweis"
    assert verified(tmp_path, record).status == 1
    ran = verified(tmp_path, records.sealed(record))
    assert ran.status == 0
    assert "0.0.9" in ran.out


@pytest.mark.parametrize(
    "content",
    [b"", b"[1]", b'{"kind": "normcheck-record", "format": 1}', b"[" * 100_000, b"%PDF-1.7 broken", b"\xff\xfe\x00"],
    ids=lambda content: repr(content[:12]),
)
def test_what_is_no_record_is_bad_input(tmp_path, content):
    ran = verified(tmp_path, content)
    assert (ran.status, ran.out) == (2, "")
    assert "record.json" in ran.err


@pytest.mark.parametrize(
    "listing",
    [b" " * (rule_files.MAX_UNPACKED_BYTES + 9), b"[]", b'[{"layer": "0", "file": "a", "text": ""}]', b"[3]", None],
    ids=["too large", "empty", "no layer", "no entry", "not compressed"],
)
def test_rule_files_that_do_not_unpack_are_bad_input(tmp_path, written, listing):
    record = json.loads(written)
    record["rule_files"]["packed"] = base64.b64encode(zlib.compress(listing, 1) if listing else b"text").decode()
    ran = verified(tmp_path, records.sealed(record))
    assert ran.status == 2
    assert "rule files in the record are damaged" in ran.err


def test_a_building_s_record_holds_no_trace_and_still_names_a_corrected_clause(tmp_path, monkeypatch):
    project = example("pad-on-sand")
    project["footings"] = [project["footings"][0] | {"id": f"F{i}"} for i in range(MOST_TRACED + 1)]
    written = records.build_record(analyse(project))
    assert json.loads(written)["trace"] == {}
    assert verified(tmp_path, written).status == 0
    change_shipped_rules(tmp_path, monkeypatch, "min(phi_base, 35°)", "min(phi_base, 20°)")
    assert "Changed clause delta_k" in verified(tmp_path, written).out
