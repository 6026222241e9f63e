"""Liquid mixtures that list ammonia.

This reads thermo's objects for mixtures/conde_2006.py and mixtures/solutes.py.
"""

from collections.abc import Container, Sequence
from functools import partial
from math import exp, log

from thermo import electrochem
from thermo.viscosity import LALIBERTE_MU, MIXING_LOG_MOLAR

from .._errors import InputError
from .._numeric import Mask, Real, smoothstep
from ..correlations.base import AMMONIA, WATER
from ..mixtures import conde_2006, solutes
from ..mixtures.mixture_ranges import TRACE
from ..mixtures.rule_names import CONDE_2006, CONDE_CORRECTED, CONDE_LALIBERTE, CONDE_RULES
from ..seam.ownership import has_chosen_value, our_ammonia
from ..seam.protocols import Fractions, Pure, Rule
from . import laliberte, solutions
from .mixing_rule import MixingRule, places_of, pure_value
from .selection import value_of
from .subclass import OnRule

WATER_NEAR_CRITICAL = (640.0, 646.0)
"""K: over this span IAPWS's liquid water takes over from thermo's."""
MOSTLY_AMMONIA_WATER = (0.9, 1.0)
"""It does so only as the mole fraction of ammonia and water together rises through this span."""
ABSENT = 1e-15
"""A mass fraction below which a solute is left out. Some of Laliberte's fits divide by it."""


class Validity(OnRule):
    """The mixin above thermo's class, which takes any rule but Laliberte's for invalid in water."""

    def test_method_validity(
        self, T: float, P: float, zs: Fractions, ws: Fractions, method: str
    ) -> bool:
        if method in CONDE_RULES:
            return method in self.all_methods
        return super().test_method_validity(T, P, zs, ws, method)


class LiquidRule(MixingRule):
    """Ammonia-water by Conde, and everything else as thermo would mix it without ammonia.

    CONDE_CORRECTED is called CONDE_LALIBERTE where a salt is listed, for which thermo would use
    Laliberte's fits.
    """

    our_rules = CONDE_RULES
    stand_in = MIXING_LOG_MOLAR

    def our_default(self) -> str | None:
        if CONDE_2006 not in self.all_methods or not our_ammonia(self):
            return None
        return CONDE_LALIBERTE if self._lists_a_salt() else CONDE_CORRECTED

    def _suitable_rules(self) -> list[str]:
        lists_the_pair = places_of(self, AMMONIA) and places_of(self, WATER)
        if not (lists_the_pair and len(self.ViscosityLiquids) == len(self.MWs)):
            return []
        if self._lists_a_salt():
            return [CONDE_2006, CONDE_CORRECTED, CONDE_LALIBERTE]
        return [CONDE_2006, CONDE_CORRECTED]

    def _lists_a_salt(self) -> bool:
        if LALIBERTE_MU not in self.all_methods:
            return False
        return any(laliberte.fit_of(self.CASs[i]).data.w_max < 1.0 for i in fitted_solutes(self))

    def _ammonia_entering(
        self, T: float, P: float, zs: Fractions, ammonia: Pure, share: float
    ) -> float:
        pure = value_of(ammonia, T, P)
        solvents = self._solvents(zs, apart=places_of(self, AMMONIA))
        return pure * solutions.gain(ammonia, pure, T, solvents)

    def _solvents(self, zs: Fractions, apart: Container[int]) -> list[tuple[float, Pure]]:
        """Return the mole fraction and the object of every component but those set `apart`."""
        components = zip(zs, self.ViscosityLiquids, strict=True)
        return [component for i, component in enumerate(components) if i not in apart]

    def _by_our_rule(self, method: str, T: float, P: float, zs: Fractions, ws: Fractions) -> float:
        """ln η = (za + zw) ln η(ammonia-water) + what the others add by thermo's rule for them."""
        at_ammonia = places_of(self, AMMONIA)
        at_water = places_of(self, WATER)
        if not (at_ammonia and at_water):
            raise InputError(f"{method} needs both ammonia and water in the list of components")
        ammonia = our_ammonia(self) or self.ViscosityLiquids[at_ammonia[0]]
        water = self.ViscosityLiquids[at_water[0]]
        pair = at_ammonia + at_water
        z_ammonia = sum([zs[i] for i in at_ammonia])
        z_pair = z_ammonia + sum([zs[i] for i in at_water])
        pure_water = partial(self._pure_water, water, T, P, z_pair)

        log_mu = 0.0
        if z_pair:
            x = z_ammonia / z_pair
            mu = solutions.ammonia_water(T, P, x, ammonia, water, pure_water, method)
            gain = solutions.gain(ammonia, mu, T, self._solvents(zs, apart=pair))
            log_mu = z_pair * log(mu) + z_ammonia * log(gain)
        if len(zs) == len(pair):
            return exp(log_mu)
        weight = weight_of_the_fits(self, zs)
        if weight > 0.0:
            solution = pair + fitted_solutes(self)
            z_solution = 1.0 - sum(z for i, z in enumerate(zs) if i not in solution)
            by_fits = z_solution * self._added_by_laliberte(T, ws, pure_water())
            log_mu += weight * (by_fits + self._added_by_liquids(T, P, zs, solution))
        if weight < 1.0:
            log_mu += (1.0 - weight) * self._added_by_liquids(T, P, zs, pair)
        return exp(log_mu)

    def _added_by_liquids(self, T: float, P: float, zs: Fractions, apart: list[int]) -> float:
        """Return Σ z ln η over all components but those set `apart`."""
        values = self._pure_values(T, P, zs, skipped=apart)
        return sum(zs[i] * log(value) for i, value in enumerate(values) if i not in apart)

    def _added_by_laliberte(self, T: float, ws: Fractions, mu_water: float) -> float:
        places = [i for i in fitted_solutes(self) if ws[i] > ABSENT]
        CASs = [self.CASs[i] for i in places]
        return solutes.added_by_solutes(
            aqueous=partial(laliberte.viscosity, T, CASs),
            fitted_water=electrochem.Laliberte_viscosity_w(T),
            mu_water=mu_water,
            w_ammonia=sum(ws[i] for i in places_of(self, AMMONIA)),
            w_water=sum(ws[i] for i in places_of(self, WATER)),
            solutes=[
                solutes.Solute(ws[i], self.MWs[i], laliberte.fit_of(self.CASs[i]).data.w_max)
                for i in places
            ],
        )

    def _pure_water(self, water: Pure, T: float, P: float, z_pair: float) -> float:
        """Return water's viscosity, in a liquid whose ammonia and water add up to `z_pair`."""
        if water.method is None and not water.tabular_data_P:  # thermo's own rule needs no model
            return conde_2006.liquid_water(T, P)
        mu = pure_value(self, water, T, P)
        # At water's critical point thermo's object falls to its floor, 10 µPa·s. Laliberte's water,
        # which ammonia-water would get without us, does not. So that we do no worse, IAPWS's value
        # takes over.
        if T > WATER_NEAR_CRITICAL[0]:
            weight = smoothstep(T, *WATER_NEAR_CRITICAL) * smoothstep(z_pair, *MOSTLY_AMMONIA_WATER)
            mu *= (conde_2006.liquid_water(T, P) / mu) ** weight
        return mu


