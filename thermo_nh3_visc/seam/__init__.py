"""What we know of thermo's objects. Nothing here imports thermo or changes it.

needs.py      every private name that we rely on, and the check that it is still there
protocols.py  the shapes of the objects that we read, for mypy
ownership.py  "is it ours?" and "did the user choose this?"
patching.py   how a change to another library's class is described
"""
