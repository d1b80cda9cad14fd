"""Chooses each constant of a compound from the data sets, and checks them against each other."""

import math
import re

from chemicals.elements import molecular_weight

from model import (
    ATMOSPHERE,
    STANDARD_TEMPERATURE,
    Critical,
    DataError,
    Entry,
    R,
    Sourced,
    first_confirmed,
    stated,
)
from sources import AIR, acentric_factor

# The order of the table's columns, which CompoundRow.java repeats.
COLUMNS = ("molarMass", "Tc", "Pc", "Vc", "Zc", "omega", "Tb", "Ttriple", "Hf", "Gf")

# Formation data that are plainly wrong, and that no majority of the other data sets outvotes.
WRONG_FORMATION_DATA = {
    ("67-68-5", "ChemSep"): "dimethyl sulfoxide: near the liquid's enthalpy",
    ("67-68-5", "Yaws"): "the same",
    ("625-25-2", "ChemSep"): "2-methyl-2-heptanol: an enthalpy near zero, three times the entropy",
    ("76589-16-7", "ChemSep"): "2-methoxy-2-methylheptane: the same",
    ("460-73-1", "Yaws"): "R245fa: a group estimate, shared with its isomer",
    ("679-86-7", "Yaws"): "R245ca: the same",
    ("690-39-1", "Yaws"): "R236fa: the same",
    ("431-63-0", "Yaws"): "R236ea: the same",
}

# J/(mol K) per mole of atoms, for each element in its reference state at 298.15 K and 1 bar.
ELEMENT_ENTROPY = {
    "Br": 152.21 / 2,
    "C": 5.74,
    "Cl": 223.081 / 2,
    "D": 144.96 / 2,
    "F": 202.791 / 2,
    "H": 130.68 / 2,
    "I": 116.14 / 2,
    "N": 191.609 / 2,
    "O": 205.152 / 2,
    "S": 32.054,
    "Si": 18.81,
}


def choose(cas: str, entries: list[Entry]) -> dict[str, Sourced]:
    """The constants that the data allow, by the names of COLUMNS."""
    owner, critical = next((entry, entry.critical) for entry in entries if entry.critical)
    triple = triple_point(cas, entries)
    omega, boiling = Sourced(critical.omega, owner.source), boiling_point(entries, triple)
    if owner.source == "ChemSep" and boiling:
        omega, boiling = reconcile(owner, critical, boiling)
    enthalpy, gibbs_energy = formation(cas, entries)
    chosen = {
        "molarMass": molar_mass(cas, entries),
        "Tc": Sourced(critical.tc, owner.source),
        "Pc": Sourced(critical.pc, owner.source),
        "Vc": Sourced(critical.vc, owner.source),
        "Zc": Sourced(critical.pc * critical.vc / (R * critical.tc), owner.source),
        "omega": omega,
        "Tb": boiling,
        "Ttriple": triple,
        "Hf": enthalpy,
        "Gf": gibbs_energy,
    }
    return {column: value for column, value in chosen.items() if value is not None}


def atoms(cas: str, entries: list[Entry]) -> dict[str, int]:
    """Empty for air. Data sets that disagree have put two compounds under one CAS number."""
    formulas = [entry.atoms for entry in entries if entry.atoms]
    if any(formula != formulas[0] for formula in formulas):
        raise DataError(f"{cas}: the formulas differ: {formulas}")
    return formulas[0] if formulas else {}


def registered_cas(cas: str) -> str:
    """Empty for CoolProp's made-up numbers of the spin isomers."""
    if not re.fullmatch(r"\d+-\d\d-\d", cas):
        return ""
    *digits, check = (int(digit) for digit in cas.replace("-", ""))
    if sum(place * digit for place, digit in enumerate(reversed(digits), 1)) % 10 != check:
        raise DataError(f"{cas}: the check digit is wrong")
    return cas


def molar_mass(cas: str, entries: list[Entry]) -> Sourced:
    mass = stated(entries, lambda entry: entry.molar_mass)[0]
    formula = atoms(cas, entries)
    if formula and not math.isclose(molecular_weight(formula), 1e3 * mass.value, rel_tol=5e-4):
        raise DataError(f"{cas}: {mass} does not fit the formula {formula}")
    return mass


