"""What the gas rule needs to know of each component."""

from collections.abc import Callable
from functools import lru_cache
from math import sqrt
from typing import NamedTuple

from .._loading import one_at_a_time
from .._numeric import clip
from ..correlations.base import AMMONIA, WATER
from ..correlations.kinetic import GAS_CONSTANT as R

POLAR = 0.9  # debye. Hydrogen sulfide, with 0.97, is just polar.
TYPICAL_WELL_DEPTH = 200.0
"""K, for a gas without a critical temperature. The result hardly depends on it."""
TYPICAL_ZC = 0.27
TYPICAL_TB = 0.6
"""In Tb/Tc, for a gas whose boiling point is not in the tables."""
ACENTRIC_FACTORS = (-0.4, 1.5)
"""What the cubic was made for. Some tabulated values are estimates that lie far outside."""

BARE_DIAMETERS: dict[str | None, float] = {AMMONIA: 3.15, WATER: 2.47}
"""The diameter [Å] that a non-polar partner meets. These are the project's own least-squares fits,
with the well depths below, to 48 measured binary diffusion coefficients: those in Fuller, Schettler
and Giddings, Ind. Eng. Chem. 58(5), 18 (1966), in Chapman and Cowling, 3rd ed. (1970), and of
Kugler, Rausch and Fröba, doi:10.1007/s10765-015-1981-5. No viscosity went into them.
Fitted again by tests/test_fitted_constants.py, each comes out 0.035 Å lower. That is 1 % in a
diffusion coefficient, where the sources differ by up to 20 %.
"""


class Component(NamedTuple):
    """Without critical constants Tc is 0.

    The component is then an ideal gas, which pressure does not thicken.
    """

    CAS: str | None
    M: float  # g/mol
    well_depth: float = TYPICAL_WELL_DEPTH  # ε/k, K
    Tc: float = 0.0  # K
    Pc: float = 0.0  # Pa
    Zc: float = 0.0
    Vc: float = 0.0  # m³/mol
    Tb: float = 0.75 * TYPICAL_WELL_DEPTH  # K
    dipole: float = 0.0  # debye
    is_polar: bool = False
    bare_diameter: float = 0.0  # Å
    # Peng and Robinson's √a at Tc, κ and b, and Peneloux's shift, in SI
    root_a: float = 0.0
    kappa: float = 0.0
    b: float = 0.0
    shift: float = 0.0


@lru_cache(maxsize=4096)
@one_at_a_time
def component(
    CAS: str | None,
    M: float,
    Tc: float | None,
    Pc: float | None,
    Zc: float | None,
    dipole: float | None,
) -> Component:
    """Return a component from M [g/mol], Tc [K], Pc [Pa], Zc and its dipole moment [debye].

    The acentric factor, and whatever else is missing, comes from the tables of the chemicals
    library.
    """
    import chemicals  # here, so that pure ammonia does not wait for it

    is_in_the_tables = CAS and chemicals.check_CAS(CAS)

    def known(look_up: Callable[[str], float | None], given: float | None = None) -> float | None:
        return look_up(str(CAS)) if given is None and is_in_the_tables else given

    Tc = known(chemicals.Tc, Tc)
    Pc = known(chemicals.Pc, Pc)
    Tb = known(chemicals.Tb)
    if not (Tc and Pc) or Tc < (Tb or 0.0):  # the tables have a few such misprints
        return Component(CAS, M)
    Zc = known(chemicals.Zc, Zc)
    omega = known(chemicals.omega)
    dipole = known(chemicals.dipole_moment, dipole)
    return _from_critical_point(CAS, M, Tc, Pc, Zc, omega, Tb or TYPICAL_TB * Tc, dipole or 0.0)


def critical_constants(
    CAS: str | None, Tc: float | None = None, Pc: float | None = None
) -> Component:
    """Return a `component` for a caller that needs no molar mass."""
    return component(CAS, 1.0, Tc, Pc, None, None)


def _from_critical_point(
    CAS: str | None,
    M: float,
    Tc: float,
    Pc: float,
    Zc: float | None,
    omega: float | None,
    Tb: float,
    dipole: float,
) -> Component:
    # Yamada and Gunn's Z = 0.29056 - 0.08775 ω also supplies ω from Zc, or Zc from ω.
    if omega is None:
        omega = (0.29056 - (Zc or TYPICAL_ZC)) / 0.08775
    omega = clip(omega, *ACENTRIC_FACTORS)
    Z_Rackett = 0.29056 - 0.08775 * omega
    Zc = Zc or Z_Rackett
    ideal_volume = R * Tc / Pc
    return Component(
        CAS,
        M,
        well_depth=Tc / 1.2593,  # Chung et al.
        Tc=Tc,
        Pc=Pc,
        Zc=Zc,
        Vc=Zc * ideal_volume,
        Tb=Tb,
        dipole=dipole,
        is_polar=CAS in BARE_DIAMETERS or dipole > POLAR,
        bare_diameter=BARE_DIAMETERS.get(CAS, 0.0),
        root_a=sqrt(0.45723553 * R * Tc * ideal_volume),
        kappa=0.37464 + 1.54226 * omega - 0.26992 * omega**2,
        b=0.07779607 * ideal_volume,
        shift=0.50033 * ideal_volume * (0.25969 - Z_Rackett),
    )
