"""Reading temperatures and pressures as engineers type them."""

import math
import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from .._errors import InputError
from .._numeric import Array
from ..direct.arguments import QUANTITIES
from . import units

NAMES = {"T": "temperature", "P": "pressure"}
NUMBER = r"[-+]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
QUANTITY = re.compile(rf"({NUMBER})\s*([^\d.\s].*)?")
STARTS_WITH_NUMBER = re.compile(r"\s*[-+−]?\.?\d")
END_OF_UNIT = re.compile(rf"{units.REFERENCE}|[CFKR]|Hg|/?cm(2|²).*", re.IGNORECASE)


def is_saturation(text: str) -> bool:
    return text.strip().lower() in ("sat", "sat.", "saturated", "saturation")


def join_units(arguments: Sequence[str]) -> list[str]:
    """Join `100 bar g` into one argument, and keep argparse from taking `-33C` for an option."""
    joined: list[str] = []
    for argument in arguments:
        if STARTS_WITH_NUMBER.match(argument):
            joined.append(f" {argument}" if argument.startswith("-") else argument)
        elif joined and STARTS_WITH_NUMBER.match(joined[-1]) and _continues(joined[-1], argument):
            joined[-1] += f" {argument}"
        else:
            joined.append(argument)
    return joined


def _continues(quantity: str, word: str) -> bool:
    if _is_bare(quantity.rpartition(":")[2]):
        return not (word.startswith("-") or is_saturation(word))
    return bool(END_OF_UNIT.fullmatch(word.partition(":")[0]))


def _is_bare(text: str) -> bool:
    return bool(re.fullmatch(r"[-+−\d.,eE]+", text.strip()))


def read(symbol: str, text: str) -> float:
    """Return a temperature ("T") or pressure ("P") in SI.

    >>> read("T", "-40 °F") == read("T", "-40c"), read("P", "0barg")
    (True, 101325.0)
    """
    number, (scale, offset) = _parts(symbol, text)
    value = float(f"{scale * number + offset:.13g}")  # so that 26.85C is 300 K exactly
    quantity = QUANTITIES[symbol]
    if not quantity.lowest <= value <= quantity.highest:
        raise InputError(
            f"{NAMES[symbol]} {text.strip()!r} is {value:g}{quantity.unit}; allowed: "
            f"{quantity.allowed}"
        )
    return value


def _parts(symbol: str, text: str) -> tuple[float, units.Unit]:
    text = text.strip().replace("−", "-")
    what = f"{NAMES[symbol]} {text!r}"
    if "," in text:
        raise InputError(
            f"{what} is ambiguous: write decimals with a point, and no thousands separator"
        )
    match = QUANTITY.fullmatch(text)
    if not match:
        raise InputError(
            f"{what} is not a number with a unit; allowed units: {units.ALLOWED[symbol]}"
        )
    return float(match[1]), units.find(symbol, match[2] or "", what)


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
    parts = text.split(":")
    what = f"{NAMES[symbol]} range {text.strip()!r}"
    if len(parts) == 1:
        value = read(symbol, text)
        return _Run(value, value, 0.0, 1)
    if len(parts) != 3:
        raise InputError(f"{what} is not START:STOP:STEP")
    start_text, stop_text, step_text = _each_with_a_unit(symbol, parts, what)
    start = read(symbol, start_text)
    stop = read(symbol, stop_text)
    number, unit = _parts(symbol, step_text)
    step = math.copysign(number * unit.scale, stop - start)  # a difference, so without the offset
    if not 0.0 < abs(step) < math.inf:
        raise InputError(f"{what} needs a finite step other than 0")
    return _Run(start, stop, step, int(min((stop - start) / step + 1e-6, 1e18)) + 1)


def _each_with_a_unit(symbol: str, parts: list[str], what: str) -> list[str]:
    """Give a range's bare parts the first unit that is written in it."""
    written = [part.strip().replace("−", "-") for part in parts if not _is_bare(part)]
    if len(written) in (0, len(parts)):
        return parts
    if len({_parts(symbol, part)[1].scale for part in written}) > 1:
        raise InputError(f"{what} is ambiguous: its parts differ in unit, so give each of them one")
    unit = re.sub(rf"^{NUMBER}", "", written[0])
    return [part + unit if _is_bare(part) else part for part in parts]
