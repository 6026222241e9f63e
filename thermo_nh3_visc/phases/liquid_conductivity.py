"""A liquid's conductivity: that of its solvents, plus any dissolved gases.

Ammonia and water are one liquid, which this module calls the pair. Both get the pair's value.
Without water the pair is ammonia alone, with its reference value. thermo's rule mixes the other
solvents among themselves, and the two kinds then mix by the logarithm.
"""

from contextlib import suppress

from chemicals import normalize

from .._errors import MissingData
from ..correlations.base import AMMONIA, WATER
from ..mixtures import conde_2006, conductivity
from ..mixtures.solution_conductivity import Host, of_solution
from ..mixtures.substances import substance
from ..properties import gaps
from ..properties.mixing_rule import CAS_numbers, pure_value
from ..seam.ownership import has_chosen_model, has_chosen_value
from ..seam.protocols import Fractions, RuleHolder
from .conductivity_rules import PLACEHOLDER, mixed
from .gas_conductivity import of_dissolved_gas

AQUEOUS = (AMMONIA, WATER)
POOREST = 0.01
"""W/(m K): less than any liquid has, even helium. thermo extrapolates some fits down to 1e-4, and
in its rule a trace of such a solvent would govern the rest."""


def of_liquid(holder: RuleHolder, T: float, P: float, zs: Fractions, ws: Fractions) -> float | None:
    """Return k [W/(m K)]."""
    rule = gaps.required(holder.ThermalConductivityLiquidMixture)
    if has_chosen_model(rule):
        return rule.mixture_property(T, P, zs, ws)
    if len(zs) == 1 and not has_chosen_value(rule.pure_objs()[0]):
        return conductivity.ammonia(float(T), float(P), "liquid")  # as below, but sooner
    return gaps.without_lacking_traces(
        lambda zs, ws: _Liquid(holder, float(T), float(P), zs, ws).conductivity(), zs, ws
    )


