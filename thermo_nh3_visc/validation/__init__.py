"""Comparing every method with its paper's tables and with measurements.

Each tolerance has its reason beside it.
"""

from collections.abc import Iterator

import numpy as np

from .._numeric import Array
from ..correlations import conductivity_2018, fenghour_1995
from ..correlations.base import MICRO, MICROPOISE, ZERO_CELSIUS
from ..correlations.fenghour_1995 import FENGHOUR_1995
from ..correlations.iwasaki_1968 import IWASAKI_1968, Iwasaki1968, disk_viscosity
from ..correlations.monogenidou_2018 import MONOGENIDOU_2018
from ..correlations.sato_1971 import SATO_1971
from ..correlations.trengove_1987 import TRENGOVE_1987
from ..direct.functions import density, saturation, terms, viscosity
from ..direct.thermal import heat_capacity, thermal_conductivity
from ..direct.validity import in_range, methods
from ..eos.ammonia_water import MixtureIsotherm
from ..eos.caloric import response
from ..eos.gao import GAO, MOLAR_MASS
from .checks import Check, Report, statistics
from .tables import Table, measurements, read, state

PRINTED = 0.6
"""The tolerance in last digits: half for a table's rounding, and a tenth for its constants'."""
SEVEN_DIGITS = 1e-4
"""In per cent: the rounding of seven digits, and 3e-7 for Gao's use of a newer R than ours."""
VACUUM_DAMPING = 4.23e-6  # 1/s, at the 125 °C of Iwasaki's Table 2


def validate() -> Report:
    """Compare every method with its paper's tables, and every ammonia method with the measurements.

    Returns
    -------
    A report with `passed` and `checks`. A check's `aad`, `bias` and `worst` are in per cent. A miss
    raises nothing: it makes `passed` false.

    Examples
    --------
    >>> report = validate()
    >>> report.passed
    True
    >>> measured = {check.method: check for check in report.checks if check.data == "Measurements"}
    >>> round(measured["MONOGENIDOU_2018"].aad, 2)
    0.42
    """
    return Report(
        (
            *_monogenidou(),
            *_fenghour(),
            *_trengove(),
            *_sato(),
            *_iwasaki(),
            *_gao(),
            *_conductivity(),
            *_ammonia_water(),
            *_measurements(),
        )
    )


def _within(
    method: str, data: str, published: Array, ours: Array, allowed: Array | float, tolerance: str
) -> Check:
    return Check(
        method,
        data,
        *statistics(published, ours),
        tolerance,
        bool(np.all(abs(published - ours) <= allowed)),
    )


def _digits(
    method: str, data: str, table: Table, column: str, ours: Array, digits: float = PRINTED
) -> Check:
    return _within(
        method,
        data,
        table[column],
        ours,
        digits * table.last_digit(column),
        f"{digits:g} of last digit",
    )


def _percent(method: str, data: str, published: Array, ours: Array, percent: float) -> Check:
    return _within(method, data, published, ours, percent / 100.0 * published, f"{percent:g} %")


def _monogenidou() -> Iterator[Check]:
    method = MONOGENIDOU_2018
    table = read("monogenidou_2018_check_values")
    yield _digits(
        method,
        "Check values",
        table,
        "mu_uPa_s",
        viscosity(table["T_K"], rho=table["rho_kg_m3"], method=method) / MICRO,
    )

    table = read("monogenidou_2018_table6")
    line = saturation(table["T_K"], method=method)
    yield _digits(method, "Table 6, pressure", table, "P_MPa", line.P / 1e6)
    yield _digits(method, "Table 6, liquid density", table, "rho_liquid_kg_m3", line.rho_liquid)
    yield _digits(method, "Table 6, vapour density", table, "rho_vapour_kg_m3", line.rho_vapour)
    yield _digits(method, "Table 6, liquid", table, "mu_liquid_uPa_s", line.mu_liquid / MICRO)
    yield _digits(method, "Table 6, vapour", table, "mu_vapour_uPa_s", line.mu_vapour / MICRO)

    table = read("monogenidou_2018_table7")
    T, P = table["T_K"], table["P_MPa"] * 1e6
    yield _digits(method, "Table 7, density", table, "rho_kg_m3", density(T, P, method=method))
    yield _digits(method, "Table 7", table, "mu_uPa_s", viscosity(T, P, method=method) / MICRO)


def _fenghour() -> Iterator[Check]:
    method = FENGHOUR_1995
    table = read("fenghour_1995_appendix2")
    ours = viscosity(table["T_K"], table["P_MPa"] * 1e6, method=method, out_of_range="ignore")
    yield _digits(method, "Appendix II", table, "mu_uPa_s", ours / MICRO)

    table = read("fenghour_1995_appendix3")
    line = saturation(table["T_K"], method=method)
    # A few miss by up to 0.86 of a digit, as if the paper had used R = 8.31451. We use the
    # 8.314471 that CoolProp lists for this equation.
    yield _digits(method, "Appendix III, pressure", table, "P_MPa", line.P / 1e6, digits=1.0)
    yield _digits(
        method,
        "Appendix III, liquid density",
        table,
        "rho_liquid_mol_L",
        line.rho_liquid / fenghour_1995.M,
    )
    yield _digits(
        method,
        "Appendix III, vapour density",
        table,
        "rho_vapour_mol_L",
        line.rho_vapour / fenghour_1995.M,
    )
    yield _digits(method, "Appendix III, vapour", table, "mu_vapour_uPa_s", line.mu_vapour / MICRO)
    table = table.having("mu_liquid_uPa_s")
    ours = saturation(table["T_K"], method=method).mu_liquid
    yield _digits(method, "Appendix III, liquid", table, "mu_liquid_uPa_s", ours / MICRO)


