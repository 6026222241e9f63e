"""What there is to say about the other properties that go into a Reynolds or Prandtl number."""

import math
from collections.abc import Iterator
from typing import Any

from ..direct import functions, thermal
from .reading import Part

NEARLY_PURE, RICH = 0.99, 0.2  # ammonia's mole fraction
FAR = 0.05  # relative
REMEDY = "Take it from reference_flasher() or {}()."


def notes(part: Part, ammonia: float) -> Iterator[str]:
    if part.label not in ("gas", "liquid"):
        return
    if part.k_thermos is not None:
        theirs = "has none" if math.isnan(part.k_thermos) else f"gives {part.k_thermos:.3g}"
        yield (
            f"The thermal conductivity, {part.k:.3g} W/(m K), is this project's estimate. thermo "
            f"alone {theirs}, "
            "from a liquid that cannot exist here."
        )
    yield from _absurd_prandtl_number(part, ammonia)
    if ammonia >= NEARLY_PURE:
        yield from _beside_the_reference(part)
    if (
        ammonia >= RICH
        and part.label == "liquid"
        and part.weight_of_gas < 0.5
        and not part.has_own_density
    ):
        yield (
            "Density and heat capacity are thermo's own, and the kinematic viscosity and Pr carry "
            "their errors."
            + " Peng-Robinson's density is 10 to 15 % low for condensate and rich ammonia-water."
            * part.is_peng_robinson
        )


def _absurd_prandtl_number(part: Part, ammonia: float) -> Iterator[str]:
    """Gases have 0.25 to 6. A viscous liquid has more, but its cp/k stays below 50,000 m s/kg."""
    Pr, is_gas = part.cp * part.mu / part.k, part.label == "gas" or part.weight_of_gas > 0.5
    # near the critical point
    is_real = ammonia >= NEARLY_PURE and 0.5 < Pr / reference(thermal.prandtl, part) < 2.0
    if math.isnan(Pr) or is_real or 0.25 <= Pr <= 6.0 + 5e4 * part.mu:
        return
    if Pr > 1.0 and part.k > (0.005 if is_gas else 0.03) and part.cp > 15e3:
        cause = f"the heat capacity, {part.cp:.3g} J/(kg K), which only a state near a critical point has"
    elif Pr < 1.0 and not is_gas and part.mu < 2e-5:
        cause = "the viscosity, which is too low for a liquid: thermo stops at 10 µPa·s"
    else:
        cause = f"the thermal conductivity, {part.k:.3g} W/(m K). Check any method or rule that is chosen for it"
        cause += ": thermo's liquids fall to 1e-4 above their critical temperature" * (Pr > 1.0)
    yield f"Pr is {Pr:.3g}, which is not believable for such a phase. The likely cause is {cause}."


def _beside_the_reference(part: Part) -> Iterator[str]:
    spoilt = {
        "the kinematic viscosity": (part.mu / part.rho, thermal.kinematic_viscosity),
        "Pr": (part.cp * part.mu / part.k, thermal.prandtl),
    }
    whose = "thermo's" if part.k_thermos is None else "That"
    for name, value, unit, function, result in (
        ("thermo's density", part.rho, "kg/m³", functions.density, "the kinematic viscosity"),
        ("thermo's heat capacity", part.cp, "J/(kg K)", thermal.heat_capacity, "Pr"),
        (f"{whose} thermal conductivity", part.k, "W/(m K)", thermal.thermal_conductivity, "Pr"),
    ):
        true = reference(function, part)
        if abs(value / true - 1.0) > FAR:
            theirs, of_reference = spoilt[result]
            error = theirs / reference(of_reference, part) - 1.0
            effect = "" if math.isnan(error) else f", and {result} is {_off(error)}"
            yield (
                f"{name}, {value:.4g} {unit}, is {_off(value / true - 1.0)} "
                f"(pure ammonia has {true:.4g}){effect}. {REMEDY.format(function.__name__)}"
            )


def reference(function: Any, part: Part) -> float:
    return (
        function(
            part.T, part.P, phase="gas" if part.label == "gas" else "liquid", out_of_range="ignore"
        )
        or math.nan
    )


def _off(error: float) -> str:
    return f"{abs(100 * error):.0f} % {'high' if error > 0.0 else 'low'}"
