"""A gas's and a liquid's conductivity from thermo's objects, where thermo's own rests on a liquid
that cannot exist.

`owner` is whatever holds the mixing rules: a flash's correlations, or a `Mixture`.
"""

from collections.abc import Sequence
from functools import partial
from typing import Any

from ..correlations.base import AMMONIA
from ..mixtures import conductivity
from ..properties.subclass import altered
from ..seam.ownership import has_chosen_conductivity, has_chosen_conductivity_rule

Fractions = Sequence[float]


def of_gas(
    owner: Any, T: float, P: float, zs: Fractions, ws: Fractions, dense: float
) -> float | None:
    """Return the gas rule's value.

    As far as the phase is `dense`, each component enters with a safer value.
    """
    rule = owner.ThermalConductivityGasMixture
    if has_chosen_conductivity_rule(rule):
        return rule.mixture_property(T, P, zs, ws)
    objs = rule.pure_objs()
    y = sum(z for z, obj in zip(zs, objs, strict=True) if obj.CASRN == AMMONIA)

    def pure(z: float, gas: Any) -> float:
        thermos = partial(_pure, rule, T, P, gas)
        if z and gas.CASRN == AMMONIA and not has_chosen_conductivity(gas):
            return conductivity.ammonia_in_gas(T, P, y, thermos, dense)
        if z and dense and not _is_trusted_when_dense(gas):
            return conductivity.other_in_gas(
                T, gas.Tc, thermos(), gas.T_dependent_property(T), dense
            )
        return thermos()

    return _mixed(rule, T, P, zs, ws, [pure(z, gas) for z, gas in zip(zs, objs, strict=True)])


def _is_trusted_when_dense(gas: Any) -> bool:
    """thermo's dense-gas methods take an ideal gas's volume, and can give many times too
    much.
    """
    return gas.method_P == "COOLPROP" or has_chosen_conductivity(gas)


def solvent_shares(owner: Any, T: float, ws: Fractions) -> list[float] | None:
    """Return each component's `share_as_solvent`; None where thermo's rule stands."""
    rule = owner.ThermalConductivityLiquidMixture
    objs = rule.pure_objs()
    shares = [conductivity.share_as_solvent(T, getattr(obj, "Tc", None)) for obj in objs]
    shares = [
        1.0 if share == 1.0 or not w or has_chosen_conductivity(obj) else share
        for share, w, obj in zip(shares, ws, objs, strict=True)
    ]
    return None if min(shares) == 1.0 or has_chosen_conductivity_rule(rule) else shares


def of_liquid(owner: Any, T: float, P: float, zs: Fractions, ws: Fractions) -> float | None:
    rule = owner.ThermalConductivityLiquidMixture
    if not (shares := solvent_shares(owner, T, ws)):
        return rule.mixture_property(T, P, zs, ws)
    liquids, gas_rule = rule.pure_objs(), owner.ThermalConductivityGasMixture

    def pure(i: int) -> float:
        return _pure(rule, T, P, liquids[i])

    def solvent(ws: list[float]) -> Any:
        return _mixed(rule, T, P, zs, ws, [pure(i) if w else 1.0 for i, w in enumerate(ws)])

    def dissolved(i: int, w_solvent: float) -> float:
        if liquids[i].CASRN == AMMONIA:
            return conductivity.dissolved_ammonia(T, P, w_solvent)
        gas = gas_rule.pure_objs()[i]
        as_gas = (
            _pure(gas_rule, T, P, gas)
            if _is_trusted_when_dense(gas)
            else gas.T_dependent_property(T)
        )
        return max(pure(i) or 0.0, as_gas or 0.0)

    return conductivity.of_liquid(ws, shares, solvent, dissolved)


def _pure(rule: Any, T: float, P: float, obj: Any) -> float:
    try:
        return rule.calculate_pures_corrected(T, P, fallback=True, objs=[obj])[0]
    except RuntimeError:  # told to raise, thermo skips its own fallback to the value without P
        quiet = altered(obj, RAISE_PROPERTY_CALCULATION_ERROR=False)
        return rule.calculate_pures_corrected(T, P, fallback=True, objs=[quiet])[0]


def _mixed(
    rule: Any, T: float, P: float, zs: Fractions, ws: Fractions, values: list[float]
) -> float | None:
    """Return what the rule makes of these pure conductivities.

    It may ask for viscosities in the same way.
    """

    def pures(T: float, P: float, fallback: bool = False, objs: Any = None) -> list[float]:
        return values if objs is None else [_pure(rule, T, P, obj) for obj in objs]

    return (
        values[0]
        if len(values) == 1
        else altered(rule, calculate_pures_corrected=pures).mixture_property(T, P, zs, ws)
    )
