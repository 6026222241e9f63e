"""Working out which methods and rules gave a phase its viscosity, as far as they matter to it."""

from typing import NamedTuple

from thermo.viscosity import LALIBERTE_MU, LUCAS_GAS, MIXING_LOG_MOLAR

from .._range import between
from ..correlations.base import AMMONIA, WATER, Correlation
from ..mixtures import evidence, mixture_ranges
from ..mixtures.rule_names import CONDE_RULES, DENSE_CHAPMAN_ENSKOG
from ..phases.description import Part, Route
from ..properties.default_fits import Fit
from ..properties.liquid_mixture import solutes_by_laliberte
from ..properties.thin_gas import ThinGas
from ..seam import ownership
from ..seam.ownership import NEGLECT_P
from ..seam.protocols import Pure
from .result import listed

LEAST_THAT_MATTERS = 0.01
"""A component, a rule or a phase with a smaller share or weight is neither credited nor judged."""
CORRECTIONS = (NEGLECT_P, "LUCAS", None)
"""The values of `method_P` that start from `method`'s value. Any other gives the whole value."""


def matters(share: float) -> bool:
    return between(share, LEAST_THAT_MATTERS, float("inf"))


class Asked(NamedTuple):
    """A component's pure object, from which a rule takes a value that matters."""

    CAS: str | None
    z: float
    obj: Pure
    route: Route
    method: str | None
    """What gave that value."""
    changed_fit: Fit | None
    """A gas's default fit, if our rule has dropped it or gone on beyond its limits."""


class Origin(NamedTuple):
    routes: list[Route]
    asked: list[Asked]
    method: str | None
    correlations: list[Correlation]
    """Those of the methods that are ours."""
    rules: list[str | None]
    rule_sources: list[str]
    """What those of the rules that are ours rest on."""
    by_fit: dict[str, bool]
    """Whether each solute that has one of Laliberte's fits gets it."""

    @property
    def source(self) -> str:
        citations = [correlation.citation for correlation in self.correlations]
        if citations and not all(_correlation(each.obj) for each in _credited(self.asked)):
            citations.append("thermo")
        return listed([*self.rule_sources, *citations], "; ") or "thermo"


def origin_of(part: Part) -> Origin:
    routes = [route for route in part.routes if matters(route.weight)]
    asked = [each for route in routes for each in _asked(part, route)]
    method = listed(each.method for each in _credited(asked)) or part.own_model or None
    correlations = list(filter(None, (_correlation(each.obj) for each in asked)))
    by_fit = {CAS: fit for route in routes for CAS, fit in _by_fit(part, route).items()}
    has_fits = any(by_fit.values())
    rules = [_rule(part, route) for route in routes] if len(part.zs) > 1 else []
    sources = [evidence.source(rule, _cited_shares(part, rule), has_fits) for rule in rules]
    return Origin(routes, asked, method, correlations, rules, list(filter(None, sources)), by_fit)


def _asked(part: Part, route: Route) -> list[Asked]:
    if len(part.zs) > 1 and _name_of_rule(route) == LALIBERTE_MU:
        return []  # that fit asks none of them
    found = []
    for i, (CAS, z, obj) in enumerate(zip(part.CASs, part.zs, route.pures, strict=False)):
        share = part.composition[CAS] if CAS and z else z  # it may be listed twice
        if matters(share):
            fit = changed_viscosity(part, route, i)
            method = LUCAS_GAS if fit and fit.replacement else _method(part, obj, route)
            found.append(Asked(CAS, share, obj, route, method, fit))
    if _has_fits(part, route) and any(each.CAS not in (AMMONIA, WATER) for each in found):
        return [each for each in found if each.CAS == AMMONIA]  # Laliberte's fits give the rest
    return found


def changed_viscosity(part: Part, route: Route, i: int) -> Fit | None:
    """Return the fit of component i, if our gas rule drops it or goes beyond its limits."""
    obj = route.pures[i]
    M = route.rule.MWs[i] if route.rule and route.rule.MWs else getattr(obj, "MW", None)
    if not M or _name_of_rule(route) != DENSE_CHAPMAN_ENSKOG:
        return None
    return ThinGas(part.CASs[i], M, obj).changed_viscosity(float(part.T))


def _credited(asked: list[Asked]) -> list[Asked]:
    """Return those whose method is named. Beside ammonia, the rule stands for gases and water."""
    if not any(each.CAS == AMMONIA for each in asked):
        return asked
    return [
        each
        for each in asked
        if each.CAS == AMMONIA or not (each.route.side == "gas" or is_condes_water(each))
    ]


def is_condes_water(asked: Asked) -> bool:
    return asked.CAS == WATER and _name_of_rule(asked.route) in CONDE_RULES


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


def _by_fit(part: Part, route: Route) -> dict[str, bool]:
    return solutes_by_laliberte(route.rule, part.zs) if route.rule else {}


def _has_fits(part: Part, route: Route) -> bool:
    return any(_by_fit(part, route).values())


def _name_of_rule(route: Route) -> str | None:
    return route.rule.method if route.rule else route.rule_name


def _rule(part: Part, route: Route) -> str | None:
    """Return the rule's name. Where ammonia does not matter, Conde's rule mixes as thermo's does.

    Ammonia-water keeps Conde's name at any strength.
    """
    name = _name_of_rule(route)
    is_solution = part.z_ammonia > 0.0 and mixture_ranges.is_ammonia_water(part.composition)
    if name not in CONDE_RULES or is_solution or matters(part.z_ammonia):
        return name
    return LALIBERTE_MU if _has_fits(part, route) else MIXING_LOG_MOLAR


def _cited_shares(part: Part, rule: str | None) -> dict[str | None, float]:
    """Return the components that decide whether a rule is cited.

    A trace of water thickens ammonia by more than its share, so in ammonia-water both count.
    """
    zs = part.composition
    found = {CAS: z for CAS, z in zs.items() if matters(z)}
    if rule in CONDE_RULES and mixture_ranges.is_ammonia_water(zs):
        found |= {CAS: zs[CAS] for CAS in (AMMONIA, WATER) if zs[CAS] > mixture_ranges.NEGLIGIBLE}
    return found
