"""Writes blocks as one HTML file that needs neither scripts nor a network."""

import base64
import re
from collections.abc import Sequence
from html import escape

from markupsafe import Markup

from normcheck.base.texts import say
from normcheck.formula.layout import Box
from normcheck.formula.typeset import to_mathml
from normcheck.report.render.flow import equation_pieces, inline_pieces, printable
from normcheck.report.render.house_style import HouseStyle
from normcheck.report.render.templating import environment
from normcheck.results.blocks import Block, Document, Inline, Line, Meter, Outline, Reference, Span

_NEEDS_CARE = re.compile("[&<>\"']")
_TAGS = {"strong": "strong", "emphasis": "em", "code": "code", "sub": "sub"}


class Writer(Outline):
    """What the templates call `write`."""

    def __init__(self, blocks: Sequence[Block]) -> None:
        super().__init__(blocks)
        for unfolds in self.unfoldings:
            self.anchors |= Outline(unfolds()).anchors

    def id(self, anchor: str) -> Markup:
        placed = self.place(anchor)
        return Markup(f' id="{escape(placed)}"' if placed else "")

    def inline(self, content: Inline) -> Markup:
        return Markup(self._inline(content))

    def _math(self, box: Box, display: bool = False) -> str:
        style = ' displaystyle="true"' if display else ""
        return f"<math{style}>{to_mathml(box, self.anchors)}</math>"

    def _inline(self, content: Inline) -> str:
        if isinstance(content, str):
            return escape(printable(content)) if _NEEDS_CARE.search(content) or not content.isprintable() else content
        if isinstance(content, Box):
            cut = inline_pieces(content)
            return "<wbr>".join(self._inline(piece) if isinstance(piece, str) else self._math(piece) for piece in cut)
        if isinstance(content, Reference):
            return self._inline(Span(self.number(content), link=content.link))
        if isinstance(content, Meter):
            filled = f"width:{100 * min(max(content.share, 0), 1):.0f}%"
            return f'<span class="meter"><span class="{escape(content.status)}" style="{filled}"></span></span>'
        if isinstance(content, list):
            return "".join(map(self._inline, content))
        tag, inner = _TAGS.get(content.style, "span"), self._inline(content.content)
        style = f' class="{escape(content.style)}"' if content.style and tag == "span" else ""
        if content.link in self.anchors:
            inner = f'<a href="#{escape(content.link)}">{inner}</a>'
        return f"<{tag}{style}{self.id(content.anchor)}>{inner}</{tag}>" if content.style or content.anchor else inner

    def terms(self, line: Line, compact: bool = False) -> Markup:
        cut = equation_pieces(line, compact=compact)
        return Markup("".join("<br>" if piece is None else self._math(piece, True) + "<wbr>" for piece in cut))

    @staticmethod
    def kind(block: Block) -> str:
        return type(block).__name__.lower()


def _render(name: str, blocks: Sequence[Block], lang: str, style: HouseStyle, **values: object) -> str:
    values |= {"blocks": blocks, "write": Writer(blocks), "lang": lang, "say": lambda key: say(key, lang)}
    return style.render(f"report/{name}", values)


def html_fragment(blocks: Sequence[Block], lang: str = "de") -> str:
    """For a page that includes `stylesheet()`."""
    return _render("fragment.html.j2", blocks, lang, HouseStyle())


def stylesheet() -> str:
    """Its rules reach only what lies in an element of the class `normcheck`."""
    return environment().get_template("report/style.css").render()


def html_document(document: Document, style: HouseStyle) -> bytes:
    logo = style.logo and f"data:{style.logo.media_type};base64,{base64.b64encode(style.logo.content).decode()}"
    page = _render("document.html.j2", document.blocks, document.lang, style, document=document, logo=logo)
    return page.encode(errors="replace")
