"""What the names in a composition stand for.

chemicals takes a formula for whichever isomer it finds first, and many an abbreviation for a drug
or a pesticide. Neither is a name, so we say what it was taken for.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from .._errors import InputError
from ..correlations import registry
from ..mixtures.substances import Substance, substance
from . import formulas

AIR = {"7727-37-9": 0.7812, "7782-44-7": 0.2096, "7440-37-1": 0.0092}
"""Dry, by moles: Lemmon et al. (2000), doi:10.1063/1.1285884."""
RED_HOT = 1000.0  # K
SHORT = 5
"""The most letters that an abbreviation has."""
CARBON_NUMBER = re.compile(r"(?:[in]-?)?c(\d+)")
"""A plant's shorthand for an alkane, such as C3 or iC4."""


class Named(NamedTuple):
    common_name: str
    zs: dict[str, float]
    """Mole fractions by CAS number. Only air has several."""
    phases: tuple[str, ...]
    """Those that it can be part of."""
    doubt: str = ""
    """Why the name may have been meant for something else."""


def resolve(name: object) -> Named:
    if not isinstance(name, str):
        raise _unknown(name)
    return _of_text(name)


def _unknown(name: object) -> InputError:
    return InputError(
        f"component {name!r} is unknown; "
        "allowed: air, or a name, formula or CAS number that thermo knows"
    )


@lru_cache(maxsize=1024)
def _of_text(name: str) -> Named:
    if name.strip().lower() in ("air", "dry air"):
        return Named("dry air", AIR, ("gas", "liquid"))
    formula = formulas.in_proper_case(name.strip())
    # Among isomers the name as it is written goes first, as it may be a synonym of the right one.
    if formulas.may_have_isomers(formula):
        CAS = registry.CAS_number(name) or _by_formula(formula)
    else:
        CAS = _by_formula(formula) or registry.CAS_number(name)
    if CAS is None:
        raise _unknown(name)
    found = substance(CAS)
    return Named(found.name, {CAS: 1.0}, _phases(found), _doubt(name, formula, found))


def _by_formula(formula: str) -> str | None:
    """Return the CAS number of a compound that has this formula, if it is one."""
    CAS = registry.CAS_number(formula) if formulas.atoms(formula) else None
    return CAS if CAS and _has_formula(substance(CAS), formula) else None


def _has_formula(found: Substance, formula: str) -> bool:
    return formulas.atoms(formula) == formulas.atoms(found.formula)


def _doubt(name: str, formula: str, found: Substance) -> str:
    """Return why a name may not mean the compound that was found for it, or ""."""
    text = name.strip().lower()
    if found.name.startswith("atomic ") and "atomic" not in text:
        return "not the molecule"
    if _has_formula(found, formula):
        is_open = formulas.may_have_isomers(formula) and not found.is_salt
        return "but such a formula can stand for several compounds" if is_open else ""
    if _is_exact(text, found):
        return ""
    if sum(map(str.isalpha, text)) <= SHORT:
        return "but such an abbreviation can stand for several things"
    if text.endswith("gas") and found.name not in text:
        return "but such a gas is usually a mixture"
    return ""


def _is_exact(text: str, found: Substance) -> bool:
    """Tell whether a name in lower case is the compound's CAS number, or its own by convention."""
    if carbons := CARBON_NUMBER.fullmatch(text):
        count = int(carbons[1])
        return _has_formula(found, f"C{count}H{2 * count + 2}")
    is_CAS_number = re.fullmatch(r"\d+-\d\d-\d", text) is not None
    return is_CAS_number or text == found.systematic_name or registry.own_fluid(text) is not None


def _phases(found: Substance) -> tuple[str, ...]:
    """A salt or a metal is in no gas.

    Of what melts only when red hot, only a salt is in a liquid.
    """
    melts = (found.Tm or 0.0) < RED_HOT
    boils = (found.Tb or 0.0) < RED_HOT
    phases = []
    if melts and boils and not found.is_salt:
        phases.append("gas")
    if melts or found.is_salt:
        phases.append("liquid")
    return tuple(phases)
