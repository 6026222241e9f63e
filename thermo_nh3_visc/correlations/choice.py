"""Which method serves. The nearest choice wins:

1. an argument `method=`, or an object's own `method`
2. `use_method`
3. the environment's THERMO_NH3_VISC
4. thermo's rankings for an object, and otherwise the reference

The second and the third set the method for a whole study. They only change what ammonia's default
is, so everything else asks `default` or `for_the_study`.
"""

import os
from collections.abc import Iterable
from copy import copy
from threading import Lock
from weakref import WeakKeyDictionary

from .._errors import InputError, warn_plugin
from .base import AMMONIA, Correlation
from .registry import REFERENCE, correlations, for_fluid, is_complete

SWITCH = "THERMO_NH3_VISC"
ON = ("", "on", "1", "true", "yes")
OFF = ("off", "0", "false", "no")
"""The values of that variable which switch the plugin off. The start-up hook has its own copy."""


class Choice:
    """One call of `use_method`, which returns this so that the call can head a `with` block.

    The call itself sets the method, so a plain call lasts. Entering the block sets it again, in
    case the object was made in advance. Leaving the block restores the method from before it, and
    so also undoes any plain call inside it.
    """

    def __init__(self, method: Correlation | None) -> None:
        self.method = method
        self.has_begun = False
        """Whether it has been entered as a block. The end of that block takes it back."""

    def __enter__(self) -> None:
        with _lock:
            self.has_begun = True
            _hold(self, earlier=_take_back(self))

    def __exit__(self, *_: object) -> None:
        global _chosen
        with _lock:
            _chosen = _take_back(self)


_lock = Lock()
_chosen: Correlation | None = None
"""The method that `use_method` has set."""
_earlier: WeakKeyDictionary[Choice, Correlation | None] = WeakKeyDictionary()
"""For each choice that has not been taken back, in order, the method that held before it.

A choice that nobody has kept can never be a block, so it drops out by itself.
"""
_read: dict[str, Correlation | None] = {}
"""What the environment names, once that has been read."""


def _hold(choice: Choice, earlier: Correlation | None) -> None:
    """Put a choice in force, and remember the method to go back to."""
    global _chosen
    _earlier[choice] = earlier
    _chosen = choice.method


def _take_back(choice: Choice) -> Correlation | None:
    """Forget a choice and those after it, and return the method that is left.

    A later block that is still open stays, as it may be another thread's.
    """
    if choice not in _earlier:
        return _chosen
    choices = list(_earlier)
    method = _earlier.pop(choice)
    for later in choices[choices.index(choice) + 1 :]:
        if later.has_begun:
            _earlier[later] = method
            method = later.method
        else:
            del _earlier[later]
    return method


def use_method(name: str | Correlation | None) -> Choice:
    """Make a method ammonia's default for a whole study, in every thread.

    New thermo objects, the direct functions and `reference_flasher` then use it. Objects that exist
    keep their method, and `method=` or an object's own `method` still wins. Ammonia's conductivity
    and heat capacity stay the reference's, and so does its density in a mixture or a flasher.

    Parameters
    ----------
    name : a method from `methods()` that covers gas and liquid, or its name in any letter case.
        None goes back to the method that THERMO_NH3_VISC names, or else to MONOGENIDOU_2018.

    Returns
    -------
    A context manager. Used in a `with` block, it restores the earlier default at the end.

    Raises
    ------
    InputError : for any other method

    Examples
    --------
    >>> from thermo import Chemical
    >>> with use_method("FENGHOUR_1995"):
    ...     round(Chemical("ammonia", T=450.0, P=30e6).mu * 1e6, 2)
    43.55
    """
    choice = Choice(None if name is None else _able_to_serve(name))
    with _lock:
        _hold(choice, earlier=_chosen)
    return choice


def default() -> Correlation:
    """Return what `method=` means for ammonia when it is left out."""
    return for_the_study() or REFERENCE


