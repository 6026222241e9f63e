"""The Helmholtz energy over RT, α = α0 + αr, with τ = Tc/T and δ = ρ/ρc."""

from collections.abc import Sequence
from typing import NamedTuple

from .._numeric import TINY, Real, exp, log, math_for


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


class Residual(NamedTuple):
    """αr and its derivatives, each times its variables: `dt` is δ τ ∂²αr/∂δ∂τ."""

    alpha: Real
    d: Real
    dd: Real
    t: Real
    tt: Real
    dt: Real


class Isotherm:
    """αr at one τ (or one for each state), with the temperature factors worked out once.

    For a factor x^p exp(E(x)), let k = p + x E'. Then x ∂/∂x gives k times the factor, and x²
    ∂²/∂x² gives k² - p + x² E'' times the factor.
    """

    def __init__(self, terms: Sequence[Term], tau: Real) -> None:
        self._exp = math_for(tau).exp
        self._terms: list[tuple[Real, ...]] = []
        for n, t, d, l, eta, epsilon, beta, gamma, b in terms:
            factor, k, curvature = n * tau**t, t, -t
            if eta:
                offset = tau - gamma
                bell, slope = beta * offset * offset, 2.0 * beta * offset * tau
                if b:
                    E = 1.0 / (bell + b)
                    factor, k = factor * self._exp(E), t - slope * E * E
                    curvature = 2.0 * E * E * (slope * slope * E - beta * tau * tau) - t
                else:
                    factor, k, curvature = (
                        factor * self._exp(-bell),
                        t - slope,
                        -2.0 * beta * tau * tau - t,
                    )
            self._terms.append((factor, k, k * k + curvature, d, l, eta, epsilon))

    def merge_terms(self) -> None:
        """Add up the terms that depend on δ in the same way, which pays if there are many."""
        sums: dict[tuple[float, ...], tuple[Real, Real, Real]] = {}
        for factor, k, kk, *of_delta in self._terms:
            total, with_k, with_kk = sums.get(tuple(of_delta), (TINY, 0.0, 0.0))
            sums[tuple(of_delta)] = total + factor, with_k + factor * k, with_kk + factor * kk
        self._terms = [
            (total, with_k / total, with_kk / total, *of_delta)
            for of_delta, (total, with_k, with_kk) in sums.items()
        ]

    def residual(self, delta: Real) -> Residual:
        exp = math_for(delta).exp
        alpha = d1 = d2 = t1 = t2 = dt = 0.0
        for factor, k_tau, kk_tau, d, l, eta, epsilon in self._terms:
            term = factor * delta**d
            if eta:
                offset = delta - epsilon
                term = term * exp(-eta * offset * offset)
                k, curvature = d - 2.0 * eta * delta * offset, -2.0 * eta * delta * delta - d
            elif l:
                power = delta**l
                term = term * exp(-power)
                k, curvature = d - l * power, -l * (l - 1) * power - d
            else:
                k, curvature = d, -d
            slope = term * k
            alpha += term
            d1 += slope
            d2 += slope * k + term * curvature
            t1 += term * k_tau
            t2 += term * kk_tau
            dt += slope * k_tau
        return Residual(alpha, d1, d2, t1, t2, dt)

    def __call__(self, delta: Real) -> tuple[Real, Real, Real]:
        """Return J = P/(ρc R T), dJ/dδ, and the residual Gibbs energy over RT less ln Z."""
        alpha, d, dd, *_ = self.residual(delta)
        return delta * (1.0 + d), 1.0 + 2.0 * d + dd, alpha + d


class IdealGas(NamedTuple):
    """α0 = ln δ + a1 + a2 τ + c ln τ + Σ v ln(1 - exp(-u/T)), with u in K."""

    a1: float
    a2: float
    c: float
    vibrations: tuple[tuple[float, float], ...]  # v and u

    def __call__(self, T: Real, tau: Real) -> tuple[Real, Real, Real]:
        """Return α0 - ln δ, τ ∂α0/∂τ and τ² ∂²α0/∂τ²."""
        alpha, t, tt = self.a1 + self.a2 * tau + self.c * log(tau), self.a2 * tau + self.c, -self.c
        for v, u in self.vibrations:
            x = u / T
            excited = exp(-x)
            alpha = alpha + v * log(1.0 - excited)
            t = t + v * x * excited / (1.0 - excited)
            tt = tt - v * x * x * excited / (1.0 - excited) ** 2
        return alpha, t, tt
