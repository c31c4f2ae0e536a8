"""`struct` is `dataclass`, at a third of its cost to the program's start.

Python 3.11 compiles up to six methods for each dataclass. Here all classes share theirs, except `__init__`.
"""

from collections.abc import Callable
from dataclasses import dataclass, field, fields
from operator import attrgetter
from typing import TypeVar, dataclass_transform, overload

Class = TypeVar("Class", bound=type)


@overload
def struct(cls: Class, /) -> Class: ...
@overload
def struct(*, frozen: bool = False, slots: bool = False, eq: bool = True) -> Callable[[Class], Class]: ...
@dataclass_transform(field_specifiers=(field,))
def struct(cls: type | None = None, /, *, frozen: bool = False, slots: bool = False, eq: bool = True) -> object:
    """A `frozen` one has a hash. That it does not change is left to mypy."""

    def made(plain: type) -> type:
        plain.__doc__ = plain.__doc__ or plain.__name__  # or its signature would be worked out
        result: type = dataclass(plain, eq=False, repr=False, slots=slots)
        names = [each.name for each in fields(result)]
        values = attrgetter("__class__", *(each.name for each in fields(result) if each.compare))

        def shown(self: object) -> str:
            return f"{result.__name__}({', '.join(f'{name}={getattr(self, name)!r}' for name in names)})"

        methods: dict[str, object] = {"__repr__": shown}
        if eq:
            methods["__eq__"] = lambda self, other: other.__class__ is self.__class__ and values(self) == values(other)
            methods["__hash__"] = (lambda self: hash(values(self))) if frozen else None
        for name, method in methods.items():
            setattr(result, name, method)
        return result

    return made(cls) if cls else made
