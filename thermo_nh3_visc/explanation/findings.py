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
MISLABELLED = "This phase is labelled liquid, but is treated as a gas."


def explanation_of(description: Description) -> Explanation:
    parts = description.parts
    report = _of_one_phase(parts[0]) if len(parts) == 1 else _of_several_phases(description)
    return replace(report, notes=(*report.notes, *boiling.notes(parts)))


def _of_one_phase(part: Part) -> Explanation:
    origin = origin_of(part)
    trust = trust_in(part, origin)
    on_other_properties = [*heat_transfer.on_conductivity([part]), *heat_transfer.notes(part)]
    notes = [
        part.remark,
        *trust.evidence,
        *trust.faults,
        *_remarks_on_the_route(part, origin),
        *other_gases.notes(part),
        *on_other_properties,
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
        return _of_unknown_origin(report, part.fresh_mu, now, trust.faults + on_other_properties)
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
    parts = description.parts
    phases = tuple(map(_of_one_phase, parts))
    notes = [
        _note_on_averaging(description),
        *_each_said_once(parts, phases),
        *heat_transfer.on_conductivity(parts),
    ]
    main = [each for each, part in zip(phases, parts, strict=True) if matters(part.share)]
    report = Explanation(
        viscosity=description.viscosity,
        method=_each_once(main, "method"),
        mixing_rule=_each_once(main, "mixing_rule"),
        source=_each_once(main, "source", "; ") or "thermo",
        uncertainty=math.nan,
        in_range=all(phase.in_range for phase in main),
        notes=tuple(notes),
        phase=" and ".join(phase.phase for phase in phases),
        phases=phases,
    )
    if _is_stale(description.viscosity, description.fresh_mu):
        now = _each_once(map(origin_of, parts), "method")
        return _of_unknown_origin(report, description.fresh_mu, now, notes)
    return report


def _each_once(phases: Iterable[object], field: str, joint: str = " and ") -> str | None:
    """Join the lists of names that the phases have in one field."""
    lists = (getattr(phase, field) or "" for phase in phases)
    return listed((name for names in lists for name in names.split(joint)), joint)


def _each_said_once(parts: Sequence[Part], phases: Sequence[Explanation]) -> Iterator[str]:
    """Yield the notes that all phases share, and then one for each phase with the rest of its own.

    The whole has its own note on conductivity, and the phases' names tell of a wrong label.
    """
    own = []
    for part, phase in zip(parts, phases, strict=True):
        said_elsewhere = (MISLABELLED, *heat_transfer.on_conductivity([part]))
        own.append([note for note in phase.notes if note not in said_elsewhere])
    shared = [note for note in own[0] if all(note in notes for notes in own)]
    yield from shared
    for part, notes in zip(parts, own, strict=True):
        if rest := [note for note in notes if note not in shared]:
            yield f"In the {_which(part, parts)}: {' '.join(rest)}"


def _which(part: Part, parts: Sequence[Part]) -> str:
    """Return a phase's name. Two liquids, such as ammonia and an oil, are told apart by share."""
    if sum(each.name == part.name for each in parts) == 1:
        return part.name
    return f"{part.name} of {100 * part.share:.3g} %"


def _note_on_averaging(description: Description) -> str:
    parts = description.parts
    count = "two" if len(parts) == 2 else len(parts)
    shares = " and ".join(f"{100 * part.share:.3g} %" for part in parts)
    whole = "only averages them"
    if math.isnan(description.viscosity):
        whole = "has no viscosity for the whole"
    return (
        f"The {count} phases are {shares} by moles. thermo {whole}, so size a line with a "
        "two-phase method. If you expected one phase, check the flash."
    )


def _remarks_on_the_route(part: Part, origin: Origin) -> Iterator[str]:
    if part.own_model or _has_ammonia_by_others(part, origin):
        yield _why_not_ours(part, origin)
    elif not (origin.correlations or origin.rule_sources):
        yield no_ammonia.note(part)
    if part.label != "liquid":
        return
    if part.side == "gas":
        yield MISLABELLED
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
