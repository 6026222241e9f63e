"""Describing a change to a class of another library. plugin/activation.py carries it out."""

import functools
import inspect
from collections.abc import Callable
from typing import NamedTuple


class Patch(NamedTuple):
    cls: type
    name: str
    replacement: object


def replacing(cls: type, *functions: Callable[..., object]) -> list[Patch]:
    """Return a patch for each function, which takes the place of the method of the same name.

    Raises LookupError if that method no longer takes the same arguments.
    """
    patches = []
    for function in functions:
        original = getattr(cls, function.__name__, None)
        if original is not None:
            ours = list(inspect.signature(function).parameters)
            theirs = list(inspect.signature(original).parameters)
            if "args" not in ours and ours != theirs:
                raise LookupError(f"{cls.__name__}.{function.__name__} takes {', '.join(theirs)}")
            functools.update_wrapper(function, original)  # thermo.units reads the docstrings
        patches.append(Patch(cls, function.__name__, function))
    return patches
