"""What there is to say about the other properties that go into a Reynolds or Prandtl number."""

import math
from collections.abc import Callable, Iterator

from ..direct import functions, thermal
from ..mixtures import evidence
from ..phases.description import Part

NEARLY_PURE = 0.99  # ammonia's mole fraction
RICH = 0.2  # the same
FAR = 0.05  # the relative error that is worth a note


def notes(part: Part) -> Iterator[str]:
    if part.label not in ("gas", "liquid"):
        return
    if part.plain_k is not None:
        yield _about_our_conductivity(part, part.plain_k)
    if not _has_believable_prandtl_number(part):
        yield (
            f"Pr is {part.values.Pr:.3g}, which is not believable for such a phase. "
            f"The likely cause is {_cause_of_absurd_prandtl_number(part)}."
        )
    if part.z_ammonia >= NEARLY_PURE:
        yield from _beside_pure_ammonia(part)
    if part.z_ammonia >= RICH and not _is_gas(part) and not part.has_own_density:
        note = (
            "Density and heat capacity are thermo's own, "
            "and the kinematic viscosity and Pr carry their errors."
        )
        if part.is_peng_robinson:
            note += (
                " Peng-Robinson's density is 10 to 15 % low for condensate and rich ammonia-water."
            )
        yield note


def _about_our_conductivity(part: Part, plain_k: float) -> str:
    is_pure = part.z_ammonia > 1.0 - evidence.NEGLIGIBLE
    whose = "ammonia's reference value" if is_pure else "this project's estimate"
    theirs = "has none" if math.isnan(plain_k) else f"gives {plain_k:.3g}"
    return (
        f"The thermal conductivity, {part.values.k:.3g} W/(m K), is {whose}. thermo alone {theirs}."
    )


def _is_gas(part: Part) -> bool:
    return part.label == "gas" or part.weight_of_gas > 0.5


def _has_believable_prandtl_number(part: Part) -> bool:
    """Gases have 0.25 to 6. A viscous liquid has more, but its cp/k stays below 50,000 m s/kg."""
    Pr = part.values.Pr
    if math.isnan(Pr) or 0.25 <= Pr <= 6.0 + 5e4 * part.values.mu:
        return True
    # Near its critical point, ammonia's Prandtl number really is that high.
    return part.z_ammonia >= NEARLY_PURE and 0.5 < Pr / of_pure_ammonia(thermal.prandtl, part) < 2.0


def _cause_of_absurd_prandtl_number(part: Part) -> str:
    mu, _, cp, k = part.values
    is_too_high = part.values.Pr > 1.0
    least_k = 0.005 if _is_gas(part) else 0.03
    if is_too_high and k > least_k and cp > 15e3:
        return f"the heat capacity, {cp:.3g} J/(kg K), which only a state near a critical point has"
    if not is_too_high and not _is_gas(part) and mu < 2e-5:
        return "the viscosity, which is too low for a liquid: thermo stops at 10 µPa·s"
    cause = (
        f"the thermal conductivity, {k:.3g} W/(m K). Check any method or rule that is chosen for it"
    )
    if is_too_high:
        cause += ": thermo's liquids fall to 1e-4 above their critical temperature"
    return cause


def _beside_pure_ammonia(part: Part) -> Iterator[str]:
    values = part.values
    nu_error = values.nu / of_pure_ammonia(thermal.kinematic_viscosity, part) - 1.0
    Pr_error = values.Pr / of_pure_ammonia(thermal.prandtl, part) - 1.0
    on_nu = "" if math.isnan(nu_error) else f", and the kinematic viscosity is {_off(nu_error)}"
    on_Pr = "" if math.isnan(Pr_error) else f", and Pr is {_off(Pr_error)}"
    whose = "thermo's" if part.plain_k is None else "That"
    for name, value, unit, function, effect in (
        ("thermo's density", values.rho, "kg/m³", functions.density, on_nu),
        ("thermo's heat capacity", values.cp, "J/(kg K)", thermal.heat_capacity, on_Pr),
        (f"{whose} thermal conductivity", values.k, "W/(m K)", thermal.thermal_conductivity, on_Pr),
    ):
        right = of_pure_ammonia(function, part)
        if abs(value / right - 1.0) > FAR:
            yield (
                f"{name}, {value:.4g} {unit}, is {_off(value / right - 1.0)} "
                f"(pure ammonia has {right:.4g}){effect}. "
                f"Take it from reference_flasher() or {function.__name__}()."
            )


def of_pure_ammonia(function: Callable[..., float], part: Part) -> float:
    """Return a direct function's value at the phase's state, on the side that its label says."""
    phase = "gas" if part.label == "gas" else "liquid"
    return function(part.T, part.P, phase=phase, out_of_range="ignore") or math.nan


def _off(error: float) -> str:
    return f"{abs(100 * error):.0f} % {'high' if error > 0.0 else 'low'}"
