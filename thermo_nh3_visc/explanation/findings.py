"""What there is to say about each phase."""

import math
from collections.abc import Iterator
from typing import Any

from thermo.viscosity import LALIBERTE_MU, MIXING_LOG_MOLAR

from ..correlations.base import AMMONIA, Correlation
from ..direct import functions
from ..mixtures import evidence, solutes
from ..mixtures.names import CONDE_RULES
from ..properties.liquid_mixture import uses_laliberte
from ..properties.pure import NEGLECT_P
from ..properties.selection import is_ours
from . import heat_transfer
from .reading import Part, Route
from .report import Explanation, listed, micro


def of_one_phase(part: Part) -> Explanation:
    zs: dict[str | None, float] = {}
    for CAS, z in zip(part.CASs, part.zs, strict=True):
        zs[CAS] = zs.get(CAS, 0.0) + z
    ammonia, notes = zs.get(AMMONIA, 0.0), [part.remark] if part.remark else []
    rules = [
        route.named or getattr(route.rule, "method", None)
        for route in part.routes
        if len(part.zs) > 1
    ]
    has_fits = any(
        route.side == "liquid" and route.rule and uses_laliberte(route.rule)
        for route in part.routes
    )
    if not ammonia:  # Conde's rule then mixes as thermo does
        rules = [
            (LALIBERTE_MU if has_fits else MIXING_LOG_MOLAR) if rule in CONDE_RULES else rule
            for rule in rules
        ]
    answering = [(obj, route) for route in part.routes for obj in _answering(part, route, ammonia)]
    method = listed(_method(part, obj, route) for obj, route in answering) or part.own_model or None
    ours = [
        obj.correlation(obj.method_P) or obj.correlation(obj.method)
        for obj, _ in answering
        if is_ours(obj)
    ]
    our_rules = list(filter(None, (evidence.source(rule, zs, has_fits) for rule in rules)))
    sources = [*our_rules, *(each.citation for each in ours)]
    uncertainty, in_range = math.nan, all(_within_limits(part, obj) for obj, _ in answering)

    if math.isnan(part.mu):
        method, in_range, sources = None, False, []
        notes.append(
            f"thermo has no viscosity for this {part.label} phase. Check T, P and the chosen "
            "methods."
        )
    elif ours and (ammonia or max(part.zs)) > 1.0 - evidence.TRACE:
        uncertainty, in_range = _of_pure_fluid(part, answering[0][0], ours[0], notes)
    elif ours or our_rules:
        side = part.routes[0].side
        found = evidence.evidence(rules[0] if len(rules) == 1 else None, part.T, part.P, zs)
        uncertainty, in_range = found.deviation, bool(evidence.in_range(side, part.T, part.P, zs))
        notes.append(found.sentence)
        if not in_range:
            notes.append(_extrapolated(part, evidence.describe_range(side, zs)))
    elif not in_range:
        notes.append(_extrapolated(part, f"thermo's {method}"))

    if not ours and not (our_rules and not ammonia):
        notes.append(_not_ours(part, ammonia, listed([method, *rules], " with "), answering))
    if abs(part.mu_now / part.mu - 1.0) > 1e-9:
        notes.append(
            "This phase has kept its viscosity from before a change of method. Flash again for "
            f"{micro(part.mu_now)}."
        )
    if part.label == "liquid" and part.weight_of_gas:
        notes.append(_treated_as_gas(part))
    elif (
        part.label == "liquid"
        and len(part.zs) > 1
        and (faults := list(_of_a_solution(part, zs, has_fits)))
    ):
        uncertainty, in_range, notes = math.nan, False, notes + faults
    notes.extend(heat_transfer.notes(part, ammonia))
    source = listed(sources, "; ") or "thermo"
    return Explanation(
        part.mu, method, listed(rules), source, uncertainty, in_range, tuple(notes), part.name
    )


def of_several_phases(viscosity: float, parts: list[Part]) -> Explanation:
    phases = tuple(map(of_one_phase, parts))
    count = "two" if len(parts) == 2 else len(parts)
    each = ", ".join(f"{100 * part.share:.3g} % {part.name} at {micro(part.mu)}" for part in parts)
    whole = (
        "has no viscosity for the whole"
        if math.isnan(viscosity)
        else "only averages their viscosities"
    )
    notes = [
        f"There are {count} phases, by moles {each}. thermo {whole}, so size a line with a "
        "two-phase method. "
        "If you expected one phase, check the pressure and the flash's model.",
        *(f"In the {phase.phase}: {note}" for phase in phases for note in phase.notes),
    ]
    return Explanation(
        viscosity,
        listed(phase.method for phase in phases),
        listed(phase.mixing_rule for phase in phases),
        listed((source for phase in phases for source in phase.source.split("; ")), "; ")
        or "thermo",
        math.nan,
        all(phase.in_range for phase in phases),
        tuple(notes),
        " and ".join(part.name for part in parts),
        phases,
    )


