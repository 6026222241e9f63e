"""Saying for which of a phase's gases thermo's fit is dropped, or is used beyond its limits."""

from collections.abc import Iterator
from math import inf

from ..mixtures.substances import substance
from ..phases.description import Part
from ..phases.gas_conductivity import thin_gas_at
from ..properties.default_fits import Fit
from ..seam.ownership import uses_our_method
from .origin import changed_viscosity, matters

ESTIMATES = {"viscosity": "Lucas's estimate", "conductivity": "Eucken's estimate"}


def notes(part: Part) -> Iterator[str]:
    """Yield one for each such gas."""
    for i, (CAS, z) in enumerate(zip(part.CASs, part.zs, strict=True)):
        if z > 0.0 and (changes := [*_of_viscosity(part, i), *_of_conductivity(part, i)]):
            gas = substance(CAS).name if CAS else f"the component at index {i}"
            yield f"For {gas}, thermo's {'; its '.join(changes)}."


def _of_viscosity(part: Part, i: int) -> Iterator[str]:
    for route in part.routes:
        if route.side != "gas" or i >= len(route.pures):
            continue
        obj = route.pures[i]
        low, high = getattr(obj, "T_limits", {}).get(getattr(obj, "method", None), (0.0, inf))
        if fit := changed_viscosity(part, route, i):
            yield _in_words("viscosity", fit, part.T)
        elif matters(part.zs[i]) and not (uses_our_method(obj) or low <= part.T <= high):
            yield f"viscosity fit is extrapolated {_beyond(low, high, part.T)}"


def _of_conductivity(part: Part, i: int) -> Iterator[str]:
    rule = part.gas_conductivity_rule
    if rule and (fit := thin_gas_at(rule, i).changed_conductivity(float(part.T))):
        yield _in_words("conductivity", fit, part.T)


def _in_words(name: str, fit: Fit, T: float) -> str:
    if fit.replacement:
        return f"{name} fit is dropped, as it is far from {ESTIMATES[name]}, which serves instead"
    return f"{name} fit is continued by kinetic theory {_beyond(fit.low, fit.high, T)}"


def _beyond(low: float, high: float, T: float) -> str:
    return f"below {low:.4g} K" if T < low else f"above {high:.4g} K"
