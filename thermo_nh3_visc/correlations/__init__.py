"""One module a paper, and what the papers share. Nothing here knows of thermo."""
