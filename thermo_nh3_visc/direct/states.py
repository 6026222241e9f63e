"""The states of one call: broadcast, sorted into good, blank and bad rows, and worked in blocks.

A blank row has a NaN in it, and always gives a blank result. A bad row has an impossible value,
such as a historian's -9999. It is an error, unless the caller asks for a blank there too.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import numpy as np

from .._errors import InputError
from .._numeric import Array, Mask, Real, clip, where
from .arguments import HAIR, QUANTITIES, SHARE, numbers
from .containers import Containers

BLOCK = 4096  # states at a time: the temporary arrays then stay in the processor's cache
SUM_WITHIN = 0.02 + 1e-12  # how far the shares of a row may sum from the whole, relative

Function = Callable[..., Sequence[Real]]
"""Takes one float or one array for each argument, and returns a list of results."""
Blank = float | bool
"""NaN for a number, and False for a test."""


def is_bad_sum(total: Real, wholes: Sequence[float] = (1.0, 100.0)) -> Mask:
    """Tell whether shares sum to none of the wholes. A NaN is blank, and so not bad."""
    bad = True
    for whole in wholes:
        bad = bad & (abs(total / whole - 1.0) > SUM_WITHIN)
    return bad


def positive_sum(shares: Sequence[Real]) -> Real:
    return sum(clip(share, low=0.0) for share in shares)


def least_share(total: Real) -> Real:
    """Return the lowest share that counts as none, in a row of fractions or of per cent."""
    return where(total < 10.0, -HAIR, SHARE.lowest)


class States:
    """The numeric arguments of a call: named ones such as T and P, and then any shares.

    Each share comes with the name by which an error is to call it.
    """

    def __init__(self, shares: Sequence[tuple[str, Any]] = (), /, **arguments: Any) -> None:
        self.names = tuple(arguments)
        self._all_names, given = zip(*arguments.items(), *shares, strict=True)
        self._quantities = [QUANTITIES[name] for name in arguments] + [SHARE] * len(shares)
        self._containers: Containers | None = None
        self.values: Sequence[Real] = given
        if any(type(value) is not float for value in given):
            self.values = self._unpacked(given)
        self.is_scalar = all(type(value) is float for value in self.values)
        self.shape = () if self.is_scalar else self._broadcast_shape()

    def _unpacked(self, given: Sequence[Any]) -> list[Real]:
        units = [quantity.unit.replace("m3", "m**3").strip() for quantity in self._quantities]
        self._containers = Containers(self._all_names, given, units)
        columns = zip(self._all_names, self._containers.contents, self._quantities, strict=True)
        return [numbers(*column, self._containers.name_row) for column in columns]

    def _broadcast_shape(self) -> tuple[int, ...]:
        shapes = [np.shape(value) for value in self.values]
        try:
            return np.broadcast_shapes(*shapes)
        except ValueError:
            named = zip(self._all_names, shapes, strict=True)
            arrays = " and ".join(f"{name} of shape {shape}" for name, shape in named if shape)
            raise InputError(
                f"{arrays} do not broadcast; allowed: equal lengths, or single values"
            ) from None

    def largest_shares(self) -> list[float]:
        """Return each share's largest value in any row."""
        shares = self.values[len(self.names) :]
        return [float(np.fmax.reduce(share, axis=None, initial=0)) for share in shares]

    def map(
        self, function: Function, units: Sequence[str | None], skip_bad: bool = False
    ) -> list[Any]:
        """Return the results of `function`, one for each unit, in the arguments' form.

        `function` sees only good rows. A result whose unit is None is a bool.
        """
        if self._containers:
            self._containers.check_shape(self.shape)
        blanks = [False if unit is None else math.nan for unit in units]
        if self.is_scalar:
            results = self._of_one(function, blanks, skip_bad)
        else:
            results = self._of_many(function, blanks, skip_bad)
        if self._containers:
            return list(map(self._containers.wrap, results, units))
        return results

    def _of_one(self, function: Function, blanks: list[Blank], skip_bad: bool) -> list[Any]:
        is_bad = self._is_bad(self.values)
        if is_bad and not skip_bad:
            raise InputError(self._fault(self.values, place=""))
        if is_bad or any(map(math.isnan, self.values)):
            return blanks
        results = function(*self.values)
        return [type(blank)(result) for blank, result in zip(blanks, results, strict=True)]

    def _of_many(self, function: Function, blanks: list[Blank], skip_bad: bool) -> list[Any]:
        results = [np.full(math.prod(self.shape), blank) for blank in blanks]
        for rows, block in self._blocks():
            skipped = self._is_bad(block)
            if not skip_bad and skipped.any():
                raise InputError(self._about_bad_rows(rows.start, block))
            for column in block:
                skipped |= np.isnan(column)
            if skipped.all():
                continue
            good = ~skipped if skipped.any() else slice(None)  # a slice spares the copies
            found = function(*(column[good] for column in block))
            for result, values in zip(results, found, strict=True):
                result[rows][good] = values
        return [result.reshape(self.shape) for result in results]

    def _blocks(self) -> Iterator[tuple[slice, list[Array]]]:
        """Yield each block's place among the flattened states, and its part of each argument."""
        columns = [np.broadcast_to(value, self.shape) for value in self.values]
        flat: list[Any] = [column if column.ndim == 1 else column.flat for column in columns]
        for start in range(0, math.prod(self.shape), BLOCK):
            rows = slice(start, start + BLOCK)
            yield rows, [column[rows].astype(float) for column in flat]

    def _is_bad(self, state: Sequence[Real]) -> Mask:
        bad = False
        for value, quantity in zip(state, self._quantities, strict=True):
            bad = bad | (value < quantity.lowest) | (value > quantity.highest)
        if shares := state[len(self.names) :]:
            total = positive_sum(shares)
            least = least_share(total)
            bad = bad | is_bad_sum(total)
            for share in shares:
                bad = bad | (share < least)
        return bad

    def _about_bad_rows(self, start: int, block: list[Array]) -> str:
        """Name the first bad row, which lies in this block, and count them all."""
        assert self._containers is not None  # arrays always come through them
        first = int(self._is_bad(block).argmax())
        row = self._containers.name_row(start + first, self.shape)
        fault = self._fault([column.item(first) for column in block], place=f" in {row}")
        count = sum(int(self._is_bad(each).sum()) for _, each in self._blocks())
        verb = "is" if count == 1 else "are"
        return (
            f"{fault}. {count} of {math.prod(self.shape)} rows {verb} bad; "
            "out_of_range='nan' leaves such rows empty"
        )

    def _fault(self, state: Sequence[float], place: str) -> str:
        total = positive_sum(state[len(self.names) :])
        for name, value, quantity in zip(self._all_names, state, self._quantities, strict=True):
            lowest = least_share(total) if quantity is SHARE else quantity.lowest
            if value < lowest or value > quantity.highest:
                return f"{name}={value!r} is impossible{place}; allowed: {quantity.allowed}"
        return f"the shares sum to {total:g}{place}; allowed: a sum within 2 % of 1, or of 100"
