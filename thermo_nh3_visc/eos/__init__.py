"""Equations of state: density, pressure and saturation, in K, Pa and kg/m³."""
