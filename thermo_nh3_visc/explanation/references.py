"""The values that a phase's density, heat capacity and conductivity are compared with."""

import math
from collections.abc import Callable
from typing import NamedTuple

from .._errors import InputError
from ..correlations import conductivity_2018
from ..correlations.base import AMMONIA, WATER
from ..correlations.registry import REFERENCE
from ..direct import functions, gas, solution, thermal
from ..direct.composition import Composition
from ..direct.conditions import Kind, Kinds, failed_kinds
from ..mixtures import evidence, mixture_ranges
from ..phases.description import Part, Values
from . import boiling

NEARLY_PURE = 0.99  # ammonia's mole fraction
FAR = 0.05  # the relative error that is worth a note


class Reference(NamedTuple):
    """`far` and `sources` are for the density, the heat capacity and the conductivity."""

    fluid: str
    values: Values
    far: tuple[float, float, float]
    """The difference that is worth a note. It is never less than the reference's own error."""
    sources: list[str]
    """Where the user gets each value."""


def reference_for(part: Part) -> Reference | None:
    """Return the right values for this phase, if we have any."""
    zs = part.composition
    x = mixture_ranges.ammonia_in_the_pair(zs)
    is_solution = (
        part.z_ammonia and zs.get(WATER, 0.0) > mixture_ranges.NEGLIGIBLE and not part.is_gas
    )
    if is_solution and mixture_ranges.is_ammonia_water(zs) and boiling.is_covered(part, x):
        return _for_ammonia_water(part, x)
    if part.z_ammonia >= NEARLY_PURE:
        return _for_pure_ammonia(part)
    if part.has_own_density:
        return None
    return _for_a_gas(part)


def _for_ammonia_water(part: Part, x: float) -> Reference:
    right = solution.ammonia_water(part.T, part.P, x=x, out_of_range="ignore")
    values = Values(right.mu, right.rho, right.Cp, right.k)
    far = *evidence.errors_of_the_standard(part.T), FAR
    return Reference("such ammonia-water", values, far, ["ammonia_water()"] * 3)


def _for_pure_ammonia(part: Part) -> Reference:
    others = functions.density, thermal.heat_capacity, thermal.thermal_conductivity
    values = Values(*(of_pure_ammonia(each, part) for each in (functions.viscosity, *others)))
    sources = [f"reference_flasher() or {each.__name__}()" for each in others]
    return Reference("pure ammonia", values, (FAR, FAR, conductivity_2018.UNCERTAINTY), sources)


def has_uncertain_heat_capacity(part: Part) -> bool:
    """Tell whether `gas_mixture` would warn of the phase's Cp. thermo's is no better there."""
    if not part.is_gas or part.has_own_density:
        return False
    _, faults = _as_a_gas(part)
    return Kinds.UNCERTAIN_CP in faults


def _as_a_gas(part: Part) -> tuple[gas.GasMixture | None, set[Kind]]:
    """Return what `gas_mixture` gives for the phase, if anything, and what it would warn of."""
    present = {CAS: float(z) for CAS, z in part.composition.items() if z > 0.0}
    shares = list(present.values())
    try:
        composition = Composition(present, phase="gas")
        composition.check_components(shares)
    except InputError:  # as for a component that thermo does not know
        return None, set()
    state = float(part.T), float(part.P), composition.mole_fractions(shares)
    values, conditions = gas.with_conditions(composition, *state)
    conditions += composition.conditions(*state)
    return values, failed_kinds(conditions)


def _for_a_gas(part: Part) -> Reference | None:
    """Return the values of `gas_mixture`; None if it would warn, or its own error is unknown."""
    zs = {CAS: float(z) for CAS, z in part.composition.items() if z > 0.0}
    errors = evidence.errors_of_the_cubic(float(part.T), float(part.P), zs, part.is_gas)
    if errors is None:
        return None
    right, faults = _as_a_gas(part)
    if right is None or faults:
        return None
    values = Values(right.mu, right.rho, right.Cp, right.k)
    if AMMONIA in part.CASs:  # these two are ours already, or the user's choice
        values = values._replace(mu=part.values.mu, k=part.values.k)
    far = max(FAR, errors[0]), max(FAR, errors[1]), math.inf
    return Reference("such a gas", values, far, ["gas_mixture()"] * 3)


def of_pure_ammonia(function: Callable[..., float], part: Part) -> float:
    """Return the reference's value at the phase's state, on the side that its label says."""
    phase = "gas" if part.label == "gas" else "liquid"
    return (
        function(part.T, part.P, phase=phase, method=REFERENCE, out_of_range="ignore") or math.nan
    )
