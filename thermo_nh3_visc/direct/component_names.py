"""What the names in a composition stand for."""

from functools import lru_cache
from typing import NamedTuple

from .._errors import InputError
from ..correlations import registry
from ..mixtures.substances import substance

AIR = {"7727-37-9": 0.7812, "7782-44-7": 0.2096, "7440-37-1": 0.0092}
"""Dry, by moles: Lemmon et al. (2000), doi:10.1063/1.1285884."""
RED_HOT = 1000.0  # K


class Named(NamedTuple):
    common_name: str
    zs: dict[str, float]
    """Mole fractions by CAS number. Only air has several."""
    phases: tuple[str, ...]
    """Those that it can be part of."""


def resolve(name: object) -> Named:
    if isinstance(name, str) and name.strip().lower() in ("air", "dry air"):
        return Named("dry air", AIR, ("gas", "liquid"))
    CAS = registry.CAS_number(name)
    if CAS is None:
        raise InputError(
            f"component {name!r} is unknown; "
            "allowed: air, or a name, formula or CAS number that thermo knows"
        )
    return _of_CAS_number(CAS)


@lru_cache(maxsize=1024)
def _of_CAS_number(CAS: str) -> Named:
    """A salt or a metal is in no gas.

    Of what melts only when red hot, only a salt is in a liquid.
    """
    found = substance(CAS)
    melts = (found.Tm or 0.0) < RED_HOT
    boils = (found.Tb or 0.0) < RED_HOT
    phases = []
    if melts and boils and not found.is_salt:
        phases.append("gas")
    if melts or found.is_salt:
        phases.append("liquid")
    return Named(found.name, {CAS: 1.0}, tuple(phases))
