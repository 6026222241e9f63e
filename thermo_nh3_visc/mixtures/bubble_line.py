"""Where liquid ammonia-water starts to boil, by IAPWS G4-01, and the range that we cover of it.

generate/bubble_line.py solves for the line, and stores ln P and ln ρ as polynomials in the two
`coordinates`.
"""

import json
from functools import cache
from pathlib import Path

from .._numeric import Mask, Real, branch, clip, exp, polynomial, where
from .._range import Range
from ..eos.base import boiling_point
from . import conde_2006, freezing

FILE = Path(__file__).parents[1] / "stored" / "bubble_line.json"

T_MIN = 233.0  # K. In colder solutions the guideline's heat capacity is erratic.
HOTTEST = 0.9  # of the solution's critical temperature
P_MAX = 40e6
ACCURACY = 2e-4
"""Of the stored pressure, relative. A liquid this little below it is not said to boil."""

_T_IN_WORDS = (
    f"liquid, from its freezing line and {T_MIN:g} K to {HOTTEST} of its critical temperature"
)


def range_at(x: Real) -> Range:
    """Return the range at ammonia's mole fraction x, but for freezing and boiling."""
    T_max = HOTTEST * conde_2006.critical_temperature(x)
    return Range("ammonia-water", T_MIN, T_max, P_MAX, _T_IN_WORDS)


def temperature_limits(x: Real) -> tuple[Real, Real]:
    """Return the coldest and the hottest temperature of the range, with freezing."""
    return clip(freezing.temperature(x), low=T_MIN), range_at(x).T_max


def coordinates(T: Real, x: Real) -> tuple[Real, Real]:
    """Return Tc/T and the square root of x, each scaled to lie within about -1 and 1."""
    return (conde_2006.critical_temperature(x) / T - 1.85) / 0.75, 2.0 * x**0.5 - 1.0


def pressure(T: Real, x: Real) -> Real:
    """Return the bubble pressure [Pa] at T [K] and ammonia's mole fraction x.

    Beyond the range, ln P goes on straight in 1/T. It stops at the critical temperature.

    >>> round(pressure(373.124, 0.0), -2)
    101300.0
    """

    def inside(T: Real, x: Real, edge: Real) -> Real:
        return _stored("log_P", T, x)

    def beyond(T: Real, x: Real, edge: Real) -> Real:
        inner = edge * where(T < edge, 1.02, 0.98)
        at_edge = _stored("log_P", edge, x)
        slope = (at_edge - _stored("log_P", inner, x)) / (1.0 / edge - 1.0 / inner)
        T = clip(T, 1.0, conde_2006.critical_temperature(x))
        return at_edge + slope * (1.0 / T - 1.0 / edge)

    edge = clip(T, *temperature_limits(x))
    return exp(branch(edge == T, inside, beyond, T, x, edge))


def temperature(P: Real, x: Real) -> Real:
    """Return the T [K] at which `pressure` is P [Pa]; at most the critical temperature."""
    T_cold, _ = temperature_limits(x)
    T_critical = conde_2006.critical_temperature(x)
    cold = T_cold, pressure(T_cold, x)
    critical = T_critical, pressure(T_critical, x)
    return boiling_point(lambda T: pressure(T, x), P, cold, critical)


def is_liquid(P: Real, P_bubble: Real) -> Mask:
    return P >= P_bubble * (1.0 - ACCURACY)


def liquid_density(T: Real, x: Real) -> Real:
    """Return the boiling liquid's density [mol/m³] within 0.1 %, for T within the range."""
    return exp(_stored("log_rho", T, x))


def _stored(name: str, T: Real, x: Real) -> Real:
    u, v = coordinates(T, x)
    return polynomial([polynomial(row, v) for row in _coefficients()[name]], u)


@cache
def _coefficients() -> dict[str, list[list[float]]]:
    return json.loads(FILE.read_text(encoding="utf-8"))
