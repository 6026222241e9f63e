"""Bringing our subclasses into thermo, and switching that on and off.

This is the only code that changes another library. hook/ runs when Python starts, activation.py
when thermo is imported, adoption.py when thermo makes an object, and wrappers.py when a phase is
asked for a value.
"""
