import json
import shutil

import pytest
from support import EXAMPLES, ROOT, run

from normcheck.audit import record as records
from normcheck.studies.check import analyse

PAD = EXAMPLES / "pad-on-sand.yaml"


@pytest.fixture(scope="module")
def written():
    return records.build_record(analyse(PAD))


def verified(tmp_path, content, *options):
    path = tmp_path / "record.json"
    path.write_bytes(content if isinstance(content, bytes) else json.dumps(content, indent=1).encode())
    return run("verify", path, "--lang", "en", *options)


def resealed(record):
    return record | {"seals": {part: records.digest(records.canonical(record[part])) for part in records.SEALED}}


def test_a_record_replays_also_when_laid_out_anew(tmp_path, written):
    ran = verified(tmp_path, written)
    assert ran.status == 0
    assert records.fingerprint(written) in ran.out
    assert verified(tmp_path, json.loads(written)).status == 0


def widen(record):
    record["inputs"]["footings"][0]["width"] = "2.2 m"


def improve(record):
    record["result"]["elements"][0]["checks"][0]["utilisation"] -= 0.01


def retouch(record):
    next(step for step in record["trace"]["F1"]["steps"] if step["name"] == "N_d0")["value"] += 1


@pytest.mark.parametrize(
    ("edit", "said", "said_if_resealed"),
    [
        (widen, "Input: The inputs were changed", "Result: result.elements[F1].checks[bearing].utilisation"),
        (improve, "Result: The results were changed", "Result: result.elements[F1].checks[bearing].utilisation"),
        (retouch, "Result: The trace was changed", "Result: trace.F1.steps[N_d0].value"),
    ],
)
def test_a_changed_number_is_found(tmp_path, written, edit, said, said_if_resealed):
    record = json.loads(written)
    edit(record)
    for content, expected in ((record, said), (resealed(record), said_if_resealed)):
        ran = verified(tmp_path, content)
        assert ran.status == 1
        assert expected in ran.out


def test_a_changed_rule_is_named_even_where_no_result_moves(tmp_path, written):
    rules = shutil.copytree(ROOT / "rules", tmp_path / "rules")
    assert verified(tmp_path, written, "--rules", rules).status == 0
    file = rules / "din1054/2010/6.5.3-sliding.yaml"
    file.write_text(file.read_text("utf-8").replace("min(phi_base, 35°)", "min(phi_base, 36°)"), "utf-8")
    ran = verified(tmp_path, written, "--rules", rules)
    assert ran.status == 1
    assert "Rule: delta_k (DIN 1054:2010-12, 6.5.3 A (10))" in ran.out


def test_another_version_is_noted_and_may_word_things_differently(tmp_path, written):
    record = json.loads(written)
    record["program"]["version"] = "0.0.9"
    record["result"]["elements"][0]["checks"][0]["title"] = "Grundbruchnachweis"
    assert verified(tmp_path, record).status == 1
    ran = verified(tmp_path, resealed(record))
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


def test_a_record_is_the_same_with_or_without_reports_and_in_either_language(tmp_path, written):
    reports = ["--report", tmp_path / "r.html", "--report", tmp_path / "r.pdf"]
    run("check", PAD, *reports, "--record", tmp_path / "r.json", "--lang", "en")
    assert (tmp_path / "r.json").read_bytes() == written
    ran = run("verify", tmp_path / "r.pdf")
    assert ran.status == 0
    assert records.fingerprint(written) in ran.out
