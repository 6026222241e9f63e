"""The viscosity and conductivity of a phase or a `Mixture`, and its description for `explain`.

A function here that takes `thermos_method`, the method that our wrapper has replaced, gives that
method's value wherever we have nothing better.
"""

# The package comes before its modules. Another thread may be importing it, and would otherwise
# hold its lock while we hold a module's.
from .. import properties  # noqa: F401
from . import liquid_viscosity
from . import phase_conductivity as conductivity
from . import phase_viscosity as viscosity

__all__ = ["conductivity", "liquid_viscosity", "viscosity"]
