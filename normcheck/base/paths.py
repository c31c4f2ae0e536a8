"""Where the shipped rules, templates and examples lie, in a wheel or in a checkout."""

import os
from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

RULES = _DATA / "rules"
TEMPLATES = _DATA / "templates"
EXAMPLES = _DATA / "examples"


def modules(package: str = "") -> list[str]:
    """The program's own files. As text, because making a `Path` of each slows the start."""
    found = os.walk(Path(__file__).parent.parent / package)
    return sorted(f"{folder}/{name}" for folder, _, names in found for name in names if name.endswith(".py"))


def content(file: str) -> bytes:
    """Of a shipped file. Users' files are read with `files.read_bytes`."""
    with open(file, "rb", buffering=0) as stream:  # noqa: PTH123
        return stream.readall()


def stamp(file: str) -> tuple[int, int]:
    """Changes when the file does."""
    stat = os.stat(file)  # noqa: PTH116
    return stat.st_size, stat.st_mtime_ns
