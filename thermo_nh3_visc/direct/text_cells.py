"""Advice on a column of text. Following it may blank a word such as "Bad", but never a number."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

HOLDS_A_NUMBER = re.compile(r"\W*\d")
"""Matches "300,5", "300 K" and "<0.1", but not "Error 42"."""
PLAIN = re.compile(r" *[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d+)? *", re.ASCII)
"""What pandas reads as it stands. `float` reads more, such as a no-break space or "1_000"."""


class Notation(NamedTuple):
    """A way of writing numbers that pandas does not read unless it is told to."""

    name: str
    pattern: str
    for_read_csv: str
    replacements: tuple[tuple[str, str], ...]
    telltale: str = ""
    """A sign that some cell must hold, or the column would fit a simpler notation as well."""

    def fits(self, numbers: Sequence[str]) -> bool:
        is_each_one = all(re.fullmatch(self.pattern, number, re.ASCII) for number in numbers)
        return is_each_one and self.telltale in "".join(numbers)


PADDED = Notation("plain numbers with odd spaces around them", PLAIN.pattern, "", ())
DECIMAL_COMMAS = Notation(
    "decimal commas", r"[-+]?\d*[.,]?\d+([eE][-+]?\d+)?", 'decimal=","', ((",", "."),)
)
THOUSANDS_POINTS = Notation(
    "decimal commas and points between thousands",
    r"[-+]?\d{1,3}(\.\d{3})*(,\d+)?",
    'decimal=",", thousands="."',
    ((".", ""), (",", ".")),
    telltale=".",
)
THOUSANDS_COMMAS = Notation(
    "commas between thousands",
    r"[-+]?(\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?",
    'thousands=","',
    ((",", ""),),
)
NOTATIONS = (DECIMAL_COMMAS, THOUSANDS_COMMAS, THOUSANDS_POINTS)


def most_to_blame(texts: Mapping[int, str]) -> int:
    """Return the place of the first unreadable number, or else of the first word."""
    unreadable = [place for place, text in texts.items() if not PLAIN.fullmatch(text)]
    numbers = [place for place in unreadable if HOLDS_A_NUMBER.match(texts[place])]
    return (numbers or unreadable or list(texts))[0]


def advice(texts: Sequence[str], is_polars: bool) -> str:
    """Return how to convert a column: in the terms of polars, or else in those of pandas."""
    conversion = _in_polars if is_polars else _in_pandas
    cells = list(filter(HOLDS_A_NUMBER.match, texts))
    if not is_polars and all(map(PLAIN.fullmatch, cells)):
        return 'convert the column with pd.to_numeric(column, errors="coerce")'
    numbers = list(map(str.strip, cells))
    if all(map(PLAIN.fullmatch, numbers)):
        return conversion(PADDED)
    fitting = (each for each in NOTATIONS if each.fits(numbers))
    return ". Or, ".join(
        f"if the column has {each.name}, {conversion(each)}" for each in fitting
    ) or (
        "first write such cells as plain numbers, with a decimal point and no unit, space or sign "
        "such as <. Converting them as they are would blank them"
    )


def _in_pandas(notation: Notation) -> str:
    """Return advice that changes only the text. From a large file, pandas mixes it with numbers."""
    calls = "".join(f'.replace("{old}", "{new}")' for old, new in notation.replacements)
    of_a_cell = f"cell.strip(){calls} if isinstance(cell, str) else cell"
    call = f'pd.to_numeric(column.map(lambda cell: {of_a_cell}), errors="coerce")'
    rereading = f"read the file with {notation.for_read_csv}, and name any words in it in na_values"
    converting = f"convert the column with {call}"
    return f"{rereading}; or {converting}" if notation.for_read_csv else converting


def _in_polars(notation: Notation) -> str:
    calls = "".join(
        f'.str.replace_all("{old}", "{new}", literal=True)' for old, new in notation.replacements
    )
    call = f"column.cast(str).str.strip_chars(){calls}.cast(float, strict=False)"
    return f"convert the column with {call}"
