"""Telling when thermo finds other phases in ammonia-water than IAPWS G4-01 does."""

from collections.abc import Iterator

from ..correlations.base import AMMONIA, MICRO, WATER
from ..direct import solution
from ..direct.conditions import all_met
from ..mixtures import bubble_line
from ..phases.description import Part


def is_covered(part: Part, x: float) -> bool:
    """Tell whether `ammonia_water` covers the phase's T and P, at ammonia's mole fraction x."""
    return bool(all_met(solution.limits(part.T, part.P, x)))


def notes(parts: list[Part]) -> Iterator[str]:
    """Yield one if thermo boils, splits or fails to boil a solution. `parts` are all its phases."""
    x = _ammonia_in_water(parts)
    first = parts[0]
    if x is None or not is_covered(first, x):
        return
    liquid = solution.ammonia_water(first.T, first.P, x=x, out_of_range="ignore")
    bubble = f"its bubble pressure is {liquid.P_bubble / 1e5:.4g} bar by IAPWS G4-01"
    has_gas = any(part.is_gas for part in parts)
    if not bubble_line.is_liquid(first.P, liquid.P_bubble):
        if not has_gas:
            yield f"thermo takes this solution for a liquid, but it would boil: {bubble}."
    elif has_gas or len(parts) > 1:
        fault = "boils this solution" if has_gas else "splits this solution in two"
        yield (
            f"thermo {fault}, but it is all one liquid: {bubble}. The liquid's viscosity is "
            f"{liquid.mu / MICRO:.0f} µPa·s, its density {liquid.rho:.4g} kg/m³ and its heat "
            f"capacity {liquid.Cp:.4g} J/(kg K). Take them from ammonia_water()."
        )


def _ammonia_in_water(parts: list[Part]) -> float | None:
    """Return ammonia's mole fraction in the whole; None unless it is ammonia and water alone.

    Even a trace of another gas would move the bubble pressure.
    """
    present = {CAS for part in parts for CAS, z in part.composition.items() if z > 0.0}
    if present != {AMMONIA, WATER}:
        return None
    return sum(part.share * part.z_ammonia for part in parts) / sum(part.share for part in parts)
