"""thermo's pure-component flasher, with solvers that know ammonia's saturation line.

thermo's `flash` sorts out which pair is given, and calls one of the `flash_...` methods here.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

from chemicals.exceptions import PhaseExistenceImpossible
from thermo import FlashPureVLS
from thermo.bulk import BulkSettings, default_settings
from thermo.flash import flash_utils

from .._errors import InputError, OutOfRangeError
from ..correlations.base import AMMONIA
from ..eos.base import PRINTED_PRESSURE
from ..eos.gao import GAO
from ..properties.building import package
from ..seam import needs
from . import equilibrium
from .equilibrium import PRESSURE, QUANTITIES, Spec, Split
from .phases import COVERED, T_MIN, GaoGas, GaoLiquid, GaoPhase, check_state
from .viscosity import ViscosityGas, ViscosityLiquid


class NoSaturation(PhaseExistenceImpossible, OutOfRangeError):
    """A vapour fraction was given where gas and liquid do not coexist."""


class Flashed(NamedTuple):
    """What thermo expects back from a flash at two properties."""

    gas: GaoPhase | None
    liquids: list[GaoPhase]
    solids: list[object]
    betas: list[float]
    convergence: dict[str, object]


class Saturated(NamedTuple):
    """What thermo expects back from a flash at a vapour fraction."""

    P_or_T: float
    liquid: GaoPhase
    gas: GaoPhase
    iterations: int = 0
    error: float = 0.0


class ReferenceFlasher(FlashPureVLS):
    def flash(self, zs: list[float] | None = None, *args: Any, **specifications: Any) -> Any:
        if zs is not None and (len(zs) != 1 or abs(zs[0] - 1.0) > 1e-9):
            raise InputError(f"zs={zs} is not pure ammonia; allowed: [1.0]")
        for name, value in specifications.items():
            if isinstance(value, float) and not math.isfinite(value):
                raise InputError(f"{name}={value} is impossible; allowed: a finite number")
        return super().flash(zs, *args, **specifications)

    def flash_TPV(self, T: Any, P: Any, V: Any, *_: object, **__: object) -> Flashed:
        """Two of the three are given, and the other is None."""
        if T is None:
            split = equilibrium.along_isochore(self.gas, V, Spec(PRESSURE, P))
            for phase in split.phases:
                phase.P = P or phase.P  # the given pressure, without the solver's rounding
            return _flashed(split)
        if P is None:
            check_state(T, 1.0)
            return _flashed(equilibrium.at_volume(self.gas, T, V))
        check_state(T, P)
        return _flashed(Split([self.gas.stable(T, P)], [1.0]))

    def flash_TVF(self, T: float, *_: object, **__: object) -> Saturated:
        if not T_MIN <= T <= GAO.T_reducing:
            raise NoSaturation(
                f"ammonia has no vapour fraction at T={T:.8g} K; "
                f"allowed: {T_MIN:g} to {GAO.T_reducing:g} K"
            )
        gas, liquid = self._saturated(min(T, GAO.T_critical))
        return Saturated(gas.P, liquid, gas)

    def flash_PVF(self, P: float, *_: object, **__: object) -> Saturated:
        if not GAO.P_triple * (1.0 - 1e-9) <= P <= GAO.P_critical * (1.0 + PRINTED_PRESSURE):
            raise NoSaturation(
                f"ammonia has no vapour fraction at P={P:.8g} Pa; allowed: {GAO.P_triple:.6g} Pa "
                f"(the triple point) to {GAO.P_critical / 1e6:.6g} MPa (the critical point)"
            )
        gas, liquid = self._saturated(max(GAO.saturation_temperature(P), GAO.T_min), P)
        return Saturated(gas.T, liquid, gas)

    def _saturated(self, T: float, P: float | None = None) -> tuple[GaoPhase, GaoPhase]:
        gas, liquid = equilibrium.saturated(self.gas, T, P)
        # At the critical point their densities cannot tell which is which.
        gas.__class__ = GaoGas
        liquid.__class__ = GaoLiquid
        return gas, liquid

    def flash_TPV_HSGUA(
        self,
        fixed_var_val: float,
        spec_val: float,
        fixed_var: str = "P",
        spec: str = "H",
        *args: object,
        **options: Any,
    ) -> Flashed:
        """One of T, P and V is fixed, and one of H, S and U is to be reached."""
        wanted = Spec(QUANTITIES[spec], options.get("spec_fun") or spec_val)
        criterion = _criterion(options.get("solution"), options.get("solution_target"))
        if fixed_var == "T":
            found = equilibrium.along_isotherm(self.gas, fixed_var_val, wanted)
            return _flashed(min(found, key=criterion))
        if fixed_var == "P":
            return _flashed(equilibrium.along_isobar(self.gas, fixed_var_val, wanted))
        return _flashed(equilibrium.along_isochore(self.gas, fixed_var_val, wanted))

    def generate_VF_data(
        self, Pmin: float | None = None, Pmax: float | None = None, *args: object, **options: object
    ) -> Any:
        """thermo tabulates the saturation line for a flash at VF and H or S, from 0.01 Pa up."""
        Pmin = Pmin or GAO.P_triple
        Pmax = Pmax or GAO.P_critical * (1.0 - 1e-7)
        return super().generate_VF_data(Pmin, Pmax, *args, **options)


def _criterion(solution: Any, target: float | None) -> Callable[[Split], float]:
    """Return what is least at the wanted root, by thermo's `solution` and `solution_target`."""
    if target is None and solution in (None, "low"):
        return lambda split: split.phases[0].P
    if target is None and solution == "high":
        return lambda split: -split.phases[0].P
    if callable(solution):
        return lambda split: split.mean(solution)
    if not hasattr(flash_utils, "solution_to_criterion"):
        raise InputError(
            f"thermo 0.6.0 does not recognize solution={solution!r}; "
            "allowed: 'low', 'high', a function"
        )
    if target is None:
        thermos_criterion = flash_utils.solution_to_criterion(solution)
        return lambda split: split.mean(thermos_criterion)
    flash_utils.solution_to_criterion(solution, solution_target=target)  # refuses an unknown name
    return lambda split: abs(split.mean(flash_utils.PROPERTY_GETTERS[solution]) - target)


