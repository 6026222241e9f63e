"""Ammonia: Tillner-Roth, Harms-Watzenberg & Baehr, DKV-Tagungsbericht 20, 167 (1993).

Numbers as listed by CoolProp 8.1.0.
"""

from .helmholtz import Term
from .solver import HelmholtzEquation

TILLNER_ROTH = HelmholtzEquation(
    "Tillner-Roth",
    (
        Term(0.04554431, -0.5, 2),
        Term(0.7238548, 0.5, 1),
        Term(0.0122947, 1.0, 4),
        Term(-1.858814, 1.5, 1),
        Term(2.141882e-11, 3.0, 15),
        Term(-0.0143002, 0.0, 3, l=1),
        Term(0.3441324, 3.0, 3, l=1),
        Term(-0.2873571, 4.0, 1, l=1),
        Term(2.352589e-05, 4.0, 8, l=1),
        Term(-0.03497111, 5.0, 2, l=1),
        Term(0.02397852, 3.0, 1, l=2),
        Term(0.001831117, 5.0, 8, l=2),
        Term(-0.04085375, 6.0, 1, l=2),
        Term(0.2379275, 8.0, 2, l=2),
        Term(-0.03548972, 8.0, 3, l=2),
        Term(-0.1823729, 10.0, 2, l=2),
        Term(0.02281556, 10.0, 4, l=2),
        Term(-0.006663444, 5.0, 3, l=3),
        Term(-0.008847486, 7.5, 1, l=3),
        Term(0.002272635, 15.0, 2, l=3),
        Term(-0.0005588655, 30.0, 4, l=3),
    ),
    T_reducing=405.4,
    rho_reducing=225.0,
    R=8.314471,
    molar_mass=17.03026e-3,
    T_triple=195.495,
)
