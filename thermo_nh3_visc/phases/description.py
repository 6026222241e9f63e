"""One phase of any object, thermo's or thermosteam's, in the one form that `explain` reads."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ..correlations.base import AMMONIA
from ..seam.protocols import Fractions, Pure, Rule, Side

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
    gas_likeness: float = 0.0
    """How far it is judged to be a gas. The gas's route can weigh more: see liquid_viscosity.py."""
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

    @property
    def name(self) -> str:
        if self.label == "liquid" and self.gas_likeness == 1.0:
            return "gas labelled liquid"
        return self.label

    @property
    def is_gas(self) -> bool:
        """Whether it is more like a gas than a liquid, whatever its label."""
        return self.label == "gas" or self.gas_likeness > 0.5

    @property
    def composition(self) -> dict[str | None, float]:
        """Mole fractions by CAS number. A component that is listed twice has the sum."""
        found: dict[str | None, float] = {}
        for CAS, z in zip(self.CASs, self.zs, strict=True):
            found[CAS] = found.get(CAS, 0.0) + z
        return found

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
    """thermo gives None, or raises one of many errors, for what it cannot work out."""
    try:
        return float(read()) or math.nan
    except Exception:
        return math.nan


def read_values(
    mu: Callable[[], Any], rho: Callable[[], Any], cp: Callable[[], Any], k: Callable[[], Any]
) -> Values:
    return Values(value_or_nan(mu), value_or_nan(rho), value_or_nan(cp), value_or_nan(k))
