"""An edition's clauses typeset, to be proofread against the norm."""

from collections.abc import Iterator, Sequence
from typing import Any

from normcheck.base.texts import pick, say
from normcheck.base.version import __version__
from normcheck.formula import layout
from normcheck.formula.layout import Box, Layout, operator, row
from normcheck.formula.numbers import localised
from normcheck.formula.tree import FormulaError, is_condition, names, parse
from normcheck.formula.units import pretty_unit
from normcheck.results.blocks import (
    Block,
    Column,
    Contents,
    Document,
    Equation,
    Heading,
    Inline,
    Line,
    Paragraph,
    Row,
    Span,
    Table,
    joined,
    prose,
)
from normcheck.rulebook.clauses import AGGREGATES, CHOICES, STOPS, Placed, axes_of, mechanism
from normcheck.rulebook.coverage import ledger
from normcheck.rulebook.editions import editions_of_code
from normcheck.rulebook.schema import Library
from normcheck.rulebook.vocabulary import input_type, slots

MAX_COLUMNS = 10


class _Names:
    """The declarations that a clause can see. A name of its own edition comes before that of another."""

    def __init__(self, library: Library, edition: str, kinds: Sequence[str]) -> None:
        vocabulary = library["vocabulary"]
        wanted = [kind for kind in vocabulary["elements"] if kind in kinds or "all" in kinds]
        ordered = [*wanted, *vocabulary["elements"]]
        codes = [editions_of_code(library, code) for code in library["codes"].values()]
        near = [edition, *(other for editions in codes if edition in editions for other in editions)]
        clauses = [clause for other in dict.fromkeys(near) for clause in library["clauses"][other]]
        defined = [clause for clause in clauses if clause["role"] in ("defines", "axis")]
        fitting = [clause for clause in defined if {"all", *wanted} & set(clause["elements"])]
        candidates: list[tuple[str, Any]] = [
            *((clause["id"], clause) for clause in fitting),
            *((name, slot["spec"]) for kind in dict.fromkeys(ordered) for name, slot in slots(vocabulary, kind)),
            *((clause["id"], clause) for clause in defined),
        ]
        self.declared = dict(reversed(candidates))

    def is_number(self, name: str) -> bool:
        found = self.declared.get(name, {})
        if "label" in found:
            return input_type(found) == "number"
        return not ({"words", "axis", "solve"} & found.keys() or found.get("unit") in ("flag", "data"))

    def words(self, name: str) -> dict[str, Any]:
        found = self.declared.get(name, {})
        listed = {option["word"]: option["label"] for option in found.get("alternatives", [])}
        return found.get("words") or found.get("options") or listed


def _anchor(clause: Any) -> str:
    return f"rule-{clause['edition']}-{'-'.join(clause['elements'])}-{clause['role']}-{clause['id']}"


