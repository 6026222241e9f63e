"""The direct function for mixtures.

It imports thermo when it is called, for the other components.
"""

import math
import reprlib
import warnings
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from .._errors import InputError, OutOfRangeError
from .._numeric import Real, each, negate
from ..correlations.base import AMMONIA, WATER
from ..mixtures import conde_2006, evidence, solutes
from ..mixtures.names import CONDE_2006, CONDE_CORRECTED
from .arguments import one_of, phase_named
from .components import resolve
from .ranges import FROZEN, Limit, OutOfRange, evaluate
from .states import States


def mixture_viscosity(
    T: ArrayLike,
    P: ArrayLike,
    *,
    zs: Any = None,
    ws: Any = None,
    phase: str | None = None,
    out_of_range: OutOfRange = "warn",
) -> Any:
    """Return the viscosity [Pa·s] of a gas or liquid mixture at T [K] and P [Pa], as thermo gives
    it with the plugin.

    Give the shares by moles, `zs`, or by mass, `ws`: a DataFrame, or a dict of numbers, arrays or
    Series. Each row must sum to within 2 % of 1 or of 100. `phase` is "gas" or "liquid": no flash
    is made, so whether the mixture would condense or boil is not checked.

    >>> mu = mixture_viscosity(293.15, 1e6, ws={"ammonia": [80, 100], "H2O": [20, 0]}, phase="liquid")
    >>> (mu * 1e6).round().tolist()
    [301.0, 134.0]
    """
    mixture = Mixture(zs, ws, phase)
    states = States(mixture.columns, T=T, P=P)
    largest = [float(np.fmax.reduce(share, axis=None, initial=0)) for share in states.values[2:]]
    mixture.check_phases(largest)

    def values(T: Real, P: Real, *shares: Real) -> list[Real]:
        return [mixture.viscosity(T, P, mixture.mole_fractions(shares), out_of_range == "nan")]

    def limits(T: Real, P: Real, *shares: Real) -> list[Limit]:
        return mixture.limits(T, P, mixture.mole_fractions(shares))

    present: Any = {
        CAS: 1.0
        for named, share in zip(mixture.named, largest, strict=True)
        if share
        for CAS in named.zs
    }
    return evaluate(
        states, values, limits, evidence.describe_range(mixture.phase, present), out_of_range
    )[0]


class Mixture:
    """The components that a composition names, and thermo's mixing rule for them."""

    def __init__(self, zs: Any = None, ws: Any = None, phase: str | None = None) -> None:
        ((self.basis, given),) = one_of(zs=zs, ws=ws).items()
        if phase is None:
            raise InputError(
                "a mixture needs its phase, since no flash is made; allowed: 'gas', 'liquid'"
            )
        self.phase = str(phase_named(phase))
        if not (hasattr(given, "items") and (items := list(given.items()))):
            allowed = "a DataFrame, or such as {'NH3': 0.2, 'N2': 0.8}"
            raise InputError(
                f"{self.basis}={reprlib.repr(given)} is not a dict of components; allowed: "
                f"{allowed}"
            )
        self.columns = [(f"{self.basis}[{name!r}]", share) for name, share in items]
        self.named = [resolve(name) for name, _ in items]
        CASs = tuple(dict.fromkeys(CAS for named in self.named for CAS in named.zs))
        self.rule, self._for_arrays, self.uses_laliberte = _rule(CASs, self.phase)
        self._M = dict(zip(CASs, self.rule.MWs, strict=True))

    def check_phases(self, shares: Sequence[float]) -> None:
        for (column, _), named, share in zip(self.columns, self.named, shares, strict=True):
            if share and self.phase not in named.phases:
                raise InputError(
                    f"{column} means {named.common_name}, which cannot be part of a {self.phase}"
                )
            if share and named.common_name.startswith("atomic ") and "atomic" not in column.lower():
                warnings.warn(
                    f"{column} means {named.common_name}, not the molecule",
                    UserWarning,
                    stacklevel=3,
                )

    def mole_fractions(self, shares: Sequence[Real]) -> dict[Any, Real]:
        """Return them by CAS number, in the rule's order.

        A component that is named twice gets the sum.
        """
        moles: dict[str, Real] = {}
        for named, share in zip(self.named, shares, strict=True):
            M = sum(z * self._M[CAS] for CAS, z in named.zs.items()) if self.basis == "ws" else 1.0
            for CAS, z in named.zs.items():
                moles[CAS] = moles.get(CAS, 0.0) + share * (z / M)
        total = sum(moles.values())
        return {CAS: n / total for CAS, n in moles.items()}

    def limits(self, T: Real, P: Real, zs: dict[Any, Real]) -> list[Limit]:
        limits = [Limit(evidence.in_range(self.phase, T, P, zs), "is out of range")]
        if self.phase == "gas":
            return limits
        lacking = solutes.without_a_model(T, zs, self.uses_laliberte).items()
        faults = [
            Limit(negate(holds), f"holds {name}, {solutes.NO_MODEL}") for name, holds in lacking
        ]
        return [*faults, Limit(negate(evidence.is_frozen(T, zs)), FROZEN), *limits]

    def viscosity(self, T: Real, P: Real, zs: dict[Any, Real], may_lack: bool) -> Real:
        if zs.keys() == {AMMONIA, WATER} and self.rule.method in (CONDE_2006, CONDE_CORRECTED):
            return conde_2006.solution(T, P, zs[AMMONIA], self.rule.method)

        def one(T: float, P: float, *fractions: float) -> float:
            mu = self.rule.mixture_property(T, P, list(fractions))
            if not (mu or may_lack):
                lacking = [
                    obj.CASRN for obj in self.rule.pure_objs() if not obj.T_dependent_property(T)
                ]
                names = " and ".join(solutes.substance(CAS)[0] for CAS in lacking) or "this mixture"
                raise OutOfRangeError(
                    f"thermo has no {self.phase} viscosity for {names} at T={T:g} K"
                )
            return mu or math.nan

        if not (self._for_arrays and isinstance(T, np.ndarray)):
            return each(one, T, P, *zs.values())
        mu = self._for_arrays(T, P, list(zs.values()))
        left = np.isnan(mu)
        mu[left] = each(one, *(column[left] for column in (T, P, *zs.values())))
        return mu


@lru_cache(maxsize=64)
def _rule(CASs: tuple[str, ...], phase: str) -> tuple[Any, Any, bool]:
    """Return the mixing rule, any form of it for arrays, and whether it has Laliberte's fits for
    its solutes.
    """
    from .. import properties  # the package first, as another thread may be importing it
    from ..properties.building import package
    from .gas_rows import for_rule

    _, correlations = package(CASs)
    if phase == "gas":
        return correlations.ViscosityGasMixture, for_rule(correlations.ViscosityGasMixture), False
    rule = correlations.ViscosityLiquidMixture
    return rule, None, properties.liquid_mixture.uses_laliberte(rule)
