"""Ammonia in ViscosityGasMixture and ViscosityLiquidMixture. thermo's rules stay; ammonia enters them rightly."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any

from ..correlations.base import AMMONIA
from ..mixtures.ammonia_in_mixtures import in_gas
from ..mixtures.conde_2006 import CONDE_2006
from . import solutions
from .components import others, our_ammonia
from .derivatives import along_P, along_T
from .patching import Patch, altered, replacing, require
from .selection import GAS, LIQUID, Side

LOGARITHMIC = "Logarithmic mixing, molar"

Fractions = Sequence[float]
Entering = Callable[[Any, int, float, float, Fractions], float]
"""Ammonia's viscosity, from the mixture object, its index, T, P and the mole fractions."""


def patches(thermo: Any) -> Iterator[Patch]:
    gas, liquid = thermo.ViscosityGasMixture, thermo.ViscosityLiquidMixture
    yield from _calculate(gas, GAS, _in_gas)
    yield from _calculate(liquid, LIQUID, solutions.dissolved)
    yield from _derivatives(gas, GAS)
    yield from _derivatives(liquid, LIQUID)
    yield from solutions.patches(liquid)


def _in_gas(mixture: Any, ammonia: int, T: float, P: float, zs: Fractions) -> float:
    return in_gas(mixture.ViscosityGases[ammonia].TP_or_T_dependent_property, T, P, zs[ammonia])


def _calculate(cls: Any, side: Side, entering: Entering) -> list[Patch]:
    require(cls, "pure_objs", "calculate_pures_corrected", "_method")
    thermo_calculate, base_calculate = cls.calculate, cls.__mro__[1].calculate

    def calculate(self: Any, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float:
        if self.CASs and AMMONIA not in self.CASs:
            if method == LOGARITHMIC:  # straight to where thermo sends it, which repays the cost of this wrapper
                return base_calculate(self, T, P, zs, ws, method)
            return thermo_calculate(self, T, P, zs, ws, method)
        if method == CONDE_2006 and method in self.all_methods:
            return solutions.conde(self, T, P, zs)
        ammonia = our_ammonia(self, side)
        if ammonia is None:
            return thermo_calculate(self, T, P, zs, ws, method)
        if len(zs) == 1 and method in self.all_methods:
            return self.pure_objs()[0].TP_or_T_dependent_property(T, P)
        if method == solutions.LALIBERTE:
            return solutions.with_salts(self, T, P, ws, lambda ws: thermo_calculate(self, T, P, zs, ws, method))
        values = others(self, T, P, zs, skipped=[ammonia])
        if zs[ammonia]:
            values[ammonia] = entering(self, ammonia, T, P, zs)
        return thermo_calculate(altered(self, calculate_pures_corrected=lambda *_, **__: values), T, P, zs, ws, method)

    return replacing(cls, calculate)


def _derivatives(cls: Any, side: Side) -> list[Patch]:
    thermo_derivative_T, thermo_derivative_P = cls.calculate_derivative_T, cls.calculate_derivative_P

    def is_thermos(mixture: Any, method: str) -> bool:
        return our_ammonia(mixture, side) is None and method != CONDE_2006

    def calculate_derivative_T(
        self: Any, T: float, P: float, zs: Fractions, ws: Fractions, method: str, order: int = 1
    ) -> float:
        if is_thermos(self, method):
            return thermo_derivative_T(self, T, P, zs, ws, method, order)
        return along_T(lambda T: self.calculate(T, P, zs, ws, method), T, order)

    def calculate_derivative_P(
        self: Any, P: float, T: float, zs: Fractions, ws: Fractions, method: str, order: int = 1
    ) -> float:
        if is_thermos(self, method):
            return thermo_derivative_P(self, P, T, zs, ws, method, order)
        return along_P(lambda P: self.calculate(T, P, zs, ws, method), P, order)

    return replacing(cls, calculate_derivative_T, calculate_derivative_P)
