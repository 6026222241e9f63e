"""Line pressure drops in the solution circuit of an ammonia-water absorption chiller at 14 bar."""

from math import pi

from fluids import Reynolds, one_phase_dP
from thermo import ChemicalConstantsPackage

constants, correlations = ChemicalConstantsPackage.from_IDs(["ammonia", "water"])
# the default density fit is for dilute solutions
correlations.VolumeLiquidMixture.method = "LINEAR"

P, D = 14e5, 0.025  # Pa, m
rich, weak, refrigerant = 0.48, 0.32, 0.99  # ammonia's mass fractions
refrigerant_flow = 0.1  # kg/s
rich_flow = refrigerant_flow * (refrigerant - weak) / (rich - weak)
lines = {
    "rich solution": (308.15, rich, rich_flow),
    "weak solution": (318.15, weak, rich_flow - refrigerant_flow),
    "refrigerant": (303.15, refrigerant, refrigerant_flow),
}

print(f"{'line':14}{'mu, uPa s':>10}{'Re':>10}{'dP, kPa':>10}")
for name, (T, w, flow) in lines.items():
    ws = [w, 1 - w]
    molar_mass = 1e-3 / (w / constants.MWs[0] + (1 - w) / constants.MWs[1])  # kg/mol
    rho = molar_mass / correlations.VolumeLiquidMixture(T, P, ws=ws)
    mu = correlations.ViscosityLiquidMixture(T, P, ws=ws)
    if mu is None:
        print(f"{name:14}{'no value':>10}")
        continue
    Re = Reynolds(V=flow / (rho * pi * D**2 / 4), D=D, rho=rho, mu=mu)
    dP = one_phase_dP(flow, rho, mu, D, roughness=45e-6, L=20.0)
    print(f"{name:14}{mu * 1e6:10.4g}{Re:10.0f}{dP / 1e3:10.3g}")
