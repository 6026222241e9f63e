"""The saturation line of a Helmholtz equation, as polynomials written by generate/saturation.py.

They are stored because double precision cannot solve for equal Gibbs energy close to the critical
point: Gao's isotherms are so flat there that rounding moves the densities by 1e-8 at 1 mK, and by
1e-5 at 10 µK.
"""

import json
from bisect import bisect_right
from pathlib import Path

import numpy as np

from .._numeric import Real, exp, polynomial
from .base import Coexistence

FILE = Path(__file__).with_name("saturation_lines.json")


class SaturationLine:
    """ln P, ln ρ_liquid and ln ρ_vapour, piecewise in θ = √(1 - T/T_critical)."""

    def __init__(self, name: str) -> None:
        saved = json.loads(FILE.read_text(encoding="utf-8"))[name]
        self.T_critical: float = saved["T_critical"]
        self._edges, self._pieces = saved["edges"], saved["pieces"]
        self._edge_array = np.array(self._edges)
        self._piece_array = np.array(self._pieces).transpose(1, 2, 0).copy()

    def __call__(self, T: Real) -> Coexistence:
        theta = ((self.T_critical - T) / self.T_critical) ** 0.5
        piece: Real
        if isinstance(T, np.ndarray):
            piece = np.searchsorted(self._edge_array[1:-1], theta, side="right")
            edges, series = self._edge_array, self._piece_array.take(piece, axis=2)
        else:
            piece = bisect_right(self._edges, theta, 1, len(self._pieces)) - 1
            edges, series = self._edges, self._pieces[piece]
        x = 2.0 * (theta - edges[piece]) / (edges[piece + 1] - edges[piece]) - 1.0
        return Coexistence(*(exp(polynomial(coefficients, x)) for coefficients in series))
