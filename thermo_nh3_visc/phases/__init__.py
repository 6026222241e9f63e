"""Reading a phase of thermo's, or a stream of thermosteam's, for the physics in mixtures/."""

from .. import properties  # noqa: F401 (that package first, as another thread may be importing it)
from . import judging, thermosteam  # noqa: F401
