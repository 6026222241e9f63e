"""Ammonia: Gao, Wu, Bell & Lemmon, J. Phys. Chem. Ref. Data (2023), doi:10.1063/5.0128269.

Numbers as listed by CoolProp 8.1.0.
"""

from .helmholtz import IdealGas, Term
from .solver import HelmholtzEquation

MOLAR_MASS = 17.03052e-3

GAO = HelmholtzEquation(
    "Gao",
    (
        Term(0.006132232, 1.0, 4),
        Term(1.7395866, 0.382, 1),
        Term(-2.2261792, 1.0, 1),
        Term(-0.30127553, 1.0, 2),
        Term(0.08967023, 0.677, 3),
        Term(-0.076387037, 2.915, 3, l=2),
        Term(-0.84063963, 3.51, 2, l=2),
        Term(-0.27026327, 1.063, 3, l=1),
        Term(6.212578, 0.655, 1, eta=0.42776, epsilon=-0.0726, beta=1.708, gamma=1.036),
        Term(-5.7844357, 1.3, 1, eta=0.6424, epsilon=-0.1274, beta=1.4865, gamma=1.2777),
        Term(2.4817542, 3.1, 1, eta=0.8175, epsilon=0.7527, beta=2.0915, gamma=1.083),
        Term(-2.3739168, 1.4395, 2, eta=0.7995, epsilon=0.57, beta=2.43, gamma=1.2906),
        Term(0.01493697, 1.623, 2, eta=0.91, epsilon=2.2, beta=0.488, gamma=0.928),
        Term(-3.7749264, 0.643, 1, eta=0.3574, epsilon=-0.243, beta=1.1, gamma=0.934),
        Term(0.0006254348, 1.13, 3, eta=1.21, epsilon=2.96, beta=0.85, gamma=0.919),
        Term(-1.7359e-05, 4.5, 3, eta=4.14, epsilon=3.02, beta=1.14, gamma=1.852),
        Term(-0.13462033, 1.0, 1, eta=22.56, epsilon=0.9574, beta=945.64, gamma=1.05897),
        Term(0.07749072839, 4.0, 1, eta=22.68, epsilon=0.9576, beta=993.85, gamma=1.05277),
        Term(-1.6909858, 4.3315, 1, eta=2.8452, epsilon=0.4478, beta=0.3696, gamma=1.108, b=1.244),
        Term(0.93739074, 4.015, 1, eta=2.8342, epsilon=0.44689, beta=0.2962, gamma=1.313, b=0.6826),
    ),
    T_reducing=405.56,
    rho_reducing=13696.0 * MOLAR_MASS,
    R=8.3144598,
    molar_mass=MOLAR_MASS,
    T_triple=195.49,
)

IDEAL_GAS = IdealGas(
    a1=-6.59406093943886,
    a2=5.60101151987913,
    c=3.0,
    vibrations=((2.224, 1646.0), (3.148, 3965.0), (0.9579, 7231.0)),
)
