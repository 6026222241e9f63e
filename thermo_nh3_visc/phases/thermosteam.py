"""The pure values that thermosteam's mixing rules get for ammonia and water."""

from functools import cache
from typing import Any

from .._rankings import has_chosen_method
from ..correlations import registry
from ..correlations.base import AMMONIA, WATER
from ..mixtures.ammonia_in_mixtures import in_gas
from ..mixtures.names import CONDE_CORRECTED
from ..properties import ViscosityGas, ViscosityLiquid, solutions
from ..properties.selection import is_ours, plain


def entering(
    pures: dict[int, Any], amounts: dict[int, float], phase: str, T: float, P: float
) -> dict[int, float]:
    """Return the viscosities that replace pure ones, by place in the list of chemicals."""
    side, total = "gas" if phase == "g" else "liquid", sum(amounts.values())
    ammonias = {i: as_phase(obj, side) for i, obj in pures.items() if is_our_ammonia(obj)}
    if not ammonias:
        return {}
    z = sum(amounts[i] for i in ammonias) / total
    if side == "gas":
        return {i: in_gas(obj, T, P, z) for i, obj in ammonias.items()}
    # A copy of water that has been given a model of its own is another solvent.
    waters = [i for i, obj in pures.items() if getattr(obj, "CASRN", None) == WATER]
    waters = [i for i in waters if not _has_own_model(pures[i])] or waters[:1]
    ammonia, share = next(iter(ammonias.values())), z + sum(amounts[i] for i in waters) / total
    if waters:
        water = pures[waters[0]]
        mu = solutions.ammonia_water(
            T,
            P,
            z / share,
            ammonia,
            water,
            lambda: water(T, P),
            CONDE_CORRECTED,
            _has_own_model(water),
        )
        values = dict.fromkeys([*ammonias, *waters], mu)
    else:
        values = {i: obj(T, P) for i, obj in ammonias.items()}
    solvents = [(amounts[i] / total, obj) for i, obj in pures.items() if i not in values]
    return {
        i: mu * solutions.gain(ammonia, mu, T, solvents) ** (z / share) for i, mu in values.items()
    }


def for_conductivity(pures: dict[int, Any], T: float, P: float) -> dict[int, float]:
    """Gas conductivity reads the viscosities, and goes on getting thermo's."""
    return {i: plain(obj)(T, P) for i, obj in pures.items() if is_our_ammonia(obj)}


def is_our_ammonia(obj: Any) -> bool:
    return is_ours(obj) and obj._correlation_CAS == AMMONIA and not obj.hook


def _has_own_model(obj: Any) -> bool:
    return bool(obj.hook) or has_chosen_method(obj)


def as_phase(obj: Any, side: str) -> Any:
    """A chemical that is locked to one phase has that phase's object in every stream.

    The stream's phase decides.
    """
    return (
        obj
        if obj.phase == side
        else _new(side, obj.method if obj.method in registry.BY_PHASE[side] else None)
    )


@cache
def _new(side: str, method: str | None) -> Any:
    return (ViscosityGas if side == "gas" else ViscosityLiquid)(
        CASRN=AMMONIA, method=method or registry.DEFAULT.name
    )
