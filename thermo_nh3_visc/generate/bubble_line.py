"""Solve IAPWS G4-01 for ammonia-water's bubble line, and store it for mixtures/bubble_line.py.

Run from the checkout: python -m thermo_nh3_visc.generate.bubble_line
"""

import json

import numpy as np
from numpy.polynomial import chebyshev

from .._numeric import Array
from ..eos.ammonia_water import MixtureIsotherm, R
from ..mixtures import bubble_line

ROW_LENGTHS = range(19, 9, -1)
"""For each power of the first coordinate, the number of powers of the second."""
STEP = 1e-30j  # in x. The imaginary part of a result then gives its derivative.


def solve(T: Array, x: Array) -> tuple[Array, Array]:
    """Return the bubble pressure [Pa] and the liquid's density [mol/m³].

    Successive substitution makes the fugacities equal. It starts with an ideal vapour, and with a
    liquid that is compressed, so that it exists, and too dense, so that it meets no false root.
    """
    liquid = MixtureIsotherm(T, x)
    rho_liquid = np.minimum(3.45, 4.5 - 2.0 * T / liquid.T_reducing) / liquid.V_reducing
    P = np.full_like(T, 20e6)
    vapour_coefficients = np.ones((2, len(T)))
    for _ in range(200):
        rho_liquid = _root(liquid, P, rho_liquid)
        fugacities = np.array([x, 1.0 - x]) * _fugacities_over_shares(T, x, rho_liquid)
        partial_pressures = fugacities / vapour_coefficients
        previous, P = P, partial_pressures.sum(axis=0)
        if abs(previous / P - 1.0).max() < 1e-10:
            return P, rho_liquid
        y = partial_pressures[0] / P
        rho_vapour = _root(MixtureIsotherm(T, y), P, P / (R * T))
        vapour_coefficients = _fugacities_over_shares(T, y, rho_vapour) / P
    raise ArithmeticError("the bubble pressure did not converge")


def _root(mixture: MixtureIsotherm, P: Array, rho: Array) -> Array:
    """Refine a density by Newton's method."""
    target = P * mixture.V_reducing / (R * mixture.T)
    delta = rho * mixture.V_reducing
    for _ in range(50):
        J, slope, _ = mixture.isotherm(delta)
        step = (target - J) / slope
        delta = delta + step
        if abs(step / delta).max() < 1e-12:
            return delta / mixture.V_reducing
    raise ArithmeticError("the density did not converge")


def _fugacities_over_shares(T: Array, x: Array, rho: Array) -> Array:
    """Return f/x for ammonia and for water, from ln(f/x) = ln(ρRT) + ∂(n αr)/∂ni."""
    mixture = MixtureIsotherm(T, x + STEP)
    residual = mixture.isotherm.residual(rho * mixture.V_reducing)
    along_x = residual.alpha.imag / STEP.imag
    shared = (residual.alpha + residual.d).real
    return rho * R * T * np.exp([shared + (1.0 - x) * along_x, shared - x * along_x])


def states() -> tuple[Array, Array]:
    """Return T and x on a grid over the range, closest at its edges."""
    along_T, along_x = (
        (axis.ravel() + 1.0) / 2.0
        for axis in np.meshgrid(chebyshev.chebpts2(25), chebyshev.chebpts2(60))
    )
    x = along_x**2
    coldest, hottest = bubble_line.temperature_limits(x)
    return 1.0 / (1.0 / hottest + along_T * (1.0 / coldest - 1.0 / hottest)), x


def fit(T: Array, x: Array, values: Array) -> list[list[float]]:
    """Return the coefficients of u^i v^j, as a row of them for each i."""
    u, v = bubble_line.coordinates(T, x)
    terms = [u**i * v**j for i, length in enumerate(ROW_LENGTHS) for j in range(length)]
    found = iter(np.linalg.lstsq(np.transpose(terms), values, rcond=None)[0].tolist())
    return [[next(found) for _ in range(length)] for length in ROW_LENGTHS]


def generate() -> dict[str, list[list[float]]]:
    T, x = states()
    P, rho = solve(T, x)
    return {"log_P": fit(T, x, np.log(P)), "log_rho": fit(T, x, np.log(rho))}


if __name__ == "__main__":
    text = json.dumps(generate()).replace("], ", "],\n")
    bubble_line.FILE.write_text(text + "\n", encoding="utf-8")
