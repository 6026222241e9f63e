"""The answer of the `at` command, for reading."""

import math
from typing import Any

from ..correlations.base import ZERO_CELSIUS
from ..explanation.report import micro
from .states import EXTRAS


def of_answer(answer: dict[str, Any]) -> str:
    T, P = answer["T_K"], answer["P_Pa"]
    phases = [answer[side] for side in ("liquid", "vapour") if side in answer] or [answer]
    columns = [_values(phase) for phase in phases]
    width = max(len(value) for value in columns[0].values()) + 4
    rows = {
        label: "".join(f"{column[label]:{width}}" for column in columns).rstrip()
        for label in columns[0]
    }
    rows |= {key: answer[key] for key in ("method", "source", "evidence") if key in answer}
    state = f"{T:g} K ({T - ZERO_CELSIUS:g} °C) and {P / 1e6:g} MPa ({P / 1e5:g} bar absolute)"
    lines = [f"{'saturated ' * (len(phases) - 1)}{answer['fluid']} at {state}"]
    lines += [f"{label:22}{value}" for label, value in rows.items()]
    for phase in phases:
        if "compare" in phase:
            lines += [
                "",
                *_comparison(phase, f"{phase['phase']} method" if len(phases) > 1 else "method"),
            ]
    return "\n".join(lines)


def _values(answer: dict[str, Any]) -> dict[str, str]:
    rho = answer["density_kg_m3"]
    values = {
        "phase": answer["phase"],
        "density": "none from this method" if rho is None else f"{rho:.5g} kg/m³",
        "viscosity": _viscosity(answer["viscosity_Pa_s"])
        + ("" if answer["in_range"] else ", extrapolated"),
        "uncertainty": _uncertainty(answer["relative_uncertainty"]),
    }
    for extra in EXTRAS:
        if extra.key in answer:
            value = answer[extra.key]
            number = (
                "no value" if value is None else f"{value * extra.scale:.5g} {extra.unit}".strip()
            )
            values[extra.label] = number + (
                ", extrapolated" if extra.key in answer["extrapolated"] else ""
            )
    return values


def _comparison(answer: dict[str, Any], heading: str) -> list[str]:
    rows, mu = answer["compare"], answer["viscosity_Pa_s"]
    width = max(len(row["method"]) for row in rows)
    lines = [f"{heading:{width}}  {'viscosity':>14}  {'difference':>10}  uncertainty"]
    for row in rows:
        value, uncertainty = row["viscosity_Pa_s"], _uncertainty(row["relative_uncertainty"])
        difference = "" if value is None else f"{100 * (value / mu - 1):+.2f} %"
        lines.append(
            f"{row['method']:{width}}  {_viscosity(value):>14}  {difference:>10}  {uncertainty}"
        )
    return lines


def _viscosity(mu: float | None) -> str:
    return micro(math.nan if mu is None else mu)


def _uncertainty(relative: float | None) -> str:
    return "none stated" if relative is None else f"{100 * relative:g} %"
