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

from .._errors import InputError, warn_plugin
from .base import AMMONIA, Correlation
from .registry import REFERENCE, correlations, for_fluid, is_complete

SWITCH = "THERMO_NH3_VISC"
ON = ("", "on", "1", "true", "yes")
OFF = ("off", "0", "false", "no")
"""The start-up hook has the same words."""


class Choice:
    """What `use_method` returns. At the end of a `with` block it is taken back."""

    def __init__(self, method: Correlation | None) -> None:
        self.method = method
        self.is_open = False

    def __enter__(self) -> None:
        global _choices
        with _lock:
            self.is_open = True
            if self not in _choices:
                _choices += (self,)

    def __exit__(self, *_: object) -> None:
        """Take back the plain calls made since, too. Another thread's open block stays."""
        global _choices
        with _lock:
            self.is_open = False
            if self in _choices:
                place = _choices.index(self)
                later = [each for each in _choices[place:] if each.is_open]
                _choices = (*_choices[:place], *later)


_lock = Lock()
_choices: tuple[Choice, ...] = (Choice(None),)
"""The calls of `use_method` that have not been taken back. The last one holds."""
_read: dict[str, Correlation | None] = {}
"""What the environment names, once that has been read."""


def use_method(name: str | None) -> Choice:
    """Make a method ammonia's default for a whole study, in every thread.

    New thermo objects, the direct functions and `reference_flasher` then use it. Objects that exist
    keep their method, and `method=` or an object's own `method` still wins. Ammonia's conductivity
    and heat capacity stay the reference's, and so does its density in a mixture or a flasher.

    Parameters
    ----------
    name : a method from `methods()` that covers gas and liquid, in any letter case. None goes back
        to the start: the method that THERMO_NH3_VISC names, or else MONOGENIDOU_2018.

    Returns
    -------
    A context manager. Used in a `with` block, it restores the earlier default at the end.

    Raises
    ------
    InputError : for any other name

    Examples
    --------
    >>> from thermo import Chemical
    >>> with use_method("FENGHOUR_1995"):
    ...     round(Chemical("ammonia", T=450.0, P=30e6).mu * 1e6, 2)
    43.55
    """
    global _choices
    choice = Choice(None if name is None else _able_to_serve(name))
    with _lock:
        _choices += (choice,)
    return choice


def default() -> Correlation:
    """Return what `method=` means for ammonia when it is left out."""
    return for_the_study() or REFERENCE


def for_the_study() -> Correlation | None:
    """Return the method that the user has set for a whole study; None if there is none."""
    if SWITCH not in _read:
        _read_the_environment()
    return _choices[-1].method or _read.get(SWITCH)


def origin() -> str:
    """Say where `default` comes from."""
    if _choices[-1].method:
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
    """Return the method of that name, in any letter case, if it can serve a whole study."""
    named = [
        each
        for each in correlations()
        if isinstance(name, str) and each.name.lower() == name.strip().lower()
    ]
    if able := list(filter(can_serve_a_study, named)):
        return REFERENCE if able[0].name == REFERENCE.name else able[0]
    allowed = f"allowed: {_names(filter(can_serve_a_study, correlations()))}"
    if not named:
        raise InputError(f"method {name!r} is unknown; {allowed}")
    method = named[0]
    raise InputError(
        f"{method.name} does not cover ammonia as gas and as liquid. Set it on an object instead, "
        f"as in chemical.Viscosity{method.phases[0].title()}.method = {method.name!r}, or pass it "
        f"to a function as method=; {allowed}"
    )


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
    named = [each for each in correlations() if isinstance(method, str) and each.name == method]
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
