"""Writes the transport table and the tests' reference values, and prints a summary.

Run `python src/data/generate_transport.py` after generate.py, whose table it reads.
"""

import re
import sys
from collections import Counter

import numpy as np

import transport_aqueous as aqueous
import transport_dense as dense
import transport_reference
import transport_sources as data
from generate import TABLE, check_versions, write_atomically
from model import DataError
from transport_curves import choose

HEADER = """\
# Fugax's transport data. Written by src/data/generate_transport.py: change that, not this file.
# NOTICE has the sources' credits and licences; docs/transport.md has the rules and the formulas.
# The key is the CAS number, or else the first synonym. A curve is low high c0 c1 ...@source, in SI.
# key\t{columns}\tfactors
"""
HEAVY_WATER, METHANOL, ETHANOL = "7789-20-0", "67-56-1", "64-17-5"
GLYCOL, PROPYLENE_GLYCOL, GLYCEROL = "107-21-1", "57-55-6", "56-81-5"

# The polar part of the surface tension, from Jikan's table of test liquids.
POLAR_SHARES = {aqueous.WATER: 0.7, HEAVY_WATER: 0.7, GLYCEROL: 0.43, GLYCOL: 0.38, METHANOL: 0.1}


def is_like_glycol(of: data.Substance) -> bool:
    return bool(re.search(r"glyc|diol$|anolamine$", of.name))


def is_like_ethanol(of: data.Substance) -> bool:
    return bool(re.search(r"(eth|prop|but|pent|hex|hept)anol$", of.name))


def factors(of: data.Substance) -> dict[str, float]:
    found = {}
    is_alcohol = is_like_glycol(of) or is_like_ethanol(of)
    for flux, name in enumerate(("viscosity", "conductivity")):
        relatives = [PROPYLENE_GLYCOL] * is_like_glycol(of) + [ETHANOL] * is_alcohol
        for key in [of.key, *relatives]:
            fluid = data.coolprop_fluids().get(key)
            if fluid and data.has_reference(fluid, name.upper()):
                fitted = dense.factors(key, flux)
                found[name + "ByPressure"], found[name + "ByTemperature"] = fitted
                break
    if of.key in (aqueous.WATER, HEAVY_WATER):
        found["isWater"] = 1
    elif is_alcohol:
        own = of.key in aqueous.SOLUTIONS or is_like_glycol(of)
        found["excessInWater"], found["excessFading"] = aqueous.excess(of.key if own else ETHANOL)
    if of.key in POLAR_SHARES or is_like_glycol(of):
        found["polarShare"] = POLAR_SHARES.get(of.key, POLAR_SHARES[GLYCOL])
    return found


def row(of: data.Substance) -> str:
    curves = [choose(of.key, column) for column in data.COLUMNS]
    numbers = " ".join(f"{name}={value:.3g}" for name, value in factors(of).items())
    return "\t".join([of.key, *(curve.cell() if curve else "" for curve in curves), numbers]) + "\n"


def main() -> None:
    check_versions()
    rows = "".join(row(of) for of in data.substances().values())
    header = HEADER.format(columns="\t".join(data.COLUMNS))
    write_atomically(TABLE.with_name("transport.tsv"), header + rows)
    transport_reference.write()
    for column in data.COLUMNS:
        curves = [curve for key in data.substances() if (curve := choose(key, column))]
        counts = Counter(curve.source for curve in curves)
        shares = ", ".join(f"{source} {count}" for source, count in counts.most_common())
        mean = 100 * np.mean([curve.deviation for curve in curves])
        print(f"{column}: {len(curves)} ({shares}); the fits deviate by {mean:.2f} %")
    for key in (GLYCOL, PROPYLENE_GLYCOL, GLYCEROL):
        ratios = [aqueous.estimated(key, *s[:2]) / s.viscosity for s in aqueous.measured(key)]
        mean = 100 * np.mean(np.abs(np.array(ratios) - 1))
        print(f"the estimate for solutions misses {data.substances()[key].name} by {mean:.0f} %")


if __name__ == "__main__":
    try:
        main()
    except DataError as error:
        sys.exit(f"generate_transport.py: {error}")
