"""The handbooks' fits for a gas at low pressure, from the tables of the chemicals library.

Perry's Handbook, 8th ed., Tables 2-312 and 2-314, has a range for each. The VDI Heat Atlas has
none, so a gas that only it has is taken from its boiling point, or 250 K, to 300 K above that.
"""

import numpy as np
from chemicals import EQ100, EQ102, Tb, thermal_conductivity, viscosity

LEFT_OUT = {
    "7664-41-7",  # ammonia, which has its own reference
    "132259-10-0",  # air, which is no component to thermo
    "10544-72-6",  # N2O4, whose only fit gives 1e-4 W/(m K): a hundredth of any gas's
}
AGREE = 1.2  # the largest ratio of two handbooks that agree
TABLES = {
    "mu": (viscosity.mu_data_Perrys_8E_2_312, viscosity.mu_data_VDI_PPDS_8),
    "k": (thermal_conductivity.k_data_Perrys_8E_2_314, thermal_conductivity.k_data_VDI_PPDS_10),
}


def gases(name="k"):
    """Return the CAS number of every gas that has a handbook's value."""
    perry, vdi = TABLES[name]
    return sorted({*perry.index, *vdi.index} - LEFT_OUT)


def handbook(CAS, name="k", points=5):
    """Return T, the value, and whether both handbooks agree on it, over a gas's range.

    The value is Perry's where he has one. The range is cut to that of our functions.
    """
    perry, vdi = TABLES[name]
    if CAS in perry.index:
        *C, low, high = perry.loc[CAS, ["C1", "C2", "C3", "C4", "Tmin", "Tmax"]]
    else:
        low = max(Tb(CAS) or 0.0, 250.0)
        high = low + 300.0
    if low >= 1500.0 or high <= 80.0:
        return []
    rows = []
    for T in np.linspace(max(low, 80.0), min(high, 1500.0), points).tolist():
        values = [EQ102(T, *C)] if CAS in perry.index else []
        if CAS in vdi.index:
            values.append(EQ100(T, *vdi.loc[CAS, list("ABCDE")]))
        is_agreed = len(values) == 2 and 1 / AGREE < values[1] / values[0] < AGREE
        rows.append((T, float(values[0]), bool(is_agreed)))
    return rows
