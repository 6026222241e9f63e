"""On PYTHONPATH, this hides CoolProp: it takes seconds to load, and changes plain thermo's default
for liquids.
"""

raise ImportError("CoolProp is hidden")
