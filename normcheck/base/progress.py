"""Long work says how far it has come, to whoever watches. The watcher may stop it by raising.

with watched(print):
    for element in counted(elements, "check"):
        ...
"""

from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import TypeVar

from normcheck.base.structs import struct

Item = TypeVar("Item")
Listener = Callable[[str, int, int], None]  # what is being done, how many steps are done, and of how many


@struct
class _Watch:
    listener: Listener
    outermost: tuple[str, int, int] | None = None


_watch: ContextVar[_Watch | None] = ContextVar("watch", default=None)


@contextmanager
def watched(listener: Listener) -> Iterator[None]:
    token = _watch.set(_Watch(listener))
    try:
        yield
    finally:
        _watch.reset(token)


@contextmanager
def task(what: str, total: int) -> Iterator[Callable[[int], None]]:
    """Gives a function that takes the number of steps done. An inner task only repeats the outer one's state."""
    watch = _watch.get()
    leads = watch is not None and watch.outermost is None

    def reached(done: int) -> None:
        if watch is not None:
            if leads or watch.outermost is None:
                watch.outermost = (what, done, total)
            watch.listener(*watch.outermost)

    try:
        reached(0)
        yield reached
        reached(total)
    finally:
        if watch is not None and leads:
            watch.outermost = None


def counted(items: Collection[Item], what: str) -> Iterator[Item]:
    with task(what, len(items)) as reached:
        for done, item in enumerate(items):
            reached(done)
            yield item
