"""The way in to `flash/`, which imports thermo and so is loaded only on request."""

from typing import Any


def reference_flasher() -> Any:
    """Return a new thermo `FlashPureVLS` for pure ammonia, on the Gao equation and the reference correlations.

    >>> state = reference_flasher().flash(T=450.0, P=30e6)
    >>> round(state.rho_mass(), 2), round(state.mu() * 1e6, 2)
    (350.12, 43.01)
    """
    from . import flash

    return flash.build()
