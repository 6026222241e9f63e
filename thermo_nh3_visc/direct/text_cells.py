"""Advice on a column of text. Following it may blank a word such as "Bad", but never a number."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

HOLDS_A_NUMBER = re.compile(r"\W*\d")
"""Matches "300,5", "300 K" and "<0.1", but not "Error 42"."""


class Notation(NamedTuple):
    """A way of writing numbers that pandas does not read unless it is told to."""

    name: str
    pattern: str
    for_read_csv: str
    replacements: str


DECIMAL_COMMAS = Notation(
    "decimal commas", r"[-+]?\d*[.,]?\d+([eE][-+]?\d+)?", 'decimal=","', '.str.replace(",", ".")'
)
THOUSANDS_POINTS = Notation(
    "decimal commas and points between thousands",
    r"[-+]?\d{1,3}(\.\d{3})*(,\d+)?",
    'decimal=",", thousands="."',
    '.str.replace(".", "").str.replace(",", ".")',
)
THOUSANDS_COMMAS = Notation(
    "commas between thousands",
    r"[-+]?(\d+|[1-9]\d{0,2}(,\d{3})+)(\.\d+)?",
    'thousands=","',
    '.str.replace(",", "")',
)


def most_to_blame(texts: Mapping[int, str]) -> int:
    """Return the place of the first unreadable number, or else of the first word."""
    unreadable = [place for place, text in texts.items() if not _is_readable(text)]
    numbers = [place for place in unreadable if HOLDS_A_NUMBER.match(texts[place])]
    return (numbers or unreadable or list(texts))[0]


def advice(texts: Sequence[str]) -> str:
    numbers = [text.strip() for text in texts if HOLDS_A_NUMBER.match(text)]
    if all(map(_is_readable, numbers)):
        return 'convert the column with pd.to_numeric(column, errors="coerce")'
    notations = [DECIMAL_COMMAS, THOUSANDS_COMMAS]
    if any("." in number for number in numbers):
        notations.append(THOUSANDS_POINTS)
    ways = [
        f"if the column has {each.name}, read the file with {each.for_read_csv}, and name any "
        "words in it in na_values; or convert the column with "
        f'pd.to_numeric(column.astype(str){each.replacements}, errors="coerce")'
        for each in notations
        if all(re.fullmatch(each.pattern, number) for number in numbers)
    ]
    return ". Or, ".join(ways) or (
        "first write such cells as plain numbers, with a decimal point and no unit, space or sign "
        "such as <. Converting them as they are would blank them"
    )


def _is_readable(text: str) -> bool:
    try:
        float(text)
    except ValueError:
        return False
    return True
