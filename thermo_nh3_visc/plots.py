"""Charts for ammonia.

Each function draws on the given matplotlib axes, or on new ones, and returns them.
"""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ._numeric import Array
from .correlations import choice
from .correlations.base import AMMONIA, MICRO, ZERO_CELSIUS, Correlation
from .direct.functions import Method, saturation, viscosity
from .direct.validity import uncertainty
from .plugin.baseline import PlainThermo
from .validation import checks, tables

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

__all__ = ["deviations", "isobars", "thermo_error", "uncertainty_map"]

_LAYOUT: dict[str, Any] = {"figsize": (8.0, 5.0), "layout": "constrained"}
_BESIDE: dict[str, Any] = {"loc": "upper left", "bbox_to_anchor": (1.01, 1.0), "frameon": False}


def isobars(
    ax: "Axes | None" = None,
    *,
    pressures: Sequence[float] = (1e5, 1e6, 5e6, 12e6, 20e6, 50e6),
    method: Method = None,
) -> "Axes":
    """Draw viscosity against temperature on several isobars, with the saturation curve.

    Parameters
    ----------
    ax : matplotlib axes to draw on. Without them, a new figure is made.
    pressures : the isobars [Pa, absolute]
    method : the name of one of ammonia's methods. Left out, it is the default.

    Returns
    -------
    The axes.

    Raises
    ------
    InputError : for a method that does not cover ammonia
    ImportError : without matplotlib

    Examples
    --------
    >>> from matplotlib.figure import Figure
    >>> isobars(Figure().add_subplot(), pressures=[1e5]).get_ylabel()
    'Viscosity, µPa·s'
    """
    correlation = choice.select(method, "ammonia")
    ax = _axes(ax)
    T = np.linspace(correlation.T_min, correlation.T_max, 2000)
    for P in pressures:
        mu = viscosity(T, P, method=correlation, out_of_range="nan")
        if np.isfinite(mu).any():
            ax.plot(T, mu / MICRO, label=f"{P / 1e6:g} MPa")
    if correlation.eos is not None and len(correlation.phases) == 2:
        T = _up_to_critical(correlation)
        line = saturation(T, method=correlation)
        mu = np.r_[line.mu_liquid, line.mu_vapour[::-1]]
        ax.plot(np.r_[T, T[::-1]], mu / MICRO, "k--", linewidth=1.0, label="saturation")
        ax.set_yscale("log")
        ax.set_yticks([10, 20, 50, 100, 200, 500], ["10", "20", "50", "100", "200", "500"])
        ax.text(285.0, 260.0, "liquid", style="italic")
        ax.text(520.0, 12.0, "gas", style="italic")
    ax.set(
        xlabel="Temperature, K",
        ylabel="Viscosity, µPa·s",
        title=f"Ammonia viscosity, {correlation.name}",
    )
    _add_celsius(ax)
    ax.grid(alpha=0.3)
    ax.legend(**_BESIDE)
    return ax


def deviations(ax: "Axes | None" = None, *, method: Method = None) -> "Axes":
    """Draw how far the measurements of Iwasaki & Takahashi (1968) lie from a method.

    Parameters
    ----------
    ax : matplotlib axes to draw on. Without them, a new figure is made.
    method : the name of one of ammonia's methods. Left out, it is the default.

    Returns
    -------
    The axes.

    Raises
    ------
    InputError : for a method that does not cover ammonia
    ImportError : without matplotlib

    Examples
    --------
    >>> from matplotlib.figure import Figure
    >>> deviations(Figure().add_subplot()).get_xlabel()
    'Pressure, MPa'
    """
    correlation = choice.select(method, "ammonia")
    ax = _axes(ax)
    T, P, measured = tables.measurements()
    percent = checks.deviations(measured, viscosity(T, P, method=correlation, out_of_range="nan"))
    for isotherm, marker in zip(np.unique(T), "os^vDx", strict=True):
        points = (T == isotherm) & np.isfinite(percent)
        if points.any():
            ax.plot(
                P[points] / 1e6,
                percent[points],
                marker,
                markersize=5,
                label=f"{isotherm - ZERO_CELSIUS:g} °C",
            )
    ax.axhline(0.0, color="black", linewidth=0.8)
    ax.set(xlabel="Pressure, MPa", ylabel="(measured − calculated) / calculated, %")
    ax.set_title(f"Iwasaki & Takahashi (1968) against {correlation.name}")
    ax.grid(alpha=0.3)
    ax.legend(**_BESIDE)
    return ax


