"""Ammonia in liquid mixtures: dissolved in other liquids, with water, and with salts. See docs/mixtures.md."""

from collections.abc import Callable, Sequence
from math import exp, log
from typing import Any

from .._numeric import clip, smoothstep
from ..correlations import registry
from ..correlations.base import AMMONIA, WATER, Correlation
from ..correlations.monogenidou_2018 import T_CRITICAL
from ..mixtures import conde_2006
from ..mixtures.ammonia_in_mixtures import dissolved_gain

LALIBERTE = "Laliberte"
LALIBERTE_LIMIT = 0.34  # ammonia's mass fraction at the end of that fit
NOT_SALTS = {AMMONIA, WATER, "64-17-5", "7722-84-1", "74-90-8"}  # with Laliberte's ethanol, H2O2 and HCN
END_WIDTH = 0.1  # mole fraction over which Conde's pure liquids give way to thermo's pure objects


def dissolved(mixture: Any, ammonia: int, T: float, P: float, zs: Sequence[float]) -> float:
    pure = mixture.ViscosityLiquids[ammonia].TP_or_T_dependent_property(T, P)
    return pure * _gain(mixture, pure, T, zs, apart=[ammonia])


def conde(mixture: Any, T: float, P: float, zs: Sequence[float]) -> float:
    """Return ammonia-water by CONDE_2006, mixed with any further components by the logarithmic rule."""
    pair = ammonia, water = _pair(mixture)
    values = mixture._pure_values(T, P, zs, skipped=pair)
    log_mu = sum(z * log(value) for i, (z, value) in enumerate(zip(zs, values, strict=True)) if i not in pair)
    if share := zs[ammonia] + zs[water]:
        mu = _binary(mixture, T, P, zs[ammonia] / share)
        log_mu += share * log(mu) + zs[ammonia] * log(_gain(mixture, mu, T, zs, apart=pair))
    return exp(log_mu)


def with_salts(
    mixture: Any, T: float, P: float, ws: Sequence[float], laliberte: Callable[[Sequence[float]], float]
) -> float:
    """Return Laliberte's value; past the end of that fit, unless the user chose it, Conde's scaled to meet it."""
    if "_method" in vars(mixture):
        return laliberte(ws)
    ammonia, water = _pair(mixture)
    share = ws[ammonia] + ws[water]
    if ws[ammonia] <= LALIBERTE_LIMIT * share:
        return laliberte(ws)
    w, at_limit = ws[ammonia] / share, list(ws)
    at_limit[ammonia], at_limit[water] = LALIBERTE_LIMIT * share, (1.0 - LALIBERTE_LIMIT) * share
    mu, mu_at_limit = (_binary(mixture, T, P, conde_2006.mole_fraction(each)) for each in (w, LALIBERTE_LIMIT))
    return mu * (laliberte(at_limit) / mu_at_limit) ** ((1.0 - w) / (1.0 - LALIBERTE_LIMIT))


def _pair(mixture: Any) -> tuple[int, int]:
    CASs = mixture.CAS_numbers()
    return CASs.index(AMMONIA), CASs.index(WATER)


def _binary(mixture: Any, T: float, P: float, x: float) -> float:
    """Return Conde's value, drawn at either end to what that pure liquid has in this mixture object."""
    ammonia, water = (mixture.ViscosityLiquids[i] for i in _pair(mixture))
    correlation = getattr(ammonia, "correlation", {}.get)(ammonia._method) or registry.DEFAULT
    T, P, x = float(T), float(P), clip(float(x), 0.0, 1.0)
    mu = conde_2006.viscosity(T, P, x, correlation)
    own: Correlation
    if x < END_WIDTH:
        own, theirs = conde_2006.WATER, _pure_water(mixture, water, T, P)
    elif x > 1.0 - END_WIDTH:
        own, theirs = correlation, ammonia.TP_or_T_dependent_property(T, P)
    else:
        return mu
    return mu * (theirs / own.viscosity(T, P, "liquid")) ** (1.0 - smoothstep(min(x, 1.0 - x), 0.0, END_WIDTH))


def _pure_water(mixture: Any, water: Any, T: float, P: float) -> float:
    try:
        return mixture.calculate_pures_corrected(T, P, fallback=True, objs=[water])[0]
    except RuntimeError:  # told to raise, thermo skips its own fallback; pure water may be ice where a solution is not
        return water.T_dependent_property(T)


def _gain(mixture: Any, mu: float, T: float, zs: Sequence[float], apart: Sequence[int]) -> float:
    """Return `dissolved_gain` among the components other than those `apart`, of which ammonia is the first."""
    objs = mixture.ViscosityLiquids
    lift = sum(
        z * max((obj.Tc or obj.Tmax or 0.0) - T_CRITICAL, 0.0)
        for i, (z, obj) in enumerate(zip(zs, objs, strict=True))
        if i not in apart
    )
    return dissolved_gain(objs[apart[0]].TP_or_T_dependent_property, mu, T, lift)
