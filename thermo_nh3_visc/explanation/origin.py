"""Naming the methods and rules that gave a phase its viscosity, as far as they matter to it."""

from typing import NamedTuple

from thermo.viscosity import LALIBERTE_MU, LUCAS_GAS, MIXING_LOG_MOLAR

from .._range import between
from ..correlations.base import AMMONIA, WATER, Correlation
from ..mixtures import evidence, mixture_ranges
from ..mixtures.rule_names import CONDE_RULES, DENSE_CHAPMAN_ENSKOG
from ..phases.description import Part, Route
from ..properties.default_fits import Fit
from ..properties.liquid_mixture import solutes_by_laliberte
from ..properties.subclass import altered
from ..properties.thin_gas import ThinGas
from ..seam import ownership
from ..seam.ownership import NEGLECT_P
from ..seam.protocols import Pure
from .result import listed

CORRECTIONS = (NEGLECT_P, "LUCAS", None)
"""The values of `method_P` that start from `method`'s value. Any other gives the whole value."""


def matters(share: float) -> bool:
    """Tell whether a component, a rule or a phase is more than a trace, and so is named."""
    return between(share, mixture_ranges.TRACE, float("inf"))


class Asked(NamedTuple):
    """A component's pure object, from which a rule takes a value that matters."""

    CAS: str | None
    obj: Pure
    route: Route
    method: str | None
    """What gave that value."""


class Origin(NamedTuple):
    routes: list[Route]
    asked: list[Asked]
    method: str | None
    correlations: list[Correlation]
    """Those of the methods that are ours."""
    rules: list[str | None]
    rule_sources: list[str]
    """What those of the rules that are ours rest on."""

    @property
    def source(self) -> str:
        citations = [correlation.citation for correlation in self.correlations]
        if citations and not all(correlation_of(each.obj) for each in _credited(self.asked)):
            citations.append("thermo")
        return listed([*self.rule_sources, *citations], "; ") or "thermo"

    @property
    def only_rule(self) -> str | None:
        """The rule's name; None for a blend of two, which no evidence is about."""
        return self.rules[0] if len(self.rules) == 1 else None


def origin_of(part: Part) -> Origin:
    routes = [route for route in part.routes if matters(route.weight)]
    asked = [each for route in routes for each in _asked(part, route)]
    method = listed(each.method for each in _credited(asked)) or part.own_model or None
    correlations = list(filter(None, (correlation_of(each.obj) for each in asked)))
    rules = names_of_the_rules(part) if len(part.zs) > 1 else []
    return Origin(routes, asked, method, correlations, rules, _sources(part, routes, rules))


def names_of_the_rules(part: Part) -> list[str | None]:
    """Return the name of each rule that matters."""
    return [_rule(part, route) for route in part.routes if matters(route.weight)]


def _sources(part: Part, routes: list[Route], rules: list[str | None]) -> list[str]:
    has_fits = any(_has_fits(part, route) for route in routes)
    sources = [evidence.source(rule, _cited_shares(part, rule), has_fits) for rule in rules]
    return [source for source in sources if source]


def _asked(part: Part, route: Route) -> list[Asked]:
    """Return the components that matter, and whose own objects the rule asks for a value."""
    zs = part.composition
    by_laliberte = _given_by_laliberte(part, route)
    return [
        Asked(CAS, obj, route, _method(part, route, i))
        for i, (CAS, z, obj) in enumerate(zip(part.CASs, part.zs, route.pures, strict=False))
        # A component may be listed twice.
        if matters(zs[CAS] if CAS and z else z) and CAS not in by_laliberte
    ]


def _given_by_laliberte(part: Part, route: Route) -> list[str | None]:
    """Return the components whose values come from Laliberte's fits, and not from their objects.

    thermo's rule of that name gives all of them. Ours gives the solutes, and the water with them.
    """
    if len(part.zs) > 1 and _name_of_rule(route) == LALIBERTE_MU:
        return list(part.CASs)
    solutes = [CAS for CAS in _fitted(part, route) if matters(part.composition.get(CAS, 0.0))]
    return [*solutes, WATER] if solutes else []


def changed_viscosity(part: Part, route: Route, i: int) -> Fit | None:
    """Return the fit of component i, if our gas rule drops it or goes beyond its limits."""
    if _name_of_rule(route) != DENSE_CHAPMAN_ENSKOG:
        return None
    gas = ThinGas(part.CASs[i], route.molar_mass(i), route.pures[i])
    return gas.changed_viscosity(float(part.T))


def _credited(asked: list[Asked]) -> list[Asked]:
    """Return the components whose methods a report names.

    With ammonia present, those leave out the other gases of a gas, and the water of Conde's rule.
    The rule's own name and source stand for them.
    """
    if not any(each.CAS == AMMONIA for each in asked):
        return asked
    return [each for each in asked if each.CAS == AMMONIA or not _is_part_of_the_rule(each)]


def _is_part_of_the_rule(asked: Asked) -> bool:
    is_condes_water = asked.CAS == WATER and _name_of_rule(asked.route) in CONDE_RULES
    return asked.route.side == "gas" or is_condes_water


def _method(part: Part, route: Route, i: int) -> str | None:
    """Return the name of what gave component i its value.

    That is our estimate if its fit is dropped, or `method_P` if that is asked and gives the whole
    value, and otherwise `method`.
    """
    obj = route.pures[i]
    if (fit := changed_viscosity(part, route, i)) and fit.replacement:
        return LUCAS_GAS
    gets_P = ownership.uses_our_method(obj) or not route.rule or route.rule.correct_pressure_pure
    if gets_P and obj.method_P not in CORRECTIONS:
        quiet = altered(obj, RAISE_PROPERTY_CALCULATION_ERROR=False)
        if quiet.TP_dependent_property(part.T, part.P) is not None:
            return obj.method_P
    return obj.method


def correlation_of(obj: Pure) -> Correlation | None:
    """Return the method of ours that a pure object uses, if any."""
    if ownership.uses_our_method(obj):
        return obj.correlation(obj.method_P) or obj.correlation(obj.method)
    return None


def _fitted(part: Part, route: Route) -> list[str | None]:
    """Return the listed solutes that get Laliberte's fits."""
    found = solutes_by_laliberte(route.rule, part.zs) if route.rule else {}
    return [CAS for CAS, is_by_fit in found.items() if is_by_fit]


def _has_fits(part: Part, route: Route) -> bool:
    return bool(_fitted(part, route))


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
