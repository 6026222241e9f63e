"""What there is to say about the other properties that go into a Reynolds or Prandtl number."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from ..correlations.base import WATER
from ..direct import gas, thermal
from ..mixtures import evidence, mixture_ranges
from ..phases.description import Part
from .references import (
    NEARLY_PURE,
    Reference,
    has_uncertain_heat_capacity,
    of_pure_ammonia,
    reference_for,
)

MOSTLY = 0.9
"""The mole fraction of ammonia and water above which what we know of them applies to a liquid."""
RICH_LIQUID = 0.2  # ammonia's mole fraction
THERMOS_OWN = "Density and heat capacity are thermo's own."
TOO_LIGHT = "Peng-Robinson makes liquid ammonia 10 to 25 % too light."


def notes(part: Part) -> Iterator[str]:
    """Yield those on a phase's density, heat capacity and Prandtl number."""
    if part.label not in ("gas", "liquid"):
        return
    if not _has_believable_prandtl_number(part):
        yield (
            f"Pr is {part.values.Pr:.3g}, which is not believable for such a phase. "
            f"The likely cause is {_cause_of_absurd_prandtl_number(part)}."
        )
    if has_uncertain_heat_capacity(part):
        yield f"Even by gas_mixture(), this gas {gas.UNCERTAIN}. thermo's may be further off."
    elif reference := reference_for(part):
        yield from _beside(reference, part)
    if _is_a_liquid_rich_in_ammonia(part) and not part.has_own_density:
        yield f"{THERMOS_OWN} {TOO_LIGHT}" if part.is_peng_robinson else THERMOS_OWN


def _is_a_liquid_rich_in_ammonia(part: Part) -> bool:
    """Tell whether a phase is ammonia or rich ammonia-water, and not an oil with some ammonia."""
    z_pair = part.z_ammonia + part.composition.get(WATER, 0.0)
    return part.z_ammonia >= RICH_LIQUID and z_pair >= MOSTLY and not part.is_gas


def on_conductivity(parts: Sequence[Part]) -> Iterator[str]:
    """Yield one note for all those phases whose conductivity is ours, if there are any."""
    ours = [part for part in parts if part.plain_k is not None]
    if not ours:
        return
    is_pure = all(part.z_ammonia > 1.0 - mixture_ranges.NEGLIGIBLE for part in ours)
    whose = "ammonia's reference value" if is_pure else "this project's estimate"
    of_which = f" of the {ours[0].name}" if len(ours) < len(parts) else ""
    said = (
        f"The thermal conductivity{of_which}, {_in_turn(part.values.k for part in ours)} W/(m K), "
        f"is {whose}; thermo alone gives {_in_turn(part.plain_k for part in ours)}."
    )
    gases = (part.composition for part in ours if part.gas_conductivity_rule)
    yield " ".join([said, *dict.fromkeys(map(evidence.of_gas_conductivity, gases))])


def _in_turn(values: Iterable[Any]) -> str:
    return " and ".join("none" if math.isnan(value) else f"{value:.3g}" for value in values)


def _has_believable_prandtl_number(part: Part) -> bool:
    """Tell whether any fluid could have this Pr.

    Gases have 0.25 to 6. A viscous liquid has more, but its cp/k stays below 50,000 m s/kg.
    """
    Pr = part.values.Pr
    if math.isnan(Pr) or 0.25 <= Pr <= 6.0 + 5e4 * part.values.mu:
        return True
    # Near its critical point, ammonia's Prandtl number really is that high.
    return part.z_ammonia >= NEARLY_PURE and 0.5 < Pr / of_pure_ammonia(thermal.prandtl, part) < 2.0


def _cause_of_absurd_prandtl_number(part: Part) -> str:
    mu, _, cp, k = part.values
    is_too_high = part.values.Pr > 1.0
    least_k = 0.005 if part.is_gas else 0.03
    if is_too_high and k > least_k and cp > 15e3:
        return f"the heat capacity, {cp:.3g} J/(kg K), which only a state near a critical point has"
    if not is_too_high and not part.is_gas and mu < 2e-5:
        return "the viscosity, which is too low for a liquid: thermo stops at 10 µPa·s"
    cause = (
        f"the thermal conductivity, {k:.3g} W/(m K). Check any method or rule that is chosen for it"
    )
    if is_too_high:
        cause += ": thermo's liquids fall to 1e-4 above their critical temperature"
    return cause


def _beside(reference: Reference, part: Part) -> Iterator[str]:
    """Yield each property's own error, and then their net effect."""
    ours = reference.values
    theirs = part.values
    whose = "thermo's" if part.plain_k is None else "That"
    rows = (
        ("thermo's density", theirs.rho, ours.rho, "kg/m³"),
        ("thermo's heat capacity", theirs.cp, ours.cp, "J/(kg K)"),
        (f"{whose} thermal conductivity", theirs.k, ours.k, "W/(m K)"),
    )
    errors = [
        f"{name}, {value:.4g} {unit}, is {_off(value / right - 1.0)} "
        f"({reference.fluid} has {right:.4g}). Take it from {source}."
        for (name, value, right, unit), far, source in zip(
            rows, reference.far, reference.sources, strict=True
        )
        if abs(value / right - 1.0) > far
    ]
    yield from errors
    if abs(theirs.cp / ours.cp - 1.0) <= reference.far[1]:  # thermo's may well be the better one
        ours = ours._replace(cp=theirs.cp)
    net = {"the kinematic viscosity": theirs.nu / ours.nu - 1.0, "Pr": theirs.Pr / ours.Pr - 1.0}
    effects = [f"{name} is {_off(error)}" for name, error in net.items() if abs(error) >= 0.005]
    if errors and effects:
        yield f"In all, {' and '.join(effects)}."


def _off(error: float) -> str:
    return f"{abs(100 * error):.0f} % {'high' if error > 0.0 else 'low'}"
