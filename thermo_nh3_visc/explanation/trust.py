"""How far a phase's viscosity can be trusted: its uncertainty, and direct/verdict.py's verdict."""

import math
from typing import NamedTuple

from ..correlations.base import AMMONIA, Correlation
from ..direct import verdict
from ..direct.conditions import OUTSIDE, Condition, Kinds, all_met, failed_kinds, within_the_method
from ..mixtures import evidence, mixture_ranges
from ..phases.description import Part
from .origin import Origin, correlation_of
from .result import micro


class Trust(NamedTuple):
    """How far a viscosity can be trusted, and the sentences that say why."""

    uncertainty: float
    in_range: bool
    evidence: list[str]
    """On the method or the rule."""
    faults: list[str]
    """On the state. They hold whatever gave the value."""


def trust_in(part: Part, origin: Origin) -> Trust:
    conditions = _conditions(part, origin)
    faults = _in_words(part, conditions)
    if math.isnan(part.values.mu):
        note = (
            f"thermo has no viscosity for this {part.label} phase. "
            "Check T, P and the chosen methods."
        )
        return Trust(math.nan, False, [note], faults)
    uncertainty = math.nan
    said: list[str] = []
    if origin.correlations and _is_pure(part):
        uncertainty, said = _stated_by_the_paper(part, origin)
    elif origin.correlations or origin.rule_sources:
        found = evidence.evidence(origin.only_rule, part.T, part.P, part.composition)
        is_said_already = Kinds.UNBACKED in failed_kinds(conditions)
        uncertainty, said = found.deviation, [] if is_said_already else [found.sentence]
    return Trust(uncertainty, bool(all_met(conditions)), said, faults)


def _is_pure(part: Part) -> bool:
    return max(part.z_ammonia, *part.zs) > 1.0 - mixture_ranges.NEGLIGIBLE


def _conditions(part: Part, origin: Origin) -> list[Condition]:
    """Return what the direct functions ask of this state: of a mixture's, or of a pure fluid's."""
    if part.label not in ("gas", "liquid") or not origin.routes:
        return []
    route = part.routes[0] if part.side == "gas" else part.routes[-1]
    if len(route.pures) != len(part.zs):  # a package that lacks this side
        return []
    T, P = float(part.T), float(part.P)
    methods = dict(zip(part.CASs, map(correlation_of, route.pures), strict=True))
    models = verdict.Models(part.side, part.CASs, route, methods.get(AMMONIA))
    found = verdict.conditions(models, T, P, [float(z) for z in part.zs], part.weight_in_the_liquid)
    if origin.correlations and _is_pure(part):
        method = origin.correlations[0]
        of_method = within_the_method(method, origin.routes[0].side, T, P)
        return [each._replace(own_range=method) for each in of_method] + found
    return found


def _in_words(part: Part, conditions: list[Condition]) -> list[str]:
    """Return a note for each condition that fails. Of the ranges of T and P, only for the first."""
    failed = [each for each in conditions if not each.met]
    ranges = [each.own_range for each in failed if each.own_range]
    notes = [
        f"The viscosity is extrapolated: {part.T:g} K and {part.P / 1e6:g} MPa {OUTSIDE} "
        f"({limits}). Allow a wider margin, or check it against data."
        for limits in ranges[:1]
    ]
    return notes + [f"This {part.side} {each.in_words()}." for each in failed if not each.own_range]


def _stated_by_the_paper(part: Part, origin: Origin) -> tuple[float, list[str]]:
    """Return a pure fluid's uncertainty; or NaN and a note, if another method gives P's effect."""
    state = float(part.T), float(part.P), origin.routes[0].side
    correlation: Correlation = origin.correlations[0]
    method_P = origin.asked[0].obj.method_P
    if method_P == correlation.name:
        return float(correlation.uncertainty(*state)), []
    note = (
        f"The effect of pressure is not ours, since method_P is {method_P}. "
        f"Set method_P = {correlation.name!r} for {micro(correlation.viscosity(*state))}."
    )
    return math.nan, [note]
