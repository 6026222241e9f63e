"""Every private or undocumented name of another library that we read, write or override.

Such a name can go in any release. Writing or overriding a name that has gone raises no error: it
just has no effect, and the result is wrong. So each list below is checked before it is relied on.
tests/seam/test_needs.py fails if the source uses a private name that is not listed here.
"""

import inspect
import sys
from collections.abc import Mapping, Sequence
from functools import cache
from typing import NamedTuple

from .._errors import warn_plugin


class Need(NamedTuple):
    owner: str
    """The class, or the module, whose own code uses the names."""
    names: str
    """Separated by spaces."""
    reason: str
    are_methods: bool = False
    """If so, the owner must define them. It is not enough that its code still calls them."""


_AT_T = "thermo.utils.t_dependent_property:TDependentProperty"
_AT_T_AND_P = "thermo.utils.tp_dependent_property:TPDependentProperty"
_RULE = "thermo.utils.mixture_property:MixtureProperty"
_PHASE = "thermo.phases.phase:Phase"
_CUBIC = "thermo.phases.ceos:CEOSPhase"
_HELMHOLTZ = "thermo.phases.helmholtz_eos:HelmholtzEOS"

OF_PROPERTIES = (
    Need(_AT_T, "_method", "read on every call, where the property `method` is too slow"),
    Need(_AT_T_AND_P, "_method_P", "set to follow `method`, without counting as the user's choice"),
    Need(_AT_T_AND_P, "P_limits", "its presence tells that thermo's __init__ has chosen `method`"),
    Need(_AT_T, "T_cached TP_cached", "emptied when we change a method"),
    Need(
        _AT_T,
        "_base_calculate _base_calculate_P",
        "overridden: unknown methods end there",
        are_methods=True,
    ),
    Need(
        _AT_T,
        "_add_extra_correlations",
        "overridden: the last chance to offer our methods",
        are_methods=True,
    ),
    Need(
        _AT_T,
        "_calculate_extrapolate",
        "gives the value at T without a user's override",
        are_methods=True,
    ),
    Need(
        _AT_T,
        "_extrapolation _extrapolation_min _extrapolation_max",
        "the user's form and limits, which we apply to our methods",
    ),
    Need(_AT_T, "_extrapolation_high", "tells whether the user's form needs a slope at the limit"),
    Need(_AT_T, "extrapolation_coeffs", "emptied on a copy that extrapolates from another limit"),
    Need(
        _AT_T,
        "_custom_as_json _custom_from_json",
        "save as thermo's class, and adopt again",
        are_methods=True,
    ),
    Need(_AT_T_AND_P, "__full_path__", "a class's name in JSON"),
    Need(
        _AT_T_AND_P,
        "TP_or_T_dependent_property",
        "overridden: ours never drops the pressure",
        are_methods=True,
    ),
    Need(_AT_T_AND_P, "tabular_data_P", "tells that a user's table may cover supercritical states"),
    Need(_AT_T, "local_methods", "tells that a method is a function of the user's, which can fail"),
    Need(_AT_T, "custom_args", "the arguments with which an object can be built again"),
    Need(_RULE, "_method", "replaced by a descriptor, so that the default can follow ammonia's"),
    Need(
        _RULE,
        "_custom_as_json _custom_from_json",
        "save as thermo's class, and adopt again",
        are_methods=True,
    ),
    Need(_RULE, "_correct_pressure_pure", "tells whether the other components feel pressure"),
    Need(
        _RULE,
        "_complete_zs_ws",
        "gives mole fractions where only mass fractions are given",
        are_methods=True,
    ),
    Need(
        _RULE,
        "calculate_pures_corrected",
        "overridden, to hand thermo's rules our pure values",
        are_methods=True,
    ),
    Need(_RULE, "pure_objs pure_references custom_args", "find and replace a rule's pure objects"),
    Need("thermo.serialize", "object_lookups", "our classes are entered there, for reading JSON"),
    Need("copyreg", "_reconstructor __newobj__", "let pickle name thermo's class in place of ours"),
)
"""For properties/. These are checked at activation, and when one of our objects is made by hand."""

OF_PHASES = (
    Need(_CUBIC, "_mu _k", "where a phase keeps its values. A user may have put one there."),
    Need("thermo.bulk:Bulk", "_mu _k", "the same, for several phases together"),
    Need("thermo.phases.gibbs_excess:GibbsExcessLiquid", "_mu _k", "the same"),
    Need("thermo.phases.ideal_gas:IdealGas", "_k", "the same"),
    Need("thermo.phases.ideal_gas:IdealGas", "force_phase", "tells that it is a gas"),
    Need("thermo.phases.gibbs_excess:GibbsExcessLiquid", "force_phase", "and that it is a liquid"),
    Need(_CUBIC, "eos_mix eos_class", "the cubic's own critical constants and volumes"),
    Need(_CUBIC, "assigned_phase force_phase", "the flash's label, and whether it is forced"),
    Need("thermo.thermal_conductivity:ThermalConductivityGas", "CP_f", "where CoolProp ends"),
    Need("thermo.bulk:Bulk", "phase_bulk phase_fractions", "tell which phases a bulk averages"),
)
"""For phases/ and the wrappers that lead there. These are checked at activation."""

