"""Finding the methods: the classes named in the entry-point group `thermo.viscosity`."""

import re
import sys
from collections.abc import Container, Sequence
from contextlib import suppress
from functools import cache, lru_cache
from threading import RLock, get_ident
from typing import Any

from .._errors import InputError, warn_plugin
from .._loading import one_at_a_time
from .base import AMMONIA, Correlation
from .fenghour_1995 import Fenghour1995
from .iwasaki_1968 import Iwasaki1968
from .monogenidou_2018 import Monogenidou2018
from .sato_1971 import Sato1971
from .trengove_1987 import Trengove1987

GROUP = "thermo.viscosity"
REFERENCE = Monogenidou2018()
"""Ammonia's reference method, whatever the user has made the default."""
ALIASES = {
    "nh3": "ammonia",
    "r717": "ammonia",
    "r718": "water",
    "h2o": "water",
    "steam": "water",
    "watervapour": "water",
    "co2": "carbon dioxide",
    "r744": "carbon dioxide",
    "ch4": "methane",
    "sf6": "sulfur hexafluoride",
    # chemicals reads C1 as carbon. It takes C2, iC4 and the rest as a plant does.
    "c1": "methane",
}
LONGEST_NAME = 1000  # characters. The longest in the tables of chemicals has 947.
AMMONIUM_HYDROXIDE = "1336-21-6"
TRADE_NAMES = re.compile(r"^(?=.*(ammonia|nh3)).*(aq|solution|water|liquor|h2o)|hartshorn")
"""The trade names of ammonia in water, without spaces or hyphens.

chemicals takes some of them for the pure gas.
"""

# Named here as well as in the entry points, which a frozen application or a bare copy of the
# package lacks.
_BUILT_IN = (Monogenidou2018, Fenghour1995, Trengove1987, Sato1971, Iwasaki1968)

_lock = RLock()
_classes: dict[str, type[Correlation]] = {}
_correlations: list[Correlation] = []
_being_loaded: list[tuple[Any, int]] = []
"""Entry points, each with the thread that is loading it."""
BY_PHASE: dict[str, dict[str, dict[str, Correlation]]] = {"gas": {}, "liquid": {}}
"""The correlations found so far, by phase, method name and CAS number."""
NAMES: set[str] = set()
"""The names of the methods found so far."""
problems: list[str] = []
"""One message for each entry point that could not be used."""


def is_reference(method: Correlation) -> bool:
    """Tell whether a method is `REFERENCE`, of which there can be several objects."""
    return method.name == REFERENCE.name


def correlations() -> list[Correlation]:
    """Return one correlation for each method and fluid, the built-in ones first."""
    waiting = _entry_points()
    while waiting and (entry := _take_ready(waiting)):
        try:
            _register(entry.load())
        except Exception as error:
            problems.append(
                f"entry point {entry.name} = {entry.value} was skipped: {type(error).__name__}: "
                f"{error}"
            )
            warn_plugin(problems[-1])
        finally:
            _being_loaded.remove((entry, get_ident()))
    if _being_loaded:
        _wait_for_other_threads()
    return _correlations


def _wait_for_other_threads() -> None:
    """Register what they are loading, so that this thread does not miss it. They report faults."""
    for entry, thread in list(_being_loaded):
        if thread != get_ident():
            with suppress(Exception):
                _register(entry.load())


def for_fluid(fluid: str) -> list[Correlation]:
    """Return the correlations for a fluid's name, formula or CAS number."""
    CAS = CAS_number(fluid)
    found = [each for each in correlations() if each.CAS == CAS]
    if not found:
        allowed = ", ".join(dict.fromkeys(each.fluid for each in correlations()))
        raise InputError(
            f"fluid={fluid!r} is {'not covered' if CAS else 'unknown'}; allowed: {allowed}"
        )
    return found


def CAS_number(name: object) -> str | None:
    """Return the CAS number for any name that thermo takes; None if it is unknown."""
    if not isinstance(name, str) or not name.strip():  # chemicals takes an empty name for vanadium
        return None
    check_length(name)
    CAS = own_fluid(name) or _look_up(name)
    if CAS == AMMONIUM_HYDROXIDE or (CAS in (None, AMMONIA) and TRADE_NAMES.search(compact(name))):
        raise InputError(
            f"{name!r} is ammonia in water, of no fixed strength; "
            "use ammonia_water(T, P, w=...) or ammonia_water_viscosity(T, P, w=...)"
        )
    return CAS


