"""Describing thermosteam's streams and chemicals for `explain`."""

from typing import Any

from .._errors import InputError
from ..correlations.base import AMMONIA, ATMOSPHERE, WATER
from ..correlations.registry import REFERENCE
from ..mixtures.rule_names import CONDE_CORRECTED, DENSE_CHAPMAN_ENSKOG
from ..phases.description import LABELS, Description, Part, Route, read_values, value_or_nan
from ..phases.snapshot import snapshot
from ..seam import ownership
from ..seam.protocols import Side
from .patches import of_gas
from .pure_values import for_side, is_our_ammonia, new_ammonia

T_STANDARD = 298.15
GRAMS_PER_KG = 1e3  # thermosteam's heat capacities are per gram


def describe_stream(stream: Any) -> Description:
    if not stream.F_mol:
        raise InputError(
            f"stream {stream.ID!r} is empty, and has no viscosity; allowed: a stream with some flow"
        )
    whole = stream.copy()  # reading a property fills the stream's cache
    singles = [whole]
    if len(whole.phases) > 1:
        singles = [whole[phase] for phase in whole.phases]
    parts = [_one_phase(each, each.F_mol / whole.F_mol) for each in singles if each.F_mol]
    return Description(value_or_nan(lambda: whole.mu), parts)


def _one_phase(stream: Any, share: float) -> Part:
    letter = stream.phase.lower()
    side: Side = "gas" if letter == "g" else "liquid"
    amounts = {int(i): float(stream.mol[i]) for i in stream.mol.nonzero()[0]}
    pures = [_pure(stream.chemicals.tuple[i], letter, side) for i in amounts]
    zs = [amount / stream.F_mol for amount in amounts.values()]
    rule_name = _rule_name(stream, side, amounts, pures)
    if rule_name == DENSE_CHAPMAN_ENSKOG and AMMONIA not in map(_CAS_number, pures):
        pures.append(new_ammonia(side, REFERENCE.name))  # it is listed, with no flow
        zs.append(0.0)
    CASs = list(map(_CAS_number, pures))
    route = Route(side, snapshot(pures), rule_name=rule_name)
    values = read_values(
        mu=lambda: stream.mu,
        rho=lambda: stream.rho,
        cp=lambda: GRAMS_PER_KG * stream.Cp,
        k=lambda: stream.kappa,
    )
    return Part(LABELS[letter], stream.T, stream.P, CASs, zs, values, [route], share)


def _rule_name(stream: Any, side: Side, amounts: dict[int, float], pures: list[Any]) -> str:
    if side == "gas" and of_gas(stream.mixture.mu, amounts, stream.T, stream.P):
        return DENSE_CHAPMAN_ENSKOG
    if side == "liquid" and WATER in map(_CAS_number, pures) and any(map(is_our_ammonia, pures)):
        return CONDE_CORRECTED
    return "thermosteam's own"


def _CAS_number(obj: object) -> str | None:
    return ownership.our_fluid(obj) or getattr(obj, "CASRN", None)


def _pure(chemical: Any, letter: str, side: Side) -> Any:
    """Return the object that gives a chemical's viscosity in a stream of that phase."""
    obj = getattr(chemical.mu, letter, chemical.mu)  # a locked one has no handle
    return for_side(obj, side) if is_our_ammonia(obj) else obj


def describe_chemical(chemical: Any) -> Description:
    """It has no state of its own, so take the standard one."""
    T = T_STANDARD
    letter = chemical.phase_ref
    phase = () if chemical.locked_state else (letter,)  # a locked one takes no such argument
    values = read_values(
        mu=lambda: chemical.mu(*phase, T, ATMOSPHERE),
        rho=lambda: chemical.rho(*phase, T, ATMOSPHERE),
        cp=lambda: GRAMS_PER_KG * chemical.Cp(*phase, T),
        k=lambda: chemical.kappa(*phase, T, ATMOSPHERE),
    )
    pure = snapshot(getattr(chemical.mu, letter, chemical.mu))
    route = Route("gas" if letter == "g" else "liquid", [pure])
    part = Part(LABELS[letter], T, ATMOSPHERE, [chemical.CAS], [1.0], values, [route])
    part.remark = (
        f"A thermosteam Chemical has no state, so this is for {T} K and 1 atm. "
        "Explain a Stream for another."
    )
    return Description(values.mu, [part])
