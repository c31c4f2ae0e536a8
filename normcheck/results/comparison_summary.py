"""A comparison for the terminal."""

import textwrap
from collections.abc import Iterator

from normcheck.base.problems import shorten
from normcheck.base.texts import say
from normcheck.formula.typeset import to_text
from normcheck.results.comparison import Cell, ElementView, Evidence, GridLine, brief_footnotes, percent, worst_first
from normcheck.results.summary import WIDTH, Paint, status_word, wrapped
from normcheck.studies.compare.comparison import MOST_EXPLAINED
from normcheck.studies.compare.topics import Comparison


def _table(view: ElementView, paint: Paint) -> Iterator[str]:
    label_width = 44
    width = max(18, min(30, (WIDTH - label_width) // len(view.codes)))
    for line in (GridLine("", [Cell(code) for code in view.codes]), *view.grid()):
        indent = "    " if line.detail else "  "
        labels = textwrap.wrap(line.label, label_width - 2, initial_indent=indent, subsequent_indent=indent + " ")
        columns = [textwrap.wrap(cell.text, width - 1) for cell in line.cells]
        for i in range(max(map(len, (labels, *columns)))):
            texts = zip(("".join(column[i : i + 1]) for column in columns), line.cells, strict=True)
            painted = ((text and paint(text, cell.status)) + " " * (width - len(text)) for text, cell in texts)
            yield ("".join(labels[i : i + 1]).ljust(label_width) + "".join(painted)).rstrip()


def _one_line_each(views: list[ElementView], paint: Paint) -> Iterator[str]:
    codes, say = list(views[0].comparison.analyses), views[0].say
    rows = [
        [Cell(""), *(Cell(text) for code in codes for text in (code, ""))],
        [Cell(""), *[Cell(say("utilisation")), Cell(say("factor_column"))] * len(codes)],
        *([Cell(shorten(view.name)), *(cell for code in codes for cell in view.in_brief(code))] for view in views),
    ]
    widths = [max(len(cell.text) for cell in column) + 2 for column in zip(*rows, strict=True)]
    for row in rows:
        cells = zip(row, widths, strict=True)
        yield "".join(
            (text and paint(text, status)) + " " * (width - len(text)) for (text, status), width in cells
        ).rstrip()
    for note in brief_footnotes(views):
        yield from wrapped(note)


def _evidence_text(evidence: Evidence) -> str:
    return f"{to_text(evidence.equation)} [{evidence.clause}]"


def _explanations(view: ElementView) -> Iterator[str]:
    for heading, difference in view.differences():
        yield f"\n  {heading}"
        for share in difference.shares:
            yield f"  {percent(share.factor, view.lang):>10}  {view.cause(share)}"
            for code, witnesses in zip((difference.base, difference.code), share.witnesses, strict=True):
                listed = "; ".join(_evidence_text(view.evidence(code, witness)) for witness in witnesses)
                yield from (
                    [f"{'':14}{code}: {listed}"] if (listed := listed or view.without_values(share, code)) else []
                )


def comparison_summary(comparison: Comparison, lang: str, paint: Paint = lambda text, _: text) -> str:
    project = next(iter(comparison.analyses.values())).project
    lines = [shorten(project.details.get("name", project.file)), *wrapped(say("compare.caution", lang))]
    own = (each for analysis in comparison.whole.values() for each in analysis.book["own_changes"])
    for told in dict.fromkeys(f"– {each['text'][lang]}" for each in own if each["kind"] not in ("added", "unused")):
        lines += wrapped(told)
    views = [ElementView(comparison, element, lang) for element in comparison.elements]
    if len(views) > MOST_EXPLAINED:
        lines += ["", *_one_line_each(worst_first(views), paint)]
    for view in (view for view in views if view.element.is_explained):
        lines += ["", shorten(view.name), *_table(view, paint)]
        for note in view.footnotes():
            lines += textwrap.wrap(note, WIDTH, initial_indent="  ", subsequent_indent="    ")
        lines += _explanations(view)
    if not all(element.is_explained for element in comparison.elements):
        lines += ["", *wrapped(say("compare.only_the_worst", lang))]
    verdicts = (f"{code} {paint(status_word(a.verdict, lang), a.verdict)}" for code, a in comparison.analyses.items())
    return "\n".join([*lines, "", say("result.verdict", lang, verdict="; ".join(verdicts))])
