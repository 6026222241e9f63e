"""Telling a user's choice from thermo's default, by the rankings of methods that thermo had when it
was loaded.
"""

from collections.abc import Container, Iterable
from typing import Any
from weakref import WeakKeyDictionary

_noted: WeakKeyDictionary[type, dict[str, tuple[list[str], list[str]]]] = WeakKeyDictionary()
"""For each of thermo's classes and each of its rankings: the list itself, and a copy."""


def note(cls: type) -> None:
    names = [name for name in ("ranked_methods", "ranked_methods_P") if hasattr(cls, name)]
    _noted.setdefault(cls, {name: (getattr(cls, name), list(getattr(cls, name))) for name in names})


def first(ranking: Iterable[str], available: Container[str]) -> str | None:
    return next((name for name in ranking if name in available), None)


def shipped(obj: Any, ranking: str = "ranked_methods") -> list[str]:
    """Return thermo's own ranking.

    Taking CoolProp out of it, as thermosteam does, chooses nothing.
    """
    for cls in type(obj).__mro__:
        if cls in _noted:
            now, at_first = _noted[cls][ranking]
            return [name for name in at_first if name != "COOLPROP" or name in now]
    return []


def is_rearranged(obj: Any, ranking: str, available: Container[str]) -> bool:
    """Tell whether the user has changed a ranking by more than adding to its end."""
    theirs = shipped(obj, ranking)
    return [name for name in getattr(obj, ranking) if name in available or name in theirs][
        : len(theirs)
    ] != theirs


def has_chosen_method(obj: Any) -> bool:
    return obj.method != first(shipped(obj), obj.all_methods)
