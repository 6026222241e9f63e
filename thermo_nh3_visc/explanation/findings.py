"""What there is to say about a phase's viscosity, put together into a report."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any, NamedTuple

from ..direct.functions import viscosity
from ..mixtures import acids, evidence, mixture_ranges, solutes
from ..phases.description import Description, Part
from ..seam.ownership import Ours
from ..seam.protocols import Pure
from . import boiling, heat_transfer, no_ammonia, other_gases, references
from .origin import Origin, origin_of
from .result import Explanation, listed, micro

STALE = 1e-9  # the relative difference from a fresh value


class Trust(NamedTuple):
    """How far a viscosity can be trusted, and the sentences that say why."""

    uncertainty: float
    in_range: bool
    notes: list[str]


def explanation_of(description: Description) -> Explanation:
    if len(description.parts) == 1:
        report = _of_one_phase(description.parts[0])
    else:
        report = _of_several_phases(description)
    return replace(report, notes=(*report.notes, *boiling.notes(description.parts)))


def _of_one_phase(part: Part) -> Explanation:
    origin = origin_of(part)
    trust = _trust(part, origin)
    faults = list(_faults_of_a_solution(part, origin))
    notes = [
        part.remark,
        *trust.notes,
        *_remarks_on_the_route(part, origin),
        *faults,
        _note_on_a_salt(part),
        *other_gases.notes(part),
        *heat_transfer.notes(part),
    ]
    has_value = not math.isnan(part.values.mu)
    report = Explanation(
        viscosity=part.values.mu,
        method=origin.method if has_value else None,
        mixing_rule=listed(origin.rules),
        source=origin.source if has_value else "thermo",
        uncertainty=math.nan if faults else trust.uncertainty,
        in_range=trust.in_range and not faults,
        notes=tuple(note for note in notes if note),
        phase=part.name,
    )
    if _is_stale(part.values.mu, part.fresh_mu):
        now = listed([origin.method, *origin.rules], " with ")
        still_true = [*faults, _note_on_a_salt(part), *heat_transfer.notes(part)]
        return _of_unknown_origin(report, part.fresh_mu, now, [each for each in still_true if each])
    return report


def _is_stale(kept: float, fresh: float | None) -> bool:
    return not (fresh is None or math.isnan(kept) or math.isclose(kept, fresh, rel_tol=STALE))


def _of_unknown_origin(
    report: Explanation, fresh_mu: Any, method_now: str | None, notes: Sequence[str]
) -> Explanation:
    """Return the report without a name or a figure, as thermo does not record what gave a value."""
    note = (
        "This object has kept its viscosity from before a change of method, or was given it. "
        f"Flash again, or make it again, for {micro(fresh_mu)} by {method_now or 'no method'}."
    )
    return replace(
        report,
        method=None,
        mixing_rule=None,
        source="unknown",
        uncertainty=math.nan,
        notes=(note, *notes),
    )


def _of_several_phases(description: Description) -> Explanation:
    phases = tuple(map(_of_one_phase, description.parts))
    notes = [_note_on_averaging(description)]
    for phase in phases:
        notes += [f"In the {phase.phase}: {note}" for note in phase.notes]
    sources = [source for phase in phases for source in phase.source.split("; ")]
    report = Explanation(
        viscosity=description.viscosity,
        method=listed(phase.method for phase in phases),
        mixing_rule=listed(phase.mixing_rule for phase in phases),
        source=listed(sources, "; ") or "thermo",
        uncertainty=math.nan,
        in_range=all(phase.in_range for phase in phases),
        notes=tuple(notes),
        phase=" and ".join(phase.phase for phase in phases),
        phases=phases,
    )
    if _is_stale(description.viscosity, description.fresh_mu):
        now = listed(origin_of(part).method for part in description.parts)
        return _of_unknown_origin(report, description.fresh_mu, now, notes)
    return report


def _note_on_averaging(description: Description) -> str:
    parts = description.parts
    count = "two" if len(parts) == 2 else len(parts)
    shares = [f"{100 * part.share:.3g} % {part.name} at {micro(part.values.mu)}" for part in parts]
    whole = "only averages their viscosities"
    if math.isnan(description.viscosity):
        whole = "has no viscosity for the whole"
    return (
        f"There are {count} phases, by moles {', '.join(shares)}. thermo {whole}, so size a line "
        "with a two-phase method. If you expected one phase, check the pressure and the flash's "
        "model."
    )


# How far to trust it


def _trust(part: Part, origin: Origin) -> Trust:
    if math.isnan(part.values.mu):
        note = (
            f"thermo has no viscosity for this {part.label} phase. "
            "Check T, P and the chosen methods."
        )
        return Trust(math.nan, False, [note])
    main_share = part.z_ammonia or max(part.zs)
    if origin.correlations and main_share > 1.0 - mixture_ranges.NEGLIGIBLE:
        return _trust_in_a_pure_fluid(part, origin)
    if origin.correlations or origin.rule_sources:
        return _trust_in_a_mixture(part, origin)
    if all(_is_within_its_limits(obj, part.T) for obj in origin.pures):
        return Trust(math.nan, True, [])
    return Trust(math.nan, False, [_extrapolated(part, f"thermo's {origin.method}")])


def _trust_in_a_pure_fluid(part: Part, origin: Origin) -> Trust:
    """The paper's own uncertainty and range apply."""
    state = float(part.T), float(part.P), part.routes[0].side
    correlation = origin.correlations[0]
    in_range = bool(correlation.in_range(*state[:2]) and correlation.covers(*state))
    notes = [] if in_range else [_extrapolated(part, correlation)]
    method_P = origin.pures[0].method_P
    if method_P == correlation.name:
        return Trust(float(correlation.uncertainty(*state)), in_range, notes)
    notes.append(
        f"The effect of pressure is not ours, since method_P is {method_P}. "
        f"Set method_P = {correlation.name!r} for {micro(correlation.viscosity(*state))}."
    )
    return Trust(math.nan, in_range, notes)


