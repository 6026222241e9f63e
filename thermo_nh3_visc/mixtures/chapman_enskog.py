"""A dilute gas mixture: the first Chapman-Enskog approximation, as in Hirschfelder, Curtiss and
Bird.
"""

from collections.abc import Sequence
from math import sqrt
from operator import mul

from .._numeric import Real, math_for
from .components import Component

CONSTANT = 2.6696e-6  # η = CONSTANT √(M T) / (σ² Ω22) in Pa·s, with M in g/mol and σ in Å


def dilute_viscosity(
    T: Real, xs: Sequence[Real], gases: Sequence[Component], etas: Sequence[Real]
) -> Real:
    """Return η0 = xᵀ H⁻¹ x at T [K], from mole fractions and the pure gases' zero-density
    viscosities.

        Hii = xi²/ηi + Σ(j≠i) cij (5/(3 Aij) + Mj/Mi)        Hij = -cij (5/(3 Aij) - 1)
        cij = 2 xi xj Mi Mj / (ηij (Mi + Mj)²)               Aij = Ω22/Ω11

    Each diameter σ is the one that gives that gas's own viscosity. In a polar gas that includes the
    pull between two dipoles, so a non-polar partner meets its `bare_diameter` instead. Row i of H
    is divided by xi, which keeps it solvable where a gas is absent.
    """
    scale, n = CONSTANT * T**0.5, len(xs)
    H: list[list[Real]] = [[0.0] * n for _ in xs]
    earlier: list[tuple[int, Real, float, float, Real, Real, bool]] = []
    for i, gas in enumerate(gases):
        xi, Mi, depth_i, polar_i, row = xs[i], gas.M, gas.well_depth, gas.is_polar, H[i]
        sigma_i = (sqrt(Mi) * scale / (etas[i] * omega22(T / depth_i))) ** 0.5
        bare_i, row[i] = gas.bare_diameter or sigma_i, xi / etas[i]
        for j, xj, Mj, depth_j, sigma_j, bare_j, polar_j in earlier:
            T_star, M = T / sqrt(depth_i * depth_j), Mi + Mj
            omega, sigma = (
                omega22(T_star),
                0.5 * (sigma_i + sigma_j if polar_i and polar_j else bare_i + bare_j),
            )
            c = sqrt(2.0 * Mi * Mj / M) / M * sigma * sigma * omega / scale  # cij / (xi xj)
            over_A = 5.0 / 3.0 * omega11(T_star) / omega
            row[i] += xj * c * (over_A + Mj / Mi)
            H[j][j] += xi * c * (over_A + Mi / Mj)
            row[j], H[j][i] = xj * c * (1.0 - over_A), xi * c * (1.0 - over_A)
        earlier.append((i, xi, Mi, depth_i, sigma_i, bare_i, polar_i))
    return sum(map(mul, xs, _solve_for_ones(H)))


def _solve_for_ones(H: list[list[Real]]) -> list[Real]:
    """Solve H u = 1 by Gauss-Jordan, in place.

    H is positive definite but for its scaling, so no pivoting is needed.
    """
    u: list[Real] = [1.0] * len(H)
    for k, pivot in enumerate(H):
        later = range(k + 1, len(H))
        for i, row in enumerate(H):
            if i != k:
                factor = row[k] / pivot[k]
                u[i] = u[i] - factor * u[k]
                for j in later:
                    row[j] = row[j] - factor * pivot[j]
    return [each / H[k][k] for k, each in enumerate(u)]


# The Lennard-Jones collision integrals of Neufeld, Janzen and Aziz (1972). The chemicals library
# has them too, but for floats only.


def omega11(T_star: Real) -> Real:
    exp = math_for(T_star).exp
    return (
        1.06036 / T_star**0.1561
        + 0.193 * exp(-0.47635 * T_star)
        + 1.03587 * exp(-1.52996 * T_star)
        + 1.76474 * exp(-3.89411 * T_star)
    )


def omega22(T_star: Real) -> Real:
    lib, power = math_for(T_star), T_star**0.14874
    ripple = -6.435e-4 * power * lib.sin(18.0323 * T_star**-0.7683 - 7.27371)
    return (
        1.16145 / power
        + 0.52487 * lib.exp(-0.7732 * T_star)
        + 2.16178 * lib.exp(-2.43787 * T_star)
        + ripple
    )
