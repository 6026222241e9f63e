"""Start-up hook of thermo-nh3-visc: hands thermo's modules to the plugin as they are imported.

Python runs this at every start, so it imports nothing that is not loaded already.
"""

import os
import sys

TYPE_CHECKING = False
if TYPE_CHECKING:
    from typing import Any

SWITCH = "THERMO_NH3_VISC"
AWAITED = (
    "thermo",
    "thermo.viscosity",
    "thermo.thermal_conductivity",
    "thermo.phases.ideal_gas",
    "thermo.phases.ceos",
    "thermo.phases.gibbs_excess",
    "thermo.mixture",
    "thermo.bulk",
    "thermosteam.mixture.ideal_mixture_model",
    "thermosteam.mixture.mixing_rules",
)

_failed = False


def switched_off() -> bool:
    return os.environ.get(SWITCH, "").strip().lower() in ("off", "0", "false", "no")


def install() -> None:
    """Start waiting. A venv calls this twice."""
    if switched_off() or is_waiting():
        return
    sys.meta_path.insert(0, _Finder())
    if "thermo" in sys.modules:
        _activate("thermo")


def is_waiting() -> bool:
    return any(isinstance(finder, _Finder) for finder in sys.meta_path)


class _Finder:
    """Stays on sys.meta_path, as a bare `find_spec` or a failed import must not use it up."""

    def __init__(self) -> None:
        self._searching = False

    def find_spec(self, name: str, path: "Any" = None, target: "Any" = None) -> "Any":
        finders: Any = sys.meta_path
        if finders[0] is not self and self in finders:
            # A later hook, such as pytest's, would load thermo without asking us. From the front we
            # ask it instead.
            place = finders.index(self)
            finders[: place + 1] = [self, *finders[:place]]
        if name not in AWAITED or self._searching:
            return None
        self._searching = True  # another hook may ask the finders in turn, as this one does
        try:
            specs = (
                each.find_spec(name, path, target) for each in finders if hasattr(each, "find_spec")
            )
            spec = next((spec for spec in specs if spec is not None), None)
        finally:
            self._searching = False
        if spec is not None and hasattr(spec.loader, "exec_module"):
            spec.loader = _Loader(spec.loader)  # type: ignore[assignment]
        return spec


class _Loader:
    """Activates before the import ends, so that another thread finds the module patched."""

    def __init__(self, loader: "Any") -> None:
        self._loader = loader

    def __getattr__(self, name: str) -> "Any":
        return getattr(object.__getattribute__(self, "_loader"), name)

    def exec_module(self, module: "Any") -> None:
        module.__loader__ = module.__spec__.loader = self._loader
        self._loader.exec_module(module)
        _activate(module.__name__)


def _activate(name: str) -> None:
    global _failed
    # A user's own thermo.py is left in peace.
    is_the_library = hasattr(sys.modules.get("thermo.viscosity"), "ViscosityGasMixture")
    if _failed or switched_off() or not is_the_library:
        return
    try:
        # The package first: a thread that is importing it needs the submodule, and the two would
        # deadlock.
        import thermo_nh3_visc  # noqa: F401
        from thermo_nh3_visc.plugin.activation import activate

        activate(name)
    except Exception as error:
        # An editable checkout may have moved, say. thermo itself must still import.
        _failed = True
        print(
            "thermo-nh3-visc could not start, so thermo's viscosities are its own: "
            f"{type(error).__name__}: {error}. "
            "Reinstall or uninstall it.",
            file=sys.stderr,
        )
