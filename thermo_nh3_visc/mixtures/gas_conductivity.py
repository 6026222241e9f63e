"""A gas's thermal conductivity: a low-pressure mixture, plus what density adds to each component.

Putting the two parts together is this project's own estimate. Nothing in it is fitted.
"""

from collections.abc import Sequence
from itertools import combinations
from math import sqrt
from typing import NamedTuple

from .._numeric import Real, clip, polynomial
from ..correlations import conductivity_2018, monogenidou_2018, water_conductivity
from ..correlations.base import WATER
from ..eos.gao import GAO
from .components import Component
from .substances import HYDROGEN

T_HOTTEST = 1000.0
"""K. In a hotter reference fluid, what density adds keeps its value at this temperature."""
STEAM_T_LIMITS = (480.0, 1173.15)
"""K. Beyond these, what density adds to steam keeps its value. The second ends IAPWS's range. The
first is our own: in colder steam a mixture's densities lie deep inside the dome, where IAPWS's
equation falls with density."""
QUANTUM_SUTHERLAND = 79.0
"""K: Lindsay and Bromley's S for hydrogen and helium. Only they, deuterium and neon would have a
lower one, so it serves as the least for any gas."""
POLAR_WITH_OTHER = 0.733
"""Their factor on Sij where exactly one of two gases is polar."""


class Conductor(NamedTuple):
    """One component of a gas mixture, at the mixture's state."""

    x: Real
    """Its mole fraction."""
    constants: Component
    T_boiling: float | None
    viscosity: Real
    """At zero density, in Pa·s."""
    dilute: Real
    """Its conductivity at zero density, in W/(m K)."""
    excess: Real
    """What density adds to that."""


def conductivity(T: Real, gases: Sequence[Conductor]) -> Real:
    """Return k = k0 + Σ xi Δki [W/(m K)] at T [K]."""
    return dilute_conductivity(T, gases) + sum([gas.x * gas.excess for gas in gases])


def dilute_conductivity(T: Real, gases: Sequence[Conductor]) -> Real:
    """Return k0 by Lindsay and Bromley (1950), doi:10.1021/ie50488a017.

        k0 = Σ xi ki / Σ xj Aij        Aij = ¼ (1 + ri/rj)² (T + Sij) / (T + Si)
        ri = √(ηi (T + Si) / Mi^¾)     Si = 1.5 Tbi        Sij = √(Si Sj)

    That is thermo's default rule, which lacks the paper's two clauses above.
    """
    S = [max(1.5 * (gas.T_boiling or gas.constants.Tb), QUANTUM_SUTHERLAND) for gas in gases]
    T_plus_S = [T + each for each in S]
    r = [
        (gas.viscosity * T_plus_S[i] / gas.constants.M**0.75) ** 0.5 for i, gas in enumerate(gases)
    ]
    sums = [gas.x for gas in gases]  # Aii is 1
    for i, j in combinations(range(len(gases)), 2):
        S_ij = sqrt(S[i] * S[j])
        if gases[i].constants.is_polar != gases[j].constants.is_polar:
            S_ij *= POLAR_WITH_OTHER
        shared = 0.25 * (T + S_ij)
        sums[i] = sums[i] + gases[j].x * (1.0 + r[i] / r[j]) ** 2 * shared / T_plus_S[i]
        sums[j] = sums[j] + gases[i].x * (1.0 + r[j] / r[i]) ** 2 * shared / T_plus_S[j]
    return sum([gas.x * gas.dilute / total for gas, total in zip(gases, sums, strict=True)])


class ReferenceFluid(NamedTuple):
    """A fluid whose Δk is Σ (B1i + B2i T/Tc) δ^i, for i from 1 to 5, in W/(m K)."""

    M: float  # g/mol
    T_triple: float  # K. Colder, the sum can turn negative, so it keeps its value from here.
    Tc: float  # K
    Vc: float  # m³/mol
    B1: Sequence[float]
    B2: Sequence[float]

    def excess(self, T: Real, delta: Real) -> Real:
        Tr = clip(T, self.T_triple, T_HOTTEST) / self.Tc
        return delta * (polynomial(self.B1, delta) + Tr * polynomial(self.B2, delta))


# Hydrogen is from Assael et al. (2011), doi:10.1063/1.3606499, and nitrogen from Sotiriadou et al.
# (2025), doi:10.1007/s10765-025-03516-6. Their numbers are as CoolProp 8.1.0 lists them.
REFERENCE_HYDROGEN = ReferenceFluid(
    M=2.01588,
    T_triple=13.957,
    Tc=33.145,
    Vc=2.01588e-3 / 31.262,
    B1=(0.0363081, -0.0207629, 0.031481, -0.0143097, 0.0017498),
    B2=(0.0018337, -0.00886716, 0.015826, -0.0106283, 0.00280673),
)
REFERENCE_NITROGEN = ReferenceFluid(
    M=28.01348,
    T_triple=63.151,
    Tc=126.192,
    Vc=1.0 / 11183.9,
    B1=(0.0111638, 0.0176473, -0.0165839, 0.00932251, -0.00121718),
    B2=(8.88313e-5, -0.0019614, 0.00280261, -0.00116666, 0.0001682),
)
REFERENCE_AMMONIA = ReferenceFluid(
    M=monogenidou_2018.M,
    T_triple=GAO.T_min,
    Tc=monogenidou_2018.T_CRITICAL,
    Vc=1e-3 * monogenidou_2018.M / monogenidou_2018.RHO_CRITICAL,
    B1=conductivity_2018.B1,
    B2=conductivity_2018.B2,
)


def excess(gas: Component, T: Real, delta: Real) -> Real:
    """Return what density adds to a gas's conductivity, at the mixture's reduced density δ.

    Hydrogen and steam have their own equations. Another polar gas takes ammonia's and any other
    nitrogen's, at the same reduced state. None has a peak at the critical point. Ammonia itself
    does not come here: see `ammonia_in_gas` in conductivity.py.
    """
    if not gas.Vc:
        return 0.0
    if gas.CAS == HYDROGEN:
        return REFERENCE_HYDROGEN.excess(T, delta * (REFERENCE_HYDROGEN.Vc / gas.Vc))
    if gas.CAS == WATER:
        return water_conductivity.excess(clip(T, *STEAM_T_LIMITS), delta)
    reference = REFERENCE_AMMONIA if gas.is_polar else REFERENCE_NITROGEN
    return reference.excess(T * (reference.Tc / gas.Tc), delta) * (_unit(gas) / _unit(reference))


def _unit(fluid: Component | ReferenceFluid) -> float:
    """Return the scale of a fluid's conductivity, by dimensional analysis."""
    return sqrt(fluid.Tc / fluid.M) / fluid.Vc ** (2 / 3)
