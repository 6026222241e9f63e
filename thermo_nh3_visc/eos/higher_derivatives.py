"""Any derivative of αr, up to the third in each variable.

Slower than `Isotherm`, and valid at zero density.
"""

from collections.abc import Sequence
from math import comb, exp, prod

from .helmholtz import Term


def derivative(
    terms: Sequence[Term], tau: float, delta: float, *, in_tau: int = 0, in_delta: int = 0
) -> float:
    """Each term is a function of τ times a function of δ, both of the form x^p exp(E(x))."""
    return sum(
        term.n
        * _of_product(tau, term.t, _tau_exponent(term, tau), in_tau)
        * _of_product(delta, term.d, _delta_exponent(term, delta), in_delta)
        for term in terms
    )


def _tau_exponent(term: Term, tau: float) -> list[float]:
    """Return E and its first three derivatives."""
    bell, slope, curvature, _ = _parabola(term.beta, tau - term.gamma)
    if not term.b:
        return [-bell, -slope, -curvature, 0.0]
    E = 1.0 / (bell + term.b)
    return [
        E,
        -slope * E**2,
        2.0 * slope**2 * E**3 - curvature * E**2,
        6.0 * slope * E**3 * (curvature - slope**2 * E),
    ]


def _delta_exponent(term: Term, delta: float) -> list[float]:
    if term.l:
        return [-_of_power(delta, term.l, order) for order in range(4)]
    return [-each for each in _parabola(term.eta, delta - term.epsilon)]


def _parabola(width: float, offset: float) -> list[float]:
    return [width * offset**2, 2.0 * width * offset, 2.0 * width, 0.0]


def _of_power(x: float, p: float, order: int) -> float:
    factor = prod(p - i for i in range(order))
    return factor * x ** (p - order) if factor else 0.0


def _of_product(x: float, p: float, exponent: list[float], order: int) -> float:
    """Apply Leibniz's rule."""
    E, E1, E2, E3 = exponent
    of_exp = (1.0, E1, E2 + E1**2, E3 + 3.0 * E1 * E2 + E1**3)
    return exp(E) * sum(
        comb(order, i) * _of_power(x, p, order - i) * of_exp[i] for i in range(order + 1)
    )
