"""Reference ammonia viscosity, for the thermo library and on its own.

The public interface is the names here, and the modules `plots` and `properties`. Only the last, and
`reference_flasher`, import thermo.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from ._errors import InputError, OutOfRangeError, OutOfRangeWarning, PluginWarning
from ._version import __version__
from .correlations.base import Correlation
from .correlations.choice import use_method
from .correlations.fenghour_1995 import FENGHOUR_1995
from .correlations.iwasaki_1968 import IWASAKI_1968
from .correlations.monogenidou_2018 import MONOGENIDOU_2018
from .correlations.sato_1971 import SATO_1971, Sato1971
from .correlations.trengove_1987 import TRENGOVE_1987
from .mixtures.rule_names import CONDE_2006, CONDE_CORRECTED, CONDE_LALIBERTE, DENSE_CHAPMAN_ENSKOG
from .plugin.activation import enable
from .plugin.switch import disable, disabled

if TYPE_CHECKING:
    from .direct.functions import (
        density,
        pressure,
        saturation,
        terms,
        viscosity,
    )
    from .direct.gas import gas_mixture
    from .direct.mixture import mixture_viscosity
    from .direct.phase_change import (
        freezing_temperature,
        latent_heat,
        saturation_temperature,
        surface_tension,
    )
    from .direct.solution import ammonia_water, ammonia_water_viscosity
    from .direct.thermal import heat_capacity, kinematic_viscosity, prandtl, thermal_conductivity
    from .direct.validity import in_range, methods, uncertainty
    from .explanation import explain
    from .flash import reference_flasher
    from .plugin.diagnosis import status
    from .validation import validate

_ON_REQUEST = {
    "direct.functions": "density pressure saturation terms viscosity",
    "direct.gas": "gas_mixture",
    "direct.mixture": "mixture_viscosity",
    "direct.phase_change": (
        "freezing_temperature latent_heat saturation_temperature surface_tension"
    ),
    "direct.solution": "ammonia_water ammonia_water_viscosity",
    "direct.thermal": "heat_capacity kinematic_viscosity prandtl thermal_conductivity",
    "direct.validity": "in_range methods uncertainty",
    "explanation": "explain",
    "flash": "reference_flasher",
    "plugin.diagnosis": "status",
    "validation": "validate",
}
"""The same names, by module.

Every `import thermo` loads this package, and should not wait for them.
"""

__all__ = [
    "CONDE_2006",
    "CONDE_CORRECTED",
    "CONDE_LALIBERTE",
    "DENSE_CHAPMAN_ENSKOG",
    "FENGHOUR_1995",
    "IWASAKI_1968",
    "MONOGENIDOU_2018",
    "SATO_1971",
    "TRENGOVE_1987",
    "Correlation",
    "InputError",
    "OutOfRangeError",
    "OutOfRangeWarning",
    "PluginWarning",
    "Sato1971",
    "__version__",
    "ammonia_water",
    "ammonia_water_viscosity",
    "density",
    "disable",
    "disabled",
    "enable",
    "explain",
    "freezing_temperature",
    "gas_mixture",
    "heat_capacity",
    "in_range",
    "kinematic_viscosity",
    "latent_heat",
    "methods",
    "mixture_viscosity",
    "prandtl",
    "pressure",
    "reference_flasher",
    "saturation",
    "saturation_temperature",
    "status",
    "surface_tension",
    "terms",
    "thermal_conductivity",
    "uncertainty",
    "use_method",
    "validate",
    "viscosity",
]


def __getattr__(name: str) -> Any:
    for module, names in _ON_REQUEST.items():
        if name in names.split():
            globals()[name] = getattr(import_module(f".{module}", __name__), name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
