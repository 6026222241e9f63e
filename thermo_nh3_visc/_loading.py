"""Making a process's first calls safe from several threads, and across a fork.

chemicals and thermo load their tables on first use, without a lock. So each function of ours that
can be that first use runs `one_at_a_time`, beneath a cache that spares later calls the lock.

An import runs outside the lock. Another thread may be in the middle of it, and may need the lock
to finish. It names the package, never a module of it: two threads that start on different modules
of one package get each other's half-made ones.
"""

import os
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import cache, wraps
from threading import Condition, get_ident
from typing import ParamSpec, TypeVar

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

LONGEST_IMPORT = 60.0
"""Seconds. A fork waits no longer, as the import could be waiting for the thread that forks."""

_lock = Condition()  # it is re-entrant
_importing_threads: list[int] = []


def one_at_a_time(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    @wraps(function)
    def locked(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        with importing():
            import chemicals  # noqa: F401
        with _lock:
            return function(*args, **kwargs)

    return locked


@contextmanager
def importing() -> Iterator[None]:
    """Mark a block of imports, for a fork to wait for."""
    _prepare_for_forks()
    with _lock:
        _importing_threads.append(get_ident())
    try:
        yield
    finally:
        with _lock:
            _importing_threads.remove(get_ident())
            _lock.notify_all()


def _before_fork() -> None:
    """A child has only the thread that forked. It would wait for ever for what another began."""
    _lock.acquire()
    _lock.wait_for(lambda: set(_importing_threads) <= {get_ident()}, LONGEST_IMPORT)


@cache
def _prepare_for_forks() -> None:
    if not hasattr(os, "register_at_fork"):  # Windows has no fork
        return
    # These two take locks of their own for a fork, which an import may need while we wait for it.
    # The hook that is registered last runs first.
    import concurrent.futures.thread  # noqa: F401
    import logging  # noqa: F401

    os.register_at_fork(
        before=_before_fork, after_in_parent=_lock.release, after_in_child=_lock.release
    )
