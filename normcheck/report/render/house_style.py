"""An office's logo and templates."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import NamedTuple

from normcheck.base.files import read_bytes
from normcheck.base.problems import InputError, problem, shorten
from normcheck.base.structs import struct

MAX_LOGO_BYTES = 5_000_000
PathLike = str | os.PathLike[str]


class Logo(NamedTuple):
    content: bytes
    media_type: str
    file: str


def read_logo(path: Path) -> Logo:
    content = read_bytes(path, MAX_LOGO_BYTES)
    if content.startswith(b"\x89PNG\r\n\x1a\n"):
        return Logo(content, "image/png", str(path))
    if content.startswith(b"\xff\xd8\xff"):
        return Logo(content, "image/jpeg", str(path))
    if content.lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"<") and b"<svg" in content[:4000]:
        return Logo(content, "image/svg+xml", str(path))
    raise InputError(problem("report.logo_kind", str(path)))


@struct(frozen=True)
class HouseStyle:
    logo: Logo | None = None
    templates: Path | None = None

    @classmethod
    def read(cls, logo: PathLike | None = None, templates: PathLike | None = None) -> "HouseStyle":
        folder = None if templates is None else Path(templates)
        if folder and not any((folder / part).is_dir() for part in ("report", "figures", "fonts")):
            raise InputError(problem("report.no_templates", str(folder)))
        return cls(None if logo is None else read_logo(Path(logo)), folder)

    def render(self, name: str, values: Mapping[str, object]) -> str:
        from normcheck.report.render.templating import environment

        try:
            return environment(self.templates).get_template(name).render(values)
        except Exception as error:
            if self.templates is None:
                raise
            # An office's template can raise anything.
            file, line = getattr(error, "filename", None) or self.templates, getattr(error, "lineno", None)
            cause = shorten(f"{type(error).__name__}: {getattr(error, 'message', None) or error}")
            raise InputError(problem("report.bad_template", str(file), line, cause=cause)) from None


PLAIN = HouseStyle()
