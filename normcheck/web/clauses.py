"""A clause as the pages show and search it."""

import re
from html import escape
from urllib.parse import urlencode

from normcheck.base.texts import pick
from normcheck.report.documents.edition import clause_blocks
from normcheck.report.render.html import html_fragment
from normcheck.rulebook.book import citation
from normcheck.rulebook.clauses import Placed
from normcheck.rulebook.schema import Library


def _with_links(typeset: str, query: dict[str, str]) -> str:
    """A symbol's tooltip ends in its name, and its link searches for that."""
    return re.sub(
        r'<a (title="[^"]*\((\w+)\)")>',
        lambda found: f'<a href="/rules?{escape(urlencode(query | {"q": found[2]}))}" {found[1]}>',
        typeset,
    )


def clause_views(library: Library, clauses: list[Placed], lang: str, query: dict[str, str]) -> list[dict[str, object]]:
    """`query` is carried along by the links."""
    return [
        {
            **clause,
            "title": pick(clause["title"], lang),
            "citation": citation(library["editions"], clause),
            "typeset": _with_links(html_fragment(blocks, lang), query),
        }
        for clause, blocks in zip(clauses, clause_blocks(library, clauses, lang), strict=True)
    ]
