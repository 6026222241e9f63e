"""Checking single arguments: numbers, and choices."""

import math
import reprlib
import sys
from collections.abc import Callable, Mapping
from decimal import Decimal
from numbers import Real as Number
from typing import Any, NamedTuple

import numpy as np

from .._errors import InputError
from .._numeric import Real
from ..eos.base import Phase
from . import text_cells
from .containers import is_instance

RowNamer = Callable[[int, tuple[int, ...]], str]
"""Names the row at a flat index of an array of the given shape."""


class Quantity(NamedTuple):
    """The possible values of an argument. An impossible one makes a bad row."""

    unit: str
    lowest: float
    highest: float
    allowed: str


HAIR = 1e-3 + 1e-12
"""How far below 0 a share may lie and count as none, relative to the whole.

A share taken by difference does that, and so does an analyser's zero.
"""
_FRACTION = Quantity("", -HAIR, 1.0 + HAIR, "a fraction from 0 to 1")
QUANTITIES = {
    "T": Quantity(" K", math.ulp(0.0), 1e9, "a temperature above 0 and up to 1e9, in kelvin"),
    "P": Quantity(" Pa", 0.0, sys.float_info.max, "a finite absolute pressure of 0 or more, in Pa"),
    "rho": Quantity(" kg/m3", 0.0, 1e9, "a density from 0 to 1e9, in kg/m3"),
    "x": _FRACTION,
    "w": _FRACTION,
}
SHARE = Quantity("", -100.0 * HAIR, 1e9, "a fraction or a percentage, from -0.1 % of the whole up")
VAPOUR = ("vapour", "vapor")

_WITH_SHARES = (
    "For a gas mixture, call gas_mixture(T, P, zs=...); for liquid ammonia-water, "
    "ammonia_water(T, P, w=...); and for another liquid's viscosity, mixture_viscosity()"
)
_WITH_A_FRACTION = (
    "For liquid ammonia-water, call ammonia_water(T, P, w=...); "
    "for a gas mixture, gas_mixture(T, P, zs={...})"
)
FOR_A_MIXTURE = {
    "zs": _WITH_SHARES,
    "ws": _WITH_SHARES,
    "x": _WITH_A_FRACTION,
    "w": _WITH_A_FRACTION,
}
"""What to call, by the keyword that a user has tried."""


def numbers(name: str, value: Any, quantity: Quantity, name_row: RowNamer) -> Real:
    """Return an argument as a float or a numeric array, with NaN for a blank cell."""

    def refusal(fault: str) -> InputError:
        return InputError(f"{name}={reprlib.repr(value)} {fault}; allowed: {quantity.allowed}")

    if _has_foreign_unit(value):
        raise refusal("carries a unit that is not pint's, which would be lost")
    try:
        array = _as_array(value)
    except (ValueError, TypeError, OverflowError):
        raise refusal("is not a number or a regular array of numbers") from None
    if array.dtype.kind in "iuf":
        return array if array.ndim else float(array)
    if array.ndim and any(isinstance(cell, str) for cell in array.flat):
        raise InputError(_about_text(name, value, array, name_row))
    raise refusal("is not a number or an array of numbers")


def _has_foreign_unit(value: object) -> bool:
    """Tell whether it is a quantity of another library, such as quantities, astropy or unyt."""
    kind = type(value)
    is_unyts = is_instance(value, "unyt", "unyt_array")
    return hasattr(kind, "magnitude") or hasattr(kind, "unit") or is_unyts


def _as_array(value: Any) -> np.ndarray:
    """Return it as an array, of floats if its cells are numbers or blanks of any kind."""
    if isinstance(value, np.ndarray) and hasattr(value, "mask") and value.dtype.kind in "iuf":
        return np.ma.filled(value.astype(float), math.nan)
    array = np.asarray(value)
    if array.dtype.kind != "O":
        return array
    # None is a blank only in pandas. Anywhere else it is more likely a value that went missing.
    is_pandas = is_instance(value, "pandas", "Series") or is_instance(value, "pandas", "DataFrame")
    NA = getattr(sys.modules.get("pandas"), "NA", math.nan)
    cells = [
        math.nan if cell is NA or (is_pandas and cell is None) else cell for cell in array.flat
    ]
    if all(isinstance(cell, Number | Decimal) for cell in cells):
        return np.array(cells, dtype=float).reshape(array.shape)
    return array


def _about_text(name: str, value: Any, array: np.ndarray, name_row: RowNamer) -> str:
    """One word in a file makes text of its whole column, so name the cell that is to blame."""
    texts = {place: str(cell) for place, cell in enumerate(array.flat) if isinstance(cell, str)}
    place = text_cells.most_to_blame(texts)
    where = name_row(place, array.shape)
    is_column = is_instance(value, "pandas", "Series") or is_instance(value, "polars", "Series")
    if is_column and value.name not in (None, ""):
        where += f" of column {value.name!r}"
    is_polars = is_instance(value, "polars", "Series") or is_instance(value, "polars", "DataFrame")
    advice = text_cells.advice(list(texts.values()), is_polars)
    return f"{name}={texts[place]!r} in {where} is not a number, but text; {advice}"


def check_choice(name: str, value: object, allowed: tuple[str | None, ...]) -> None:
    if not (value is None or isinstance(value, str)) or value not in allowed:
        raise InputError(f"{name}={value!r} is unknown; allowed: {', '.join(map(repr, allowed))}")


def phase_named(phase: Any) -> Phase:
    check_choice("phase", phase, (None, "gas", *VAPOUR, "liquid"))
    return "gas" if phase in VAPOUR else phase


def one_of(**arguments: object) -> dict[str, Any]:
    """Return the one argument that is given, under its name."""
    given = {name: value for name, value in arguments.items() if value is not None}
    if len(given) == 1:
        return given
    values = " and ".join(f"{name}={reprlib.repr(value)}" for name, value in arguments.items())
    fault = "both" if given else "neither"
    raise InputError(f"give exactly one of {' and '.join(arguments)}; got {fault}: {values}")


def refuse_unknown(function: str, unknown: Mapping[str, object], advice: str = "") -> None:
    """Refuse any keyword that a function does not take. For a composition, say what to call."""
    for name in unknown:
        if name in FOR_A_MIXTURE:
            raise InputError(f"{function}() takes no {name}. {advice or FOR_A_MIXTURE[name]}")
        raise InputError(f"{function}() got an unexpected keyword argument {name!r}")
