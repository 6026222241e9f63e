"""The `at` command: one state."""

import json
import math
import sys
import warnings
from argparse import Namespace
from typing import Any

import numpy as np

from .._errors import OutOfRangeWarning
from ..correlations import registry
from ..correlations.base import ZERO_CELSIUS, Correlation
from ..direct.functions import in_range, viscosity
from ..eos.base import Phase
from ..plugin.baseline import PlainThermo
from . import quantities
from .states import single_phase


def run(options: Namespace) -> int:
    T, P, phase = quantities.read("T", options.T), quantities.read("P", options.P), options.phase
    method = registry.select(options.method, options.fluid)
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", OutOfRangeWarning)
        viscosity(T, P, method=method, phase=phase)  # refuses a state that the method does not cover
    for warning in caught:
        print(f"warning: {str(warning.message).partition('; out_of_range=')[0]}", file=sys.stderr)
    answer = _answer(method, T, P, phase)
    if options.compare:
        answer["compare"] = _comparison(method, T, P, phase)
    print(json.dumps(answer, indent=2) if options.json else _text(answer))
    return 0


def _answer(method: Correlation, T: float, P: float, phase: Phase) -> dict[str, Any]:
    columns = single_phase(method, np.array([T]), np.array([P]), phase)
    state = {name: _known(column.item()) for name, column in columns.items()}
    return {"fluid": method.fluid, **state, "method": method.name, "source": method.citation}


def _comparison(chosen: Correlation, T: float, P: float, phase: Phase) -> list[dict[str, Any]]:
    others = [each for each in registry.for_fluid(chosen.CAS) if each.name != chosen.name]
    applicable = [chosen, *(each for each in others if in_range(T, P, method=each, phase=phase))]
    answers = [_answer(method, T, P, phase) for method in applicable]
    rows = [{key: answer[key] for key in ("method", "viscosity_Pa_s", "relative_uncertainty")} for answer in answers]
    mu, how = PlainThermo(chosen.CAS).viscosity(T, P, phase)
    return [*rows, {"method": f"plain thermo ({how})", "viscosity_Pa_s": _known(mu), "relative_uncertainty": None}]


def _known(value: Any) -> Any:
    return None if isinstance(value, float) and math.isnan(value) else value


def _text(answer: dict[str, Any]) -> str:
    T, P, rho, mu = (answer[key] for key in ("T_K", "P_Pa", "density_kg_m3", "viscosity_Pa_s"))
    lines = [
        f"{answer['fluid']} at {T:g} K ({T - ZERO_CELSIUS:g} °C) and {P / 1e6:g} MPa ({P / 1e5:g} bar absolute)",
        f"phase        {answer['phase']}",
        f"density      {'none from this method' if rho is None else f'{rho:.5g} kg/m³'}",
        f"viscosity    {_viscosity(mu)}{'' if answer['in_range'] else ', extrapolated'}",
        f"uncertainty  {_uncertainty(answer['relative_uncertainty'])}",
        f"method       {answer['method']}",
        f"source       {answer['source']}",
    ]
    if rows := answer.get("compare"):
        width = max(len(row["method"]) for row in rows)
        lines += ["", f"{'method':{width}}  {'viscosity':>14}  {'difference':>10}  uncertainty"]
        for row in rows:
            value, uncertainty = row["viscosity_Pa_s"], _uncertainty(row["relative_uncertainty"])
            difference = "" if value is None else f"{100 * (value / mu - 1):+.2f} %"
            lines.append(f"{row['method']:{width}}  {_viscosity(value):>14}  {difference:>10}  {uncertainty}")
    return "\n".join(lines)


def _viscosity(mu: float | None) -> str:
    return "no value" if mu is None else f"{mu * 1e6:.2f} µPa·s" if mu < 1.0 else f"{mu:.3g} Pa·s"


def _uncertainty(relative: float | None) -> str:
    return "none stated" if relative is None else f"{100 * relative:g} %"
