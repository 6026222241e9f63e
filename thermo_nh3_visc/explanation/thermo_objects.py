"""Describing each of thermo's kinds of object as a list of phases."""

import math
from contextlib import suppress
from typing import Any

import thermo
from thermo.phases.ceos import CEOSPhase

from .. import phases
from .._errors import InputError
from ..flash import GaoPhase
from ..mixtures.mixture_ranges import NEGLIGIBLE
from ..phases.description import (
    LABELS,
    Description,
    Part,
    Route,
    Values,
    read_values,
    routes_in,
    value_or_nan,
)
from ..phases.gas_conductivity import is_left_to_thermo
from ..phases.judging import is_labelled_liquid
from ..phases.snapshot import snapshot
from ..seam.ownership import lists_our_ammonia
from ..seam.protocols import Chemical, Mixture, Phase, Rule, RuleHolder

ASK_THE_RULES = (thermo.Phase, CEOSPhase, thermo.IdealGas, thermo.GibbsExcessLiquid)
"""The classes whose `mu` asks the mixing rules. Other phases have a viscosity of their own."""
SAME = 0.01  # the relative difference from thermo's conductivity that is not worth a note


def describe(original: Any) -> Description:
    obj = snapshot(original)
    if isinstance(obj, thermo.Chemical):
        return Description(value_or_nan(lambda: obj.mu), [_chemical(obj)])
    if isinstance(obj, thermo.Mixture):
        return Description(value_or_nan(lambda: obj.mu), _mixture(obj))
    if isinstance(obj, thermo.EquilibriumState):
        return _with_a_fresh_value(obj.bulk)
    if isinstance(obj, thermo.Bulk):
        return _with_a_fresh_value(obj)
    part = _phase(obj, share=1.0)
    return Description(part.values.mu, [part])


# Chemical, Mixture and Stream


def _older_values(obj: Any, letter: str | None) -> Values:
    """Return one phase's values from a `Chemical` or a `Mixture`. The letter is "g" or "l"."""
    if letter == "g":
        return read_values(lambda: obj.mug, lambda: obj.rhog, lambda: obj.Cpg, lambda: obj.kg)
    if letter == "l":
        return read_values(lambda: obj.mul, lambda: obj.rhol, lambda: obj.Cpl, lambda: obj.kl)
    return Values(math.nan, math.nan, math.nan, math.nan)


def _chemical(chemical: Chemical) -> Part:
    if chemical.phase == "g":
        route = Route("gas", [chemical.ViscosityGas])
    else:
        route = Route("liquid", [chemical.ViscosityLiquid])
    label = LABELS.get(str(chemical.phase), "unknown")
    values = _older_values(chemical, chemical.phase)
    part = Part(label, chemical.T, chemical.P, [chemical.CAS], [1.0], values, [route])
    part.fresh_mu = value_or_nan(lambda: route.pures[0].TP_dependent_property(part.T, part.P))
    return part


def _mixture(mixture: Mixture) -> list[Part]:
    if mixture.phase == "l/g":
        shares = [("g", mixture.ys, mixture.V_over_F), ("l", mixture.xs, 1.0 - mixture.V_over_F)]
    else:
        shares = [(str(mixture.phase), mixture.zs, 1.0)]
    parts = []
    for letter, zs, share in shares:
        if not share:
            continue
        label = LABELS.get(letter, "unknown")
        values = _older_values(mixture, letter)
        part = Part(label, mixture.T, mixture.P, mixture.CASs, zs, values, share=share)
        weight = part.gas_likeness
        if letter == "l":
            weight = phases.liquid_viscosity.weight_of_the_gas_rule(mixture, part.T, part.P, zs)
        part.routes = routes_in(mixture, weight)
        if lists_our_ammonia(mixture):
            _add_origin_of_conductivity(part, mixture)
        parts.append(part)
    return parts


# The phases of a flash


def _with_a_fresh_value(bulk: Any) -> Description:
    kept = value_or_nan(bulk.mu)
    parts = _bulk(bulk)  # this makes each phase forget what it has kept
    with suppress(AttributeError):
        del bulk._mu
    return Description(kept, parts, value_or_nan(bulk.mu))


