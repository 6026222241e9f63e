"""What `explain` returns, and how it is printed."""

import math
import textwrap
from collections.abc import Iterable
from dataclasses import dataclass

from ..correlations.base import MICRO

COLUMNS = 100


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
        rows: list[tuple[str, str | None]] = [("viscosity", self._value()), ("phase", self.phase)]
        for each in self.phases:
            by = each.mixing_rule or each.method
            rows.append((f"  {each.phase}", f"{each._value()}, by {by}" if by else each._value()))
        rows.append(("method", self.method))
        if not self.phases:  # otherwise each phase's line has named its rule
            rows.append(("mixing rule", self.mixing_rule))
        rows.append(("source", self.source))
        rows.append(("uncertainty", self._uncertainty()))
        rows += [("note", note) for note in self.notes]
        width = max(len(name) for name, _ in rows) + 2
        return "\n".join(_wrapped(name.ljust(width), text) for name, text in rows if text)

    def _value(self) -> str:
        if self.in_range or math.isnan(self.viscosity):
            return micro(self.viscosity)
        return f"{micro(self.viscosity)}, extrapolated"

    def _uncertainty(self) -> str:
        return "no figure" if math.isnan(self.uncertainty) else f"{100 * self.uncertainty:g} %"


def _wrapped(heading: str, text: str) -> str:
    indent = " " * len(heading)
    return textwrap.fill(
        text, COLUMNS, initial_indent=heading, subsequent_indent=indent, break_on_hyphens=False
    )


def micro(mu: float) -> str:
    """Return a viscosity [Pa·s] as text, in µPa·s unless it is very large."""
    if math.isnan(mu):
        return "no value"
    return f"{mu / MICRO:.2f} µPa·s" if mu < 1.0 else f"{mu:.3g} Pa·s"


def listed(names: Iterable[str | None], joint: str = " and ") -> str | None:
    """Join the names, each once. Return None if there are none."""
    return joint.join(dict.fromkeys(name for name in names if name)) or None