def check_length(name: str) -> None:
    """Refuse what is too long to be a name. Looking it up would take seconds."""
    if len(name) > LONGEST_NAME:
        raise InputError(
            f"the name {name[:20]!r}... has {len(name):,} characters; "
            f"allowed: up to {LONGEST_NAME:,}, or a CAS number"
        )


def own_fluid(name: str) -> str | None:
    """Return the CAS number for a name that we know ourselves, as a method covers that fluid."""
    key = compact(ALIASES.get(compact(name), name))
    for each in correlations():
        if key == compact(each.fluid) or name.strip() == each.CAS:
            return each.CAS
    return None


def compact(name: str) -> str:
    """Return a name in lower case, without spaces or hyphens."""
    return name.strip().lower().replace("-", "").replace(" ", "")


@lru_cache(maxsize=1024)
@one_at_a_time
def _look_up(name: str) -> str | None:
    from chemicals import CAS_from_any  # here, so that the usual names do not wait for chemicals

    try:
        return CAS_from_any(name)
    except (ValueError, KeyError, IndexError):
        return None


def for_phase(phase: str, CAS: str | None) -> list[Correlation]:
    """Return the correlations for one fluid as a gas, or as a liquid."""
    return [each for each in correlations() if each.CAS == CAS and phase in each.phases]


def ranked(theirs: Sequence[str], phase: str, skipped: Container[str] = ()) -> list[str]:
    """Return thermo's ranking with our defaults at its start, and our other methods at its end."""
    ours = {each.name: each.default for each in correlations() if phase in each.phases}
    ranking = list(theirs)
    for name, is_default in ours.items():
        if name not in ranking and name not in skipped:
            ranking.insert(
                sum(ours.get(each, False) for each in ranking) if is_default else len(ranking), name
            )
    return ranking


def is_complete() -> bool:
    """Tell whether every entry point has been tried. One that is being imported has to wait."""
    correlations()
    return not (_entry_points() or _being_loaded)


@cache
def _entry_points() -> list[Any]:
    """Return the entry points not yet loaded; the list is shared and shrinks."""
    # This module is slow to import, and the default method does without it.
    from importlib.metadata import entry_points

    for built_in in _BUILT_IN:
        _register(built_in)
    try:
        return sorted(entry_points(group=GROUP), key=lambda entry: entry.name)
    except Exception as error:
        problems.append(f"the entry points could not be read: {type(error).__name__}: {error}")
        warn_plugin(problems[-1])
        return []


def _take_ready(waiting: list[Any]) -> Any:
    """Remove and return an entry that can be loaded now.

    A module that imports thermo at its top brings us here before its class exists. It waits for a
    later call.
    """
    with _lock:
        for entry in waiting:
            spec = getattr(sys.modules.get(entry.value.partition(":")[0].strip()), "__spec__", None)
            if not getattr(spec, "_initializing", False):
                _being_loaded.append((entry, get_ident()))
                waiting.remove(entry)
                return entry
    return None


def _register(cls: Any) -> None:
    if not (isinstance(cls, type) and issubclass(cls, Correlation)):
        raise TypeError("it is not a subclass of thermo_nh3_visc.Correlation")
    with _lock:
        if _classes.get(cls.name) is cls:
            return
        if cls.name in _classes:
            raise ValueError(f"the method name {cls.name} is taken")
        instances = [cls(fluid) for fluid in cls.fluids]
        for each in instances:
            if not (
                each.citation
                and 0.0 < each.T_min < each.T_max
                and {"gas", "liquid"} >= set(each.phases) != set()
            ):
                raise ValueError(
                    "it needs a citation, 0 < T_min < T_max, and phases from ('gas', 'liquid')"
                )
        _classes[cls.name] = cls
        for each in instances:
            for phase in each.phases:
                BY_PHASE[phase].setdefault(each.name, {})[each.CAS] = each
        NAMES.add(cls.name)
        _correlations.extend(instances)