def _trengove() -> Iterator[Check]:
    """The tolerance is 0.7 of a digit, as we supply the molar masses and Eq. (1)'s constant."""
    all_gases = read("trengove_1987_table4")
    for gas in ("CO2", "CH4", "SF6"):
        table = all_gases.having("gas", gas)
        ours = viscosity(table["T_K"], 0.0, method=TRENGOVE_1987, fluid=gas, out_of_range="ignore")
        yield _digits(TRENGOVE_1987, f"Table 4, {gas}", table, "mu_uPa_s", ours / MICRO, digits=0.7)


def _sato() -> Iterator[Check]:
    """The tolerances are wide, as the paper interpolates Monchick and Mason's collision integrals.

    We compute them from the potential.
    """
    method, both_fluids = SATO_1971, read("sato_1971_tables")
    for fluid, name, percent in (
        ("water", "Table 2, steam", 1.05),
        ("ammonia", "Table 3, ammonia", 0.35),
    ):
        table = both_fluids.having("fluid", fluid)
        T, P = state(table)
        ours = viscosity(T, P, method=method, fluid=fluid)
        parts = terms(T, density(T, P, method=method, fluid=fluid), method=method, fluid=fluid)
        yield _percent(method, name, table["mu_calculated"], ours / MICROPOISE, percent)
        yield _percent(
            method, f"{name}, mixture", table["mu_mix"], parts["mixture"] / MICROPOISE, percent
        )
        yield _within(
            method,
            f"{name}, dimers",
            table["dimer_fraction"],
            parts["dimer_fraction"],
            0.0025,
            "0.0025",
        )
        table = table.having("mu_measured")
        ours = viscosity(*state(table), method=method, fluid=fluid)
        yield Check(
            method,
            f"{name}, measured",
            *statistics(table["mu_measured"], ours / MICROPOISE),
            "",
            True,
        )


def _iwasaki() -> Iterator[Check]:
    # The apparatus constant of Eq. (4) is not printed. One value is fitted to the 29 readings.
    table = read("iwasaki_1968_table2")
    ours = disk_viscosity(table["decrement_x100"] / 100.0, table["period_s"], VACUUM_DAMPING)
    yield _percent(IWASAKI_1968, "Table 2, disk readings", table["mu_uP"], ours / MICROPOISE, 0.2)

    # The paper's polynomials miss its own measurements by 0.31 %, though its text claims 0.1 %.
    table = read("iwasaki_1968_measurements")
    ours = Iwasaki1968().vapour_viscosity(table["t_C"] + ZERO_CELSIUS, table["rho_g_cm3"] * 1e3)
    yield _percent(
        IWASAKI_1968, "Table 3, at its densities", table["mu_uP"], ours / MICROPOISE, 0.31
    )


def _gao() -> Iterator[Check]:
    table = read("gao_2023_check_values")
    T, rho = table["T_K"], table["rho_mol_L"] * 1e3 * MOLAR_MASS
    found = response(T, rho)
    for column, name, ours in (
        ("P_MPa", "pressure", GAO.pressure(T, rho) / 1e6),
        ("cv_J_molK", "cv", found.cv * MOLAR_MASS),
        ("cp_J_molK", "cp", heat_capacity(T, rho=rho, method=MONOGENIDOU_2018) * MOLAR_MASS),
        ("w_m_s", "speed of sound", found.speed_of_sound),
    ):
        yield _percent("Gao equation", f"Check values, {name}", table[column], ours, SEVEN_DIGITS)


def _conductivity() -> Iterator[Check]:
    table = read("conductivity_2018_check_values")
    T, rho = table["T_K"], table["rho_kg_m3"]
    enhancement = conductivity_2018.critical_enhancement(
        T, rho, response(T, rho), viscosity(T, rho=rho, method=MONOGENIDOU_2018)
    )
    for column, ours in (
        ("dilute_gas", conductivity_2018.dilute_gas(T)),
        ("residual", conductivity_2018.residual(T, rho)),
        ("critical_enhancement", enhancement),
        ("total", thermal_conductivity(T, rho=rho, method=MONOGENIDOU_2018)),
    ):
        name = f"Check value, {column.split('_')[0]}"
        yield _percent("Conductivity", name, table[column], ours * 1e3, SEVEN_DIGITS)


def _ammonia_water() -> Iterator[Check]:
    table = read("iapws_g4_01_check_values")
    mixture = MixtureIsotherm(table["T_K"], table["x_NH3"])
    rho = table["rho_mol_L"] * 1e3
    method = "IAPWS G4-01"
    yield _digits(method, "Check values, pressure", table, "P_MPa", mixture.pressure(rho) / 1e6)
    yield _digits(method, "Check values, cv", table, "cv_J_molK", mixture.caloric(rho).cv)


def _measurements() -> Iterator[Check]:
    """Compare each ammonia method, another package's too, with the measurements in its range."""
    T, P, measured = measurements()
    for method in methods():
        inside = in_range(T, P, method=method)
        if not inside.any():
            continue
        figures = _, aad, bias, _ = statistics(
            measured[inside], viscosity(T[inside], P[inside], method=method)
        )
        tolerance, passed = {
            # These two figures are from the paper's Table 4.
            MONOGENIDOU_2018: (
                "AAD 0.42, bias 0.15",
                (round(aad, 2), round(bias, 2)) == (0.42, 0.15),
            ),
            FENGHOUR_1995: ("AAD up to 0.5", aad <= 0.5),  # its accuracy for this vapour
            IWASAKI_1968: ("AAD up to 0.3", aad <= 0.3),  # the accuracy of the measurements
        }.get(method, ("", True))
        yield Check(method, "Measurements", *figures, tolerance, passed)
