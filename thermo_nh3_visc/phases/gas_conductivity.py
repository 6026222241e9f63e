"""A gas's conductivity: thermo's rule, with ammonia's reference value at its partial pressure."""

from ..correlations.base import AMMONIA, WATER
from ..mixtures import conde_2006, conductivity
from ..properties.mixing_rule import places_of
from ..seam.ownership import has_chosen_conductivity, has_chosen_conductivity_rule
from ..seam.protocols import Fractions, Pure, Rule, RuleHolder
from .conductivity_rules import PLACEHOLDER, is_trusted_when_dense, mixed, pure_value


def of_gas(
    holder: RuleHolder, T: float, P: float, zs: Fractions, ws: Fractions, denseness: float = 0.0
) -> float | None:
    """Return k [W/(m K)]. `denseness` is 0 for a thin gas, and 1 for one as dense as a liquid."""
    rule = holder.ThermalConductivityGasMixture
    if has_chosen_conductivity_rule(rule):
        return rule.mixture_property(T, P, zs, ws)
    at_ammonia = places_of(rule, AMMONIA)
    y = min(float(sum([zs[i] for i in at_ammonia])), 1.0)
    values = []
    for i, gas in enumerate(rule.pure_objs()):
        if not zs[i]:
            values.append(PLACEHOLDER)
        elif i in at_ammonia and not has_chosen_conductivity(gas):
            values.append(conductivity.ammonia_in_gas(float(T), float(P), y))
        elif y > 0.0 and gas.CASRN == WATER and _is_coolprops(gas):
            values.append(_steam_beside_ammonia(rule, gas, T, P, y / (y + zs[i])))
        else:
            values.append(_other_gas(rule, gas, T, P, denseness))
    return mixed(rule, T, P, zs, ws, values)


def _is_coolprops(gas: Pure) -> bool:
    return gas.method_P == "COOLPROP" and not has_chosen_conductivity(gas)


def _steam_beside_ammonia(rule: Rule, steam: Pure, T: float, P: float, x: float) -> float:
    """Return steam's value, with the effect of pressure read at the pair's reduced temperature.

    x is ammonia's mole fraction in the pair. At T itself pure water may be a liquid where the pair
    is not, and CoolProp would give the liquid's value.
    """
    _, T_w = conde_2006.corresponding_temperatures(T, conde_2006.critical_temperature(x))
    effect_of_pressure = pure_value(rule, steam, T_w, P) - steam.T_dependent_property(T_w)
    return steam.T_dependent_property(T) + effect_of_pressure


def _other_gas(rule: Rule, gas: Pure, T: float, P: float, denseness: float) -> float:
    """Return thermo's value, or where its effect of pressure fails, its value at T alone."""
    at_P = pure_value(rule, gas, T, P)
    distrust = conductivity.distrust(T, gas.Tc, denseness)
    if not distrust or is_trusted_when_dense(gas):
        return at_P
    return at_P * (gas.T_dependent_property(T) / at_P) ** distrust
