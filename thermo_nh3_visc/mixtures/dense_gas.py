"""DENSE_CHAPMAN_ENSKOG: kinetic theory, plus this project's own estimate of what density adds."""

from collections.abc import Sequence
from typing import NamedTuple

from .._numeric import TINY, Real, clip
from .chapman_enskog import dilute_viscosity
from .components import Component
from .excess import excess
from .gas_density import reduced_density_at


class Gas(NamedTuple):
    """One component of a gas mixture, at the mixture's state."""

    x: Real
    """Its mole fraction."""
    constants: Component
    dilute: Real
    """Its zero-density viscosity, in Pa·s."""
    known_excess: Real | None
    """What density adds to that, where something better than our estimate is at hand."""


def viscosity(T: Real, P: Real, gases: Sequence[Gas]) -> Real:
    """Return η [Pa·s] at T [K] and P [Pa]."""
    delta = reduced_density_at(T, P, [gas.x for gas in gases], [gas.constants for gas in gases])
    return at_reduced_density(T, delta, gases)


def at_reduced_density(T: Real, delta: Real, gases: Sequence[Gas]) -> Real:
    """Return η [Pa·s] at T [K] and δ.

        η = η0 + Σ xi √(M/Mi) (Vci/Vc)^(2/3) Δηi        M = Σ xi Mi        Vc = Σ xi Vci

    Δηi is the gas's `known_excess`, or else its `excess` at the mixture's reduced density δ = Vc/V.
    """
    xs, components, dilutes = [], [], []
    M = Vc = added = 0.0
    for x, component, dilute, own_excess in gases:
        xs.append(x)
        components.append(component)
        dilutes.append(dilute)
        M += x * component.M
        Vc += x * component.Vc
        if not component.Vc:
            continue
        if own_excess is None:
            own_excess = excess(component, T, delta, dilute)
        added += component.Vc ** (2 / 3) / component.M**0.5 * x * own_excess
    return dilute_viscosity(T, xs, components, dilutes) + added * M**0.5 / clip(Vc, TINY) ** (2 / 3)
