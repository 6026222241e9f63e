"""A dilute gas mixture: the first Chapman-Enskog approximation (Hirschfelder, Curtiss and Bird)."""

from collections.abc import Sequence
from itertools import combinations
from math import sqrt

from .._numeric import Real, math_for
from .components import Component

CONSTANT = 2.6696e-6  # η = CONSTANT √(M T) / (σ² Ω22) in Pa·s, with M in g/mol and σ in Å


def dilute_viscosity(
    T: Real, xs: Sequence[Real], gases: Sequence[Component], etas: Sequence[Real]
) -> Real:
    """Return η0 = xᵀ H⁻¹ x at T [K], from mole fractions and pure zero-density viscosities.

        Hii = xi²/ηi + Σ(j≠i) cij (5/(3 Aij) + Mj/Mi)        Hij = -cij (5/(3 Aij) - 1)
        cij = 2 xi xj Mi Mj / (ηij (Mi + Mj)²)               Aij = Ω22/Ω11

    Each diameter σ is the one that gives that gas's own viscosity. In a polar gas that includes the
    pull between two dipoles, so a non-polar partner meets its `bare_diameter` instead. Row i of H
    is divided by xi, which keeps it solvable where a gas is absent.
    """
    scale = CONSTANT * T**0.5
    H: list[list[Real]] = [[0.0] * len(xs) for _ in xs]
    sigmas = []
    for i, gas in enumerate(gases):
        H[i][i] = xs[i] / etas[i]
        sigmas.append((sqrt(gas.M) * scale / (etas[i] * omega22(T / gas.well_depth))) ** 0.5)

    for i, j in combinations(range(len(xs)), 2):
        first = gases[i]
        second = gases[j]
        if first.is_polar and second.is_polar:
            sigma = 0.5 * (sigmas[i] + sigmas[j])
        else:
            sigma = 0.5 * ((first.bare_diameter or sigmas[i]) + (second.bare_diameter or sigmas[j]))
        Mi = first.M
        Mj = second.M
        T_star = T / sqrt(first.well_depth * second.well_depth)
        omega = omega22(T_star)
        c = (
            sqrt(2.0 * Mi * Mj / (Mi + Mj)) / (Mi + Mj) * sigma * sigma * omega / scale
        )  # cij / (xi xj)
        over_A = 5.0 / 3.0 * omega11(T_star) / omega
        H[i][i] += xs[j] * c * (over_A + Mj / Mi)
        H[j][j] += xs[i] * c * (over_A + Mi / Mj)
        H[i][j] = xs[j] * c * (1.0 - over_A)
        H[j][i] = xs[i] * c * (1.0 - over_A)
    return _quadratic_form(xs, H)


def _quadratic_form(xs: Sequence[Real], H: list[list[Real]]) -> Real:
    """Return xᵀ H⁻¹ x, for an H whose row i has been divided by xi. H is overwritten.

    H was symmetric and positive definite. So Gauss's elimination of H u = 1 needs no pivoting and
    no back-substitution: once H is triangular, the result is Σ xi bi² / Hii, for the right side b.
    """
    b: list[Real] = [1.0] * len(H)
    total = 0.0
    for k, pivot in enumerate(H):
        total = total + xs[k] * b[k] * b[k] / pivot[k]
        later = range(k + 1, len(H))
        for i in later:
            row = H[i]
            factor = row[k] / pivot[k]
            b[i] = b[i] - factor * b[k]
            for j in later:
                row[j] = row[j] - factor * pivot[j]
    return total


# The Lennard-Jones collision integrals of Neufeld, Janzen and Aziz (1972), doi:10.1063/1.1678363.
# The chemicals library has them too, but for floats only.


def omega11(T_star: Real) -> Real:
    exp = math_for(T_star).exp
    return (
        1.06036 / T_star**0.1561
        + 0.193 * exp(-0.47635 * T_star)
        + 1.03587 * exp(-1.52996 * T_star)
        + 1.76474 * exp(-3.89411 * T_star)
    )


def omega22(T_star: Real) -> Real:
    lib = math_for(T_star)
    power = T_star**0.14874
    ripple = -6.435e-4 * power * lib.sin(18.0323 * T_star**-0.7683 - 7.27371)
    return (
        1.16145 / power
        + 0.52487 * lib.exp(-0.7732 * T_star)
        + 2.16178 * lib.exp(-2.43787 * T_star)
        + ripple
    )
