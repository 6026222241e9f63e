"""Offering our methods on a pure viscosity object, and keeping `method_P` in step with `method`.

thermo has two settings: `method` gives the value at T, and `method_P` the value at T and P. Users
set only the first, and expect it to decide. So one of our methods takes `method_P` along with it,
and any other method gives it back to thermo. Once the user sets `method_P`, it stays.
"""

from collections.abc import Mapping
from typing import Any, ClassVar

from ..correlations import choice, registry
from ..correlations.base import AMMONIA, Correlation
from ..correlations.registry import NAMES
from ..seam import needs, ownership
from ..seam.ownership import Ours
from ..seam.protocols import Pure, Side
from . import gaps
from .subclass import OnPure, Subclass, altered


class _RankingWithOurs:
    """`ranked_methods` of our class: the ranking of thermo's class, with our methods in it."""

    def __get__(self, obj: object, cls: Any) -> list[str]:
        thermos_ranking = cls._own_class._stands_for.ranked_methods
        if ownership.is_adopted_when_made(cls):
            return thermos_ranking  # the plugin has entered ours, where a user can reorder them
        return registry.ranked(thermos_ranking, cls.phase)


class Listing(OnPure):
    """The mixin above thermo's class, for the two attributes that it does not leave to its base."""

    ranked_methods: Any = _RankingWithOurs()

    def load_all_methods(self, load_data: bool = True) -> None:
        super().load_all_methods(load_data)
        assert isinstance(self, Ours)
        self.offer_our_methods()


class MethodSelection(Subclass, OnPure):
    phase: ClassVar[Side]
    _method: Any
    _method_P: Any

    # Saved objects hold these two names.
    _correlation_CAS: str | None = None
    """The fluid that the object was made for.

    thermosteam changes `CASRN` when it copies a model.
    """
    _method_P_chosen = False
    """Whether the user has set `method_P`.

    Only True is stored, so that equal objects hash alike.
    """

    def __init__(self, *args: Any, method_P_chosen: bool = False, **kwargs: Any) -> None:
        needs.require(needs.OF_PROPERTIES, "thermo_nh3_visc.properties")
        if kwargs.get("load_data", True) and registry.for_phase(self.phase, self.CASRN):
            self._correlation_CAS = self.CASRN
        super().__init__(*args, **kwargs)
        is_by_study = self._take_the_studys_method(kwargs)
        # thermo has just set `method_P` through our setter, which took that for the user's choice.
        if not (method_P_chosen or self._starts_with_chosen_method_P(kwargs, is_by_study)):
            vars(self).pop("_method_P_chosen", None)
            self._let_method_P_follow()

    def _take_the_studys_method(self, arguments: Mapping[str, object]) -> bool:
        """Put it in place of a new object's method, if that came from the ranking. Tell if so."""
        if self._correlation_CAS != AMMONIA or arguments.get("method"):
            return False
        study = choice.for_the_study()
        is_by_rank = self._method == ownership.first_available(
            self.ranked_methods, self.all_methods
        )
        if not (study and is_by_rank):
            return False
        self._method = study.name
        return True

    def _starts_with_chosen_method_P(
        self, arguments: Mapping[str, object], is_by_study: bool
    ) -> bool:
        """Tell whether a new object's `method_P` is the user's: by name, ranking or table."""
        if not arguments.get("method_P"):
            is_thermos_default = self._method_P == ownership.method_P_without_ours(self)
            is_ranked_by_user = not is_by_study and ownership.has_reordered_methods_P(self)
            return not is_thermos_default or is_ranked_by_user
        if self._method_P != self._method_P_that_follows():
            return True
        # It names the `method_P` that the object would get anyway.
        return not (self._method in NAMES or ownership.comes_from_repr(arguments))

    def _add_extra_correlations(self) -> None:
        """thermo calls this even where a user's `load_all_methods` has bypassed `Listing`."""
        if NAMES.isdisjoint(self.T_limits):
            self.offer_our_methods()
        super()._add_extra_correlations()

    def offer_our_methods(self) -> None:
        for correlation in registry.for_phase(self.phase, self._correlation_CAS):
            if correlation.name not in self.T_limits:
                self.all_methods.add(correlation.name)
                self.all_methods_P.add(correlation.name)
                self.T_limits[correlation.name] = correlation.T_limits(self.phase)

    def as_string(self, *args: object, **kwargs: object) -> str:
        """Return thermo's `repr`, marked if it would hide that the user chose `method_P`."""
        text = super().as_string(*args, **kwargs)
        if self._method_P_chosen and self._method_P == self._method_P_that_follows():
            return f"{text.removesuffix(')')}, method_P_chosen=True)"
        return text

    @property
    def method(self) -> str | None:
        """The method in use."""
        return self._method

    @method.setter
    def method(self, method: str | None) -> None:
        super(MethodSelection, type(self)).method.fset(self, method)  # type: ignore[attr-defined]
        self._let_method_P_follow()

    @property
    def method_P(self) -> str | None:
        """The method in use at a given pressure. Once it is set, it no longer follows `method`."""
        return self._method_P

    @method_P.setter
    def method_P(self, name: str | None) -> None:
        super(MethodSelection, type(self)).method_P.fset(self, name)  # type: ignore[attr-defined]
        if self._correlation_CAS:
            self._method_P_chosen = True

    def add_method(self, *args: object, **kwargs: object) -> None:
        super().add_method(*args, **kwargs)
        self._let_method_P_follow()

    def _set_method(self, *args: object, **kwargs: object) -> None:
        """thermosteam adds this way of choosing a method to thermo's base class."""
        super()._set_method(*args, **kwargs)
        self._let_method_P_follow()

    def correlation(self, method: Any) -> Correlation | None:
        """Return the correlation of that name; None if it is not one of ours for this fluid."""
        fluids = registry.BY_PHASE[self.phase].get(method)
        return fluids.get(self._correlation_CAS) if fluids else None  # type: ignore[arg-type]

    def _let_method_P_follow(self) -> None:
        is_built = hasattr(self, "P_limits")  # thermo sets that once it has chosen `method`
        if not (self._correlation_CAS and is_built):
            return
        self.TP_cached = None
        if not self._method_P_chosen and (self._method in NAMES or self._method_P in NAMES):
            self._method_P = self._method_P_that_follows()

    def _method_P_that_follows(self) -> str | None:
        if self._method in NAMES:
            return self._method
        return ownership.method_P_without_ours(self)


def value_of(obj: Pure, T: float, P: float | None) -> float:
    """Return a pure object's value for a mixing rule, or raise `MissingData`."""
    return gaps.read(obj, T, lambda obj, T: obj.TP_or_T_dependent_property(T, P))


def without_our_methods(obj: Pure) -> Pure:
    """Return a viscosity object as it would be in plain thermo."""
    if not ownership.uses_our_method(obj):
        return obj
    copy = altered(obj, T_cached=None, TP_cached=None)
    if obj._method in NAMES:
        copy._method = ownership.method_without_ours(obj)
    if obj._method_P in NAMES:
        copy._method_P = ownership.method_P_without_ours(obj)
    return copy
