"""Writes the liquids that mix with water in all proportions, with water's activity in each.

The activity is modified UNIFAC's (Dortmund), a model. Run `python src/data/miscible.py` after
generate.py.
"""

import math
import sys

from thermo.unifac import UNIFAC, UNIFAC_group_assignment_DDBST

from generate import check_versions, write_atomically
from interactions import FOLDER, read_compounds

HEADER = """\
# Liquids that mix with water. Written by src/data/miscible.py: change that, not this file.
# compound\tln gamma of water at infinite dilution in it, at 298.15 K\tand at 382.83 K
"""

# Knots 0 and 2 of the kij's spline.
TEMPERATURES = (298.15, 298.15 * math.exp(2 / 8))
WATER = {16: 1}

PREDICTED = (
    *("ethanol", "1-propanol", "isopropanol", "2-methyl-2-propanol", "1,4-butanediol"),
    *("acetone", "acetaldehyde", "acetonitrile", "tetrahydrofuran", "1,4-dioxane", "pyridine"),
    *("sulfolane", "dimethyl sulfoxide", "N,N-dimethylformamide", "N,N-dimethylacetamide"),
    *("acetic acid", "propionic acid", "n-butyric acid", "acrylic acid", "ethylene oxide"),
    *("ethylamine", "diethylamine", "ethylenediamine", "piperazine", "N-aminoethylpiperazine"),
    *("ethylene glycol", "monoethanolamine"),
)

# UNIFAC has a group for ethylene glycol, but builds its kin from alcohol groups, and so makes them
# repel water. They take the value of the first of their family.
BORROWED = {
    "ethylene glycol": (
        *("diethylene glycol", "triethylene glycol", "tetraethylene glycol"),
        *("propylene glycol", "glycerol"),
    ),
    "monoethanolamine": (
        *("diethanolamine", "triethanolamine", "methyldiethanolamine", "diisopropanolamine"),
        *("methylethanolamine", "dimethylethanolamine", "diethylethanolamine"),
        "N-aminoethylethanolamine",
    ),
    "ethylenediamine": ("diethylenetriamine",),
    "ethylamine": ("methylamine",),
}


def ln_gamma(cas: str, t: float) -> float:
    groups = [WATER, UNIFAC_group_assignment_DDBST(cas, "MODIFIED_UNIFAC")]
    model = UNIFAC.from_subgroups(T=t, xs=[1e-9, 1 - 1e-9], chemgroups=groups, version=1)
    return math.log(model.gammas()[0])


def main() -> int:
    check_versions()
    compounds = read_compounds()
    rows = [HEADER]
    for name in PREDICTED:
        values = "\t".join(f"{ln_gamma(compounds[name].cas, t):.3f}" for t in TEMPERATURES)
        rows += (f"{compounds[each].name}\t{values}\n" for each in (name, *BORROWED.get(name, ())))
    write_atomically(FOLDER / "miscible.tsv", "".join(rows))
    return 0


if __name__ == "__main__":
    sys.exit(main())
