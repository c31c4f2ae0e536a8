"""The table of old names, which keeps rule files of format 1 working."""

from functools import cache

from normcheck.base import paths, yamltree

FILE = "old-names.yaml"


@cache
def _editions() -> dict[str, str]:
    table = yamltree.parse((paths.RULES / FILE).read_text(encoding="utf-8"), FILE, []).plain()
    return dict(table["editions"])


def edition_today(name: str) -> str:
    """`name` is an edition's id, or EDITION/NAME."""
    edition, slash, rest = name.partition("/")
    return _editions().get(edition, edition) + slash + rest
