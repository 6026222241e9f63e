"""thermo's pure-component flasher, with solvers that know ammonia's saturation line."""

import math
from collections.abc import Callable
from operator import methodcaller
from typing import Any

from chemicals.exceptions import PhaseExistenceImpossible
from thermo import FlashPureVLS
from thermo.bulk import BulkSettings, default_settings
from thermo.flash import flash_utils

from .._errors import InputError, OutOfRangeError
from ..correlations.base import AMMONIA
from ..eos.base import PRINTED_PRESSURE
from ..eos.gao import GAO
from ..properties.building import package
from . import equilibrium
from .equilibrium import Split
from .phases import LIMITS, T_MIN, GaoGas, GaoLiquid, check_state
from .viscosity import ViscosityGas, ViscosityLiquid


class NoSaturation(PhaseExistenceImpossible, OutOfRangeError):
    """A vapour fraction was given where gas and liquid do not coexist."""


class ReferenceFlasher(FlashPureVLS):
    def flash(self, zs: Any = None, *args: Any, **specifications: Any) -> Any:
        if zs is not None and (len(zs) != 1 or abs(zs[0] - 1.0) > 1e-9):
            raise InputError(f"zs={zs} is not pure ammonia; allowed: [1.0]")
        for name, value in specifications.items():
            if isinstance(value, float) and not math.isfinite(value):
                raise InputError(f"{name}={value} is impossible; allowed: a finite number")
        return super().flash(zs, *args, **specifications)

    def flash_TPV(
        self, T: float | None, P: float | None, V: float, *_: Any, **__: Any
    ) -> tuple[Any, ...]:
        if T is None:
            return _result(equilibrium.along_isochore(self.gas, V, "P", P), P)  # type: ignore[arg-type]
        if P is None:
            check_state(T, 1.0)
            return _result(equilibrium.at_volume(self.gas, T, V))
        check_state(T, P)
        return _result(Split([self.gas.stable(T, P)], [1.0]))

    def flash_TVF(self, T: float, *_: Any, **__: Any) -> tuple[Any, ...]:
        if not T_MIN <= T <= GAO.T_reducing:
            raise NoSaturation(
                f"ammonia has no vapour fraction at T={T:.8g} K; allowed: {T_MIN:g} to 405.56 K"
            )
        gas, liquid = self._saturated(min(T, GAO.T_critical))
        return gas.P, liquid, gas, 0, 0.0

    def flash_PVF(self, P: float, *_: Any, **__: Any) -> tuple[Any, ...]:
        if not GAO.P_triple * (1.0 - 1e-9) <= P <= GAO.P_critical * (1.0 + PRINTED_PRESSURE):
            allowed = f"{GAO.P_triple:.6g} Pa (the triple point) to {GAO.P_critical / 1e6:.6g} MPa (the critical point)"
            raise NoSaturation(
                f"ammonia has no vapour fraction at P={P:.8g} Pa; allowed: {allowed}"
            )
        gas, liquid = self._saturated(max(GAO.saturation_temperature(P), GAO.T_min), P)
        return gas.T, liquid, gas, 0, 0.0

    def _saturated(self, T: float, P: float | None = None) -> tuple[Any, Any]:
        gas, liquid = equilibrium.saturated(self.gas, T, P)
        # at the critical point the densities cannot tell
        gas.__class__, liquid.__class__ = GaoGas, GaoLiquid
        return gas, liquid

    def flash_TPV_HSGUA(
        self,
        fixed_var_val: float,
        spec_val: float,
        fixed_var: str = "P",
        spec: str = "H",
        *args: Any,
        **options: Any,
    ) -> tuple[Any, ...]:
        # `spec_fun` makes the target a function of the state.
        target = options.get("spec_fun") or spec_val
        criterion = _criterion(options.get("solution"), options.get("solution_target"))
        if fixed_var == "T":
            return _result(
                min(
                    equilibrium.along_isotherm(self.gas, fixed_var_val, spec, target), key=criterion
                )
            )
        along = equilibrium.along_isobar if fixed_var == "P" else equilibrium.along_isochore
        return _result(along(self.gas, fixed_var_val, spec, target))

    def generate_VF_data(
        self, Pmin: float | None = None, Pmax: float | None = None, *args: Any, **options: Any
    ) -> Any:
        """thermo tabulates the saturation line for flashes at a given VF and H or S. It would start
        at 0.01 Pa.
        """
        return super().generate_VF_data(
            Pmin or GAO.P_triple, Pmax or GAO.P_critical * (1.0 - 1e-7), *args, **options
        )


def _criterion(solution: Any, target: float | None) -> Callable[[Split], float]:
    """Return what is least at the wanted root, by thermo's `solution` and `solution_target`."""
    if target is None and solution in (None, "low", "high"):
        return lambda split: (-1.0 if solution == "high" else 1.0) * split.phases[0].P
    if callable(solution):
        return methodcaller("mean", solution)
    if not hasattr(flash_utils, "solution_to_criterion"):
        raise InputError(
            f"thermo 0.6.0 does not recognize solution={solution!r}; allowed: 'low', 'high', a "
            "function"
        )
    if target is None:
        return methodcaller("mean", flash_utils.solution_to_criterion(solution))
    flash_utils.solution_to_criterion(solution, solution_target=target)  # refuses an unknown name
    return lambda split: abs(split.mean(flash_utils.PROPERTY_GETTERS[solution]) - target)


def _result(split: Split, P: float | None = None) -> tuple[Any, ...]:
    """Return the gas, liquids, solids, phase fractions and convergence, as thermo expects them."""
    for phase in split.phases:
        phase.P = P or phase.P
    first = split.phases[0]
    if first.P > GAO.P_ceiling * (1.0 + 1e-9):
        raise OutOfRangeError(f"that state has P={first.P:.8g} Pa; {LIMITS}")
    gas, liquids = (first, split.phases[1:]) if first.is_gas else (None, split.phases)
    return gas, liquids, [], split.betas, {}


def reference_flasher(settings: Any = None) -> ReferenceFlasher:
    """Return a new thermo `FlashPureVLS` for pure ammonia, on the Gao equation and the reference
    correlations.

    `settings` is thermo's `BulkSettings`, which says how the properties of two phases are averaged.

    >>> state = reference_flasher().flash(T=450.0, P=30e6)
    >>> round(state.rho_mass(), 2), round(state.mu() * 1e6, 2)
    (350.12, 43.01)
    """
    if not (settings is None or isinstance(settings, BulkSettings)):
        raise InputError(
            f"settings={settings!r} is not a BulkSettings; allowed: thermo.BulkSettings(...)"
        )
    constants, correlations = package([AMMONIA], ViscosityGas, ViscosityLiquid)
    for obj in (*correlations.HeatCapacityGases, *correlations.HeatCapacityLiquids):
        # A new process cannot unpickle thermo's link from these to CoolProp, and nothing here uses
        # it.
        vars(obj).pop("CP_f", None)
        obj.all_methods.discard("COOLPROP")
    # thermo's name for Mulero, Cachadiña and Parra (2012)
    correlations.SurfaceTensions[0].method = "REFPROP"
    return ReferenceFlasher(
        constants, correlations, GaoGas(), [GaoLiquid(P=2e6)], [], settings or default_settings
    )
