"""Telling when ammonia forms a salt in a liquid. No rule of ours or of thermo's knows of that."""

from .._numeric import Mask
from ..correlations.base import AMMONIA
from .mixture_ranges import Shares
from .substances import substance

ENOUGH = 0.02
"""The mole fraction of ammonia, and of all the acids together, above which their salt counts."""
ACID_GASES = {
    "124-38-9",  # CO2
    "7783-06-4",  # H2S
    "7446-09-5",  # SO2
    "7446-11-9",  # SO3
    "10102-44-0",  # NO2
    "10544-72-6",  # N2O4
    "74-90-8",  # HCN
    "7664-39-3",  # HF
    "7647-01-0",  # HCl
    "10035-10-6",  # HBr
    "10034-85-2",  # HI
}
"""Any other acid is known by its name."""


def is_acid(CAS: str | None) -> bool:
    return CAS in ACID_GASES or substance(CAS).name.endswith(" acid")


def forms_a_salt(zs: Shares) -> Mask:
    z_acids = sum(z for CAS, z in zs.items() if is_acid(CAS))
    return (zs.get(AMMONIA, 0.0) > ENOUGH) & (z_acids > ENOUGH)
