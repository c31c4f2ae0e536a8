"""The base of all models, and the parts that several share.

A model's annotations are the keys of its YAML; one without a default is required. `shapes` hands them to pydantic when
rule files are read. Models do not derive from pydantic's, since a start from the cache must not pay for its import.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cache, cached_property
from types import MappingProxyType, UnionType
from typing import Annotated, ClassVar, NamedTuple, cast, get_args, get_origin

from normcheck.base.texts import Text, suggestion
from normcheck.formula.dimensions import ANY_NUMBER, FLAG, Type
from normcheck.formula.tree import parse
from normcheck.rulebook.clauses import Wording
from normcheck.rulebook.language.checker import METRES, Checker
from normcheck.rulebook.language.reads import Fixed, Graph
from normcheck.rulebook.scope import DEPTH, LAYER_BOTTOM, SLICE_NAMES, is_axis
from normcheck.rulebook.vocabulary import LAYERS

Written = Mapping[str, object]
Words = Annotated[Text, Wording]
Formulas = Mapping[str, str]  # by name
NONE: Formulas = MappingProxyType({})


class Field(NamedTuple):
    type: object
    required: bool


class Model:
    WITHOUT: ClassVar[tuple[str, ...]] = ()  # inherited keys that may not be written here

    def __init__(self, written: Written) -> None:
        """`written` must have passed `shapes`."""
        self.__dict__.update(written)
        self.written = written
        for key, convert in _converters(cast(type, self.__class__)):
            if key in self.__dict__:
                self.__dict__[key] = convert(self.__dict__[key])


@cache
def fields(model: type) -> dict[str, Field]:
    return {
        key: Field(annotation, key not in vars(base))
        for base in reversed(model.__mro__)
        for key, annotation in vars(base).get("__annotations__", {}).items()
        if key.islower() and key not in getattr(model, "WITHOUT", ())
    }


def _converter(annotation: object) -> Callable[[object], object] | None:
    """What turns a written value into its models; None for a plain value."""
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return cast(Callable[[object], object], annotation)
    origin, inner = get_origin(annotation), next(filter(None, map(_converter, get_args(annotation))), None)
    if inner is None or origin is UnionType:
        return inner
    if origin is Mapping:
        return lambda written: {key: inner(value) for key, value in cast(Written, written).items()}
    return lambda written: [inner(item) for item in cast(list[object], written)]


@cache
def _converters(model: type) -> list[tuple[str, Callable[[object], object]]]:
    return [(key, convert) for key, field in fields(model).items() if (convert := _converter(field.type))]


class Mechanism(Model):
    """One way to get a value. Its first own field takes what stands under its key."""

    KEYS: ClassVar[tuple[str, ...]] = ()
    BY_KEY: ClassVar[dict[str, type["Mechanism"]]] = {}

    using: Formulas = NONE
    at_depth: str | None = None
    assumption: Words | None = None

    def __init_subclass__(cls) -> None:
        Mechanism.BY_KEY |= dict.fromkeys(cls.KEYS, cls)

    def __init__(self, written: Written) -> None:
        self.key = mechanism_key(written)
        self.__dict__[self.main_field()] = written[self.key]
        super().__init__(written)

    @classmethod
    @cache
    def main_field(cls) -> str:
        return next(key for key in cls.__annotations__ if key.islower())

    def check(self, checker: Checker, wanted: Type) -> None:
        """Notes each fault. `wanted` is the type that the value must have."""
        raise NotImplementedError

    def reads(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        """The names that the value rests on."""
        raise NotImplementedError

    @property
    def is_dear(self) -> bool:
        """Whether it pays to look for rows that are alike, and to evaluate only one of them."""
        return isinstance(self, Span) and LAYERS in self.axes

    def parts(self) -> Iterator["Mechanism"]:
        """This mechanism, and those of its cases."""
        yield self

    def check_whole(self, checker: Checker, wanted: Type) -> None:
        check_settings(checker, self.using)
        checker.formula(self.at_depth, METRES)
        self.check(checker, wanted)

    def reads_whole(self, graph: Graph, defined: str, fixed: Fixed) -> int:
        inner = self.reads(graph, defined, fixed.union(self.using) if self.using else fixed)
        if self.at_depth:
            inner = inner & ~graph.bits([DEPTH, LAYERS]) | graph.bits([LAYER_BOTTOM])
        return inner | graph.formulas([*self.using.values(), self.at_depth], fixed)


def check_settings(checker: Checker, using: Formulas) -> None:
    for name, source in using.items():
        if not name.isidentifier():
            checker.fault("unknown_reference", source, name=name, hint="")
        checker.formula(source, checker.formula(name))


def mechanism_key(written: Written) -> str:
    return next((key for key in written if key in Mechanism.BY_KEY), "")


def body_of(written: Written) -> Mechanism:
    return Mechanism.BY_KEY[mechanism_key(written)](written)


class WithBody(Model):
    """A model beside whose own keys stand those of one mechanism."""

    @cached_property
    def body(self) -> Mechanism:
        return body_of(self.written)


class Option(WithBody):
    label: Words | None = None
    when: str | None = None


class Span(Model):
    """Which rows of which axes count."""

    over: str | list[str] = ""
    between: Sequence[str] = ()
    split_at: Sequence[str] = ()
    whole_layers: bool = False  # not cut at the water table
    where: str | None = None

    @property
    def axes(self) -> list[str]:
        return [self.over] * bool(self.over) if isinstance(self.over, str) else self.over

    def check_span(self, checker: Checker) -> None:
        scope = checker.scope
        for axis in self.axes:
            if not is_axis(scope, axis):
                known = [name for name in (LAYERS, *scope["inputs"], *scope["rules"]) if is_axis(scope, name)]
                checker.fault("unknown_axis", axis, name=axis, hint=suggestion(axis, known))
        ranged = self.axes == [LAYERS]
        if ("between" in self.written and len(self.between) != 2) or (
            not ranged and (LAYERS in self.axes or self.between or self.split_at or self.whole_layers)
        ):
            checker.fault("layer_range")
        else:
            checker.formulas([*self.between, *self.split_at], METRES)
        checker.formula(self.where, FLAG)

    def span_reads(self, graph: Graph, each: Iterable[str | None], fixed: Fixed) -> int:
        """What remains of formulas that are evaluated for each row."""
        found = graph.formulas([*each, self.where], fixed)
        for axis in reversed(self.axes):
            found &= ~graph.bits([axis, *(SLICE_NAMES if axis == LAYERS else ())])
            found |= graph.bits([LAYER_BOTTOM]) if self.whole_layers else graph.rows(axis, fixed)
        return found | graph.formulas([*self.between, *self.split_at], fixed)


class Series(Span):
    """Values for each row of a span, or at `points` places as the name `vary` runs `between` two ends."""

    vary: str | None = None
    points: int = 41
    values: Formulas

    def check_span(self, checker: Checker) -> None:
        if self.vary is None:
            return super().check_span(checker)
        checker.formulas(self.between, checker.formula(self.vary, ANY_NUMBER))
        if len(self.between) != 2 or self.axes or parse(self.vary).op != "name":
            checker.fault("layer_range")
        checker.formula(self.where, FLAG)
        return None

    def reads(self, graph: Graph, fixed: Fixed) -> int:
        if self.vary is None:
            return self.span_reads(graph, self.values.values(), fixed)
        varied = graph.bits([DEPTH, LAYERS] if self.vary == DEPTH else [])
        return graph.formulas(self.values.values(), fixed | {self.vary}) & ~varied | graph.formulas(self.between, fixed)
