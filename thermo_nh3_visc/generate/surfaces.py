"""Fit the fast paths to their exact equations. The format is described in surface.py.

Run from the checkout: python -m thermo_nh3_visc.generate.surfaces
"""

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np
from numpy.polynomial import chebyshev

from .._numeric import Array, filled
from ..correlations import water_conductivity
from ..correlations.monogenidou_2018 import Monogenidou2018
from ..correlations.water import Iapws2008
from ..eos.base import EquationOfState, Phase
from ..stored import surface

TOLERANCE = 2e-9  # on the check points, which leaves a margin to the 1e-8 promised everywhere
LINE_TOLERANCE = 1e-11
UNIT = surface.Y_SLOTS_PER_UNIT


class Property(NamedTuple):
    exact: Callable[[Array, Array, Phase], Array]
    eos: EquationOfState
    T_kink: float  # a strip ends here, because the equations change
    T_max: float
    power: float = 1.0
    is_density: bool = False
    line: Callable[[Array, Phase], Array] | None = None
    has_vapour: bool = True  # below the critical temperature
    tolerance: float = TOLERANCE
    precision: type = np.float64  # of the stored coefficients

    @property
    def slots_per_kelvin(self) -> float:
        """About four, and a whole number of them between the critical point and the kink."""
        span = self.T_kink - self.eos.T_critical
        return round(4.0 * span) / span


_AMMONIA, _WATER = Monogenidou2018(), Iapws2008()
PROPERTIES = {
    "ammonia_viscosity": Property(
        _AMMONIA.exact_viscosity,
        _AMMONIA.eos,
        _AMMONIA.T_max,
        _AMMONIA.T_max_dilute,
        power=1 / 3,
        line=_AMMONIA.exact_temperature_only,
    ),
    "ammonia_density": Property(
        _AMMONIA.eos.density, _AMMONIA.eos, _AMMONIA.T_max, 1500.0, is_density=True
    ),
    "water_viscosity": Property(
        _WATER.exact_viscosity,
        _WATER.eos,
        900.0,
        _WATER.T_max,
        line=_WATER.exact_temperature_only,
        has_vapour=False,
    ),
    water_conductivity.SURFACE: Property(
        water_conductivity.exact,
        _WATER.eos,
        680.0,
        700.0,
        has_vapour=False,
        tolerance=2e-6,  # it serves only an estimate, and this keeps its file small
        precision=np.float32,
    ),
}


def grid(points: Array) -> tuple[Array, Array, Array]:
    """Return the coordinates of a square grid, and the polynomial terms at each point."""
    x, y = (axis.ravel() for axis in np.meshgrid(points, points))
    return x, y, np.array([x**i * y**j for i, j in surface.POWERS]).T


FIT_X, FIT_Y, FIT_TERMS = grid(chebyshev.chebpts1(11))
CHECK_POINTS = chebyshev.chebpts2(12)  # between the fitted points, and on the edges
CHECK_X, CHECK_Y, CHECK_TERMS = grid(CHECK_POINTS)
LEAST_SQUARES = np.linalg.pinv(FIT_TERMS)


def strip_edges(stored: Property) -> list[int]:
    """Return the strips' edges in slots from the critical temperature, narrowing towards it."""

    def outwards(start: int, end: float, widest: float) -> list[int]:
        edges, last = [start], abs(end - stored.eos.T_critical) * stored.slots_per_kelvin
        while edges[-1] <= last:
            edges.append(edges[-1] + int(min(max(0.2 * edges[-1], 1.0), widest * 4.0)))
        return edges

    kink = round((stored.T_kink - stored.eos.T_critical) * stored.slots_per_kelvin)
    colder = [-edge for edge in outwards(0, stored.eos.T_min, 7.0)[:0:-1]]
    return (
        colder
        + [edge for edge in outwards(0, stored.T_kink, 20.0) if edge < kink]
        + outwards(kink, stored.T_max, 60.0)
    )


def interpolate(function: Any) -> tuple[Array, float]:
    """Return a polynomial in x, highest power first, and its largest relative error."""
    series = chebyshev.chebinterpolate(function, surface.DIVIDE_DEGREE)
    powers: Any = chebyshev.cheb2poly(series)  # which drops trailing zeros
    powers = np.pad(powers, (0, len(series) - len(powers)))[::-1]
    return powers, abs(surface.horner(powers, CHECK_POINTS) / function(CHECK_POINTS) - 1.0).max()


