"""Turning the objects that thermo makes or restores into ours, where they concern a fluid that we cover.

Three methods of each class are wrapped: `__init__`, `__setstate__` for pickle, and `_custom_from_json`. None of them
runs when an object computes. Our subclasses are imported only when the first object needs them.
"""

from collections.abc import Callable, Iterator
from typing import Any
from weakref import WeakKeyDictionary

from ..correlations import registry
from ..correlations.base import AMMONIA
from ..mixtures.names import OUR_RULES
from . import switch
from .patching import Patch, replacing, require

_ranked: WeakKeyDictionary[type, set[str]] = WeakKeyDictionary()
"""The names that have been entered in each class's ranking."""


def viscosity_patches(module: Any) -> Iterator[Patch]:
    for cls, phase in _pure_classes(module):
        require(cls, "_base_calculate", "_base_calculate_P", "_calculate_extrapolate", "DEFAULT_EXTRAPOLATION_MIN")
        require(cls(), "_method", "_method_P", "_extrapolation", "_extrapolation_min", "_extrapolation_max")
        yield from _adopting_before_init(cls, phase)
        yield from _adopting_when_restored(cls, _offers_ours)
    for cls in (module.ViscosityGasMixture, module.ViscosityLiquidMixture):
        require(cls, "pure_objs", "calculate_pures_corrected", "_method")
        yield from _adopting_rule_after_init(cls)
        yield from _adopting_when_restored(cls, _is_our_rule)


def conductivity_patches(module: Any) -> Iterator[Patch]:
    """Gas conductivity reads the viscosity objects. Our subclasses keep it from changing with them."""
    for cls, is_concerned in (
        (module.ThermalConductivityGas, lambda obj: _offers_ours(obj.mug)),
        (module.ThermalConductivityGasMixture, lambda rule: any(map(_matters_in_mixtures, rule.ViscosityGases or ()))),
    ):
        yield from _adopting_after_init(cls, is_concerned)
        yield from _adopting_when_restored(cls, is_concerned)


def rank_our_methods(module: Any) -> None:
    for cls, phase in _pure_classes(module):
        _rank(cls, phase)


def _pure_classes(module: Any) -> list[tuple[Any, str]]:
    return [(module.ViscosityGas, "gas"), (module.ViscosityLiquid, "liquid")]


def _rank(cls: Any, phase: str) -> None:
    """Enter each method in thermo's ranking once, so that a user can reorder it or take one out."""
    registry.correlations()  # an entry point may have become ready
    entered, names = _ranked.setdefault(cls, set()), registry.BY_PHASE[phase].keys()
    if len(entered) < len(names):
        cls.ranked_methods[:] = registry.ranked(cls.ranked_methods, phase, skipped=entered)
        entered.update(names)


def _offers_ours(obj: Any) -> bool:
    return getattr(obj, "_correlation_CAS", None) is not None


def _is_our_ammonia(obj: Any) -> bool:
    return getattr(obj, "_correlation_CAS", None) == AMMONIA


def _matters_in_mixtures(obj: Any) -> bool:
    return _is_our_ammonia(obj) or getattr(obj, "_method", None) in registry.NAMES


def _is_our_rule(rule: Any) -> bool:
    return any(map(_is_our_ammonia, rule.pure_objs())) or not rule.all_methods.isdisjoint(OUR_RULES)


def _lists_ammonia(rule: Any) -> bool:
    objs = rule.pure_objs()
    return bool(objs) and AMMONIA in (*(rule.CASs or ()), *(getattr(obj, "CASRN", None) for obj in objs))


def _is_adopted(obj: Any) -> bool:
    return hasattr(obj, "is_adopting")


def _adopt(obj: Any, cls: type) -> Any:
    from .. import properties  # the whole package, which another thread may be halfway through

    return properties.subclass.adopt(obj, cls)


def _adopt_if(is_concerned: Callable[[Any], bool], obj: Any, cls: type) -> None:
    if not _is_adopted(obj) and is_concerned(obj):
        _adopt(obj, cls)


def _adopting_before_init(cls: Any, phase: str) -> list[Patch]:
    """A pure object must be ours from the start, since its constructor may name one of our methods."""
    thermo_init = cls.__init__

    def __init__(self: Any, *args: Any, **kwargs: Any) -> None:
        _rank(cls, phase)
        is_wanted = switch.enabled and kwargs.get("load_data", True) and not _is_adopted(self)
        if is_wanted and registry.for_phase(phase, args[0] if args else kwargs.get("CASRN")):
            _adopt(self, cls).__init__(self, *args, **kwargs)  # which comes back here, adopted
        else:
            thermo_init(self, *args, **kwargs)

    return replacing(cls, __init__)


def _adopting_rule_after_init(cls: Any) -> list[Patch]:
    thermo_init = cls.__init__

    def __init__(self: Any, *args: Any, **kwargs: Any) -> None:
        thermo_init(self, *args, **kwargs)
        # Even while we are disabled, a rule must know how to mix an existing ammonia object of ours.
        if not _is_adopted(self) and (_is_our_rule(self) or (switch.enabled and _lists_ammonia(self))):
            _adopt(self, cls)
            if switch.enabled:
                self.offer_our_rules(kwargs.get("method"))

    return replacing(cls, __init__)


def _adopting_after_init(cls: Any, is_concerned: Callable[[Any], bool]) -> list[Patch]:
    thermo_init = cls.__init__

    def __init__(self: Any, *args: Any, **kwargs: Any) -> None:
        thermo_init(self, *args, **kwargs)
        _adopt_if(is_concerned, self, cls)

    return replacing(cls, __init__)


def _adopting_when_restored(cls: Any, is_concerned: Callable[[Any], bool]) -> list[Patch]:
    thermo_setstate = getattr(cls, "__setstate__", lambda self, state: self.__dict__.update(state))
    thermo_from_json = cls._custom_from_json

    def __setstate__(self: Any, state: dict[str, Any]) -> None:
        thermo_setstate(self, state)
        _adopt_if(is_concerned, self, cls)

    def _custom_from_json(self: Any, *args: Any) -> None:
        thermo_from_json(self, *args)
        _adopt_if(is_concerned, self, cls)

    __setstate__.adopts = True  # type: ignore[attr-defined]
    return replacing(cls, __setstate__, _custom_from_json)
