"""What a command says beside its answer, where that may not be the one that the user was after."""

import sys
import warnings
from argparse import Namespace
from collections.abc import Iterator
from contextlib import contextmanager

from .._errors import OutOfRangeWarning
from ..correlations import choice
from ..correlations.base import ZERO_CELSIUS

NEAR = 5.0  # K, from the boiling point


@contextmanager
def warnings_printed() -> Iterator[None]:
    """Print the direct functions' warnings as a command's own, unless the block raises.

    Each property may warn of the same state, so a warning is printed once, and only the first of
    those about the range. The advice on `out_of_range` is for Python.
    """
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        yield
    outside = [each for each in caught if each.category is OutOfRangeWarning]
    others = [each for each in caught if each.category is UserWarning]
    for message in dict.fromkeys(str(each.message) for each in [*outside[:1], *others]):
        print(f"warning: {message.partition('; out_of_range=')[0]}", file=sys.stderr)


def near_boiling(options: Namespace, T: float, P: float) -> dict[str, str]:
    """Return an entry for the answer, or nothing."""
    method = choice.select(options.method, options.fluid)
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
