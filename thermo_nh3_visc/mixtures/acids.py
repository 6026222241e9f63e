"""Telling when ammonia forms a salt in a liquid. No rule of ours or of thermo's knows of that."""

import numpy as np

from .._numeric import Mask, Real
from ..correlations.base import AMMONIA
from .mixture_ranges import NEGLIGIBLE, Shares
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


def forms_a_salt(zs: Shares) -> Mask:
    return (zs.get(AMMONIA, 0.0) > ENOUGH) & (sum(_acids(zs).values()) > ENOUGH)


def salt_in_words(zs: Shares) -> str:
    """Return what is said of a liquid that `forms_a_salt`, as in "The liquid holds..."."""
    has_salt = forms_a_salt(zs)
    names = [name for name, z in _acids(zs).items() if np.any(has_salt & (z > NEGLIGIBLE))]
    return (
        f"holds ammonia with {' and '.join(names)}. They form a salt, but are mixed as if they "
        "stayed apart, so the true viscosity may be far higher"
    )


def _acids(zs: Shares) -> dict[str, Real]:
    """Return their mole fractions, by name."""
    found = {}
    for CAS, z in zs.items():
        name = substance(CAS).name
        if CAS in ACID_GASES or name.endswith(" acid"):
            found[name] = z
    return found
