"""Lines and a condenser tube of a 500 kW ammonia chiller that evaporates at -30 °C and condenses at
35 °C.

The same cycle is worked out twice: by Peng-Robinson, and by the reference flasher.
"""

from math import pi

from fluids import Reynolds, one_phase_dP
from thermo import PRMIX, CEOSGas, CEOSLiquid, ChemicalConstantsPackage, FlashPureVLS

from thermo_nh3_visc import reference_flasher


def peng_robinson():
    constants, correlations = ChemicalConstantsPackage.from_IDs(["ammonia"])
    eos = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
    gas, liquid = (
        phase(PRMIX, eos, correlations.HeatCapacityGases) for phase in (CEOSGas, CEOSLiquid)
    )
    return FlashPureVLS(constants, correlations, gas=gas, liquids=[liquid], solids=[])


def size(flasher):
    P_low, P_high = flasher.flash(T=243.15, VF=1).P, flasher.flash(T=308.15, VF=0).P
    suction = flasher.flash(T=248.15, P=P_low)
    isentropic = flasher.flash(P=P_high, S=suction.S())
    discharge = flasher.flash(P=P_high, H=suction.H() + (isentropic.H() - suction.H()) / 0.8)
    subcooled = flasher.flash(T=303.15, P=P_high)
    flow = 500e3 / (suction.H_mass() - subcooled.H_mass())  # kg/s

    print(f"{'line':10}{'mu, uPa s':>10}{'nu, mm2/s':>11}{'Pr':>7}{'dP, kPa':>9}")
    for name, state, D in (
        ("suction", suction, 0.15),
        ("discharge", discharge, 0.065),
        ("liquid", subcooled, 0.032),
    ):
        dP = one_phase_dP(flow, state.rho_mass(), state.mu(), D, roughness=45e-6, L=50.0)
        viscosities = f"{state.mu() * 1e6:10.2f}{state.nu() * 1e6:11.3f}"
        print(f"{name:10}{viscosities}{state.Prandtl():7.3f}{dP / 1e3:9.2f}")

    # Vapour just before it condenses, in one of forty 20 mm tubes, by Dittus and Boelter's equation
    # for cooling.
    vapour, D = flasher.flash(T=313.15, P=P_high), 0.02
    Re = Reynolds(V=flow / 40 / (vapour.rho_mass() * pi * D**2 / 4), D=D, nu=vapour.nu())
    h = 0.023 * Re**0.8 * vapour.Prandtl() ** 0.3 * vapour.k() / D
    print(f"condenser inlet: Pr = {vapour.Prandtl():.3f}, h = {h:.0f} W/(m2 K)")


for title, flasher in (("Peng-Robinson", peng_robinson()), ("Reference", reference_flasher())):
    print(title)
    size(flasher)