def _trust_in_a_mixture(part: Part, origin: Origin) -> Trust:
    zs = part.composition
    side = part.routes[0].side
    rule = origin.rules[0] if len(origin.rules) == 1 else None  # nothing backs a blend of two
    found = evidence.evidence(rule, part.T, part.P, zs)
    limits = mixture_ranges.range_of(side, zs)
    passed: list[object] = [] if limits.holds(part.T, part.P) else [limits]
    for method in origin.correlations:
        if mixture_ranges.is_beyond(method, side, float(part.T), float(part.P), zs):
            passed.append(method)
    notes = [found.sentence, *(_extrapolated(part, each) for each in passed[:1])]
    return Trust(found.deviation, not passed, notes)


def _is_within_its_limits(obj: Pure, T: float) -> bool:
    low, high = obj.T_limits.get(obj.method, (0.0, math.inf))
    return low <= T <= high


def _extrapolated(part: Part, limits: object) -> str:
    return (
        f"The viscosity is extrapolated: {part.T:g} K and {part.P / 1e6:g} MPa is outside the "
        f"range ({limits}). Allow a wider margin, or check it against data."
    )


def _faults_of_a_solution(part: Part, origin: Origin) -> Iterator[str]:
    """Yield what makes a liquid mixture's value worthless, whatever its range."""
    if part.label != "liquid" or part.weight_of_gas or len(part.zs) == 1:
        return
    zs = part.composition
    for name, is_present in solutes.without_a_model(part.T, zs, origin.has_fits).items():
        if is_present:
            yield f"The liquid holds {name}, {solutes.NO_MODEL}."
    if part.z_ammonia and mixture_ranges.is_frozen(part.T, zs):
        T_freezing = mixture_ranges.freezing_point(zs)
        yield f"This solution is frozen: its freezing line is at {T_freezing:.1f} K."


def _note_on_a_salt(part: Part) -> str:
    if part.label != "liquid" or part.is_gas or not acids.forms_a_salt(part.composition):
        return ""
    return f"The liquid {acids.salt_in_words(part.composition)}."


# How the value came about


def _remarks_on_the_route(part: Part, origin: Origin) -> Iterator[str]:
    is_by_our_rule_alone = origin.rule_sources and not part.z_ammonia
    if not (origin.correlations or is_by_our_rule_alone):
        yield _why_not_ours(part, origin)
    if part.label == "liquid" and part.weight_of_gas == 1.0:
        yield "This phase is labelled liquid, but is treated as a gas."
    elif part.label == "liquid" and part.weight_of_gas:
        weight = f"with a weight of {100 * part.weight_of_gas:.2g} %"
        yield f"This phase is labelled liquid, but is treated as a gas, {weight}."
    first = part.routes[0] if part.routes else None
    if (
        part.label == "liquid"
        and first
        and first.side == "gas"
        and first.weight > part.weight_of_gas
    ):
        yield (
            "The liquid rule gives too little for a fluid near or above its critical temperature, "
            f"so the gas rule has a weight of {100 * first.weight:.3g} % in the viscosity."
        )


def _why_not_ours(part: Part, origin: Origin) -> str:
    if part.own_model:
        cause = f"{part.own_model} has its own viscosity"
        remedy = "For pure ammonia, use reference_flasher()."
    elif not part.z_ammonia:
        return no_ammonia.note(part)
    elif all(isinstance(obj, Ours) for obj in origin.pures):
        cause = f"{listed([origin.method, *origin.rules], ' with ')} has been chosen"
        remedy = "Leave the method and the mixing rule at their defaults to get ours."
    else:
        cause = "it was made under disabled(), or made or saved without the plugin"
        remedy = "Make it again while status() says active."
    if part.z_ammonia >= references.NEARLY_PURE:
        remedy = f"Ours is {micro(references.of_pure_ammonia(viscosity, part))}. {remedy}"
    return f"This object is not using our method: {cause}. {remedy}"