def uncertainty_map(ax: "Axes | None" = None, *, method: Method = None) -> "Axes":
    """Draw the uncertainty that a method's paper states, over temperature and pressure.

    Parameters
    ----------
    ax : matplotlib axes to draw on. Without them, a new figure is made.
    method : the name of one of ammonia's methods. Left out, it is the default.

    Returns
    -------
    The axes.

    Raises
    ------
    InputError : for a method that does not cover ammonia
    ImportError : without matplotlib

    Examples
    --------
    >>> from matplotlib.figure import Figure
    >>> uncertainty_map(Figure().add_subplot(), method="IWASAKI_1968").get_title()
    'Stated uncertainty of IWASAKI_1968'
    """
    correlation = choice.select(method, "ammonia")
    ax = _axes(ax)
    from matplotlib import colormaps
    from matplotlib.colors import ListedColormap
    from matplotlib.patches import Patch

    T, P = _plane(correlation, 500, 2.0 * correlation.P_max)
    stated = uncertainty(T, P, method=correlation)
    levels = np.unique(stated[np.isfinite(stated)])
    colours = colormaps["YlOrRd"](np.linspace(0.1, 0.85, max(len(levels), 1)))
    rank = np.ma.masked_where(np.isnan(stated), np.searchsorted(levels, stated))
    ax.pcolormesh(
        T,
        P / 1e6,
        rank,
        cmap=ListedColormap(colours),
        vmin=-0.5,
        vmax=len(colours) - 0.5,
        rasterized=True,
    )
    keys = [
        Patch(color=colour, label=f"{100 * level:g} %")
        for level, colour in zip(levels, colours, strict=False)
    ]
    keys.append(Patch(facecolor="white", edgecolor="grey", label="none stated"))
    ax.legend(
        handles=keys + _label_plane(ax, correlation, f"Stated uncertainty of {correlation.name}"),
        **_BESIDE,
    )
    return ax


def thermo_error(ax: "Axes | None" = None, *, method: Method = None) -> "Axes":
    """Draw how far plain thermo's `Chemical.mu` lies from a method, over T and P.

    Parameters
    ----------
    ax : matplotlib axes to draw on. Without them, a new figure is made.
    method : the name of one of ammonia's methods. Left out, it is the default.

    Returns
    -------
    The axes.

    Raises
    ------
    InputError : for a method that does not cover ammonia
    ImportError : without matplotlib

    Examples
    --------
    >>> from matplotlib.figure import Figure
    >>> thermo_error(Figure().add_subplot(), method="SATO_1971").get_ylabel()
    'Pressure, MPa'
    """
    correlation = choice.select(method, "ammonia")
    ax = _axes(ax)
    from matplotlib import colormaps
    from matplotlib.colors import BoundaryNorm

    T, P = _plane(correlation, 120, correlation.P_max)
    plain = PlainThermo(AMMONIA)
    theirs = np.vectorize(lambda T, P: plain.viscosity(float(T), float(P))[0])(T, P)
    percent = 100.0 * (theirs / viscosity(T, P, method=correlation, out_of_range="nan") - 1.0)
    edges = [-50, -20, -10, -5, -2, 2, 5, 10, 20, 50]
    colours, norm = (
        colormaps["RdBu"].with_extremes(bad="black"),
        BoundaryNorm(edges, 256, extend="both"),
    )
    mesh = ax.pcolormesh(T, P / 1e6, percent, cmap=colours, norm=norm, rasterized=True)
    label = f"Error beside {correlation.name}, %"
    if np.isnan(percent).any():
        label += "; black: no value"
    ax.figure.colorbar(mesh, ax=ax, ticks=edges, label=label)
    if keys := _label_plane(ax, correlation, "How far plain thermo's ammonia viscosity is off"):
        ax.legend(handles=keys, loc="lower right")
    return ax


def _require_matplotlib() -> None:
    try:
        import matplotlib  # noqa: F401
    except ImportError:
        raise ImportError("plots need matplotlib: pip install 'thermo-nh3-visc[plot]'") from None


def _figure() -> "Figure":
    """Return a figure that needs no display."""
    _require_matplotlib()
    from matplotlib.figure import Figure

    return Figure(**_LAYOUT)


def _axes(ax: "Axes | None") -> "Axes":
    if ax is not None:
        return ax
    _require_matplotlib()
    from matplotlib import pyplot

    return pyplot.figure(**_LAYOUT).add_subplot()


def _up_to_critical(correlation: Correlation) -> Array:
    """Return temperatures that crowd towards the critical point, where the curve turns."""
    T_critical = correlation.required_eos().T_critical
    return T_critical - (T_critical - correlation.T_min) * np.linspace(1.0, 0.0, 200) ** 3


def _plane(correlation: Correlation, points: int, P_max: float) -> tuple[Array, ...]:
    T = np.linspace(correlation.T_min, correlation.T_max, points)
    return tuple(np.meshgrid(T, np.geomspace(1e4, min(P_max, 100e6), points)))


def _add_celsius(ax: "Axes") -> None:
    conversions: Any = (lambda T: T - ZERO_CELSIUS), (lambda t: t + ZERO_CELSIUS)
    ax.secondary_xaxis("top", functions=conversions).set_xlabel("Temperature, °C")


def _label_plane(ax: "Axes", correlation: Correlation, title: str) -> list[Any]:
    """Label a chart of P against T. Draw and return the saturation line, if the method has one."""
    ax.set(xlabel="Temperature, K", ylabel="Pressure, MPa", yscale="log", title=title)
    _add_celsius(ax)
    ax.yaxis.set_major_formatter("{x:g}")
    if correlation.eos is None:
        return []
    T = _up_to_critical(correlation)
    return ax.plot(
        T,
        correlation.eos.saturation(T).P / 1e6,
        "k",
        label="saturation",
        scalex=False,
        scaley=False,
    )
