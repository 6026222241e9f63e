"""A dilute gas mixture: the first Chapman-Enskog approximation, as in Hirschfelder, Curtiss and Bird."""

from collections.abc import Sequence
from math import exp, sin, sqrt
from operator import mul

from fluids.numerics import py_solve

from .components import Component


def dilute_viscosity(T: float, xs: Sequence[float], gases: Sequence[Component], etas: Sequence[float]) -> float:
    """Return η0 = xᵀ H⁻¹ x at T [K], from mole fractions above 0 and the pure gases' zero-density viscosities.

        Hii = xi²/ηi + Σ(j≠i) cij (5/(3 Aij) + Mj/Mi)        Hij = -cij (5/(3 Aij) - 1)
        cij = 2 xi xj Mi Mj / (ηij (Mi + Mj)²)               Aij = Ω22/Ω11

    Each diameter σ is the one that gives that gas's own viscosity, so only the well depths are estimates. Row i of H
    is divided by xi, which keeps it solvable for the smallest trace.
    """
    n = len(xs)
    H = [[0.0] * n for _ in xs]
    earlier: list[tuple[int, float, float, float, float]] = []
    for i in range(n):
        xi, Mi, depth_i, eta_i = xs[i], gases[i].M, gases[i].well_depth, etas[i]
        sigma_i = sqrt(sqrt(Mi * T) / (eta_i * omega22(T / depth_i)))
        row = H[i]
        row[i] = xi / eta_i
        for j, xj, Mj, depth_j, sigma_j in earlier:
            T_star, sigma, M = T / sqrt(depth_i * depth_j), 0.5 * (sigma_i + sigma_j), Mi + Mj
            omega = omega22(T_star)
            eta_ij = sqrt(2.0 * Mi * Mj * T / M) / (sigma * sigma * omega)
            c = 2.0 * Mi * Mj / (eta_ij * M * M)  # cij / (xi xj)
            over_A = 5.0 / 3.0 * omega11(T_star) / omega
            row[i] += xj * c * (over_A + Mj / Mi)
            H[j][j] += xi * c * (over_A + Mi / Mj)
            row[j], H[j][i] = xj * c * (1.0 - over_A), xi * c * (1.0 - over_A)
        earlier.append((i, xi, Mi, depth_i, sigma_i))
    return sum(map(mul, xs, py_solve(H, [1.0] * n)))


# The Lennard-Jones collision integrals of Neufeld, Janzen and Aziz (1972). The chemicals library has them too, but
# its choice among sixteen of them takes as long as the formula.


def omega11(T_star: float) -> float:
    return (
        1.06036 / T_star**0.1561
        + 0.193 * exp(-0.47635 * T_star)
        + 1.03587 * exp(-1.52996 * T_star)
        + 1.76474 * exp(-3.89411 * T_star)
    )


def omega22(T_star: float) -> float:
    power = T_star**0.14874
    ripple = -6.435e-4 * power * sin(18.0323 * T_star**-0.7683 - 7.27371)
    return 1.16145 / power + 0.52487 * exp(-0.7732 * T_star) + 2.16178 * exp(-2.43787 * T_star) + ripple
