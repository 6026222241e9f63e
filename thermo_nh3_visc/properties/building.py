"""thermo's packages with our classes in them, whether the plugin is on or off."""

from collections.abc import Sequence
from typing import Any

from thermo import ChemicalConstantsPackage

from ..correlations.base import AMMONIA
from . import ViscosityGas, ViscosityGasMixture, ViscosityLiquid, ViscosityLiquidMixture


def package(
    CASs: Sequence[str], gas: type = ViscosityGas, liquid: type = ViscosityLiquid
) -> tuple[Any, Any]:
    """Return what `ChemicalConstantsPackage.from_IDs` does, with ammonia's objects built from the
    given classes.
    """
    constants, correlations = ChemicalConstantsPackage.from_IDs(list(CASs))
    if AMMONIA in CASs:
        place = CASs.index(AMMONIA)
        for cls, rule_class, name in (
            (gas, ViscosityGasMixture, "ViscosityGases"),
            (liquid, ViscosityLiquidMixture, "ViscosityLiquids"),
        ):
            objs, rule = getattr(correlations, name), getattr(correlations, rule_class.__name__)
            objs[place] = cls(CASRN=AMMONIA, **_arguments(objs[place]))
            setattr(
                correlations,
                rule_class.__name__,
                rule_class(CASs=rule.CASs, **{name: objs}, **_arguments(rule)),
            )
    return constants, correlations


def _arguments(obj: Any) -> dict[str, Any]:
    return {name: getattr(obj, name) for name in obj.custom_args}
