"""Correlations for a narrow range of vapour states, and how they are extrapolated."""

from abc import abstractmethod

from .._numeric import Real, branch, clip, negate
from ..eos.base import EquationOfState, Phase
from .base import Correlation
from .wide_range import WideRangeCorrelation


class VapourCorrelation(Correlation):
    """Beyond its limits it follows a wide-range correlation, scaled to meet it at the limit."""

    reference: WideRangeCorrelation
    eos: EquationOfState

    @abstractmethod
    def vapour_viscosity(self, T: Real, rho: Real) -> Real:
        """Return the published viscosity in Pa·s."""

    def equation(self, T: Real, P: Real, phase: Phase) -> Real:
        return self.vapour_viscosity(T, self.eos.density(T, P, "gas"))

    def viscosity(self, T: Real, P: Real, phase: Phase = None) -> Real:
        def beyond(T: Real, P: Real) -> Real:
            edge = clip(T, self.T_min, self.T_max), clip(P, high=self.P_max)
            reference = self.reference.exact_viscosity
            return self.equation(*edge, "gas") * reference(T, P, "gas") / reference(*edge, "gas")

        outside = negate(Correlation.in_range(self, T, P))
        return branch(outside, beyond, lambda T, P: self.equation(T, P, "gas"), T, P)
