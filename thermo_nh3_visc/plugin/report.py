"""Whether the plugin is active in this interpreter, and if not, why."""

import os
import platform
import site
import sys
from dataclasses import dataclass
from pathlib import Path

from .._version import __version__
from ..correlations import registry
from ..correlations.base import AMMONIA, Correlation
from . import activation, switch
from .switch import SWITCH

HOOK = "_thermo_nh3_visc_hook"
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

    def __bool__(self) -> bool:
        return self.active

    def __str__(self) -> str:
        lines = [f"thermo-nh3-visc is {'active' if self.active else 'not active'}: {self.reason}."]
        lines += [f"What to do: {self.advice}."] if self.advice else []
        lines += [
            ", ".join(f"{name} {version}" for name, version in self.versions.items()),
            "Methods:",
        ]
        lines += [f"  {method}{' (default)' if method.default else ''}" for method in self.methods]
        lines += [f"Problem: {problem}" for problem in self.problems]
        return "\n".join(lines)


def status() -> Status:
    """Report whether new thermo objects get our methods. It imports thermo and makes one, to tell
    for certain.

    >>> status().active
    True
    """
    versions = {"thermo-nh3-visc": __version__, "Python": platform.python_version()}
    try:
        import thermo
    except ImportError as error:
        reason, advice = f"thermo cannot be imported ({error})", "install thermo>=0.6,<0.7"
    else:
        versions["thermo"] = getattr(thermo, "__version__", "unknown")
        reason, advice = _diagnosis()
    return Status(
        not advice,
        reason,
        advice,
        versions,
        tuple(registry.correlations()),
        tuple(registry.problems),
    )


def _diagnosis() -> tuple[str, str]:
    module = sys.modules.get("thermo.viscosity")
    if module is None or not hasattr(module, "ViscosityGas"):
        return f"{sys.modules['thermo']!r} is not the thermo library", "rename that file or folder"
    if activation.refusal:
        return activation.refusal, "install thermo>=0.6,<0.7"
    if not activation.touched and switch.switched_off():
        return f"{SWITCH}={os.environ[SWITCH]} is set", f"unset {SWITCH} and start Python again"
    if not switch.enabled:
        return "disable() or disabled() is in force", CALL_ENABLE
    objs = [cls(CASRN=AMMONIA) for cls in (module.ViscosityGas, module.ViscosityLiquid)]
    if all(obj.method in registry.NAMES for obj in objs):
        return "new thermo objects give ammonia's reference viscosity", ""
    if all(registry.DEFAULT.name in obj.all_methods for obj in objs):
        chosen = next(obj.method for obj in objs if obj.method not in registry.NAMES)
        return (
            f"this program has made {chosen} thermo's default for ammonia",
            f"set method={registry.DEFAULT.name!r}",
        )
    return _why_no_hook()


def _why_no_hook() -> tuple[str, str]:
    if getattr(sys, "frozen", False):
        return "a frozen application, such as PyInstaller's, does not read .pth files", CALL_ENABLE
    if sys.flags.no_site:
        return (
            "Python was started with -S, which skips .pth files",
            f"leave -S out, or {CALL_ENABLE}",
        )
    if activation.touched or (HOOK in sys.modules and sys.modules[HOOK].is_waiting()):
        return (
            "thermo was loaded without the start-up hook, as by another import hook or a reload",
            CALL_ENABLE,
        )
    if HOOK in sys.modules:
        return f"the start-up hook stood down, as it does under {SWITCH}=off", CALL_ENABLE
    read_at_start = [
        *site.getsitepackages(),
        *([site.getusersitepackages()] if site.ENABLE_USER_SITE else []),
    ]
    if _hold_the_hook(read_at_start):
        return (
            "the package was installed after this interpreter started",
            f"restart it, or {CALL_ENABLE}",
        )
    if _hold_the_hook(sys.path):
        return (
            "the package is outside site-packages, as after pip --target, where .pth files are not "
            "read",
            CALL_ENABLE,
        )
    return (
        "the package is not installed, so it has no start-up hook",
        f"install it with pip, or {CALL_ENABLE}",
    )


def _hold_the_hook(folders: list[str]) -> bool:
    return any(Path(folder, "thermo_nh3_visc.pth").is_file() for folder in folders)
