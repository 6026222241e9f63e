"""What the names in a composition stand for.

chemicals takes a formula for whichever isomer it finds first, and many an abbreviation or plain
word for a drug or a pesticide. None of those is a name, so we say what it was taken for.
"""

import re
from functools import lru_cache
from typing import NamedTuple

from .._errors import InputError
from ..correlations import registry
from ..mixtures.substances import Substance, substance
from . import formulas
from .shorthand import SHORTHAND

AIR = {"7727-37-9": 0.7812, "7782-44-7": 0.2096, "7440-37-1": 0.0092}
"""Dry, by moles: Lemmon et al. (2000), doi:10.1063/1.1285884."""
RED_HOT = 1000.0  # K
SHORT = 5
"""The most letters that an abbreviation has."""
CARBON_NUMBER = re.compile(r"(?:[in]-?)?c([1-9]\d*)")
"""A plant's shorthand for an alkane, such as C3 or iC4."""
CHEMISTS_WORDS = re.compile(
    r"yl(e|i|am|\b)|(eth|prop|but|pent|hex|hept|oct|non|dec)[aey]n|cyan|ide\b|acid\b|soda\b|water"
)
"""What a chemist's synonym has, as ethylene or caustic soda do, and a plain word seldom has."""
LONGEST_WORDS = 125
"""The most characters that a name of plain words has, in the tables of chemicals."""
STEM = 5
"""The letters that a synonym shares with the compound's own name, as glycerine with glycerol."""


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
    registry.check_length(name)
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
    if CAS := SHORTHAND.get(registry.compact(name)):
        return _named(CAS)
    text = name.strip()
    if meant := _with_the_letter_o(text):
        return _of_text(meant)._replace(doubt="as its zero is taken for the letter O")
    american = re.sub("sulph", "sulf", text, flags=re.IGNORECASE)
    for spelling in (american, text, *_with_spaces(american)):
        if CAS := _look_up(spelling):
            return _named(CAS, _doubt(spelling, CAS))
    raise _unknown(name)


def _named(CAS: str, doubt: str = "") -> Named:
    found = substance(CAS)
    return Named(found.name, {CAS: 1.0}, _phases(found), doubt)


def _with_the_letter_o(text: str) -> str | None:
    """Return the formula that a typo such as N02 or H20 stands for; None for any other name."""
    if "0" not in text or CARBON_NUMBER.fullmatch(text.lower()):
        return None
    has_leading_zero = re.search(r"(?<!\d)0", text)
    if not has_leading_zero and _by_formula(formulas.in_proper_case(text)):  # such as C4H10
        return None
    meant = formulas.in_proper_case(text.replace("0", "o" if text.islower() else "O"))
    return meant if _by_formula(meant) else None


def _with_spaces(text: str) -> list[str]:
    """Return the ways to put spaces back into a name such as SulfurDioxide or sulfurdioxide."""
    if len(text) > LONGEST_WORDS or not re.fullmatch(r"[A-Za-z_]+", text):
        return []
    at_capitals = re.sub(r"_|(?<=[a-z])(?=[A-Z])", " ", text)
    return [at_capitals, *(f"{text[:i]} {text[i:]}" for i in range(1, len(text)))]


def _look_up(text: str) -> str | None:
    """Return the CAS number for a name, or for a formula in any letter case."""
    formula = formulas.in_proper_case(text)
    # Among isomers the name as it is written goes first, as it may be a synonym of the right one.
    if formulas.may_have_isomers(formula):
        return registry.CAS_number(text) or _by_formula(formula)
    return _by_formula(formula) or registry.CAS_number(text)


def _by_formula(formula: str) -> str | None:
    """Return the CAS number of a compound that has this formula, if it is one."""
    CAS = registry.CAS_number(formula) if formulas.atoms(formula) else None
    return CAS if CAS and _has_formula(substance(CAS), formula) else None


def _has_formula(found: Substance, formula: str) -> bool:
    return formulas.atoms(formula) == formulas.atoms(found.formula)


def _doubt(name: str, CAS: str) -> str:
    """Return why a name may not mean the compound that was found for it, or ""."""
    found = substance(CAS)
    text = name.lower()
    if found.name.startswith("atomic ") and "atomic" not in text:
        return "not the molecule"
    if _has_formula(found, formulas.in_proper_case(name)):
        return _doubt_of_a_formula(name, CAS)
    if _is_exact(text, found):
        return ""
    if sum(map(str.isalpha, text)) <= SHORT:
        return "but such an abbreviation can stand for several things"
    if text.endswith("gas") and found.name not in text:
        return "but such a gas is usually a mixture"
    if _is_a_plain_word(text, found):
        return "but perhaps only as a trade name"
    return ""


def _doubt_of_a_formula(name: str, CAS: str) -> str:
    formula = formulas.in_proper_case(name)
    if formula in formulas.USUAL:
        return ""
    if formulas.may_have_isomers(formula) and not substance(CAS).is_salt:
        return "but such a formula can stand for several compounds"
    may_have_lost_its_case = name != formula or name.isupper()
    other = registry.CAS_number(name.lower()) if may_have_lost_its_case else None
    if other and other != CAS:  # ph2 is the radical PH2, or pH2, which is parahydrogen
        return f"but in other capitals it stands for {substance(other).name}"
    return ""


def _is_a_plain_word(text: str, found: Substance) -> bool:
    """Tell whether a name in lower case is all words, and none is a chemist's or the compound's."""
    if not re.fullmatch(r"[a-z ]+", text) or CHEMISTS_WORDS.search(text):
        return False
    own_names = f"{found.name} {found.systematic_name}".lower()
    return not any(word[:STEM] in own_names for word in text.split())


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
