"""Mechanisms that run over rows: sums, means, extremes, all and any, and integrals over depth."""

from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from normcheck.engine import axes
from normcheck.engine.axes import Group, Span
from normcheck.engine.columns import NAN, Column, Index, Rows, Sheet, only, spread, take, within
from normcheck.engine.formulas import undefined
from normcheck.engine.frames import Frame
from normcheck.engine.program import Program, Work
from normcheck.rulebook.clauses import mechanism
from normcheck.rulebook.vocabulary import LAYERS

if TYPE_CHECKING:
    from normcheck.engine.trace import Tracer

# Sublayers grow with depth, each by this share of (scale + depth below the top): stresses fade ever more slowly.
GROWTH = 0.4
MAX_SUBLAYERS = 200
MAX_ROWS_IN_FULL = 24
MAX_STEPS_OF_SUBLAYERS = 1500
MAX_STEPS_WITH_REPEATS = 1500


class Aggregate:
    def __init__(self, program: Program, body: Any, rule: str) -> None:
        self.key, self.rule = mechanism(body), rule
        self.span = Span(program, body, rule)
        self.source = body[self.key]
        self.term = program.formula(self.source, rule)
        by_thickness = self.key == "mean" and self.span.axes == [LAYERS]
        optional = {"weight": "h_i" if by_thickness else None, "take": None, "if_empty": None}
        self.weight, self.take, self.if_empty = (
            program.formula(source, rule) if (source := body.get(key, default)) else None
            for key, default in optional.items()
        )

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        gaps, count = frame.run.gaps, frame.count(rows)
        group = self.span.group(frame, rows)
        if self.weight and len(group.owner):  # a row without weight needs no value
            weight, lack = self.weight.evaluate(group.frame, group.rows)
            group = axes.keep_rows(group, (weight != 0) | (lack != 0))
        size = len(group.owner)
        term, lack = self.term.evaluate(group.frame, group.rows) if size else (NAN, 0)
        term = spread(term, size)
        gap = gaps.union(group.gap, gaps.by_group(lack, group.owner, count))
        if self.key == "sum":
            return np.bincount(group.owner, term, count).astype(float, copy=False), gap
        if self.key in ("all", "any"):
            decisive = self.key == "any"
            decided = np.bincount(group.owner, ((term != 0) == decisive) & (lack == 0), count) > 0
            return (decided == decisive).astype(float), only(~decided, gap)
        value, lack = (self._mean if self.key == "mean" else self._extreme)(group, term, count) if size else (NAN, 0)
        sheet = Sheet(count, gaps.union(gap, lack))
        sheet.value[:] = value
        if len(empty := np.flatnonzero(np.isnan(sheet.value) & (sheet.gap == 0))):
            nothing = (NAN, undefined(frame, self.rule, "engine.no_rows"))
            sheet.put(empty, self.if_empty.evaluate(frame, within(rows, empty)) if self.if_empty else nothing)
        return sheet.column()

    def _mean(self, group: Group, term: Any, count: int) -> Column:
        weight, lack = self.weight.evaluate(group.frame, group.rows) if self.weight else (1.0, 0)
        weight = spread(weight, len(term))
        mean = np.bincount(group.owner, weight * term, count) / np.bincount(group.owner, weight, count)
        return mean, group.frame.run.gaps.by_group(lack, group.owner, count)

    def _winners(self, group: Group, term: Any, count: int) -> Index:
        score = term if self.key == "maximum" else -term
        return axes.largest(np.where(np.isnan(score), -np.inf, score), group.owner, count)

    def _extreme(self, group: Group, term: Any, count: int) -> Column:
        winners = self._winners(group, term, count)
        if self.take is None:
            return axes.pick((term, 0), winners)
        sheet, found = Sheet(count), np.flatnonzero(winners >= 0)
        sheet.put(found, self.take.evaluate(group.frame, within(group.rows, winners[found])))
        return sheet.column()

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        group = self.span.group_of_row(frame, row)
        child, rows = group.frame, group.frame.absolute(group.rows)
        entries = [self._entry(tracer, frame, child, inner) for inner in rows[: tracer.max_rows].tolist()]
        winner, extreme = -1, self.key in ("maximum", "minimum")
        if extreme and len(rows):
            winner = self._winner(group)
            if winner >= tracer.max_rows:
                entries[-1], rows = self._entry(tracer, frame, child, int(rows[winner])), rows.copy()
                rows[len(entries) - 1], winner = rows[winner], len(entries) - 1
        unit = "flag" if self.key in ("all", "any") else None if self.take is None else "number"
        shown = [winner] if extreme and len(rows) > 4 else [winner, *range(MAX_ROWS_IN_FULL)]
        if not extreme and len(rows) > 3 and frame.fixes & frame.run.program.bits["t"] and LAYERS not in self.span.axes:
            shown = [self._largest_share(child, rows, entries)]  # this sum recurs at every depth
        for i, entry in enumerate(entries):
            entry["fired"] = i == winner
            if entry["counts"]:
                in_full = i in shown
                with tracer.briefly(not in_full):
                    entry["term"] = tracer.work(self.term, child, int(rows[i]), unit)
        work: Work = {"method": self.key, "over": self.span.axes, "formula": self.source, "rows": entries}
        work["between"] = [tracer.work(limit, frame, row, "m") for limit in self.span.between]
        work["rows_left_out"] = len(rows) - len(entries)
        if self.take and winner >= 0:
            work["then"] = tracer.work(self.take, child, int(rows[winner]))
        elif self.if_empty and not any(entry["counts"] for entry in entries):
            work["then"] = tracer.work(self.if_empty, frame, row)
        return work

    def _largest_share(self, child: Frame, rows: Index, entries: list[Work]) -> int:
        counting = np.flatnonzero([entry["counts"] for entry in entries])
        if not len(counting):
            return -1
        shares = spread(self.term.evaluate(child, rows[counting])[0], len(counting))
        return int(counting[np.argmax(np.abs(shares))])

    def _winner(self, group: Group) -> int:
        positions = np.arange(len(group.owner))
        if self.span.where:
            holds, unknown = self.span.where.evaluate(group.frame, group.rows)
            positions = np.flatnonzero(spread((holds != 0) & (unknown == 0), len(positions)))
        if not len(positions):
            return -1
        term = spread(self.term.evaluate(group.frame, within(group.rows, positions))[0], len(positions))
        return int(positions[self._winners(group._replace(owner=group.owner[positions]), term, 1)[0]])

    def _entry(self, tracer: "Tracer", frame: Frame, child: Frame, row: int) -> Work:
        where = tracer.work(self.span.where, child, row, "flag") if self.span.where else None
        counts = where is None or bool(where["value"])
        weight = tracer.work(self.weight, child, row, "number") if self.weight and counts else None
        counts = counts and (weight is None or weight["value"] != 0)
        return {
            "label": tracer.place(child, row, frame),
            "where": where,
            "weight": weight,
            "counts": counts,
            "term": None,
        }


