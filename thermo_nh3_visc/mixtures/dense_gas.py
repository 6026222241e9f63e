"""DENSE_CHAPMAN_ENSKOG: kinetic theory for the dilute gas, plus this project's own estimate of what
density adds.
"""

from collections.abc import Callable, Sequence
from math import log

from .._numeric import Real, clip
from .chapman_enskog import dilute_viscosity
from .components import Component
from .excess import excess
from .gas_density import molar_density

DENSEST = 3.2  # in δ: about the liquid at its triple point, where the reference correlations end


def viscosity(
    T: Real,
    P: Real,
    xs: Sequence[Real],
    gases: Sequence[Component],
    dilute: Sequence[Real],
    known_excess: Sequence[Real | None],
) -> Real:
    """Return η [Pa·s] at T [K] and P [Pa], from mole fractions and the zero-density viscosities.

        η = η0 + Σ xi √(M/Mi) (Vci/Vc)^(2/3) Δηi        M = Σ xi Mi        Vc = Σ xi Vci

    Δηi is `known_excess[i]` where that is given, and otherwise the gas's excess at the mixture's δ
    = Vc/V.
    """
    M = Vc = added = 0.0
    for i, gas in enumerate(gases):
        M += xs[i] * gas.M
        Vc += xs[i] * gas.Vc
    delta = clip(Vc * molar_density(T, P, xs, gases), 0.0, DENSEST)
    for i, gas in enumerate(gases):
        if gas.Vc:
            own = excess(gas, T, delta, dilute[i]) if known_excess[i] is None else known_excess[i]
            added += gas.Vc ** (2 / 3) / gas.M**0.5 * xs[i] * own
    return dilute_viscosity(T, xs, gases, dilute) + added * M**0.5 / clip(Vc, 1e-300) ** (2 / 3)


def beyond_its_range(dilute: Callable[[float], float], T: float, low: float, high: float) -> float:
    """Continue a zero-density viscosity from its nearest limit: as a power of T below, and as a
    straight line above.
    """
    edge, inner = (low, low * 1.0001) if T < low else (high, high / 1.0001)
    at_edge = dilute(edge)
    # the span of kinetic theory
    power = clip(log(at_edge / dilute(inner)) / log(edge / inner), 0.5, 1.2)
    return at_edge * ((T / edge) ** power if T < low else 1.0 + power * (T / edge - 1.0))
