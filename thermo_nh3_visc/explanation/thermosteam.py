"""Reading thermosteam's streams and chemicals into the form that reading.py gives thermo's."""

from functools import partial
from typing import Any

from .._errors import InputError
from ..correlations.base import ATMOSPHERE, WATER
from ..mixtures.names import CONDE_CORRECTED
from ..phases.thermosteam import as_phase, is_our_ammonia
from .reading import LABELS, Part, Route, number
from .snapshot import snapshot

T_STANDARD = 298.15


def read(obj: Any) -> tuple[float, list[Part]]:
    """Return the object's viscosity, and each phase that it holds some of."""
    if not hasattr(obj, "imol"):
        part = _chemical(obj)
        return part.mu, [part]
    if not obj.F_mol:
        raise InputError(
            f"stream {obj.ID!r} is empty, and has no viscosity; allowed: a stream with some flow"
        )
    whole = obj.copy()  # reading a property fills the stream's cache
    streams = [whole[phase] for phase in whole.phases] if len(whole.phases) > 1 else [whole]
    return number(lambda: whole.mu), [
        _stream(each, each.F_mol / whole.F_mol) for each in streams if each.F_mol
    ]


def _stream(stream: Any, share: float) -> Part:
    letter, present = stream.phase.lower(), stream.mol.nonzero()[0]
    side: Any = "gas" if letter == "g" else "liquid"
    pures = [getattr(stream.mixture.mu.models[i], letter) for i in present]
    pures = [as_phase(obj, side) if is_our_ammonia(obj) else obj for obj in pures]
    CASs = [getattr(obj, "_correlation_CAS", None) or getattr(obj, "CASRN", None) for obj in pures]
    is_by_conde = side == "liquid" and WATER in CASs and any(map(is_our_ammonia, pures))
    route = Route(
        side, snapshot(pures), named=CONDE_CORRECTED if is_by_conde else "thermosteam's own"
    )
    mu, rho, cp, k = (
        number(partial(getattr, stream, name)) for name in ("mu", "rho", "Cp", "kappa")
    )
    zs = [float(stream.mol[i] / stream.F_mol) for i in present]
    return Part(LABELS[letter], stream.T, stream.P, CASs, zs, mu, rho, 1e3 * cp, k, [route], share)


def _chemical(chemical: Any) -> Part:
    """It has no state of its own, so take the standard one."""
    letter, T, P = chemical.phase_ref, T_STANDARD, ATMOSPHERE
    phase = () if chemical.locked_state else (letter,)
    mu, rho, k = (
        number(partial(getattr(chemical, name), *phase, T, P)) for name in ("mu", "rho", "kappa")
    )
    cp = 1e3 * number(partial(chemical.Cp, *phase, T))
    route = Route(
        "gas" if letter == "g" else "liquid", [snapshot(getattr(chemical.mu, letter, chemical.mu))]
    )
    part = Part(LABELS[letter], T, P, [chemical.CAS], [1.0], mu, rho, cp, k, [route])
    part.remark = f"A thermosteam Chemical has no state, so this is for {T} K and 1 atm. Explain a Stream for another."
    return part