class _Clause:
    def __init__(self, clause: Placed, known: _Names, lang: str) -> None:
        self.clause: Any = clause
        self.known, self.lang = known, lang
        self.tables: list[Block] = []
        # A symbol stands for one name in a clause. Another that shares it goes by its title.
        self.symbols = {layout.symbol(clause.get("symbol", clause["id"])): clause["id"]}

    def say(self, key: str, /, **values: Any) -> str:
        return say(f"proof.{key}", self.lang, **values)

    def pick(self, text: Any) -> str:
        return pick(text or "", self.lang)

    def label(self, name: str) -> str:
        found = self.known.declared.get(name, {})
        return self.pick(found.get("title") or found.get("label") or name)

    def symbol(self, name: str) -> Box:
        found = self.known.declared.get(name, {})
        written = layout.symbol(found.get("symbol", name))
        if not self.known.is_number(name) or self.symbols.setdefault(written, name) != name:
            return layout.text(f"‹{self.label(name)}›")
        link = _anchor(found) if "role" in found else ""
        return written._replace(link=link, hint=f"{self.label(name)} ({name})")

    def formula(self, source: str) -> Box:
        try:
            expr = parse(source)
        except FormulaError:
            return layout.text(source)
        words = {
            word: label for name in (*names(expr), self.clause["id"]) for word, label in self.known.words(name).items()
        }
        return Layout(self.lang, self.symbol, word=lambda word: self.pick(words.get(word, word)))(expr)

    def parts(self, body: Any, *keys: str) -> list[Inline]:
        """Each of the keys that is there, after its word."""
        return [[self.say(key), " ", self.formula(body[key])] for key in keys if key in body]

    def span(self, body: Any) -> list[Inline]:
        over = [self.say("layers") if axis == "layers" else self.label(axis) for axis in axes_of(body)]
        found: list[Inline] = [f"{self.say('over')} {', '.join(over)}" if over else ""]
        if "between" in body:
            top, bottom = map(self.formula, body["between"])
            found.append([self.say("from"), " ", top, f" {self.say('to')} ", bottom])
        return [*found, *self.parts(body, "where", "weight", "take", "if_empty")]

    def stated(self, source: str, note: Inline = "") -> Line:
        box = self.formula(source)
        wordy = box.kind == "text" or any(part.kind == "text" for part in box.parts) or is_condition(parse(source))
        return Line(text=box, note=note) if wordy else Line(terms=[box], note=note)

    def lines(self, body: Any) -> list[Line]:
        key = mechanism(body)
        lines = self._choice(body[key], key) if key in CHOICES else [self._single(body, key)]
        settings = [row(self.symbol(name), operator("="), self.formula(f)) for name, f in body.get("using", {}).items()]
        notes: list[Inline] = [
            [self.say("using"), " ", *joined(settings)] if settings else "",
            *self.parts(body, "at_depth"),
        ]
        if "assumption" in body:
            notes.append(f"{say('calculation.assumption', self.lang)} {self.pick(body['assumption'])}")
        lines[0].note = joined([lines[0].note, *notes])
        return lines

    def _choice(self, options: list[Any], key: str) -> list[Line]:
        lines = [] if key == "cases" else [Line(note=self.say(key))]
        for option in options:
            inner = self.lines(option)
            otherwise = self.say("otherwise") if key in ("cases", "first_of") else ""
            when = self.parts(option, "when") or otherwise
            condition = joined([when, Span(self.pick(option["label"]), "emphasis") if "label" in option else ""], ": ")
            if len(inner) > 1:
                inner = [Line(note=[*condition, ":"]), *inner]
                for line in inner[1:]:
                    line.label = f"›{line.label}"
            else:
                inner[0].note = joined([condition, inner[0].note])
            lines += inner
        return lines

    def _single(self, body: Any, key: str) -> Line:
        if key == "formula":
            return self.stated(body[key])
        if key in STOPS:
            return Line(text=[Span(self.say(key), "emphasis"), f": {self.pick(body[key])}"])
        if key in (*AGGREGATES, "integral", "depth_where", "highest_criterion"):
            return Line(text=[self.say(key), " ", self.formula(body[key])], note=joined(self.span(body)))
        if key == "iterate":
            return Line(terms=[self.formula(body[key]["next"])], note=joined(self.parts(body[key], "start")))
        if key == "table":
            return self._table(body[key])
        if key == "output":
            return Line(text=[Span(body[key], "code"), f" {self.say('of')} {self.label(body['of'])}"])
        if key == "solve":
            lists = [
                [Span(name, "code"), " ", *joined([*self.span(spec), *self.named(spec["values"])], ", ")]
                for name, spec in body.get("lists", {}).items()
            ]
            return Line(text=Span(body[key], "code"), note=joined([*self.named(body.get("inputs", {})), *lists]))
        return Line(text=self.say("same_as", name=body.get("same_as", "")))

    def named(self, formulas: dict[str, str]) -> list[Inline]:
        return [[Span(key, "code"), ": ", self.formula(source)] for key, source in formulas.items()]

    def _key(self, axis: Any, key: str) -> Inline:
        words = self.known.words(axis["by"])
        return self.pick(words[key]) if key in words else self._cell(key)

    def _cell(self, written: Any) -> str:
        words = self.clause.get("words", {})
        if written in words or not any(letter.isdigit() for letter in written):
            return self.pick(words.get(written, written)).replace("-", "–" if written == "-" else "-")
        return localised(written, self.lang).replace("m2", "m²").replace("m3", "m³")

    def _axis(self, axis: Any) -> Inline:
        in_words = bool(self.known.words(axis["by"]))
        rules = [self.say(f"between_{axis['between']}")] if "between" in axis else []
        rules += [self.say(end, what=self.say(f"end_{axis.get(end, 'not_applicable')}")) for end in ("below", "above")]
        return [self.formula(axis["by"]), "" if in_words else f" ({', '.join(rules)})"]

    def _table(self, table: Any) -> Line:
        columns, rows = table["columns"], table.get("rows")
        note = joined([self._axis(axis) for axis in (rows, columns) if axis])
        name = self.label(table["points"]) if "points" in table else table.get("name") or self.say("table")
        values = table.get("values", [])
        values = values if values and isinstance(values[0], list) else [values]
        for start in range(0, len(columns.get("at", [])), MAX_COLUMNS):
            chosen = slice(start, start + MAX_COLUMNS)
            corner = joined([self.formula(axis["by"]) for axis in (rows, columns) if axis], " \\ ")
            heads = [Column(self._key(columns, key), "right", 1) for key in columns["at"][chosen]]
            labels = [self._key(rows, key) for key in rows["at"]] if rows else [self.symbol(self.clause["id"])]
            lines = [Row([label, *map(self._cell, line[chosen])]) for label, line in zip(labels, values, strict=False)]
            self.tables.append(Table([Column(corner, share=max(len(heads) / 3.5, 1.5)), *heads], lines))
        return Line(text=Span(name, "emphasis"), note=[self.say("by"), " ", note])

    def _check(self) -> Iterator[Line]:
        clause = self.clause
        for key in ("needed", "applies"):
            for condition in clause.get(key, []):
                note = joined([self.pick(condition["label"]), condition.get("clause", "")], ", ")
                yield Line(text=[self.say(key), " ", self.formula(condition["holds"])], note=note)
        scope = joined([*self.span(clause), self.say("statement") if clause.get("statement") else ""])
        if "holds" in clause:
            yield self.stated(clause["holds"], scope)
        elif "effect" in clause and "resistance" in clause:
            sides = [self.formula(clause[side]) for side in ("effect", "resistance")]
            yield Line(terms=[row(sides[0], operator("≤"), sides[1])], note=scope)

    def _other(self) -> Iterator[Line]:
        clause = self.clause
        for route in clause.get("any_of", []):
            yield Line(text=self.pick(route["label"]), note=Span(", ".join(route["checks"]), "code"))
        for option in clause.get("alternatives", []):
            yield Line(text=self.pick(option["label"]), note=joined(self.parts(option, "when")))
        if "combine" in clause:
            yield Line(
                text=joined([*self.span(clause["combine"]), *self.parts(clause["combine"], "optional", "exclusive")])
            )
        if "others" in clause:
            taken: list[Inline] = [
                [self.symbol(new), " ← ", self.symbol(old)] for new, old in clause["others"]["take"].items()
            ]
            yield Line(
                text=joined([self.say("others"), *self.parts(clause["others"], "where")], " "), note=joined(taken)
            )
        if "criterion" in clause:
            level = localised(f"{clause['value']:g}", self.lang)
            unsure = self.say("counts_if_unknown") if clause.get("counts_if_unknown") else ""
            yield Line(
                text=joined([f"{self.label(clause['of'])} ≥ {level}", *self.parts(clause, "when")], ", "), note=unsure
            )
        elif clause["role"] in ("remark", "refusal", "figure", "inherits"):
            what = self.say(clause["role"], name=clause["id"])
            without = Span(", ".join(clause["without"]), "code") if clause.get("without") else ""
            yield Line(
                text=joined([what, *self.parts(clause, "when")], ", "),
                note=[self.say("without"), " ", without] if without else "",
            )

    def blocks(self, cited: str) -> list[Block]:
        clause = self.clause
        lines = (
            self.lines(clause) if "defines" in clause else list(self._check() if "check" in clause else self._other())
        )
        if "defines" in clause and self.known.is_number(clause["id"]):
            own = layout.symbol(clause.get("symbol", clause["id"]))
            for line in lines:
                if line.terms:
                    line.left = own
                elif line.text and mechanism(clause) not in STOPS:
                    line.text = [own, ": ", line.text]
        lines = lines or [Line(text="–")]
        lines[0].anchor = _anchor(clause)
        unit = pretty_unit(clause.get("unit", "1"))
        source = say(f"lint.source_{clause['source']}", self.lang)
        about: Inline = joined([cited, source, Span(clause["id"], "code"), f"[{unit}]" if unit else ""], " · ")
        title = Span(self.pick(clause["title"]), "strong" if "check" in clause else "")
        return [Equation(title, lines, about, prose(self.pick(clause.get("note")))), *self.tables]


