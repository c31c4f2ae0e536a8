"""The report on a search: the answer, the footing diagram, and the single check that confirms it."""

from collections.abc import Iterator, Sequence
from itertools import cycle, pairwise
from pathlib import Path
from typing import Any

import numpy as np

from normcheck.base.texts import pick
from normcheck.base.version import __version__
from normcheck.engine import scans
from normcheck.engine.checks import FAIL, PASS
from normcheck.formula.numbers import format_number
from normcheck.formula.units import unit
from normcheck.report.documents.chapters import element
from normcheck.report.documents.chapters.common import Subject, Words
from normcheck.report.figures import Figure
from normcheck.report.figures.charts import Axis, Chart
from normcheck.report.figures.sheet import AMBER, BLUE, GREEN, GREY, INK, RED, VIOLET, Point
from normcheck.report.render.writing import format_of, refuse_clashes, write_document
from normcheck.results.blocks import Block, Column, Document, Heading, Panel, Paragraph, Picture, Row, Span, Table
from normcheck.results.sizing import Sentences
from normcheck.studies.size.element import Answer, Sizing
from normcheck.studies.size.load_curves import MOST_POINTS, LoadCurves, load_curves, shown_places

HIGHEST_UTILISATION = 2.0
_STROKES = [(colour, style) for style in ("line", "dashed") for colour in (BLUE, RED, AMBER, VIOLET, GREY, INK)]


def _pieces(xs: Any, ys: Any, top: float) -> Iterator[list[Point]]:
    """The stretches of a curve that are known, cut where they leave the chart."""
    piece: list[Point] = []
    for (x0, y0), (x1, y1) in pairwise(zip(xs.tolist(), ys.tolist(), strict=True)):
        inside = not np.isnan(y0 + y1) and min(y0, y1) <= top
        if inside:
            edge = (x0 + (x1 - x0) * (top - y0) / (y1 - y0), top) if max(y0, y1) > top else (x1, y1)
            piece += [*([] if piece else [(x0, y0) if y0 <= top else edge]), (x1, y1) if y1 <= top else edge]
        if piece and (not inside or y1 > top):
            yield piece
            piece = []
    if piece:
        yield piece


