"""Everything that concerns thermosteam, the library beneath BioSTEAM.

thermosteam takes its pure viscosities from thermo, and so gets ours, but it mixes them itself.
patches.py wraps its mixing models. Where ammonia is listed, a gas gets our own rules, in gases.py.
A liquid keeps thermosteam's rules, with the values of pure_values.py for ammonia and water.
streams.py serves `explain`.
"""
