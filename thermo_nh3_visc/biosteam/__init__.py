"""Everything that concerns thermosteam, the library beneath BioSTEAM.

thermosteam takes its pure viscosities from thermo, and so gets ours. But it mixes by its own rules,
with every component at the total pressure. Those rules stay. Where ammonia is present, patches.py
hands them the values of pure_values.py for ammonia and water. streams.py serves `explain`.
"""
