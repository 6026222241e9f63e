"""The `at` command: one state, or the two phases at saturation."""

import json
import math
import sys
import warnings
from argparse import Namespace
from typing import Any

import numpy as np

from .._errors import InputError, OutOfRangeWarning
from ..correlations import registry
from ..correlations.base import AMMONIA, Correlation
from ..direct.functions import in_range, saturation, saturation_temperature, viscosity
from ..direct.mixture import mixture_viscosity
from ..direct.thermal import has_thermal_properties
from ..eos.base import Phase
from ..mixtures import evidence
from ..plugin.baseline import PlainThermo
from . import composition, quantities, text
from .states import EXTRAS, Columns, mixed, single_phase

Answer = dict[str, Any]


def run(options: Namespace) -> int:
    unnamed = list(options.state)
    texts: Any = {
        symbol: getattr(options, symbol) or (unnamed.pop(0) if unnamed else None) for symbol in "TP"
    }
    if unnamed or not all(texts.values()):
        raise InputError(
            "give one temperature and one pressure, as in: at 25C 10bar, or at -T 25C -P 10bar"
        )
    T, P = (
        None if quantities.is_saturation(said) else quantities.read(symbol, said)
        for symbol, said in texts.items()
    )
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        if mixture := composition.read(options):
            answer = _of_mixture(mixture, T, P)
        elif T is None or P is None:
            answer = _at_saturation(options, T, P)
        else:
            answer = _of_pure_fluid(options, T, P, options.phase)
    messages = (
        str(each.message) for each in caught if each.category in (OutOfRangeWarning, UserWarning)
    )
    if first := next(messages, None):
        print(f"warning: {first.partition('; out_of_range=')[0]}", file=sys.stderr)
    print(json.dumps(answer, indent=2) if options.json else text.of_answer(answer))
    return 0


def _of_pure_fluid(options: Namespace, T: float, P: float, phase: Phase) -> Answer:
    method = registry.select(options.method, options.fluid)
    # warns, or refuses a state that the method does not cover
    viscosity(T, P, method=method, phase=phase)
    answer = _answer(method, T, P, phase)
    if method.CAS == AMMONIA and method.eos:
        extras = EXTRAS if has_thermal_properties(method) else EXTRAS[:1]
        answer |= {
            extra.key: _known(extra.function(T, P, method=method, phase=phase)) for extra in extras
        }
        answer["extrapolated"] = [
            extra.key
            for extra in extras
            if math.isnan(extra.function(T, P, method=method, phase=phase, out_of_range="nan"))
        ]
    if options.compare:
        answer["compare"] = _comparison(method, T, P, phase)
    return answer


def _at_saturation(options: Namespace, T: Any, P: Any) -> Answer:
    method = registry.select(options.method, options.fluid)
    if T is None and P is None:
        raise InputError(
            "give a temperature or a pressure beside sat, as in: at 25C sat, or at sat 10bar"
        )
    T = saturation_temperature(P, method=method) if T is None else T
    P = saturation(T, method=method).P if P is None else P
    if options.phase:
        return _of_pure_fluid(options, T, P, options.phase)
    liquid, vapour = _of_pure_fluid(options, T, P, "liquid"), _of_pure_fluid(options, T, P, "gas")
    shared = {key: liquid[key] for key in ("fluid", "T_K", "P_Pa", "in_range", "method", "source")}
    return {**shared, "phase": "saturated", "liquid": liquid, "vapour": vapour}


def _of_mixture(given: dict[str, Any], T: float | None, P: float | None) -> Answer:
    if T is None or P is None:
        raise InputError("sat is for a pure fluid; give a mixture its temperature and pressure")
    mixture_viscosity(T, P, **given)  # warns
    state, (mixture, zs) = (
        _first_row(mixed(given, np.array([T]), np.array([P]))),
        composition.prepared(given),
    )
    rule = state["method"]
    sources = (
        evidence.source(rule, zs, mixture.uses_laliberte),
        zs.get(AMMONIA) == 1.0 and registry.DEFAULT.citation,
    )
    return {
        "fluid": composition.in_words(given),
        mixture.basis: given[mixture.basis],
        **state,
        "source": next(filter(None, sources), "thermo's own mixing rule"),
        "evidence": evidence.evidence(rule, T, P, zs).sentence,
    }


def _answer(method: Correlation, T: float, P: float, phase: Phase) -> Answer:
    state = _first_row(single_phase(method, np.array([T]), np.array([P]), phase))
    return {"fluid": method.fluid, **state, "method": method.name, "source": method.citation}


def _comparison(chosen: Correlation, T: float, P: float, phase: Phase) -> list[Answer]:
    others = [each for each in registry.for_fluid(chosen.CAS) if each.name != chosen.name]
    applicable = [chosen, *(each for each in others if in_range(T, P, method=each, phase=phase))]
    answers = [_answer(method, T, P, phase) for method in applicable]
    rows = [
        {key: answer[key] for key in ("method", "viscosity_Pa_s", "relative_uncertainty")}
        for answer in answers
    ]
    mu, how = PlainThermo(chosen.CAS).viscosity(T, P, phase)
    return [
        *rows,
        {
            "method": f"plain thermo ({how})",
            "viscosity_Pa_s": _known(mu),
            "relative_uncertainty": None,
        },
    ]


def _first_row(columns: Columns) -> Answer:
    return {name: _known(column.item()) for name, column in columns.items()}


def _known(value: Any) -> Any:
    return None if isinstance(value, float) and not math.isfinite(value) else value
