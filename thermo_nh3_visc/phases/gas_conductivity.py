"""A gas's conductivity. This reads thermo's objects for mixtures/gas_conductivity.py."""

from typing import Any

from .._numeric import smoothstep
from ..correlations.base import AMMONIA
from ..mixtures import conductivity, gas_conductivity
from ..mixtures.gas_conductivity import Conductor
from ..mixtures.gas_density import reduced_density_at
from ..properties import gaps
from ..properties.gas_mixture import present
from ..properties.mixing_rule import CAS_numbers, pure_value
from ..properties.subclass import altered
from ..properties.thin_gas import ThinGas
from ..seam.ownership import NEGLECT_P, has_chosen_model, has_chosen_value, has_chosen_value_at_P
from ..seam.protocols import Fractions, Pure, Rule, RuleHolder

THIN = 1.0
"""Pa: a pressure that adds nothing to a gas's conductivity. CoolProp refuses 0."""
END_OF_COOLPROP = (0.95, 1.0)
"""In T or P over CoolProp's highest: here its effect of pressure gives way to our estimate."""


def of_gas(
    holder: RuleHolder, T: float, P: float, zs: Fractions, ws: Fractions, is_mixture: bool = False
) -> float | None:
    """Return k [W/(m K)].

    A rule's `correct_pressure_pure=False` takes the effect of pressure off all but ammonia. A
    `Mixture` passes it unasked, so there it is no choice.
    """
    rule = holder.ThermalConductivityGasMixture
    if is_left_to_thermo(rule, zs):
        if not has_chosen_model(rule):
            rule = altered(rule, ThermalConductivityGases=list(map(_as_chosen, rule.pure_objs())))
        return rule.mixture_property(T, P, zs, ws)
    neglects_P = not (rule._correct_pressure_pure or is_mixture)

    def mix(zs: Fractions) -> float:
        return _mixed(rule, float(T), float(P), zs, neglects_P)

    return gaps.without_lacking_traces(mix, [float(z) for z in zs])


def _mixed(rule: Rule, T: float, P: float, zs: Fractions, neglects_P: bool) -> float:
    xs = dict(present(zs, len(rule.pure_objs())))
    CASs = CAS_numbers(rule)
    if len(xs) == 1 and CASs[min(xs)] == AMMONIA:
        return conductivity.ammonia(T, P, "gas")  # as below, but sooner

    thins = [thin_gas_at(rule, i) for i in xs]
    delta = reduced_density_at(T, P, list(xs.values()), [thin.constants for thin in thins])
    y = min(sum([x for i, x in xs.items() if CASs[i] == AMMONIA]), 1.0)
    gases = []
    for (i, x), thin in zip(xs.items(), thins, strict=True):
        share = y if CASs[i] == AMMONIA else x
        dilute, excess = _dilute_and_excess(rule, i, thin, T, P, share, delta)
        if neglects_P and CASs[i] != AMMONIA:
            excess = 0.0
        viscosity = thin.viscosity(T)
        T_boiling = rule.Tbs[i] if rule.Tbs else None
        gases.append(Conductor(x, thin.constants, T_boiling, viscosity, dilute, excess))
    return gas_conductivity.conductivity(T, gases)


def is_left_to_thermo(rule: Rule, zs: Fractions) -> bool:
    """Tell whether the user has chosen the rule, or a model for every gas that is present."""
    if has_chosen_model(rule):
        return True
    gases = zip(zs, rule.pure_objs(), strict=True)
    return all(has_chosen_value(gas) for z, gas in gases if z > 0.0)


def of_dissolved_gas(holder: RuleHolder, i: int, T: float, P: float, z: float) -> float:
    """Return k of component i by itself at T and P. It makes up mole fraction z of a liquid."""
    rule = holder.ThermalConductivityGasMixture
    thin = thin_gas_at(rule, i)
    delta = reduced_density_at(T, P, [1.0], [thin.constants])
    return sum(_dilute_and_excess(rule, i, thin, T, P, z, delta))


def thin_gas_at(rule: Rule, i: int) -> ThinGas:
    """Return component i of a rule for gas conductivity."""
    viscosity = rule.ViscosityGases[i] if rule.ViscosityGases else None
    return ThinGas(CAS_numbers(rule)[i], rule.MWs[i], viscosity, rule.pure_objs()[i])


def _dilute_and_excess(
    rule: Rule, i: int, thin: ThinGas, T: float, P: float, z: float, delta: float
) -> tuple[float, float]:
    """Return the conductivity of component i at low pressure, and what density adds to it.

    z is its mole fraction, and δ the reduced density of the whole.
    """
    gas = rule.pure_objs()[i]
    if has_chosen_value(gas):
        return pure_value(rule, _as_chosen(gas), T, P), 0.0
    dilute: Any = thin.conductivity(T)
    if thin.constants.CAS == AMMONIA:
        return dilute, conductivity.ammonia_in_gas(T, P, z) - dilute
    excess = gas_conductivity.excess(thin.constants, T, delta)
    # CoolProp knows a pure fluid's peak at its critical point, which our estimate lacks.
    if (weight := conductivity.pureness(z)) and (known := _excess_by_coolprop(gas, T, z * P)):
        weight *= 1.0 - smoothstep(T / gas.CP_f.Tmax, *END_OF_COOLPROP)
        weight *= 1.0 - smoothstep(P / gas.CP_f.Pmax, *END_OF_COOLPROP)
        excess += weight * (known - excess)
    return dilute, excess


def _as_chosen(gas: Pure) -> Pure:
    """Return an object that gives the user's value at any pressure.

    thermo's default `method_P` would not correct that value, but put its own in its place.
    """
    return gas if has_chosen_value_at_P(gas) else altered(gas, _method_P=NEGLECT_P)


def _excess_by_coolprop(gas: Pure, T: float, P: float) -> float | None:
    """Return what P adds by CoolProp; None if thermo does not use it, or it has no such gas."""
    if gas.method_P != "COOLPROP":
        return None
    quiet = altered(gas, RAISE_PROPERTY_CALCULATION_ERROR=False)
    dense = quiet.TP_dependent_property(T, P)
    thin = quiet.TP_dependent_property(T, THIN)
    return dense - thin if dense and thin else None
