"""The direct function for mixtures. It imports thermo when it is called, for the other components."""

import math
import reprlib
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, Literal, NamedTuple

from numpy.typing import ArrayLike

from .._errors import InputError, OutOfRangeError
from .._numeric import Real, each
from ..correlations import registry
from ..mixtures import evidence
from .arguments import States, check_choice, one_of, single_number
from .ranges import Limit, OutOfRange, evaluate

ROUNDING = 1.001e-3  # how far from 1 the fractions may sum: three times 0.333 passes


class Mixture(NamedTuple):
    """A composition, and thermo's mixing rule for it."""

    zs: dict[str | None, float]
    """Mole fractions by CAS number, in the rule's order."""
    ws: list[float]
    rule: Any


def mixture_viscosity(
    T: ArrayLike,
    P: ArrayLike,
    *,
    zs: Mapping[str, float] | None = None,
    ws: Mapping[str, float] | None = None,
    phase: Literal["gas", "liquid"] | None = None,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return the viscosity [Pa·s] of a gas or liquid mixture at T [K] and P [Pa], as thermo gives it with the plugin.

    Give mole fractions `zs` or mass fractions `ws`, by name, formula or CAS number. `phase` is "gas" or "liquid": no
    flash is made, so whether the mixture would condense or boil is not checked.

    >>> round(mixture_viscosity(293.15, 1e6, ws={"ammonia": 0.8, "H2O": 0.2}, phase="liquid") * 1e6)
    301
    """
    states, mixture = States(T=T, P=P), prepare(zs, ws, phase)
    zs_list = list(mixture.zs.values())

    def one(T: float, P: float) -> float:
        mu = mixture.rule.mixture_property(T, P, zs_list, mixture.ws)
        if not mu and out_of_range != "nan":
            given = ws if zs is None else zs
            raise OutOfRangeError(f"thermo has no {phase} viscosity for a component of {given} at T={T:g} K")
        return mu or math.nan

    def limits(T: Real, P: Real) -> list[Limit]:
        return [Limit(evidence.in_range(str(phase), T, P, mixture.zs), "is out of range")]

    source = evidence.describe_range(str(phase), mixture.zs)
    return evaluate(states, lambda T, P: [each(one, T, P)], limits, source, out_of_range)[0]


def prepare(zs: Any = None, ws: Any = None, phase: str | None = None) -> Mixture:
    """Check a composition, and find its rule."""
    ((basis, given),) = one_of(zs=zs, ws=ws).items()
    if phase is None:
        raise InputError("a mixture needs its phase, since no flash is made; allowed: 'gas', 'liquid'")
    check_choice("phase", phase, ("gas", "liquid"))
    shares = _shares(basis, given)
    rule = _rules(tuple(shares))[phase]
    from chemicals.utils import normalize, ws_to_zs, zs_to_ws

    fractions = normalize(list(shares.values()))
    moles = fractions if basis == "zs" else ws_to_zs(fractions, rule.MWs)
    return Mixture(dict(zip(shares, moles, strict=True)), zs_to_ws(moles, rule.MWs), rule)


def _shares(basis: str, given: Any) -> dict[str, float]:
    """Return the fractions by CAS number. A component that is named twice gets their sum."""
    if not hasattr(given, "items"):
        raise InputError(f"{basis}={reprlib.repr(given)} is not a dict; allowed: such as {{'NH3': 0.2, 'N2': 0.8}}")
    shares: dict[str, float] = {}
    for name, value in given.items():
        CAS, fraction = registry.CAS_number(name), single_number(value)
        if CAS is None:
            raise InputError(f"component {name!r} is unknown; allowed: a name, formula or CAS number that thermo knows")
        if not fraction >= 0.0:
            fault = "is negative" if fraction < 0.0 else "is not a single number"
            raise InputError(f"{basis}[{name!r}]={reprlib.repr(value)} {fault}; allowed: a fraction from 0 to 1")
        shares[CAS] = shares.get(CAS, 0.0) + fraction
    if abs((total := sum(shares.values())) - 1.0) > ROUNDING:
        raise InputError(f"the fractions in {basis} sum to {total:g}; allowed: a sum of 1")
    return shares


@lru_cache(maxsize=64)
def _rules(CASs: tuple[str, ...]) -> dict[str, Any]:
    from .. import properties  # noqa: F401 (the package first, as another thread may be importing it)
    from ..properties.building import package

    _, correlations = package(CASs)
    return {"gas": correlations.ViscosityGasMixture, "liquid": correlations.ViscosityLiquidMixture}
