"""The states that a mixture's viscosity is good for. Beyond them it is extrapolated."""

from collections.abc import Mapping, Sequence

from .._numeric import TINY, Mask, Real, clip, negate, where
from .._range import Range
from ..correlations.base import AMMONIA, WATER, Correlation
from ..correlations.registry import REFERENCE, is_reference
from ..correlations.wide_range import WideRangeCorrelation
from . import conde_2006, freezing

Shares = Mapping[str | None, Real]
"""Mole fractions by CAS number."""

WITH_AMMONIA = Range(
    f"{REFERENCE.name} for ammonia", REFERENCE.T_min, REFERENCE.T_max, REFERENCE.P_max
)
GAS_MIXTURE = Range("a gas mixture with ammonia", REFERENCE.T_min, 950.0, REFERENCE.P_max)
"""Fenghour et al. (1995) extend ammonia's dilute gas that far, within about 5 %."""
WITHOUT_AMMONIA = Range("a mixture without ammonia", 80.0, 1500.0, 100e6)
"""Beside CoolProp, a gas is up to 13 % off at that pressure, and 35 % at twice it. The limit also
catches a historian's marker of 9999 bar."""
LEAN = 0.05
"""The mole fraction below which ammonia has too small a part in a gas's value to limit it."""
LEAN_GAS = WITHOUT_AMMONIA._replace(
    subject=f"a gas with under {100 * LEAN:g} % ammonia", T_min=REFERENCE.T_min
)
"""Any colder, its ammonia would freeze. That limit also catches °C given for K."""
NEGLIGIBLE = 1e-4
"""The mole fraction up to which a component does not count as present."""
TRACE = 0.01
"""A smaller mole fraction or weight is a trace: it may lack data, and it is not credited."""
ONLY_THE_PAIR = 0.99
"""The mole fraction of ammonia and water above which a liquid counts as ammonia-water."""


def by_CAS_number(CASs: Sequence[str | None], fractions: Sequence[Real]) -> dict[str | None, Real]:
    """Return a list's fractions as `Shares`. A component that is listed twice has the sum."""
    found: dict[str | None, Real] = {}
    for CAS, share in zip(CASs, fractions, strict=True):
        found[CAS] = found.get(CAS, 0.0) + share
    return found


def ranges(phase: str, zs: Shares) -> list[tuple[Mask, Range]]:
    """Return each range, after the rows that it applies to. Every row has one."""
    ammonia = zs.get(AMMONIA, 0.0)
    if phase == "gas":
        return [
            (ammonia <= NEGLIGIBLE, WITHOUT_AMMONIA),
            ((ammonia > NEGLIGIBLE) & (ammonia < LEAN), LEAN_GAS),
            ((ammonia >= LEAN) & (ammonia < 1.0 - NEGLIGIBLE), GAS_MIXTURE),
            (ammonia >= 1.0 - NEGLIGIBLE, WITH_AMMONIA),
        ]
    water = zs.get(WATER, 0.0) if AMMONIA in zs else 0.0
    has_ammonia = ammonia > NEGLIGIBLE
    is_solution = (water > NEGLIGIBLE) & (has_ammonia | (water >= 1.0 - 2.0 * NEGLIGIBLE))
    return [
        (is_solution, conde_2006.range_at(ammonia_in_the_pair(zs))),
        (negate(is_solution) & has_ammonia, WITH_AMMONIA),
        (negate(is_solution | has_ammonia), WITHOUT_AMMONIA),
    ]


def is_beyond(method: Correlation, phase: str, T: Real, P: Real, zs: Shares) -> Mask:
    """Tell whether a mixture asks ammonia's method for a state outside that method's own range.

    `ranges` holds the reference's range already. In a gas, ammonia is at its partial pressure.
    """
    if is_reference(method):
        return False
    y = zs.get(AMMONIA, 0.0)
    if phase == "gas":
        P = y * P
    if phase == "gas" and isinstance(method, WideRangeCorrelation):
        # Its dilute gas reaches further, and `ranges` says how far a mixture may rely on that.
        T = where(y < 1.0 - NEGLIGIBLE, clip(T, high=method.T_max), T)
    return (y > NEGLIGIBLE) & negate(method.in_range(T, P))


def range_of(phase: str, zs: Shares) -> Range:
    """Return the range for one composition."""
    return next(each for applies, each in ranges(phase, zs) if applies)


def is_ammonia_water(zs: Shares) -> Mask:
    water = zs.get(WATER, 0.0)
    return (water > 0.0) & (zs.get(AMMONIA, 0.0) + water > ONLY_THE_PAIR)


def is_frozen(T: Real, zs: Shares) -> Mask:
    """Tell whether a liquid is ammonia-water below its freezing line."""
    return is_ammonia_water(zs) & (T < freezing_point(zs))


def freezing_point(zs: Shares) -> Real:
    return freezing.temperature(ammonia_in_the_pair(zs))


def ammonia_in_the_pair(zs: Shares) -> Real:
    """Return ammonia's mole fraction in ammonia and water alone."""
    ammonia = zs.get(AMMONIA, 0.0)
    return ammonia / clip(ammonia + zs.get(WATER, 0.0), TINY)
