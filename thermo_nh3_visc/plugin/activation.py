"""Patching each of thermo's modules as soon as it is loaded: all of them, or with one warning none."""

import os
import sys
from collections.abc import Callable, Iterable
from threading import RLock
from typing import Any

from .._errors import warn_plugin
from . import adoption, json_names, phases, switch, thermosteam
from .patching import Patch

SUPPORTED = "0.6."
TARGETS: dict[str, tuple[str, Callable[[Any], Iterable[Patch]]]] = {
    "thermo.viscosity": ("MixtureProperty", adoption.patches),
    "thermo.thermal_conductivity": (
        "ThermalConductivityLiquid",
        adoption.note_conductivity_rankings,
    ),
    "thermo.phases.ceos": ("CEOSPhase", phases.cubic_patches),
    "thermo.phases.gibbs_excess": ("GibbsExcessLiquid", phases.activity_patches),
    "thermo.mixture": ("Mixture", phases.mixture_patches),
    "thermo.bulk": ("Bulk", phases.bulk_patches),
    "thermosteam.mixture.ideal_mixture_model": ("IdealTPMixtureModel", thermosteam.ideal_patches),
    "thermosteam.mixture.mixing_rules": ("ViscosityMixtureModel", thermosteam.mixing_rule_patches),
}
"""For each module, one of its classes and its patches. The start-up hook lists the same modules."""

refusal = ""
"""Why thermo was left untouched."""
touched: dict[type, list[tuple[Patch, Any]]] = {}
"""Each module's patches and what they replaced, under that one class.

A reload makes a new class and entry.
"""
_lock = RLock()


def enable() -> None:
    """Give new thermo objects our methods.

    Needed only after `disable`, or where the start-up hook did not run.
    """
    if switch.switched_off() and not touched:
        warn_plugin(
            f"enable() has no effect while {switch.SWITCH}={os.environ[switch.SWITCH]} is set"
        )
        return
    switch.turn(True)
    import thermo  # noqa: F401

    activate("thermo")


def activate(loaded: str) -> None:
    """Patch a module that has just been loaded. After thermo itself, patch whatever is left and
    read the entry points.

    thermo states its version last, so another thread can be using its first modules before we can
    refuse it.
    """
    global refusal
    thermo, is_whole = sys.modules.get("thermo"), loaded == "thermo"
    version = getattr(thermo, "__version__", "of unknown version" if is_whole else None)
    with _lock:
        if refusal:
            return
        try:
            if version is not None and not str(version).startswith(SUPPORTED):
                raise LookupError(f"this release knows {SUPPORTED}x")
            for name in TARGETS if is_whole else [loaded]:
                (_patch if name.startswith("thermo.") else _patch_if_we_can)(name)
        except Exception as error:
            if version is None:
                return  # the same fault will be met again once thermo is whole
            _undo()
            refusal = f"thermo {version} is not recognised ({error})"
            warn_plugin(
                f"{refusal}; it is left untouched, with its own viscosities. Install "
                "thermo>=0.6,<0.7"
            )
            return
    if is_whole:
        adoption.rank_our_methods(sys.modules["thermo.viscosity"])
        json_names.announce(sys.modules["thermo.serialize"].object_lookups)


def _patch(name: str) -> None:
    module, (class_name, patches_of) = sys.modules[name], TARGETS[name]
    if (key := getattr(module, class_name)) not in touched:
        touched[key] = [(patch, vars(patch.cls).get(patch.name)) for patch in patches_of(module)]
        for patch, _ in touched[key]:
            setattr(*patch)


def _patch_if_we_can(name: str) -> None:
    """Another library may be absent or unknown to us, which is no reason to leave thermo."""
    try:
        if name in sys.modules:
            _patch(name)
    except Exception as error:
        warn_plugin(
            f"{name} is not recognised ({error}), so its mixtures take ammonia at the total "
            "pressure"
        )


def _undo() -> None:
    while touched:
        for (cls, name, _), original in touched.popitem()[1]:
            if original is None:
                delattr(cls, name)
            else:
                setattr(cls, name, original)
