"""Solve each Helmholtz equation for its critical point and saturation line, and store them.

Run from the checkout: python -m thermo_nh3_visc.generate.saturation
Needs NumPy's extended precision, as on Linux.
"""

import json
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.polynomial import chebyshev

from .._numeric import Real
from ..eos.gao import GAO
from ..eos.helmholtz import Isotherm
from ..eos.saturation_line import FILE
from ..eos.solver import HelmholtzEquation
from ..eos.tillner_roth import TILLNER_ROTH

HAS_EXTENDED_PRECISION = np.finfo(np.longdouble).eps < 1e-18
POINTS = 14  # even, so that none falls on the critical point


def extended(*values: float) -> Real:
    return np.array(values, dtype=np.longdouble)


def coexisting_densities(isotherm: Isotherm, liquid: Real, vapour: Real) -> tuple[Real, Real]:
    """Refine two reduced densities until their pressures and Gibbs energies are equal."""
    for _ in range(8):
        J_l, slope_l, g_l = isotherm(liquid)
        J_v, slope_v, g_v = isotherm(vapour)
        pressure_gap = J_v - J_l
        gibbs_gap = g_v - g_l + np.log(vapour / liquid)
        # Along an isotherm d(G/RT) = dJ/δ, which gives each phase's change in J.
        volume_gap = 1.0 / vapour - 1.0 / liquid
        liquid = liquid + (pressure_gap / vapour - gibbs_gap) / volume_gap / slope_l
        vapour = vapour + (pressure_gap / liquid - gibbs_gap) / volume_gap / slope_v
    if not (np.all(abs(gibbs_gap) < 1e-15) and np.all(slope_l > 0.0) and np.all(slope_v > 0.0)):
        raise ArithmeticError("the saturation solver did not converge")
    return liquid, vapour


def bisect(rising: Callable[[Real], Real], low: float, high: float, steps: int) -> Real:
    bracket = extended(low, high)
    for _ in range(steps):
        middle = bracket.mean(keepdims=True)
        bracket[int(rising(middle)[0] > 0.0)] = middle[0]
    return middle


def critical_point(eos: HelmholtzEquation) -> tuple[float, float]:
    """Return T and δ at which the least slope of the isotherm is zero."""

    def flattest(T: Real) -> Real:
        isotherm = eos.isotherm(T)
        return bisect(
            lambda delta: isotherm(delta + 1e-6)[1] - isotherm(delta - 1e-6)[1], 0.99, 1.01, 25
        )

    T = bisect(
        lambda T: eos.isotherm(T)(flattest(T))[1], eos.T_reducing - 0.01, eos.T_reducing + 0.2, 45
    )
    return float(T[0]), float(flattest(T)[0])


def saturation_line(eos: HelmholtzEquation) -> dict[str, Any]:
    T_critical, delta_critical = critical_point(eos)
    theta_triple = (1.0 - eos.T_min / T_critical) ** 0.5

    def solve(theta: Real, log_slopes: Real) -> Real:
        """Return T and both δ, starting from ln(δ/δc) = θ times the slopes."""
        T = T_critical * (1.0 - theta**2)
        return np.array(
            [
                T,
                *coexisting_densities(
                    eos.isotherm(T), *(delta_critical * np.exp(log_slopes * theta))
                ),
            ]
        )

    # Starting values: follow the line up from the triple point, each solution starting the next.
    path = np.geomspace(theta_triple, 3e-5, 250)
    slopes = [
        np.log(extended(733.0, 0.064) / eos.rho_reducing / delta_critical)[:, None] / theta_triple
    ]
    for theta in path:
        slopes.append(np.log(solve(extended(theta), slopes[-1])[1:] / delta_critical) / theta)
    slope_rows = np.hstack(slopes[:0:-1]).astype(float)

    def piece(low: float, high: float) -> list[list[float]]:
        x = chebyshev.chebpts1(POINTS)
        theta = 0.5 * (low + high + (high - low) * x.astype(np.longdouble))
        guess = np.array(
            [np.interp(abs(theta).astype(float), path[::-1], row) for row in slope_rows]
        )
        T, liquid, vapour = solve(abs(theta), guess)
        # The two branches are one smooth curve through θ = 0, the vapour being the liquid at -θ.
        liquid, vapour = (
            np.where(theta > 0.0, [liquid, vapour], [vapour, liquid]) * eos.rho_reducing
        )
        series = np.log([eos.pressure(T, vapour), liquid, vapour]).astype(float)
        fits = [chebyshev.cheb2poly(chebyshev.chebfit(x, y - y[0], POINTS - 1)) for y in series]
        return [
            [float(fit[0] + y[0]), *fit[1:].tolist()] for fit, y in zip(fits, series, strict=True)
        ]

    edges = [
        -3e-4,
        *np.geomspace(3e-4, 0.1, 15)[:-1].tolist(),
        *np.linspace(0.1, 0.35, 11)[:-1].tolist(),
    ]
    edges += np.linspace(0.35, theta_triple, 9).tolist()
    pieces = [piece(low, high) for low, high in zip(edges, edges[1:], strict=False)]
    return {"T_critical": T_critical, "edges": edges, "pieces": pieces}


def generate() -> dict[str, Any]:
    if not HAS_EXTENDED_PRECISION:
        raise SystemExit("NumPy has no extended precision on this platform")
    return {eos.name: saturation_line(eos) for eos in (GAO, TILLNER_ROTH)}


if __name__ == "__main__":
    FILE.write_text(json.dumps(generate()).replace("], ", "],\n") + "\n", encoding="utf-8")
