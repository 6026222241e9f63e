"""A dilute gas mixture: the first Chapman-Enskog approximation, as in Hirschfelder, Curtiss and Bird."""

from collections.abc import Sequence
from math import sqrt

from chemicals.lennard_jones import collision_integral_Neufeld_Janzen_Aziz as collision_integral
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
    H, sigmas = [[0.0] * n for _ in xs], []
    for i, gas in enumerate(gases):
        xi, Mi = xs[i], gas.M
        H[i][i] = xi / etas[i]
        sigmas.append(sqrt(sqrt(Mi * T) / (etas[i] * collision_integral(T / gas.well_depth, 2, 2))))
        for j in range(i):
            xj, Mj = xs[j], gases[j].M
            T_star = T / sqrt(gas.well_depth * gases[j].well_depth)
            omega11, omega22 = collision_integral(T_star, 1, 1), collision_integral(T_star, 2, 2)
            sigma = 0.5 * (sigmas[i] + sigmas[j])
            eta_ij = sqrt(2.0 * Mi * Mj * T / (Mi + Mj)) / (sigma * sigma * omega22)
            c = 2.0 * Mi * Mj / (eta_ij * (Mi + Mj) ** 2)  # cij / (xi xj)
            over_A = 5.0 / 3.0 * omega11 / omega22
            H[i][i] += xj * c * (over_A + Mj / Mi)
            H[j][j] += xi * c * (over_A + Mi / Mj)
            H[i][j], H[j][i] = -xj * c * (over_A - 1.0), -xi * c * (over_A - 1.0)
    eta = 0.0
    for x, y in zip(xs, py_solve(H, [1.0] * n), strict=True):
        eta += x * y
    return eta
