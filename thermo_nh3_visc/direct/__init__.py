"""The direct functions, which need no thermo object. SI throughout: K, Pa, kg/m³ and Pa·s.

Each takes numbers, arrays, pandas Series, xarray DataArrays and pint quantities, and returns the
same kind. A call goes through these steps:

    containers.py, arguments.py   take the plain numbers out of each argument
    states.py                     sorts the rows into good, blank and bad, and works in blocks
    conditions.py                 says which rows are out of range, and why
    evaluation.py                 then warns, raises or blanks them, and calls the equation
"""
