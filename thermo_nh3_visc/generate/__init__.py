"""The programs that write every stored file. Run each with `python -m`."""
