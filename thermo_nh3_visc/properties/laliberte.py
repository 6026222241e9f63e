"""Laliberte's fits for the viscosity of solutes in water, as thermo has them.

They are from Laliberte (2009), doi:10.1021/je8008123.
"""

from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from thermo import electrochem

from .._loading import one_at_a_time
from ..correlations.base import ZERO_CELSIUS
from ..mixtures.backed_liquids import SoluteData

LEAST_SHARE = 0.05
"""The total mass fraction of solutes below which a diverging fit is not read. This is our own
choice: from here down, such fits give a solute more and more effect for its mass."""


class SoluteFit(NamedTuple):
    v: list[float]
    """Its six coefficients."""
    data: SoluteData


def viscosity(T: float, CASs: Sequence[str], ws: Sequence[float]) -> float:
    """Return η = ηw^(1 - W) Π ηi^wi [Pa·s], for solutes whose mass fractions w sum to W.

    Each ln ηi holds a term in W^v2. Where v2 is -1 or less, that outgrows the solute's own share,
    and a trace would give an infinite viscosity. So ηi keeps its value at `LEAST_SHARE`.
    """
    total = sum(ws)
    mu = electrochem.Laliberte_viscosity_w(T) ** (1.0 - total)
    for CAS, w in zip(CASs, ws, strict=True):
        v = fit_of(CAS).v
        share = max(total, LEAST_SHARE) if v[1] <= -1.0 else total
        mu *= electrochem.Laliberte_viscosity_i(T, 1.0 - share, *v) ** w
    return mu


def has_fit(CAS: str | None) -> bool:
    return CAS in _fits()


def fit_of(CAS: str) -> SoluteFit:
    return _fits()[CAS]


@cache
@one_at_a_time
def _fits() -> dict[str, SoluteFit]:
    """Return them by CAS number. In thermo's table, the viscosity's columns end in ".1"."""
    return {
        CAS: SoluteFit(
            [float(row[f"v{i}"]) for i in range(1, 7)],
            SoluteData(
                row["Min T.1"] + ZERO_CELSIUS, row["Max T.1"] + ZERO_CELSIUS, row["Max w.1"]
            ),
        )
        for CAS, row in electrochem.Laliberte_data.dropna(subset="v1").to_dict("index").items()
    }
