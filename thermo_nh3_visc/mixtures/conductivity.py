"""How ammonia and the other components enter a rule for thermal conductivity, in W/(m K).

Ammonia enters with its reference value. The rest of this module is the project's own estimate.
"""

from collections.abc import Callable, Sequence

from .._numeric import Real, branch, clip, smoothstep
from ..correlations import conductivity_2018
from ..correlations.registry import REFERENCE
from ..eos.base import Phase
from ..eos.caloric import response
from ..eos.gao import GAO
from .ammonia_in_mixtures import in_gas

PURENESS_STARTS = 0.95
"""The mole fraction above which a fluid takes on the traits of its pure state."""
NEAR_CRITICAL = (0.95, 1.0)
"""In T over a component's Tc: over this span it turns from a liquid into a dissolved gas."""
SQUEEZE = 30e6
"""Pa. Pure ammonia expands quickly near its critical point, and its conductivity falls. Dissolved
in an oil, it stays dense. We stand in for that by reading pure ammonia at a higher pressure: this
much higher, times the mass fraction of the other solvents."""
SQUEEZE_SETS_IN = (0.8, 1.1)
"""In T over the Tc of ammonia, or of ammonia-water: over this span that added pressure rises from
none to all of it. Colder ammonia is a dense liquid by itself."""


def pureness(z: Real) -> Real:
    """Return 1 for a pure fluid, falling to 0 as its mole fraction z falls to `PURENESS_STARTS`."""
    return smoothstep(z, PURENESS_STARTS, 1.0)


def ammonia(T: Real, P: Real, phase: Phase, z: Real = 1.0) -> Real:
    """Return the reference conductivity of ammonia that makes up mole fraction z of its phase.

    The peak at the critical point belongs to the pure fluid, so it counts only by `pureness`.
    """

    def without_peak(T: Real, P: Real, rho: Real, weight: Real) -> Real:
        return conductivity_2018.dilute_gas(T) + conductivity_2018.residual(T, rho)

    def with_peak(T: Real, P: Real, rho: Real, weight: Real) -> Real:
        mu = REFERENCE.viscosity(T, P, phase)
        peak = conductivity_2018.critical_enhancement(T, rho, response(T, rho), mu)
        return without_peak(T, P, rho, weight) + weight * peak

    rho = clip(REFERENCE.density(T, P, phase), high=GAO.rho_ceiling)
    weight = pureness(z)
    return branch(weight > 0.0, with_peak, without_peak, clip(T, low=GAO.T_min), P, rho, weight)


def dilute_ammonia(T: Real) -> Real:
    """Return ammonia's conductivity at zero density."""
    return conductivity_2018.dilute_gas(clip(T, low=GAO.T_min))


def ammonia_in_gas(T: Real, P: Real, y: Real) -> Real:
    """Return ammonia's conductivity at mole fraction y of a gas: that at its partial pressure."""
    return in_gas(lambda T, P, y: ammonia(T, P, "gas", y), T, P, y, y)


def squeeze(T: float, Tc: float, w_solvents: float) -> float:
    """Return the pressure [Pa] that a mass fraction of other solvents adds to ammonia's."""
    return SQUEEZE * w_solvents * smoothstep(T / Tc, *SQUEEZE_SETS_IN)


def share_as_solvent(T: float, Tc: float | None) -> float:
    """Return 1 for a component that can be a liquid by itself, falling to 0 at its Tc."""
    return 1.0 - smoothstep(T / Tc, *NEAR_CRITICAL) if Tc else 1.0


def with_other_solvents(w: float, k_pair: float, k_others: float) -> float:
    """Return k from ln k = w ln kp + (1 - w) ln ko, where ammonia and water have mass fraction w.

    thermo's default sums w/k², so a poor conductor governs the whole. It was made for organic
    liquids, and is 17 % low on average for water with an alcohol or a glycol.
    """
    return k_pair**w * k_others ** (1.0 - w)


def of_liquid(
    ws: Sequence[float],
    shares: Sequence[float],
    solvent: Callable[[list[float]], float],
    dissolved: Callable[[int], float],
) -> float:
    """Return k = Σ wi si k(solvent) + Σ wi (1 - si) ki, for mass fractions w.

    s is each component's `share_as_solvent`. `solvent` takes the solvent's own mass fractions, and
    `dissolved` a component's place. The usual rule, which sums w/k², would let a trace of poorly
    conducting gas govern the whole.
    """
    masses = [w * share for w, share in zip(ws, shares, strict=True)]
    total = sum(masses)
    k = total * solvent([mass / total for mass in masses]) if total > 0.0 else 0.0
    for i, (w, mass) in enumerate(zip(ws, masses, strict=True)):
        if w > mass:
            k += (w - mass) * dissolved(i)
    return k
