"""Bringing our subclasses into thermo, and switching that on and off.

The only code that changes thermo.
"""
