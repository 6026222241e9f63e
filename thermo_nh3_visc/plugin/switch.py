"""Whether new thermo objects become ours."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Lock

from ..correlations.choice import OFF, SWITCH

enabled = True
_lock = Lock()
_open_blocks = 0
_after_blocks = True


def switched_off() -> bool:
    """Read the switch as the start-up hook does.

    That module may be absent here, and may not import this one.
    """
    return os.environ.get(SWITCH, "").strip().lower() in OFF


def turn(on: bool) -> None:
    """Switch now, and for when any open `disabled` blocks end."""
    global enabled, _after_blocks
    with _lock:
        enabled = _after_blocks = on


def disable() -> None:
    """Make new thermo objects plain, in every thread, until `enable` is called.

    Existing objects keep working as they did. It takes no arguments and raises nothing.

    Examples
    --------
    >>> from thermo import Chemical
    >>> from thermo_nh3_visc import enable
    >>> disable()
    >>> Chemical("ammonia").ViscosityGas.method
    'REFPROP_FIT'
    >>> enable()
    """
    turn(False)


@contextmanager
def disabled() -> Iterator[None]:
    """Make new thermo objects plain, in every thread, until the last open block ends.

    Returns
    -------
    A context manager. Objects that are made inside it stay plain afterwards.

    Examples
    --------
    >>> from thermo import Chemical
    >>> with disabled():
    ...     plain = Chemical("ammonia", T=450.0, P=30e6)
    >>> round(plain.mu * 1e6, 1), round(Chemical("ammonia", T=450.0, P=30e6).mu * 1e6, 1)
    (15.8, 43.0)
    """
    global enabled, _open_blocks
    with _lock:
        _open_blocks += 1
        enabled = False
    try:
        yield
    finally:
        with _lock:
            _open_blocks -= 1
            if not _open_blocks:
                enabled = _after_blocks
