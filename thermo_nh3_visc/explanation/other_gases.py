"""Saying for which of a phase's gases we have dropped thermo's fit, or continued it."""

from collections.abc import Iterator

from ..mixtures.substances import substance
from ..phases.description import Part
from ..phases.gas_conductivity import thin_gas_at
from ..properties.default_fits import Fit
from .origin import changed_viscosity

ESTIMATES = {"viscosity": "Lucas's estimate", "conductivity": "Eucken's estimate"}


def notes(part: Part) -> Iterator[str]:
    """Yield one for each such gas."""
    for i, (CAS, z) in enumerate(zip(part.CASs, part.zs, strict=True)):
        changed = _changed_fits(part, i) if z > 0.0 else {}
        if changes := [_in_words(name, fit, part.T) for name, fit in changed.items() if fit]:
            gas = substance(CAS).name if CAS else f"the component at index {i}"
            yield f"For {gas}, thermo's {'; its '.join(changes)}."


def _changed_fits(part: Part, i: int) -> dict[str, Fit | None]:
    """Return them by property, as far as our rules for a gas gave the phase its values."""
    T = float(part.T)
    changed = {}
    for route in part.routes:
        if route.side == "gas":
            changed["viscosity"] = changed_viscosity(part, route, i)
    if part.gas_conductivity_rule:
        changed["conductivity"] = thin_gas_at(part.gas_conductivity_rule, i).changed_conductivity(T)
    return changed


def _in_words(name: str, fit: Fit, T: float) -> str:
    if fit.replacement:
        return f"{name} fit is dropped, as it is far from {ESTIMATES[name]}, which serves instead"
    side, limit = ("below", fit.low) if T < fit.low else ("above", fit.high)
    return f"{name} fit is continued by kinetic theory {side} {limit:.4g} K"
