"""What the commands report about a set of states: one array a quantity, named with its unit."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from .._errors import InputError
from .._numeric import Array, each
from ..correlations.base import Correlation
from ..direct import thermal
from ..direct.functions import density, in_range, saturation, uncertainty, viscosity
from ..direct.mixture import mixture_viscosity
from ..direct.ranges import Validity, all_met, pressure_limits
from ..eos.base import Phase
from ..mixtures import evidence
from .composition import prepared

Columns = dict[str, Any]


class Extra(NamedTuple):
    """A property that `at` gives, and that `table` can add."""

    key: str
    label: str
    unit: str
    scale: float  # from SI to that unit
    function: Callable[..., Any]
    valid: Validity | None
    other_names: tuple[str, ...]


EXTRAS = (
    Extra(
        "kinematic_viscosity_m2_s",
        "kinematic viscosity",
        "mm²/s",
        1e6,
        thermal.kinematic_viscosity,
        None,
        ("nu",),
    ),
    Extra(
        "thermal_conductivity_W_m_K",
        "thermal conductivity",
        "W/(m K)",
        1.0,
        thermal.thermal_conductivity,
        thermal.CONDUCTIVITY,
        ("conductivity", "k"),
    ),
    Extra(
        "heat_capacity_J_kg_K",
        "heat capacity",
        "J/(kg K)",
        1.0,
        thermal.heat_capacity,
        thermal.HEAT_CAPACITY,
        ("cp",),
    ),
    Extra(
        "prandtl",
        "Prandtl number",
        "",
        1.0,
        thermal.prandtl,
        thermal.PRANDTL,
        ("prandtl_number", "pr"),
    ),
)
EXTRA_NAMES = ", ".join(extra.function.__name__ for extra in EXTRAS)


def extras_named(texts: Sequence[str]) -> list[Extra]:
    found: list[Extra] = []
    for name in ",".join(texts).replace(",", " ").replace("-", "_").lower().split():
        named = [
            e for e in EXTRAS if name in ("all", e.function.__name__, e.key.lower(), *e.other_names)
        ]
        if not named:
            raise InputError(f"column {name!r} is unknown; allowed: {EXTRA_NAMES}, all")
        found += named
    return list(dict.fromkeys(found))


def single_phase(
    method: Correlation, T: Array, P: Array, phase: Phase, extras: Sequence[Extra] = ()
) -> Columns:
    """A state that the method does not cover holds NaN."""
    covered = pressure_limits(method, phase, T, P)[0].met
    T_covered = np.where(covered, T, np.nan)
    choices: dict[str, Any] = {"method": method, "phase": phase, "out_of_range": "ignore"}
    rho, label = np.full(T.shape, np.nan), np.full(T.shape, phase or method.phases[0])
    if method.eos is not None:
        eos = method.eos
        rho = density(T_covered, P, **choices)
        label = np.where(eos.is_liquid(T, P, phase) & ("liquid" in method.phases), "liquid", "gas")
        label = np.where((T >= eos.T_critical) & (P >= eos.P_critical), "supercritical", label)
    return {
        "T_K": T,
        "P_Pa": P,
        "phase": np.where(covered, label, "not covered"),
        "density_kg_m3": rho,
        "viscosity_Pa_s": viscosity(T_covered, P, **choices),
        "relative_uncertainty": uncertainty(T, P, method=method, phase=phase),
        "in_range": in_range(T, P, method=method, phase=phase),
        **{extra.key: extra.function(T_covered, P, **choices) for extra in extras},
    }


def saturated(method: Correlation, T: Array, extras: Sequence[Extra] = ()) -> Columns:
    line = saturation(T, method=method, out_of_range="ignore")
    return {
        "T_K": T,
        "P_Pa": line.P,
        "liquid_density_kg_m3": line.rho_liquid,
        "vapour_density_kg_m3": line.rho_vapour,
        "liquid_viscosity_Pa_s": line.mu_liquid,
        "vapour_viscosity_Pa_s": line.mu_vapour,
        "in_range": in_range(T, line.P, method=method),
        **{
            f"{side}_{extra.key}": extra.function(T, rho=rho, method=method, out_of_range="ignore")
            for extra in extras
            for side, rho in (("liquid", line.rho_liquid), ("vapour", line.rho_vapour))
        },
    }


def mixed(composition: dict[str, Any], T: Array, P: Array) -> Columns:
    """The columns of `single_phase`, of which a mixture has no density, and its rule."""
    mixture, zs = prepared(composition)
    rule, phase = mixture.rule.method, mixture.phase
    return {
        "T_K": T,
        "P_Pa": P,
        "phase": np.full(T.shape, phase),
        "density_kg_m3": np.full(T.shape, np.nan),
        "viscosity_Pa_s": mixture_viscosity(T, P, **composition, out_of_range="ignore"),
        "relative_uncertainty": each(
            lambda T, P: evidence.evidence(rule, T, P, zs).deviation, T, P
        ),
        "in_range": all_met(
            mixture.limits(T, P, {CAS: np.full(T.shape, z) for CAS, z in zs.items()})
        ),
        "method": np.full(T.shape, rule),
    }
