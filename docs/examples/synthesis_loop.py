"""Flow through the 16 mm exchanger tubes of a 200 bar synthesis loop, before and after its
separator.
"""

from math import pi

from fluids import Reynolds, one_phase_dP
from thermo import PRMIX, CEOSGas, CEOSLiquid, ChemicalConstantsPackage, FlashVL

constants, correlations = ChemicalConstantsPackage.from_IDs(["ammonia", "nitrogen", "hydrogen"])
eos = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
gas, liquid = (phase(PRMIX, eos, correlations.HeatCapacityGases) for phase in (CEOSGas, CEOSLiquid))
flasher = FlashVL(constants, correlations, gas=gas, liquid=liquid)

P, D, flow = 20e6, 0.016, 0.02  # Pa, m, and kg/s a tube
effluent = [0.15, 0.2125, 0.6375]
recycle, product = sorted(
    flasher.flash(T=260.0, P=P, zs=effluent).phases, key=lambda phase: phase.rho_mass()
)
streams = {
    "converter in": flasher.flash(T=650.0, P=P, zs=recycle.zs),
    "converter out": flasher.flash(T=730.0, P=P, zs=effluent),
    "recycle gas": recycle,
    "product": product,
}

print(f"{'stream':14}{'mu, uPa s':>10}{'Re':>10}{'dP, kPa':>10}")
for name, state in streams.items():
    rho, mu = state.rho_mass(), state.mu()
    Re = Reynolds(V=flow / (rho * pi * D**2 / 4), D=D, rho=rho, mu=mu)
    dP = one_phase_dP(flow, rho, mu, D, roughness=2e-6, L=12.0)
    print(f"{name:14}{mu * 1e6:10.2f}{Re:10.0f}{dP / 1e3:10.3f}")
