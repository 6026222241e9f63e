"""Salts and other solutes in ammonia-water, from a fit for water alone.

This is our own estimate.
"""

from collections.abc import Callable, Mapping, Sequence
from math import log
from typing import NamedTuple

from .._numeric import Mask, Real, clip, negate, smoothstep
from ..correlations.base import WATER
from .conde_2006 import M_AMMONIA, M_WATER
from .mixture_ranges import NEGLIGIBLE, TRACE, Shares
from .substances import substance

LEAST_AMMONIA = 0.005
"""The mass fraction of ammonia, beyond the solutes', at which the fit's water has given way."""
AQUEOUS_SOLUTION = (0.3, 0.5)  # in the mole fraction of ammonia and water
FITS_GIVE_WAY = (TRACE, 0.05)  # in the mole fraction of the components without a fit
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


def weight_of_fits(z_pair: Real, z_fitted: Real) -> Real:
    """Return the weight of the fits, in a liquid that may also hold components without one.

    z_pair is the mole fraction of ammonia and water, and z_fitted that of the fitted solutes. The
    fits are for solutions in water: for hot ethanol by itself they give twice the true value.
    Without a solute, they would only put their own water in the place of a better one.
    """
    z_others = 1.0 - z_pair - z_fitted
    is_a_solution = smoothstep(z_pair, *AQUEOUS_SOLUTION) * smoothstep(z_fitted, 0.0, NEGLIGIBLE)
    return is_a_solution * (1.0 - smoothstep(z_others, *FITS_GIVE_WAY))


def without_a_model(T: Real, zs: Shares, by_fit: Mapping[str | None, Mask]) -> dict[str, Mask]:
    """Return, for each salt or other solid by name, the rows in which it is mixed like a liquid.

    `by_fit` has the rows in which each solute gets Laliberte's fit, which holds only in water.
    """
    is_dry = zs.get(WATER, 0.0) <= NEGLIGIBLE
    found = {}
    for CAS, z in zs.items():
        solute = substance(CAS)
        lacks_a_fit = is_dry | negate(by_fit.get(CAS, False))
        if solute.is_salt:
            found[solute.name] = (z > NEGLIGIBLE) & lacks_a_fit
        elif solute.Tm and solute.Tm > WATER_BOILS:
            found[solute.name] = (z > NEGLIGIBLE) & (T < solute.Tm) & lacks_a_fit
    return found
