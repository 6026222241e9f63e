"""What our subclasses of thermo's classes share: how an object becomes one, and how it is saved.

Our behaviour is written in mixins, so that it can also go on top of a user's subclass, or of a class that thermo has
made anew in a reload.
"""

import copyreg
from collections.abc import Callable
from threading import RLock
from typing import TYPE_CHECKING, Any, TypeVar

from thermo.serialize import object_lookups

if TYPE_CHECKING:
    from thermo.utils import TDependentProperty as Host  # thermo has no annotations: to mypy this is any class
else:
    Host = object

Class = TypeVar("Class", bound=type)

_lock = RLock()
_mixins: dict[str, type] = {}
_subclasses: dict[type, type] = {}


class Subclass(Host):
    """The base of our mixins."""

    _thermo: Any
    """The class that `super()` reaches. It is thermo's, or a user's subclass of it."""

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        cls._thermo = cls.__mro__[cls.__mro__.index(Subclass) + 1]

    @classmethod
    def is_adopting(cls) -> bool:
        """Tell whether the plugin turns objects of thermo's class into ours."""
        return hasattr(getattr(cls._thermo, "__setstate__", None), "adopts")

    @classmethod
    def beneath_thermo(cls) -> tuple[type, ...]:
        """Return any further bases for a user's subclass, to come after thermo's class."""
        return ()

    @classmethod
    def _saved_class(cls) -> Any:
        """Return the class that a saved object names: thermo's if the plugin will adopt it again, so that it opens
        where we are not installed."""
        return vars(cls).get("_stands_for", cls) if cls.is_adopting() else cls

    def __reduce_ex__(self, protocol: Any) -> Any:
        build, arguments, *state = super().__reduce_ex__(protocol)
        if build is copyreg.__newobj__:  # type: ignore[attr-defined]
            # pickle allows that function only with the object's own class.
            build, arguments = copyreg._reconstructor, (type(self), object, None)  # type: ignore[attr-defined]
        build, *arguments = (self._saved_class() if each is type(self) else each for each in (build, *arguments))
        return build, tuple(arguments), *state

    def _custom_as_json(self, saved: dict[str, Any], cache: Any) -> None:
        super()._custom_as_json(saved, cache)
        saved["py/object"] = self._saved_class().__full_path__


class classattribute:
    """A class attribute that is worked out when it is read. An instance can still have its own."""

    def __init__(self, function: Callable[[Any], Any]) -> None:
        self._function = function

    def __get__(self, obj: Any, cls: type) -> Any:
        return self._function(cls)


def register(ours: Class) -> Class:
    """Note a class that consists of one mixin and one class of thermo's."""
    mixin, theirs = ours.__bases__
    ours._stands_for = theirs  # type: ignore[attr-defined]
    _mixins[theirs.__name__], _subclasses[theirs] = mixin, ours
    object_lookups[ours.__full_path__] = ours  # type: ignore[attr-defined]
    return ours


def adopt(obj: Any, theirs: type) -> type:
    """Make an instance of thermo's class `theirs`, or of a user's subclass of it, one of ours.

    Return our subclass of `theirs`.
    """
    with _lock:
        ours = _derived(theirs, _mixins[theirs.__name__], theirs)
        if type(obj) not in _subclasses:  # a user's overrides come before ours
            _derived(type(obj), type(obj), ours, *ours.beneath_thermo())
        obj.__class__ = _subclasses[type(obj)]
    return ours


def _derived(stands_for: type, *bases: type) -> Any:
    if stands_for not in _subclasses:
        names = {name: getattr(stands_for, name) for name in ("__module__", "__qualname__", "__doc__")}
        _subclasses[stands_for] = type(stands_for.__name__, bases, {**names, "_stands_for": stands_for})
    return _subclasses[stands_for]


def altered(obj: Any, **attributes: Any) -> Any:
    """Return a short-lived copy with other attributes. The original, which threads may share, stays as it is."""
    copy = object.__new__(type(obj))
    copy.__dict__.update(obj.__dict__, **attributes)
    return copy
