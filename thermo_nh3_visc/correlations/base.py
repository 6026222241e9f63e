"""The class that every viscosity method derives from."""

import math
from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import ClassVar

from .._errors import InputError
from .._numeric import Mask, Real, branch, clip, every, exp, filled, log, negate
from .._range import Range
from ..eos.base import EquationOfState, Phase

AMMONIA = "7664-41-7"
WATER = "7732-18-5"
MICRO = 1e-6  # Pa·s in one µPa·s
MICROPOISE = 1e-7
ATMOSPHERE = 101325.0
ZERO_CELSIUS = 273.15


def continued(
    function: Callable[[Real, Phase], Real], T: Real, low: float, high: float, phase: Phase
) -> Real:
    """Return the factor that carries `function` from its nearest limit to T.

    There is no break in value or slope.

    A gas follows a power of T, and a liquid the Arrhenius form.
    """
    if every((T >= low) & (T <= high)):
        return filled(T, 1.0)

    def beyond(edge: float, inner: float) -> Callable[[Real], Real]:
        def factor(T: Real) -> Real:
            change = _log_change(function, edge, inner, phase)
            if phase == "liquid":
                # The cap keeps glass-like values finite, and within what thermo accepts.
                return exp(
                    clip(change * (1.0 / T - 1.0 / edge) / (1.0 / edge - 1.0 / inner), high=24.0)
                )
            return exp(change * log(T / edge) / math.log(edge / inner))

        return factor

    def outside(T: Real) -> Real:
        return branch(T < low, beyond(low, low * 1.0001), beyond(high, high / 1.0001), T)

    return branch((T < low) | (T > high), outside, lambda T: filled(T, 1.0), T)


@lru_cache(maxsize=256)
def _log_change(
    function: Callable[[Real, Phase], Real], edge: float, inner: float, phase: Phase
) -> float:
    return math.log(function(float(edge), phase) / function(inner, phase))


class Correlation(ABC):
    """A viscosity method for one fluid: its equation, range, uncertainty and source.

    To add one, set the class attributes, write `equation`, and name the class in the entry-point
    group `thermo.viscosity`. Methods take floats or one-dimensional arrays of equal length, in SI
    units, and do not check them: that is the job of the direct functions.
    """

    name: ClassVar[str]
    citation: ClassVar[str]
    fluids: ClassVar[Mapping[str, str]] = {"ammonia": AMMONIA}
    """Fluid names and their CAS numbers."""
    phases: ClassVar[tuple[str, ...]] = ("gas",)
    default: ClassVar[bool] = False
    """Whether new thermo objects select this method."""

    T_min: float
    T_max: float
    P_max: float = math.inf
    eos: EquationOfState | None = None

    def __init__(self, fluid: str | None = None) -> None:
        self.fluid = next(iter(self.fluids)) if fluid is None else fluid
        if self.fluid not in self.fluids:
            raise InputError(
                f"fluid={fluid!r} is not covered by {self.name}; allowed: {', '.join(self.fluids)}"
            )
        self.CAS = self.fluids[self.fluid]

    def __repr__(self) -> str:
        return f"<{self}>"

    def __str__(self) -> str:
        return f"{self.name} for {self.fluid}: {self.describe_range()}"

    @abstractmethod
    def equation(self, T: Real, P: Real, phase: Phase) -> Real:
        """Return the published viscosity in Pa·s.

        Called between T_min and T_max, from 0 Pa to P_max.
        """

    def viscosity(self, T: Real, P: Real, phase: Phase = None) -> Real:
        """Return the viscosity at any state: the equation, continued smoothly past its limits."""
        phase = phase or ("gas" if "gas" in self.phases else "liquid")
        P = clip(P, high=self.P_max)
        at_limit = self.equation(clip(T, self.T_min, self.T_max), P, phase)
        return at_limit * continued(self._at_zero_pressure, T, self.T_min, self.T_max, phase)

    def _at_zero_pressure(self, T: Real, phase: Phase) -> Real:
        return self.equation(T, filled(T, 0.0), phase)

    def exact_viscosity(self, T: Real, P: Real, phase: Phase = None) -> Real:
        """Return the viscosity without any shortcut that `viscosity` takes for speed."""
        return self.viscosity(T, P, phase)

    def viscosity_at_density(self, T: Real, rho: Real) -> Real:
        return self.viscosity(T, self.pressure(T, rho))

    def temperature_only(self, T: Real, phase: Phase) -> Real:
        """Return the zero-density gas, or the saturated liquid."""
        return self.exact_viscosity(T, filled(T, 0.0), phase)

    def exact_temperature_only(self, T: Real, phase: Phase) -> Real:
        """Return it without any shortcut that `temperature_only` takes for speed."""
        return self.temperature_only(T, phase)

    def density(self, T: Real, P: Real, phase: Phase = None) -> Real:
        return self.required_eos().density(
            T, P, phase or (None if "liquid" in self.phases else "gas")
        )

    def terms(self, T: Real, rho: Real) -> dict[str, Real]:
        """Return the named parts of the equation."""
        raise InputError(f"method={self.name!r} has no separate terms")

    def uncertainty(self, T: Real, P: Real, phase: Phase = None) -> Real:
        """Return the relative uncertainty that the source states; NaN where it states none."""
        return filled(T, math.nan)

    def in_range(self, T: Real, P: Real) -> Mask:
        """Tell whether the state is within the limits, whatever its phase."""
        return self._range().holds(T, P)

    def describe_range(self) -> str:
        return f"{' and '.join(self.phases)}, {self._range().limits_in_words()}"

    def _range(self) -> Range:
        return Range(self.name, self.T_min, self.T_max, self.P_max)

    def T_limits(self, phase: Phase) -> tuple[float, float]:
        """Return the range of `temperature_only`."""
        if phase == "liquid" and self.eos is not None:
            return self.T_min, min(self.T_max, round(self.eos.T_critical, 4))
        return self.T_min, self.T_max

    def covers(self, T: Real, P: Real, phase: Phase = None) -> Mask:
        """Tell whether the method has a value for the state. A gas's has none for a liquid."""
        if self.eos is None or "liquid" in self.phases:
            return filled(T, True)
        return negate(self.eos.is_liquid(T, P, phase)) | (
            self.eos.is_saturated(T, P) & (phase is None)
        )

    def required_eos(self) -> EquationOfState:
        if self.eos is None:
            raise InputError(
                f"method={self.name!r} has no equation of state, so it cannot relate density to "
                "pressure"
            )
        return self.eos

    def pressure(self, T: Real, rho: Real) -> Real:
        return self.required_eos().equilibrium_pressure(T, rho)
