"""Raising a hot liquid's viscosity toward the gas rule's, so that it is not thinner than its gas.

A flash's phases, a `Mixture` and `mixture_viscosity` come here if they list ammonia. A `Chemical`,
a BioSTEAM liquid and a mixing rule that is called directly do not.

Near and above a fluid's critical temperature, thermo's liquid viscosity is a saturation curve that
has ended, and is about 10 µPa·s. Our gas rule knows the density, and is right there. So where a
phase is rich in such hot components, and the gas rule gives more than the liquid rule, we take

    η = ηg^u ηl^(1 - u)
    u = S(h; 0.05, 0.2) [1 - S(m; 0.05, 0.2)]        h = Σ z S(T / Tc; 0.9, 1.0)

S(x; a, b) is the smooth step from 0 at a to 1 at b. m is the mole fraction of the components whose
critical constants are impossible, for which the gas rule's effect of density is absurd. The form
and its bounds are our own. It sets in where ηg = ηl, so it makes no jump, and never lowers a value.

Two simpler forms fail. The greater value for each component is 35 to 40 % high for impure CO2 near
its critical point, and the gas rule at the cubic's liquid root is far too high for water.
"""

from functools import partial
from typing import Any, NamedTuple

from .._numeric import smoothstep
from ..correlations.base import AMMONIA, WATER
from ..mixtures.rule_names import DENSE_CHAPMAN_ENSKOG
from ..properties import gaps
from ..properties.default_fits import IMPOSSIBLE_ZC
from ..properties.mixing_rule import CAS_numbers
from ..properties.solver_numbers import as_float
from ..properties.thin_gas import ThinGas
from ..seam import ownership
from ..seam.ownership import Ours
from ..seam.protocols import Fractions, Number, RuleHolder

REACHING_TC = (0.9, 1.0)  # in T / Tc
RICH = (0.05, 0.2)  # in h, and in m
SOUND_WHEN_HOT = (AMMONIA, WATER)
"""Their liquid values hold up to the critical point, so they do not count as hot."""


class LiquidValue(NamedTuple):
    mu: float | None
    """In Pa·s; None if the liquid rule has no value."""
    gas_rule_weight: float
    """u, or 0 if the value is the liquid rule's."""


def of_liquid(
    rules: RuleHolder, T: Number, P: Number, zs: Fractions, mu: float | None
) -> LiquidValue:
    """Return a liquid's viscosity, from the liquid rule's value `mu`.

    That value stands if more than a trace lacks what the gas rule needs, as a salt does.
    """

    def raised() -> LiquidValue | None:
        if mu and (u := _weight_by_composition(rules, T, zs)):
            as_gas = rules.ViscosityGasMixture.mixture_property(T, P, zs)
            if as_gas and as_gas > mu:
                return LiquidValue(mu * (as_gas / mu) ** u, u)
        return None

    return gaps.attempt(raised, "viscosity", gaps.listed_by(rules)) or LiquidValue(mu, 0.0)


def weight_of_the_gas_rule(rules: RuleHolder, T: float, P: float, zs: Fractions) -> float:
    """Return the weight that the gas rule has in a liquid's viscosity."""
    rule = rules.ViscosityLiquidMixture
    if rule is None or not _weight_by_composition(rules, T, zs):
        return 0.0
    mu = gaps.attempt(partial(rule.mixture_property, T, P, zs), "viscosity", gaps.listed_by(rules))
    return of_liquid(rules, T, P, zs, mu).gas_rule_weight


def _weight_by_composition(rules: RuleHolder, T: Number, zs: Fractions) -> float:
    """Return u. A component with a user's model is not hot, and under a user's rule none is."""
    gas_rule = rules.ViscosityGasMixture
    if not isinstance(gas_rule, Ours):
        return 0.0
    hot, misprinted = _hot_and_misprinted(gas_rule, as_float(T), zs)
    if sum(hot.values()) <= RICH[0] or gas_rule.method != DENSE_CHAPMAN_ENSKOG:
        return 0.0
    if ownership.has_chosen_liquid_rule(rules.ViscosityLiquidMixture):
        return 0.0
    liquids = rules.ViscosityLiquidMixture.pure_objs()
    h = sum(
        share for i, share in hot.items() if share and not ownership.has_chosen_value(liquids[i])
    )
    return smoothstep(h, *RICH) * (1.0 - smoothstep(misprinted, *RICH))


def _hot_and_misprinted(gas_rule: Any, T: float, zs: Fractions) -> tuple[dict[int, float], float]:
    """Return each hot component's term of the sum h, by its place; and the mole fraction m."""
    hot = {}
    misprinted = 0.0
    for i, CAS in enumerate(CAS_numbers(gas_rule)):
        if CAS in SOUND_WHEN_HOT or not zs[i] > 0.0:
            continue
        gas = ThinGas(CAS, gas_rule.MWs[i], gas_rule.ViscosityGases[i]).constants
        if gas.Zc > IMPOSSIBLE_ZC:
            misprinted += as_float(zs[i])
        elif gas.Tc:
            hot[i] = as_float(zs[i]) * smoothstep(T / gas.Tc, *REACHING_TC)
    return hot, misprinted
