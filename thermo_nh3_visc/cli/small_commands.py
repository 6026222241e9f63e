"""The `status`, `validate` and `plot` commands."""

from argparse import Namespace
from collections.abc import Callable
from pathlib import Path

from .. import plots
from .._errors import InputError
from ..plugin.diagnosis import status
from ..validation import validate

PLOTS: dict[str, Callable[..., object]] = {
    "isobars": plots.isobars,
    "deviations": plots.deviations,
    "uncertainty": plots.uncertainty_map,
    "thermo-error": plots.thermo_error,
}


def run_status(options: Namespace) -> int:
    report = status()
    print(report)
    return 0 if report.active else 1


def run_validate(options: Namespace) -> int:
    report = validate()
    print(report)
    return 0 if report.passed else 1


def run_plot(options: Namespace) -> int:
    figure = plots._figure()
    formats = figure.canvas.get_supported_filetypes().keys() - {"pgf"}  # pgf needs LaTeX
    if Path(options.output).suffix[1:].lower() not in formats:
        raise InputError(f"the file {options.output!r} needs an ending such as .png, .svg or .pdf")
    PLOTS[options.kind](figure.add_subplot(), method=options.method)
    figure.savefig(options.output, dpi=130)
    return 0
