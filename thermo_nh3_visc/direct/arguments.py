"""Checking single arguments: numbers, and choices."""

import math
import reprlib
import sys
from collections.abc import Callable
from decimal import Decimal
from numbers import Real as Number
from typing import Any, NamedTuple

import numpy as np

from .._errors import InputError
from ..eos.base import Phase
from .containers import is_instance


class Quantity(NamedTuple):
    unit: str
    lowest: float
    highest: float
    allowed: str


_FRACTION = Quantity("", 0.0, 1.0, "a fraction from 0 to 1")
QUANTITIES = {
    "T": Quantity(" K", math.ulp(0.0), 1e9, "a temperature above 0 and up to 1e9, in kelvin"),
    "P": Quantity(" Pa", 0.0, sys.float_info.max, "a finite absolute pressure of 0 or more, in Pa"),
    "rho": Quantity(" kg/m3", 0.0, 1e9, "a density from 0 to 1e9, in kg/m3"),
    "x": _FRACTION,
    "w": _FRACTION,
}
SHARE = Quantity("", 0.0, 1e9, "a fraction or a percentage, 0 or more")
VAPOUR = ("vapour", "vapor")


def numbers(
    name: str, value: Any, quantity: Quantity, row: Callable[[int, tuple[int, ...]], str]
) -> Any:
    """Return a float or a numeric array. A blank cell is NaN."""

    def refusal(fault: str) -> InputError:
        return InputError(f"{name}={reprlib.repr(value)} {fault}; allowed: {quantity.allowed}")

    if (
        hasattr(type(value), "magnitude")
        or hasattr(type(value), "unit")
        or is_instance(value, "unyt", "unyt_array")
    ):
        raise refusal("carries a unit that is not pint's, which would be lost")
    is_series = is_instance(value, "pandas", "Series")
    try:
        if (
            is_series
            and value.dtype.kind in "iufO"
            and not (value.dtype == float or value.dtype == int)
        ):
            array = value.to_numpy(
                dtype=object if value.dtype.kind == "O" else float, na_value=math.nan
            )
        elif isinstance(value, np.ndarray) and hasattr(value, "mask") and value.dtype.kind in "iuf":
            array = np.ma.filled(value.astype(float), math.nan)
        else:
            array = np.asarray(value)
        if array.dtype.kind == "O" and all(
            isinstance(element, Number | Decimal) for element in array.flat
        ):
            array = array.astype(float)
    except (ValueError, TypeError, OverflowError):
        raise refusal("is not a number or a regular array of numbers") from None
    if array.dtype.kind in "iuf":
        return array if array.ndim else float(array)
    texts = [(i, str(cell)) for i, cell in enumerate(array.flat) if isinstance(cell, str)]
    if not (texts and array.ndim):
        raise refusal("is not a number or an array of numbers")
    # One word in a file makes text of its whole column, so look for the cell that is to blame.
    place, cell = next((each for each in texts if not _reads_as_a_number(each[1])), texts[0])
    column = f" of column {value.name!r}" if is_series and value.name is not None else ""
    raise InputError(
        f"{name}={cell!r} in {row(place, array.shape)}{column} is not a number, but text; "
        'convert the column with pd.to_numeric(column, errors="coerce")'
    )


def _reads_as_a_number(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return False
    return True


def check_choice(name: str, value: Any, allowed: tuple[str | None, ...]) -> None:
    if not (value is None or isinstance(value, str)) or value not in allowed:
        raise InputError(f"{name}={value!r} is unknown; allowed: {', '.join(map(repr, allowed))}")


def phase_named(phase: Any) -> Phase:
    check_choice("phase", phase, (None, "gas", *VAPOUR, "liquid"))
    return "gas" if phase in VAPOUR else phase


def one_of(**arguments: Any) -> dict[str, Any]:
    """Return the one argument that is given."""
    given = {name: value for name, value in arguments.items() if value is not None}
    if len(given) != 1:
        values = " and ".join(f"{name}={reprlib.repr(value)}" for name, value in arguments.items())
        raise InputError(
            f"give exactly one of {' and '.join(arguments)}; got {'both' if given else 'neither'}: "
            f"{values}"
        )
    return given
