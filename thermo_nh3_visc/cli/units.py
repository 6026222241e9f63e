"""The units of temperature and pressure, as they are written on data sheets."""

import re
from typing import NamedTuple

from .._errors import InputError
from ..correlations.base import ATMOSPHERE, ZERO_CELSIUS

GRAVITY = 9.80665
MM_HG = 133.322387415


class Unit(NamedTuple):
    """SI = scale × number + offset"""

    scale: float
    offset: float = 0.0


TEMPERATURES = {
    "K": Unit(1.0),
    "C": Unit(1.0, ZERO_CELSIUS),
    "F": Unit(5 / 9, 459.67 * 5 / 9),
    "R": Unit(5 / 9),
}
PRESSURES = {
    "Pa": 1.0,
    "hPa": 1e2,
    "kPa": 1e3,
    "MPa": 1e6,
    "mbar": 1e2,
    "bar": 1e5,
    "atm": ATMOSPHERE,
    "psi": 0.45359237 * GRAVITY / 0.0254**2,
    "kg/cm2": GRAVITY * 1e4,  # kilogram-force
    "kgf/cm2": GRAVITY * 1e4,
    "mmHg": MM_HG,
    "inHg": 25.4 * MM_HG,
    "torr": ATMOSPHERE / 760,
}
ALLOWED = {
    "T": f"{', '.join(TEMPERATURES)}, with or without a degree sign",
    "P": f"{', '.join(PRESSURES)}; add g or (g) for gauge, a or (a) for absolute",
}
AMBIGUOUS = {"mPa": "millipascal; write MPa or Pa", "Mba": "megabar; write mbar or bar"}
REFERENCE = r"[(\[]?(?:(g|gauge)|a|abs|absolute)\.?[)\]]?"
"""Gauge or absolute. The group matches for gauge."""
_PRESSURE = re.compile(rf"({'|'.join(PRESSURES)})(?:[-_]?{REFERENCE})?", re.IGNORECASE)
_TEMPERATURE = re.compile(rf"(?:°|º|deg|degrees?)?\.?([{''.join(TEMPERATURES)}])", re.IGNORECASE)
_SIGNS = str.maketrans({"℃": "C", "℉": "F", "K": "K", "²": "2", "^": None})


def find(symbol: str, text: str, what: str) -> Unit:
    """Return the unit of a temperature ("T") or pressure ("P").

    `what` names the quantity in an error.
    """
    compact = "".join(text.translate(_SIGNS).split())
    if not compact:
        return Unit(1.0)
    if symbol == "T" and (match := _TEMPERATURE.fullmatch(compact)):
        return TEMPERATURES[match[1].upper()]
    if symbol == "P" and (match := _PRESSURE.fullmatch(compact)):
        if meaning := AMBIGUOUS.get(compact.replace("Ba", "ba")[:3]):
            raise InputError(f"{what} is ambiguous: {match[1]} means {meaning}")
        scale = next(scale for name, scale in PRESSURES.items() if name.lower() == match[1].lower())
        return Unit(scale, ATMOSPHERE if match[2] else 0.0)
    raise InputError(f"{what} has an unknown unit; allowed: {ALLOWED[symbol]}")
