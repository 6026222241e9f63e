"""What happens when a component has no value. thermo gives None for that, whatever the cause.

We tell two causes apart:

    missing data    thermo has no model for the component, or none that reaches the state
    a failure       code has gone wrong: a model of the user's own, or ours

Missing data raises `MissingData`, and no other error is taken for it. A mixture leaves such a
component out while it is a trace. A failure always gives a `PluginWarning`, and the script goes on.
"""

from collections.abc import Callable, Iterable, Iterator
from typing import Any, TypeVar

from .._errors import InputError, MissingData, warn_plugin
from ..mixtures.mixture_ranges import TRACE
from ..mixtures.substances import name_of
from ..seam import ownership
from ..seam.protocols import Fractions, Pure, Rule, RuleHolder
from .subclass import altered

Value = TypeVar("Value")
Question = Callable[[Pure, float], Any]
"""Asks a pure object for its value at a temperature, and perhaps at a pressure of its own."""

NO_FAILURE = (MissingData, InputError)
"""The second is for an impossible T or P, at which thermo's own methods have no value either."""


def read(
    obj: Pure, T: float, ask: Question, instead: Callable[[float], float] | None = None
) -> float:
    """Return `ask(obj, T)`, the object's value at T [K], or raise `MissingData`.

    If its model has failed, warn, and return `instead(T)` if that is given.
    """
    try:
        value = ask(obj, T)
    except Exception:
        value = _quietly(obj, T, ask)
    if value is not None and value >= 0.0:
        return value
    CAS = getattr(obj, "CASRN", None)
    subject = f"{obj.name.lower()} of {name_of(CAS)}" + (f" ({CAS})" if CAS else "")
    if failure := _failure(obj, T, ask):
        warn_plugin(f"the model for the {subject} has failed, and is not used. {_cause(failure)}")
        if instead:
            return instead(T)
    raise MissingData(
        f"the {subject} has no value at T={T} K: check its method, {obj.method}, "
        "and its extrapolation"
    )


def _quietly(obj: Pure, T: float, ask: Question) -> Any:
    """Ask again in thermo's usual mode. Told to raise, it skips its fallback to a value at T."""
    try:
        return ask(altered(obj, RAISE_PROPERTY_CALCULATION_ERROR=False), T)
    except Exception:
        return None


def _failure(obj: Pure, T: float, ask: Question) -> BaseException | None:
    """Return what has gone wrong in an object that gives no value; None if it only lacks data."""
    if not (ownership.has_own_function(obj) or ownership.uses_our_method(obj)):
        return None
    try:
        ask(altered(obj, RAISE_PROPERTY_CALCULATION_ERROR=True), T)
    except Exception as error:
        cause: BaseException = error
    else:
        cause = ValueError("it gives no positive number")
    while type(cause) is RuntimeError and cause.__context__:  # thermo wraps the model's own error
        cause = cause.__context__
    if type(cause) is RuntimeError and None in (obj.method, obj.extrapolation):
        return None  # thermo has refused, as the user has asked for no value here
    return None if isinstance(cause, NO_FAILURE) else cause


def required(rule: Rule | None) -> Rule:
    """Return a package's mixing rule, or raise `MissingData`: with `skip_missing` it has gaps."""
    if rule is None:
        raise MissingData("the package of correlations lacks a mixing rule")
    return rule


def without_lacking_traces(mix: Callable[..., Value], *fractions: Fractions) -> Value:
    """Return `mix(*fractions)`, without the components that lack data if they are a trace in all.

    `fractions` are the mole fractions, and then the mass fractions if `mix` takes those too.
    """
    try:
        return mix(*fractions)
    except MissingData:
        zs = fractions[0]
        lacking = [i for i, z in enumerate(zs) if z and _lacks_data(mix, i, fractions)]
        if not lacking or sum(zs[i] for i in lacking) > TRACE * sum(zs):
            raise
    return mix(*(_without(lacking, each) for each in fractions))


def _lacks_data(mix: Callable[..., object], place: int, fractions: Iterable[Fractions]) -> bool:
    """Tell whether one component by itself raises `MissingData`."""
    try:
        mix(*([float(i == place) for i in range(len(each))] for each in fractions))
    except Exception as error:
        return isinstance(error, MissingData)
    return False


def _without(places: list[int], fractions: Fractions) -> list[float]:
    kept = [0.0 if i in places else share for i, share in enumerate(fractions)]
    total = sum(kept)
    return [share / total for share in kept]


def attempt(ours: Callable[[], Value], name: str, CASs: Iterable[str | None]) -> Value | None:
    """Return `ours()`, or None if data are missing or it fails. The caller then asks thermo.

    A warning gives the property's `name`, and the components.
    """
    try:
        return ours()
    except NO_FAILURE:
        return None
    except Exception as failure:
        warn_of(failure, name, CASs)
        return None


def listed_by(holder: RuleHolder) -> Iterator[str | None]:
    """Yield the CAS numbers of a `Mixture` or a flash's correlations, for `attempt`."""
    for obj in holder.ViscosityGases or holder.ViscosityLiquids or ():
        yield getattr(obj, "CASRN", None)


def warn_of(failure: Exception, name: str, CASs: Iterable[str | None]) -> None:
    """Say that our rule for a property has failed, and that thermo's takes its place."""
    components = ", ".join(map(name_of, CASs))
    warn_plugin(
        f"our {name} of {components} has failed, so you get thermo's, which may be far off. "
        f"{_cause(failure)}"
    )


def _cause(failure: BaseException) -> str:
    return f"The cause is {type(failure).__name__}: {failure}"