OF_THE_FLASHER = (
    Need(
        _HELMHOLTZ,
        "_V _A _dA_ddelta _d2A_ddelta2 _dA_dtau _d2A_dtau2 _d2A_ddeltadtau",
        "set on each new phase: thermo derives every other property from them",
    ),
    Need(
        _HELMHOLTZ,
        "tau delta A0 dA0_dtau d2A0_dtau2 T_red rho_red rho_red_inv",
        "the reduced state and the ideal gas, which thermo reads likewise",
    ),
    Need(
        _HELMHOLTZ,
        "_dAr_ddelta_func _d2Ar_ddelta2_func _d3Ar_ddelta3_func _d2Ar_ddeltadtau_func "
        "_d3Ar_ddelta2dtau_func _d3Ar_ddeltadtau2_func _d4Ar_ddelta2dtau2_func "
        "_d4Ar_ddeltadtau3_func",
        "supplied: thermo calls them for the higher derivatives",
    ),
    Need(_PHASE, "_MW _rho_mass R_inv R2", "set, so that thermo uses the equation's own constants"),
    Need(_PHASE, "T_MIN_FLASH T_MAX_FLASH T_MIN_FIXED T_MAX_FIXED", "bound thermo's own searches"),
    Need(
        _PHASE,
        "_set_mechanical_critical_point "
        "_mechanical_critical_T _mechanical_critical_P _mechanical_critical_V",
        "overridden and set: thermo's own search for that point needs a cubic",
    ),
    Need(
        "thermo.flash.flash_pure_vls:FlashPureVLS",
        "flash_TPV flash_TVF flash_PVF flash_TPV_HSGUA generate_VF_data",
        "overridden by solvers that know the saturation line",
        are_methods=True,
    ),
)
"""For flash/. These are checked when a reference flasher is made."""

OF_THERMOSTEAM = (
    Need(_AT_T, "_set_method", "added by thermosteam; overridden, so that `method_P` follows"),
    Need(_AT_T_AND_P, "hook", "added by thermosteam: a user's function, in place of every method"),
)
"""For biosteam/. These are checked when thermosteam is imported."""

HARMLESS = (
    Need("importlib.machinery:ModuleSpec", "_initializing", "defers a half-imported entry point"),
    Need("thermo.heat_capacity:HeatCapacityGas", "CP_f", "removed, so that a flasher unpickles"),
)
"""These are not checked. Without them no number is wrong."""

_reported: set[str] = set()


class LostName(LookupError):
    """Another library no longer has a name that we rely on."""


def check(needs: Sequence[Need]) -> None:
    """Raise `LostName` for the first name that its owner no longer uses."""
    used = {owner: _names_used_by(owner) for owner in {need.owner for need in needs}}
    for need in needs:
        for name in need.names.split():
            if name not in (_members(need.owner) if need.are_methods else used[need.owner]):
                raise LostName(f"{need.owner.rpartition(':')[2]} no longer has {name}")


def report(fault: Exception, message: str) -> None:
    """Give a `PluginWarning`, unless one has been given for the same fault."""
    if str(fault) not in _reported:
        _reported.add(str(fault))
        warn_plugin(message)


@cache
def require(needs: tuple[Need, ...], subject: str) -> None:
    """Check the needs of something that the user asks for by name, and refuse it if one is lost.

    The plugin can leave thermo to its own values. Such an object has none to fall back on.
    """
    try:
        check(needs)
    except LostName as lost:
        message = f"{subject} cannot be trusted on this release of thermo ({lost})"
        report(lost, message)
        raise RuntimeError(f"{message}; install thermo 0.6.1") from None


def _members(owner: str) -> Mapping[str, object]:
    module, _, cls = owner.partition(":")
    found = sys.modules.get(module)
    if cls:
        found = getattr(found, cls, None)
    return getattr(found, "__dict__", {})


def _names_used_by(owner: str) -> set[str]:
    """Return the attributes of a class or module, and the names in the code of its functions.

    Most private names exist only on instances, and some only after a calculation. Reading the
    compiled code finds them without making an object, which would slow the import.
    """
    members = _members(owner)
    names = set(members)
    for member in members.values():
        functions = (member.fget, member.fset) if isinstance(member, property) else (member,)
        for function in filter(inspect.isfunction, functions):
            original = getattr(function, "__wrapped__", function)  # not our own wrapper
            names.update(original.__code__.co_names)
    return names
