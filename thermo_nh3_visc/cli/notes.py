"""The notes that `at` adds where its answer may not be the one that the user was after.

Each function returns an entry for the answer, or nothing.
"""

from argparse import Namespace

from ..correlations import registry
from ..correlations.base import AMMONIA, ZERO_CELSIUS
from ..direct.mixture import mixture_viscosity
from ..explanation.result import micro
from .shares import TypedMixture

NEAR = 5.0  # K, from the boiling point


def near_boiling(options: Namespace, T: float, P: float) -> dict[str, str]:
    method = registry.select(options.method, options.fluid)
    eos = method.eos
    if options.phase or eos is None or len(method.phases) == 1:
        return {}
    T_boiling = eos.saturation_temperature(P)
    if not eos.P_triple <= P < eos.P_critical or abs(T - T_boiling) > NEAR:
        return {}
    if eos.is_liquid(T, P):
        side, this, other = "below", "liquid", "gas"
    else:
        side, this, other = "above", "gas", "liquid"
    return {
        "note": (
            f"At this pressure {method.fluid} boils at {T_boiling:.2f} K "
            f"({T_boiling - ZERO_CELSIUS:.2f} °C). This state is {abs(T - T_boiling):.1f} K {side} "
            f"that, so it is the {this}. For the saturated {other}, put sat in place of the "
            f"temperature or the pressure, and add --phase {other}."
        )
    }


def without_ammonia(mixture: TypedMixture, T: float, P: float) -> dict[str, str]:
    composition = mixture.composition
    if AMMONIA in mixture.zs or composition.phase != "gas":
        return {}
    zs = {**mixture.zs, AMMONIA: 0.0}
    ours = mixture_viscosity(T, P, zs=zs, phase="gas", out_of_range="ignore")
    return {
        "note": (
            "Ammonia is not listed, so this is plain thermo's rule, which ignores pressure. Add "
            f"NH3=0 to --{composition.basis} for our rule, which gives {micro(ours)}. List ammonia "
            "at 0 in a thermo flash too: without it, hot compressed gas can be taken for a liquid "
            "and get 10 µPa·s."
        )
    }