def _answering(part: Part, route: Route, ammonia: float) -> list[Any]:
    """Return ammonia's pure object, or without ammonia those of the components present."""
    if len(part.zs) > 1 and getattr(route.rule, "method", None) == "Laliberte":
        return []  # that fit asks none of them
    listing = zip(part.CASs, part.zs, route.pures, strict=False)
    return [obj for CAS, z, obj in listing if z and (CAS == AMMONIA or not ammonia)]


def _method(part: Part, obj: Any, route: Route) -> str | None:
    """A `method_P` other than these two gives the whole value, wherever it is asked and has one."""
    is_asked = is_ours(obj) or route.rule is None or route.rule.correct_pressure_pure
    if is_asked and obj.method_P not in (NEGLECT_P, "LUCAS", None):
        obj.RAISE_PROPERTY_CALCULATION_ERROR = False
        if obj.TP_dependent_property(part.T, part.P) is not None:
            return obj.method_P
    return obj.method


def _within_limits(part: Part, obj: Any) -> bool:
    low, high = obj.T_limits.get(obj.method, (0.0, math.inf))
    return low <= part.T <= high


def _of_pure_fluid(
    part: Part, obj: Any, correlation: Correlation, notes: list[str]
) -> tuple[float, bool]:
    """Return the paper's uncertainty and whether the state is in its range."""
    T, P, side = float(part.T), float(part.P), part.routes[0].side
    in_range = bool(correlation.in_range(T, P) and correlation.covers(T, P, side))
    if not in_range:
        notes.append(_extrapolated(part, str(correlation)))
    if obj.method_P != correlation.name:
        at_P = micro(correlation.viscosity(T, P, side))
        notes.append(
            f"The effect of pressure is not ours, since method_P is {obj.method_P}. "
            f"Set method_P = {correlation.name!r} for {at_P}."
        )
        return math.nan, in_range
    return float(correlation.uncertainty(T, P, side)), in_range


def _extrapolated(part: Part, limits: str) -> str:
    return (
        f"The viscosity is extrapolated: {part.T:g} K and {part.P / 1e6:g} MPa is outside the "
        f"range ({limits}). "
        "Allow a wider margin, or check it against data."
    )


def _not_ours(
    part: Part, ammonia: float, how: str | None, answering: list[tuple[Any, Route]]
) -> str:
    if not ammonia and not part.own_model:
        return "There is no ammonia here, so the viscosity is thermo's own."
    if part.own_model:
        cause, remedy = (
            f"{part.own_model} has its own viscosity",
            "For pure ammonia, use reference_flasher().",
        )
    elif all(hasattr(obj, "correlation") for obj, _ in answering):
        cause, remedy = (
            f"{how} has been chosen",
            "Leave the method and the mixing rule at their defaults to get ours.",
        )
    else:
        cause = "it was made under disabled(), or made or saved without the plugin"
        remedy = "Make it again while status() says active."
    is_pure = ammonia >= heat_transfer.NEARLY_PURE
    ours = (
        f" Ours is {micro(heat_transfer.reference(functions.viscosity, part))}." if is_pure else ""
    )
    return f"This object is not using our method: {cause}.{ours} {remedy}"


def _treated_as_gas(part: Part) -> str:
    how = (
        "" if part.weight_of_gas == 1.0 else f", with a weight of {100 * part.weight_of_gas:.2g} %"
    )
    return f"This phase is labelled liquid, but is treated as a gas{how}."


def _of_a_solution(part: Part, zs: evidence.Shares, has_fits: bool) -> Iterator[str]:
    for name, is_present in solutes.without_a_model(part.T, zs, has_fits).items():
        if is_present:
            yield f"The liquid holds {name}, {solutes.NO_MODEL}."
    if evidence.is_frozen(part.T, zs) and zs.get(AMMONIA):
        yield f"This solution is frozen: its freezing line is at {evidence.freezing_point(zs):.1f} K."
