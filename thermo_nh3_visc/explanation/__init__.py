"""Saying where a thermo object's viscosity comes from, and what may spoil a Reynolds or Prandtl number."""

import math
import reprlib
import sys
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from .._errors import InputError
from ..correlations.base import MICRO


@dataclass(frozen=True)
class Explanation:
    """What `explain` finds. Print it for the whole report."""

    viscosity: float
    """In Pa·s; NaN if the object has none."""
    method: str | None
    mixing_rule: str | None
    source: str
    uncertainty: float
    """Relative; NaN where there is no figure."""
    in_range: bool
    notes: tuple[str, ...]
    phase: str
    phases: tuple["Explanation", ...] = ()
    """One for each phase, if there are several."""

    def __str__(self) -> str:
        uncertainty = "no figure" if math.isnan(self.uncertainty) else f"{100 * self.uncertainty:g} %"
        rows: list[tuple[str, str | None]] = [("viscosity", self._value()), ("phase", self.phase)]
        rows += [(f"  {each.phase}", f"{each._value()}, by {each.mixing_rule or each.method}") for each in self.phases]
        rows += [("method", self.method), ("mixing rule", self.mixing_rule), ("source", self.source)]
        rows += [("uncertainty", uncertainty), *(("note", note) for note in self.notes)]
        return "\n".join(f"{name:13}{text}" for name, text in rows if text)

    def _value(self) -> str:
        return micro(self.viscosity) + ("" if self.in_range or math.isnan(self.viscosity) else ", extrapolated")


def explain(obj: Any) -> Explanation:
    """Report on a Chemical, Mixture, Stream, phase, EquilibriumState or EquilibriumStream, without changing it.

    >>> from thermo import Chemical
    >>> report = explain(Chemical("ammonia", T=450.0, P=30e6))
    >>> report.method, report.uncertainty, report.in_range
    ('MONOGENIDOU_2018', 0.04, True)
    """
    kinds = ("Chemical", "Mixture", "Stream", "Phase", "EquilibriumState", "EquilibriumStream")
    if not isinstance(obj, tuple(getattr(sys.modules.get("thermo"), kind, ()) for kind in kinds)):
        raise InputError(f"{reprlib.repr(obj)} cannot be explained; allowed: thermo's {', '.join(kinds)}")
    from .. import properties  # noqa: F401 (the package first, as another thread may be importing it)
    from .findings import of_one_phase, of_several_phases
    from .reading import read

    viscosity, parts = read(obj)
    return of_one_phase(parts[0]) if len(parts) == 1 else of_several_phases(viscosity, parts)


def micro(mu: float) -> str:
    return "no value" if math.isnan(mu) else f"{mu / MICRO:.2f} µPa·s" if mu < 1.0 else f"{mu:.3g} Pa·s"


def listed(names: Iterable[str | None], joint: str = " and ") -> str | None:
    return joint.join(dict.fromkeys(name for name in names if name)) or None
