"""How far a phase's viscosity can be trusted: its uncertainty, and whether it is in range."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..correlations.base import AMMONIA
from ..mixtures import evidence, gas_density, mixture_ranges, solutes
from ..mixtures.components import Component, critical_constants
from ..mixtures.rule_names import CONDE_RULES
from ..mixtures.substances import substance
from ..phases.description import Part
from ..seam import ownership
from .origin import Asked, Origin, is_condes_water, matters
from .result import micro


class Trust(NamedTuple):
    """How far a viscosity can be trusted, and the sentences that say why."""

    uncertainty: float
    in_range: bool
    notes: list[str]


def trust_in(part: Part, origin: Origin) -> Trust:
    if math.isnan(part.values.mu):
        note = (
            f"thermo has no viscosity for this {part.label} phase. "
            "Check T, P and the chosen methods."
        )
        return Trust(math.nan, False, [note])
    is_pure = max(part.z_ammonia, *part.zs) > 1.0 - mixture_ranges.NEGLIGIBLE
    if origin.correlations and is_pure:
        return _in_a_pure_fluid(part, origin)
    trust = Trust(math.nan, True, [])
    if origin.correlations or origin.rule_sources:
        trust = _in_a_mixture(part, origin)
    if faults := list(_faults_of_the_components(part, origin)):
        return Trust(math.nan, False, [*trust.notes, *faults])
    return trust


def _in_a_pure_fluid(part: Part, origin: Origin) -> Trust:
    """The paper's own uncertainty and range apply."""
    state = float(part.T), float(part.P), origin.routes[0].side
    correlation = origin.correlations[0]
    in_range = bool(correlation.in_range(*state[:2]) and correlation.covers(*state))
    notes = [] if in_range else [_extrapolated(part, correlation)]
    method_P = origin.asked[0].obj.method_P
    if method_P == correlation.name:
        return Trust(float(correlation.uncertainty(*state)), in_range, notes)
    notes.append(
        f"The effect of pressure is not ours, since method_P is {method_P}. "
        f"Set method_P = {correlation.name!r} for {micro(correlation.viscosity(*state))}."
    )
    return Trust(math.nan, in_range, notes)


def _in_a_mixture(part: Part, origin: Origin) -> Trust:
    zs = part.composition
    side = origin.routes[0].side
    rule = origin.rules[0] if len(origin.rules) == 1 else None  # nothing backs a blend of two
    found = evidence.evidence(rule, part.T, part.P, zs)
    if not (matters(part.z_ammonia) or rule in CONDE_RULES):
        zs = {**zs, AMMONIA: 0.0}
    limits = mixture_ranges.range_of(side, zs)
    passed: list[object] = [] if limits.holds(part.T, part.P) else [limits]
    for method in origin.correlations:
        state = side, float(part.T), float(part.P), zs
        if method.CAS == AMMONIA and mixture_ranges.is_beyond(method, *state):
            passed.append(method)
    notes = [found.sentence, *(_extrapolated(part, each) for each in passed[:1])]
    return Trust(found.deviation, not passed, notes)


def _extrapolated(part: Part, limits: object) -> str:
    return (
        f"The viscosity is extrapolated: {part.T:g} K and {part.P / 1e6:g} MPa is outside the "
        f"range ({limits}). Allow a wider margin, or check it against data."
    )


def _faults_of_the_components(part: Part, origin: Origin) -> Iterator[str]:
    """Yield what puts the value out of range, beside the ranges of our own methods and rules."""
    judged = [each for each in origin.asked if not _is_in_our_range(each, origin)]
    gases = [each for each in judged if _is_dissolved_gas(each, part, origin)]
    if gases:
        shares = " and ".join(f"{100 * each.z:.3g} % {_name(each)}" for each in gases)
        yield (
            f"The viscosity is extrapolated: this liquid holds {shares} by moles, above the "
            "critical temperature. The rules take that for about as thin as a gas, so the value "
            "may be too low, and far too low for a large share."
        )
    for each in judged:
        if not (each in gases or each.changed_fit or _is_within_its_limits(each, part.T)):
            low, high = each.obj.T_limits[str(each.method)]
            yield _extrapolated(part, f"{each.method} for {_name(each)}: {low:g} to {high:g} K")


def _is_in_our_range(asked: Asked, origin: Origin) -> bool:
    """Tell whether the mixture's range covers a component: our ammonia, and the water with it."""
    if is_condes_water(asked):
        return bool(origin.rule_sources) and not set(origin.rules).isdisjoint(CONDE_RULES)
    return asked.CAS == AMMONIA and ownership.uses_our_method(asked.obj)


def _is_dissolved_gas(asked: Asked, part: Part, origin: Origin) -> bool:
    """Tell whether a liquid's value rests on a component above its critical temperature.

    The gas rule is right for a dense fluid, but it too is far too thin for an oil full of gas.
    """
    if not 0.0 < _critical_point(asked.CAS, asked.obj).Tc < part.T:
        return False
    if asked.route.side == "liquid":
        return not _is_within_its_limits(asked, part.T)  # a user's model may reach that far
    if part.is_gas or any(route.side == "liquid" for route in origin.routes):
        return False
    components = list(map(_critical_point, part.CASs, asked.route.pures))
    return gas_density.is_plainly_liquid(float(part.T), float(part.P), part.zs, components)


def _critical_point(CAS: str | None, obj: object) -> Component:
    return critical_constants(CAS, getattr(obj, "Tc", None), getattr(obj, "Pc", None))


def _is_within_its_limits(asked: Asked, T: float) -> bool:
    low, high = asked.obj.T_limits.get(str(asked.method), (0.0, math.inf))
    return low <= T <= high


def _name(asked: Asked) -> str:
    return substance(asked.CAS).name if asked.CAS else "a component with no CAS number"


def faults_of_a_solution(part: Part, origin: Origin) -> Iterator[str]:
    """Yield what makes a liquid mixture's value worthless, whatever its range."""
    if part.label != "liquid" or part.gas_likeness or len(part.zs) == 1:
        return
    zs = part.composition
    for name, is_present in solutes.without_a_model(part.T, zs, origin.by_fit).items():
        if is_present:
            yield f"The liquid holds {name}, {solutes.NO_MODEL}."
    if part.z_ammonia and mixture_ranges.is_frozen(part.T, zs):
        T_freezing = mixture_ranges.freezing_point(zs)
        yield f"This solution is frozen: its freezing line is at {T_freezing:.1f} K."
