"""A gas's conductivity. This reads thermo's objects for mixtures/gas_conductivity.py."""

from .._numeric import smoothstep
from ..correlations.base import AMMONIA
from ..mixtures import conductivity, gas_conductivity
from ..mixtures.gas_conductivity import Conductor
from ..mixtures.gas_density import reduced_density_at
from ..properties import gaps
from ..properties.gas_mixture import Gases, present, share_of_ammonia
from ..properties.mixing_rule import CAS_numbers
from ..properties.selection import value_of
from ..properties.subclass import altered
from ..properties.thin_gas import ThinGas
from ..seam.ownership import has_chosen_model, has_chosen_value, has_chosen_value_at_P
from ..seam.protocols import Fractions, Pure, Rule, RuleHolder

P_THIN = 1.0
"""Pa: a pressure that adds nothing to a gas's conductivity. CoolProp refuses 0."""
END_OF_COOLPROP = (0.95, 1.0)
"""In T or P over CoolProp's highest: here its effect of pressure gives way to our estimate."""


def of_gas(
    holder: RuleHolder, T: float, P: float, zs: Fractions, ws: Fractions, is_mixture: bool = False
) -> float | None:
    """Return k [W/(m K)], by our rule unless the user has chosen otherwise."""
    rule = gaps.required(holder.ThermalConductivityGasMixture)
    if is_left_to_thermo(rule, zs):
        return rule.mixture_property(T, P, zs, ws)
    asks_method_P = rule._correct_pressure_pure
    # A `Mixture` passes `correct_pressure_pure=False` unasked, so there it is no choice.
    neglects_P = not (asks_method_P or is_mixture or hasattr(rule, "_made_by_a_mixture"))

    def mix(zs: Fractions) -> float:
        gases = [(x, thin_gas_at(rule, i)) for i, x in present(zs, len(rule.pure_objs()))]
        return by_our_rule(float(T), float(P), gases, asks_method_P, neglects_P)

    return gaps.without_lacking_traces(mix, [float(z) for z in zs])


def is_left_to_thermo(rule: Rule, zs: Fractions) -> bool:
    """Tell whether the user has chosen the rule, or the value at P of every gas that is present."""
    gases = zip(zs, rule.pure_objs(), strict=True)
    return has_chosen_model(rule) or all(has_chosen_value_at_P(gas) for z, gas in gases if z > 0.0)


def by_our_rule(
    T: float, P: float, gases: Gases, asks_method_P: bool = True, neglects_P: bool = False
) -> float:
    """Return k [W/(m K)], or raise `MissingData`.

    `asks_method_P` says whether a `method_P` that the user has chosen for a gas is to count.
    `neglects_P` takes our own effect of pressure off all gases but ammonia.
    """
    y = share_of_ammonia(gases)
    if y == 1.0 and not any(has_chosen_value(gas.conductivity_object) for _, gas in gases):
        return conductivity.ammonia(T, P, "gas")  # as below, but sooner
    delta = reduced_density_at(T, P, [x for x, _ in gases], [gas.constants for _, gas in gases])
    conductors = []
    for x, gas in gases:
        is_ammonia = gas.constants.CAS == AMMONIA
        dilute, excess = _dilute_and_excess(gas, T, P, y if is_ammonia else x, delta, asks_method_P)
        if neglects_P and not is_ammonia:
            excess = 0.0
        viscosity = gas.viscosity(T)
        conductors.append(Conductor(x, gas.constants, gas.T_boiling, viscosity, dilute, excess))
    return gas_conductivity.conductivity(T, conductors)


def of_dissolved_gas(holder: RuleHolder, i: int, T: float, P: float, z: float) -> float:
    """Return k of component i by itself at T and P. It makes up mole fraction z of a liquid."""
    rule = gaps.required(holder.ThermalConductivityGasMixture)
    gas = thin_gas_at(rule, i)
    delta = reduced_density_at(T, P, [1.0], [gas.constants])
    return sum(_dilute_and_excess(gas, T, P, z, delta, rule._correct_pressure_pure))


def thin_gas_at(rule: Rule, i: int) -> ThinGas:
    """Return component i of a rule for gas conductivity."""
    viscosity = rule.ViscosityGases[i] if rule.ViscosityGases else None
    T_boiling = rule.Tbs[i] if rule.Tbs else None
    return ThinGas(CAS_numbers(rule)[i], rule.MWs[i], viscosity, rule.pure_objs()[i], T_boiling)


def _dilute_and_excess(
    gas: ThinGas, T: float, P: float, z: float, delta: float, asks_method_P: bool
) -> tuple[float, float]:
    """Return a component's conductivity at low pressure, and what density adds to it.

    z is its mole fraction, and δ the reduced density of the whole. A `method` that the user has
    chosen gives the first of the two. A chosen `method_P` gives the whole, and nothing is added.
    """
    obj = gas.conductivity_object
    if has_chosen_value_at_P(obj):
        return value_of(obj, T, P if asks_method_P else None), 0.0
    dilute = gas.conductivity(T)
    if gas.constants.CAS != AMMONIA:
        return dilute, _excess(gas, T, P, z, delta)
    excess = conductivity.ammonia_in_gas(T, P, z) - dilute
    if has_chosen_value(obj):
        return gaps.read(
            obj, T, lambda obj, T: obj.T_dependent_property(T), lambda T: dilute
        ), excess
    return dilute, excess


def _excess(gas: ThinGas, T: float, P: float, z: float, delta: float) -> float:
    """Return what density adds to a gas other than ammonia: our estimate, or CoolProp's.

    CoolProp knows a pure fluid's peak at its critical point, which our estimate lacks. It is asked
    at the partial pressure, since at the whole pressure the pure fluid may be a liquid.
    """
    obj = gas.conductivity_object
    excess = gas_conductivity.excess(gas.constants, T, delta)
    if (weight := conductivity.pureness(z)) and (known := _excess_by_coolprop(obj, T, z * P)):
        weight *= 1.0 - smoothstep(T / obj.CP_f.Tmax, *END_OF_COOLPROP)
        weight *= 1.0 - smoothstep(P / obj.CP_f.Pmax, *END_OF_COOLPROP)
        excess += weight * (known - excess)
    return excess


def _excess_by_coolprop(gas: Pure, T: float, P: float) -> float | None:
    """Return what P adds by CoolProp; None if thermo does not use it, or it has no such gas."""
    if gas.method_P != "COOLPROP":
        return None
    quiet = altered(gas, RAISE_PROPERTY_CALCULATION_ERROR=False)
    dense = quiet.TP_dependent_property(T, P)
    thin = quiet.TP_dependent_property(T, P_THIN)
    return dense - thin if dense and thin else None
