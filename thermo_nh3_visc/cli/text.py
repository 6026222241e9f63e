"""The answer of the `at` command, for reading."""

import math
from collections.abc import Callable
from typing import Any

from ..correlations.base import ZERO_CELSIUS
from ..explanation.result import micro
from . import columns
from .columns import EXTRAS, Extra

Answer = dict[str, Any]
"""What --json writes."""

LABEL_WIDTH = 22


def of_answer(answer: Answer) -> str:
    is_saturated = answer["phase"] == "saturated"
    phases = [answer["liquid"], answer["vapour"]] if is_saturated else [answer]
    rows = _side_by_side([_values(phase) for phase in phases])
    rows |= _changes_of_phase(answer)
    rows |= {key: answer[key] for key in ("method", "source", "evidence", "note") if key in answer}

    fluid = f"saturated {answer['fluid']}" if is_saturated else answer["fluid"]
    lines = [f"{fluid} at {_state(answer['T_K'], answer['P_Pa'])}"]
    lines += [f"{label:{LABEL_WIDTH}}{value}" for label, value in rows.items()]
    for phase in phases:
        if "compare" in phase:
            heading = f"{phase['phase']} method" if is_saturated else "method"
            lines += ["", *_comparison(phase, heading)]
    return "\n".join(lines)


def _state(T: float, P: float) -> str:
    return f"{T:g} K ({T - ZERO_CELSIUS:g} °C) and {_pressure(P)}"


def _pressure(P: float) -> str:
    return f"{P / 1e6:g} MPa ({P / 1e5:g} bar absolute)"


def _side_by_side(phases: list[dict[str, str]]) -> dict[str, str]:
    width = max(map(len, phases[0].values())) + 4
    return {
        label: "".join(phase[label].ljust(width) for phase in phases).rstrip()
        for label in phases[0]
    }


def _values(answer: Answer) -> dict[str, str]:
    density = "none from this method"
    if answer["density_kg_m3"] is not None:
        is_extrapolated = "density_kg_m3" in answer.get("extrapolated", ())
        density = _marked(f"{answer['density_kg_m3']:.5g} kg/m³", is_extrapolated)
    values = {
        "phase": answer["phase"],
        "density": density,
        "viscosity": _marked(_viscosity(answer["viscosity_Pa_s"]), not answer["in_range"]),
        "uncertainty": _uncertainty(answer["relative_uncertainty"]),
    }
    for extra in EXTRAS:
        if extra.key in answer:
            is_extrapolated = extra.key in answer["extrapolated"]
            values[extra.label] = _marked(_with_unit(answer[extra.key], extra), is_extrapolated)
    return values


def _changes_of_phase(answer: Answer) -> dict[str, str]:
    """Return the rows that stand once, however many phases there are."""
    forms: list[tuple[str, str, Callable[[float], str]]] = [
        (columns.LATENT_HEAT, "latent heat", lambda h: f"{h / 1e3:.5g} kJ/kg"),
        (columns.SURFACE_TENSION, "surface tension", lambda sigma: f"{sigma * 1e3:.4g} mN/m"),
        (columns.BUBBLE_PRESSURE, "bubble pressure", _pressure),
        (columns.BOILING_POINT, "boiling point", _rounded_temperature),
        (columns.FREEZING_POINT, "freezing point", _rounded_temperature),
    ]
    rows = {label: form(answer[key]) for key, label, form in forms if answer.get(key) is not None}
    if columns.LATENT_HEAT in answer:  # a pure fluid, which may be below its triple point
        return {label: _marked(value, not answer["in_range"]) for label, value in rows.items()}
    return rows


def _rounded_temperature(T: float) -> str:
    return f"{T:.1f} K ({T - ZERO_CELSIUS:.1f} °C)"


def _comparison(answer: Answer, heading: str) -> list[str]:
    width = max(len(row["method"]) for row in answer["compare"])
    lines = [f"{heading:{width}}  {'viscosity':>14}  {'difference':>10}  uncertainty"]
    for row in answer["compare"]:
        mu = row["viscosity_Pa_s"]
        difference = "" if mu is None else f"{100 * (mu / answer['viscosity_Pa_s'] - 1):+.2f} %"
        stated = _uncertainty(row["relative_uncertainty"])
        lines.append(f"{row['method']:{width}}  {_viscosity(mu):>14}  {difference:>10}  {stated}")
    return lines


def _marked(value: str, is_extrapolated: bool) -> str:
    return f"{value}, extrapolated" if is_extrapolated else value


def _with_unit(value: float | None, extra: Extra) -> str:
    if value is None:
        return "no value"
    return f"{value * extra.scale:.5g} {extra.unit}".strip()


def _viscosity(mu: float | None) -> str:
    return micro(math.nan if mu is None else mu)


def _uncertainty(relative: float | None) -> str:
    return "none stated" if relative is None else f"{100 * relative:g} %"
