"""Writes the compound table from the pinned data packages, and prints a summary of it.

Run `python src/data/generate.py` after `pip install -r src/data/requirements.txt`.
"""

import os
import sys
from collections import Counter
from importlib.metadata import version
from pathlib import Path

import numpy as np

import constants
import heat_capacity
import names
import sources
from model import DataError, Sourced

HERE = Path(__file__).resolve().parent
TABLE = HERE.parent / "main/resources/org/fugax/compound/compounds.tsv"

HEADER = """\
# Fugax's compounds. Written by src/data/generate.py: change that, not this file.
# The sources (NOTICE has the credits and licences, docs/compounds.md the rules):
#   CoolProp  CoolProp {coolprop}
# and, as the Python package chemicals {chemicals} holds them,
#   Perry     Perry's Chemical Engineers' Handbook, 8th edition
#   ChemSep   ChemSep 8.32, (c) Harry Kooijman and Ross Taylor, Artistic License 2.0; changed here
#   ATcT      Active Thermochemical Tables 1.112
#   JANAF     NIST-JANAF Thermochemical Tables, 1998
#   CRC       CRC Handbook of Chemistry and Physics, 2014
#   WebBook   NIST Chemistry WebBook
#   Yaws      Thermophysical Properties of Chemicals and Hydrocarbons, 2014
#   TRC       Thermodynamics of Organic Compounds in the Gas State, 1994
#   Joback    estimates by Joback and Reid's group contributions
# Cells are value@source, in SI per mole, and empty where nothing is known. Loose names select no
# compound. Cp is c n1 theta1 n2 theta2 ... of Cp/R = c + sum of n E(theta/T), fitted to its source.
# name\tCAS\tformula\tsynonyms\tloose names\t{columns}\tCp
"""


def main() -> None:
    check_versions()
    compounds = sources.read_all()
    atoms = {cas: constants.atoms(cas, entries) for cas, entries in compounds.items()}
    formulas = {cas: names.hill_formula(counts) for cas, counts in atoms.items()}
    named = names.name_all(compounds, formulas)
    chosen = {cas: constants.choose(cas, entries) for cas, entries in compounds.items()}
    fits = {cas: heat_capacity.fit(cas, atoms[cas], entries) for cas, entries in compounds.items()}

    def row(cas: str) -> str:
        name, synonyms, loose = named[cas]
        cp = " ".join(f"{coefficient:.7g}" for coefficient in fits[cas].coefficients)
        cells = [name, constants.registered_cas(cas), formulas[cas]]
        cells += [";".join(synonyms), ";".join(loose)]
        cells += [cell(chosen[cas].get(column)) for column in constants.COLUMNS]
        return "\t".join([*cells, f"{cp}@{fits[cas].source}"]) + "\n"

    def place(cas: str) -> tuple[int, float, str]:
        return atoms[cas].get("C", 0), round(chosen[cas]["molarMass"].value, 5), named[cas].name

    header = HEADER.format(
        coolprop=version("CoolProp"),
        chemicals=version("chemicals"),
        columns="\t".join(constants.COLUMNS),
    )
    write_atomically(TABLE, header + "".join(row(cas) for cas in sorted(compounds, key=place)))
    print_sources(list(chosen.values()))
    print_fits({named[cas].name: fit for cas, fit in fits.items()})


def check_versions() -> None:
    for line in (HERE / "requirements.txt").read_text("utf-8").splitlines():
        package, _, pinned = line.partition("==")
        if pinned and version(package) != pinned:
            raise DataError(
                f"{package} is {version(package)}, not {pinned}: "
                "run pip install -r src/data/requirements.txt"
            )


def cell(known: Sourced | None) -> str:
    return "" if known is None else f"{known.value:.7g}@{known.source}"


def write_atomically(path: Path, content: str) -> None:
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    try:
        draft.write_bytes(content.encode("ascii"))
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def print_sources(chosen: list[dict[str, Sourced]]) -> None:
    print(f"{len(chosen)} compounds")
    for column in constants.COLUMNS:
        counts = Counter(known[column].source for known in chosen if column in known)
        shares = ", ".join(f"{source} {count}" for source, count in counts.most_common())
        print(f"{column}: {counts.total()} ({shares})")


def print_fits(fits: dict[str, heat_capacity.Fit]) -> None:
    print("Cp against its source, in %: compounds, mean, median of the largest, largest")
    for source in heat_capacity.SOURCE_ORDER:
        errors = {name: 100 * fit.deviations for name, fit in fits.items() if fit.source == source}
        largest = {name: float(error.max()) for name, error in errors.items()}
        worst = max(largest, key=largest.__getitem__)
        print(
            f"{source}: {len(errors)}, {np.mean([error.mean() for error in errors.values()]):.3f}, "
            f"{np.median(list(largest.values())):.3f}, {largest[worst]:.2f} ({worst})"
        )


if __name__ == "__main__":
    try:
        main()
    except DataError as error:
        sys.exit(f"generate.py: {error}")
