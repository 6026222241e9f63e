"""A synthesis loop's cooler-condenser at 150 bar: Re and Pr of each phase.

Give a file name to get the picture too.
"""

import sys
from math import pi

from thermo import PRMIX, CEOSGas, CEOSLiquid, ChemicalConstantsPackage, FlashVL

from thermo_nh3_visc import disabled

P, D, FLOW = 15e6, 0.016, 0.02  # Pa, m, and kg/s a tube
OUTLET = {"ammonia": 0.17, "hydrogen": 0.53, "nitrogen": 0.18, "methane": 0.08, "argon": 0.04}


def make_flasher():
    constants, correlations = ChemicalConstantsPackage.from_IDs(list(OUTLET))
    eos = {"Tcs": constants.Tcs, "Pcs": constants.Pcs, "omegas": constants.omegas}
    gas, liquid = (
        phase(PRMIX, eos, correlations.HeatCapacityGases) for phase in (CEOSGas, CEOSLiquid)
    )
    return FlashVL(constants, correlations, gas=gas, liquid=liquid)


def numbers(flasher, T):
    """Return the flash's label, and each phase's Pr and its Re as if it flowed alone."""
    state = flasher.flash(T=T, P=P, zs=list(OUTLET.values()))
    # state.gas is None wherever the label is L or LL. The real gas is the lighter phase.
    phases = zip(
        ("gas", "liquid"), sorted(state.phases, key=lambda phase: phase.rho_mass()), strict=False
    )
    return state.phase, {
        name: (4 * FLOW * p.beta_mass / (pi * D * p.mu()), p.Prandtl()) for name, p in phases
    }


ours = make_flasher()
with disabled():
    plain = make_flasher()

print(f"{'T, K':6}{'label':7}{'phase':7}{'Re':>8}{'Pr':>6}{'plain Re':>10}{'plain Pr':>10}")
for T in (700.0, 400.0, 300.0, 250.0):
    (label, found), (_, before) = numbers(ours, T), numbers(plain, T)
    for name, (Re, Pr) in found.items():
        print(
            f"{T:<6g}{label:7}{name:7}{Re:8.0f}{Pr:6.2f}{before[name][0]:10.0f}{before[name][1]:10.2f}"
        )

if sys.argv[1:]:
    from matplotlib.figure import Figure

    figure = Figure(figsize=(9.0, 3.8), layout="constrained")
    axes = figure.subplots(1, 2)
    for flasher, style, how in ((ours, "-", "with the plugin"), (plain, ":", "plain thermo")):
        line = {T: numbers(flasher, float(T))[1] for T in range(700, 249, -2)}
        for name, colour in (("gas", "C1"), ("liquid", "C0")):
            Ts = [T for T in line if name in line[T]]
            for i, ax in enumerate(axes):
                ax.semilogy(
                    Ts, [line[T][name][i] for T in Ts], style, color=colour, label=f"{name}, {how}"
                )
    for ax, title in zip(axes, ("Reynolds number", "Prandtl number"), strict=True):
        ax.set(title=title, xlabel="Temperature along the cooler, K", xlim=(700, 250))
        ax.grid(alpha=0.3)
    axes[0].legend(frameon=False)
    figure.savefig(sys.argv[1], dpi=100)
