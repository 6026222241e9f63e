"""The two questions that decide whose value counts: "is it ours?" and "did the user choose this?"

An object can be ours in three degrees:

    isinstance(obj, Ours)       its class is one of our subclasses
    offers_our_methods(obj)     and it was made for a fluid that we cover
    uses_our_method(obj)        and one of our methods is selected

thermo does not record who selected a method. So a setting counts as the user's choice if it differs
from what a new object would get.
"""

from collections.abc import Container, Iterable, Mapping
from functools import lru_cache
from typing import Any, ClassVar, NamedTuple, TypeGuard
from weakref import WeakKeyDictionary

from ..correlations.base import AMMONIA
from ..correlations.registry import NAMES
from ..mixtures.rule_names import OUR_RULES
from .protocols import OurPure, Property, Pure, Rule

NEGLECT_P = "NEGLECT_P"
GIVE_THE_VALUE = (
    "calculate",
    "calculate_P",
    "T_dependent_property",
    "TP_dependent_property",
    "mixture_property",
)
"""The functions that a user may replace on one object, to give it a model of their own."""

# Is it ours?


class Ours:
    """The base of every class that we derive from one of thermo's."""

    _stands_for: ClassVar[type]
    """The class that the object had before we adopted it: thermo's, or a user's subclass."""

    def offer_our_methods(self) -> None:
        """Add our methods to those that the object lists."""


patched_classes: set[type] = set()
"""The classes of other libraries that the plugin has changed. plugin/activation.py fills it."""


def is_adopted_when_made(cls: type) -> bool:
    """Tell whether the plugin will turn a new or restored object of this kind into ours."""
    return not patched_classes.isdisjoint(cls.__mro__)


def class_before_adoption(obj: object) -> type:
    """Return the class that the user made the object with: thermo's, or their own subclass."""
    cls = type(obj)
    return vars(cls).get("_stands_for", cls)  # a subclass of ours does not inherit it


def our_fluid(obj: object) -> str | None:
    """Return the CAS number for which an object offers our methods; None for any other object."""
    return getattr(obj, "_correlation_CAS", None)


def offers_our_methods(obj: object) -> TypeGuard[OurPure]:
    return our_fluid(obj) is not None


def offers_our_ammonia(obj: object) -> TypeGuard[OurPure]:
    return our_fluid(obj) == AMMONIA


def uses_our_method(obj: Any) -> TypeGuard[OurPure]:
    return our_fluid(obj) is not None and (obj._method in NAMES or obj._method_P in NAMES)


def our_ammonia(rule: Rule | None) -> OurPure | None:
    """Return the rule's pure object for ammonia, if that uses one of our methods."""
    for obj in rule.pure_objs() if rule else ():
        if our_fluid(obj) == AMMONIA and uses_our_method(obj):
            return obj
    return None


def lists_our_ammonia(holder: object) -> bool:
    """Tell whether a `Mixture`, or a flash's correlations, list ammonia and were made with us."""
    if isinstance(getattr(holder, "ViscosityLiquidMixture", None), Ours):
        return True
    return isinstance(getattr(holder, "ViscosityGasMixture", None), Ours)  # it may hold one side


def rule_holds_ours(rule: Rule) -> bool:
    """Tell whether a viscosity rule has our ammonia among its objects, or offers a rule of ours."""
    has_our_ammonia = any(offers_our_ammonia(obj) for obj in rule.pure_objs())
    return has_our_ammonia or not rule.all_methods.isdisjoint(OUR_RULES)


def reads_our_viscosity(conductivity: Pure) -> bool:
    """Tell whether a pure gas's conductivity holds a viscosity object that offers our methods."""
    return offers_our_methods(conductivity.mug)


def rule_reads_our_viscosity(conductivity: Rule) -> bool:
    """Tell whether a rule for gas conductivity holds a viscosity that is not plain thermo's."""
    return any(
        offers_our_ammonia(obj) or getattr(obj, "_method", None) in NAMES
        for obj in conductivity.ViscosityGases or ()
    )


# Did the user choose this?


