"""The values that thermosteam's rules for a liquid get for ammonia and water.

Chemicals go by their place in thermosteam's list. `pures` holds thermo's object for each one that
is present, and `zs` its mole fraction.
"""

from functools import cache, partial
from typing import TypeGuard

from .. import properties
from ..correlations import registry
from ..correlations.base import AMMONIA, WATER
from ..mixtures.conde_2006 import M_AMMONIA
from ..mixtures.rule_names import CONDE_CORRECTED
from ..properties import solutions
from ..seam import ownership
from ..seam.protocols import OurPure, Pure, Side


def in_a_liquid(
    pures: dict[int, Pure], amounts: dict[int, float], T: float, P: float
) -> dict[int, float]:
    """Return the viscosities that take the place of pure ones.

    Ammonia and water both get that of ammonia-water, since they mix as one liquid.
    """
    ammonias = {i: for_side(obj, "liquid") for i, obj in pures.items() if is_our_ammonia(obj)}
    if not ammonias:
        return {}
    total = sum(amounts.values())
    zs = {i: amount / total for i, amount in amounts.items()}
    ammonia = next(iter(ammonias.values()))
    waters = _places_of_water(pures)
    z_ammonia = sum(zs[i] for i in ammonias)
    x = z_ammonia / (z_ammonia + sum(zs[i] for i in waters))
    if waters:
        water = pures[waters[0]]
        mu = solutions.ammonia_water(
            T, P, x, ammonia, water, partial(water, T, P), CONDE_CORRECTED, _has_own_model(water)
        )
        values = dict.fromkeys([*ammonias, *waters], mu)
    else:
        values = {i: obj(T, P) for i, obj in ammonias.items()}
    solvents = [(zs[i], obj) for i, obj in pures.items() if i not in values]
    return {i: mu * solutions.gain(ammonia, mu, T, solvents) ** x for i, mu in values.items()}


def _places_of_water(pures: dict[int, Pure]) -> list[int]:
    """A copy of water with a model of its own is another solvent, unless it is the only water."""
    waters = [i for i, obj in pures.items() if getattr(obj, "CASRN", None) == WATER]
    return [i for i in waters if not _has_own_model(pures[i])] or waters[:1]


def _has_own_model(obj: Pure) -> bool:
    return ownership.has_hook(obj) or ownership.has_chosen_method(obj)


def is_our_ammonia(obj: object) -> TypeGuard[OurPure]:
    """Tell whether a chemical is ammonia, and takes its viscosity from one of our methods."""
    is_ours = ownership.offers_our_ammonia(obj) and ownership.uses_our_method(obj)
    return is_ours and not ownership.has_hook(obj)


def for_side(ammonia: OurPure, side: Side) -> Pure:
    """Return ammonia's object for a gas or a liquid stream.

    A chemical that is locked to one phase has that phase's object in every stream.
    """
    if ammonia.phase == side:
        return ammonia
    if ammonia.method in registry.BY_PHASE[side]:
        return new_ammonia(side, ammonia.method)
    return new_ammonia(side, registry.REFERENCE.name)


@cache
def new_ammonia(side: Side, method: str) -> Pure:
    cls = properties.ViscosityGas if side == "gas" else properties.ViscosityLiquid
    return cls(CASRN=AMMONIA, MW=M_AMMONIA, method=method)
