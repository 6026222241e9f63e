"""The programs that write the stored files. After changing an equation, run them in this order:

python -m thermo_nh3_visc.generate.saturation     near Tc, it needs more than double precision
python -m thermo_nh3_visc.generate.surfaces       the fast path
python -m thermo_nh3_visc.generate.bubble_line    a bubble pressure takes dozens of iterations
python -m thermo_nh3_visc.generate.stockmayer     the collision integrals take seconds
"""
