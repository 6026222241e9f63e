"""Compute the collision integrals of the Stockmayer potential, by Eqs. (4) to (12) of Sato et al.

Run from the checkout: python -m thermo_nh3_visc.generate.stockmayer

As Monchick and Mason assumed, each collision keeps one orientation, so it has a central potential
with a fixed δ. Lengths are in units of σ and energies in units of ε.
"""

import json
from typing import Any

import numpy as np
from numpy.polynomial.legendre import leggauss

from .._numeric import Array, Real, Spline
from ..correlations.sato_1971 import VAPOURS
from ..stored.stockmayer import FILE

T_STARS = np.geomspace(0.1, 100.0, 37)
COLUMNS_OF_1961 = (0.0, 0.25, 0.5, 0.75, 1.0, 1.5, 2.0, 2.5)
DELTA_MAXES = sorted(
    {*COLUMNS_OF_1961, *(pair.delta_max for vapour in VAPOURS.values() for pair in vapour.pairs)}
)
DELTAS = np.linspace(-2.5, 2.5, 41)
ENERGIES = np.geomspace(2e-3, 4e3, 110)


def potential(r: Real, delta: float) -> Real:
    """Eq. (11)."""
    u = 1.0 / (r * r * r)
    return 4.0 * u * (u * u * u - u - delta)


def cross_sections(E: float, delta: float, radii: int, angles: int) -> tuple[float, float]:
    """Return the integrals over b of Eq. (6), for l = 1 and 2, divided by a rigid sphere's.

    The sum runs over the distance of closest approach r_m, for which Eq. (5) gives b without a
    search.
    """
    roots = np.roots([4.0, 0.0, -4.0, -4.0 * delta, -E])  # of φ = E, in r⁻³
    head_on = min(root.real for root in roots if root.real > 0.0 and abs(root.imag) < 1e-9) ** (
        -1 / 3
    )
    far = 12.0 * max(head_on, (4.0 / E) ** (1 / 6), (4.0 * abs(delta) / E) ** (1 / 3))
    r = head_on * (far / head_on) ** (np.linspace(0.0, 1.0, 2 * radii + 1) ** 2)
    b_squared = r * r * (1.0 - potential(r, delta) / E)
    # r_m is the largest root of Eq. (5), so radii behind the centrifugal barrier are never reached.
    reached = np.minimum.accumulate(b_squared[::-1])[::-1]
    weights = np.diff(reached[::2])
    keep = weights > 0.0
    # A step that straddles the barrier's edge is represented by its outer end.
    middle = np.arange(1, 2 * radii, 2)
    index = np.where(b_squared[middle] == reached[middle], middle, middle + 1)[keep]
    r_m, b2 = r[index, None], b_squared[index, None]

    # Eq. (4), with r = r_m / cos(angle) to remove the singularity at r_m.
    nodes, node_weights = leggauss(angles)
    angle = (nodes + 1.0) * np.pi / 4
    u = np.cos(angle) / r_m
    radicand = 1.0 - potential(1.0 / u, delta) / E - b2 * u * u
    # A pair that is caught on the barrier orbits. Every deflection is then equally likely.
    orbiting = (radicand <= 0.0).any(axis=1)
    integral = (
        (np.sin(angle) / r_m / np.sqrt(np.where(orbiting[:, None], 1.0, radicand)))
        @ node_weights
        * np.pi
        / 4
    )
    cosine = np.cos(np.pi - 2.0 * np.sqrt(b2[:, 0]) * integral)
    mean, mean_square = np.where(orbiting, 0.0, cosine), np.where(orbiting, 0.5, cosine**2)
    return float((1.0 - mean) @ weights[keep]), float(1.5 * (1.0 - mean_square) @ weights[keep])


def fixed_orientation(delta: float, radii: int = 1000, angles: int = 48) -> Array:
    """Return Ω(1,1)* and Ω(2,2)* at each of T_STARS: Eqs. (6) and (7), by trapezia in ln E."""
    Q1, Q2 = np.array([cross_sections(E, delta, radii, angles) for E in ENERGIES]).T
    x = ENERGIES / T_STARS[:, None]  # γ²
    weight = np.exp(-x) * np.log(ENERGIES[1] / ENERGIES[0])
    return np.array([(weight * x**3 / 2.0) @ Q1, (weight * x**4 / 6.0) @ Q2])


def orientation_weights(delta_max: float) -> Array:
    """Return the weight of each of DELTAS in the average over all orientations, with δ = δmax ζ/2.

    Over the second dipole's directions, ζ of Eq. (10) is uniform between ±√(1 + 3 cos² θ1).
    """
    nodes, weights = leggauss(64)
    zeta = np.outer(np.sqrt(1.0 + 3.0 * nodes**2), nodes).ravel()
    spline, units = Spline(DELTAS.tolist()), np.eye(len(DELTAS))
    return np.array(
        [
            spline(delta_max * zeta / 2, unit) @ np.outer(weights, weights).ravel() / 4
            for unit in units
        ]
    )


def generate() -> dict[str, Any]:
    integrals = np.array([fixed_orientation(delta) for delta in DELTAS])
    columns = {}
    for delta_max in DELTA_MAXES:
        omega11, omega22 = np.tensordot(orientation_weights(delta_max), integrals, axes=1)
        columns[f"{delta_max:g}"] = {
            "omega22": omega22.round(5).tolist(),
            "A_star": (omega22 / omega11).round(5).tolist(),
        }
    return {"T_star": T_STARS.round(8).tolist(), "delta_max": columns}


if __name__ == "__main__":
    FILE.write_text(
        json.dumps(generate()).replace("], ", "],\n").replace("}, ", "},\n") + "\n",
        encoding="utf-8",
    )
