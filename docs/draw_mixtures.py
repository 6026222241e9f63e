"""Draw the two pictures of mixtures.md and ammonia-water.md. It needs CoolProp, for Melinder's fit.

Run from the checkout: PYTHONPATH=tests python docs/draw_mixtures.py
"""

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

import thermo_nh3_visc as nh3

from solution_sources import BILODEAU, CRC, handbuch, kargel, melinder
from support import SYNGAS, flasher, package

SHARES = np.linspace(0.0, 1.0, 201)


def curve(function):
    """Return it in µPa·s at each share, with a gap where it has no value."""
    return [1e6 * (function(share) or np.nan) for share in SHARES.tolist()]


def draw_synthesis_gas(figure):
    ours = flasher(*SYNGAS)
    with nh3.disabled():
        plain = flasher(*SYNGAS)

    def draw(ax, T, P):
        def zs(y):
            return [y, (1 - y) / 4, (1 - y) * 3 / 4]

        def flashed(made):
            return curve(lambda y: made.flash(T=T, P=P, zs=zs(y)).mu())

        by_rule = curve(lambda y: plain.correlations.ViscosityGasMixture(T, P, zs(y)))
        ax.plot(100 * SHARES, flashed(plain), "C1", lw=6, alpha=0.45, label="plain thermo's flash")
        ax.plot(100 * SHARES, by_rule, "k:", label="plain thermo's gas rule")
        ax.plot(100 * SHARES, flashed(ours), "C0", label="with the plugin: flash and gas rule")
        ax.set(title=f"{T:g} K, {P / 1e5:g} bar", xlim=(0, 100), ylim=(0, 45))
        ax.grid(alpha=0.3)

    axes = figure.subplots(1, 3, sharey=True)
    for ax, state in zip(axes, [(300.0, 1e5), (450.0, 30e6), (650.0, 20e6)], strict=True):
        draw(ax, *state)
    axes[0].set_ylabel("Viscosity, µPa·s")
    figure.supxlabel("Ammonia in 3:1 hydrogen and nitrogen, % by moles", fontsize="medium")
    figure.legend(*axes[0].get_legend_handles_labels(), loc="outside upper center", ncols=3)


def draw_ammonia_water(figure):
    with nh3.disabled():
        plain = package("ammonia", "water")[1].ViscosityLiquidMixture
    P = 5e6
    ax = figure.add_subplot()

    def draw(T, colour):
        ours = nh3.ammonia_water_viscosity(T, P, w=SHARES, out_of_range="nan")
        ax.plot(100 * SHARES, 1e6 * ours, color=colour, label=f"{T - 273.15:.0f} °C")
        ax.plot(100 * SHARES, curve(lambda w: plain(T, P, ws=[w, 1 - w])), ":", color=colour)
        for marker, fit, w, (coldest, hottest) in (
            ("o", kargel, np.arange(0.1, 0.95, 0.1), (253.0, 313.2)),
            ("s", handbuch, np.arange(0.2, 0.65, 0.1), (273.0, 373.2)),
            ("^", melinder, np.arange(1, 7) / 20, (223.0, 303.2)),
        ):
            if coldest <= T <= hottest:
                w = w[np.isfinite(nh3.ammonia_water_viscosity(T, P, w=w, out_of_range="nan"))]
                ax.plot(100 * w, 1e6 * fit(T, w), marker, color=colour, markerfacecolor="none")
        for marker, (T_measured, w, mu) in (("x", CRC), ("*", BILODEAU)):
            if T == T_measured:
                ax.plot(100 * w, 1e6 * mu, marker, color="black")

    for number, T in enumerate((253.15, 293.15, 311.09, 353.15)):
        draw(T, f"C{number}")
    for style, label in (
        (":", "plain thermo"),
        ("x", "CRC Handbook"),
        ("*", "Bilodeau et al."),
        ("^", "Melinder's fit"),
        ("o", "Kargel's fit"),
        ("s", "Handbuch der\nKältetechnik's fit"),
    ):
        ax.plot([], [], f"k{style}", markerfacecolor="k" if style == "*" else "none", label=label)
    ax.annotate("frozen", (7, 5500), color="C0", ha="center")
    ticks = [100, 200, 500, 1000, 2000, 5000, 10000]
    ax.set(yscale="log", xlim=(0, 100), ylim=(60, 10000))
    ax.set_yticks(ticks, map(str, ticks))
    ax.set(title="Liquid ammonia-water at 50 bar", xlabel="Ammonia, % by mass")
    ax.set_ylabel("Viscosity, µPa·s")
    ax.grid(alpha=0.3)
    ax.legend(loc="upper left", bbox_to_anchor=(1.01, 1.0), frameon=False)


for file, draw, size in (
    ("synthesis_gas.png", draw_synthesis_gas, (9.0, 4.0)),
    ("ammonia_water.png", draw_ammonia_water, (8.5, 5.2)),
):
    figure = Figure(figsize=size, layout="constrained")
    draw(figure)
    figure.savefig(Path(__file__).with_name(file), dpi=100)
