"""The direct function for mixtures.

It imports thermo when it is called, for the other components.
"""

from typing import Any, NoReturn

from numpy.typing import ArrayLike

from .._numeric import Real
from .arguments import refuse_unknown
from .composition import Composition
from .conditions import Condition
from .evaluation import OutOfRange, evaluate
from .functions import VISCOSITY, Result
from .states import States


def mixture_viscosity(
    T: ArrayLike,
    P: ArrayLike,
    *,
    zs: Any = None,
    ws: Any = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> Result:
    """Return the viscosity of a gas or liquid mixture, as thermo gives it with the plugin.

    Our rules apply only if ammonia is among the components. List it at 0 for a gas that has none.
    A liquid that no data back keeps its value, and gives a `UserWarning` unless `out_of_range` is
    "ignore".

    Parameters
    ----------
    T : temperature [K]
    P : absolute pressure [Pa]
    zs : the shares by moles, as a DataFrame or as a dict of numbers, arrays or Series. Each row
        must sum to within 2 % of 1 or of 100. A share down to -0.1 % of that counts as none. Give
        either this or `ws`.
    ws : the shares by mass, likewise
    phase : "gas" or "liquid". No flash is made: only a tank's liquid is out of range as a gas.
    out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    The viscosity [Pa·s], of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument, such as a salt in a gas
    OutOfRangeError : under "raise", or if thermo has no viscosity for a component

    Examples
    --------
    >>> ws = {"ammonia": [80, 100], "H2O": [20, 0]}
    >>> (mixture_viscosity(293.15, 1e6, ws=ws, phase="liquid") * 1e6).round().tolist()
    [301.0, 134.0]
    """
    refuse_unknown("mixture_viscosity", unknown)
    composition = Composition(zs, ws, phase)
    states = States(composition.columns, T=T, P=P)
    largest = states.largest_shares()
    composition.check_components(largest)

    def values(T: Real, P: Real, *shares: Real) -> list[Real]:
        zs = composition.mole_fractions(shares)
        return [composition.viscosity(T, P, zs, may_be_nan=out_of_range == "nan")]

    def conditions_of(T: Real, P: Real, *shares: Real) -> list[Condition]:
        return composition.conditions(T, P, composition.mole_fractions(shares))

    source = composition.range_for(largest)
    return evaluate(states, values, conditions_of, source, out_of_range, [VISCOSITY])[0]
