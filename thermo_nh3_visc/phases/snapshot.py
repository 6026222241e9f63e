"""A working copy of a thermo object.

Reading a property fills caches, and thermo's `deepcopy` shares them.
"""

from contextlib import suppress
from functools import cache
from types import MemberDescriptorType, MethodType
from typing import Any


def snapshot(obj: Any, made: dict[int, Any] | None = None) -> Any:
    """Copy containers and instances of thermo's classes all the way down, and share the rest.

    `made` holds the copies so far, by the original's id, since thermo's objects refer to each
    other.
    """
    if made is None:
        made = {}
    kind: Any = type(obj)
    if id(obj) in made:
        return made[id(obj)]
    if kind in (list, tuple, set):
        return kind(snapshot(each, made) for each in obj)
    if kind is dict:
        return {key: snapshot(value, made) for key, value in obj.items()}
    if kind is MethodType:
        return MethodType(obj.__func__, snapshot(obj.__self__, made))
    slots = _slots(kind)
    return obj if slots is None else _of_thermos_object(obj, slots, made)


def _of_thermos_object(
    obj: object, slots: list[MemberDescriptorType], made: dict[int, Any]
) -> object:
    copy = made[id(obj)] = object.__new__(type(obj))
    if hasattr(obj, "__dict__"):
        copy.__dict__.update(snapshot(obj.__dict__, made))
    for slot in slots:
        with suppress(AttributeError):  # the slot is empty
            slot.__set__(copy, snapshot(slot.__get__(obj), made))
    return copy


@cache
def _slots(kind: type) -> list[MemberDescriptorType] | None:
    """Return the slots of a class that derives from one of thermo's; None for any other."""
    if issubclass(kind, tuple | dict) or not any(
        cls.__module__.startswith("thermo.") for cls in kind.__mro__
    ):
        return None
    return [
        each
        for cls in kind.__mro__
        for each in vars(cls).values()
        if isinstance(each, MemberDescriptorType)
    ]
