"""All the properties of a gas mixture that a Reynolds or a Prandtl number needs."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

from .._numeric import Mask, Real, branch, clip, quotient, smoothstep
from ..correlations.base import AMMONIA, WATER, Correlation
from ..correlations.registry import REFERENCE
from ..eos.caloric import response
from ..eos.gao import GAO, MOLAR_MASS
from . import conductivity, dense_gas, gas_conductivity, gas_density
from .ammonia_in_mixtures import in_gas
from .components import Component

JOINED_ABOVE = 0.5
"""Ammonia's mole fraction above which the cubic is joined to its reference equation."""
THINNEST = 1e3
"""Pa. The difference of two volumes has levelled off by here, and would be lost in rounding."""

# The bound of `has_uncertain_heat_capacity`
MOST_DEPARTURE = 0.4
PAIRING = 20.0
"""How much more the departure counts in steam."""
PAIRING_FADES = (550.0, 750.0)  # K
SPARED_IMPURITY = 0.02
"""The share of other gases below which ammonia's reference takes the doubt away."""


class PureGas(NamedTuple):
    """One component, with its values at zero density and the mixture's temperature."""

    x: Real
    """Its mole fraction."""
    constants: Component
    T_boiling: float | None
    mu: Real  # Pa·s
    k: Real  # W/(m K)
    cp: Real  # J/(mol K)


def properties(T: Real, P: Real, gases: Sequence[PureGas], ammonia: Correlation) -> list[Real]:
    """Return ρ, cp, η, ν, k and Pr at T [K] and P [Pa], in SI and by mass.

    `ammonia` gives that gas's viscosity.
    """
    xs = [gas.x for gas in gases]
    components = [gas.constants for gas in gases]
    cubic = gas_density.solve(T, P, xs, components)
    delta = gas_density.reduced_density(cubic.rho, xs, components)
    viscous = [for_viscosity(T, P, gas.x, gas.constants, gas.mu, ammonia) for gas in gases]
    mu = dense_gas.at_reduced_density(T, delta, viscous)
    k = gas_conductivity.conductivity(T, [_for_conductivity(T, P, delta, gas) for gas in gases])

    rho = cubic.rho
    cp = _ideal_heat_capacity(gases) + gas_density.departure_heat_capacity(T, xs, components, cubic)
    for gas in gases:
        if gas.constants.CAS == AMMONIA:
            join = partial(_joined_to_ammonia, gas.constants)
            rho, cp = branch(gas.x > JOINED_ABOVE, join, _unchanged, rho, cp, T, P, gas.x, gas.cp)

    M = _molar_mass(gases)
    rho = rho * M
    cp = cp / M
    return [rho, cp, mu, quotient(mu, rho), k, cp * mu / k]


def has_uncertain_heat_capacity(T: Real, cp: Real, gases: Sequence[PureGas]) -> Mask:
    """Tell whether cp [J/(kg K)] from `properties` is uncertain, by a bound of our own:

        d [1 + 20 (1 - S(T; 550 K, 750 K)) yw (ya + yw)²] min(1, (1 - ya) / 0.02) > 0.4

    S is the smooth step. The cubic's departure, d = cp/cp0 - 1, is good to about a tenth of itself.
    But it is far too small in steam and in the vapour of ammonia-water, whose molecules pair up
    until they are hot. The last factor spares nearly pure ammonia, whose value is the reference's.
    """
    ya, yw = (sum(gas.x for gas in gases if gas.constants.CAS == CAS) for CAS in (AMMONIA, WATER))
    departure = cp * _molar_mass(gases) / _ideal_heat_capacity(gases) - 1.0
    pairing = PAIRING * (1.0 - smoothstep(T, *PAIRING_FADES)) * yw * (ya + yw) ** 2
    return (
        departure * (1.0 + pairing) * clip((1.0 - ya) / SPARED_IMPURITY, high=1.0) > MOST_DEPARTURE
    )


def _molar_mass(gases: Sequence[PureGas]) -> Real:
    """Return the mixture's molar mass [kg/mol]."""
    return 1e-3 * sum([gas.x * gas.constants.M for gas in gases])


def _ideal_heat_capacity(gases: Sequence[PureGas]) -> Real:
    """Return the mixture's Cp as an ideal gas [J/(mol K)]."""
    return sum([gas.x * gas.cp for gas in gases])


def for_viscosity(
    T: Real, P: Real, x: Real, constants: Component, dilute: Real, ammonia: Correlation
) -> dense_gas.Gas:
    """Return a component as the rule for viscosity takes it. Only ammonia's excess is known."""
    excess = None
    if constants.CAS == AMMONIA:
        excess = in_gas(partial(ammonia.viscosity, phase="gas"), T, P, x) - dilute
    return dense_gas.Gas(x, constants, dilute, excess)


def _for_conductivity(T: Real, P: Real, delta: Real, gas: PureGas) -> gas_conductivity.Conductor:
    if gas.constants.CAS == AMMONIA:
        excess = conductivity.ammonia_in_gas(T, P, gas.x) - gas.k
    else:
        excess = gas_conductivity.excess(gas.constants, T, delta)
    return gas_conductivity.Conductor(gas.x, gas.constants, gas.T_boiling, gas.mu, gas.k, excess)


def _unchanged(rho: Real, cp: Real, *_: Real) -> tuple[Real, Real]:
    return rho, cp


def _joined_to_ammonia(
    ammonia: Component, rho: Real, cp: Real, T: Real, P: Real, y: Real, cp_ideal: Real
) -> tuple[Real, Real]:
    """Return the cubic's molar density and heat capacity, corrected for a gas rich in ammonia.

        V = V(cubic) + w y² ΔV        cp = cp(cubic) + w y Δcp        w = (2y - 1)³

    y is ammonia's mole fraction, and Δ is the reference less the cubic in pure ammonia. With w = 1
    this would be exact in ammonia's own second virial coefficient, but it makes loop gas worse. The
    weight is this project's own choice.
    """

    def volume_missed(T: Real, p: Real) -> Real:
        p = clip(p, low=THINNEST)
        V = MOLAR_MASS / REFERENCE.density(T, p, "gas")
        return V - 1.0 / gas_density.molar_density(T, p, [1.0], [ammonia])

    def heat_capacity_missed(T: Real, p: Real, cp_ideal: Real) -> Real:
        cubic = gas_density.solve(T, p, [1.0], [ammonia])
        by_cubic = cp_ideal + gas_density.departure_heat_capacity(T, [1.0], [ammonia], cubic)
        return MOLAR_MASS * response(T, REFERENCE.density(T, p, "gas")).cp - by_cubic

    weight = ((y - JOINED_ABOVE) / (1.0 - JOINED_ABOVE)) ** 3
    T = clip(T, low=GAO.T_min)
    V_added = weight * y * y * in_gas(volume_missed, T, P, y)
    cp_added = weight * y * in_gas(heat_capacity_missed, T, P, y, cp_ideal)
    return rho / (1.0 + rho * V_added), cp + cp_added
