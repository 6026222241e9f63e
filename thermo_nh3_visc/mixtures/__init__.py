"""The physics of mixtures, as plain functions. Nothing here knows of thermo."""
