"""The direct function for a gas mixture. It imports thermo when it is called."""

from collections.abc import Sequence
from typing import Any, NamedTuple, NoReturn

import numpy as np
from numpy.typing import ArrayLike

from .._errors import OutOfRangeError
from .._numeric import Real, clip, negate
from .._range import between
from ..correlations.base import AMMONIA, WATER
from ..mixtures import condensation, gas_density, gas_properties
from ..mixtures.gas_properties import PureGas
from ..mixtures.mixture_ranges import NEGLIGIBLE, WITH_AMMONIA, Shares
from ..mixtures.substances import substance
from .arguments import refuse_unknown
from .composition import Composition
from .conditions import IS_LIQUID, OUTSIDE, Condition, Kinds
from .evaluation import OutOfRange, WithCaveats, evaluate
from .functions import FLOW_UNITS, Result
from .states import States
from .thermal import CONDUCTIVITY

SOURCE = (
    "the values are those of one gas phase; "
    'for a liquid, use mixture_viscosity(phase="liquid") or a flash'
)
CONDENSES = f"{OUTSIDE}: the gas would condense some of its"
HOT_AMMONIA = f"has an extrapolated k and Pr (pure ammonia's {CONDUCTIVITY})"
UNCERTAIN = (
    "has an uncertain Cp and Pr: they are typically 15 % off, can be 40 % off, and more near a "
    "critical point"
)


class GasMixture(NamedTuple):
    """What `gas_mixture` returns."""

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


def gas_mixture(
    T: ArrayLike,
    P: ArrayLike,
    *,
    zs: Any = None,
    ws: Any = None,
    out_of_range: OutOfRange = "warn",
    **unknown: NoReturn,
) -> GasMixture:
    """Return all that the Reynolds and Prandtl numbers of a gas mixture need.

    It always uses our models, whether or not ammonia is listed. The viscosity and the conductivity
    are those of a flash that lists ammonia, except that with CoolProp a flash of nearly one other
    gas takes CoolProp's effect of pressure on conductivity. Density and heat capacity are Peng and
    Robinson's, joined to pure ammonia's reference. A plain liquid is out of range, and so is a gas
    that would plainly condense its ammonia or its steam. Where Cp and Pr are uncertain, they keep
    their values and you get a `UserWarning`, unless `out_of_range` is "ignore".

    Parameters
    ----------
    T : temperature [K]
    P : absolute pressure [Pa]
    zs, ws : the shares by moles or by mass, as for `mixture_viscosity`. Give one of the two.
    out_of_range : as for `viscosity`
    unknown : refused, with advice if it describes a mixture

    Returns
    -------
    A named tuple of `rho` [kg/m³], `Cp` [J/(kg K)], `mu` [Pa·s], `nu` [m²/s], `k` [W/(m K)] and
    `Pr`. Each is of the arguments' kind.

    Raises
    ------
    InputError : for an impossible or unknown argument, such as a salt
    OutOfRangeError : under "raise", or if thermo lacks a property of a component

    Examples
    --------
    >>> gas = gas_mixture(673.15, 150e5, zs={"NH3": 15, "N2": 21.25, "H2": 63.75})
    >>> round(gas.rho, 1), round(gas.mu * 1e6, 1), round(gas.k, 3), round(gas.Pr, 2)
    (25.1, 25.7, 0.2, 0.43)
    """
    refuse_unknown("gas_mixture", unknown)
    composition = Composition(zs, ws, "gas")
    states = States(composition.columns, T=T, P=P)
    composition.check_components(states.largest_shares())

    def values(T: Real, P: Real, *shares: Real) -> WithCaveats:
        zs = composition.mole_fractions(shares)
        return _properties(composition, T, P, zs, may_be_nan=out_of_range == "nan")

    def conditions_of(T: Real, P: Real, *shares: Real) -> list[Condition]:
        zs = composition.mole_fractions(shares)
        return [*_own_conditions(composition, T, P, zs), *composition.conditions(T, P, zs)]

    return GasMixture(*evaluate(states, values, conditions_of, SOURCE, out_of_range, FLOW_UNITS))


def with_conditions(
    composition: Composition, T: Real, P: Real, zs: Shares
) -> tuple[GasMixture, list[Condition]]:
    """Return the values without a warning, and the conditions that `mixture_viscosity` lacks.

    A value that thermo has no data for is NaN.
    """
    values, caveats = _properties(composition, T, P, zs, may_be_nan=True)
    return GasMixture(*values), [*_own_conditions(composition, T, P, zs), *caveats]


def _properties(
    composition: Composition, T: Real, P: Real, zs: Shares, may_be_nan: bool
) -> WithCaveats:
    """Return the fields of `GasMixture`, whatever the range."""
    T = clip(T, low=gas_density.COLDEST_GAS)
    gases = composition.pure_gases.at(T, list(zs.values()))
    if not may_be_nan:
        _refuse_gaps(T, gases)
    gas = GasMixture(*gas_properties.properties(T, P, gases, composition.ammonia))
    is_uncertain = gas_properties.has_uncertain_heat_capacity(T, gas.Cp, gases)
    return WithCaveats(gas, [Condition(negate(is_uncertain), UNCERTAIN, Kinds.UNCERTAIN_CP)])


def _own_conditions(composition: Composition, T: Real, P: Real, zs: Shares) -> list[Condition]:
    """Return those conditions that `mixture_viscosity` does not share."""
    from .tank_liquid import is_mixed_liquid  # it imports thermo

    found = []
    if AMMONIA in zs:
        y = zs[AMMONIA]
        # Any hotter, its viscosity is out of range too, which has its own warning.
        is_hot = negate(between(T, 0.0, CONDUCTIVITY.T_max)) & between(T, 0.0, WITH_AMMONIA.T_max)
        is_sound = negate(is_hot & (y >= 1.0 - NEGLIGIBLE))
        found.append(Condition(is_sound, HOT_AMMONIA, Kinds.HOT_AMMONIA))
        found.append(Condition(negate(condensation.of_ammonia(T, P, y)), f"{CONDENSES} ammonia"))
    if WATER in zs:
        found.append(
            Condition(negate(condensation.of_steam(T, P, zs[WATER])), f"{CONDENSES} steam")
        )
    is_liquid = is_mixed_liquid(T, P, [*zs.values()], composition.pure_gases.constants)
    return [*found, Condition(negate(is_liquid), IS_LIQUID)]


def _refuse_gaps(T: Real, gases: Sequence[PureGas]) -> None:
    for gas in gases:
        values = {"viscosity": gas.mu, "conductivity": gas.k, "heat capacity": gas.cp}
        for name, value in values.items():
            if (lacking := np.isnan(value)).any():
                raise OutOfRangeError(
                    f"thermo has no gas {name} for {substance(gas.constants.CAS).name} "
                    f"at T={np.ravel(T)[lacking.argmax()]:g} K"
                )
