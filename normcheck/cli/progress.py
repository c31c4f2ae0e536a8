"""A line on the terminal that shows how far long work has come."""

import sys
import time
from collections.abc import Iterator
from contextlib import contextmanager

from normcheck.base.progress import watched
from normcheck.cli.common import tell

QUIET_SECONDS = 1.0
SECONDS_BETWEEN = 0.1
BAR_WIDTH = 30


class _Line:
    def __init__(self) -> None:
        self.due, self.width = time.monotonic() + QUIET_SECONDS, 0

    def show(self, what: str, done: int, total: int) -> None:
        if done >= total:
            self.wipe()
        elif time.monotonic() >= self.due:
            bar = ("#" * (BAR_WIDTH * done // total)).ljust(BAR_WIDTH, ".")
            line = tell("progress.line", what=tell(f"progress.{what}"), bar=bar, percent=100 * done // total)
            print(f"\r{line:<{self.width}}", end="", file=sys.stderr, flush=True)
            self.due, self.width = time.monotonic() + SECONDS_BETWEEN, max(self.width, len(line))

    def wipe(self) -> None:
        if self.width:
            print(f"\r{' ' * self.width}\r", end="", file=sys.stderr, flush=True)
            self.width = 0


@contextmanager
def shown_progress() -> Iterator[None]:
    """It appears after a second, only on a terminal, and is wiped when the work ends or is interrupted."""
    line = _Line()
    try:
        with watched(line.show if sys.stderr.isatty() else lambda *_: None):
            yield
    finally:
        line.wipe()