class Strip:
    def __init__(self, stored: Property, first_slot: int, end_slot: int) -> None:
        self.stored, eos = stored, stored.eos
        low, high = (
            eos.T_critical + slot / stored.slots_per_kelvin for slot in (first_slot, end_slot)
        )
        low, high = max(low, eos.T_min), min(high, stored.T_max)
        self.centre, self.half_width = (low + high) / 2, (high - low) / 2
        self.subcritical = first_slot < 0
        self.divide, error = interpolate(self.dividing_pressure)
        self.chooses_the_phase = not self.subcritical or error < surface.UNDECIDED / 4

    def temperature(self, x: Array) -> Array:
        return np.clip(self.centre + self.half_width * x, self.stored.eos.T_min, self.stored.T_max)

    def dividing_pressure(self, x: Array) -> Array:
        T, eos = self.temperature(x), self.stored.eos
        return (
            eos.saturation(T).P
            if self.subcritical
            else eos.pressure(T, filled(T, eos.rho_critical))
        )

    def row(self, powers: Array) -> list[float]:
        return [*powers, self.centre, 1.0 / self.half_width]

    def line(self, phase: Phase) -> list[float]:
        exact: Any = self.stored.line
        powers, error = interpolate(lambda x: exact(self.temperature(x), phase))
        return self.row(powers if error < LINE_TOLERANCE else powers * math.nan)

    def exact(self, x: Array, y: Array, dense: bool) -> Array:
        divide, T = surface.horner(self.divide, x), self.temperature(x)
        if dense:
            return self.stored.exact(T, divide + (y - 2.0) * surface.P_MAX, "liquid")
        y = np.maximum(y, 1e-14) if self.stored.is_density else y
        return self.stored.exact(T, divide * y ** (1.0 / self.stored.power), "gas") / (
            y if self.stored.is_density else 1
        )

    def fit(self, first: int, end: int) -> list[float] | None:
        """Return the cell that spans these slots of y, if it meets the tolerance."""
        centre, half_width = (first + end) / 2 / UNIT, (end - first) / 2 / UNIT
        values = self.exact(
            np.r_[FIT_X, CHECK_X], centre + half_width * np.r_[FIT_Y, CHECK_Y], first >= 2 * UNIT
        )
        coefficients = LEAST_SQUARES @ values[: len(FIT_X)]
        error = CHECK_TERMS @ coefficients / values[len(FIT_X) :] - 1.0
        if abs(error).max() < self.stored.tolerance:
            return [*coefficients, centre, 1.0 / half_width]
        return None

    def halves(self, first: int, end: int) -> Iterator[tuple[int, int, list[float]]]:
        """Halve the span until each part fits.

        Leave out a single slot that does not, and what lies above P_MAX.
        """
        y, divide = first / UNIT, surface.horner(self.divide, CHECK_POINTS).min()
        if (
            divide + (y - 2.0) * surface.P_MAX
            if y >= 2.0
            else divide * y ** (1.0 / self.stored.power)
        ) > surface.P_MAX:
            return
        if cell := self.fit(first, end):
            yield first, end, cell
        elif end - first > 1:
            yield from self.halves(first, (first + end) // 2)
            yield from self.halves((first + end) // 2, end)

    def cells(self) -> Iterator[tuple[int, int, list[float]]]:
        if self.chooses_the_phase:
            if self.stored.has_vapour or not self.subcritical:
                yield from self.halves(0, UNIT)
            yield from self.halves(2 * UNIT, 3 * UNIT)


def generate(name: str) -> dict[str, Any]:
    stored = PROPERTIES[name]
    edges, eos = strip_edges(stored), stored.eos
    strips = [Strip(stored, first, end) for first, end in zip(edges, edges[1:], strict=False)]
    cells = [[math.nan] * (len(surface.POWERS) + 2)]
    cell_at = np.zeros((len(strips), surface.Y_SLOTS), dtype=np.uint16)
    for strip, slots in zip(strips, cell_at, strict=True):
        for first, end, cell in strip.cells():
            slots[first:end] = len(cells)
            cells.append(cell)
        slots[UNIT] = slots[UNIT - 1]  # y = 1 exactly: saturated vapour
    first_slot = math.floor((eos.T_min - eos.T_critical) * stored.slots_per_kelvin)
    phases: tuple[Phase, ...] = ("gas", "liquid")
    return {
        "temperatures": np.array(
            [eos.T_min, eos.T_critical, stored.T_max, stored.slots_per_kelvin]
        ),
        "power": stored.power,
        "is_density": stored.is_density,
        "strip_at": (
            np.searchsorted(edges, np.arange(first_slot, edges[-1]), side="right") - 1
        ).astype(np.uint8),
        "cell_at": cell_at,
        "strips": np.array([strip.row(strip.divide) for strip in strips]),
        "lines": np.array(
            [[strip.line(phase) for strip in strips if stored.line] for phase in phases]
        ),
        "cells": np.array(cells, dtype=stored.precision),
    }


if __name__ == "__main__":
    for each in PROPERTIES:
        np.savez_compressed(surface.FOLDER / f"{each}.npz", **generate(each))
