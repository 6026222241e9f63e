"""The `at` command: one state, or the two phases at saturation."""

import json
import math
from argparse import Namespace
from contextlib import suppress
from typing import Any

import numpy as np

from .._errors import InputError, OutOfRangeError
from ..correlations import choice, registry
from ..correlations.base import AMMONIA, Correlation
from ..direct import gas, solution
from ..direct.conditions import Kinds, all_met, failed_kinds
from ..direct.functions import saturation, viscosity
from ..direct.mixture import mixture_viscosity
from ..direct.phase_change import (
    freezing_temperature,
    latent_heat,
    saturation_temperature,
    surface_tension,
)
from ..direct.validity import in_range
from ..eos.base import Phase
from ..mixtures import bubble_line, conde_2006, evidence
from ..plugin.baseline import PlainThermo
from . import columns, notes, quantities, shares, text
from .columns import CONDUCTIVITY, PRANDTL, Columns, Extra
from .shares import TypedMixture
from .text import Answer

REST_OF_AMMONIA = "Conductivity and heat capacity: the reference's, as with MONOGENIDOU_2018"
REST_OF_A_SOLUTION = (
    "Density, heat capacity and bubble pressure: IAPWS G4-01. Conductivity: this project's estimate"
)
REST_OF_A_GAS = (
    "Density and heat capacity: Peng-Robinson with Peneloux's shift, joined to ammonia's "
    "reference. Conductivity: this project's estimate"
)


def run(options: Namespace) -> int:
    T, P = _read_state(options)
    with notes.warnings_printed():
        if T is None or P is None:
            boiling = shares.read(options, default_phase="liquid")
            answer = _at_boiling(boiling, T, P) if boiling else _at_saturation(options, T, P)
        elif mixture := shares.read(options):
            answer = _of_mixture(mixture, T, P)
        else:
            answer = _of_pure_fluid(options, T, P, options.phase)
            answer |= notes.near_boiling(options, T, P)
    print(json.dumps(answer, indent=2) if options.json else text.of_answer(answer))
    return 0


def _read_state(options: Namespace) -> tuple[float | None, float | None]:
    """Return T and P, with None for one that is given as "sat"."""
    unnamed = iter(options.state)
    T_text = options.T or next(unnamed, None)
    P_text = options.P or next(unnamed, None)
    if not (T_text and P_text) or list(unnamed):
        raise InputError(
            "give one temperature and one pressure, as in: at 25C 10bar, or at -T 25C -P 10bar"
        )
    T = None if quantities.is_saturation(T_text) else quantities.read("T", T_text)
    P = None if quantities.is_saturation(P_text) else quantities.read("P", P_text)
    if T is None and P is None:
        raise InputError(
            "give a temperature or a pressure beside sat, as in: at 25C sat, or at sat 10bar"
        )
    return T, P


def _of_pure_fluid(options: Namespace, T: float, P: float, phase: Phase) -> Answer:
    method = choice.select(options.method, options.fluid)
    viscosity(T, P, method=method, phase=phase)  # warns, or refuses a state that is not covered
    answer = _by_method(method, T, P, phase)
    if extras := _extras_of(method):
        for extra in extras:
            answer[extra.key] = _or_none(extra.function(T, P, method=method, phase=phase))
        outside = [extra for extra in extras if not extra.is_in_range(method, phase, T, P)]
        answer["extrapolated"] = [extra.key for extra in outside]
    if columns.PRANDTL in extras and not registry.is_reference(method):
        answer["source"] += f". {REST_OF_AMMONIA}"
    if options.compare:
        answer["compare"] = _comparison(method, T, P, phase)
    return answer


def _extras_of(method: Correlation) -> tuple[Extra, ...]:
    if choice.can_serve_a_study(method):
        return tuple(each for each in columns.EXTRAS if method.eos or each.own_range)
    if method.CAS == AMMONIA and method.eos:
        return (columns.KINEMATIC_VISCOSITY,)
    return ()


def _at_saturation(options: Namespace, T: Any, P: Any) -> Answer:
    """Return a pure fluid's two phases, or the one that is named. One of T and P is None."""
    method = choice.select(options.method, options.fluid)
    if T is not None:
        state = T, saturation(T, method=method).P
    else:
        state = saturation_temperature(P, method=method), P
    of_both = {}
    if choice.can_serve_a_study(method):
        of_both[columns.LATENT_HEAT] = latent_heat(state[0])
        of_both[columns.SURFACE_TENSION] = surface_tension(state[0])
    if options.phase:
        return _of_pure_fluid(options, *state, options.phase) | of_both
    liquid = _of_pure_fluid(options, *state, "liquid")
    vapour = _of_pure_fluid(options, *state, "gas")
    shared = {key: liquid[key] for key in ("fluid", "T_K", "P_Pa", "in_range", "method", "source")}
    return {**shared, "phase": "saturated", **of_both, "liquid": liquid, "vapour": vapour}


