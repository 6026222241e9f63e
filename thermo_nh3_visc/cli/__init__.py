"""The command line: reading the arguments, running a command, and how that ends."""

import io
import os
import sys
from argparse import ArgumentParser, Namespace
from collections.abc import Sequence

from .._errors import InputError, OutOfRangeError
from .options import PROGRAM, make_parser
from .quantities import join_units

BAD_INPUT = 2
INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, and return the exit status.

    That is 0; 1 if `status` finds the plugin inactive or `validate` finds a miss; 2 for bad input.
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
    except BrokenPipeError:
        # Python flushes once more as it ends, which would fail again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (InputError, OutOfRangeError, OSError, ImportError) as error:
        print(f"{PROGRAM}: {error}", file=sys.stderr)
        return BAD_INPUT
    except KeyboardInterrupt:
        return INTERRUPTED
    return status


def _parse(parser: ArgumentParser, arguments: Sequence[str]) -> Namespace:
    options, rest = parser.parse_known_args(join_units(arguments))
    if "state" in options:  # argparse gives up a list of values at the first option among them
        options.state += [each for each in rest if not each.startswith("-")]
        rest = [each for each in rest if each.startswith("-") and each != "--"]
    if rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    return options
