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
    replacements: str


DECIMAL_COMMAS = Notation(
    "decimal commas", r"[-+]?\d*[.,]?\d+([eE][-+]?\d+)?", 'decimal=","', '.replace(",", ".")'
)
THOUSANDS_POINTS = Notation(
    "decimal commas and points between thousands",
    r"[-+]?\d{1,3}(\.\d{3})*(,\d+)?",
    'decimal=",", thousands="."',
    '.replace(".", "").replace(",", ".")',
)
THOUSANDS_COMMAS = Notation(
    "commas between thousands",
    r"[-+]?(\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?",
    'thousands=","',
    '.replace(",", "")',
)


def most_to_blame(texts: Mapping[int, str]) -> int:
    """Return the place of the first unreadable number, or else of the first word."""
    unreadable = [place for place, text in texts.items() if not PLAIN.fullmatch(text)]
    numbers = [place for place in unreadable if HOLDS_A_NUMBER.match(texts[place])]
    return (numbers or unreadable or list(texts))[0]


def advice(texts: Sequence[str]) -> str:
    cells = [text for text in texts if HOLDS_A_NUMBER.match(text)]
    if all(map(PLAIN.fullmatch, cells)):
        return 'convert the column with pd.to_numeric(column, errors="coerce")'
    numbers = [cell.strip() for cell in cells]
    if all(map(PLAIN.fullmatch, numbers)):
        return _conversion("")
    notations = [DECIMAL_COMMAS, THOUSANDS_COMMAS]
    if any("." in number for number in numbers):
        notations.append(THOUSANDS_POINTS)
    ways = [
        f"if the column has {each.name}, read the file with {each.for_read_csv}, and name any "
        f"words in it in na_values; or {_conversion(each.replacements)}"
        for each in notations
        if all(re.fullmatch(each.pattern, number, re.ASCII) for number in numbers)
    ]
    return ". Or, ".join(ways) or (
        "first write such cells as plain numbers, with a decimal point and no unit, space or sign "
        "such as <. Converting them as they are would blank them"
    )


def _conversion(replacements: str) -> str:
    """Return advice that changes only the text. From a large file, pandas mixes it with numbers."""
    of_a_cell = f"cell.strip(){replacements} if isinstance(cell, str) else cell"
    call = f'pd.to_numeric(column.map(lambda cell: {of_a_cell}), errors="coerce")'
    return f"convert the column with {call}"
