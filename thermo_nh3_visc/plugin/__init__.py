"""Bringing the correlations into thermo, and switching them on and off. The only code that imports thermo."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from threading import RLock
from typing import Any

from .._errors import warn_plugin
from . import conductivity, mixtures, phases, pure, selection
from .patching import Patch, state

SWITCH = "THERMO_NH3_VISC"
SUPPORTED = "0.6."

_lock = RLock()


def enable() -> None:
    """Give new thermo objects our methods. Needed only after `disable`, or where the start-up hook did not run."""
    if switched_off() and not state.touches:
        warn_plugin(f"enable() has no effect while {SWITCH}={os.environ[SWITCH]} is set")
        return
    state.enabled = True
    activate()


def disable() -> None:
    """Make new thermo objects plain, in every thread. Existing ones keep working as they did."""
    state.enabled = False


@contextmanager
def disabled() -> Iterator[None]:
    """Make thermo objects that are created inside the block plain.

    >>> from thermo import Chemical
    >>> with disabled():
    ...     plain = Chemical("ammonia", T=450.0, P=30e6)
    >>> round(plain.mu * 1e6, 1), round(Chemical("ammonia", T=450.0, P=30e6).mu * 1e6, 1)
    (15.8, 43.0)
    """
    before, state.enabled = state.enabled, False
    try:
        yield
    finally:
        state.enabled = before


def switched_off() -> bool:
    """Read the switch as the start-up hook does; that module may be absent here, and may not import this one."""
    return os.environ.get(SWITCH, "").strip().lower() in ("off", "0", "false", "no")


def activate() -> None:
    """Patch thermo, once: wholly, or with one warning not at all."""
    import thermo

    with _lock:
        if state.touches or state.refusal:
            return
        try:
            patches = _patches(thermo)
        except Exception as error:
            version = getattr(thermo, "__version__", "of unknown version")
            state.refusal = f"thermo {version} is not recognised ({error})"
            warn_plugin(f"{state.refusal}; it is left untouched, with its own viscosities. Install thermo>=0.6,<0.7")
            return
        for cls, name, replacement in patches:
            setattr(cls, name, replacement)
        state.touches = [f"{cls.__name__}.{name}" for cls, name, _ in patches]
    selection.attach()


def _patches(thermo: Any) -> list[Patch]:
    if not str(getattr(thermo, "__version__", "")).startswith(SUPPORTED):
        raise LookupError(f"this release knows {SUPPORTED}x")
    return [patch for module in (selection, pure, conductivity, mixtures, phases) for patch in module.patches(thermo)]
