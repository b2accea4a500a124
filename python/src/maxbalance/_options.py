"""Keywords as the API's options, and the server's words as keywords. Both follow the proto, and list no option."""

from __future__ import annotations

import keyword
import numbers
import re
from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from .v1 import balance_pb2

_PROTO_FIELDS = list(balance_pb2.Options.DESCRIPTOR.fields)


def keyword_of(name: str) -> str:
    """The keyword for a flag or a JSON name: `power_of_two` for powerOfTwo, and `from_` for from."""
    snake = re.sub("[A-Z]", lambda capital: "_" + capital[0].lower(), name).replace("-", "_")
    return snake + "_" if keyword.iskeyword(snake) else snake


_FIELDS = {keyword_of(field.json_name): field for field in _PROTO_FIELDS}
_KEYWORDS = {spelling: name for name, field in _FIELDS.items() for spelling in (name, field.name, field.json_name)}

# Quoted text is the user's own. It is matched first, so that nothing in it is taken for a flag or a command.
_SERVER_WORDS = re.compile(
    r"""(?<!\w)'[^']*'(?!\w)|"[^"]*"|(?<![\w-])(?:--([a-z]+(?:-[a-z]+)*)( \w+)?|(cycle-(?:mean|ratio))\b)"""
)


def given(options: Mapping[str, Any]) -> dict[str, Any]:
    """The options that are not None, each under its one keyword."""
    for name in options:
        if name not in _KEYWORDS:
            known = ", ".join(sorted(_FIELDS.keys() - {"task"}))
            raise TypeError(f"there is no option {name!r}; the options are {known}")
    return {_KEYWORDS[name]: value for name, value in options.items() if value is not None}


def to_message(options: Mapping[str, Any]) -> balance_pb2.Options:
    """Checks the type of each value. The server judges what the values mean."""
    fields: dict[str, Any] = {_FIELDS[name].name: _value(name, value) for name, value in options.items()}
    return balance_pb2.Options(**fields)


def as_list(value: object) -> list[Any]:
    """One value or several, as a list."""
    return list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value]


def _choices(field: Any) -> dict[str, int]:
    return {value.name.split("_", 1)[1].lower(): value.number for value in field.enum_type.values if value.number}


def _value(name: str, value: Any) -> object:
    field = _FIELDS[name]
    is_bool = isinstance(value, (bool, np.bool_))
    if field.enum_type:
        choices = _choices(field)
        choice = str(value).lower().replace("-", "_")
        if choice in choices:
            return choices[choice]
        expected = "one of " + ", ".join(map(repr, choices))
    elif field.type == field.TYPE_BOOL:
        if is_bool or (isinstance(value, numbers.Integral) and value in (0, 1)):
            return bool(value)
        expected = "True or False"
    elif field.type == field.TYPE_DOUBLE:
        if isinstance(value, numbers.Real) and not is_bool:
            return float(value)
        if name == "norm" and value == "max":
            return np.inf
        expected = "a number"
    elif not isinstance(getattr(balance_pb2.Options(), field.name), str):
        return [str(item) for item in as_list(value)]
    elif is_bool:
        return "yes" if value else "no"
    elif isinstance(value, (str, numbers.Integral)):
        return str(value)
    else:
        expected = "a string"
    raise ValueError(f"{name} is {value!r}; give {expected}")


def advised_options(changes: Mapping[str, str]) -> dict[str, object]:
    """Advice's options, which are spelled as in an HTTP query, as keywords."""
    values: dict[str, object] = {"": None, "true": True, "false": False}
    return {keyword_of(name): values.get(text, text.replace("-", "_")) for name, text in changes.items()}


def in_python_words(message: str) -> str:
    """A message of the server, with `mild=True` for --mild and `as_="graph"` for --as graph."""
    return _SERVER_WORDS.sub(_respell, message)


def _respell(found: re.Match[str]) -> str:
    if found[3]:
        return keyword_of(found[3])
    name, rest = keyword_of(found[1] or ""), found[2] or ""
    field = _FIELDS.get(name)
    if field is None:
        return found[0]
    word = rest.strip()
    if field.type == field.TYPE_BOOL:
        return f"{name}=True{rest}"
    if word in (_choices(field) if field.enum_type else ("yes", "no", "point", "comma")):
        return f'{name}="{word}"'
    return f"{name}={word}" if word.isdigit() or word.isupper() else name + rest
