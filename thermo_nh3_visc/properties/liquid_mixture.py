"""Liquid mixtures that hold ammonia.

The physics is in mixtures/conde_2006.py and mixtures/solutes.py.
"""

from functools import cache, partial
from math import exp, log
from typing import Any

from thermo import electrochem
from thermo.viscosity import LALIBERTE_MU

from .._numeric import smoothstep
from ..correlations.base import AMMONIA, WATER
from ..mixtures import conde_2006, solutes
from ..mixtures.names import CONDE_2006, CONDE_CORRECTED, CONDE_LALIBERTE, CONDE_RULES
from . import solutions
from .mixing_rule import Fractions, MixingRule
from .selection import value_of

NEAR_CRITICAL = (640.0, 646.0)  # K, for water


class LiquidRule(MixingRule):
    """Ammonia-water by Conde, and everything else as thermo would mix it if ammonia were not
    listed.

    CONDE_CORRECTED is called CONDE_LALIBERTE where the list holds a salt, so that thermo would use
    Laliberte's fits.
    """

    our_rules = CONDE_RULES

    def our_default(self) -> str | None:
        if CONDE_2006 in self.all_methods and self.our_ammonia():
            return CONDE_LALIBERTE if self._lists_a_salt() else CONDE_CORRECTED
        return None

    def _suitable_rules(self) -> list[str]:
        if not (
            self.places(AMMONIA)
            and self.places(WATER)
            and len(self.ViscosityLiquids) == len(self.MWs)
        ):
            return []
        return list(self.our_rules if self._lists_a_salt() else self.our_rules[:2])

    def _laliberte_solutes(self) -> list[int]:
        """Return the places of the components beside ammonia and water, if Laliberte has a fit for
        every one.
        """
        if LALIBERTE_MU not in self.all_methods:
            return []
        return [i for i, CAS in enumerate(self.CASs) if CAS != AMMONIA and CAS != WATER]

    def _lists_a_salt(self) -> bool:
        return any(_fitted_up_to(self.CASs[i]) < 1.0 for i in self._laliberte_solutes())

    def _ammonia_entering(
        self, T: float, P: float, zs: Fractions, ammonia: Any, share: float
    ) -> float:
        pure = value_of(ammonia, T, P)
        return pure * solutions.gain(ammonia, pure, T, self._others(zs, self.places(AMMONIA)))

    def _others(self, zs: Fractions, apart: list[int]) -> list[tuple[float, Any]]:
        return [
            (z, obj)
            for i, (z, obj) in enumerate(zip(zs, self.ViscosityLiquids, strict=True))
            if i not in apart
        ]

    def _by_our_rule(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float:
        """ln η = (za + zw) ln η(ammonia-water) + what the other components add, by thermo's rule
        for them.
        """
        at_ammonia, at_water = self.places(AMMONIA), self.places(WATER)
        if not (at_ammonia and at_water):
            raise ValueError(f"{method} needs both ammonia and water in the list of components")
        ammonia, water = (
            self.our_ammonia() or self.ViscosityLiquids[at_ammonia[0]],
            self.ViscosityLiquids[at_water[0]],
        )
        z_ammonia, z_water = sum([zs[i] for i in at_ammonia]), sum([zs[i] for i in at_water])

        log_mu, pair = 0.0, at_ammonia + at_water
        pure_water = partial(self._water, water, T, P, share := z_ammonia + z_water)
        if share:
            mu = solutions.ammonia_water(
                T, P, z_ammonia / share, ammonia, water, pure_water, method
            )
            log_mu = share * log(mu) + z_ammonia * log(
                solutions.gain(ammonia, mu, T, self._others(zs, pair))
            )
        if len(zs) == len(pair):
            return exp(log_mu)
        if places := self._laliberte_solutes():
            return exp(log_mu + self._added_by_laliberte(T, ws, places, at_ammonia, pure_water()))
        values = self._pure_values(T, P, zs, skipped=pair)
        return exp(
            log_mu + sum(zs[i] * log(value) for i, value in enumerate(values) if i not in pair)
        )

    def _added_by_laliberte(
        self, T: float, ws: Fractions, places: list[int], at_ammonia: list[int], mu_water: float
    ) -> float:
        # some of the fits divide by zero without their solute
        places = [i for i in places if ws[i] > 1e-15]
        CASs = [self.CASs[i] for i in places]
        return solutes.added_by_solutes(
            lambda ws: electrochem.Laliberte_viscosity(T, ws, CASs),
            electrochem.Laliberte_viscosity_w(T),
            mu_water,
            sum(ws[i] for i in at_ammonia),
            sum(ws[i] for i in self.places(WATER)),
            [solutes.Solute(ws[i], self.MWs[i], _fitted_up_to(self.CASs[i])) for i in places],
        )

    def _water(self, water: Any, T: float, P: float, share: float) -> float:
        """Return pure water's viscosity, for a liquid in which ammonia and water have a mole
        fraction `share`.
        """
        try:
            mu = self.calculate_pures_corrected(T, P, fallback=True, objs=[water])[0]
        # told to raise, thermo skips its own fallback; water may be ice where a solution is not
        except RuntimeError:
            mu = water.T_dependent_property(T)
        # At water's critical point thermo's object falls to its floor, 10 µPa·s. Laliberte's water,
        # which ammonia-water would get without us, does not. So that we do no worse, IAPWS's value
        # takes over.
        if T > NEAR_CRITICAL[0]:
            mu *= (conde_2006.liquid_water(T, P) / mu) ** (
                smoothstep(T, *NEAR_CRITICAL) * smoothstep(share, 0.9, 1.0)
            )
        return mu


def uses_laliberte(rule: Any) -> bool:
    """Tell whether a liquid rule, ours or thermo's, has Laliberte's fits for its solutes."""
    return LALIBERTE_MU in rule.all_methods and rule.method in (LALIBERTE_MU, *CONDE_RULES)


@cache
def _fitted_up_to(CAS: str) -> float:
    """Return the highest mass fraction of Laliberte's viscosity fit: 1 for a liquid such as
    ethanol.
    """
    return float(electrochem.Laliberte_data.at[CAS, "Max w.1"])
