"""Salts and other solutes in ammonia-water, from a fit for water alone. This is the project's own estimate."""

from collections.abc import Callable, Sequence
from math import log
from typing import NamedTuple

from .._numeric import clip, smoothstep
from .conde_2006 import M_AMMONIA, M_WATER

TRACE = 0.005  # mass fraction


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
    """Return what the solutes add to ln η, where ammonia and water have added (za + zw) ln η(ammonia-water).

    The liquid without its ammonia is an aqueous solution, of viscosity `aqueous(the solutes' mass fractions)`. It
    enters the logarithmic mixing rule as one component, less its water, which has been counted with viscosity
    `mu_water`. So a trace of ammonia leaves the aqueous value, and a trace of solute leaves ammonia-water.
    """
    w_solutes, n_solutes = sum(each.w for each in solutes), sum(each.w / each.M for each in solutes)
    n_total = w_ammonia / M_AMMONIA + w_water / M_WATER + n_solutes
    # Where there is too little water to keep a salt within its fit, some of the ammonia stands in for water.
    w_solvent = clip(sum(each.w / each.w_max for each in solutes) - w_solutes, w_water, w_water + w_ammonia)
    if not w_solvent + w_solutes:
        return 0.0
    z_solvent = (w_water / M_WATER + (w_solvent - w_water) / M_AMMONIA) / n_total
    z_solution = z_solvent + n_solutes / n_total
    solution = aqueous([each.w / (w_solvent + w_solutes) for each in solutes])
    # The fit has its own pure water, `fitted_water`. That gives way to `mu_water` once ammonia outweighs the solutes.
    solution *= (mu_water / fitted_water) ** smoothstep(w_ammonia, 0.0, w_solutes + TRACE)
    return z_solution * log(solution) - z_solvent * log(mu_water)
