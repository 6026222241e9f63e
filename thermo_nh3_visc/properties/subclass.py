"""How our subclasses of thermo's classes are put together, how an object becomes one, and how it is
saved.

Our mixin lies beneath thermo's class, which hands every method that it does not know to its base.
So thermo's own code runs first, and a user's subclass reaches ours whether it calls `super()` or
thermo's class by name.
"""

import copyreg
from threading import RLock
from typing import TYPE_CHECKING, Any

from thermo.serialize import object_lookups

from .. import _rankings

if TYPE_CHECKING:
    # thermo has no annotations: to mypy this is any class
    from thermo.utils import TDependentProperty as Host
else:
    Host = object

_lock = RLock()
_mixins: dict[str, tuple[type, type | None]] = {}
_subclasses: dict[type, type] = {}


class Subclass(Host):
    """The base of our mixins."""

    _class: Any
    """Our own class, which a user's subclass is not."""

    @classmethod
    def is_adopting(cls) -> bool:
        """Tell whether the plugin turns objects of thermo's class into ours."""
        return hasattr(getattr(super(), "__setstate__", None), "adopts")

    def _offer_ours(self) -> None:
        """Add our methods to those that the object lists."""

    def _saved_class(self) -> Any:
        """Return thermo's class if the plugin will adopt the object again, so that it opens where
        we are absent.
        """
        return vars(type(self)).get("_stands_for", type(self)) if self.is_adopting() else type(self)

    def __reduce_ex__(self, protocol: Any) -> Any:
        build, arguments, *state = super().__reduce_ex__(protocol)
        if build is copyreg.__newobj__:  # type: ignore[attr-defined]
            # pickle allows that function only with the object's own class.
            build, arguments = copyreg._reconstructor, (type(self), object, None)  # type: ignore[attr-defined]
        build, *arguments = (
            self._saved_class() if each is type(self) else each for each in (build, *arguments)
        )
        return build, tuple(arguments), *state

    def _custom_as_json(self, saved: dict[str, Any], cache: Any) -> None:
        super()._custom_as_json(saved, cache)
        saved["py/object"] = self._saved_class().__full_path__


def derive(theirs: Any, beneath: type, above: type | None = None) -> Any:
    """Return our subclass.

    It keeps its parent's name, by which thermo finds a fluid's fitted coefficients.
    """
    _rankings.note(theirs)
    _mixins[theirs.__name__] = beneath, above
    bases = *filter(None, [above]), theirs, type(beneath.__name__, (beneath, theirs.__base__), {})
    ours = _subclass(theirs, bases, __package__)
    ours._class = ours
    object_lookups[ours.__full_path__] = ours
    return ours


def adopt(obj: Any, theirs: type) -> None:
    """Make an instance of thermo's class `theirs`, or of a user's subclass of it, one of ours."""
    with _lock:
        if theirs not in _subclasses:  # thermo has been loaded again
            derive(theirs, *_mixins[theirs.__name__])
        if (cls := type(obj)) not in _subclasses:
            _subclass(cls, (cls, _subclasses[theirs]), cls.__module__)
        obj.__class__ = _subclasses[cls]


def _subclass(parent: type, bases: tuple[type, ...], module: str | None) -> Any:
    names = {"__module__": module, "__qualname__": parent.__qualname__, "__doc__": parent.__doc__}
    _subclasses[parent] = type(parent.__name__, bases, {**names, "_stands_for": parent})
    return _subclasses[parent]


def altered(obj: Any, **attributes: Any) -> Any:
    """Return a short-lived copy with other attributes.

    The original, which threads may share, stays as it is.
    """
    copy = object.__new__(type(obj))
    copy.__dict__.update(obj.__dict__, **attributes)
    return copy
