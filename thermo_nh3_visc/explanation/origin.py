"""Working out which methods and rules gave a phase its viscosity."""

from typing import NamedTuple

from thermo.viscosity import LALIBERTE_MU, MIXING_LOG_MOLAR

from ..correlations.base import AMMONIA, Correlation
from ..mixtures import evidence
from ..mixtures.rule_names import CONDE_RULES
from ..phases.description import Part, Route
from ..properties.liquid_mixture import uses_laliberte
from ..seam import ownership
from ..seam.ownership import NEGLECT_P
from ..seam.protocols import Pure
from .result import listed

CORRECTIONS = (NEGLECT_P, "LUCAS", None)
"""The values of `method_P` that start from `method`'s value. Any other gives the whole value."""


class Origin(NamedTuple):
    pures: list[Pure]
    """The objects that were asked: ammonia's, or without ammonia those of every component."""
    method: str | None
    correlations: list[Correlation]
    """Those of their methods that are ours."""
    rules: list[str | None]
    rule_sources: list[str]
    """What those of the rules that are ours rest on."""
    has_fits: bool
    """Whether a liquid rule has Laliberte's fits for the solutes."""

    @property
    def source(self) -> str:
        citations = [correlation.citation for correlation in self.correlations]
        return listed([*self.rule_sources, *citations], "; ") or "thermo"


def origin_of(part: Part) -> Origin:
    asked = [(obj, route) for route in part.routes for obj in _objects_asked(part, route)]
    pures = [obj for obj, _ in asked]
    method = listed(_method(part, obj, route) for obj, route in asked) or part.own_model or None
    has_fits = any(map(_has_fits, part.routes))
    rules = _rules(part, has_fits)
    sources = [evidence.source(rule, part.composition, has_fits) for rule in rules]
    correlations = list(filter(None, map(_correlation, pures)))
    return Origin(pures, method, correlations, rules, list(filter(None, sources)), has_fits)


def _objects_asked(part: Part, route: Route) -> list[Pure]:
    if len(part.zs) > 1 and _name_of_rule(route) == LALIBERTE_MU:
        return []  # that fit asks none of them
    components = zip(part.CASs, part.zs, route.pures, strict=False)
    if part.z_ammonia:
        return [obj for CAS, z, obj in components if z and CAS == AMMONIA]
    return [obj for _, z, obj in components if z]


def _method(part: Part, obj: Pure, route: Route) -> str | None:
    """Return `method_P` where that is asked and gives the whole value, and otherwise `method`."""
    gets_P = ownership.uses_our_method(obj) or not route.rule or route.rule.correct_pressure_pure
    if gets_P and obj.method_P not in CORRECTIONS:
        obj.RAISE_PROPERTY_CALCULATION_ERROR = False  # on our own copy
        if obj.TP_dependent_property(part.T, part.P) is not None:
            return obj.method_P
    return obj.method


def _correlation(obj: Pure) -> Correlation | None:
    if ownership.uses_our_method(obj):
        return obj.correlation(obj.method_P) or obj.correlation(obj.method)
    return None


def _has_fits(route: Route) -> bool:
    return route.side == "liquid" and route.rule is not None and uses_laliberte(route.rule)


def _name_of_rule(route: Route) -> str | None:
    return route.rule.method if route.rule else route.rule_name


def _rules(part: Part, has_fits: bool) -> list[str | None]:
    if len(part.zs) == 1:
        return []
    rules = [_name_of_rule(route) for route in part.routes]
    if part.z_ammonia:
        return rules
    # Without ammonia, Conde's rule mixes as thermo does.
    thermos_rule = LALIBERTE_MU if has_fits else MIXING_LOG_MOLAR
    return [thermos_rule if rule in CONDE_RULES else rule for rule in rules]
