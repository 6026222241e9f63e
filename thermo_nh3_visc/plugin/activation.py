"""Patching thermo's modules as each is loaded: all of them, or with a warning none."""

import os
import sys
from collections.abc import Callable
from threading import RLock
from types import ModuleType
from typing import NamedTuple

from .. import _thermo
from .._errors import warn_plugin
from ..biosteam import patches as biosteam
from ..correlations import choice
from ..seam import needs, ownership
from ..seam.patching import Patch
from . import adoption, json_names, switch, wrappers

SUPPORTED = "0.6."


class Target(NamedTuple):
    landmark: str
    """One of the module's classes.

    It is a new object after a reload, which needs patching again.
    """
    patches: Callable[[ModuleType], list[Patch]]


class Applied(NamedTuple):
    patch: Patch
    original: object
    """None if the class only inherited the attribute, or lacked it."""


IN_THERMO = {
    "thermo.viscosity": Target("MixtureProperty", adoption.patches),
    "thermo.thermal_conductivity": Target("ThermalConductivityLiquid", adoption.note_conductivity),
    "thermo.phases.ideal_gas": Target("IdealGas", wrappers.for_ideal_gases),
    "thermo.phases.ceos": Target("CEOSPhase", wrappers.for_cubic_phases),
    "thermo.phases.gibbs_excess": Target("GibbsExcessLiquid", wrappers.for_activity_models),
    "thermo.mixture": Target("Mixture", wrappers.for_mixtures),
    "thermo.bulk": Target("Bulk", wrappers.for_bulks),
}
IN_THERMOSTEAM = {
    "thermosteam.mixture.ideal_mixture_model": Target("IdealTPMixtureModel", biosteam.for_ideal),
    "thermosteam.mixture.mixing_rules": Target("ViscosityMixtureModel", biosteam.for_rules),
}
TARGETS = IN_THERMO | IN_THERMOSTEAM
"""By module. The start-up hook lists the same modules."""

refusal = ""
"""Why thermo was left untouched."""
touched: dict[type, list[Applied]] = {}
"""Each module's patches, under its landmark class."""
_lock = RLock()


def enable() -> None:
    """Give new thermo objects our methods.

    It is needed only after `disable`, or where the start-up hook did not run. It imports thermo.

    Warns
    -----
    PluginWarning : if THERMO_NH3_VISC=off is set, or thermo is not a release that we know

    Examples
    --------
    >>> from thermo_nh3_visc import status
    >>> enable()
    >>> status().active
    True
    """
    if switch.switched_off() and not touched:
        setting = f"{switch.SWITCH}={os.environ[switch.SWITCH]}"
        warn_plugin(f"enable() has no effect while {setting} is set")
        return
    switch.turn(True)
    if reason := _thermo.stranger():
        warn_plugin(f"{reason}; {_thermo.RENAME}")
    else:
        activate("thermo")


def activate(loaded: str) -> None:
    """Patch a module that has just been loaded. After "thermo" itself, patch whatever is left."""
    with _lock:
        if refusal:
            return
        if loaded in IN_THERMO:
            _patch_part_of_thermo(loaded)
        elif loaded in IN_THERMOSTEAM:
            _patch_thermosteam(loaded)
        else:
            _patch_thermo(list(IN_THERMO))
            for name in IN_THERMOSTEAM:
                _patch_thermosteam(name)
    if loaded == "thermo" and not refusal:  # outside the lock, as this imports other packages
        adoption.rank_our_methods(sys.modules["thermo.viscosity"])
        json_names.announce(sys.modules["thermo.serialize"].object_lookups)
        choice.default()  # so that a misspelt setting is reported at once


def _patch_part_of_thermo(name: str) -> None:
    """Patch one module at once, since another thread may use it before thermo is whole."""
    if hasattr(sys.modules.get("thermo"), "__version__"):  # thermo sets that last: this is a reload
        _patch_thermo([name])
        return
    try:
        _patch(name)
    except Exception:
        return  # the same fault will be met, and reported, once thermo is whole


def _patch_thermo(modules: list[str]) -> None:
    """Check thermo and patch these modules. On any fault, take every patch back."""
    global refusal
    version = getattr(sys.modules.get("thermo"), "__version__", "of unknown version")
    try:
        if not str(version).startswith(SUPPORTED):
            raise LookupError(f"this release knows {SUPPORTED}x")
        needs.check(needs.OF_PROPERTIES + needs.OF_PHASES)
        for name in modules:
            _patch(name)
    except Exception as fault:
        _undo()
        refusal = f"thermo {version} is not recognised ({fault})"
        advice = "it is left untouched, with its own viscosities. Install thermo 0.6.1"
        needs.report(fault, f"{refusal}; {advice}")


def _patch_thermosteam(name: str) -> None:
    """thermosteam may be absent or unknown to us, which is no reason to leave thermo."""
    if refusal or name not in sys.modules:
        return
    try:
        needs.check(needs.OF_THERMOSTEAM)
        _patch(name)
    except Exception as fault:
        result = "its mixtures keep their own rules"
        needs.report(fault, f"thermosteam is not recognised ({fault}), so {result}")


def _patch(name: str) -> None:
    module = sys.modules[name]
    landmark = getattr(module, TARGETS[name].landmark)
    if landmark in touched:
        return
    patches = TARGETS[name].patches(module)
    touched[landmark] = [Applied(patch, vars(patch.cls).get(patch.name)) for patch in patches]
    for patch in patches:
        setattr(patch.cls, patch.name, patch.replacement)
        ownership.patched_classes.add(patch.cls)


def _undo() -> None:
    for applied in touched.values():
        for patch, original in applied:
            if original is None:
                delattr(patch.cls, patch.name)
            else:
                setattr(patch.cls, patch.name, original)
    touched.clear()
    ownership.patched_classes.clear()
