"""What there is to say about a phase's viscosity, put together into a report."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import Any

from ..correlations.base import AMMONIA
from ..direct.functions import viscosity
from ..phases.description import Description, Part
from ..seam.ownership import Ours, uses_our_method
from ..seam.protocols import Pure
from . import boiling, heat_transfer, no_ammonia, other_gases, references
from .origin import Origin, matters, origin_of
from .result import Explanation, listed, micro
from .trust import trust_in

STALE = 1e-9  # the relative difference from a fresh value


def explanation_of(description: Description) -> Explanation:
    if len(description.parts) == 1:
        report = _of_one_phase(description.parts[0])
    else:
        report = _of_several_phases(description)
    return replace(report, notes=(*report.notes, *boiling.notes(description.parts)))


def _of_one_phase(part: Part) -> Explanation:
    origin = origin_of(part)
    trust = trust_in(part, origin)
    notes = [
        part.remark,
        *trust.evidence,
        *trust.faults,
        *_remarks_on_the_route(part, origin),
        *other_gases.notes(part),
        *heat_transfer.notes(part),
    ]
    has_value = not math.isnan(part.values.mu)
    report = Explanation(
        viscosity=part.values.mu,
        method=origin.method if has_value else None,
        mixing_rule=listed(origin.rules),
        source=origin.source if has_value else "thermo",
        uncertainty=trust.uncertainty,
        in_range=trust.in_range,
        notes=tuple(note for note in notes if note),
        phase=part.name,
    )
    if _is_stale(part.values.mu, part.fresh_mu):
        now = listed([origin.method, *origin.rules], " with ")
        still_true = [*trust.faults, *heat_transfer.notes(part)]
        return _of_unknown_origin(report, part.fresh_mu, now, still_true)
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
    main = [
        each for each, part in zip(phases, description.parts, strict=True) if matters(part.share)
    ]
    report = Explanation(
        viscosity=description.viscosity,
        method=_each_once(phase.method for phase in main),
        mixing_rule=_each_once(phase.mixing_rule for phase in main),
        source=_each_once((phase.source for phase in main), "; ") or "thermo",
        uncertainty=math.nan,
        in_range=all(phase.in_range for phase in main),
        notes=tuple(notes),
        phase=" and ".join(phase.phase for phase in phases),
        phases=phases,
    )
    if _is_stale(description.viscosity, description.fresh_mu):
        now = _each_once(origin_of(part).method for part in description.parts)
        return _of_unknown_origin(report, description.fresh_mu, now, notes)
    return report


def _each_once(lists: Iterable[str | None], joint: str = " and ") -> str | None:
    """Join the phases' lists of names into one."""
    return listed((name for names in lists if names for name in names.split(joint)), joint)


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


def _remarks_on_the_route(part: Part, origin: Origin) -> Iterator[str]:
    if part.own_model or _has_ammonia_by_others(part, origin):
        yield _why_not_ours(part, origin)
    elif not (origin.correlations or origin.rule_sources):
        yield no_ammonia.note(part)
    if part.label != "liquid":
        return
    if part.side == "gas":
        yield "This phase is labelled liquid, but is treated as a gas."
    elif matters(part.gas_likeness):
        weight = f"with a weight of {100 * part.gas_likeness:.3g} %"
        yield f"This phase is labelled liquid, but is treated as a gas, {weight}."
    for route in origin.routes:
        if route.side == "gas" and matters(route.weight - part.gas_likeness):
            yield (
                "The liquid rule gives too little near or above a fluid's critical temperature, "
                f"so the gas rule has a weight of {100 * route.weight:.3g} % in the viscosity."
            )


def _ammonias(part: Part, origin: Origin) -> list[Pure]:
    """Return ammonia's objects if there is any ammonia, however little."""
    return [
        obj
        for route in origin.routes
        for CAS, z, obj in zip(part.CASs, part.zs, route.pures, strict=False)
        if z and CAS == AMMONIA
    ]


def _has_ammonia_by_others(part: Part, origin: Origin) -> bool:
    """Tell whether the phase holds ammonia, and a method or a rule that is not ours stands in."""
    if not part.z_ammonia or any(each.CAS == AMMONIA for each in origin.correlations):
        return False
    return matters(part.z_ammonia) or not any(map(uses_our_method, _ammonias(part, origin)))


def _why_not_ours(part: Part, origin: Origin) -> str:
    if part.own_model:
        cause = f"{part.own_model} has its own viscosity"
        remedy = "For pure ammonia, use reference_flasher()."
    elif all(isinstance(obj, Ours) for obj in _ammonias(part, origin)):
        cause = f"{listed([origin.method, *origin.rules], ' with ')} has been chosen"
        remedy = "Leave the method and the mixing rule at their defaults to get ours."
    else:
        cause = "it was made under disabled(), or made or saved without the plugin"
        remedy = "Make it again while status() says active."
    if part.z_ammonia >= references.NEARLY_PURE:
        remedy = f"Ours is {micro(references.of_pure_ammonia(viscosity, part))}. {remedy}"
    return f"This object is not using our method: {cause}. {remedy}"