class _Liquid:
    """One liquid at one state. Components go by their place in the list."""

    def __init__(
        self, holder: RuleHolder, T: float, P: float, zs: Fractions, ws: Fractions
    ) -> None:
        self.holder = holder
        self.rule = holder.ThermalConductivityLiquidMixture
        self.liquids = self.rule.pure_objs()
        self.CASs = CAS_numbers(self.rule)
        self.T = T
        self.P = P
        self.zs = zs
        self.ws = ws
        self.ammonias = self._present_and_unchosen(AMMONIA)
        self.waters = self._present_and_unchosen(WATER)
        self.pair = self.ammonias + self.waters

    def _present_and_unchosen(self, CAS: str) -> list[int]:
        present = [i for i, listed in enumerate(self.CASs) if listed == CAS and self.zs[i] > 0.0]
        return [i for i in present if not has_chosen_value(self.liquids[i])]

    def conductivity(self) -> float | None:
        shares = [self._share_as_solvent(i) for i in range(len(self.ws))]
        if not self.pair and min(shares) == 1.0 and self._is_left_to_thermo():
            return mixed(self.rule, self.T, self.P, self.zs, self.ws, self._values(self.ws))
        of_pair = self._of_pair(shares) if self.pair else PLACEHOLDER

        def solvent(ws: list[float]) -> float:
            return self._of_solvents(ws, self._values(ws, of_pair))

        return conductivity.of_liquid(
            self.ws, shares, solvent, lambda i: self._dissolved(i, self.T, float(self.zs[i]))
        )

    def _values(self, ws: Fractions, of_pair: float = PLACEHOLDER) -> list[float]:
        """Return the value with which each component enters thermo's rule."""
        values = [PLACEHOLDER] * len(ws)
        for i, w in enumerate(ws):
            if w:
                values[i] = of_pair if i in self.pair else self._as_solvent(i)
        return values

    def _is_left_to_thermo(self) -> bool:
        """Tell whether the solvents are of one kind, or the user has chosen a model for each."""
        present = [obj for w, obj in zip(self.ws, self.liquids, strict=True) if w]
        return not self._has_both_kinds(self.ws) or all(map(has_chosen_value, present))

    def _of_solvents(self, ws: list[float], values: list[float]) -> float:
        """Return k of the solvents together, from their mass fractions and their own values."""

        def by_the_rule(ws: list[float]) -> float:
            return mixed(self.rule, self.T, self.P, self.zs, ws, values)

        if not self._has_both_kinds(ws):
            return by_the_rule(ws)
        aqueous = [w if CAS in AQUEOUS else 0.0 for w, CAS in zip(ws, self.CASs, strict=True)]
        k_aqueous = by_the_rule(normalize(aqueous))
        for i in self._salts_above(k_aqueous, ws, values):
            aqueous[i] = ws[i]
            k_aqueous = by_the_rule(normalize(aqueous))
        others = [w - part for w, part in zip(ws, aqueous, strict=True)]
        if not any(others) or (k_others := by_the_rule(normalize(others))) > k_aqueous:
            return by_the_rule(ws)
        return conductivity.with_other_solvents(sum(aqueous), k_aqueous, k_others)

    def _salts_above(self, k: float, ws: Fractions, values: list[float]) -> list[int]:
        """Return the places of the salts whose value is above k. They mix as water does.

        That value is the melt's, which no solution gains from. The logarithm would count it in
        full, where thermo's rule all but ignores a good conductor.
        """
        better = [i for i, value in enumerate(values) if ws[i] and value > k]
        return [i for i in better if self.CASs[i] and substance(self.CASs[i]).is_salt]

    def _has_both_kinds(self, ws: Fractions) -> bool:
        """Tell whether ammonia or water, with our value or the user's, meets another solvent."""
        return len({CAS in AQUEOUS for w, CAS in zip(ws, self.CASs, strict=True) if w}) == 2

    def _share_as_solvent(self, i: int) -> float:
        """Return 1 for a component that enters thermo's rule, falling to 0 for a dissolved gas.

        The pair always enters, as its value holds when it is hot. So does a user's own model.
        """
        if i in self.pair or not self.ws[i]:
            return 1.0
        share = conductivity.share_as_solvent(self.T, getattr(self.liquids[i], "Tc", None))
        return 1.0 if share < 1.0 and has_chosen_value(self.liquids[i]) else share

    def _of_pair(self, shares: list[float]) -> float:
        z_ammonia = sum([self.zs[i] for i in self.ammonias])
        if not z_ammonia:
            return self._thermos_water(self.T)
        x = float(z_ammonia / sum([self.zs[i] for i in self.pair]))
        w_solvents = sum([w * shares[i] for i, w in enumerate(self.ws) if i not in self.pair])
        squeeze = conductivity.squeeze(
            self.T, conde_2006.critical_temperature(x), float(w_solvents)
        )
        if not self.waters:
            return conductivity.ammonia(self.T, self.P + squeeze, "liquid", float(z_ammonia))
        return of_solution(self.T, self.P, x, Host(float(z_ammonia), squeeze, self._thermos_water))

    def _thermos_water(self, T: float) -> float:
        i = self.waters[0]
        share = conductivity.share_as_solvent(T, self.liquids[i].Tc)
        as_liquid = self._as_liquid(i, T) if share > 0.0 else 0.0
        dissolved = self._dissolved(i, T, z=1.0) if share < 1.0 else 0.0
        return share * as_liquid + (1.0 - share) * dissolved

    def _as_solvent(self, i: int) -> float:
        k = self._as_liquid(i, self.T)
        return k if k >= POOREST or has_chosen_value(self.liquids[i]) else POOREST

    def _as_liquid(self, i: int, T: float) -> float:
        return pure_value(self.rule, self.liquids[i], T, self.P)

    def _dissolved(self, i: int, T: float, z: float) -> float:
        """Return the value of a component that is too hot to be a liquid, at mole fraction z.

        That is the gas's, or where it is higher the liquid's. The gas's lacks the peak around the
        critical point, and the liquid's falls to 1e-4 somewhere above it.
        """
        as_gas = 0.0
        with suppress(MissingData):  # it may have a model for one side alone
            as_gas = of_dissolved_gas(self.holder, i, T, self.P, z)
        try:
            return max(self._as_liquid(i, T), as_gas)
        except MissingData:
            return as_gas
