"""Liquid mixtures that hold ammonia."""

from typing import Any

from ..correlations.base import AMMONIA, WATER
from ..mixtures.conde_2006 import CONDE_2006
from . import solutions
from .mixing_rule import Fractions, MixingRule


class LiquidRule(MixingRule):
    our_rules = (CONDE_2006,)

    def our_default(self) -> str | None:
        has_salts = solutions.LALIBERTE in self.all_methods and not solutions.NOT_SALTS.issuperset(self.CASs)
        return CONDE_2006 if CONDE_2006 in self.all_methods and not has_salts and self.our_ammonia() else None

    def _suitable_rules(self) -> list[str]:
        return [CONDE_2006] if self.places(AMMONIA) and self.places(WATER) else []

    def _by_our_rule(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float:
        return solutions.conde(self, T, P, zs)

    def _ammonia_entering(self, T: float, P: float, zs: Fractions, ammonia: Any, share: float) -> float:
        return solutions.dissolved(self, self.places(AMMONIA)[0], T, P, zs)

    def calculate(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float:
        if method == solutions.LALIBERTE and self.our_ammonia():
            return solutions.with_salts(self, T, P, ws, lambda ws: self._thermo.calculate(self, T, P, zs, ws, method))
        return super().calculate(T, P, zs, ws, method)
