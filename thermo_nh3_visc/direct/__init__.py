"""The direct functions, which need no thermo object. SI throughout: K, Pa, kg/m³ and Pa·s.

Each takes numbers, arrays, pandas Series, xarray DataArrays and pint quantities, and returns the
same kind. These files hold them:

    functions.py         a pure fluid's viscosity, density and saturation
    thermal.py           pure ammonia's kinematic viscosity, conductivity, heat capacity and Pr
    phase_change.py      boiling and freezing
    validity.py          the methods, their ranges and their uncertainty
    solution.py          liquid ammonia-water
    gas.py               all of a gas mixture's properties
    mixture.py           any mixture's viscosity

A call goes through these steps:

    containers.py        takes the numbers out of pandas, xarray and pint objects
    arguments.py         checks each argument
    text_cells.py        advises on a column that holds text
    states.py            sorts the rows into good, blank and bad, and works in blocks
    conditions.py        says which rows are out of range, and why
    evaluation.py        then warns, raises or blanks them, and calls the equation

A mixture needs these too:

    composition.py       turns `zs` or `ws` into mole fractions, and builds their mixing rule
    verdict.py           judges its state, for `explain` and the command line too
    tank_liquid.py       tells a liquid that is given as a gas
    component_names.py   says what each name stands for
    formulas.py          reads a name as a formula
    shorthand.py         lists a plant's solvents and refrigerants
    pure_gases.py        gives each gas's low-pressure values, from properties/thin_gas.py
    tabulation.py        interpolates those for arrays
"""
