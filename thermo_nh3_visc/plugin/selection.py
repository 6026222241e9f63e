"""Offering our methods on ViscosityGas and ViscosityLiquid, and keeping `method_P` in step with `method`."""

from collections.abc import Iterator
from typing import Any, Literal, NamedTuple

from ..correlations import registry
from ..correlations.base import Correlation
from .patching import Patch, after_setting, altered, replacing, require, state

CHOSEN = "_method_P_chosen"
"""Set on an object whose user has chosen its `method_P`. Saved objects hold this name."""


class Side(NamedTuple):
    """One of thermo's two classes, and our correlations for it by method name and CAS number."""

    phase: Literal["gas", "liquid"]
    class_name: str
    default_extrapolation: str
    table: dict[str, dict[str, Correlation]]

    def correlation(self, obj: Any, method: str | None) -> Correlation | None:
        """Look up by the fluid that the object was made for: thermosteam changes `CASRN` when it copies a model."""
        return self.table[method].get(obj._correlation_CAS) if method in self.table else None


GAS = Side("gas", "ViscosityGas", "linear", {})
LIQUID = Side("liquid", "ViscosityLiquid", "Arrhenius", {})
SIDES = (GAS, LIQUID)


def attach() -> None:
    """Enter every correlation found so far in thermo's rankings: defaults first, others last."""
    import thermo

    for correlation in registry.correlations():
        name = correlation.name
        for side in SIDES:
            if side.phase not in correlation.phases:
                continue
            if name not in side.table:
                cls = getattr(thermo, side.class_name)
                defaults = sum(next(iter(fluids.values())).default for fluids in side.table.values())
                cls.ranked_methods.insert(defaults if correlation.default else len(cls.ranked_methods), name)
                cls.ranked_methods_P.append(name)
            side.table.setdefault(name, {})[correlation.CAS] = correlation


def is_ours(obj: Any, side: Side) -> bool:
    """Tell whether an object, of any kind, takes its viscosity from one of our methods."""
    method, method_P = getattr(obj, "_method", None), getattr(obj, "_method_P", None)
    return side.correlation(obj, method) is not None or side.correlation(obj, method_P) is not None


def plain(obj: Any) -> Any:
    """Return the viscosity object as it would be without the plugin."""
    for side in SIDES:
        if is_ours(obj, side):
            method = _plain_method(side, obj._method, obj.ranked_methods, obj.all_methods)
            method_P = _plain_method(side, obj._method_P, obj.ranked_methods_P, obj.all_methods_P)
            return altered(obj, _method=method, _method_P=method_P, T_cached=None, TP_cached=None)
    return obj


def patches(thermo: Any) -> Iterator[Patch]:
    for side in SIDES:
        yield from _patches(getattr(thermo, side.class_name), side)


def _plain_method(side: Side, method: str | None, ranked: list[str], available: set[str]) -> str | None:
    if method not in side.table:
        return method
    return next((name for name in ranked if name in available and name not in side.table), None)


def _patches(cls: Any, side: Side) -> Iterator[Patch]:
    require(cls(), "_method", "_method_P", "all_methods", "all_methods_P", "T_limits", "TP_cached", "CASRN")
    thermo_init, thermo_load_all_methods, thermo_add_method = cls.__init__, cls.load_all_methods, cls.add_method

    def follow(obj: Any) -> None:
        """One of our methods brings its own pressure dependence; any other gets thermo's back."""
        if not obj._correlation_CAS:
            return
        obj.TP_cached = None
        if CHOSEN in vars(obj):
            return
        if side.correlation(obj, obj._method):
            obj._method_P = obj._method
        elif "_method_P" in vars(obj):
            obj._method_P = _plain_method(side, obj._method_P, obj.ranked_methods_P, obj.all_methods_P)

    def remember_choice(obj: Any) -> None:
        if obj._correlation_CAS:
            setattr(obj, CHOSEN, True)

    def __init__(self: Any, *args: Any, **kwargs: Any) -> None:
        thermo_init(self, *args, **kwargs)
        given = kwargs.get("method_P") or kwargs.get("tabular_data_P")
        # repr() spells out a method_P that only follows its method.
        if not given or (self._method_P == self._method and self._method in side.table):
            vars(self).pop(CHOSEN, None)
            follow(self)

    def load_all_methods(self: Any, load_data: bool = True) -> None:
        thermo_load_all_methods(self, load_data)
        if load_data and state.enabled:
            attach()
            for name, fluids in side.table.items():
                if correlation := fluids.get(self.CASRN):
                    self._correlation_CAS = correlation.CAS  # saved objects hold this name
                    self.all_methods.add(name)
                    self.all_methods_P.add(name)
                    self.T_limits[name] = correlation.T_limits(side.phase)

    def add_method(self: Any, *args: Any, **kwargs: Any) -> None:
        thermo_add_method(self, *args, **kwargs)
        follow(self)

    def _set_method(self: Any, *args: Any, **kwargs: Any) -> None:
        """thermosteam adds this way of choosing a method to thermo's base class."""
        super(cls, self)._set_method(*args, **kwargs)
        follow(self)

    yield from replacing(cls, __init__, load_all_methods, add_method)
    yield after_setting(cls, "method", follow)
    yield after_setting(cls, "method_P", remember_choice)
    yield Patch(cls, "_correlation_CAS", None)
    yield Patch(cls, "_set_method", _set_method)
    yield Patch(cls, "hash_ignore_props", {*cls.hash_ignore_props, CHOSEN})
    yield Patch(cls, "ranked_methods", list(cls.ranked_methods))
    yield Patch(cls, "ranked_methods_P", list(cls.ranked_methods_P))
