"""Where the shipped rules, templates and examples lie, in a wheel or in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent.parent
_DATA = _PACKAGE / "data" if (_PACKAGE / "data").is_dir() else _PACKAGE.parent

RULES = _DATA / "rules"
TEMPLATES = _DATA / "templates"
EXAMPLES = _DATA / "examples"
