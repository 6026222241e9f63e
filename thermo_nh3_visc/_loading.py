"""Letting a process's first calls come from several threads.

chemicals and thermo load each of their tables when it is first used. A second thread that asks
meanwhile finds the table half filled. So every function of ours that can be such a first use runs
`one_at_a_time`. Most have a cache in front, so that later calls do not take the lock.

Two rules for imports keep threads from waiting on each other for ever:

- Import before taking the lock. A thread that is halfway through the same import may need the lock
  to finish it.
- Import a package before any of its modules. Otherwise two threads can start on two modules that
  import each other, and each gets the other's unfinished module.

Forking while another thread is in its first call is not supported, as Python does not support
forking during an import.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from threading import RLock
from typing import ParamSpec, TypeVar

# chemicals reads its tables with pandas, which in 3.1 imports this module. Python refuses to
# import it once the main thread has ended, so a first call from `atexit` needs it loaded by then.
with suppress(RuntimeError):  # the main thread has ended already. Pure ammonia needs no table.
    import concurrent.futures.thread  # noqa: F401

Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")

_lock = RLock()


def one_at_a_time(function: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    """Return the function under the one lock. It may call other such functions."""

    @wraps(function)
    def locked(*args: Arguments.args, **kwargs: Arguments.kwargs) -> Result:
        import chemicals  # noqa: F401 (before the lock, by the first rule above)

        with _lock:
            return function(*args, **kwargs)

    return locked