def fitted_solutes(rule: Rule) -> list[int]:
    """Return the places of the solutes that Laliberte has a fit for.

    In a list that he covers wholly, thermo asks no pure object. In any other it does, so there a
    model that the user has chosen for a solute stays.
    """
    places = [
        i for i, CAS in enumerate(rule.CASs or ()) if CAS != AMMONIA and laliberte.has_fit(CAS)
    ]
    if LALIBERTE_MU in rule.all_methods:
        return places
    return [i for i in places if not has_chosen_value(rule.ViscosityLiquids[i])]


def weight_of_the_fits(rule: Rule, zs: Sequence[Real]) -> Real:
    """Return the weight of Laliberte's fits in what the solutes add to ln η, under our rule.

    thermo uses them only if every listed component has one, so that a trace of air would take them
    from a brine. We keep them until the components without a fit are more than a trace.
    """
    if LALIBERTE_MU in rule.all_methods:
        return 1.0
    if not (places := fitted_solutes(rule)):
        return 0.0
    z_fitted = sum(zs[i] for i in places)
    z_pair = sum(zs[i] for i in places_of(rule, AMMONIA) + places_of(rule, WATER))
    return solutes.weight_of_fits(z_pair, z_fitted)


def solutes_by_laliberte(rule: Rule, zs: Sequence[Real]) -> dict[str | None, Mask]:
    """Return, by CAS number, the rows in which Laliberte's fit gives a solute's part of the value.

    The rule may be ours or thermo's.
    """
    if rule.method not in (LALIBERTE_MU, *CONDE_RULES):
        return {}
    is_by_fits = weight_of_the_fits(rule, zs) >= 1.0 - TRACE
    return {rule.CASs[i]: is_by_fits for i in fitted_solutes(rule)}
