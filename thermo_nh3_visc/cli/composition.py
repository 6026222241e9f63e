"""Reading a composition such as NH3=15,N2=21.25,H2=63.75."""

import re
from argparse import Namespace
from typing import Any

from .._errors import InputError
from ..direct.mixture import Mixture
from ..direct.states import is_bad_sum
from .quantities import NUMBER

SHARE = re.compile(
    rf"[\s,;]*([^=]+?)\s*=\s*({NUMBER})\s*(%?)\s*(?:[,;](?!\d+(?:[,;%]|$))|(?<=\s)|$)"
)
"""A name may hold commas, as 1,3-butadiene does. A decimal comma is refused."""


def read(options: Namespace) -> dict[str, Any] | None:
    """Return the arguments that give `mixture_viscosity` its composition and phase; None for a pure
    fluid.
    """
    basis = "ws" if options.zs is None else "zs"
    if getattr(options, basis) is None:
        return None
    for option in ("method", "fluid", "compare", "columns", "saturation"):
        if getattr(options, option, None):
            raise InputError(f"--{option} is for a pure fluid, and cannot go with --{basis}")
    if not options.phase:
        raise InputError(f"--{basis} needs --phase gas or --phase liquid, since no flash is made")
    return {
        basis: _fractions(f"--{basis}", ",".join(getattr(options, basis)).strip(" ,")),
        "phase": options.phase,
    }


def prepared(given: dict[str, Any]) -> tuple[Mixture, dict[Any, float]]:
    """Return the mixture, and its mole fractions by CAS number."""
    mixture = Mixture(**given)
    mixture.check_phases(shares := list(given[mixture.basis].values()))
    return mixture, mixture.mole_fractions(shares)


def in_words(given: dict[str, Any]) -> str:
    """Return the composition, with what each name was taken for."""
    mixture, parts = Mixture(**given), []
    for (name, share), (meaning, *_) in zip(
        given[mixture.basis].items(), mixture.named, strict=True
    ):
        parts.append(
            f"{100 * share:.6g} % {name}" + f" ({meaning})" * (meaning.lower() != name.lower())
        )
    return ", ".join(parts) + (" by moles" if mixture.basis == "zs" else " by mass")


def _fractions(option: str, text: str) -> dict[str, float]:
    shares: dict[str, float] = {}
    percent_signs, place = set(), 0
    while place < len(text) or not shares:
        if not (match := SHARE.match(text, place)):
            raise InputError(
                f"{option} {text!r} is not a list such as NH3=80,H2O=20, with a point for decimals"
            )
        name, share, place = match[1], float(match[2]), match.end()
        if share < 0.0:
            raise InputError(f"{option} gives {name} a negative share, {share:g}")
        shares[name] = shares.get(name, 0.0) + share
        percent_signs.add(match[3])
    total, wholes = sum(shares.values()), (100.0,) if "%" in percent_signs else (1.0, 100.0)
    if is_bad_sum(total, wholes):
        allowed = " or ".join(f"{whole:g}" for whole in wholes)
        raise InputError(
            f"the shares in {option} sum to {total:g}; allowed: within 2 % of {allowed}"
        )
    return {name: share / total for name, share in shares.items()}
