"""The direct functions, their argument checks and their handling of states out of range."""
