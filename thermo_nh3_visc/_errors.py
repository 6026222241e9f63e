"""Our errors and warnings. All but `MissingData` are public."""

import inspect
import sys
import warnings


class InputError(ValueError, TypeError):
    """An argument of the wrong kind or with an impossible value."""


class OutOfRangeError(ValueError):
    """A state that the method does not cover, or one out of range under `out_of_range="raise"`."""


class MissingData(ValueError, RuntimeError):
    """A component has no model, or none for this state. thermo raises either base for that."""


class OutOfRangeWarning(UserWarning):
    """The result is an extrapolation beyond the method's range."""


class PluginWarning(UserWarning):
    """The plugin or a correlation could not be brought into thermo, or a model has failed."""


def warn_plugin(message: str) -> None:
    """Warn without ever raising, since under `-W error` that would break `import thermo`."""
    try:
        warnings.warn(f"thermo-nh3-visc: {message}", PluginWarning, stacklevel=2)
    except PluginWarning as warning:
        print(f"PluginWarning: {warning}", file=sys.stderr)


def warn_user(message: str, category: type[Warning] = UserWarning) -> None:
    """Warn at the line that called the package, however deep inside it we are."""
    level = 1
    frame = inspect.currentframe()
    while frame and frame.f_globals.get("__name__", "").startswith(f"{__package__}."):
        frame = frame.f_back
        level += 1
    warnings.warn(message, category, stacklevel=level)
