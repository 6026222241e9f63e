"""The result of a validation, and its text."""

from dataclasses import dataclass

import numpy as np

from .._numeric import Array


@dataclass(frozen=True)
class Check:
    """One comparison.

    Deviations are (published - ours)/ours in percent, as Monogenidou et al. define them.
    """

    method: str
    data: str
    points: int
    aad: float
    bias: float
    worst: float
    tolerance: str
    passed: bool


def deviations(published: Array, ours: Array) -> Array:
    return 100.0 * (published - ours) / ours


def statistics(published: Array, ours: Array) -> tuple[int, float, float, float]:
    """Return the count, the average absolute deviation, the bias and the worst deviation."""
    percent = deviations(published, ours)
    return (
        len(percent),
        float(abs(percent).mean()),
        float(percent.mean()),
        float(percent[np.argmax(abs(percent))]),
    )


@dataclass(frozen=True)
class Report:
    """True when every check meets its tolerance. Print it for a Markdown table."""

    checks: tuple[Check, ...]

    @property
    def passed(self) -> bool:
        return all(check.passed for check in self.checks)

    def __bool__(self) -> bool:
        return self.passed

    def __str__(self) -> str:
        rows = [("Method", "Data", "Points", "AAD %", "Bias %", "Worst %", "Tolerance", "Result")]
        rows += map(_cells, self.checks)
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        cells = [
            [cell.ljust(width) for cell, width in zip(row, widths, strict=True)] for row in rows
        ]
        cells.insert(1, ["-" * width for width in widths])
        failed = sum(not check.passed for check in self.checks)
        verdict = (
            f"Checks that miss their tolerance: {failed}."
            if failed
            else "Every check meets its tolerance."
        )
        return "\n".join([*(f"| {' | '.join(row)} |" for row in cells), "", verdict])


def _cells(check: Check) -> tuple[str, str, str, str, str, str, str, str]:
    aad, bias, worst = (
        f"{round(each, 3) + 0.0:.3f}" for each in (check.aad, check.bias, check.worst)
    )
    result = "pass" if check.tolerance else "-"
    if not check.passed:
        result = "FAIL"
    return (
        check.method,
        check.data,
        str(check.points),
        aad,
        bias,
        worst,
        check.tolerance or "-",
        result,
    )
