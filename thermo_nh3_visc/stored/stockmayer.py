"""The Stockmayer potential's collision integrals, as generate/stockmayer.py has averaged them."""

import json
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np

from .._numeric import Real, Spline, exp, log

FILE = Path(__file__).with_name("stockmayer.json")


@cache
def _table() -> tuple[Spline, dict[str, Any]]:
    saved = json.loads(FILE.read_text(encoding="utf-8"))
    return Spline(np.log(saved["T_star"]).tolist()), saved["delta_max"]


def collision_integrals(T_star: Real, delta_max: float) -> tuple[Real, Real]:
    """Return Ω(2,2)* and A*, for 0.1 <= T* <= 100 and one of the tabulated δmax."""
    spline, columns = _table()
    column = columns[f"{delta_max:g}"]
    x = log(T_star)
    return exp(spline(x, np.log(column["omega22"]))), spline(x, column["A_star"])
