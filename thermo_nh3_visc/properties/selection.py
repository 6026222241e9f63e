"""Offering our methods on a pure viscosity object, and keeping `method_P` in step with `method`."""

from typing import Any, ClassVar, Literal

from .. import _rankings
from ..correlations import registry
from ..correlations.base import Correlation
from ..correlations.registry import NAMES
from .subclass import Host, Subclass, altered


class _Ranking:
    def __get__(self, obj: Any, cls: Any) -> list[str]:
        theirs = (
            cls._class._stands_for.ranked_methods
        )  # the plugin enters our names there, where users can reorder them
        return theirs if cls.is_adopting() else registry.ranked(theirs, cls.phase)


class Listing(Host):
    """The two attributes that thermo's class does not leave to its base."""

    ranked_methods: Any = _Ranking()

    def load_all_methods(self, load_data: bool = True) -> None:
        super().load_all_methods(load_data)
        self._offer_ours()


class MethodSelection(Subclass):
    """Users set only `method`.

    One of ours brings its own pressure dependence, and any other gets thermo's back.
    """

    phase: ClassVar[Literal["gas", "liquid"]]

    # Saved objects hold these two names.
    _correlation_CAS: str | None = None
    """The fluid that the object was made for.

    thermosteam changes `CASRN` when it copies a model.
    """
    _method_P_chosen = False

    def __init__(self, *args: Any, method_P_chosen: bool = False, **kwargs: Any) -> None:
        if kwargs.get("load_data", True) and registry.for_phase(self.phase, self.CASRN):
            self._correlation_CAS = self.CASRN
        super().__init__(*args, **kwargs)
        # repr() spells out every argument, and one that only follows is no choice there
        if kwargs.get("method_P"):
            spelt_out = self._method in NAMES or "Tmin" in kwargs
            is_chosen = not (spelt_out and self._method_P == self._following_method_P())
        else:
            is_rearranged = _rankings.is_rearranged(self, "ranked_methods_P", self.all_methods_P)
            is_chosen = is_rearranged or self._method_P != _thermos_best(
                self.ranked_methods_P, self.all_methods_P
            )
        if not (is_chosen or method_P_chosen):
            self.__dict__.pop("_method_P_chosen", None)
            self._follow()

    def _add_extra_correlations(self) -> None:
        """This runs even where a user's `load_all_methods` has called thermo's by name."""
        if NAMES.isdisjoint(self.T_limits):
            self._offer_ours()
        super()._add_extra_correlations()

    def _offer_ours(self) -> None:
        for correlation in registry.for_phase(self.phase, self._correlation_CAS):
            if correlation.name not in self.T_limits:
                self.all_methods.add(correlation.name)
                self.all_methods_P.add(correlation.name)
                self.T_limits[correlation.name] = correlation.T_limits(self.phase)

    def as_string(self, *args: Any, **kwargs: Any) -> str:
        text = super().as_string(*args, **kwargs)
        looks_unchosen = self._method_P_chosen and self._method_P == self._following_method_P()
        return f"{text[:-1]}, method_P_chosen=True)" if looks_unchosen else text

    @property
    def method(self) -> str | None:
        """The method in use."""
        return self._method

    @method.setter
    def method(self, method: str | None) -> None:
        super(MethodSelection, type(self)).method.fset(self, method)
        self._follow()

    @property
    def method_P(self) -> str | None:
        """The method in use at a given pressure. Once it is set, it no longer follows `method`."""
        return self._method_P

    @method_P.setter
    def method_P(self, method_P: str | None) -> None:
        super(MethodSelection, type(self)).method_P.fset(self, method_P)
        if self._correlation_CAS:
            self._method_P_chosen = True

    def add_method(self, *args: Any, **kwargs: Any) -> None:
        super().add_method(*args, **kwargs)
        self._follow()

    def _set_method(self, *args: Any, **kwargs: Any) -> None:
        """thermosteam adds this way of choosing a method to thermo's base class."""
        super()._set_method(*args, **kwargs)
        self._follow()

    def correlation(self, method: Any) -> Correlation | None:
        """Return the correlation behind a method's name; None if the method is not one of ours for
        this fluid.
        """
        fluids = registry.BY_PHASE[self.phase].get(method)
        return fluids.get(self._correlation_CAS) if fluids else None  # type: ignore[arg-type]

    def _follow(self) -> None:
        # thermo sets that once it has chosen `method`
        if self._correlation_CAS and hasattr(self, "P_limits"):
            self.TP_cached = None
            if not self._method_P_chosen and (self._method in NAMES or self._method_P in NAMES):
                self._method_P: str | None = self._following_method_P()

    def _following_method_P(self) -> str | None:
        return (
            self._method
            if self._method in NAMES
            else _thermos_best(self.ranked_methods_P, self.all_methods_P)
        )


def is_ours(obj: Any) -> bool:
    """Tell whether an object, of any kind, takes its viscosity from one of our methods."""
    return getattr(obj, "_correlation_CAS", None) is not None and (
        obj._method in NAMES or obj._method_P in NAMES
    )


def value_of(obj: Any, T: float, P: float | None) -> float:
    """Return a pure object's value for a mixing rule, which cannot go on without one."""
    if (mu := obj.TP_or_T_dependent_property(T, P)) is None:
        raise ValueError(
            f"{obj.name.lower()} of {obj.CASRN} has no value at {T} K, {P} Pa: check its "
            "extrapolation"
        )
    return mu


def plain(obj: Any) -> Any:
    """Return the viscosity object as it would be without our methods."""
    if not is_ours(obj):
        return obj
    method = (
        _thermos_best(obj.ranked_methods, obj.all_methods) if obj._method in NAMES else obj._method
    )
    method_P = (
        _thermos_best(obj.ranked_methods_P, obj.all_methods_P)
        if obj._method_P in NAMES
        else obj._method_P
    )
    return altered(obj, _method=method, _method_P=method_P, T_cached=None, TP_cached=None)


def _thermos_best(ranked: list[str], available: set[str]) -> str | None:
    return _rankings.first(ranked, available - NAMES)
