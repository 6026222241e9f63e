"""What every change to thermo shares."""

import functools
import inspect
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any, NamedTuple


@dataclass
class State:
    enabled: bool = True
    touches: list[str] = field(default_factory=list)
    """The attributes of thermo's classes that have been set."""
    refusal: str = ""
    """Why thermo was left untouched."""


state = State()


class Patch(NamedTuple):
    cls: type
    name: str
    replacement: Any


def replacing(cls: type, *functions: Callable[..., Any]) -> list[Patch]:
    """Return patches for the methods of the same names, after checking that thermo's take the same arguments."""
    patches = []
    for function in functions:
        original = getattr(cls, function.__name__)
        ours, theirs = (list(inspect.signature(each).parameters) for each in (function, original))
        if "args" not in ours and ours != theirs:
            raise LookupError(f"{cls.__name__}.{function.__name__} takes {', '.join(theirs)}")
        patches.append(Patch(cls, function.__name__, functools.wraps(original)(function)))  # thermo.units reads docs
    return patches


def after_setting(cls: type, name: str, then: Callable[[Any], None]) -> Patch:
    """Return a patch that calls `then` whenever an inherited property is set."""
    base, inherited = cls.__mro__[1], getattr(cls, name)
    if name in vars(cls) or not isinstance(inherited, property):
        raise LookupError(f"{cls.__name__}.{name} is not an inherited property")

    def setter(self: Any, value: Any) -> None:
        getattr(base, name).fset(self, value)  # looked up now, because thermosteam replaces it
        then(self)

    return Patch(cls, name, inherited.setter(setter))


def require(obj: Any, *names: str) -> None:
    """Check that a thermo object has the attributes that we read."""
    for name in names:
        getattr(obj, name)


def altered(obj: Any, **attributes: Any) -> Any:
    """Return a short-lived copy with other attributes. The original, which threads may share, stays as it is."""
    copy = object.__new__(type(obj))
    copy.__dict__.update(obj.__dict__, **attributes)
    return copy
