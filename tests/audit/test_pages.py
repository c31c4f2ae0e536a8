import pypdf
import pytest
from pypdf.annotations import FreeText
from support import EXAMPLES, example, run, write_yaml

from normcheck.audit import record as records
from normcheck.studies.check import analyse

PAD = EXAMPLES / "pad-on-sand.yaml"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder, heavy = tmp_path_factory.mktemp("reports"), example("pad-on-sand")
    heavy["footings"][0]["actions"][0]["V"] = "9000 kN"
    for name, project in (("light", PAD), ("heavy", write_yaml(folder / "heavy.yaml", heavy))):
        files = ["--report", folder / f"{name}.pdf", "--record", folder / f"{name}.json"]
        run("check", project, *files, "--form", "short", "--lang", "en")
    return folder


def verified(folder, edit):
    pdf = pypdf.PdfWriter(clone_from=folder / "light.pdf")
    edit(pdf, pypdf.PdfReader(folder / "heavy.pdf"))
    pdf.write(folder / "edited.pdf")
    return run("verify", folder / "edited.pdf", "--lang", "en")


def test_a_report_holds_the_record_that_is_written_without_one(folder):
    written = records.build_record(analyse(PAD))
    assert (folder / "light.json").read_bytes() == written
    ran = run("verify", folder / "light.pdf")
    assert ran.status == 0
    assert records.fingerprint(written) in ran.out


def swap_first_page(pdf, other):
    pdf.remove_page(0)
    pdf.insert_page(other.pages[0], 0)


def strip_seal(pdf, other):
    swap_first_page(pdf, other)
    pdf.metadata = None


@pytest.mark.parametrize(
    ("edit", "said"),
    [
        (swap_first_page, "another record on page 1."),
        (strip_seal, "carries no seal"),
        (lambda pdf, other: pdf.remove_page(1), "removed"),
        (lambda pdf, other: pdf.add_blank_page(), "added"),
        (lambda pdf, other: pdf.pages[1].merge_page(pdf.pages[0]), "changed"),
    ],
)
def test_pages_that_are_not_the_records_are_found(folder, edit, said):
    ran = verified(folder, edit)
    assert ran.status == 1
    assert said in ran.out


def test_a_stamped_report_is_confirmed_and_the_stamp_named(folder):
    ran = verified(folder, lambda pdf, other: pdf.add_annotation(1, FreeText(text="geprüft", rect=(50, 50, 200, 90))))
    assert ran.status == 0
    assert "lie over page 2." in ran.out


def test_a_report_cut_short_is_bad_input(folder):
    (folder / "cut.pdf").write_bytes((folder / "light.pdf").read_bytes()[:20_000])
    ran = run("verify", folder / "cut.pdf", "--lang", "en")
    assert ran.status == 2
    assert "cut.pdf: The PDF is damaged" in ran.err
