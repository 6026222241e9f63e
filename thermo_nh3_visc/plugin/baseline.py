"""What thermo gives without the plugin, for comparison."""

import math

from .. import _thermo
from ..eos.base import Phase
from .switch import disabled


class PlainThermo:
    """thermo's `Chemical`, with its own default methods."""

    def __init__(self, CAS: str) -> None:
        _thermo.require()
        from thermo import Chemical

        with disabled():
            self._chemical = Chemical(CAS)

    def viscosity(self, T: float, P: float, phase: Phase = None) -> tuple[float, str]:
        """Return the viscosity [Pa·s], NaN where thermo has none, and the methods that gave it."""
        chemical = self._chemical
        chemical.calculate(T=T, P=P)
        side = phase[0] if phase else chemical.phase
        if side not in ("g", "l"):
            return math.nan, "no fluid phase"
        obj = chemical.ViscosityGas if side == "g" else chemical.ViscosityLiquid
        return obj(T, P) or math.nan, f"{obj.method}, {obj.method_P}"
