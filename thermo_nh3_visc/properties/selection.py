"""Offering our methods on a pure viscosity object, and keeping `method_P` in step with `method`."""

from typing import Any, ClassVar, Literal

from ..correlations import registry
from ..correlations.base import Correlation
from ..correlations.registry import NAMES
from .subclass import Subclass, altered, classattribute


class MethodSelection(Subclass):
    """Users set only `method`. One of ours brings its own pressure dependence, and any other gets thermo's back."""

    phase: ClassVar[Literal["gas", "liquid"]]
    _correlations: ClassVar[dict[str, dict[str, Correlation]]]

    # Saved objects hold these two names.
    _correlation_CAS: str | None = None
    """The fluid that the object was made for. thermosteam changes `CASRN` when it copies a model."""
    _method_P_chosen = False

    def __init__(self, *args: Any, method_P_chosen: bool = False, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        given = kwargs.get("method_P") or kwargs.get("tabular_data_P")
        # repr() spells out every argument, so a method_P that only follows its method is no choice there.
        spelt_out = self._method in NAMES or {"method", "extrapolation"} <= kwargs.keys()
        if not method_P_chosen and (not given or (spelt_out and self._method_P == self._following_method_P())):
            self.__dict__.pop("_method_P_chosen", None)
            self._follow()

    def as_string(self, *args: Any, **kwargs: Any) -> str:
        text = super().as_string(*args, **kwargs)
        looks_unchosen = self._method_P_chosen and self._method_P == self._following_method_P()
        return f"{text[:-1]}, method_P_chosen=True)" if looks_unchosen else text

    @classattribute
    def ranked_methods(cls: Any) -> list[str]:
        theirs = cls._thermo.ranked_methods  # the plugin enters our names there, where users can reorder them
        return theirs if cls.is_adopting() else registry.ranked(theirs, cls.phase)

    @classattribute
    def ranked_methods_P(cls: Any) -> list[str]:
        return [*cls._thermo.ranked_methods_P, *cls._correlations]

    def load_all_methods(self, load_data: bool = True) -> None:
        super().load_all_methods(load_data)
        if load_data:
            for correlation in registry.for_phase(self.phase, self.CASRN):
                self._correlation_CAS = correlation.CAS
                self.all_methods.add(correlation.name)
                self.all_methods_P.add(correlation.name)
                self.T_limits[correlation.name] = correlation.T_limits(self.phase)

    @property
    def method(self) -> str | None:
        """The method in use."""
        return self._method

    @method.setter
    def method(self, method: str | None) -> None:
        self._thermo.method.fset(self, method)
        self._follow()

    @property
    def method_P(self) -> str | None:
        """The method in use at a given pressure. Once it is set, it no longer follows `method`."""
        return self._method_P

    @method_P.setter
    def method_P(self, method_P: str | None) -> None:
        self._thermo.method_P.fset(self, method_P)
        if self._correlation_CAS:
            self._method_P_chosen = True

    def add_method(self, *args: Any, **kwargs: Any) -> None:
        super().add_method(*args, **kwargs)
        self._follow()

    def _set_method(self, *args: Any, **kwargs: Any) -> None:
        """thermosteam adds this way of choosing a method to thermo's base class."""
        super()._set_method(*args, **kwargs)
        self._follow()

    def correlation(self, method: str | None) -> Correlation | None:
        """Return the correlation behind a method's name; None if the method is not one of ours for this fluid."""
        fluids = self._correlations.get(method)  # type: ignore[arg-type]
        return fluids.get(self._correlation_CAS) if fluids else None  # type: ignore[arg-type]

    def _follow(self) -> None:
        if not self._correlation_CAS:
            return
        self.TP_cached = None
        if not self._method_P_chosen and (self._method in NAMES or getattr(self, "_method_P", None) in NAMES):
            self._method_P: str | None = self._following_method_P()

    def _following_method_P(self) -> str | None:
        if self.correlation(self._method):
            return self._method
        return _thermos_best(self.ranked_methods_P, self.all_methods_P)


def is_ours(obj: Any) -> bool:
    """Tell whether an object, of any kind, takes its viscosity from one of our methods."""
    return isinstance(obj, MethodSelection) and bool(obj.correlation(obj._method) or obj.correlation(obj._method_P))


def plain(obj: Any) -> Any:
    """Return the viscosity object as it would be without our methods."""
    if not is_ours(obj):
        return obj
    method = _thermos_best(obj.ranked_methods, obj.all_methods) if obj._method in NAMES else obj._method
    method_P = _thermos_best(obj.ranked_methods_P, obj.all_methods_P) if obj._method_P in NAMES else obj._method_P
    return altered(obj, _method=method, _method_P=method_P, T_cached=None, TP_cached=None)


def _thermos_best(ranked: list[str], available: set[str]) -> str | None:
    return next((name for name in ranked if name in available and name not in NAMES), None)
