"""What kind of substance a CAS number stands for, from the tables of the chemicals library."""

from functools import lru_cache
from typing import NamedTuple

from .._loading import one_at_a_time

ARGON = "7440-37-1"
CARBON_DIOXIDE = "124-38-9"
HYDROGEN = "1333-74-0"
METHANE = "74-82-8"
NITROGEN = "7727-37-9"
OXYGEN = "7782-44-7"


class Substance(NamedTuple):
    name: str
    is_salt: bool = False
    Tm: float | None = None  # the melting point, K
    Tb: float | None = None  # the boiling point, K
    formula: str = ""
    systematic_name: str = ""


@lru_cache(maxsize=1024)
@one_at_a_time
def substance(CAS: str | None) -> Substance:
    import chemicals  # here, so that pure ammonia does not wait for it

    try:
        found = chemicals.search_chemical(CAS or "unknown component")
    except ValueError:
        return Substance(str(CAS))
    has_several_ions = "." in (found.smiles or "")
    Tm = chemicals.Tm(found.CASs)
    Tb = chemicals.Tb(found.CASs)
    return Substance(found.common_name, has_several_ions, Tm, Tb, found.formula, found.iupac_name)


def name_of(CAS: str | None) -> str:
    """Return what a message calls a component."""
    return substance(CAS).name if CAS else "a component with no CAS number"
