"""The freezing line of ammonia-water: IAPWS G4-01 (2001), Eq. (9), from secondary sources."""

from .._numeric import Real, last_match


def temperature(x: Real) -> Real:
    """Return the temperature [K] at which solid first forms, at ammonia's mole fraction x.

    One source misprints x⁷ as x³; with x⁷ the branches meet. The CRC Handbook has 259.60 K at 10 %
    by mass:

    >>> round(temperature(0.1052), 1)
    259.3
    """
    y = 1.0 - x
    d = x - 2 / 3
    x2 = x * x
    y2 = y * y
    return last_match(
        (x <= 1.0, 195.495 * (1.0 - 0.323998 * y - 15.87560 * y2 * y2)),
        (x <= 0.81473, 194.380 * (1.0 - 4.886151 * d * d + 10.37298 * d * d * d)),
        (x <= 0.58396, 193.549 * (1.0 - 4.987368 * (x - 0.5) ** 2)),
        (
            x <= 0.33367,
            273.16 * (1.0 - 0.3439823 * x - 1.3274271 * x2 - 274.973 * x2 * x2 * x2 * x),
        ),
    )
