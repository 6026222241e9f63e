"""Finding ammonia in a mixture object, and the viscosities of the components beside it."""

from collections.abc import Container, Sequence
from typing import Any

from ..correlations.base import AMMONIA
from .selection import Side, is_ours


def CAS_numbers(mixture: Any) -> Sequence[str]:
    return mixture.CASs or [getattr(obj, "CASRN", "") for obj in mixture.pure_objs()]


def our_ammonia(mixture: Any, side: Side) -> int | None:
    """Return ammonia's place in the component list, if it is there and its method is one of ours."""
    CASs = CAS_numbers(mixture)
    if AMMONIA not in CASs:
        return None
    index, objs = list(CASs).index(AMMONIA), mixture.pure_objs()
    return index if index < len(objs) and is_ours(objs[index], side) else None


def others(mixture: Any, T: float, P: float, zs: Sequence[float], skipped: Container[int]) -> list[float]:
    """Return thermo's pure values. An absent component may have none, and gets one that its zero share cancels."""
    objs = mixture.pure_objs()
    present = [i for i, z in enumerate(zs) if z and i not in skipped]
    values = [1e-5] * len(objs)
    if present:
        found = mixture.calculate_pures_corrected(T, P, fallback=True, objs=[objs[i] for i in present])
        for i, value in zip(present, found, strict=True):
            values[i] = value
    return values