def for_the_study() -> Correlation | None:
    """Return the method that the user has set for a whole study; None if there is none."""
    if SWITCH not in _read:
        _read_the_environment()
    return _chosen or _read.get(SWITCH)


def origin() -> str:
    """Say where `default` comes from."""
    if _chosen:
        return "use_method()"
    return SWITCH if for_the_study() else "the package"


def marked(methods: Iterable[Correlation]) -> list[Correlation]:
    """Return the methods, with `default` true for ammonia's present one and for no other of its."""
    name = default().name
    found = []
    for method in methods:
        if method.CAS == AMMONIA and method.default != (method.name == name):
            method = copy(method)
            vars(method)["default"] = method.name == name
        found.append(method)
    return found


def can_serve_a_study(method: Correlation) -> bool:
    return method.CAS == AMMONIA and "gas" in method.phases and "liquid" in method.phases


def _read_the_environment() -> None:
    setting = os.environ.get(SWITCH, "").strip()
    try:
        _read[SWITCH] = None if setting.lower() in ON + OFF else _able_to_serve(setting)
    except InputError as fault:
        # A method whose module is still being imported may yet have that name.
        if is_complete() and _is_first_to_give_up():
            warn_plugin(f"{SWITCH}={setting} is ignored: {fault}, on, off")


def _is_first_to_give_up() -> bool:
    with _lock:
        is_first = SWITCH not in _read
        _read[SWITCH] = None
    return is_first


def _able_to_serve(name: object) -> Correlation:
    """Return the method that is meant, if it can serve a whole study.

    thermo's objects find a method by its name, so an object must be of a registered class.
    """
    if isinstance(name, Correlation):
        named = [each for each in correlations() if type(each) is type(name)]
        named = [each for each in named if each.CAS == name.CAS]
    else:
        named = _named(name)
    if able := list(filter(can_serve_a_study, named)):
        return able[0]
    allowed = f"allowed: {_names(filter(can_serve_a_study, correlations()))}"
    if not named:
        raise InputError(f"method {name!r} is unknown; {allowed}")
    method = named[0]
    raise InputError(
        f"{method.name} does not cover ammonia as gas and as liquid. Set it on an object instead, "
        f"as in chemical.Viscosity{method.phases[0].title()}.method = {method.name!r}, or pass it "
        f"to a function as method=; {allowed}"
    )


def _named(name: object) -> list[Correlation]:
    """Return a method's correlations, one for each fluid, from its name in any letter case."""
    if not isinstance(name, str):
        return []
    exact = [each for each in correlations() if each.name == name]
    return exact or [each for each in correlations() if each.name.lower() == name.strip().lower()]


def _names(methods: Iterable[Correlation]) -> str:
    return ", ".join(dict.fromkeys(each.name for each in methods))


def select(method: str | Correlation | None, fluid: str | None) -> Correlation:
    """Return the correlation that `method=` and `fluid=` ask for."""
    if method is None:
        if fluid is None or for_fluid(fluid)[0].CAS == AMMONIA:
            return default()
        return max(for_fluid(fluid), key=lambda each: each.default)
    if isinstance(method, Correlation):
        if fluid is not None and fluid != method.fluid and for_fluid(fluid)[0].CAS != method.CAS:
            raise InputError(
                f"fluid={fluid!r} contradicts method={method!r}; allowed: {method.fluid}"
            )
        return method
    return _by_name(method, fluid)


def _by_name(method: object, fluid: str | None) -> Correlation:
    named = _named(method)
    if not named:
        raise InputError(f"method={method!r} is unknown; allowed: {_names(correlations())}")
    if fluid is None and len(named) == 1:
        return named[0]
    fluid = REFERENCE.fluid if fluid is None else fluid
    CAS = for_fluid(fluid)[0].CAS
    for each in named:
        if each.CAS == CAS:
            return each
    allowed = ", ".join([each.fluid for each in named])
    raise InputError(f"fluid={fluid!r} is not covered by method={method!r}; allowed: {allowed}")
