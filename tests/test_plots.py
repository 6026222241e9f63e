import matplotlib
import numpy as np
import pytest
from matplotlib.figure import Figure

from thermo_nh3_visc import plots

from support import close


def axes():
    return Figure().add_subplot()


@pytest.mark.parametrize("name", plots.__all__)
@pytest.mark.parametrize("method", [None, "SATO_1971"])
@pytest.mark.slow
def test_a_plot_draws_on_the_given_axes_with_units_and_a_legend(name, method):
    ax = axes()
    assert getattr(plots, name)(ax, method=method) is ax
    assert ax.get_xlabel().endswith((", K", ", MPa"))
    assert ax.get_ylabel().endswith((", µPa·s", ", MPa", ", %"))
    assert ax.get_legend().get_texts()


def test_a_plot_makes_its_own_axes():
    matplotlib.use("agg")
    line = plots.isobars(pressures=[30e6]).get_lines()[0]
    assert np.interp(450.0, *line.get_data()) == close(43.01, 2e-4)  # Table 7 of Monogenidou et al.


def test_the_deviations_average_to_the_papers_figure():
    percent = np.concatenate(
        [line.get_ydata() for line in plots.deviations(axes()).get_lines()[:-1]]
    )
    assert (len(percent), round(abs(percent).mean(), 2)) == (106, 0.42)


@pytest.mark.slow
def test_the_error_map_is_of_plain_thermo():
    assert plots.thermo_error(axes()).collections[0].get_array().min() < -70.0
