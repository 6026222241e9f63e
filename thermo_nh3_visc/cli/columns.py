"""What `at` and `table` report about a set of states: one array a quantity, named with its unit."""

import math
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from .._errors import InputError
from .._numeric import Array, Mask
from .._range import Range
from ..correlations.base import AMMONIA, Correlation
from ..direct import conditions, gas, thermal
from ..direct.conditions import Condition
from ..direct.functions import density, saturation, viscosity
from ..direct.solution import ammonia_water
from ..direct.validity import in_range, uncertainty
from ..eos.base import Phase
from ..explanation.result import listed
from ..mixtures import evidence
from ..mixtures.mixture_ranges import NEGLIGIBLE
from .shares import TypedMixture

Columns = dict[str, Any]


class Chunk(NamedTuple):
    """Some rows, and the conditions that a mixture's states are to meet."""

    columns: Columns
    of_the_viscosity: Sequence[Condition] = ()
    of_the_gas: Sequence[Condition] = ()
    """What `gas_mixture` asks beside those."""


class Extra(NamedTuple):
    """A property that `at` gives, and that `table` can add."""

    key: str
    label: str
    unit: str
    scale: float  # from SI to that unit
    function: Callable[..., Any]
    own_range: Range | None  # None if it is the viscosity's
    short_names: tuple[str, ...]
    field: str  # of a mixture's named tuple

    def is_in_range(self, method: Correlation, phase: Phase, T: Any, P: Any) -> Mask:
        return conditions.all_met(conditions.at_pressure(method, phase, T, P, self.own_range))


KINEMATIC_VISCOSITY = Extra(
    key="kinematic_viscosity_m2_s",
    label="kinematic viscosity",
    unit="mm²/s",
    scale=1e6,
    function=thermal.kinematic_viscosity,
    own_range=None,
    short_names=("nu",),
    field="nu",
)
CONDUCTIVITY = Extra(
    key="thermal_conductivity_W_m_K",
    label="thermal conductivity",
    unit="W/(m K)",
    scale=1.0,
    function=thermal.thermal_conductivity,
    own_range=thermal.CONDUCTIVITY,
    short_names=("conductivity", "k"),
    field="k",
)
HEAT_CAPACITY = Extra(
    key="heat_capacity_J_kg_K",
    label="heat capacity",
    unit="J/(kg K)",
    scale=1.0,
    function=thermal.heat_capacity,
    own_range=thermal.HEAT_CAPACITY,
    short_names=("cp",),
    field="Cp",
)
PRANDTL = Extra(
    key="prandtl",
    label="Prandtl number",
    unit="",
    scale=1.0,
    function=thermal.prandtl,
    own_range=thermal.PRANDTL,
    short_names=("prandtl_number", "pr"),
    field="Pr",
)
EXTRAS = (KINEMATIC_VISCOSITY, CONDUCTIVITY, HEAT_CAPACITY, PRANDTL)
BUBBLE_PRESSURE = "bubble_pressure_Pa"
# Only `at` gives these four.
BOILING_POINT = "saturation_temperature_K"
FREEZING_POINT = "freezing_temperature_K"
LATENT_HEAT = "latent_heat_J_kg"
SURFACE_TENSION = "surface_tension_N_m"
EXTRA_NAMES = ", ".join(extra.function.__name__ for extra in EXTRAS)


def extras_named(texts: Sequence[str]) -> list[Extra]:
    """Return the extras that --columns asks for, each once."""
    found: list[Extra] = []
    for name in " ".join(texts).replace(",", " ").replace("-", "_").lower().split():
        named = [
            extra
            for extra in EXTRAS
            if name in ("all", extra.function.__name__, extra.key.lower(), *extra.short_names)
        ]
        if not named:
            raise InputError(f"column {name!r} is unknown; allowed: {EXTRA_NAMES}, all")
        found += named
    return list(dict.fromkeys(found))


def of_single_phase(
    method: Correlation, T: Array, P: Array, phase: Phase, extras: Sequence[Extra] = ()
) -> Columns:
    """A state that the method does not cover holds NaN."""
    covered = conditions.is_covered(method, phase, T, P)
    T_or_blank = np.where(covered, T, np.nan)
    choices: dict[str, Any] = {"method": method, "phase": phase, "out_of_range": "ignore"}
    rho = np.full(T.shape, np.nan)
    if method.eos is not None:
        rho = density(T_or_blank, P, **choices)
    columns = {
        "T_K": T,
        "P_Pa": P,
        "phase": np.where(covered, _phase_labels(method, T, P, phase), "not covered"),
        "density_kg_m3": rho,
        "viscosity_Pa_s": viscosity(T_or_blank, P, **choices),
        "relative_uncertainty": uncertainty(T, P, method=method, phase=phase),
        "in_range": in_range(T, P, method=method, phase=phase),
    }
    for extra in extras:
        columns[extra.key] = extra.function(T_or_blank, P, **choices)
    return columns


