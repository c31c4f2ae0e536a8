"""Checks geotechnical designs against norms. The public interface is what this module exports, and nothing else."""

from normcheck.api import Result, batch, check, compare, size, size_all
from normcheck.base.problems import InputError
from normcheck.base.version import __version__

__all__ = [
    "InputError",
    "Result",
    "__version__",
    "batch",
    "check",
    "compare",
    "size",
    "size_all",
]
