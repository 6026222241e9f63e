"""The range of temperature and pressure that a method, a property or a rule is good for."""

import math
from typing import NamedTuple

from ._numeric import Mask, Real

SLACK = 1e-9
"""Limits are this much wider, relative, so that one converted from other units is in range."""


def between(x: Real, low: Real, high: Real) -> Mask:
    return (x >= low * (1.0 - SLACK)) & (x <= high * (1.0 + SLACK))


class Range(NamedTuple):
    """From T_min to T_max [K], and up to P_max [Pa].

    >>> print(Range("thermal conductivity", 195.49, 680.0, 80e6))
    thermal conductivity: 195.49 to 680 K, up to 80 MPa
    """

    subject: str
    T_min: Real
    T_max: Real
    P_max: float = math.inf
    T_in_words: str = ""
    """For a solution, whose temperatures depend on its strength and may be arrays."""

    def holds(self, T: Real, P: Real) -> Mask:
        return between(T, self.T_min, self.T_max) & between(P, 0.0, self.P_max)

    def limits_in_words(self) -> str:
        temperatures = self.T_in_words or f"{self.T_min:g} to {self.T_max:g} K"
        if math.isinf(self.P_max):
            return temperatures
        return f"{temperatures}, up to {self.P_max / 1e6:.4g} MPa"

    def __str__(self) -> str:
        return f"{self.subject}: {self.limits_in_words()}"
