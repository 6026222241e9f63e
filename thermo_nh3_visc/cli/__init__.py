"""The command line: reading the arguments, running a command, and how that ends."""

import errno
import io
import os
import stat
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence
from contextlib import suppress

from .._errors import InputError, OutOfRangeError
from .options import PROGRAM, make_parser
from .quantities import join_units

BAD_INPUT = 2
INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return the exit status.

    That is 0; 1 if `status` finds the plugin inactive or `validate` finds a miss; 2 for bad input
    or a failure to write. A reader that closes its pipe is no failure.
    """
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a terminal may lack µ and °
    parser = make_parser()
    options = _parse(parser, sys.argv[1:] if arguments is None else arguments)
    if "run" not in options:
        parser.print_help()
        return 0
    try:
        status = options.run(options)
        sys.stdout.flush()
    except OSError as error:
        is_closed = _is_closed_pipe(error)
        _drop_what_cannot_be_written()
        return 0 if is_closed else _failed(error)
    except (InputError, OutOfRangeError, ImportError) as error:
        return _failed(error)
    except KeyboardInterrupt:
        return INTERRUPTED
    return status


def _failed(error: Exception) -> int:
    print(f"{PROGRAM}: {error}", file=sys.stderr)
    return BAD_INPUT


def _is_closed_pipe(error: OSError) -> bool:
    """Windows calls one an invalid argument, as it does a bad file name. That names its file."""
    if isinstance(error, BrokenPipeError):
        return True
    if error.errno != errno.EINVAL or error.filename is not None:
        return False
    with suppress(OSError):  # a program that calls `main` may have put an object in its place
        return not stat.S_ISREG(os.fstat(sys.stdout.fileno()).st_mode)
    return True


def _drop_what_cannot_be_written() -> None:
    """Python flushes once more as it ends, which would fail again."""
    try:
        sys.stdout.flush()
    except OSError:
        with suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())


def _parse(parser: ArgumentParser, arguments: Sequence[str]) -> Namespace:
    options, rest = parser.parse_known_args(join_units(arguments))
    if "state" in options:  # argparse gives up a list of values at the first option among them
        options.state += [each for each in rest if not each.startswith("-")]
        rest = [each for each in rest if each.startswith("-") and each != "--"]
    if rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return options
