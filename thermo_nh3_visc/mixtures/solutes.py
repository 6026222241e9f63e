"""Salts and other solutes in ammonia-water, from a fit for water alone.

This is our own estimate.
"""

from collections.abc import Callable, Sequence
from math import log
from typing import NamedTuple

from .._numeric import Mask, Real, clip, smoothstep
from ..correlations.base import WATER
from .conde_2006 import M_AMMONIA, M_WATER
from .mixture_ranges import NEGLIGIBLE, Shares
from .substances import substance

LEAST_AMMONIA = 0.005
"""The mass fraction of ammonia, beyond the solutes', at which the fit's water has given way."""
WATER_BOILS = 373.15
"""K. A solid that melts below this mixes much as a liquid does, and needs no model of its own."""
NO_MODEL = "a solute that has no model here, so the viscosity may be far too low"


class Solute(NamedTuple):
    w: float  # mass fraction
    M: float  # g/mol
    w_max: float  # where the fit ends


def added_by_solutes(
    aqueous: Callable[[list[float]], float],
    fitted_water: float,
    mu_water: float,
    w_ammonia: float,
    w_water: float,
    solutes: Sequence[Solute],
) -> float:
    """Return what the solutes add to ln η, beside the (za + zw) ln η of ammonia-water.

    The liquid without its ammonia is an aqueous solution, and `aqueous` gives its viscosity from
    the solutes' mass fractions. It enters the logarithmic mixing rule as one component, less its
    water, which has been counted with viscosity `mu_water`. So a trace of ammonia leaves the
    aqueous value, and a trace of solute leaves ammonia-water.
    """
    w_solutes = sum(each.w for each in solutes)
    n_solutes = sum(each.w / each.M for each in solutes)
    n_total = w_ammonia / M_AMMONIA + w_water / M_WATER + n_solutes

    # Where there is too little water to keep a salt within its fit, ammonia stands in for some.
    w_needed = sum(each.w / each.w_max for each in solutes) - w_solutes
    w_solvent = clip(w_needed, w_water, w_water + w_ammonia)
    w_solution = w_solvent + w_solutes
    if not w_solution:
        return 0.0
    z_solvent = (w_water / M_WATER + (w_solvent - w_water) / M_AMMONIA) / n_total
    z_solution = z_solvent + n_solutes / n_total

    solution = aqueous([each.w / w_solution for each in solutes])
    # The fit has a pure water of its own. That gives way to ours once ammonia outweighs the
    # solutes.
    solution *= (mu_water / fitted_water) ** smoothstep(w_ammonia, 0.0, w_solutes + LEAST_AMMONIA)
    return z_solution * log(solution) - z_solvent * log(mu_water)


def without_a_model(T: Real, zs: Shares, has_fits: bool) -> dict[str, Mask]:
    """Return, for each salt or other solid by name, the rows in which it is mixed like a liquid.

    `has_fits` says whether the rule has Laliberte's fits, which serve only where there is water.
    """
    lacks_a_fit: Mask = True
    if has_fits:
        lacks_a_fit = zs.get(WATER, 0.0) <= NEGLIGIBLE
    found = {}
    for CAS, z in zs.items():
        solute = substance(CAS)
        if solute.is_salt:
            found[solute.name] = (z > NEGLIGIBLE) & lacks_a_fit
        elif solute.Tm and solute.Tm > WATER_BOILS:
            found[solute.name] = (z > NEGLIGIBLE) & (T < solute.Tm) & lacks_a_fit
    return found
