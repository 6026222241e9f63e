"""What to say of a phase that holds little or no ammonia, and so has thermo's own viscosity."""

import math

from ..correlations.base import AMMONIA
from ..correlations.registry import AMMONIUM_HYDROXIDE
from ..direct.mixture import mixture_viscosity
from ..mixtures.conde_2006 import M_AMMONIA
from ..phases.description import Part, value_or_nan
from .result import micro

ROUNDED = 0.05  # g/mol: a user may have written 17


def _lacks_its_number(part: Part) -> bool:
    """Tell whether a component that has no CAS number has ammonia's molar mass."""
    masses = [M for route in part.routes if route.rule for M in route.rule.MWs or ()]
    unnamed = [M for CAS, M in zip(part.CASs, masses, strict=False) if M and not CAS]
    return any(abs(M - M_AMMONIA) < ROUNDED for M in unnamed)


def note(part: Part) -> str:
    if _lacks_its_number(part):
        return (
            "A component has ammonia's molar mass but no CAS number, so the values are thermo's. "
            f'If it is ammonia, give the constants package its number, as in CASs=["{AMMONIA}"].'
        )
    if part.composition.get(AMMONIUM_HYDROXIDE):
        return (
            "Ammonium hydroxide is ammonia in water, but thermo takes it for a compound of no "
            "given strength, and these values are its own. Use ammonia_water(T, P, w=...), or list "
            "ammonia and water as the components."
        )
    if part.z_ammonia:
        return "There is too little ammonia here to matter, so the viscosity is thermo's."
    has_a_list = any(route.rule for route in part.routes)
    if AMMONIA in part.CASs or not (has_a_list and _can_only_be_a_gas(part)):
        return "There is no ammonia here, so the viscosity is thermo's own."
    said = "There is no ammonia in the list of components, so the values are plain thermo's."
    if part.label == "liquid":
        said += " It takes this hot gas for a liquid, and its viscosity and Pr are far off."
    said += " Call gas_mixture(), or list ammonia with a share of 0, to get our rules"
    zs = {**part.composition, AMMONIA: 0.0}
    ours = value_or_nan(
        lambda: mixture_viscosity(part.T, part.P, zs=zs, phase="gas", out_of_range="ignore")
    )
    return f"{said}." if math.isnan(ours) else f"{said}, and {micro(ours)}."


def _can_only_be_a_gas(part: Part) -> bool:
    """Tell whether it is labelled gas, or is above each of its components' critical points."""
    present = [obj for z, obj in zip(part.zs, part.routes[0].pures, strict=False) if z]
    is_hot = all(part.T > (getattr(obj, "Tc", None) or math.inf) for obj in present)
    return part.label == "gas" or is_hot