def _bulk(bulk: Any) -> list[Part]:
    if len(bulk.phases) == 1:
        return [_phase(bulk.phases[0], bulk.phase_fractions[0])]
    shares = zip(bulk.phases, bulk.phase_fractions, strict=True)
    return [_phase(phase, share) for phase, share in shares if share]


def _phase(phase: Phase, share: float) -> Part:
    uses_correlations = _uses_the_correlations(phase)
    if not hasattr(phase, "T") or (uses_correlations and not getattr(phase, "correlations", None)):
        raise InputError(
            f"this {type(phase).__name__} has no state or no correlations; "
            "allowed: a phase from a flash"
        )
    values = read_values(phase.mu, phase.rho_mass, phase.Cp_mass, lambda: phase.k())
    part = Part(_label(phase), phase.T, phase.P, _CAS_numbers(phase), phase.zs, values, share=share)
    if uses_correlations:
        _add_routes(part, phase)
        _compare_with_fresh_values(part, phase)
        part.has_own_density = isinstance(phase, GaoPhase)
        part.is_peng_robinson = getattr(phase, "eos_class", None) in (thermo.PRMIX, thermo.PR78MIX)
    else:
        part.own_model = type(phase).__name__
        part.has_own_density = True
    return part


def _uses_the_correlations(phase: Phase) -> bool:
    if isinstance(phase, GaoPhase):
        return True
    definer = next(cls for cls in type(phase).__mro__ if "mu" in vars(cls))
    return definer in ASK_THE_RULES and not phase.is_solid


def _label(phase: Phase) -> str:
    """Return the flash's label, or else the one that thermo would use."""
    if phase.is_solid:
        return "solid"
    if hasattr(phase, "assigned_phase"):
        return LABELS[phase.assigned_phase]
    is_gas = not is_labelled_liquid(phase) if isinstance(phase, CEOSPhase) else phase.is_gas
    return "gas" if is_gas else "liquid"


def _CAS_numbers(phase: Phase) -> list[str | None]:
    constants = getattr(phase, "constants", None)
    return getattr(constants, "CASs", None) or [None] * len(phase.zs)


def _add_routes(part: Part, phase: Phase) -> None:
    """Note which rules give the viscosity, and take any missing CAS number from their objects."""
    weight = part.gas_likeness
    if lists_our_ammonia(phase.correlations) and (told := phases.viscosity.by_our_routes(phase)):
        part.gas_likeness, weight = told.gas_likeness, told.gas_rule_weight
    part.routes = routes_in(phase.correlations, weight)
    if pures := part.routes[0].pures:
        listed = zip(part.CASs, pures, strict=True)
        part.CASs = [CAS or getattr(obj, "CASRN", None) for CAS, obj in listed]


def _compare_with_fresh_values(part: Part, phase: Phase) -> None:
    """Note what the phase would give now. What it has kept may be stale, or the user's own."""
    with suppress(AttributeError):
        del phase._mu
    with suppress(AttributeError):
        del phase._k
    part.fresh_mu = value_or_nan(phase.mu)
    is_wrapped = hasattr(getattr(type(phase), "k", None), "__wrapped__")
    is_ours = is_wrapped and lists_our_ammonia(phase.correlations)
    if is_ours and value_or_nan(phase.k) == part.values.k:
        _add_origin_of_conductivity(part, phase.correlations)


# What both kinds share


def _add_origin_of_conductivity(part: Part, holder: RuleHolder) -> None:
    """Note what thermo's rule gives by the phase's label, unless the phase has that value.

    Our estimate for a gas is noted however near thermo's it lies, as it has evidence to state.
    """
    gas_rule = holder.ThermalConductivityGasMixture
    rule: Rule = gas_rule if part.label == "gas" else holder.ThermalConductivityLiquidMixture
    plain = value_or_nan(lambda: rule.mixture_property(part.T, part.P, list(part.zs)))
    if math.isnan(part.values.k) or math.isclose(part.values.k, plain):
        return
    is_mixed_gas = part.is_gas and part.z_ammonia <= 1.0 - NEGLIGIBLE
    if is_mixed_gas and not is_left_to_thermo(gas_rule, part.zs):
        part.gas_conductivity_rule = gas_rule
    if part.gas_conductivity_rule or not math.isclose(part.values.k, plain, rel_tol=SAME):
        part.plain_k = plain
