"""thermo's packages with our classes in them, whether the plugin is on or off."""

from collections.abc import Sequence
from typing import Any

from thermo import ChemicalConstantsPackage

from .._loading import one_at_a_time
from ..correlations.base import AMMONIA
from ..seam.protocols import Property
from . import ViscosityGas, ViscosityGasMixture, ViscosityLiquid, ViscosityLiquidMixture


@one_at_a_time
def package(
    CASs: Sequence[str], gas_class: type = ViscosityGas, liquid_class: type = ViscosityLiquid
) -> tuple[Any, Any]:
    """Return thermo's constants and correlations, with ammonia's viscosity of these classes."""
    constants, correlations = ChemicalConstantsPackage.from_IDs(list(CASs))
    if AMMONIA not in CASs:
        return constants, correlations
    place = CASs.index(AMMONIA)

    gases = correlations.ViscosityGases
    gases[place] = gas_class(CASRN=AMMONIA, **_arguments_of(gases[place]))
    rule = correlations.ViscosityGasMixture
    correlations.ViscosityGasMixture = ViscosityGasMixture(
        CASs=rule.CASs, ViscosityGases=gases, **_arguments_of(rule)
    )

    liquids = correlations.ViscosityLiquids
    liquids[place] = liquid_class(CASRN=AMMONIA, **_arguments_of(liquids[place]))
    rule = correlations.ViscosityLiquidMixture
    correlations.ViscosityLiquidMixture = ViscosityLiquidMixture(
        CASs=rule.CASs, ViscosityLiquids=liquids, **_arguments_of(rule)
    )
    return constants, correlations


def _arguments_of(obj: Property) -> dict[str, object]:
    """Return the constants that an object was built with, such as its critical temperature."""
    return {name: getattr(obj, name) for name in obj.custom_args}