class Ranking:
    """One of thermo's rankings of methods. Users reorder these lists to set a default."""

    def __init__(self, names: list[str]) -> None:
        self._live = names
        self._at_import = list(names)
        self._without_coolprop = [name for name in names if name != "COOLPROP"]

    def as_shipped(self) -> list[str]:
        """Return thermo's own order. Taking CoolProp out, as thermosteam does, is no choice."""
        return self._at_import if "COOLPROP" in self._live else self._without_coolprop


_rankings: WeakKeyDictionary[type, Ranking] = WeakKeyDictionary()
_rankings_P: WeakKeyDictionary[type, Ranking] = WeakKeyDictionary()


def note_rankings(cls: type[Pure]) -> None:
    """Remember a class's rankings as they are when thermo is loaded, before a user changes them."""
    _rankings.setdefault(cls, Ranking(cls.ranked_methods))
    if hasattr(cls, "ranked_methods_P"):
        _rankings_P.setdefault(cls, Ranking(cls.ranked_methods_P))


def _shipped(obj: Property, rankings: Mapping[type, Ranking]) -> list[str]:
    for cls in type(obj).__mro__:
        if ranking := rankings.get(cls):
            return ranking.as_shipped()
    return []


def first_available(ranking: Iterable[str], available: Container[str]) -> str | None:
    for name in ranking:
        if name in available:
            return name
    return None


def method_without_ours(obj: Pure) -> str | None:
    """Return the `method` that thermo would select if ours were not on offer."""
    return first_available(obj.ranked_methods, obj.all_methods - NAMES)


def method_P_without_ours(obj: Pure) -> str | None:
    return first_available(obj.ranked_methods_P, obj.all_methods_P - NAMES)


def has_chosen_method(obj: Property) -> bool:
    """Tell whether the method of an object that offers none of ours is not thermo's default."""
    return obj.method != default_method(obj)


def default_method(obj: Property) -> str | None:
    """Return the method that a new object would get.

    That is the first of the ranking, unless thermo's data files have a fit of another name for the
    fluid, such as "Fit 2023". Then thermo selects the fit.
    """
    ranking = _shipped(obj, _rankings)
    unranked = obj.all_methods.difference(ranking)
    if ranking and unranked and (CAS := getattr(obj, "CASRN", None)):
        cls = next(cls for cls in type(obj).__mro__ if cls in _rankings)
        if (method := _method_of_a_new_object(cls, CAS)) in unranked:
            return method
    return first_available(ranking, obj.all_methods)


@lru_cache(maxsize=1024)
def _method_of_a_new_object(cls: type, CAS: str) -> str | None:
    return cls(CASRN=CAS).method


def has_reordered_rules(rule: Rule) -> bool:
    return _is_reordered(rule.ranked_methods, _shipped(rule, _rankings), rule.all_methods)


def has_reordered_methods_P(obj: Pure) -> bool:
    return _is_reordered(obj.ranked_methods_P, _shipped(obj, _rankings_P), obj.all_methods_P)


def _is_reordered(ranking: list[str], shipped: list[str], available: set[str]) -> bool:
    """Tell whether the user has changed a ranking by more than adding to its end."""
    relevant = [name for name in ranking if name in available or name in shipped]
    return relevant[: len(shipped)] != shipped


def comes_from_repr(arguments: Mapping[str, object]) -> bool:
    """Tell whether an object's arguments were written by thermo's `repr`, and not by a person.

    `repr` spells out the default methods too, so naming one there is no choice. It gives itself
    away by an argument that it always adds: Tmin for a pure object, and the other one for a rule.
    """
    return "Tmin" in arguments or "correct_pressure_pure" in arguments


def subclass_overrides(obj: object, name: str) -> bool:
    """Tell whether a method comes from a user's subclass, and not from thermo or from us."""
    definer = next(cls for cls in type(obj).__mro__ if name in vars(cls))
    return not definer.__module__.startswith(("thermo.", "thermo_nh3_visc."))


