"""The components that a `zs` or `ws` names, and the mixing rule for them."""

import math
import reprlib
from collections.abc import Sequence
from functools import lru_cache, partial
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from .._errors import InputError, OutOfRangeError, warn_user
from .._numeric import Real, clip, each, filled, negate
from .._range import Range
from ..correlations import choice
from ..correlations.base import AMMONIA, WATER, Correlation
from ..correlations.registry import REFERENCE
from ..mixtures import conde_2006, mixture_ranges
from ..mixtures.mixture_ranges import Shares
from ..mixtures.rule_names import CONDE_2006, CONDE_CORRECTED
from ..mixtures.substances import substance
from ..seam.ownership import first_available, offers_our_ammonia
from ..seam.protocols import Rule, RuleHolder, Side
from .arguments import one_of, phase_named
from .component_names import resolve
from .conditions import Condition
from .containers import is_instance

if TYPE_CHECKING:
    from .pure_gases import PureGases


class Mixing(NamedTuple):
    rules: RuleHolder
    rule: Rule
    """The one for the phase."""
    pure_gases: "PureGases"


class Composition:
    """`shares` below are the values of `columns`, in their order: of one row, or of many."""

    def __init__(self, zs: Any = None, ws: Any = None, phase: str | None = None) -> None:
        ((self.basis, given),) = one_of(zs=zs, ws=ws).items()
        if phase is None:
            raise InputError(
                "a mixture needs its phase, since no flash is made; allowed: 'gas', 'liquid'"
            )
        self.phase: Side = "gas" if phase_named(phase) == "gas" else "liquid"
        if is_instance(given, "polars", "DataFrame"):
            given = given.to_dict()
        items = list(given.items()) if hasattr(given, "items") else []
        if not items:
            raise InputError(
                f"{self.basis}={reprlib.repr(given)} is not a dict of components; "
                "allowed: a pandas or polars DataFrame, or such as {'NH3': 0.2, 'N2': 0.8}"
            )
        self.columns = [(f"{self.basis}[{name!r}]", share) for name, share in items]
        self.named = [resolve(name) for name, _ in items]
        CASs = tuple(dict.fromkeys(CAS for named in self.named for CAS in named.zs))
        study = choice.for_the_study()
        self.rules, self.rule, self.pure_gases = _mixing(CASs, self.phase, study)
        self.ammonia = self.pure_gases.ammonia
        self._molar_masses = dict(zip(CASs, self.rule.MWs, strict=True))

    def check_components(self, shares: Sequence[float]) -> None:
        """Refuse or query a name that was meant for something else, unless its share is 0."""
        for (column, _), named, share in zip(self.columns, self.named, shares, strict=True):
            if not share:
                continue
            meaning = f"{column} means {named.common_name}"
            if self.phase not in named.phases:
                raise InputError(f"{meaning}, which cannot be part of a {self.phase}")
            if named.doubt:
                warn_user(
                    f"{meaning}, {named.doubt}. To be exact, give a full name or a CAS number"
                )

    def mole_fractions(self, shares: Sequence[Real]) -> Shares:
        """Return them by CAS number, in the rule's order. A component named twice gets the sum."""
        moles: dict[str | None, Real] = {}
        for named, share in zip(self.named, shares, strict=True):
            per_mole = 1.0
            if self.basis == "ws":
                per_mole = sum(z * self._molar_masses[CAS] for CAS, z in named.zs.items())
            for CAS, z in named.zs.items():
                moles[CAS] = moles.get(CAS, 0.0) + clip(share, low=0.0) * (z / per_mole)
        total = sum(moles.values())
        return {CAS: n / total for CAS, n in moles.items()}

    def range_for(self, shares: Sequence[float]) -> Range:
        """Return the range to name beside other faults, from the components that are present."""
        present = [named for named, share in zip(self.named, shares, strict=True) if share]
        zs: Shares = {CAS: 1.0 / len(present) for named in present for CAS in named.zs}
        return mixture_ranges.range_of(self.phase, zs)

    def conditions(self, T: Real, P: Real, zs: Shares) -> list[Condition]:
        from ..phases.description import route_in
        from . import verdict

        models = verdict.Models(
            self.phase, list(zs), route_in(self.rules, self.phase), self.ammonia
        )
        return verdict.conditions(models, T, P, list(zs.values()), self.gas_rule_weight(T, P, zs))

    def gas_rule_weight(self, T: Real, P: Real, zs: Shares) -> Real:
        """Return the part that the gas rule has in the logarithm of the viscosity."""
        if self.phase == "gas" or zs.keys() <= {AMMONIA, WATER}:
            return filled(T, float(self.phase == "gas"))
        from .. import phases

        def of_one(T: float, P: float, *zs: float) -> float:
            return phases.liquid_viscosity.weight_of_the_gas_rule(self.rules, T, P, list(zs))

        return each(of_one, T, P, *zs.values())

    def viscosity(self, T: Real, P: Real, zs: Shares, may_be_nan: bool) -> Real:
        """Return it by the quickest way that gives the rule's value."""
        if zs.keys() == {AMMONIA, WATER} and self.rule.method in (CONDE_2006, CONDE_CORRECTED):
            return conde_2006.solution(T, P, zs[AMMONIA], self.rule.method, self.ammonia)
        by_the_rule = partial(self._by_the_rule, may_be_nan)
        is_gas_rows = self.phase == "gas" and isinstance(T, np.ndarray)
        if not (is_gas_rows and self.pure_gases.can_mix_viscosity):
            return each(by_the_rule, T, P, *zs.values())
        mu = np.minimum(self.pure_gases.viscosity(T, P, list(zs.values())), self.rule.property_max)
        left = negate(mu > 0.0)
        mu[left] = each(by_the_rule, *(column[left] for column in (T, P, *zs.values())))
        return mu

    def _by_the_rule(self, may_be_nan: bool, T: float, P: float, *zs: float) -> float:
        mu = self.rule.mixture_property(T, P, list(zs))
        if self.phase == "liquid":
            from .. import phases

            mu = phases.liquid_viscosity.of_liquid(self.rules, T, P, list(zs), mu).mu
        if mu or may_be_nan:
            return mu or math.nan
        lacking = [obj.CASRN for obj in self.rule.pure_objs() if not obj.T_dependent_property(T)]
        names = " and ".join(substance(CAS).name for CAS in lacking) or "this mixture"
        raise OutOfRangeError(f"thermo has no {self.phase} viscosity for {names} at T={T:g} K")


@lru_cache(maxsize=64)
def _mixing(CASs: tuple[str, ...], phase: str, study: Correlation | None) -> Mixing:
    # These import thermo. The package comes before its modules, as another thread may be
    # importing it.
    from .. import phases  # noqa: F401
    from ..properties.building import package
    from .pure_gases import PureGases

    _, correlations = package(CASs)
    # Another thread may have changed the default meanwhile, and this is cached for `study`.
    for obj in filter(
        offers_our_ammonia, correlations.ViscosityGases + correlations.ViscosityLiquids
    ):
        obj.method = study.name if study else first_available(obj.ranked_methods, obj.all_methods)
    gases = PureGases(correlations, study or REFERENCE)
    if phase == "gas":
        return Mixing(correlations, correlations.ViscosityGasMixture, gases)
    return Mixing(correlations, correlations.ViscosityLiquidMixture, gases)
