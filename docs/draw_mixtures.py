"""Draw the two pictures of mixtures.md. Run from the checkout: python docs/draw_mixtures.py"""

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure
from thermo import ChemicalConstantsPackage

from thermo_nh3_visc import disabled

SHARES = np.linspace(0.0, 1.0, 401).tolist()


def draw(file, ids, name, states, value, top, **labels):
    ours = getattr(ChemicalConstantsPackage.from_IDs(ids)[1], name)
    with disabled():
        theirs = getattr(ChemicalConstantsPackage.from_IDs(ids)[1], name)
    ax = Figure(figsize=(8.0, 4.2), layout="constrained").add_subplot()
    for number, (T, P) in enumerate(states):
        for rule, style, label in ((ours, "-", f"{T:g} K, {P / 1e5:g} bar"), (theirs, ":", None)):
            mu = [1e6 * (value(rule, T, P, share) or np.nan) for share in SHARES]
            ax.plot(100 * np.array(SHARES), mu, style, color=f"C{number}", label=label)
    ax.plot([], [], "k:", label="plain thermo")
    ax.set(xlim=(0, 100), ylim=(0, top), ylabel="Viscosity, µPa·s", **labels)
    ax.grid(alpha=0.3)
    ax.legend(loc="upper left", bbox_to_anchor=(1.01, 1.0), frameon=False)
    ax.figure.savefig(Path(__file__).with_name(file), dpi=100)


draw(
    "synthesis_gas.png",
    ["ammonia", "nitrogen", "hydrogen"],
    "ViscosityGasMixture",
    [(300.0, 1e5), (450.0, 30e6), (700.0, 20e6)],
    lambda rule, T, P, y: rule(T, P, zs=[y, (1 - y) / 4, (1 - y) * 3 / 4]),
    top=45,
    title="Ammonia in 3:1 hydrogen and nitrogen, by the gas rule",
    xlabel="Ammonia, % by moles",
)
draw(
    "ammonia_water.png",
    ["ammonia", "water"],
    "ViscosityLiquidMixture",
    [(280.0, 5e6), (310.0, 5e6), (350.0, 5e6)],
    lambda rule, T, P, w: rule(T, P, ws=[w, 1 - w]),
    top=2500,
    title="Liquid ammonia-water",
    xlabel="Ammonia, % by mass",
)
