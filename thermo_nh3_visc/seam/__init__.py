"""What we know of thermo's objects. Nothing here imports thermo or changes it.

needs.py      every private name that we rely on. List a new one with its class and your reason,
              and it is checked from then on. A test fails if you forget.
protocols.py  the other attributes that we read, so that mypy knows them
ownership.py  "is it ours?" and "did the user choose this?"
patching.py   how a change to another library's class is described

To support a new release of thermo, run the tests against it. Then change `SUPPORTED` in
plugin/activation.py, and the bounds in pyproject.toml.
"""
