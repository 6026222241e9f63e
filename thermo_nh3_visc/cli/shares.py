"""Reading a mixture such as --zs NH3=15,N2=21.25,H2=63.75."""

import math
import re
from argparse import Namespace
from typing import TYPE_CHECKING, Any

import numpy as np

from .._errors import InputError
from .._numeric import Array
from ..correlations.base import AMMONIA, WATER
from ..direct.composition import Composition
from ..direct.states import is_bad_sum, least_share, positive_sum
from ..mixtures.mixture_ranges import Shares
from .quantities import NUMBER

if TYPE_CHECKING:
    from ..phases.description import Part

SHARE = re.compile(
    rf"""
    [\s,;]*
    (?P<name>[^=]+?)                 # it may hold commas, as 1,3-butadiene does
    \s*=\s*
    (?P<number>{NUMBER})\s*(?P<percent>%?)\s*
    (?: [,;](?!\d+(?:[,;%]|$))       # a separator, but not a decimal comma
      | (?<=\s)
      | $
    )""",
    re.VERBOSE,
)


class TypedMixture:
    """One composition and its phase. `arguments` gives them to `mixture_viscosity`.

    A gas always lists ammonia, if only at 0. So all its columns are those of `gas_mixture`.
    """

    def __init__(self, basis: str, fractions: dict[str, float], phase: str) -> None:
        self.fractions = fractions
        listed = dict(fractions)
        if phase == "gas":
            listed.setdefault(AMMONIA, 0.0)
        self.arguments: dict[str, Any] = {basis: listed, "phase": phase}
        self.composition = Composition(**self.arguments)
        self.composition.check_components(list(listed.values()))
        self.zs = self.composition.mole_fractions(list(listed.values()))

    def described(self, T: float, P: float, gas_rule_weight: float) -> "Part":
        """Return one state in the form that `explain` reads, without its values."""
        from ..phases.description import Part, Values, routes_in

        routes = routes_in(self.composition.rules, gas_rule_weight)
        blank = Values(math.nan, math.nan, math.nan, math.nan)
        return Part(self.composition.phase, T, P, list(self.zs), [*self.zs.values()], blank, routes)

    def zs_by_row(self, T: Array) -> Shares:
        """Return the mole fractions as arrays that are as long as T."""
        return {CAS: np.full(T.shape, z) for CAS, z in self.zs.items()}

    @property
    def ammonia_in_water(self) -> float | None:
        """Ammonia's mole fraction if this is liquid ammonia-water, and None for any other."""
        present = {CAS for CAS, z in self.zs.items() if z}
        is_the_pair = self.zs.keys() >= {AMMONIA, WATER} >= present
        return self.zs[AMMONIA] if is_the_pair and self.composition.phase == "liquid" else None

    def in_words(self) -> str:
        """Return the composition, with what each name was taken for."""
        parts = []
        for (name, share), named in zip(
            self.fractions.items(), self.composition.named, strict=False
        ):
            part = f"{100 * share:.6g} % {name}"
            if named.common_name.lower() != name.lower():
                part += f" ({named.common_name})"
            parts.append(part)
        basis = "moles" if self.composition.basis == "zs" else "mass"
        return f"{', '.join(parts)} by {basis}"


def read(options: Namespace, default_phase: str | None = None) -> TypedMixture | None:
    """Return the mixture that the options describe; None for a pure fluid."""
    if options.zs is None and options.ws is None:
        return None
    basis = "ws" if options.zs is None else "zs"
    for option in ("method", "fluid", "compare", "saturation"):
        if vars(options).get(option):
            raise InputError(f"--{option} is for a pure fluid, and cannot go with --{basis}")
    phase = options.phase or default_phase
    if not phase:
        raise InputError(f"--{basis} needs --phase gas or --phase liquid, since no flash is made")
    text = ",".join(options.zs or options.ws).strip(" ,")
    mixture = TypedMixture(basis, _fractions(f"--{basis}", text), phase)
    has_extras = phase == "gas" or mixture.ammonia_in_water is not None
    if vars(options).get("columns") and not has_extras:
        raise InputError(
            f"--columns is for a pure fluid, a gas or liquid ammonia-water, not this --{basis}"
        )
    return mixture


def _fractions(option: str, text: str) -> dict[str, float]:
    """Return each name's share, scaled so that they sum to 1."""
    matches = _matches(option, text)
    typed = [(match["name"], float(match["number"])) for match in matches]
    total = positive_sum([share for _, share in typed])
    shares: dict[str, float] = {}
    for name, share in typed:
        if share < least_share(total):
            raise InputError(f"{option} gives {name} a negative share, {share:g}")
        shares[name] = shares.get(name, 0.0) + max(share, 0.0)
    wholes = (100.0,) if any(match["percent"] for match in matches) else (1.0, 100.0)
    if is_bad_sum(total, wholes):
        allowed = " or ".join(f"{whole:g}" for whole in wholes)
        raise InputError(
            f"the shares in {option} sum to {total:g}; allowed: within 2 % of {allowed}"
        )
    return {name: share / total for name, share in shares.items()}


def _matches(option: str, text: str) -> list[re.Match[str]]:
    matches: list[re.Match[str]] = []
    place = 0
    while place < len(text) or not matches:
        match = SHARE.match(text, place)
        if not match:
            raise InputError(
                f"{option} {text!r} is not a list such as NH3=80,H2O=20, with a point for decimals"
            )
        matches.append(match)
        place = match.end()
    return matches
