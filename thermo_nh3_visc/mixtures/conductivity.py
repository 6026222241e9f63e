"""Thermal conductivity where a component is too hot to be a liquid.

All of this is the project's own estimate.
"""

from collections.abc import Callable, Sequence
from functools import lru_cache

from .._numeric import smoothstep
from ..correlations import conductivity_2018
from ..correlations.registry import DEFAULT
from ..eos.base import Phase
from ..eos.caloric import response
from ..eos.gao import GAO
from .ammonia_in_mixtures import in_gas

NEAR_CRITICAL = (0.95, 1.0)  # in T/Tc
A_LIQUIDS = (3.0, 5.0)  # in a conductivity over the gas's
# in T/Tc. There thermo's dense-gas method fails: helium at 500 K gets 18 times too much.
UNSCALABLE = (30.0, 45.0)
TRACE = 0.01  # mole fraction
SQUEEZE = 30e6
"""Pa.

In a solvent ammonia is as dense as a liquid and has no critical point, like pure ammonia at this
pressure.
"""


def share_as_solvent(T: float, Tc: float | None) -> float:
    """Return 1 for a component that can be a liquid by itself, falling to 0 at its critical
    temperature.
    """
    return 1.0 - smoothstep(T / Tc, *NEAR_CRITICAL) if Tc else 1.0


def ammonia_in_gas(
    T: float, P: float, y: float, by_thermo: Callable[[], float], dense: float
) -> float:
    """Return ammonia's conductivity in the gas rule: thermo's, or the reference at its partial
    pressure.

    The reference takes over early in a `dense` gas, and wherever thermo has taken a liquid's at the
    total pressure.
    """
    if dense == 1.0:
        return in_gas(pure_ammonia, T, P, y)
    thermos = by_thermo()
    if not dense and (y == 1.0 or thermos < A_LIQUIDS[0] * conductivity_2018.dilute_gas(T)):
        return thermos
    reference = in_gas(pure_ammonia, T, P, y)
    return thermos + max(1.0 - (1.0 - dense) ** 3, smoothstep(thermos / reference, *A_LIQUIDS)) * (
        reference - thermos
    )


def other_in_gas(T: float, Tc: float | None, thermos: float, safer: float, dense: float) -> float:
    return thermos * (safer / thermos) ** max(dense, smoothstep(T / Tc, *UNSCALABLE) if Tc else 0.0)


def of_liquid(
    ws: Sequence[float],
    shares: Sequence[float],
    solvent: Callable[[list[float]], float],
    dissolved: Callable[[int, float], float],
) -> float:
    """Return k = Σ wi si k(solvent) + Σ wi (1 - si) ki [W/(m K)], from mass fractions and each
    `share_as_solvent`.

    `solvent` takes the solvent's own mass fractions. `dissolved` takes a component's place, and the
    mass fraction of solvent beside it. The usual rule, which sums w/k², would let a trace of poorly
    conducting gas govern the whole.
    """
    masses = [w * share for w, share in zip(ws, shares, strict=True)]
    total = sum(masses)
    k = total * solvent([mass / total for mass in masses]) if total > 0.0 else 0.0
    return k + sum(
        (w - masses[i]) * dissolved(i, total - masses[i]) for i, w in enumerate(ws) if w > masses[i]
    )


def at_least_thermos(k: float, thermos: float | None, z_ammonia: float) -> float:
    """In other fluids we mend only a conductivity that has collapsed.

    Where thermo's is the greater, it stands.
    """
    return k * max((thermos or k) / k, 1.0) ** (1.0 - smoothstep(z_ammonia, 0.1 * TRACE, TRACE))


def dissolved_ammonia(T: float, P: float, w_solvent: float) -> float:
    return pure_ammonia(T, P + SQUEEZE * w_solvent, "liquid")


@lru_cache(maxsize=4)  # a phase between gas and liquid asks twice
def _at(T: float, rho: float, mu: float) -> float:
    return conductivity_2018.thermal_conductivity(T, rho, response(T, rho), mu)


def pure_ammonia(T: float, P: float, phase: Phase = "gas") -> float:
    T, P = max(float(T), GAO.T_min), float(P)
    return _at(T, DEFAULT.density(T, P, phase), DEFAULT.viscosity(T, P, phase))
