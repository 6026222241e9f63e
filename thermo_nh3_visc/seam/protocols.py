"""The shapes of thermo's objects, as far as we use them. thermo has no annotations of its own.

Only mypy reads these. needs.py gives the reason for each private name.
"""

from collections.abc import Callable, Sequence
from typing import Any, ClassVar, Literal, Protocol, TypeAlias

from ..correlations.base import Correlation

Fractions: TypeAlias = Sequence[float]
"""Mole fractions `zs` or mass fractions `ws`, in the order of the list of components."""
Number: TypeAlias = Any
"""What thermo takes for T or P: a float, a solver's array, or a number with an uncertainty."""
Side: TypeAlias = Literal["gas", "liquid"]


class Property(Protocol):
    """What a pure property and a mixing rule share."""

    name: str
    all_methods: set[str]
    ranked_methods: list[str]
    custom_args: tuple[str, ...]
    property_max: float
    Tmax: float | None
    RAISE_PROPERTY_CALCULATION_ERROR: bool
    _method: Any

    @property
    def method(self) -> Any: ...
    @method.setter
    def method(self, method: Any) -> None: ...
    def load_all_methods(self, load_data: bool = True) -> None: ...
    def _custom_as_json(self, saved: dict[str, Any], cache: object) -> None: ...


class Pure(Property, Protocol):
    """A `TPDependentProperty`: the viscosity or the conductivity of one gas or liquid."""

    CASRN: str | None
    Tc: float | None
    Pc: float | None
    Zc: float | None
    dipole: float | None
    mug: "Pure"
    CP_f: Any
    T_limits: dict[str, tuple[float, float]]
    all_methods_P: set[str]
    ranked_methods_P: list[str]
    local_methods: dict[str, object]
    tabular_data_P: dict[str, object]
    extrapolation: str | None
    TP_cached: tuple[float, float] | None
    _method_P: Any
    _extrapolation: str | None
    _extrapolation_high: str | None
    _extrapolation_min: float | None
    _extrapolation_max: float | None

    @property
    def method_P(self) -> Any: ...
    @method_P.setter
    def method_P(self, method_P: Any) -> None: ...
    def __call__(self, T: float, P: float | None) -> float: ...
    def T_dependent_property(self, T: float) -> float: ...
    def TP_dependent_property(self, T: float, P: float) -> float | None: ...
    def TP_or_T_dependent_property(self, T: float, P: float | None) -> float | None: ...
    def calculate(self, T: float, method: str) -> float: ...
    def calculate_P(self, T: float, P: Number, method: str) -> float: ...
    def extrapolate(self, T: float, method: str, in_range: str = "error") -> float: ...
    def test_method_validity(self, T: float, method: str) -> bool: ...
    def test_method_validity_P(self, T: float, P: float, method: str) -> bool: ...
    def calculate_derivative(self, T: float, method: str, order: int = 1) -> float: ...
    def calculate_derivative_T(self, T: float, P: float, method: str, order: int = 1) -> float: ...
    def calculate_derivative_P(self, P: float, T: float, method: str, order: int = 1) -> float: ...
    def extrapolate_derivative(self, T: float, method: str, order: int, in_range: str) -> float: ...
    def extrapolate_integral(self, T1: float, T2: float, method: str, *args: object) -> float: ...
    def extrapolate_integral_over_T(
        self, T1: float, T2: float, method: str, *args: object
    ) -> float: ...
    def add_method(self, *args: object, **kwargs: object) -> None: ...
    def as_string(self, *args: object, **kwargs: object) -> str: ...
    def _set_method(self, *args: object, **kwargs: object) -> None: ...
    def _add_extra_correlations(self) -> None: ...
    def _calculate_extrapolate(self, T: float, method: str) -> float | None: ...


class OurPure(Pure, Protocol):
    """A pure viscosity object of our class."""

    phase: ClassVar[Side]

    def correlation(self, method: str | None) -> Correlation | None: ...


class Rule(Property, Protocol):
    """A `MixtureProperty`: a mixing rule for one property of a gas or a liquid."""

    CASs: list[Any]
    MWs: list[float]
    Tbs: list[float | None]
    ViscosityGases: list[Pure]
    ViscosityLiquids: list[Pure]
    pure_references: tuple[str, ...]
    correct_pressure_pure: bool
    _correct_pressure_pure: bool

    def pure_objs(self) -> list[Pure]: ...
    def mixture_property(
        self, T: float, P: float, zs: Fractions, ws: Fractions | None = None
    ) -> float | None: ...
    def calculate(self, T: float, P: float, zs: Fractions, ws: Fractions, method: str) -> float: ...
    def calculate_pures_corrected(
        self, T: float, P: float, fallback: bool = False, objs: list[Pure] | None = None
    ) -> list[float]: ...
    def test_method_validity(
        self, T: float, P: float, zs: Fractions, ws: Fractions, method: str
    ) -> bool: ...
    def calculate_derivative_T(
        self, T: float, P: float, zs: Fractions, ws: Fractions, method: str, order: int = 1
    ) -> float: ...
    def calculate_derivative_P(
        self, P: float, T: float, zs: Fractions, ws: Fractions, method: str, order: int = 1
    ) -> float: ...
    def partial_property(
        self, T: float, P: float, i: int, zs: Fractions | None, ws: Fractions | None
    ) -> float: ...
    def _complete_zs_ws(
        self, zs: Fractions | None, ws: Fractions | None
    ) -> tuple[Fractions, Fractions]: ...


class RuleHolder(Protocol):
    """What holds the rules for a list of components: a flash's correlations, or a `Mixture`."""

    ViscosityGases: list[Pure]
    ViscosityLiquids: list[Pure]
    ViscosityGasMixture: Rule
    ViscosityLiquidMixture: Rule
    ThermalConductivityGasMixture: Rule
    ThermalConductivityLiquidMixture: Rule


class Chemical(Protocol):
    CAS: str
    T: float
    P: float
    phase: str | None
    ViscosityGas: Pure
    ViscosityLiquid: Pure


class Mixture(RuleHolder, Protocol):
    """thermo's `Mixture` or `Stream`. `xs` and `wsl` are its liquid's, `ys` and `wsg` its gas's."""

    CASs: list[str]
    T: float
    P: float
    phase: str | None
    V_over_F: float
    zs: Fractions
    xs: Fractions
    ys: Fractions
    wsl: Fractions
    wsg: Fractions


class Cubic(Protocol):
    """A cubic equation of state, solved for one phase. `bs` are the molecules' own volumes."""

    Tcs: Sequence[float]
    bs: Sequence[float]


class Phase(Protocol):
    """A phase of a flash. Only a cubic one has `eos_mix`."""

    T: float
    P: float
    zs: Fractions
    force_phase: str | None
    is_gas: bool
    is_solid: bool
    eos_mix: Cubic
    constants: object
    correlations: RuleHolder
    mu: Callable[[], float | None]
    k: Callable[[], float | None]
    _mu: float | None
    _k: float | None

    def ws(self) -> Fractions: ...
    def V(self) -> float: ...
    def PIP(self) -> float: ...
    def rho_mass(self) -> float: ...
    def Cp_mass(self) -> float: ...
    def to(self, zs: Fractions, T: float, P: float) -> "Phase": ...


class Bulk(Phase, Protocol):
    """Several phases together.

    `phase_bulk` is "l" for a state's liquids, and None for all of it.
    """

    phases: list[Phase]
    phase_fractions: Fractions
    phase_bulk: str | None
    settings: Any
