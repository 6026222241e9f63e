"""The blend of a gas's and a liquid's value. The expected values follow from its definition."""

from thermo_nh3_visc.mixtures.gas_or_liquid import blend

from support import close


def test_an_even_blend_is_the_geometric_mean():
    assert blend(lambda: 1.0, lambda: 4.0, 0.5) == close(2.0, 1e-15)


def test_if_one_side_has_no_value_the_weightier_one_decides():
    assert [blend(lambda: 1.0, lambda: None, weight) for weight in (0.49, 0.51)] == [None, 1.0]
    assert [blend(lambda: None, lambda: 4.0, weight) for weight in (0.49, 0.51)] == [4.0, None]