def _at_boiling(mixture: TypedMixture, T: Any, P: Any) -> Answer:
    """Return ammonia-water as it begins to boil. One of T and P is None."""
    x = mixture.ammonia_in_water
    if x is None:
        raise InputError(
            "sat is for a pure fluid or liquid ammonia-water; give another mixture its temperature "
            "and pressure"
        )
    if T is None:
        T = saturation_temperature(P, x=x)
    elif T <= (T_critical := conde_2006.critical_temperature(x)):
        P = bubble_line.pressure(T, x)
    else:
        raise OutOfRangeError(
            f"T={T:g} K is above the solution's critical temperature, {T_critical:.0f} K"
        )
    return _of_mixture(mixture, T, P)


def _of_mixture(mixture: TypedMixture, T: float, P: float) -> Answer:
    composition = mixture.composition
    mixture_viscosity(T, P, **mixture.arguments)  # warns
    found, _, conditions = columns.of_mixture(mixture, np.array([T]), np.array([P]))
    state = _first_row(found)
    keys = ["density_kg_m3", *(extra.key for extra in columns.EXTRAS)]
    if composition.phase == "gas":
        with suppress(OutOfRangeError):  # thermo may have no more than a component's viscosity
            gas.gas_mixture(T, P, zs=mixture.zs)  # warns
        state["extrapolated"] = [] if state["in_range"] and all_met(conditions) else keys
        if Kinds.HOT_AMMONIA in failed_kinds(conditions):
            state["extrapolated"] = state["extrapolated"] or [CONDUCTIVITY.key, PRANDTL.key]
    elif (x := mixture.ammonia_in_water) is not None:
        solution.ammonia_water(T, P, x=x)  # warns
        state["extrapolated"] = [] if all_met(solution.conditions(T, P, x)) else keys
        state[columns.BOILING_POINT] = _or_none(saturation_temperature(P, x=x, out_of_range="nan"))
        state[columns.FREEZING_POINT] = freezing_temperature(x=x)
    return {
        "fluid": mixture.in_words(),
        composition.basis: mixture.fractions,
        **state,
        "source": _source_of(mixture, T, P),
        "evidence": evidence.evidence(state["method"], T, P, mixture.zs).sentence,
    }


def _source_of(mixture: TypedMixture, T: float, P: float) -> str:
    """Return what `explain` credits for the viscosity, and then the sources of the other values."""
    from ..explanation.origin import origin_of

    weight = mixture.composition.gas_rule_weight(T, P, mixture.zs)
    origin = origin_of(mixture.described(T, P, weight))
    sources = [origin.source]
    if origin.rule_sources and mixture.composition.phase == "gas":
        sources.append(REST_OF_A_GAS)
    elif origin.rule_sources and mixture.ammonia_in_water is not None:
        sources.append(REST_OF_A_SOLUTION)
    if chosen := [each.name for each in origin.correlations if not registry.is_reference(each)]:
        sources.append(f"Ammonia's own viscosity: {chosen[0]}")
    return ". ".join(sources)


def _by_method(method: Correlation, T: float, P: float, phase: Phase) -> Answer:
    state = _first_row(columns.of_single_phase(method, np.array([T]), np.array([P]), phase))
    return {"fluid": method.fluid, **state, "method": method.name, "source": method.citation}


def _comparison(chosen: Correlation, T: float, P: float, phase: Phase) -> list[Answer]:
    """Return a row for the chosen method, each other one in range, and plain thermo."""
    others = [
        method
        for method in registry.for_fluid(chosen.CAS)
        if method.name != chosen.name and in_range(T, P, method=method, phase=phase)
    ]
    rows = []
    for method in (chosen, *others):
        answer = _by_method(method, T, P, phase)
        rows.append(_row(method.name, answer["viscosity_Pa_s"], answer["relative_uncertainty"]))
    mu, thermos_methods = PlainThermo(chosen.CAS).viscosity(T, P, phase)
    rows.append(_row(f"plain thermo ({thermos_methods})", _or_none(mu), None))
    return rows


def _row(method: str, mu: float | None, uncertainty: float | None) -> Answer:
    return {"method": method, "viscosity_Pa_s": mu, "relative_uncertainty": uncertainty}


def _first_row(found: Columns) -> Answer:
    return {name: _or_none(column.item()) for name, column in found.items()}


def _or_none(value: Any) -> Any:
    """JSON has no NaN and no infinity."""
    if isinstance(value, float) and not math.isfinite(value):
        return None
    return value
