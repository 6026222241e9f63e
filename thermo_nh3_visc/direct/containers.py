"""Taking numbers out of pandas, xarray and pint objects, and putting results into the same kind.

An object of one of those libraries means that the user has imported it. So we find the library in
`sys.modules`, and never import it ourselves.
"""

import sys
from collections.abc import Sequence
from typing import Any

import numpy as np

from .._errors import InputError, warn_user

Shape = tuple[int, ...]


def is_instance(value: object, library: str, cls: str) -> bool:
    return isinstance(value, getattr(sys.modules.get(library), cls, ()))


class Containers:
    """The labels and the unit registry of one call's arguments.

    `contents` holds the arguments without them, in the given SI units.
    """

    def __init__(self, names: Sequence[str], values: Sequence[Any], units: Sequence[str]) -> None:
        self._names = " and ".join(names)
        self._quantity_class: Any = None
        values = _with_tables_met(names, values)
        self._index = _shared_index(names, values)
        self._data_arrays: Sequence[Any] = []
        values = self._with_data_arrays_met(values)
        self.contents = [self._in_SI(*each) for each in zip(names, values, units, strict=True)]

    def _with_data_arrays_met(self, values: Sequence[Any]) -> Sequence[Any]:
        """Align DataArrays by labels and broadcast them, as xarray's arithmetic does."""
        places = [i for i, value in enumerate(values) if is_instance(value, "xarray", "DataArray")]
        if not places:
            return values
        if self._index is not None:
            raise InputError(
                f"{self._names} mix Series with DataArrays; allowed: one kind, as by .to_xarray()"
            )
        xarray = sys.modules["xarray"]
        try:
            aligned = xarray.align(*(values[i] for i in places), join="inner", copy=False)
            self._data_arrays = xarray.broadcast(*aligned)
        except ValueError as error:
            raise InputError(f"{self._names} do not meet by their labels: {error}") from None
        met = list(values)
        for i, data_array in zip(places, self._data_arrays, strict=True):
            met[i] = data_array.data
        return met

    def _in_SI(self, name: str, value: Any, unit: str) -> Any:
        if is_instance(getattr(value, "dtype", None), "pint_pandas", "PintType"):
            value = getattr(value, "values", value).quantity
        if not is_instance(value, "pint", "Quantity"):
            return value
        self._quantity_class = self._quantity_class or type(value)
        try:
            return value.m_as(unit)
        except TypeError as error:  # pint's DimensionalityError
            raise InputError(f"{name} has the wrong kind of unit: {error}") from None

    def check_shape(self, shape: Shape) -> None:
        if self._data_arrays and shape != self._data_arrays[0].shape:
            raise InputError(
                f"{self._names} broadcast to {shape}, which the DataArrays have no labels for"
            )

    def _fits_the_index(self, shape: Shape) -> bool:
        return self._index is not None and shape == (len(self._index),)

    def name_row(self, place: int, shape: Shape) -> str:
        """Name the row at a flat index, by its labels if it has any."""
        if self._fits_the_index(shape):
            return f"row {self._index[place]}"
        places = [int(i) for i in np.unravel_index(place, shape)]
        if self._data_arrays and shape == self._data_arrays[0].shape:
            first = self._data_arrays[0]
            labels = zip(first.dims, places, strict=True)
            return "row " + ", ".join(f"{dim}={first.get_index(dim)[i]}" for dim, i in labels)
        return f"row {', '.join(map(str, places))}"

    def wrap(self, result: Any, unit: str | None) -> Any:
        """Return a result in the kind of container that the arguments came in.

        A bool has no unit.
        """
        has_unit = self._quantity_class is not None and unit is not None
        if self._data_arrays:
            if has_unit:
                result = self._quantity_class(np.asarray(result), unit)
            return self._as_data_array(result)
        fits_the_index = self._fits_the_index(np.shape(result))
        if has_unit and fits_the_index and "pint_pandas" in sys.modules:
            units = self._quantity_class(1.0, unit).units
            return self._as_series(sys.modules["pint_pandas"].PintArray(result, units))
        if has_unit:  # without pint-pandas a result cannot have both an index and a unit
            return self._quantity_class(result, unit)
        return self._as_series(result) if fits_the_index else result

    def _as_series(self, result: Any) -> Any:
        return sys.modules["pandas"].Series(result, index=self._index, copy=False)

    def _as_data_array(self, result: Any) -> Any:
        """Let xarray choose the coordinates, as it would for any function of the arguments."""
        labelled = sys.modules["xarray"].apply_ufunc(
            lambda *_: result, *self._data_arrays, keep_attrs=False, dask="allowed"
        )
        return labelled.rename(None)


def _with_tables_met(names: Sequence[str], values: Sequence[Any]) -> Sequence[Any]:
    """Put each DataFrame, and each Series beside one, in the order of the first one's labels."""
    tables = [i for i, value in enumerate(values) if is_instance(value, "pandas", "DataFrame")]
    if not tables:
        return values
    first = values[tables[0]]
    met = list(values)
    for i, value in enumerate(values):
        if i in tables:
            rows = _order(value.index, first.index)
            columns = _order(value.columns, first.columns)
            if rows is None or columns is None:
                raise InputError(
                    f"{names[tables[0]]} and {names[i]} are DataFrames whose "
                    f"{'rows' if rows is None else 'columns'} have different labels; give both the "
                    "same labels, or pass one column of each"
                )
            met[i] = value.iloc[rows, columns]
        elif is_instance(value, "pandas", "Series"):
            met[i] = _beside_a_table(names[i], value, names[tables[0]], first)
    return met


def _beside_a_table(name: str, series: Any, table_name: str, table: Any) -> Any:
    """Return a Series as the row or the column of the table that its labels say it is."""
    if (order := _order(series.index, table.columns)) is not None:
        return series.iloc[order].to_frame().T
    if (order := _order(series.index, table.index)) is not None:
        return series.iloc[order].to_frame()
    warn_user(
        f"the labels of the Series {name} are neither the columns nor the rows of the DataFrame "
        f"{table_name}, so its values go with the columns by position. Give it the same labels, or "
        "pass .to_numpy() if you mean that"
    )
    return series


def _order(labels: Any, wanted: Any) -> Any:
    """Return the places that put labels in the wanted order; None if they differ by more."""
    if labels.equals(wanted):
        return slice(None)
    if len(labels) != len(wanted) or not (labels.is_unique and wanted.is_unique):
        return None
    places = labels.get_indexer(wanted)
    return places if (places >= 0).all() else None


def _shared_index(names: Sequence[str], values: Sequence[Any]) -> Any:
    """Return the index of the arguments that are Series; None if none is."""
    indexes = [
        (name, value.index)
        for name, value in zip(names, values, strict=True)
        if is_instance(value, "pandas", "Series")
    ]
    if not indexes:
        return None
    first_name, first = indexes[0]
    for name, index in indexes[1:]:
        if not index.equals(first):
            raise InputError(
                f"{first_name} and {name} are Series with different indexes; align them first"
            )
    return first
