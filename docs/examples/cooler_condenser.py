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


def draw(file):
    from matplotlib.figure import Figure

    figure = Figure(figsize=(10.0, 6.0), layout="constrained")
    axes = figure.subplots(2, 2, sharex=True, height_ratios=(3, 2))
    # Plain thermo is a broad pale band, so that it shows where our line lies on it.
    for flasher, style in (
        (plain, {"label": "plain thermo", "color": "C1", "linewidth": 6, "alpha": 0.45}),
        (ours, {"label": "with the plugin", "color": "C0"}),
    ):
        line = {T: numbers(flasher, float(T)) for T in range(700, 249, -1)}
        for row, name in zip(axes, ("gas", "liquid"), strict=True):
            Ts = [T for T, (_, found) in line.items() if name in found]
            for i, ax in enumerate(row):
                ax.plot(Ts, [line[T][1][name][i] for T in Ts], **style)

    labelled_liquid = ["V" not in label for label, _ in line.values()]
    titles = "Re of the gas", "Pr of the gas", "Re of the condensate", "Pr of the condensate"
    for ax, title in zip(axes.flat, titles, strict=True):
        height = {"y1": 0, "y2": 1, "transform": ax.get_xaxis_transform()}
        shading = {"color": "0.92", "zorder": 0, "label": "the flash labels the gas a liquid"}
        ax.fill_between(list(line), where=labelled_liquid, **height, **shading)
        ax.set(title=title, xlim=(700, 250), yscale="log" if "Pr" in title else "linear")
        ax.grid(alpha=0.3)
    axes[0, 1].text(
        470, 10, "Plain thermo jumps\nwhere the label changes,\nto its rules for a liquid."
    )
    axes[1, 0].text(680, 600, "No condensate until the dew point")
    axes[1, 1].text(680, 20, "In plain thermo, dissolved gas\nmakes the conductivity collapse.")
    figure.legend(*axes[0, 0].get_legend_handles_labels(), loc="outside upper center", ncols=3)
    figure.supxlabel("Temperature along the cooler, K", fontsize="medium")
    figure.savefig(file, dpi=100)


if sys.argv[1:]:
    draw(sys.argv[1])