class _Sublayers(NamedTuple):
    slice: Index
    top: Any
    bottom: Any
    points: Frame  # top, middle and bottom of each sublayer


class Integral:
    """Over depth, by Simpson's rule on sublayers, so that every share can be followed by hand."""

    def __init__(self, program: Program, body: Any, rule: str) -> None:
        self.rule, self.source = rule, body["integral"]
        self.span = Span(program, body | {"over": LAYERS}, rule)
        self.term, self.scale = program.formula(self.source, rule), program.formula(body["scale"], rule)

    def _sublayers(self, frame: Frame, rows: Rows, group: Group) -> tuple[_Sublayers, Any]:
        (origin, _), (scale, gap) = self.span.between[0].evaluate(frame, rows), self.scale.evaluate(frame, rows)
        origin, scale = (take((value, 0), group.owner)[0] for value in (origin, scale))
        size = len(group.owner)
        upper, lower = (spread(group.frame.get(name, group.rows)[0], size) for name in ("t_top", "t_bottom"))
        start, end = np.log1p((upper - origin) / scale), np.log1p((lower - origin) / scale)
        usable = np.isfinite(end) & (end > start)
        parts = np.where(usable, np.clip(np.ceil((end - start) / GROWTH), 1, MAX_SUBLAYERS), 1).astype(np.intp)
        of = np.repeat(np.arange(size), parts)
        step = np.arange(len(of)) - np.repeat(np.cumsum(parts) - parts, parts)
        origin, scale = (take((value, 0), of)[0] for value in (origin, scale))
        top = np.where(
            step == 0, upper[of], origin + scale * np.expm1(start[of] + (end - start)[of] * step / parts[of])
        )
        bottom = np.where(step == parts[of] - 1, lower[of], np.roll(top, -1))
        depths = np.stack([top, (top + bottom) / 2, bottom], axis=1).ravel()
        inner = np.repeat(group.frame.absolute(group.rows)[of], 3)
        # The points hang on their slice's layer, so that its lower edge does not take the next layer's values.
        points = Frame(frame.run, group.frame, inner, {"t": (depths, 0)})
        unusable = np.bincount(group.owner, ~usable, frame.count(rows)) > 0
        if np.any(unusable & (gap == 0)):
            gap = frame.run.gaps.union(gap, only(unusable & (gap == 0), undefined(frame, self.rule)))
        return _Sublayers(of, top, bottom, points), gap

    def _shares(self, sublayers: _Sublayers) -> Column:
        value, lack = self.term.evaluate(sublayers.points, None)
        ordinates = spread(value, sublayers.points.n).reshape(-1, 3)
        return (ordinates[:, 0] + 4 * ordinates[:, 1] + ordinates[:, 2]) * (sublayers.bottom - sublayers.top) / 6, lack

    def evaluate(self, frame: Frame, rows: Rows) -> Column:
        gaps, count = frame.run.gaps, frame.count(rows)
        group = self.span.group(frame, rows)
        if not len(group.owner):
            return np.float64(0), group.gap
        sublayers, gap = self._sublayers(frame, rows, group)
        shares, lack = self._shares(sublayers)
        owner = group.owner[sublayers.slice]
        gap = gaps.union(gaps.union(group.gap, gap), gaps.by_group(lack, np.repeat(owner, 3), count))
        return np.bincount(owner, shares, count), gap

    def explain(self, tracer: "Tracer", frame: Frame, row: int) -> Work:
        limits = [tracer.work(limit, frame, row, "m") for limit in self.span.between]
        work: Work = {"method": "integral", "formula": self.source, "between": limits, "rows": [], "left_out": []}
        group = self.span.group_of_row(frame, row)
        if self.span.where:
            rows = group.frame.absolute(group.rows).tolist()
            tests = [tracer.work(self.span.where, group.frame, inner, "flag") for inner in rows]
            work["left_out"] = [
                {"label": tracer.place(group.frame, inner, frame), "where": test}
                for inner, test in zip(rows, tests, strict=True)
                if not test["value"]
            ]
            group = axes.keep_rows(group, np.array([bool(test["value"]) for test in tests], bool))
        if not len(group.owner):
            return work
        sublayers = self._sublayers(frame, np.array([row]), group)[0]
        shares, lack = self._shares(sublayers)
        known = (spread(lack, sublayers.points.n) == 0).reshape(-1, 3).all(axis=1)
        room = len(tracer.steps) + MAX_STEPS_OF_SUBLAYERS
        # The same integral with other values for the same names, such as under a further point.
        repeats = (self.rule, frame.fixes) in tracer.integrals and len(tracer.steps) > MAX_STEPS_WITH_REPEATS
        if frame.fixes:
            tracer.integrals.add((self.rule, frame.fixes))
        for i, of in enumerate(sublayers.slice.tolist()):
            opens_slice = (i == 0 or sublayers.slice[i - 1] != of) and of < MAX_ROWS_IN_FULL
            points = []
            for j in range(3):
                with tracer.briefly(repeats or not (j == 1 and (opens_slice or len(tracer.steps) < room))):
                    points.append(tracer.work(self.term, sublayers.points, 3 * i + j, "number"))
            work["rows"].append(
                {
                    "label": tracer.place(group.frame, int(group.frame.absolute(group.rows)[of]), frame),
                    "top": float(sublayers.top[i]),
                    "bottom": float(sublayers.bottom[i]),
                    "points": points,
                    "value": float(shares[i]) if known[i] else None,
                }
            )
        return work
