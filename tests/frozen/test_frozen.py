"""Results stay what they were. The tables hold our own values, so this proves no more than that."""

from importlib.util import find_spec

import pytest
from thermo.coolprop import has_CoolProp

from frozen import cases, table


def moved(frozen, today):
    assert list(today) == list(frozen)
    return {
        name: (value, today[name])
        for name, value in frozen.items()
        if not table.agree(value, today[name])
    }


def test_no_value_has_moved_in_this_environment():
    column = "with_coolprop" if has_CoolProp() else "without_coolprop"
    assert moved(table.read("values.csv")[column], cases.values()) == {}


@pytest.mark.skipif(not has_CoolProp(), reason="the test above has done this")
def test_no_value_has_moved_without_coolprop():
    assert moved(table.read("values.csv")["without_coolprop"], table.without_coolprop()) == {}


@pytest.mark.skipif(not find_spec("thermosteam"), reason="thermosteam is not installed")
def test_no_value_has_moved_in_thermosteam():
    assert moved(table.read("thermosteam.csv")["without_coolprop"], table.with_thermosteam()) == {}
