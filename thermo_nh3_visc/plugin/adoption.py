"""Turning the objects that thermo makes or restores into ours, where they concern a fluid that we
cover.

Three methods of thermo's two base classes are wrapped: `__init__`, `__setstate__` for pickle, and
`_custom_from_json`. None of them runs when an object computes.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from typing import Any
from weakref import WeakKeyDictionary

from .. import _rankings
from ..correlations import registry
from ..correlations.base import AMMONIA
from ..mixtures.names import OUR_RULES
from . import switch
from .patching import Patch, loaded, replacing, require

PHASES = {"ViscosityGas": "gas", "ViscosityLiquid": "liquid"}
RULES = ("ViscosityGasMixture", "ViscosityLiquidMixture")

_ranked: WeakKeyDictionary[type, set[str]] = WeakKeyDictionary()
"""The names that have been entered in each class's ranking."""


def patches(module: Any) -> Iterator[Patch]:
    for name in PHASES:
        cls = getattr(module, name)
        require(
            cls,
            "_base_calculate",
            "_base_calculate_P",
            "_calculate_extrapolate",
            "DEFAULT_EXTRAPOLATION_MIN",
        )
        require(
            cls(),
            "_method",
            "_method_P",
            "_extrapolation",
            "_extrapolation_min",
            "_extrapolation_max",
            "P_limits",
        )
    require(module.MixtureProperty, "pure_objs", "calculate_pures_corrected", "_method")
    yield from _adopting(module.TPDependentProperty)
    yield from _adopting(module.MixtureProperty)


def note_conductivity_rankings(module: Any) -> list[Patch]:
    """That module needs no patch, but a user's choices there are told by its rankings."""
    for name in ("Gas", "Liquid", "GasMixture", "LiquidMixture"):
        _rankings.note(getattr(module, f"ThermalConductivity{name}"))
    return []


def rank_our_methods(module: Any) -> None:
    for name in (*PHASES, *RULES):
        _rank(getattr(module, name))


def _rank(cls: Any) -> None:
    """Enter each method in thermo's ranking once, so that a user can reorder it or take one out."""
    if cls not in _ranked:
        _rankings.note(cls)
    entered = _ranked.setdefault(cls, set())
    if phase := PHASES.get(cls.__name__):
        registry.correlations()  # an entry point may have become ready
        if len(entered) < len(names := registry.BY_PHASE[phase].keys()):
            cls.ranked_methods[:] = registry.ranked(cls.ranked_methods, phase, skipped=entered)
            entered.update(names)


def _is_wanted(obj: Any, name: str, load_data: bool) -> bool:
    """Tell whether an object that is being made is to get our methods."""
    if name in PHASES:
        return bool(load_data and registry.for_phase(PHASES[name], obj.CASRN))
    if name in RULES and (objs := obj.pure_objs()):
        return AMMONIA in (*(obj.CASs or ()), *(getattr(each, "CASRN", None) for each in objs))
    return False


def _offers_ours(obj: Any) -> bool:
    return getattr(obj, "_correlation_CAS", None) is not None


def _is_our_ammonia(obj: Any) -> bool:
    return getattr(obj, "_correlation_CAS", None) == AMMONIA


def _matters_in_mixtures(obj: Any) -> bool:
    return _is_our_ammonia(obj) or getattr(obj, "_method", None) in registry.NAMES


def _is_our_rule(rule: Any) -> bool:
    return any(map(_is_our_ammonia, rule.pure_objs())) or not rule.all_methods.isdisjoint(OUR_RULES)


HOLDS_OURS: dict[str, Callable[[Any], bool]] = {
    **dict.fromkeys(PHASES, _offers_ours),
    **dict.fromkeys(RULES, _is_our_rule),
    "ThermalConductivityGas": lambda obj: _offers_ours(obj.mug),
    "ThermalConductivityGasMixture": lambda rule: any(
        map(_matters_in_mixtures, rule.ViscosityGases or ())
    ),
}
"""Whether a whole object holds something of ours.

It then needs our class, even while we are disabled.
"""


@lru_cache(maxsize=256)
def _thermos_class(cls: Any) -> Any:
    """Return the one of those classes that this is or derives from, unless it is ours already."""
    found = (
        each
        for each in cls.__mro__
        if each.__name__ in HOLDS_OURS and each.__module__.startswith("thermo.")
    )
    return None if hasattr(cls, "is_adopting") else next(found, None)


def _adopt_if_it_holds_ours(obj: Any) -> bool:
    if (theirs := _thermos_class(obj.__class__)) and HOLDS_OURS[theirs.__name__](obj):
        loaded("properties").subclass.adopt(obj, theirs)
        return True
    return False


def _set_state(obj: Any, state: Any) -> None:
    """Do what pickle does for a class without `__setstate__`."""
    attributes, slots = state if isinstance(state, tuple) else (state, {})
    obj.__dict__.update(attributes or {})
    for name, value in slots.items():
        setattr(obj, name, value)


def _adopting(base: Any) -> list[Patch]:
    thermo_init, thermo_from_json = base.__init__, base._custom_from_json
    thermo_setstate = getattr(base, "__setstate__", _set_state)

    def __init__(self: Any, *args: Any, **kwargs: Any) -> None:
        if theirs := _thermos_class(self.__class__):
            _rank(theirs)
        if (
            theirs
            and switch.enabled
            and _is_wanted(self, theirs.__name__, kwargs.get("load_data", True))
        ):
            loaded("properties").subclass.adopt(self, theirs)
            super(theirs, self).__init__(*args, **kwargs)  # our mixin's, which comes back here
        else:
            thermo_init(self, *args, **kwargs)
            _adopt_if_it_holds_ours(self)

    def __setstate__(self: Any, state: dict[str, Any]) -> None:
        thermo_setstate(self, state)
        if _adopt_if_it_holds_ours(self):
            self._offer_ours()  # those that are newer than the saved object

    def _custom_from_json(self: Any, *args: Any) -> None:
        thermo_from_json(self, *args)
        if _adopt_if_it_holds_ours(self):
            self._offer_ours()

    __setstate__.adopts = True  # type: ignore[attr-defined]
    return replacing(base, __init__, __setstate__, _custom_from_json)