def triple_point(cas: str, entries: list[Entry]) -> Sourced | None:
    """CoolProp's and Perry's may be only where a correlation begins, so they need a witness."""
    values = stated(entries, lambda entry: entry.triple_point)
    if not registered_cas(cas):
        return values[0]
    chemsep = next((value for value in values if value.source == "ChemSep"), None)
    return first_confirmed(values, 1.5) or chemsep


def boiling_point(entries: list[Entry], triple: Sourced | None) -> Sourced | None:
    """None for what sublimes at one atmosphere."""
    values = stated(entries, lambda entry: entry.boiling_point)
    return values[0] if values and (triple is None or values[0].value > triple.value) else None


def reconcile(entry: Entry, critical: Critical, boiling: Sourced) -> tuple[Sourced, Sourced | None]:
    """ChemSep's omega and boiling point; where they clash, its vapor pressure decides.

    Some of its acentric factors belong to an older Tc: MDEA's is 1.16 where 0.62 fits. A few of
    its boiling points are far too low, as maleic acid's 411 K, and are left out.
    """
    omega = Sourced(critical.omega, entry.source)
    implied = omega_through(boiling.value, critical)
    clash = abs(implied - critical.omega)
    if clash < 0.04 or entry.vapor_pressure is None:
        return omega, boiling
    witness = acentric_factor(entry.vapor_pressure, critical.tc, critical.pc)
    if abs(witness - implied) < abs(witness - critical.omega):
        return Sourced(implied, f"{entry.source} (from Tb, Tc and Pc)"), boiling
    return omega, boiling if clash < 0.25 else None


def omega_through(boiling: float, critical: Critical) -> float:
    """Solves ln Pr = f0 + omega f1 + omega^2 f2 (Ambrose and Walton, 1989) at the boiling point."""
    reduced = boiling / critical.tc
    powers = [(1 - reduced) ** exponent for exponent in (1, 1.5, 2.5, 5)]
    f0, f1, f2 = (
        math.fsum(c * power for c, power in zip(row, powers, strict=True)) / reduced
        for row in (
            (-5.97616, 1.29874, -0.60394, -1.06841),
            (-5.03365, 1.11505, -5.41217, -7.46628),
            (-0.64771, 2.41539, -4.26979, 3.25259),
        )
    )
    rest = f0 - math.log(ATMOSPHERE / critical.pc)
    return 2 * rest / (math.sqrt(f1 * f1 - 4 * f2 * rest) - f1)


def formation(cas: str, entries: list[Entry]) -> tuple[Sourced | None, Sourced | None]:
    """Hf, and Gf = Hf - T (S - S of the elements), so that the two always agree."""
    formula = atoms(cas, entries)
    entries = [entry for entry in entries if (cas, entry.source) not in WRONG_FORMATION_DATA]
    enthalpies = stated(entries, lambda entry: entry.formation_enthalpy)
    if not enthalpies:
        return None, None
    enthalpy = enthalpies[0]
    # CoolProp's are from a recent ATcT, which old handbooks must not outvote.
    if enthalpy.source != "CoolProp":
        enthalpy = first_confirmed(enthalpies, 5e3) or enthalpy
    if cas == AIR or (len(formula) == 1 and enthalpy.value == 0 and registered_cas(cas)):
        return enthalpy, enthalpy
    elements = sum(ELEMENT_ENTROPY[element] * count for element, count in formula.items())
    entropy = absolute_entropy(entries, elements)
    if entropy is None:
        return enthalpy, None
    return enthalpy, Sourced(
        enthalpy.value - STANDARD_TEMPERATURE * (entropy.value - elements),
        " and ".join(dict.fromkeys([enthalpy.source, entropy.source])),
    )


def absolute_entropy(entries: list[Entry], elements: float) -> Sourced | None:
    """None if the data sets disagree widely and no two of them agree."""

    def implied(entry: Entry) -> float | None:
        if entry.formation_enthalpy is None or entry.formation_gibbs_energy is None:
            return None
        difference = entry.formation_enthalpy - entry.formation_gibbs_energy
        return elements + difference / STANDARD_TEMPERATURE

    values = stated(entries, lambda entry: entry.absolute_entropy) + stated(entries, implied)
    if len(values) == 1:
        return values[0]
    return first_confirmed(values, 5) or first_confirmed(values, 20)
