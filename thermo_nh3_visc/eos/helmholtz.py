"""The residual Helmholtz energy αr(τ, δ) as a sum of terms, with τ = Tc/T and δ = ρ/ρc."""

from collections.abc import Sequence
from typing import NamedTuple

from .._numeric import Real, exp


class Term(NamedTuple):
    """One term of αr, of one of three kinds.

    power        n τ^t δ^d, times exp(-δ^l) where l > 0
    gaussian     n τ^t δ^d exp(-η (δ-ε)² - β (τ-γ)²)             where η is given
    association  n τ^t δ^d exp(-η (δ-ε)² + 1/(β (τ-γ)² + b))     where b is given too
    """

    n: float
    t: float
    d: int
    l: int = 0
    eta: float = 0.0
    epsilon: float = 0.0
    beta: float = 0.0
    gamma: float = 0.0
    b: float = 0.0

    def temperature_factor(self, tau: Real) -> Real:
        factor = self.n * tau**self.t
        if not self.eta:
            return factor
        bell = self.beta * (tau - self.gamma) ** 2
        return factor * exp(1.0 / (bell + self.b) if self.b else -bell)


class Isotherm:
    """αr at one τ (or one for each state), with the temperature factors worked out once."""

    def __init__(self, terms: Sequence[Term], tau: Real) -> None:
        self._terms = [(term.temperature_factor(tau), term.d, term.l, term.eta, term.epsilon) for term in terms]

    def __call__(self, delta: Real) -> tuple[Real, Real, Real]:
        """Return J = P/(ρc R T), its slope dJ/dδ, and the residual Gibbs energy over RT, less ln Z."""
        alpha = first = second = 0.0  # αr, δ ∂αr/∂δ and δ² ∂²αr/∂δ²
        for factor, d, l, eta, epsilon in self._terms:
            # With D = δ ∂/∂δ, each term has k = D ln(term) and Dk = D k.
            term = factor * delta**d
            if eta:
                offset = delta - epsilon
                term = term * exp(-eta * offset * offset)
                k, Dk = d - 2.0 * eta * delta * offset, -2.0 * eta * delta * (offset + delta)
            elif l:
                power = delta**l
                term = term * exp(-power)
                k, Dk = d - l * power, -l * l * power
            else:
                k, Dk = d, 0.0
            alpha += term
            first += term * k
            second += term * (k * (k - 1.0) + Dk)
        return delta * (1.0 + first), 1.0 + 2.0 * first + second, alpha + first
