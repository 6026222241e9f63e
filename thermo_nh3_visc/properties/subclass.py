"""How our subclasses of thermo's classes are put together, adopted and saved.

thermo's class computes the methods that it knows, and hands any other to its base. Our mixin goes
between the two. So thermo's own code runs first, and a user's subclass reaches ours whether it
calls `super()` or thermo's class by name. The little that thermo's class does not hand down is
overridden by a second mixin, above it. This is the resulting order:

>>> from thermo_nh3_visc.properties import ViscosityGas
>>> for cls in ViscosityGas.__mro__[:-1]:
...     print(f"{cls.__name__:21}{cls.__module__.split('.')[0]}")
ViscosityGas         thermo_nh3_visc
Listing              thermo_nh3_visc
ViscosityGas         thermo
GasViscosityOnBase   thermo_nh3_visc
GasViscosity         thermo_nh3_visc
PureViscosity        thermo_nh3_visc
MethodSelection      thermo_nh3_visc
Subclass             thermo_nh3_visc
Ours                 thermo_nh3_visc
TPDependentProperty  thermo
TDependentProperty   thermo

An adopted object of a user's subclass has that subclass in front of all these.

The classes are built at run time because their parents are known only then: a user's subclass can
be any class, and reloading thermo makes new classes of the old names.
"""

import copyreg
from threading import RLock
from typing import TYPE_CHECKING, Any, NamedTuple, TypeVar

from thermo.serialize import object_lookups

from ..seam import ownership
from ..seam.ownership import Ours

# A mixin gets its real base from `derive`. These tell mypy what that base will be.
if TYPE_CHECKING:
    from ..seam.protocols import Property as OnProperty
    from ..seam.protocols import Pure as OnPure
    from ..seam.protocols import Rule as OnRule
else:
    OnProperty = OnPure = OnRule = object

__all__ = ["OnPure", "OnRule", "Subclass", "adopt", "altered", "derive"]

Object = TypeVar("Object")


class Mixins(NamedTuple):
    beneath: type
    above: type | None


_lock = RLock()
_mixins: dict[str, Mixins] = {}
"""By the name of thermo's class, which outlasts a reload."""
_adopted_classes: dict[type, type] = {}
"""For a class of thermo's or of a user's, the class that its objects get when they are adopted."""


class Subclass(Ours, OnProperty):
    """The base of the mixins that lie beneath. It saves an object under its original class."""

    _own_class: type
    """Our finished class. If an object has any other, a user's subclass may override something."""

    def _class_to_save(self) -> Any:
        """Return thermo's class if the plugin will adopt the object again when it is opened.

        The saved object then also opens where this package is not installed.
        """
        if ownership.is_adopted_when_made(type(self)):
            return ownership.class_before_adoption(self)
        return type(self)

    def __reduce_ex__(self, protocol: Any) -> Any:
        reduced: Any = super().__reduce_ex__(protocol)
        build, arguments, *state = reduced
        if build is copyreg.__newobj__:  # type: ignore[attr-defined]
            # pickle allows that function only with the object's own class.
            build = copyreg._reconstructor  # type: ignore[attr-defined]
            arguments = (type(self), object, None)

        def renamed(part: object) -> object:
            return self._class_to_save() if part is type(self) else part

        return renamed(build), tuple(map(renamed, arguments)), *state

    def _custom_as_json(self, saved: dict[str, Any], cache: object) -> None:
        super()._custom_as_json(saved, cache)
        saved["py/object"] = self._class_to_save().__full_path__


def derive(theirs: Any, beneath: type, above: type | None = None) -> Any:
    """Return our subclass of one of thermo's classes, in the order that is shown above."""
    ownership.note_rankings(theirs)
    _mixins[theirs.__name__] = Mixins(beneath, above)
    # Giving the mixin thermo's base is what puts it after thermo's class and before that base.
    on_base = type(f"{beneath.__name__}OnBase", (beneath, theirs.__base__), {})
    bases = (theirs, on_base) if above is None else (above, theirs, on_base)
    ours = _make_class(theirs, bases, __package__)
    ours._own_class = ours
    object_lookups[ours.__full_path__] = ours
    return ours


def adopt(obj: object, theirs: type) -> None:
    """Make an object of thermo's class `theirs`, or of a user's subclass of it, one of ours."""
    cls = type(obj)
    with _lock:
        if theirs not in _adopted_classes:  # thermo has been loaded again
            derive(theirs, *_mixins[theirs.__name__])
        if cls not in _adopted_classes:  # a user's subclass
            _make_class(cls, (cls, _adopted_classes[theirs]), cls.__module__)
        obj.__class__ = _adopted_classes[cls]


def _make_class(original: type, bases: tuple[type, ...], module: str | None) -> Any:
    """The new class keeps the original's name, by which thermo finds a fluid's coefficients."""
    attributes = {
        "__module__": module,
        "__qualname__": original.__qualname__,
        "__doc__": original.__doc__,
        "_stands_for": original,
    }
    _adopted_classes[original] = type(original.__name__, bases, attributes)
    return _adopted_classes[original]


def altered(obj: Object, **attributes: object) -> Object:
    """Return a short-lived copy with other attributes.

    This is how we ask thermo's own code "what if?". The original, which threads may share, stays
    as it is.
    """
    copy = object.__new__(type(obj))
    copy.__dict__.update(obj.__dict__, **attributes)
    return copy
