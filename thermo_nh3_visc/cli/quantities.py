"""Reading temperatures and pressures as engineers type them."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .._errors import InputError
from .._numeric import Array
from ..correlations.base import ATMOSPHERE, ZERO_CELSIUS
from ..direct.arguments import QUANTITIES

PSI = 0.45359237 * 9.80665 / 0.0254**2
UNITS = {  # SI = scale × number + offset
    "T": {"K": (1.0, 0.0), "C": (1.0, ZERO_CELSIUS), "F": (5 / 9, 459.67 * 5 / 9)},
    "P": {
        "Pa": (1.0, 0.0),
        "kPa": (1e3, 0.0),
        "MPa": (1e6, 0.0),
        "bar": (1e5, 0.0),
        "bara": (1e5, 0.0),
        "barg": (1e5, ATMOSPHERE),
        "atm": (ATMOSPHERE, 0.0),
        "psi": (PSI, 0.0),
        "psia": (PSI, 0.0),
        "psig": (PSI, ATMOSPHERE),
    },
}
NAMES = {"T": "temperature", "P": "pressure"}
QUANTITY = re.compile(r"([-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)\s*([^\d.]*)")
STARTS_WITH_NUMBER = re.compile(r"\s*[-+−]?\.?\d")


def join_units(arguments: Sequence[str]) -> list[str]:
    """Join `100 bar` into one argument, and keep argparse from taking `-33C` for an option."""
    joined: list[str] = []
    for argument in arguments:
        if STARTS_WITH_NUMBER.match(argument):
            joined.append(f" {argument}" if argument.startswith("-") else argument)
        elif (
            joined and STARTS_WITH_NUMBER.match(joined[-1]) and joined[-1][-1] in "0123456789." and argument[:1] != "-"
        ):
            joined[-1] += argument
        else:
            joined.append(argument)
    return joined


def read(symbol: str, text: str) -> float:
    """Return a temperature ("T") or pressure ("P") in SI.

    >>> read("T", "-40 °F") == read("T", "-40c"), read("P", "0barg")
    (True, 101325.0)
    """
    number, (scale, offset) = _parts(symbol, text)
    value = float(f"{scale * number + offset:.13g}")  # so that 26.85C is 300 K exactly
    quantity = QUANTITIES[symbol]
    if not quantity.lowest <= value <= quantity.highest:
        raise InputError(f"{NAMES[symbol]} {text.strip()!r} is {value:g}{quantity.unit}; allowed: {quantity.allowed}")
    return value


def _parts(symbol: str, text: str) -> tuple[float, tuple[float, float]]:
    text = text.strip().replace("−", "-")
    what, units = f"{NAMES[symbol]} {text!r}", UNITS[symbol]
    if "," in text:
        raise InputError(f"{what} is ambiguous: write decimals with a point, and no thousands separator")
    match = QUANTITY.fullmatch(text)
    if not match:
        raise InputError(f"{what} is not a number with a unit; allowed units: {', '.join(units)}")
    number, unit = float(match[1]), match[2]
    if unit == "mPa" and symbol == "P":
        raise InputError(f"{what} is ambiguous: mPa means millipascal; write MPa or Pa")
    unit = re.sub(r"^(°|º|deg)\s*(?=[kcf]$)", "", unit.replace("℃", "C").replace("℉", "F").lower())
    known = {"": (1.0, 0.0), **{name.lower(): conversion for name, conversion in units.items()}}
    if unit not in known:
        raise InputError(f"{what} has an unknown unit; allowed: {', '.join(units)}")
    return number, known[unit]


class _Run(NamedTuple):
    start: float
    stop: float
    step: float
    length: int

    def values(self) -> Array:
        low, high = sorted((self.start, self.stop))
        return np.clip(self.start + self.step * np.arange(self.length), low, high)


class Axis:
    """Values and START:STOP:STEP ranges, which are counted without being built."""

    def __init__(self, symbol: str, texts: Sequence[str]) -> None:
        self._runs = [_run(symbol, text) for text in texts]
        self.length = sum(run.length for run in self._runs)

    def values(self) -> Array:
        return np.concatenate([run.values() for run in self._runs])


def _run(symbol: str, text: str) -> _Run:
    parts, what = text.split(":"), f"{NAMES[symbol]} range {text.strip()!r}"
    if len(parts) == 1:
        value = read(symbol, text)
        return _Run(value, value, 0.0, 1)
    if len(parts) != 3:
        raise InputError(f"{what} is not START:STOP:STEP")
    start, stop = read(symbol, parts[0]), read(symbol, parts[1])
    number, (scale, _) = _parts(symbol, parts[2])  # a difference, so without the unit's offset
    if len({part.strip()[-1] in "0123456789." for part in parts}) > 1:
        raise InputError(f"{what} is ambiguous: give each of its three parts a unit, or none")
    step = math.copysign(number * scale, stop - start)
    if not 0.0 < abs(step) < math.inf:
        raise InputError(f"{what} needs a finite step other than 0")
    return _Run(start, stop, step, int(min((stop - start) / step + 1e-6, 1e18)) + 1)
