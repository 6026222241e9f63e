"""Gas mixtures that hold ammonia."""

from typing import Any

from ..mixtures.ammonia_in_mixtures import in_gas
from .mixing_rule import Fractions, MixingRule


class GasRule(MixingRule):
    our_rules = ()

    def our_default(self) -> str | None:
        return None

    def _suitable_rules(self) -> list[str]:
        return []

    def _ammonia_entering(self, T: float, P: float, zs: Fractions, ammonia: Any, share: float) -> float:
        return in_gas(ammonia.TP_or_T_dependent_property, T, P, share)
