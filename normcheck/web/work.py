"""The request that is being worked on: how far it has come, and the wish to stop it."""

from normcheck.base.structs import struct


class Cancelled(Exception):
    pass


@struct
class Work:
    what: str = ""
    done: int = 0
    total: int = 0
    cancel: bool = False

    def reached(self, what: str, done: int, total: int) -> None:
        self.what, self.done, self.total = what, done, total
        if self.cancel:
            self.cancel = False
            raise Cancelled
