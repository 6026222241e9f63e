"""The direct functions for liquid ammonia-water. They do not import thermo."""

from typing import NamedTuple, NoReturn

from numpy.typing import ArrayLike

from .._numeric import Real, clip
from ..correlations import choice
from ..correlations.base import AMMONIA, WATER
from ..mixtures import bubble_line, conde_2006, liquid_solution
from ..mixtures.rule_names import CONDE_2006, CONDE_CORRECTED
from .arguments import check_choice, one_of, refuse_unknown
from .conditions import OUTSIDE, Condition, Kind, Kinds, not_frozen, of_ammonias_method
from .evaluation import OutOfRange, evaluate
from .functions import FLOW_UNITS, VISCOSITY, Result
from .states import States

UNITS = (*FLOW_UNITS, "Pa")
BOILS = "would boil, as its bubble pressure is {limit:.5g} Pa"


class AmmoniaWater(NamedTuple):
    """What `ammonia_water` returns."""

    rho: Result
    """Density, kg/m³."""
    Cp: Result
    """Heat capacity at constant pressure, J/(kg K)."""
    mu: Result
    """Viscosity, Pa·s."""
    nu: Result
    """Kinematic viscosity, m²/s."""
    k: Result
    """Thermal conductivity, W/(m K)."""
    Pr: Result
    """The Prandtl number."""
    P_bubble: Result
    """The pressure below which the liquid boils, Pa."""


def ammonia_water(
    T: ArrayLike,
    P: ArrayLike,
    *,
    x: ArrayLike | None = None,
    w: ArrayLike | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> AmmoniaWater:
    """Return all that the Reynolds and Prandtl numbers of liquid ammonia-water need.

    Density, heat capacity and bubble pressure are those of IAPWS G4-01. Its heat capacity, and so
    Pr, is 8 % high below 0 °C. The viscosity is that of `ammonia_water_viscosity`, and the
    conductivity is this project's estimate. Below its bubble pressure a solution is out of range,
    and all values are those at the bubble pressure.

    Parameters
    ----------
    T : temperature [K], from 233 K and the freezing line to 0.9 of the critical temperature
    P : absolute pressure [Pa], from the bubble pressure to 40 MPa
    x : ammonia's mole fraction, from 0 to 1. Give either this or `w`.
    w : ammonia's mass fraction, from 0 to 1
    out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    A named tuple of `rho` [kg/m³], `Cp` [J/(kg K)], `mu` [Pa·s], `nu` [m²/s], `k` [W/(m K)], `Pr`
    and `P_bubble` [Pa]. Each is of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument
    OutOfRangeError : under "raise"

    Examples
    --------
    >>> liquid = ammonia_water(313.15, 14e5, w=0.45)
    >>> round(liquid.rho, 1), round(liquid.Cp), round(liquid.Pr, 1), round(liquid.P_bubble, -3)
    (827.8, 4622, 7.2, 411000.0)
    """
    refuse_unknown("ammonia_water", unknown)
    ammonia = choice.default()

    def conditions_of(T: Real, P: Real, fraction: Real) -> list[Condition]:
        x = by_moles(fraction, is_by_mass=w is not None)
        return conditions(T, P, x) + of_ammonias_method(ammonia, "liquid", T, P, {AMMONIA: x})

    def values(T: Real, P: Real, fraction: Real) -> list[Real]:
        x = by_moles(fraction, is_by_mass=w is not None)
        return liquid_solution.properties(T, P, x, ammonia)

    states = States(T=T, P=P, **one_of(x=x, w=w))
    source = bubble_line.range_at(0.0)
    return AmmoniaWater(*evaluate(states, values, conditions_of, source, out_of_range, UNITS))


def conditions(T: Real, P: Real, x: Real) -> list[Condition]:
    """Return what `ammonia_water` asks of a state, at ammonia's mole fraction x."""
    fault = f"{OUTSIDE}: the solution {BOILS}, and is taken at that pressure"
    return [*limits(T, P, x), _does_not_boil(T, P, x, fault, Kinds.EXTRAPOLATED)]


def limits(T: Real, P: Real, x: Real) -> list[Condition]:
    """Return those conditions, but for boiling."""
    return [_is_not_frozen(T, x), Condition(bubble_line.range_at(x).holds(T, P), OUTSIDE)]


def ammonia_water_viscosity(
    T: ArrayLike,
    P: ArrayLike,
    *,
    x: ArrayLike | None = None,
    w: ArrayLike | None = None,
    method: str | None = CONDE_CORRECTED,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return the viscosity of liquid ammonia-water.

    A solution that would boil keeps its value, and gives a `UserWarning` unless `out_of_range` is
    "ignore".

    Parameters
    ----------
    T : temperature [K], from the freezing line to 0.99 of the solution's critical temperature
    P : absolute pressure [Pa], up to 50 MPa
    x : ammonia's mole fraction, from 0 to 1. Give either this or `w`.
    w : ammonia's mass fraction, from 0 to 1
    method : CONDE_CORRECTED, or CONDE_2006 for Conde's correlation without our correction
    out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The viscosity [Pa·s], of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument
    OutOfRangeError : under "raise"

    Examples
    --------
    >>> round(ammonia_water_viscosity(293.15, 1e6, w=0.8) * 1e6)
    301
    """
    refuse_unknown("ammonia_water_viscosity", unknown)
    rule = method or CONDE_CORRECTED
    if isinstance(rule, str):
        rule = rule.strip().upper()
    check_choice("method", rule, (CONDE_CORRECTED, CONDE_2006))
    ammonia = choice.default()

    def conditions_of(T: Real, P: Real, fraction: Real) -> list[Condition]:
        x = by_moles(fraction, is_by_mass=w is not None)
        found = [_is_not_frozen(T, x), Condition(conde_2006.range_at(x).holds(T, P), OUTSIDE)]
        found += of_ammonias_method(ammonia, "liquid", T, P, {AMMONIA: x})
        if out_of_range != "ignore":
            fault = f"{BOILS}; the viscosity is the liquid's"
            found.append(_does_not_boil(T, P, x, fault, Kinds.BOILS))
        return found

    def values(T: Real, P: Real, fraction: Real) -> list[Real]:
        x = by_moles(fraction, is_by_mass=w is not None)
        return [conde_2006.solution(T, P, x, rule, ammonia)]

    states = States(T=T, P=P, **one_of(x=x, w=w))
    source = f"{rule} for {conde_2006.range_at(0.0)}"  # its words hold for any x
    return evaluate(states, values, conditions_of, source, out_of_range, [VISCOSITY])[0]


def by_moles(fraction: Real, is_by_mass: bool) -> Real:
    """Return ammonia's mole fraction from the `x` or `w` that was given."""
    fraction = clip(fraction, 0.0, 1.0)  # either share may be a hair below 0
    return conde_2006.mole_fraction(fraction) if is_by_mass else fraction


def _is_not_frozen(T: Real, x: Real) -> Condition:
    return not_frozen(T, {AMMONIA: x, WATER: 1.0 - x})


def _does_not_boil(T: Real, P: Real, x: Real, fault: str, kind: Kind) -> Condition:
    P_bubble = bubble_line.pressure(T, x)
    return Condition(bubble_line.is_liquid(P, P_bubble), fault, kind, limit=P_bubble)
