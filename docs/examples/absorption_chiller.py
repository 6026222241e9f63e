"""Size the lines and the solution exchanger of an ammonia-water absorption chiller at 14 bar."""

from math import log, pi

from fluids import one_phase_dP

from thermo_nh3_visc import ammonia_water

P = 14e5  # Pa
RICH, WEAK, REFRIGERANT = 0.48, 0.32, 0.99  # ammonia's mass fractions
refrigerant_flow = 0.1  # kg/s
rich_flow = refrigerant_flow * (REFRIGERANT - WEAK) / (RICH - WEAK)
weak_flow = rich_flow - refrigerant_flow

# The lines are 20 m long, with a bore of 25 mm.
D = 0.025
print(f"{'line':14}{'rho':>7}{'mu, uPa s':>11}{'Re':>8}{'dP, kPa':>9}{'boils at, bar':>15}")
for name, T, w, flow in (
    ("rich solution", 308.15, RICH, rich_flow),
    ("weak solution", 318.15, WEAK, weak_flow),
    ("refrigerant", 303.15, REFRIGERANT, refrigerant_flow),
):
    liquid = ammonia_water(T, P, w=w)
    Re = 4 * flow / (pi * D * liquid.mu)
    dP = one_phase_dP(flow, liquid.rho, liquid.mu, D, roughness=45e-6, L=20.0)
    print(
        f"{name:14}{liquid.rho:7.1f}{liquid.mu * 1e6:11.1f}{Re:8.0f}{dP / 1e3:9.3g}"
        f"{liquid.P_bubble / 1e5:15.2f}"
    )

# In the exchanger, the hot weak solution heats the rich one in counterflow.
weak_in, weak_out, rich_in = 373.15, 318.15, 308.15  # K
weak = ammonia_water((weak_in + weak_out) / 2, P, w=WEAK)
duty = weak_flow * weak.Cp * (weak_in - weak_out)
rich_out = rich_in
for _ in range(3):  # the heat capacity depends on the outlet temperature
    rich = ammonia_water((rich_in + rich_out) / 2, P, w=RICH)
    rich_out = rich_in + duty / (rich_flow * rich.Cp)

# Each side has channels of this hydraulic diameter [m] and flow area [m²].
D_channel, area = 0.012, 5e-4
resistance = 0.002 / 16.0 + 2e-4  # a steel wall and fouling, m² K/W
print(f"\n{'exchanger':14}{'Re':>7}{'Pr':>7}{'h, W/(m2 K)':>13}")
for name, liquid, flow, power in (
    ("rich side", rich, rich_flow, 0.4),
    ("weak side", weak, weak_flow, 0.3),
):
    Re = flow / area * D_channel / liquid.mu
    h = 0.023 * Re**0.8 * liquid.Pr**power * liquid.k / D_channel  # Dittus and Boelter
    resistance += 1 / h
    print(f"{name:14}{Re:7.0f}{liquid.Pr:7.2f}{h:13.0f}")

hot_end, cold_end = weak_in - rich_out, weak_out - rich_in
mean_difference = (hot_end - cold_end) / log(hot_end / cold_end)
print(f"duty {duty / 1e3:.1f} kW, area {duty * resistance / mean_difference:.2f} m2")
boils_at = ammonia_water(rich_out, P, w=RICH).P_bubble
print(
    f"the rich solution leaves at {rich_out - 273.15:.1f} C, and boils at {boils_at / 1e5:.1f} bar"
)
