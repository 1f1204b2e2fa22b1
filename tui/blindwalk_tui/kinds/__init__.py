"""How each kind of puzzle is shown, a package for each. `catalog` lists them."""