def has_chosen_method_P(obj: Pure) -> bool:
    """Tell whether `method_P` is other than the one that plain thermo would give a new object."""
    return obj._method_P != first_available(_shipped(obj, _rankings_P), obj.all_methods_P)


def has_chosen_pressure_effect(gas: Pure) -> bool:
    """Tell whether the user has given a gas's viscosity a dependence on pressure."""
    method_P = getattr(gas, "_method_P", None)  # a user's stand-in may have none
    return method_P not in (None, NEGLECT_P) and method_P not in NAMES and has_chosen_method_P(gas)


class Extrapolation(NamedTuple):
    """How an object goes beyond its method's range."""

    form: str | None
    least: float | None
    most: float | None


@lru_cache(maxsize=256)
def default_extrapolation(cls: type) -> Extrapolation:
    """Return what thermo gives a new object of this class, or of thermo's class beneath it."""
    for thermos_class in filter(_rankings.__contains__, cls.__mro__):
        new = thermos_class()
        return Extrapolation(new._extrapolation, new._extrapolation_min, new._extrapolation_max)
    return Extrapolation(None, None, None)  # a class that is wholly the user's


def has_chosen_extrapolation(obj: Pure) -> bool:
    """Tell whether the user has changed a pure object's form of extrapolation, or its limits."""
    settings = obj._extrapolation, obj._extrapolation_min, obj._extrapolation_max
    return settings != default_extrapolation(type(obj))


def has_own_liquid_viscosity(ammonia: Pure, T: float) -> bool:
    """Tell whether liquid ammonia's object has a model that claims to reach T.

    Neither ours nor thermo's goes above the critical temperature. One that does is the user's, and
    is meant for the supercritical fluid.
    """
    return ammonia.method_P in ammonia.tabular_data_P or T <= (ammonia.Tmax or 0.0)


def has_hook(obj: object) -> bool:
    """Tell whether a thermosteam user has put a function in place of an object's methods."""
    return bool(getattr(obj, "hook", None))


def has_chosen_model(obj: Property) -> bool:
    """Tell whether the class, method or code of a rule or a pure object is not thermo's default."""
    return _has_own_code(obj) or has_chosen_method(obj)


def has_chosen_liquid_rule(rule: Any) -> bool:
    """Tell whether the user has chosen the class, method or code of a rule for liquid viscosity.

    `has_chosen_model` cannot tell, since this rule's default may be ours and not thermo's.
    """
    return _has_own_code(rule) or rule.method != (rule.our_default() or default_method(rule))


def _has_own_code(obj: object) -> bool:
    """Tell whether an object is of a user's subclass, or has had a function replaced."""
    is_thermos_class = class_before_adoption(obj).__module__.startswith("thermo.")
    return not is_thermos_class or not vars(obj).keys().isdisjoint(GIVE_THE_VALUE)


def has_own_function(obj: Pure) -> bool:
    """Tell whether a pure object's value comes from code that the user has written."""
    return _has_own_code(obj) or obj._method in obj.local_methods


def is_like_new(obj: Pure, new: Pure) -> bool:
    """Tell whether a pure object has a new one's code, method, limits and extrapolation."""
    if _has_own_code(obj) or obj._method != new._method:
        return False
    has_its_limits = tuple(obj.T_limits.get(obj._method, ())) == tuple(new.T_limits[new._method])
    return has_its_limits and not has_chosen_extrapolation(obj)


def has_chosen_value(obj: Pure) -> bool:
    """Tell whether anything that decides a pure object's value is other than thermo's default."""
    return has_chosen_model(obj) or has_chosen_method_P(obj) or has_chosen_extrapolation(obj)


def has_chosen_value_at_P(obj: Pure) -> bool:
    """Tell whether the user's choice for a pure object says what it gives under pressure too.

    COOLPROP does so even as a `method`, since it is also the `method_P`.
    """
    functions = ("calculate_P", "TP_dependent_property")
    if any(name in vars(obj) or subclass_overrides(obj, name) for name in functions):
        return True
    return has_chosen_method_P(obj) or obj.method == obj.method_P
