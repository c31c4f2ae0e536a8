"""Hands the models to pydantic. Importing this module imports pydantic.

A clause is held against them twice. As written, only its spelling and the types of its values can be judged, since
`same_as` brings the rest later. Once it is in force, it must be one member of a discriminated union: there is one for
each role, and for a definition one for each mechanism.
"""

from collections.abc import Callable, Container, Iterator, Mapping, Sequence
from functools import cache, reduce
from operator import or_
from types import GenericAlias, NoneType, UnionType
from typing import Annotated, NotRequired, Required, Union, cast, get_args, get_origin, get_type_hints

from pydantic import ConfigDict, Discriminator, PlainValidator, Tag, TypeAdapter, ValidationError
from typing_extensions import TypedDict

from normcheck.rulebook.clauses import Heading, Placed, Wording
from normcheck.rulebook.language.checker import Checker
from normcheck.rulebook.language.model import Field, Mechanism, Model, Option, Words, Written, fields
from normcheck.rulebook.language.roles import Clause, Definition

STRICT = ConfigDict(extra="forbid", allow_inf_nan=False)
_typed_dict = cast(Callable[[str, dict[str, object]], type], TypedDict)
_NO_MEMBER = "union_tag_not_found"


def _keys(model: type, key: str = "") -> dict[str, Field]:
    """A model's fields under the keys with which they are written."""
    own = fields(model)
    if issubclass(model, Mechanism):
        return {key if name == model.main_field() else name: field for name, field in own.items()}
    return ({model.ROLE: Field(str, True)} if issubclass(model, Clause) else {}) | own


def _shape(name: str, keys: dict[str, Field], option: object) -> type:
    def annotation(field: Field) -> object:
        return (Required if field.required else NotRequired)[_type(field.type, option)]

    return _typed_dict(name, {key: annotation(field) for key, field in keys.items()})


def _type(annotation: object, option: object) -> object:
    origin, inner = get_origin(annotation), [each for each in get_args(annotation) if each is not NoneType]
    if annotation in (Words, Option):
        return option if annotation is Option else Wording
    if origin in (Union, UnionType):
        return _type(inner[0], option) if len(inner) == 1 else annotation
    if origin in (Sequence, Mapping):
        return GenericAlias(list if origin is Sequence else dict, tuple(_type(each, option) for each in inner))
    if isinstance(annotation, type) and issubclass(annotation, Model):
        return _shape(annotation.__name__, _keys(annotation), option)
    return annotation


def adapter(shape: object) -> TypeAdapter[list[Written]]:
    """For a list of this shape: a list hands its strictness down to what it holds."""
    return TypeAdapter(cast(type[list[Written]], GenericAlias(list, (shape,))), config=STRICT)


def _optional(*models: tuple[type, str]) -> dict[str, Field]:
    return {name: Field(field.type, False) for model in models for name, field in _keys(*model).items()}


def _mechanisms() -> list[tuple[type, str]]:
    return [(model, key) for key, model in Mechanism.BY_KEY.items()]


@cache
def _keys_of_models() -> dict[str, Field]:
    return _optional(*((model, "") for model in Clause.BY_ROLE.values()), *_mechanisms())


def with_clauses(file: type) -> type:
    """The shape of a rule file, with its `clauses` as they may be written."""

    def check_option(written: object) -> Written:
        return cast(TypeAdapter[Written], options).validate_python(written)

    option = Annotated[object, PlainValidator(check_option)]
    inner = _shape("Option", _optional((Option, ""), *_mechanisms()), option)
    inner.__pydantic_config__ = STRICT  # type: ignore[attr-defined]
    options: object = TypeAdapter(inner)
    clause = _shape("Clause", _keys_of_models() | _keys_of_dict(Heading), option)
    return _shape("File", _keys_of_dict(file) | {"clauses": Field(GenericAlias(list, (clause,)), False)}, option)


def _keys_of_dict(shape: type) -> dict[str, Field]:
    return {key: Field(hint, key in vars(shape)["__required_keys__"]) for key, hint in get_type_hints(shape).items()}


def known_keys() -> set[str]:
    def below(model: type) -> Iterator[str]:
        yield from () if Mechanism in model.__mro__ else fields(model)
        for inner in cast(list[type], model.__subclasses__()):
            yield from below(inner)

    return {*below(Model), *Clause.BY_ROLE, *Heading.__annotations__, *_optional(*_mechanisms())}


def _member(written: Written) -> str | None:
    keys = [key for key in written if key in Clause.BY_ROLE] or [key for key in written if key in Mechanism.BY_KEY]
    return keys[0] if len(keys) == 1 else None


@cache
def _union() -> TypeAdapter[list[Written]]:
    """A case is held against the member for its own mechanism in its turn, so here it is any mapping."""
    members = {key: _keys(model, key) for key, model in Mechanism.BY_KEY.items()}
    members |= {role: _keys(model) for role, model in Clause.BY_ROLE.items() if model is not Definition}
    tagged = [Annotated[_shape(tag, keys, dict), Tag(tag)] for tag, keys in members.items()]
    return adapter(Annotated[reduce(or_, tagged), Discriminator(_member)])


_OF_OPTION, _OF_DEFINITION = _keys(Option), _keys(Definition)


@cache
def _has_cases(key: str) -> bool:
    return _keys(Mechanism.BY_KEY[key], key)[key].type == Sequence[Option]


def _parts(written: Written, own: Container[str]) -> Iterator[Written]:
    """A mechanism without the keys of its clause or case, and then those of its cases."""
    yield {key: value for key, value in written.items() if key not in own}
    for key in written.keys() & Mechanism.BY_KEY.keys():
        if _has_cases(key):
            for option in cast(list[Written], written[key]):
                yield from _parts(option, _OF_OPTION)


def check_shape(checker: Checker, clause: Placed) -> None:
    """Notes the keys that are lacking or do not belong together."""
    known = _keys_of_models()
    written = {key: value for key, value in clause.items() if key in known}
    parts = list(_parts(written, _OF_DEFINITION)) if clause["role"] == Definition.ROLE else [written]
    try:
        _union().validate_python(parts)
    except ValidationError as failure:
        for error in failure.errors():
            if error["type"] == _NO_MEMBER:
                present = [key for key in error["input"] if key in Mechanism.BY_KEY]
                checker.fault("one_of", keys=", ".join(present or Mechanism.BY_KEY))
            else:
                fault = {"missing": "missing_key", "extra_forbidden": "key_not_here"}.get(error["type"], "bad_value")
                checker.fault(fault, key=error["loc"][-1], name=error["loc"][1], cause=error["msg"])
