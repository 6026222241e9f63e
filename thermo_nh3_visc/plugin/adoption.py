"""Turning the objects that thermo makes or restores into ours, where they concern our fluids.

Three methods of thermo's two base classes are wrapped: `__init__`, `__setstate__` for pickle, and
`_custom_from_json`. None of them runs when an object computes, so other fluids lose no speed.

Making `thermo.ViscosityGas(CASRN="7664-41-7")` takes these steps:

    1. thermo's ViscosityGas.__init__ stores its arguments, and calls its base's __init__.
    2. That is our wrapper. It finds the object wanted, and changes its class to our subclass.
    3. The object's bases have changed with it: our mixin now lies between thermo's class and the
       base (see properties/subclass.py). So the wrapper repeats the call of step 1.
    4. This time it reaches our mixin's __init__, which in turn calls the base's.
    5. That is the wrapper again. The object is ours by now, so it runs thermo's own __init__.
"""

from collections.abc import Callable
from functools import lru_cache
from types import ModuleType
from typing import Any
from weakref import WeakKeyDictionary

from ..correlations import registry
from ..correlations.base import AMMONIA
from ..seam import ownership
from ..seam.ownership import Ours
from ..seam.patching import Patch, replacing
from ..seam.protocols import Rule
from . import switch

# thermo's classes go by name here, since a reload makes new ones.
PURE_CLASSES = {"ViscosityGas": "gas", "ViscosityLiquid": "liquid"}
RULE_CLASSES = ("ViscosityGasMixture", "ViscosityLiquidMixture")
HOLDS_OURS: dict[str, Callable[[Any], bool]] = {
    "ViscosityGas": ownership.offers_our_methods,
    "ViscosityLiquid": ownership.offers_our_methods,
    "ViscosityGasMixture": ownership.rule_holds_ours,
    "ViscosityLiquidMixture": ownership.rule_holds_ours,
    "ThermalConductivityGas": ownership.reads_our_viscosity,
    "ThermalConductivityGasMixture": ownership.rule_reads_our_viscosity,
}
"""Whether a finished object holds something of ours. It then needs our class, even if disabled."""

_entered: WeakKeyDictionary[type, set[str]] = WeakKeyDictionary()
"""The names of ours that have been entered in each class's ranking."""


def patches(viscosity: ModuleType) -> list[Patch]:
    return _adopting(viscosity.TPDependentProperty) + _adopting(viscosity.MixtureProperty)


def note_conductivity(module: ModuleType) -> list[Patch]:
    """That module needs no patch, but a user's choices there are told by its rankings."""
    ownership.note_rankings(module.HeatCapacityGas)
    ownership.note_rankings(module.ThermalConductivityGas)
    ownership.note_rankings(module.ThermalConductivityLiquid)
    ownership.note_rankings(module.ThermalConductivityGasMixture)
    ownership.note_rankings(module.ThermalConductivityLiquidMixture)
    return []


def rank_our_methods(viscosity: ModuleType) -> None:
    _rank(viscosity.ViscosityGas)
    _rank(viscosity.ViscosityLiquid)
    _rank(viscosity.ViscosityGasMixture)
    _rank(viscosity.ViscosityLiquidMixture)


def _rank(cls: Any) -> None:
    """Enter each method in thermo's ranking once, so that a user can reorder it or take it out."""
    if cls not in _entered:
        ownership.note_rankings(cls)
    entered = _entered.setdefault(cls, set())
    phase = PURE_CLASSES.get(cls.__name__)
    if phase is None:
        return
    registry.correlations()  # an entry point may have become ready
    names = registry.BY_PHASE[phase].keys()
    if len(entered) < len(names):
        cls.ranked_methods[:] = registry.ranked(cls.ranked_methods, phase, skipped=entered)
        entered.update(names)


def _adopting(base: Any) -> list[Patch]:
    """Return the three wrappers for one of thermo's base classes."""
    thermos_init = base.__init__
    thermos_from_json = base._custom_from_json
    thermos_setstate = getattr(base, "__setstate__", _default_setstate)

    def __init__(self: Any, *args: Any, **kwargs: Any) -> None:
        theirs = _adoptable_class(self.__class__)
        if theirs is None:  # another property, or step 5
            thermos_init(self, *args, **kwargs)
            return
        _rank(theirs)
        if switch.enabled and _is_wanted(self, theirs, kwargs.get("load_data", True)):
            _adopt(self, theirs)  # step 2
            super(theirs, self).__init__(*args, **kwargs)  # step 3
        else:
            thermos_init(self, *args, **kwargs)
            _adopt_if_it_holds_ours(self)

    def __setstate__(self: object, state: object) -> None:
        thermos_setstate(self, state)
        _after_restoring(self)

    def _custom_from_json(self: object, *args: object) -> None:
        thermos_from_json(self, *args)
        _after_restoring(self)

    return replacing(base, __init__, __setstate__, _custom_from_json)


@lru_cache(maxsize=256)
def _adoptable_class(cls: type) -> Any:
    """Return the class of thermo's that `cls` is or derives from; None if we do not adopt it."""
    if issubclass(cls, Ours):
        return None
    for parent in cls.__mro__:
        if parent.__name__ in HOLDS_OURS and parent.__module__.startswith("thermo."):
            return parent
    return None


def _is_wanted(obj: Any, theirs: type, load_data: bool) -> bool:
    """Tell whether an object that is being made is to get our methods."""
    if theirs.__name__ in PURE_CLASSES:
        return bool(load_data and registry.for_phase(PURE_CLASSES[theirs.__name__], obj.CASRN))
    return theirs.__name__ in RULE_CLASSES and _lists_ammonia(obj)


def _lists_ammonia(rule: Rule) -> bool:
    objs = rule.pure_objs()
    if not objs:
        return False
    of_the_objects = [getattr(obj, "CASRN", None) for obj in objs]
    return AMMONIA in of_the_objects or AMMONIA in (rule.CASs or ())


def _adopt(obj: object, theirs: type) -> None:
    from .. import properties  # not before the first object needs it: it imports all of thermo

    properties.adopt(obj, theirs)


def _adopt_if_it_holds_ours(obj: Any) -> bool:
    theirs = _adoptable_class(obj.__class__)
    if theirs is None or not HOLDS_OURS[theirs.__name__](obj):
        return False
    _adopt(obj, theirs)
    return True


def _after_restoring(obj: object) -> None:
    if _adopt_if_it_holds_ours(obj) and isinstance(obj, Ours):
        obj.offer_our_methods()  # those that are newer than the saved object


def _default_setstate(obj: object, state: Any) -> None:
    """Do what pickle does for a class without `__setstate__`."""
    attributes, slots = state if isinstance(state, tuple) else (state, {})
    obj.__dict__.update(attributes or {})
    for name, value in slots.items():
        setattr(obj, name, value)
