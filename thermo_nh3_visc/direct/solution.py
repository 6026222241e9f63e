"""The direct functions for liquid ammonia-water. They do not import thermo."""

from numpy.typing import ArrayLike

from .._numeric import Real, negate
from ..correlations.base import AMMONIA, WATER
from ..mixtures import conde_2006, mixture_ranges
from ..mixtures.rule_names import CONDE_2006, CONDE_CORRECTED
from .arguments import check_choice, one_of
from .conditions import FROZEN, OUTSIDE, Condition
from .evaluation import OutOfRange, evaluate
from .functions import VISCOSITY, Result
from .states import States


def ammonia_water_viscosity(
    T: ArrayLike,
    P: ArrayLike,
    *,
    x: ArrayLike | None = None,
    w: ArrayLike | None = None,
    method: str | None = CONDE_CORRECTED,
    out_of_range: OutOfRange = "warn",
) -> Result:
    """Return the viscosity of liquid ammonia-water. Whether it would boil is not checked.

    Parameters
    ----------
    T : temperature [K], from the freezing line to 0.99 of the solution's critical temperature
    P : absolute pressure [Pa], up to 50 MPa
    x : ammonia's mole fraction, from 0 to 1. Give either this or `w`.
    w : ammonia's mass fraction, from 0 to 1
    method : CONDE_CORRECTED, or CONDE_2006 for Conde's correlation without our correction
    out_of_range : as for `viscosity`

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
    rule = method or CONDE_CORRECTED
    check_choice("method", rule, (CONDE_CORRECTED, CONDE_2006))

    def by_moles(fraction: Real) -> Real:
        return fraction if w is None else conde_2006.mole_fraction(fraction)

    def conditions_of(T: Real, P: Real, fraction: Real) -> list[Condition]:
        x = by_moles(fraction)
        return [
            Condition(negate(mixture_ranges.is_frozen(T, {AMMONIA: x, WATER: 1.0 - x})), FROZEN),
            Condition(conde_2006.range_at(x).holds(T, P), OUTSIDE),
        ]

    def values(T: Real, P: Real, fraction: Real) -> list[Real]:
        return [conde_2006.solution(T, P, by_moles(fraction), rule)]

    states = States(T=T, P=P, **one_of(x=x, w=w))
    source = f"{rule} for {conde_2006.RANGE_IN_WORDS}"
    return evaluate(states, values, conditions_of, source, out_of_range, [VISCOSITY])[0]