def _flashed(split: Split) -> Flashed:
    first, *others = split.phases
    if first.P > GAO.P_ceiling * (1.0 + 1e-9):
        raise OutOfRangeError(f"that state has P={first.P:.8g} Pa; {COVERED}")
    if first.is_gas:
        return Flashed(first, others, [], split.betas, {})
    return Flashed(None, split.phases, [], split.betas, {})


def reference_flasher(settings: BulkSettings | None = None) -> ReferenceFlasher:
    """Return a new thermo flasher for pure ammonia, in which every property is the reference one.

    - It works with the plugin on or off, and raises a `ValueError` outside 195.49 to 2000 K and
      above 1000 MPa. It knows no solid, and labels any supercritical state gas.
    - T-H can have two answers. You get the one at the lower pressure, unless you pass thermo's
      `solution` or `solution_target`.
    - `.to()` on its liquid always gives a liquid, and on its gas a gas: superheated or supercooled
      past the saturation line, or saturated where the equation has no such state.
    - Enthalpy and entropy are zero for the ideal gas at 298.15 K and 1 atm, and the formation
      values are thermo's.
    - It can be pickled or saved as JSON. With the plugin off, import `thermo_nh3_visc.flash` before
      reading the JSON.

    Parameters
    ----------
    settings : thermo's `BulkSettings`, which says how the properties of two phases are averaged

    Returns
    -------
    A `FlashPureVLS` on the Gao equation of state. It takes thermo's units: K, Pa, J/mol, m³/mol.

    Raises
    ------
    InputError : if `settings` is something else
    RuntimeError : after a `PluginWarning`, if thermo has lost a private name that the flasher needs

    Examples
    --------
    >>> state = reference_flasher().flash(T=450.0, P=30e6)
    >>> round(state.rho_mass(), 2), round(state.mu() * 1e6, 2)
    (350.12, 43.01)
    """
    if not (settings is None or isinstance(settings, BulkSettings)):
        raise InputError(
            f"settings={settings!r} is not a BulkSettings; allowed: thermo.BulkSettings(...)"
        )
    needs.require(needs.OF_THE_FLASHER, "the reference flasher")
    constants, correlations = package([AMMONIA], ViscosityGas, ViscosityLiquid)
    for obj in (*correlations.HeatCapacityGases, *correlations.HeatCapacityLiquids):
        # A new process cannot unpickle thermo's link from these to CoolProp, and nothing uses it.
        vars(obj).pop("CP_f", None)
        obj.all_methods.discard("COOLPROP")
    # This is thermo's name for Mulero, Cachadiña and Parra (2012).
    correlations.SurfaceTensions[0].method = "REFPROP"
    return ReferenceFlasher(
        constants,
        correlations,
        gas=GaoGas(),
        liquids=[GaoLiquid(P=2e6)],
        solids=[],
        settings=settings or default_settings,
    )