def _phase_labels(method: Correlation, T: Array, P: Array, phase: Phase) -> Any:
    eos = method.eos
    if eos is None:
        return np.full(T.shape, phase or method.phases[0])
    is_liquid = eos.is_liquid(T, P, phase) & ("liquid" in method.phases)
    is_supercritical = (T >= eos.T_critical) & (P >= eos.P_critical)
    return np.select([is_supercritical, is_liquid], ["supercritical", "liquid"], "gas")


def of_saturation(method: Correlation, T: Array, extras: Sequence[Extra] = ()) -> Columns:
    line = saturation(T, method=method, out_of_range="ignore")
    columns = {
        "T_K": T,
        "P_Pa": line.P,
        "liquid_density_kg_m3": line.rho_liquid,
        "vapour_density_kg_m3": line.rho_vapour,
        "liquid_viscosity_Pa_s": line.mu_liquid,
        "vapour_viscosity_Pa_s": line.mu_vapour,
        "in_range": in_range(T, line.P, method=method),
    }
    for extra in extras:
        for side, rho in (("liquid", line.rho_liquid), ("vapour", line.rho_vapour)):
            values = extra.function(T, rho=rho, method=method, out_of_range="ignore")
            columns[f"{side}_{extra.key}"] = values
    return columns


def of_mixture(
    mixture: TypedMixture, T: Array, P: Array, extras: Sequence[Extra] = EXTRAS
) -> Chunk:
    """Return the columns, the conditions of the viscosity, and those of a gas's other values.

    The columns are those of `of_single_phase`, and then the mixing rule. Only a gas and liquid
    ammonia-water have a density and extras. The extras come next, and last ammonia-water's bubble
    pressure.
    """
    composition = mixture.composition
    zs = mixture.zs_by_row(T)
    rules = _rules_by_row(mixture, composition.gas_rule_weight(T, P, zs))
    of_the_viscosity = composition.conditions(T, P, zs)
    columns = {
        "T_K": T,
        "P_Pa": P,
        "phase": np.full(T.shape, composition.phase),
        "density_kg_m3": np.full(T.shape, np.nan),
        "viscosity_Pa_s": composition.viscosity(T, P, zs, may_be_nan=False),
        "relative_uncertainty": _uncertainties(mixture, rules, T, P),
        "in_range": conditions.all_met(of_the_viscosity),
        "method": np.array(rules),
    }
    found: Any
    of_the_gas: list[Condition] = []
    if composition.phase == "gas":
        found, of_the_gas = gas.with_conditions(composition, T, P, zs)
    elif mixture.ammonia_in_water is not None:
        found = ammonia_water(T, P, x=mixture.ammonia_in_water, out_of_range="ignore")
    else:
        return Chunk(columns, of_the_viscosity)
    columns["density_kg_m3"] = found.rho
    columns |= {extra.key: getattr(found, extra.field) for extra in extras}
    if composition.phase == "liquid":
        columns[BUBBLE_PRESSURE] = found.P_bubble
    return Chunk(columns, of_the_viscosity, of_the_gas)


def _rules_by_row(mixture: TypedMixture, gas_rule_weights: Array) -> list[str]:
    """Return the names that `explain` would give. They depend on a row's weight alone."""
    from ..explanation.origin import names_of_the_rules

    names = {
        weight: str(listed(names_of_the_rules(mixture.described(math.nan, math.nan, weight))))
        for weight in set(gas_rule_weights.tolist())
    }
    return [names[weight] for weight in gas_rule_weights.tolist()]


def _uncertainties(mixture: TypedMixture, rules: list[str], T: Array, P: Array) -> Array:
    composition = mixture.composition
    if mixture.zs.get(AMMONIA, 0.0) > 1.0 - NEGLIGIBLE:
        return composition.ammonia.uncertainty(T, P, composition.phase)
    rows = zip(rules, T.tolist(), P.tolist(), strict=True)
    return np.array([evidence.evidence(*row, mixture.zs).deviation for row in rows])
