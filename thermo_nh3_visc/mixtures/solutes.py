"""Salts and other solutes in ammonia-water, from a fit for water alone.

This is the project's own estimate.
"""

from collections.abc import Callable, Mapping, Sequence
from functools import lru_cache
from math import log
from typing import NamedTuple

from .._numeric import Mask, Real, clip, smoothstep
from ..correlations.base import WATER
from .conde_2006 import M_AMMONIA, M_WATER

TRACE = 0.005  # mass fraction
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
    """Return what the solutes add to ln η, where ammonia and water have added (za + zw) ln
    η(ammonia-water).

    The liquid without its ammonia is an aqueous solution, of viscosity `aqueous(the solutes' mass
    fractions)`. It enters the logarithmic mixing rule as one component, less its water, which has
    been counted with viscosity `mu_water`. So a trace of ammonia leaves the aqueous value, and a
    trace of solute leaves ammonia-water.
    """
    w_solutes, n_solutes = sum(each.w for each in solutes), sum(each.w / each.M for each in solutes)
    n_total = w_ammonia / M_AMMONIA + w_water / M_WATER + n_solutes
    # Where there is too little water to keep a salt within its fit, some of the ammonia stands in
    # for water.
    w_solvent = clip(
        sum(each.w / each.w_max for each in solutes) - w_solutes, w_water, w_water + w_ammonia
    )
    if not w_solvent + w_solutes:
        return 0.0
    z_solvent = (w_water / M_WATER + (w_solvent - w_water) / M_AMMONIA) / n_total
    z_solution = z_solvent + n_solutes / n_total
    solution = aqueous([each.w / (w_solvent + w_solutes) for each in solutes])
    # The fit has its own pure water, `fitted_water`. That gives way to `mu_water` once ammonia
    # outweighs the solutes.
    solution *= (mu_water / fitted_water) ** smoothstep(w_ammonia, 0.0, w_solutes + TRACE)
    return z_solution * log(solution) - z_solvent * log(mu_water)


def without_a_model(T: Real, zs: Mapping[str | None, Real], has_fits: bool) -> dict[str, Mask]:
    """Return, by name, where a salt or another solid is present that only a rule for liquids takes
    care of.
    """
    unfitted = zs.get(WATER, 0.0) <= 1e-4 if has_fits else True  # the fits are for water
    found = {}
    for CAS, z in zs.items():
        name, is_salt, Tm, _ = substance(CAS)
        if is_salt or (Tm and Tm > 373.15):  # what melts in hot water mixes much as a liquid does
            found[name] = (z > 1e-4) & (is_salt or T < Tm) & unfitted
    return found


@lru_cache(maxsize=1024)
def substance(CAS: str | None) -> tuple[str, bool, float | None, float | None]:
    """Return its name, whether it is a salt, and its melting and boiling points, from the chemicals
    library.
    """
    import chemicals  # here, so that pure ammonia does not wait for it

    try:
        found = chemicals.search_chemical(CAS or "unknown component")
    except ValueError:
        return str(CAS), False, None, None
    return (
        found.common_name,
        "." in (found.smiles or ""),
        chemicals.Tm(found.CASs),
        chemicals.Tb(found.CASs),
    )
