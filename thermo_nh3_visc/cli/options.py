"""The commands and their options."""

from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

from .._version import __version__
from ..direct.arguments import VAPOUR
from . import at, small_commands, table
from .columns import EXTRA_NAMES
from .units import ALLOWED

PROGRAM = "thermo-nh3-visc"
UNITS_HELP = f"""temperatures: {ALLOWED["T"]}
pressures: {ALLOWED["P"]}
A bare number is SI: kelvin or pascal."""

AT_EXAMPLES = (
    "at 26.85C 100bar",
    "at -33C 1atm --compare",
    "at -T 25C -P sat",
    "at sat 10 bar g",
    "at sat 13bar --ws NH3=38,H2O=62",
    "at 400C 200bar --zs NH3=15,N2=21.25,H2=63.75 --phase gas",
)
TABLE_EXAMPLES = (
    "table -T -40C:40C:20 -P 1bar 20bar",
    "table --saturation --columns prandtl",
    "table -T 0C:60C:10C -P 20bar --ws NH3=80%,H2O=20% --phase liquid",
)


class _Parser(ArgumentParser):
    def error(self, message: str) -> NoReturn:
        self.exit(2, f"{PROGRAM}: {message}; see {self.prog} --help\n")


def make_parser() -> ArgumentParser:
    """Return a parser whose result has the command's function as `run`."""
    description = "Reference ammonia viscosity, with its source and uncertainty."
    parser = _Parser(prog=PROGRAM, description=description)
    parser.add_argument("--version", action="version", version=f"{PROGRAM} {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND")

    summary = "tell whether the plugin is active in this interpreter, and list the methods"
    _add_command(commands, "status", small_commands.run_status, summary)

    summary = "give viscosity, density and heat-transfer properties at one state"
    _add_options_of_at(_add_command(commands, "at", at.run, summary, AT_EXAMPLES))

    summary = "write a grid or the saturation line as CSV"
    _add_options_of_table(_add_command(commands, "table", table.run, summary, TABLE_EXAMPLES))

    summary = "draw a chart for ammonia; needs matplotlib"
    _add_options_of_plot(_add_command(commands, "plot", small_commands.run_plot, summary))

    summary = "compare every method with its paper and with measurements"
    _add_command(commands, "validate", small_commands.run_validate, summary)
    return parser


def _add_command(
    commands: Any,
    name: str,
    run: Callable[[Namespace], int],
    summary: str,
    examples: Sequence[str] = (),
) -> ArgumentParser:
    epilog = None
    if examples:
        lines = [f"  {PROGRAM} {example}" for example in examples]
        epilog = "\n".join(["examples:", *lines, "", UNITS_HELP])
    command = commands.add_parser(
        name,
        help=summary,
        description=summary,
        epilog=epilog,
        formatter_class=RawDescriptionHelpFormatter,
    )
    command.set_defaults(run=run)
    return command


def _add_options_of_at(command: ArgumentParser) -> None:
    add = command.add_argument
    add("state", nargs="*", metavar="T P", help="temperature and pressure; sat in place of either")
    add("-T", help="the temperature, by name")
    add("-P", help="the pressure, by name")
    add("--compare", action="store_true", help="add every applicable method, and plain thermo")
    add("--json", action="store_true", help="write JSON, in SI units")
    _add_method(command)
    _add_fluid(command)


def _add_options_of_table(command: ArgumentParser) -> None:
    add = command.add_argument
    add("-T", nargs="+", action="extend", help="temperatures: values, or START:STOP:STEP")
    add("-P", nargs="+", action="extend", help="pressures: values, or START:STOP:STEP")
    add("--saturation", action="store_true", help="follow the saturation line; at -T or -P")
    add("--columns", nargs="+", action="extend", metavar="NAME", help=f"add {EXTRA_NAMES} or all")
    _add_method(command)
    _add_fluid(command)


def _add_options_of_plot(command: ArgumentParser) -> None:
    add = command.add_argument
    add("kind", nargs="?", choices=small_commands.PLOTS, default="isobars", help="default: isobars")
    add("-o", "--output", required=True, metavar="FILE", help="a .png, .svg or .pdf file")
    _add_method(command)


def _add_method(command: ArgumentParser) -> None:
    summary = "default: MONOGENIDOU_2018, or what THERMO_NH3_VISC names; status lists them all"
    command.add_argument("--method", help=summary)


def _add_fluid(command: ArgumentParser) -> None:
    summary = "ammonia (default), CO2, CH4, SF6, or water by a 1971 theory, not IAPWS"
    command.add_argument("--fluid", help=summary)
    summary = "default: the stable one; a mixture needs it"
    command.add_argument("--phase", type=_phase, choices=("gas", "liquid"), help=summary)
    shares = command.add_mutually_exclusive_group()
    for option, basis in (("--zs", "moles"), ("--ws", "mass")):
        summary = f"a mixture, by {basis}; the shares sum to 1 or to 100, within 2 %%"
        shares.add_argument(option, action="append", metavar="NAME=SHARE,...", help=summary)


def _phase(text: str) -> str:
    return "gas" if text in VAPOUR else text
