"""The states of one call: broadcast, sorted into good, blank and bad rows, and handed on in blocks."""

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from .._errors import InputError
from .._numeric import Mask, Real
from .arguments import QUANTITIES, SHARE, numbers
from .containers import Containers

BLOCK = 4096  # states at a time: the temporary arrays then stay in the processor's cache
SUM_WITHIN = 0.02 + 1e-12

Function = Callable[..., Sequence[Real]]


def is_bad_sum(total: Real, wholes: Sequence[float] = (1.0, 100.0)) -> Mask:
    """A NaN is blank, and so not bad."""
    bad = True
    for whole in wholes:
        bad = bad & (abs(total / whole - 1.0) > SUM_WITHIN)
    return bad


class States:
    """Named arguments, then any shares of a composition, each with the name by which an error calls
    it.
    """

    def __init__(self, shares: Sequence[tuple[str, Any]] = (), /, **arguments: Any) -> None:
        self.names = tuple(arguments)
        self._all_names, given = zip(*arguments.items(), *shares, strict=True)
        self._quantities = [QUANTITIES[name] for name in arguments] + [SHARE] * len(shares)
        self._containers = None
        self.values: Sequence[Any] = given
        if any(type(value) is not float for value in given):
            units = [quantity.unit.replace("m3", "m**3").strip() for quantity in self._quantities]
            self._containers = containers = Containers(self._all_names, given, units)
            columns = zip(self._all_names, containers.contents, self._quantities, strict=True)
            self.values = [numbers(*column, containers.row) for column in columns]
        self.is_scalar = all(type(value) is float for value in self.values)
        self.shape = () if self.is_scalar else self._broadcast_shape()

    def _broadcast_shape(self) -> tuple[int, ...]:
        try:
            return np.broadcast_shapes(*map(np.shape, self.values))
        except ValueError:
            each = zip(self._all_names, map(np.shape, self.values), strict=True)
            shapes = " and ".join(f"{name} of shape {shape}" for name, shape in each if shape)
            raise InputError(
                f"{shapes} do not broadcast; allowed: equal lengths, or single values"
            ) from None

    def map(
        self, function: Function, units: Sequence[str | None], skip_bad: bool = False
    ) -> list[Any]:
        """Return the results of `function`, one for each unit, in the arguments' form. It sees only
        good rows.

        A result whose unit is None is a bool.
        """
        if self._containers:
            self._containers.check(self.shape)
        blanks = [False if unit is None else math.nan for unit in units]
        results = (self._of_one if self.is_scalar else self._of_many)(function, blanks, skip_bad)
        return [*map(self._containers.wrap, results, units)] if self._containers else results

    def _of_one(self, function: Function, blanks: list[Any], skip_bad: bool) -> list[Any]:
        if (is_bad := self._is_bad(self.values)) and not skip_bad:
            raise InputError(self._fault(self.values, ""))
        if is_bad or any(map(math.isnan, self.values)):
            return blanks
        return [
            type(blank)(result)
            for blank, result in zip(blanks, function(*self.values), strict=True)
        ]

    def _of_many(self, function: Function, blanks: list[Any], skip_bad: bool) -> list[Any]:
        size, fault, bad_rows = math.prod(self.shape), "", 0
        columns = [np.broadcast_to(value, self.shape) for value in self.values]
        flat: list[Any] = [column if column.ndim == 1 else column.flat for column in columns]
        results = [np.full(size, blank) for blank in blanks]
        for start in range(0, size, BLOCK):
            block = [column[start : start + BLOCK].astype(float) for column in flat]
            bad = self._is_bad(block)
            if not skip_bad and bad.any():
                first, bad_rows = int(bad.argmax()), bad_rows + int(bad.sum())
                row = self._containers.row(start + first, self.shape)  # type: ignore[union-attr]
                fault = fault or self._fault([column.item(first) for column in block], f" in {row}")
            for column in block:
                bad |= np.isnan(column)
            if not (fault or bad.all()):
                good = ~bad if bad.any() else slice(None)
                for result, values in zip(
                    results, function(*(column[good] for column in block)), strict=True
                ):
                    result[start : start + BLOCK][good] = values
        if fault:
            count = f"{bad_rows} of {size} rows {'is' if bad_rows == 1 else 'are'} bad"
            raise InputError(f"{fault}. {count}; out_of_range='nan' leaves such rows empty")
        return [result.reshape(self.shape) for result in results]

    def _is_bad(self, state: Sequence[Real]) -> Mask:
        bad, shares = False, state[len(self.names) :]
        for value, quantity in zip(state, self._quantities, strict=True):
            bad = bad | (value < quantity.lowest) | (value > quantity.highest)
        return bad | is_bad_sum(sum(map(abs, shares))) if shares else bad

    def _fault(self, state: Sequence[float], where: str) -> str:
        for name, value, quantity in zip(self._all_names, state, self._quantities, strict=True):
            if value < quantity.lowest or value > quantity.highest:
                return f"{name}={value!r} is impossible{where}; allowed: {quantity.allowed}"
        total = sum(state[len(self.names) :])
        return f"the shares sum to {total:g}{where}; allowed: a sum within 2 % of 1, or of 100"
