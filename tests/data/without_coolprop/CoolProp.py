"""On PYTHONPATH, this hides CoolProp, which is slow to load and changes thermo's defaults."""

raise ModuleNotFoundError("CoolProp is hidden")
