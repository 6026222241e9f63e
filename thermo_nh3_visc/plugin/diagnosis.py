"""Whether the plugin is active in this interpreter, and if not, why."""

import os
import platform
import site
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from .. import _thermo
from .._version import __version__
from ..correlations import choice, registry
from ..correlations.base import AMMONIA, Correlation
from . import activation, switch
from .switch import SWITCH

HOOK = "_thermo_nh3_visc_hook"
INSTALL_THERMO = "install thermo 0.6.1"
CALL_ENABLE = "call thermo_nh3_visc.enable() before making thermo objects"


@dataclass(frozen=True)
class Status:
    """True when new thermo objects get our methods. Print it for the whole report."""

    active: bool
    reason: str
    advice: str
    versions: dict[str, str]
    methods: tuple[Correlation, ...]
    problems: tuple[str, ...]
    default: str = registry.REFERENCE.name
    """The name of ammonia's default method."""
    default_from: str = "the package"
    """Or "use_method()", or "THERMO_NH3_VISC"."""

    def __bool__(self) -> bool:
        return self.active

    def __str__(self) -> str:
        state = "active" if self.active else "not active"
        lines = [f"thermo-nh3-visc is {state}: {self.reason}."]
        if self.advice:
            lines.append(f"What to do: {self.advice}.")
        lines.append(", ".join(f"{name} {version}" for name, version in self.versions.items()))
        lines.append(f"Ammonia's default is {self.default}, from {self.default_from}.")
        lines.append("Methods:")
        for method in self.methods:
            lines.append(f"  {method} (default)" if method.default else f"  {method}")
        lines += [f"Problem: {problem}" for problem in self.problems]
        return "\n".join(lines)


class Diagnosis(NamedTuple):
    reason: str
    advice: str = ""
    """Empty if the plugin is active."""


def status() -> Status:
    """Report whether new thermo objects get our methods.

    It imports thermo and makes an object, to tell for certain.

    Returns
    -------
    A report with `active`, `reason`, `advice`, `versions`, `methods` and `problems`, and ammonia's
    `default` method with `default_from`. It raises nothing: whatever is wrong is in the report.

    Examples
    --------
    >>> status().active
    True
    """
    versions = {"thermo-nh3-visc": __version__, "Python": platform.python_version()}
    try:
        import thermo
    except ImportError as error:
        found = Diagnosis(f"thermo cannot be imported ({error})", INSTALL_THERMO)
    else:
        versions["thermo"] = getattr(thermo, "__version__", "unknown")
        found = _known_obstacle() or _try_new_objects()
    return Status(
        active=not found.advice,
        reason=found.reason,
        advice=found.advice,
        versions=versions,
        methods=tuple(choice.marked(registry.correlations())),
        problems=tuple(registry.problems),
        default=choice.default().name,
        default_from=choice.origin(),
    )


def _known_obstacle() -> Diagnosis | None:
    if reason := _thermo.stranger():
        return Diagnosis(reason, _thermo.RENAME)
    if activation.refusal:
        return Diagnosis(activation.refusal, INSTALL_THERMO)
    if not activation.touched and switch.switched_off():
        reason = f"{SWITCH}={os.environ[SWITCH]} is set"
        return Diagnosis(reason, f"unset {SWITCH} and start Python again")
    if not switch.enabled:
        return Diagnosis("disable() or disabled() is in force", CALL_ENABLE)
    return None


def _try_new_objects() -> Diagnosis:
    module = sys.modules["thermo.viscosity"]
    objs = module.ViscosityGas(CASRN=AMMONIA), module.ViscosityLiquid(CASRN=AMMONIA)
    others = [obj.method for obj in objs if obj.method not in registry.NAMES]
    names = list(dict.fromkeys(obj.method for obj in objs))
    if not others:
        if all(registry.is_reference(obj.correlation(obj.method)) for obj in objs):
            return Diagnosis("new thermo objects give ammonia's reference viscosity")
        return Diagnosis(f"new thermo objects give ammonia's viscosity by {' and '.join(names)}")
    if all(registry.REFERENCE.name in obj.all_methods for obj in objs):
        reason = f"this program has made {others[0]} thermo's default for ammonia"
        return Diagnosis(reason, f"set method={registry.REFERENCE.name!r}")
    return _why_the_hook_did_not_run()


def _why_the_hook_did_not_run() -> Diagnosis:
    if getattr(sys, "frozen", False):
        reason = "a frozen application, such as PyInstaller's, does not read .pth files"
        return Diagnosis(reason, CALL_ENABLE)
    if sys.flags.no_site:
        reason = "Python was started with -S, which skips .pth files"
        return Diagnosis(reason, f"leave -S out, or {CALL_ENABLE}")
    if activation.touched or (HOOK in sys.modules and sys.modules[HOOK].is_waiting()):
        reason = (
            "thermo was loaded without the start-up hook, as by another import hook or a reload"
        )
        return Diagnosis(reason, CALL_ENABLE)
    if HOOK in sys.modules:
        reason = f"the start-up hook stood down, as it does under {SWITCH}=off"
        return Diagnosis(reason, CALL_ENABLE)
    return _where_the_hook_is()


def _where_the_hook_is() -> Diagnosis:
    read_at_start = site.getsitepackages()
    if site.ENABLE_USER_SITE:
        read_at_start.append(site.getusersitepackages())
    if _hold_the_hook(read_at_start):
        reason = "the package was installed after this interpreter started"
        return Diagnosis(reason, f"restart it, or {CALL_ENABLE}")
    if _hold_the_hook(sys.path):
        reason = (
            "the package is outside site-packages, as after pip --target, "
            "where .pth files are not read"
        )
        return Diagnosis(reason, CALL_ENABLE)
    reason = "the package is not installed, so it has no start-up hook"
    return Diagnosis(reason, f"install it with pip, or {CALL_ENABLE}")


def _hold_the_hook(folders: list[str]) -> bool:
    return any(Path(folder, "thermo_nh3_visc.pth").is_file() for folder in folders)
