"""Telling the thermo library from a file of the user's that has its name."""

import sys

RENAME = "rename that file or folder"


def stranger() -> str:
    """Import thermo. Say what was imported if that is not the library, and otherwise return ""."""
    import thermo

    if hasattr(sys.modules.get("thermo.viscosity"), "ViscosityGas"):
        return ""
    return f"{thermo!r} is not the thermo library"


def require() -> None:
    """Import thermo, or raise an ImportError that says why something else came instead."""
    if reason := stranger():
        raise ImportError(f"{reason}; {RENAME}")
