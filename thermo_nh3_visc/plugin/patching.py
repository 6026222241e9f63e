"""Describing a change to a class of another library, after checking that the class is as we know
it.
"""

import functools
import importlib
import inspect
from collections.abc import Callable
from typing import Any, NamedTuple


class Patch(NamedTuple):
    cls: type
    name: str
    replacement: Any


def replacing(cls: type, *functions: Callable[..., Any]) -> list[Patch]:
    """Return patches for the methods of the same names, which must take the same arguments."""
    patches = []
    for function in functions:
        if original := getattr(cls, function.__name__, None):
            ours, theirs = (
                list(inspect.signature(each).parameters) for each in (function, original)
            )
            if "args" not in ours and ours != theirs:
                raise LookupError(f"{cls.__name__}.{function.__name__} takes {', '.join(theirs)}")
            functools.update_wrapper(function, original)  # thermo.units reads the docstrings
        patches.append(Patch(cls, function.__name__, function))
    return patches


def require(obj: Any, *names: str) -> None:
    """Check that an object has the attributes that we rely on."""
    for name in names:
        getattr(obj, name)


@functools.cache
def loaded(package: str) -> Any:
    """Import one of our packages when the first object needs it: all of it, as another thread may
    be doing.
    """
    return importlib.import_module(f"..{package}", __package__)
