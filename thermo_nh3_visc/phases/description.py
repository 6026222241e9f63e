"""One phase of any object, thermo's or thermosteam's, in the one form that `explain` reads."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from .._numeric import TINY
from ..correlations.base import AMMONIA
from ..mixtures.conde_2006 import M_WATER
from ..mixtures.mixture_ranges import TRACE, by_CAS_number
from ..seam.protocols import Fractions, Pure, Rule, RuleHolder, Side

LABELS = {"g": "gas", "l": "liquid", "s": "solid"}


class Route(NamedTuple):
    """The objects that give a gas's or a liquid's viscosity."""

    side: Side
    pures: Sequence[Pure]
    rule: Rule | None = None
    rule_name: str | None = None
    """For a rule that is not an object of thermo's."""
    weight: float = 1.0
    """Its part in the logarithm of the phase's viscosity."""

    def molar_mass(self, i: int) -> float:
        """Return that of component i [g/mol]. One that has none counts like water."""
        by_rule = self.rule.MWs[i] if self.rule and self.rule.MWs else None
        return by_rule or getattr(self.pures[i], "MW", None) or M_WATER


def route_in(holder: RuleHolder, side: Side, weight: float = 1.0) -> Route:
    """Return the gas's or the liquid's route in a `Mixture`, or in a flash's correlations."""
    if side == "gas":
        return Route(side, holder.ViscosityGases or [], holder.ViscosityGasMixture, weight=weight)
    return Route(side, holder.ViscosityLiquids or [], holder.ViscosityLiquidMixture, weight=weight)


def routes_in(holder: RuleHolder, gas_rule_weight: float) -> list[Route]:
    """Return those that have any weight."""
    weights: dict[Side, float] = {"gas": gas_rule_weight, "liquid": 1.0 - gas_rule_weight}
    return [route_in(holder, side, weight) for side, weight in weights.items() if weight > 0.0]


class Values(NamedTuple):
    """A phase's properties, in SI and per kg. One that the object cannot give is NaN."""

    mu: float
    rho: float
    cp: float
    k: float

    @property
    def nu(self) -> float:
        return self.mu / self.rho

    @property
    def Pr(self) -> float:
        return self.cp * self.mu / self.k


@dataclass
class Part:
    label: str
    """What the object calls this phase: "gas", "liquid", "solid" or "unknown"."""
    T: float
    P: float
    CASs: Sequence[str | None]
    zs: Fractions
    values: Values
    routes: list[Route] = field(default_factory=list)
    """Two for a phase between gas and liquid, and none for one with a model of its own."""
    share: float = 1.0
    """Its mole fraction in the whole."""
    own_model: str = ""
    """The class of a phase that has no route."""
    gas_likeness: float = field(init=False)
    """How far it is a gas: by its label, unless we have judged the phase. The gas's route can weigh
    more: see liquid_viscosity.py."""
    plain_k: float | None = None
    """What thermo alone would give, where the conductivity is ours."""
    gas_conductivity_rule: Rule | None = None
    """The rule whose gases we read, if that is our estimate for a gas other than pure ammonia."""
    has_own_density: bool = False
    """Whether its density comes from a reference equation."""
    is_peng_robinson: bool = False
    remark: str = ""
    fresh_mu: float | None = None
    """What a phase would give if it had not kept an earlier result, if it can keep one."""

    def __post_init__(self) -> None:
        self.gas_likeness = float(self.label == "gas")

    @property
    def name(self) -> str:
        if self.label == "liquid" and self.side == "gas":
            return "gas labelled liquid"
        return self.label

    @property
    def side(self) -> Side:
        """The `phase` under which a direct function judges this state as `explain` does."""
        least = 0.5 if self.label == "gas" else 1.0 - TRACE
        return "gas" if self.gas_likeness > least else "liquid"

    @property
    def weight_in_the_liquid(self) -> float:
        """The gas rule's weight in the phase's value as a liquid: u of liquid_viscosity.py."""
        whole = sum(route.weight for route in self.routes if route.side == "gas")
        return (whole - self.gas_likeness) / max(1.0 - self.gas_likeness, TINY)

    @property
    def is_gas(self) -> bool:
        """Whether it is more like a gas than a liquid, whatever its label."""
        return self.label == "gas" or self.gas_likeness > 0.5

    @property
    def composition(self) -> dict[str | None, float]:
        """Mole fractions by CAS number. A component that is listed twice has the sum."""
        return by_CAS_number(self.CASs, self.zs)

    @property
    def z_ammonia(self) -> float:
        return self.composition.get(AMMONIA, 0.0)


class Description(NamedTuple):
    """An object's own viscosity, and each phase that it holds some of."""

    viscosity: float
    parts: list[Part]
    fresh_mu: float | None = None
    """As a phase's, for several together."""


def value_or_nan(read: Callable[[], Any]) -> float:
    """Return `read()`, or NaN where thermo gives None or raises one of its many errors."""
    try:
        return float(read()) or math.nan
    except Exception:
        return math.nan


def read_values(
    mu: Callable[[], Any], rho: Callable[[], Any], cp: Callable[[], Any], k: Callable[[], Any]
) -> Values:
    return Values(value_or_nan(mu), value_or_nan(rho), value_or_nan(cp), value_or_nan(k))
