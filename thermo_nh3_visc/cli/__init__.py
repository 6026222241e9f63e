"""The command line: its options, its small commands, and how it ends."""

import io
import os
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NoReturn

from .. import plots
from .._errors import InputError, OutOfRangeError
from .._version import __version__
from ..correlations import registry
from ..direct.arguments import VAPOUR
from ..plugin.report import status
from ..validation import validate
from . import at, table
from .quantities import join_units
from .states import EXTRA_NAMES
from .units import ALLOWED

PROGRAM = "thermo-nh3-visc"
UNITS_HELP = f"""temperatures: {ALLOWED["T"]}
pressures: {ALLOWED["P"]}
A bare number is SI: kelvin or pascal."""
PLOTS: dict[str, Callable[..., object]] = {
    "isobars": plots.isobars,
    "deviations": plots.deviations,
    "uncertainty": plots.uncertainty_map,
    "thermo-error": plots.thermo_error,
}


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command.

    The exit status is 0, 1 for a negative `status` or `validate`, and 2 for bad input.
    """
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a terminal may lack µ and °
    parser = _parser()
    options, rest = parser.parse_known_args(
        join_units(sys.argv[1:] if arguments is None else arguments)
    )
    if "state" in options:  # argparse gives up a list of values at the first option among them
        options.state += [each for each in rest if not each.startswith("-")]
        rest = [each for each in rest if each.startswith("-") and each != "--"]
    if rest:
        parser.error(f"unrecognized arguments: {' '.join(rest)}")
    if "run" not in options:
        parser.print_help()
        return 0
    try:
        code = options.run(options)
        sys.stdout.flush()
    except BrokenPipeError:
        # Python flushes once more as it ends
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
    except (InputError, OutOfRangeError, OSError, ImportError) as error:
        print(f"{PROGRAM}: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return code


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{PROGRAM}: {message}; see {self.prog} --help\n")


def _parser() -> ArgumentParser:
    parser = _Parser(
        prog=PROGRAM, description="Reference ammonia viscosity, with its source and uncertainty."
    )
    parser.add_argument("--version", action="version", version=f"{PROGRAM} {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")

    def command(
        name: str, run: Callable[[Namespace], int], summary: str, epilog: str | None = None
    ) -> ArgumentParser:
        added = commands.add_parser(
            name,
            help=summary,
            description=summary,
            epilog=epilog,
            formatter_class=RawDescriptionHelpFormatter,
        )
        added.set_defaults(run=run)
        return added

    command(
        "status",
        _status,
        "tell whether the plugin is active in this interpreter, and list the methods",
    )

    examples = _examples(
        "at 26.85C 100bar",
        "at -33C 1atm --compare",
        "at -T 25C -P sat",
        "at sat 10 bar g",
        "at 400C 200bar --zs NH3=15,N2=21.25,H2=63.75 --phase gas",
    )
    one = command(
        "at", at.run, "give viscosity, density and heat-transfer properties at one state", examples
    )
    one.add_argument(
        "state", nargs="*", metavar="T P", help="temperature and pressure; sat in place of either"
    )
    one.add_argument("-T", help="the temperature, by name")
    one.add_argument("-P", help="the pressure, by name")
    one.add_argument(
        "--compare", action="store_true", help="add every applicable method, and plain thermo"
    )
    one.add_argument("--json", action="store_true", help="write JSON, in SI units")

    examples = _examples(
        "table -T -40C:40C:20 -P 1bar 20bar",
        "table --saturation --columns prandtl",
        "table -T 0C:60C:10C -P 20bar --ws NH3=80%,H2O=20% --phase liquid",
    )
    many = command("table", table.run, "write a grid or the saturation line as CSV", examples)
    for symbol, name in (("T", "temperatures"), ("P", "pressures")):
        many.add_argument(
            f"-{symbol}", nargs="+", action="extend", help=f"{name}: values, or START:STOP:STEP"
        )
    many.add_argument(
        "--saturation", action="store_true", help="follow the saturation line; at -T or -P"
    )
    many.add_argument(
        "--columns", nargs="+", action="extend", metavar="NAME", help=f"add {EXTRA_NAMES} or all"
    )

    plot = command("plot", _plot, "draw a chart for ammonia; needs matplotlib")
    plot.add_argument("kind", nargs="?", choices=PLOTS, default="isobars", help="default: isobars")
    plot.add_argument(
        "-o", "--output", required=True, metavar="FILE", help="a .png, .svg or .pdf file"
    )

    for each in (one, many, plot):
        each.add_argument(
            "--method", type=_method_name, help="default: MONOGENIDOU_2018; status lists them all"
        )
    for each in (one, many):
        each.add_argument(
            "--fluid", help="ammonia (default), CO2, CH4, SF6, or water by a 1971 theory, not IAPWS"
        )
        each.add_argument(
            "--phase",
            type=_phase,
            choices=("gas", "liquid"),
            help="default: the stable one; a mixture needs it",
        )
        shares = each.add_mutually_exclusive_group()
        for option, basis in (("--zs", "moles"), ("--ws", "mass")):
            summary = f"a mixture, by {basis}; the shares sum to 1 or to 100, within 2 %%"
            shares.add_argument(option, action="append", metavar="NAME=SHARE,...", help=summary)

    command("validate", _validate, "compare every method with its paper and with measurements")
    return parser


def _examples(*lines: str) -> str:
    return "\n".join(["examples:", *(f"  {PROGRAM} {line}" for line in lines), "", UNITS_HELP])


def _method_name(text: str) -> str:
    return next(
        (each.name for each in registry.correlations() if each.name.lower() == text.lower()), text
    )


def _phase(text: str) -> str:
    return "gas" if text in VAPOUR else text


def _status(options: Namespace) -> int:
    print(report := status())
    return 0 if report else 1


def _validate(options: Namespace) -> int:
    print(report := validate())
    return 0 if report else 1


def _plot(options: Namespace) -> int:
    figure = plots._figure()
    formats = figure.canvas.get_supported_filetypes()
    if Path(options.output).suffix[1:].lower() not in formats.keys() - {"pgf"}:  # pgf needs LaTeX
        raise InputError(f"the file {options.output!r} needs an ending such as .png, .svg or .pdf")
    PLOTS[options.kind](figure.add_subplot(), method=options.method)
    figure.savefig(options.output, dpi=130)
    return 0
