"""Line pressure drops in a 500 kW ammonia chiller that evaporates at -30 °C and condenses at 35 °C."""

from math import pi

from fluids import Reynolds, one_phase_dP
from thermo import PRMIX, CEOSGas, CEOSLiquid, ChemicalConstantsPackage, FlashPureVLS

constants, correlations = ChemicalConstantsPackage.from_IDs(["ammonia"])
eos = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
gas, liquid = (phase(PRMIX, eos, correlations.HeatCapacityGases) for phase in (CEOSGas, CEOSLiquid))
flasher = FlashPureVLS(constants, correlations, gas=gas, liquids=[liquid], solids=[])

P_low, P_high = flasher.flash(T=243.15, VF=1).P, flasher.flash(T=308.15, VF=0).P
suction = flasher.flash(T=248.15, P=P_low)
isentropic = flasher.flash(P=P_high, S=suction.S())
discharge = flasher.flash(P=P_high, H=suction.H() + (isentropic.H() - suction.H()) / 0.8)
subcooled = flasher.flash(T=303.15, P=P_high)
flow = 500e3 / (suction.H_mass() - subcooled.H_mass())  # kg/s

print(f"{'line':10}{'mu, uPa s':>10}{'Re':>10}{'dP, kPa':>10}")
for name, state, D in (("suction", suction, 0.15), ("discharge", discharge, 0.065), ("liquid", subcooled, 0.032)):
    rho, mu = state.rho_mass(), state.mu()
    Re = Reynolds(V=flow / (rho * pi * D**2 / 4), D=D, rho=rho, mu=mu)
    dP = one_phase_dP(flow, rho, mu, D, roughness=45e-6, L=50.0)
    print(f"{name:10}{mu * 1e6:10.2f}{Re:10.0f}{dP / 1e3:10.2f}")
