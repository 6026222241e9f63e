"""Reading a name as a chemical formula, and telling whether that names one compound."""

import re

COMMON = ["Cl", "Br", "Na", "Li", "Ca", "Mg", "H", "C", "N", "O", "F", "S", "P", "K", "D"]
"""The elements that we recognise in a formula of any letter case. Those of two letters go first."""
NOBLE = ("He", "Ne", "Ar", "Kr", "Xe")
PART = re.compile(rf"{'|'.join(COMMON)}|[\d()]", re.IGNORECASE)
BRANCHING = ("C", "N", "O", "S")
USUAL = {
    *("H2", "N2", "O2", "CO", "CO2", "NO", "NO2", "N2O", "NH3", "H2O", "H2S", "SO2", "COS", "HCl"),
    *("HCN", "CH4", "C2H4", "C2H6", "C3H6", "C3H8", "C6H6", "CH3OH", "HCOOH", *NOBLE),
    *("CH4N2O", "CO(NH2)2", "(NH2)2CO", "NH2CONH2"),
}
"""In a plant each of these means one compound, in any letter case, and chemicals gives that one."""


def in_proper_case(name: str) -> str:
    """Return a formula that a heading's style has changed with its usual capitals.

    Any other name is returned as it is. So is an element's symbol, as Co is cobalt.

    >>> [in_proper_case(name) for name in ("co", "AR", "Hcl", "Co", "CoCl2", "ethane")]
    ['CO', 'Ar', 'HCl', 'Co', 'CoCl2', 'ethane']
    """
    if name.capitalize() in NOBLE:
        return name.capitalize()
    parts = PART.findall(name)
    is_styled = name.islower() or name.isupper() or (name == name.capitalize() and len(name) > 2)
    if "".join(parts) != name or not is_styled:
        return name
    return "".join(part.capitalize() for part in parts)


def atoms(formula: str) -> dict[str, float]:
    """Return the number of each element's atoms; nothing if this is no formula."""
    import chemicals  # here, so that pure ammonia does not wait for it

    try:
        return chemicals.nested_formula_parser(formula)
    except Exception:  # it has many ways to fail
        return {}


def may_have_isomers(formula: str) -> bool:
    """Tell whether a compound of carbon has enough atoms to be put together in another way.

    It has with two carbons and any third atom but hydrogen, as in C2H6O. With one carbon it needs
    hydrogen and two more atoms that can bear it, as in HNCO.
    """
    found = atoms(formula)
    if formula in USUAL or "C" not in found:
        return False
    if found["C"] > 1:
        return sum(found.values()) - found.get("H", 0) > 2
    return "H" in found and sum(found.get(element, 0) for element in BRANCHING) > 2
