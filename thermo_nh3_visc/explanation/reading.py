"""Reading thermo's several kinds of object into one form."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Literal, NamedTuple

import thermo

from .._errors import InputError
from ..phases.judging import weight_of_gas
from ..plugin.phases import is_ours
from .snapshot import snapshot

LABELS = {"g": "gas", "l": "liquid", "s": "solid"}
USE_THE_RULES = {f"thermo.phases.{name}" for name in ("phase", "ceos", "ideal_gas", "gibbs_excess")}
"""The modules whose `mu` asks the mixing rules. Other phases have a viscosity of their own."""


class Route(NamedTuple):
    """The objects that give a gas's or a liquid's viscosity."""

    side: Literal["gas", "liquid"]
    pures: Sequence[Any]
    rule: Any = None
    named: str | None = None
    """The name of a rule that is not an object of thermo's."""


@dataclass
class Part:
    """One phase. A property that thermo cannot give is NaN."""

    label: str
    T: float
    P: float
    CASs: Sequence[str | None]
    zs: Sequence[float]
    mu: float
    rho: float
    cp: float
    k: float
    routes: list[Route]
    share: float = 1.0
    """Its mole fraction in the whole."""
    own_model: str = ""
    """The class of a phase that has no route."""
    weight_of_gas: float = 0.0
    k_thermos: float | None = None
    """thermo's conductivity, where `k` is ours."""
    has_own_density: bool = False
    is_peng_robinson: bool = False
    remark: str = ""
    mu_now: float = math.nan
    """What a phase would give if it had not kept an earlier result."""

    @property
    def name(self) -> str:
        return (
            "gas labelled liquid"
            if self.label == "liquid" and self.weight_of_gas == 1.0
            else self.label
        )


def read(original: Any) -> tuple[float, list[Part]]:
    """Return the object's viscosity, and each phase that it holds some of."""
    obj = snapshot(original)
    if not isinstance(obj, thermo.Phase | thermo.EquilibriumState):
        return number(lambda: obj.mu), _chemical(obj) if isinstance(
            obj, thermo.Chemical
        ) else _mixture(obj)
    if isinstance(obj, thermo.Phase) and not isinstance(obj, thermo.Bulk):
        part = _phase(obj, 1.0)
        return part.mu, [part]
    bulk = getattr(obj, "bulk", obj)
    shares = zip(bulk.phases, bulk.phase_fractions, strict=True)
    return number(obj.mu), [
        _phase(phase, share) for phase, share in shares if share or len(bulk.phases) == 1
    ]


def number(function: Callable[[], Any]) -> float:
    try:
        return float(function()) or math.nan
    # thermo gives None, or raises one of many errors, for what it cannot work out
    except Exception:
        return math.nan


def _older_part(
    obj: Any, letter: str, CASs: Sequence[str], zs: Sequence[float], route: Route, share: float
) -> Part:
    mu, rho, cp, k = (
        number(partial(getattr, obj, name + letter)) for name in ("mu", "rho", "Cp", "k")
    )
    return Part(
        LABELS.get(letter, "unknown"), obj.T, obj.P, CASs, zs, mu, rho, cp, k, [route], share
    )


def _chemical(obj: Any) -> list[Part]:
    route = (
        Route("gas", [obj.ViscosityGas])
        if obj.phase == "g"
        else Route("liquid", [obj.ViscosityLiquid])
    )
    return [_older_part(obj, str(obj.phase), [obj.CAS], [1.0], route, 1.0)]


def _mixture(obj: Any) -> list[Part]:
    gas = Route("gas", obj.ViscosityGases, obj.ViscosityGasMixture)
    liquid = Route("liquid", obj.ViscosityLiquids, obj.ViscosityLiquidMixture)
    each: Any = [(str(obj.phase), obj.zs, gas if obj.phase == "g" else liquid, 1.0)]
    if obj.phase == "l/g":
        each = ("g", obj.ys, gas, obj.V_over_F), ("l", obj.xs, liquid, 1.0 - obj.V_over_F)
    parts = [
        _older_part(obj, letter, obj.CASs, zs, route, share)
        for letter, zs, route, share in each
        if share
    ]
    if parts[-1].label == "liquid" and is_ours(obj):
        _note_conductivity(parts[-1], obj.ThermalConductivityLiquidMixture)
    return parts


def _note_conductivity(part: Part, rule: Any) -> None:
    thermos = number(lambda: rule.mixture_property(part.T, part.P, list(part.zs)))
    if not (math.isnan(part.k) or math.isclose(part.k, thermos, rel_tol=1e-6)):
        part.k_thermos = thermos


def _phase(phase: Any, share: float) -> Part:
    is_reference = getattr(phase, "model_name", "") == "Gao ammonia"
    uses_rules = type(phase).mu.__module__ in USE_THE_RULES and not phase.is_solid
    correlations = getattr(phase, "correlations", None)
    if not hasattr(phase, "T") or (correlations is None and (uses_rules or is_reference)):
        raise InputError(
            f"this {type(phase).__name__} has no state or no correlations; allowed: a phase from a "
            "flash"
        )
    is_gas = phase.PIP() <= 1.0 if hasattr(phase, "eos_mix") else phase.is_gas
    label = (
        "solid"
        if phase.is_solid
        else LABELS[getattr(phase, "assigned_phase", "g" if is_gas else "l")]
    )
    CASs = getattr(getattr(phase, "constants", None), "CASs", None) or [None] * len(phase.zs)
    mu, rho, cp, k = (
        number(getattr(phase, name, float)) for name in ("mu", "rho_mass", "Cp_mass", "k")
    )
    part = Part(label, phase.T, phase.P, CASs, list(phase.zs), mu, rho, cp, k, [], share)
    if correlations is None or not (uses_rules or is_reference):
        part.own_model, part.has_own_density = type(phase).__name__, True
        return part

    gas = Route("gas", correlations.ViscosityGases or [], correlations.ViscosityGasMixture)
    liquid = Route(
        "liquid", correlations.ViscosityLiquids or [], correlations.ViscosityLiquidMixture
    )
    weight = weight_of_gas(phase, "mu") if is_ours(correlations) else None
    part.weight_of_gas = float(label == "gas") if weight is None else weight
    part.routes = [gas] * (part.weight_of_gas > 0.0) + [liquid] * (part.weight_of_gas < 1.0)
    if pures := part.routes[0].pures:
        part.CASs = [
            CAS or getattr(obj, "CASRN", None) for CAS, obj in zip(CASs, pures, strict=True)
        ]
    part.has_own_density = is_reference
    part.is_peng_robinson = getattr(phase, "eos_class", type).__name__ in ("PRMIX", "PR78MIX")
    if hasattr(phase, "_k"):
        del phase._k  # it may be the user's own
    if (
        is_ours(correlations)
        and hasattr(getattr(type(phase), "k", None), "__wrapped__")
        and number(phase.k) == k
    ):
        _note_conductivity(
            part, getattr(correlations, f"ThermalConductivity{label.title()}Mixture", None)
        )
    if hasattr(phase, "_mu"):
        del phase._mu
    part.mu_now = number(phase.mu)
    return part