class _CodeSection:
    def __init__(self, said: Sentences, code: str) -> None:
        self.said, self.code, self.grid = said, code, said.grid
        self.run, self.answer = said.sizing.runs[code], said.sizing.by_code[code]
        self.program, self.figure = self.run.program, Figure(said.lang, per_run=self.run.element.per_run)

    def _title(self, check: str) -> str:
        return self.said.title(self.answer, check)

    def _chart(self, sizes: Any, y: Axis, height: float) -> Chart:
        name = self.grid.rule.input
        x = Axis(pick(self.program.label(name), self.said.lang), self.program.unit(name), sizes.tolist())
        return Chart(self.figure, x, y, height=height)

    def _plotted(self) -> tuple[str, str]:
        name = rule.plots if (rule := scans.loading(self.run)) else None
        if name is None:
            return self.said.say("load_factor"), "1"
        return pick(self.program.label(name), self.said.lang), self.program.unit(name)

    def _contours(self, chart: Chart, sizes: Any, curves: LoadCurves) -> None:
        ends = []
        for level, curve in curves.contours.items():
            for piece in (pieces := list(_pieces(sizes, curve, chart.y.ends[1]))):
                chart.line(piece, GREY, 0.7, dashed=True)
            if pieces:
                ends.append((level, chart.at(pieces[-1][-1])))
        for level, (x, y) in ends:
            label = self.figure.quantity(level, self.program.unit(str(curves.contoured)))
            beside = x + 30 < chart.frame[2]
            place = (x + 3, y) if beside else (x - 3, y + 8)
            chart.paper.text(
                (place[0], max(place[1], chart.frame[1] + 6)), label, "start" if beside else "end", colour=GREY
            )

    def diagram(self, curves: LoadCurves) -> Picture:
        sizes, at = self.grid.main[curves.places], int(np.searchsorted(curves.places, self.answer.place))
        lowest = np.fmin.reduce([np.full(len(sizes), np.nan), *curves.by_check.values()])
        known = [*(curves.allowed if np.isfinite(curves.allowed).any() else lowest), curves.given[at]]
        label, written = self._plotted()
        chart = self._chart(sizes, Axis(label, written, [1.25 * value for value in known]), 290)
        top, legend = chart.y.ends[1], []

        def draw(curve: Any, label: str, colour: str, style: str) -> None:
            for piece in (pieces := list(_pieces(sizes, curve, top))):
                chart.curve(piece, colour, style)
            if pieces:
                legend.append((label, colour, style))

        draw(curves.allowed, self.said.say("legend_allowed"), GREEN, "area")
        self._contours(chart, sizes, curves)
        for (check, curve), stroke in zip(curves.by_check.items(), cycle(_STROKES[:4] + _STROKES[6:10])):
            draw(curve, self.said.say("legend_limit", title=self._title(check)), *stroke)
        draw(curves.given, self.said.say("legend_given"), INK, "line")
        if curves.contoured and curves.contours:
            legend.append((self.said.say("legend_contours", name=self.program.label(curves.contoured)), GREY, "dashed"))
        if self.answer.status == "pass" and np.isfinite(curves.given[at]):
            chart.mark(self.said.amount(sizes[at]), x=sizes[at])
            chart.dot((sizes[at], curves.given[at]), INK, 2.4)
        chart.legend(legend)
        return Picture(chart.svg(), pick(rule.title if (rule := scans.loading(self.run)) else "", self.said.lang))

    def values(self, curves: LoadCurves) -> Table:
        label, written = self._plotted()
        columns = {"column_given": curves.given, "column_allowed": curves.allowed}
        shown = {self.said.say(key): curve for key, curve in columns.items()}
        shown |= {self._title(check): curve for check, curve in list(curves.by_check.items())[:5]}
        factor, wording = float(unit(written).factor), self.said.wording

        def number(value: float) -> str:
            return format_number(value / factor, self.said.lang, 3) if np.isfinite(value) else "–"

        rows = [
            Row(
                [
                    " × ".join(wording.value(name, size) for name, size in self.grid.at(place).items()),
                    *(number(curve[i]) for curve in shown.values()),
                ],
                "strong" if place == self.answer.place and self.answer.status == "pass" else "",
            )
            for i, place in enumerate(curves.places.tolist())
        ]
        heads = [Column(self.said.say("column_size")), *(Column(head, "right", 1) for head in shown)]
        return Table(heads, rows, f"{label} [{self.figure.unit(written) or '–'}]")

    def utilisations(self) -> Picture:
        scan = self.said.sizing.scans[self.code]
        count = min(int(shown_places(self.grid, self.answer.place, MOST_POINTS)[-1]) + 1, len(scan.verdict))
        sizes = self.grid.main[:count]
        chart = self._chart(sizes, Axis(self.said.say("utilisation"), "1", [HIGHEST_UTILISATION]), 215)
        passing = np.where(scan.verdict[:count] == PASS, HIGHEST_UTILISATION, np.nan)
        legend = [(self.said.say("legend_passing"), GREEN, "area")] if np.isfinite(passing).any() else []
        for piece in _pieces(sizes, passing, HIGHEST_UTILISATION):
            chart.rectangle((piece[0][0], 0), piece[-1], GREEN, None, opacity=0.12)
        strokes = cycle(_STROKES)
        for check, ratios in scan.utilisation.items():
            curve = np.where(np.isin(scan.status[check], (PASS, FAIL)), ratios, np.nan)[:count]
            if (curve > 0).any() and (pieces := list(_pieces(sizes, curve, HIGHEST_UTILISATION))):
                legend.append((self._title(check), *next(strokes)))
                for piece in pieces:
                    chart.curve(piece, *legend[-1][1:])
        chart.mark("", y=1)
        chart.legend(legend)
        return Picture(chart.svg(), self.said.say("caption_utilisations"))

    def blocks(self, number: int) -> list[Block]:
        said, rule = self.said, scans.loading(self.run)
        blocks: list[Block] = [Heading(1, pick(self.program.book["code"]["title"], said.lang), new_page=number > 0)]
        blocks += [_answer(said, self.answer)] if len(said.sizing.runs) > 1 else []
        blocks += [Paragraph(notice, "small") for notice in said.notices(self.code)]
        if curves := load_curves(said.sizing.variants[self.code], self.grid, self.answer.place):
            note = " ".join(
                filter(
                    None, (pick(rule.written.get("note", "") if rule else "", said.lang), said.say("diagram_reading"))
                )
            )
            blocks += [self.diagram(curves), Paragraph(note, "small")]
        elif scans.given_loads(self.run):
            blocks.append(Paragraph(said.say("no_diagram"), "small"))
        blocks += [self.utilisations(), *([self.values(curves)] if curves else [])]
        blocks.append(Heading(2, said.say("checked_at", size=said.size(self.answer.place)).rstrip(":")))
        chapter = element.short_chapter(Subject(self.answer.assessments[self.code], number, Words(said.lang)))
        return [*blocks, *chapter[1:]]


def _answer(said: Sentences, answer: Answer) -> Block:
    headline = Paragraph(Span(said.headline(answer), answer.status))
    return Panel([headline, *map(Paragraph, said.details(answer))], answer.status)


def sizing_document(sizing: Sizing, lang: str) -> Document:
    said, file = Sentences(sizing, lang), Path(sizing.project.file).name
    title, name = said.say("title", subject=said.subject()), sizing.project.details.get("name", file)
    blocks: list[Block] = [Paragraph(title, "title"), Paragraph(name, "subtitle"), Paragraph(said.search() + ".")]
    blocks.append(_answer(said, sizing.answer))
    blocks += [Paragraph(said.say("caution", text=caution)) for caution in sizing.grid.cautions]
    blocks.append(Paragraph(said.say("no_proof", file=file), "small"))
    for number, code in enumerate(sizing.runs):
        blocks += _CodeSection(said, code).blocks(number)
    return Document(title, blocks, lang, name, f"normcheck {__version__}")


def write_sizing_reports(sizing: Sizing, paths: Sequence[str], lang: str) -> None:
    for path in paths:
        format_of(path)
    refuse_clashes(paths, [sizing.project.file])
    write_document(sizing_document(sizing, lang), paths)