def clause_blocks(library: Library, clauses: Sequence[Placed], lang: str) -> Iterator[list[Block]]:
    """Each clause on its own."""
    known: dict[tuple[str, ...], _Names] = {}
    for clause in clauses:
        key = (clause["edition"], *clause["elements"])
        if key not in known:
            known[key] = _Names(library, clause["edition"], clause["elements"])
        yield _Clause(clause, known[key], lang).blocks(clause.get("clause", ""))


def _ledger(library: Library, edition: str, lang: str) -> list[Block]:
    rows = [
        Row(
            [
                section["section"],
                [pick(section["title"], lang), " ", Span(pick(section.get("note", ""), lang), "fine")],
                say(f"lint.status_{section['status']}", lang).replace(" ", "\u00a0"),
            ]
        )
        for section in ledger(library, edition)
    ]
    columns = [Column(say(f"report.{key}", lang), share=key == "topic") for key in ("section", "topic", "state")]
    return [Heading(2, say("proof.coverage", lang)), Table(columns, rows)] if rows else []


def proof_document(
    library: Library, name: str, clauses: Sequence[Placed], lang: str, *, whole: bool = True
) -> Document:
    """One chapter for each edition, and one section for each of its files. `whole` adds the coverage ledgers."""
    named: Any = library["codes"].get(name) or library["editions"][name]
    title, subject = say("proof.title", lang), named.get("name") or pick(named["title"], lang)
    by_edition: dict[str, list[Placed]] = {}
    for clause in clauses:
        by_edition.setdefault(clause["edition"], []).append(clause)
    body: list[Block] = []
    for key, own in by_edition.items():
        edition, file, known = library["editions"][key], "", dict[tuple[str, ...], _Names]()
        body += [Heading(1, edition["name"], aside=Span(key, "code")), Paragraph(pick(edition["title"], lang))]
        body += [Paragraph(pick(edition["superseded"], lang), "small")] if "superseded" in edition else []
        body += (
            [Paragraph(say("proof.removes", lang, names=", ".join(edition["removes"])))]
            if edition.get("removes")
            else []
        )
        for clause in own:
            kinds = tuple(clause["elements"])
            if clause["file"] != file:
                file, elements = clause["file"], library["vocabulary"]["elements"]
                labels = ", ".join(pick(elements[kind]["plural"], lang) for kind in kinds if kind in elements)
                body.append(Heading(2, file.replace("\\", "/").rpartition("/")[2], aside=Span(labels, "muted")))
            if kinds not in known:
                known[kinds] = _Names(library, key, kinds)
            body += _Clause(clause, known[kinds], lang).blocks(clause.get("clause", ""))
        body += _ledger(library, key, lang) if whole else []
    opening: list[Block] = [
        Paragraph(title, "title"),
        Paragraph(subject, "subtitle"),
        Paragraph(say("proof.about", lang, count=len(clauses))),
    ]
    contents = [Contents(say("report.contents", lang), new_page=False)] if whole else []
    return Document(title, [*opening, *contents, *body], lang, subject, f"normcheck {__version__}")
