"""Taking numbers out of pandas, xarray and pint objects, and putting results into the same kind.

An object of one of those libraries means that the user has imported it, so it is found in
`sys.modules`.
"""

import sys
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np

from .._errors import InputError


def is_instance(value: Any, library: str, cls: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(library), cls, ()))


class Containers:
    """The labels and the unit registry of one call's arguments.

    `contents` holds the arguments without them, in SI.
    """

    def __init__(self, names: Sequence[str], values: Sequence[Any], units: Sequence[str]) -> None:
        self._names = " and ".join(names)
        self._quantity: Any = None
        series = [
            each
            for each in zip(names, values, strict=True)
            if is_instance(each[1], "pandas", "Series")
        ]
        self._indexes = [value.index for _, value in series]
        if odd := next(
            (name for name, value in series if not value.index.equals(self._indexes[0])), None
        ):
            raise InputError(
                f"{series[0][0]} and {odd} are Series with different indexes; align them first"
            )
        self._labelled: Sequence[Any] = [
            value for value in values if is_instance(value, "xarray", "DataArray")
        ]
        if self._labelled:
            met = iter(self._meet())
            values = [
                next(met).data if is_instance(value, "xarray", "DataArray") else value
                for value in values
            ]
        self.contents = [self._in_SI(*each) for each in zip(names, values, units, strict=True)]

    def _meet(self) -> Sequence[Any]:
        """Align by labels and broadcast by dimensions, as xarray's arithmetic does."""
        xarray = sys.modules["xarray"]
        if self._indexes:
            raise InputError(
                f"{self._names} mix Series with DataArrays; allowed: one kind, as by .to_xarray()"
            )
        try:
            self._labelled = xarray.broadcast(
                *xarray.align(*self._labelled, join="inner", copy=False)
            )
        except ValueError as error:
            raise InputError(f"{self._names} do not meet by their labels: {error}") from None
        return self._labelled

    def _in_SI(self, name: str, value: Any, unit: str) -> Any:
        if is_instance(getattr(value, "dtype", None), "pint_pandas", "PintType"):
            value = getattr(value, "values", value).quantity
        if not is_instance(value, "pint", "Quantity"):
            return value
        self._quantity = self._quantity or type(value)
        try:
            return value.m_as(unit)
        except TypeError as error:  # pint's DimensionalityError
            raise InputError(f"{name} has the wrong kind of unit: {error}") from None

    def check(self, shape: tuple[int, ...]) -> None:
        if self._labelled and shape != self._labelled[0].shape:
            raise InputError(
                f"{self._names} broadcast to {shape}, which the DataArrays have no labels for"
            )

    def _fits_index(self, shape: tuple[int, ...]) -> bool:
        return bool(self._indexes) and shape == (len(self._indexes[0]),)

    def row(self, place: int, shape: tuple[int, ...]) -> str:
        """Name the row at a flat index."""
        if self._fits_index(shape):
            return f"row {self._indexes[0][place]}"
        places = [int(i) for i in np.unravel_index(place, shape)]
        if self._labelled and shape == (first := self._labelled[0]).shape:
            labels = zip(first.dims, places, strict=True)
            return "row " + ", ".join(f"{dim}={first.get_index(dim)[i]}" for dim, i in labels)
        return f"row {', '.join(map(str, places))}"

    def wrap(self, result: Any, unit: str | None) -> Any:
        """Return a result as the arguments came.

        Without pint-pandas it cannot have both an index and a unit.
        """
        series = (
            partial(sys.modules["pandas"].Series, index=self._indexes[0])
            if self._fits_index(np.shape(result))
            else None
        )
        if self._quantity and unit is not None:
            if series and "pint_pandas" in sys.modules:
                return series(
                    sys.modules["pint_pandas"].PintArray(result, self._quantity(1.0, unit).units)
                )
            series, result = (
                None,
                self._quantity(np.asarray(result) if self._labelled else result, unit),
            )
        if self._labelled:
            apply = partial(sys.modules["xarray"].apply_ufunc, keep_attrs=False, dask="allowed")
            return apply(lambda *_: result, *self._labelled).rename(None)
        return series(result, copy=False) if series else result
