"""Checking what users pass as numbers, and handing it on in blocks."""

import math
import reprlib
import sys
from collections.abc import Callable, Sequence
from decimal import Decimal
from numbers import Real as Number
from typing import Any, NamedTuple, NoReturn

import numpy as np

from .._errors import InputError
from .._numeric import Real

BLOCK = 4096  # states at a time: the temporary arrays then stay in the processor's cache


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


class States:
    """Named arguments, checked and broadcast against each other."""

    def __init__(self, **arguments: Any) -> None:
        self.names = tuple(arguments)
        self._values = [_numbers(name, value) for name, value in arguments.items()]
        self._index = None
        self.is_scalar = all(type(value) is float for value in self._values)
        if self.is_scalar:
            return
        try:
            shape = np.broadcast_shapes(*(np.shape(value) for value in self._values))
        except ValueError:
            shapes = " and ".join(f"{n} of shape {np.shape(v)}" for n, v in zip(self.names, self._values, strict=True))
            raise InputError(f"{shapes} do not broadcast; allowed: equal lengths, or single values") from None
        indexes = [value.index for value in arguments.values() if _is_series(value)]
        if any(not index.equals(indexes[0]) for index in indexes):
            raise InputError(f"{' and '.join(self.names)} are Series with different indexes; align them first")
        if indexes and shape == (len(indexes[0]),):
            self._index = indexes[0]

    def map(self, function: Callable[..., Sequence[Real]], count: int = 1, dtype: type = float) -> list[Any]:
        """Return the `count` results of `function`, each shaped as the arguments. It never sees a NaN."""
        missing = math.nan if dtype is float else False
        if self.is_scalar:
            if any(map(math.isnan, self._values)):
                return [missing] * count
            return [dtype(result) for result in function(*self._values)]
        n = len(self._values)
        op_flags: Any = [["readonly"]] * n + [["writeonly", "allocate"]] * count
        blocks = np.nditer(
            [*self._values, *[None] * count],
            flags=["external_loop", "buffered", "zerosize_ok"],
            op_flags=op_flags,
            op_dtypes=[float] * n + [dtype] * count,
            casting="same_kind",
            order="C",
            buffersize=BLOCK,
        )
        with blocks:
            for block in blocks:
                _fill(function, block[:n], block[n:], missing)
            results = list(blocks.operands[n:])
        if self._index is None:
            return results
        return [sys.modules["pandas"].Series(result, index=self._index) for result in results]


def _fill(function: Callable[..., Sequence[Real]], inputs: Any, outputs: Any, missing: float) -> None:
    known: Any = slice(None)
    if any(math.isnan(values.min()) for values in inputs):
        known = ~np.isnan(inputs).any(axis=0)
        for output in outputs:
            output[:] = missing
        if not known.any():
            return
    for output, result in zip(outputs, function(*(values[known] for values in inputs)), strict=True):
        output[known] = result


def _is_series(value: Any) -> bool:
    return isinstance(value, getattr(sys.modules.get("pandas"), "Series", ()))


def _numbers(name: str, value: Any) -> Any:
    """Return a float or a numeric array, after checking every element."""
    quantity = QUANTITIES[name]
    numbers: Any = value if type(value) is float else _array(name, value)
    if type(numbers) is float:
        extremes = [numbers]
    else:
        extremes = [float(extreme.reduce(numbers, axis=None)) for extreme in (np.fmin, np.fmax) if numbers.size]
    for extreme in extremes:
        if extreme < quantity.lowest or extreme > quantity.highest:
            _refuse(name, extreme, "is impossible")
    return numbers


def _array(name: str, value: Any) -> Any:
    if hasattr(value, "magnitude") or hasattr(type(value), "unit"):
        _refuse(name, value, "carries a unit, which would be lost")
    try:
        if _is_series(value) and value.dtype.kind in "iuf" and value.hasnans:
            array = value.to_numpy(dtype=float, na_value=math.nan)
        elif isinstance(value, np.ndarray) and hasattr(value, "mask") and value.dtype.kind in "iuf":
            array = np.ma.filled(value.astype(float), math.nan)
        else:
            array = np.asarray(value)
        if array.dtype.kind == "O" and all(isinstance(element, Number | Decimal) for element in array.flat):
            array = array.astype(float)
    except (ValueError, TypeError, OverflowError):
        _refuse(name, value, "is not a number or a regular array of numbers")
    if array.dtype.kind not in "iuf":
        _refuse(name, value, "is not a number or an array of numbers")
    return array if array.ndim else float(array)


def _refuse(name: str, value: Any, fault: str) -> NoReturn:
    raise InputError(f"{name}={reprlib.repr(value)} {fault}; allowed: {QUANTITIES[name].allowed}") from None


def single_number(value: Any) -> float:
    """Return a number as a float; NaN for anything else."""
    return float(value) if isinstance(value, Number | Decimal) and not isinstance(value, bool) else math.nan


def check_choice(name: str, value: Any, allowed: tuple[str | None, ...]) -> None:
    if not (value is None or isinstance(value, str)) or value not in allowed:
        raise InputError(f"{name}={value!r} is unknown; allowed: {', '.join(map(repr, allowed))}")


def one_of(**arguments: Any) -> dict[str, Any]:
    """Return the one argument that is given."""
    given = {name: value for name, value in arguments.items() if value is not None}
    if len(given) != 1:
        values = " and ".join(f"{name}={reprlib.repr(value)}" for name, value in arguments.items())
        raise InputError(
            f"give exactly one of {' and '.join(arguments)}; got {'both' if given else 'neither'}: {values}"
        )
    return given
