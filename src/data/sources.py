"""Reads each public data set into entries, keyed by CAS number."""

import csv
import json
import math
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import chemicals
import numpy as np
from chemicals.elements import nested_formula_parser
from chemicals.heat_capacity import TRCCp
from CoolProp import CoolProp
from scipy.optimize import brentq

from model import ATMOSPHERE, CpCurve, Critical, Entry, R

TABLES = Path(chemicals.__file__).parent
AIR = "132259-10-0"
COLDEST, HOTTEST = 20.0, 3000.0


def read_all() -> dict[str, list[Entry]]:
    """The entries of every compound that CoolProp or ChemSep has, best data set first."""
    coolprop, chemsep = read_coolprop(), read_chemsep()
    data_sets = [
        coolprop,
        read_perry(),
        chemsep,
        read_thermochemistry("ATcT", "Reactions/ATcT 1.112 (g).tsv"),
        read_janaf(),
        read_thermochemistry(
            "CRC", "Heat Capacity/CRC Standard Thermodynamic Properties of Chemical Substances.tsv"
        ),
        read_webbook(),
        read_thermochemistry("Yaws", "Reactions/Yaws Hf S0 (g).tsv"),
        read_trc(),
        read_refprop_triple_points(),
        read_joback(coolprop.keys() | chemsep.keys()),
    ]
    return {
        cas: [data_set[cas] for data_set in data_sets if cas in data_set]
        for cas in sorted(coolprop.keys() | chemsep.keys())
    }


def read_coolprop() -> dict[str, Entry]:
    """Its pure fluids and air. Spin isomers have a CAS number with a letter after it."""
    entries = {}
    for fluid in CoolProp.FluidsList():
        data = json.loads(CoolProp.get_fluid_param_string(fluid, "JSON"))[0]
        if fluid == "Air":
            entries[AIR] = coolprop_entry(fluid, data, "")
        elif CoolProp.get_fluid_param_string(fluid, "pure") == "true":
            formula = {"Hydrogen": "H2", "Deuterium": "D2"}.get(
                re.sub("^(Ortho|Para)", "", fluid), data["INFO"].get("FORMULA", "")
            )
            entries[data["INFO"]["CAS"]] = coolprop_entry(fluid, data, formula)
    return entries


def coolprop_entry(fluid: str, data: dict[str, Any], formula: str) -> Entry:
    def constant(name: str) -> float:
        return float(CoolProp.PropsSI(name, fluid))

    def vapor_pressure(t: float) -> float:
        return float(CoolProp.PropsSI("P", "T", t, "Q", 0, fluid))

    def cp(t: float) -> float:
        return float(CoolProp.PropsSI("Cp0molar", "T", t, "Dmolar", 1e-6, fluid))

    tc, pc, lowest = constant("Tcrit"), constant("pcrit"), constant("Tmin")
    # Some stated acentric factors belong to older equations: propylene glycol's is 0.33 for 0.72.
    omega = (
        acentric_factor(vapor_pressure, tc, pc)
        if formula and 0.7 * tc >= lowest
        else constant("acentric")
    )
    # Aliases in capitals are mostly the clipped names of REFPROP's files.
    aliases = [name for name in data["INFO"]["ALIASES"] if not (name.isupper() and len(name) > 5)]
    formation = data["INFO"].get("STANDARD_STATE", {}).get("hmolar_formation", {})
    return Entry(
        "CoolProp",
        names=[fluid, *aliases],
        atoms=atoms_of(formula),
        molar_mass=constant("molar_mass"),
        critical=Critical(tc, pc, 1 / constant("rhomolar_critical"), omega),
        boiling_point=boiling_point(vapor_pressure, lowest, 0.99 * tc),
        triple_point=constant("Ttriple"),
        formation_enthalpy=formation.get("value"),
        # Its own gas constant, so that a monatomic gas has exactly 5/2.
        cp=sampled(lambda t: cp(t) / constant("gas_constant"), lowest, constant("Tmax")),
        einstein_terms=einstein_terms(data["EOS"][0]),
    )


def einstein_terms(equation: dict[str, Any]) -> list[float] | None:
    constant, terms = 1.0, []
    for part in equation["alpha0"]:
        kind = part["type"].removeprefix("IdealGasHelmholtz")
        if kind == "LogTau":
            constant += part["a"]
        elif kind == "PlanckEinstein":
            reducing = equation["STATES"]["reducing"]["T"]
            terms += [
                x for n, t in zip(part["n"], part["t"], strict=True) for x in (n, t * reducing)
            ]
        elif kind == "PlanckEinsteinFunctionT":
            terms += [x for pair in zip(part["n"], part["v"], strict=True) for x in pair]
        elif kind not in ("Lead", "EnthalpyEntropyOffset"):
            return None
    return [constant, *terms]


def read_perry() -> dict[str, Entry]:
    """Perry's correlations end at the critical point, which gives its constants."""
    densities = table("Density/Perry Parameters 105.tsv")
    pressures = table(
        "Vapor Pressure/Table 2-8 Vapor Pressure of Inorganic and Organic Liquids.tsv"
    )
    entries = {}
    for cas, row in pressures.items():
        vapor_pressure = partial(dippr_101, [float(row[f"C{k}"]) for k in range(1, 6)])
        tc = float(row["Tmax"])
        pc = vapor_pressure(tc)
        entry = entries[cas] = Entry(
            "Perry",
            names=[row["Chemical"].strip().lower()],
            boiling_point=boiling_point(vapor_pressure, float(row["Tmin"]), tc),
            triple_point=float(row["Tmin"]),
        )
        density = densities.get(cas)
        if density and abs(float(density["C3"]) - tc) < 0.5:
            vc = float(density["C2"]) / float(density["C1"])
            entry.critical = Critical(tc, pc, vc, acentric_factor(vapor_pressure, tc, pc))
    return entries


def read_chemsep() -> dict[str, Entry]:
    library = ElementTree.parse(TABLES / "Misc/ChemSep8.32.xml").getroot()
    return {text(compound, "CAS"): chemsep_entry(compound) for compound in library}


def chemsep_entry(compound: ElementTree.Element) -> Entry:
    def number(path: str) -> float:
        return float(text(compound, path))

    def optional(path: str, scale: float = 1) -> float | None:
        return None if compound.find(path) is None else number(path) * scale

    def correlation(name: str) -> Callable[[float], float] | None:
        form = CHEMSEP_EQUATIONS.get(text(compound, f"{name}/eqno"))
        coefficients = [optional(f"{name}/{letter}") or 0 for letter in "ABCDE"]
        return partial(form, coefficients) if form else None

    per_kmol = 1e-3
    cp = correlation("IdealGasHeatCapacityCp")
    is_air = text(compound, "CAS") == AIR
    return Entry(
        "ChemSep",
        names=[text(compound, "CompoundID").lower().replace("n,n-", "N,N-")],
        atoms=atoms_of("" if is_air else text(compound, "StructureFormula")),
        molar_mass=optional("MolecularWeight", per_kmol),
        critical=Critical(
            number("CriticalTemperature"),
            number("CriticalPressure"),
            number("CriticalVolume") * per_kmol,
            number("AcentricityFactor"),
        ),
        vapor_pressure=correlation("VaporPressure"),
        boiling_point=optional("NormalBoilingPointTemperature"),
        triple_point=optional("TriplePointTemperature"),
        formation_enthalpy=optional("HeatOfFormation", per_kmol),
        formation_gibbs_energy=optional("GibbsEnergyOfFormation", per_kmol),
        absolute_entropy=optional("AbsEntropy", per_kmol),
        cp=None
        if cp is None
        else sampled(
            lambda t: cp(t) * per_kmol / R,
            number("IdealGasHeatCapacityCp/Tmin"),
            number("IdealGasHeatCapacityCp/Tmax"),
        ),
    )


def polynomial(c: list[float], t: float) -> float:
    return sum(coefficient * t**k for k, coefficient in enumerate(c))


def dippr_101(c: list[float], t: float) -> float:
    return math.exp(c[0] + c[1] / t + c[2] * math.log(t) + c[3] * t ** c[4])


CHEMSEP_EQUATIONS: dict[str, Callable[[list[float], float], float]] = {
    "1": lambda c, _: c[0],
    "10": lambda c, t: math.exp(c[0] - c[1] / (t + c[2])),
    "16": lambda c, t: c[0] + math.exp(c[1] / t + c[2] + c[3] * t + c[4] * t * t),
    "100": polynomial,
    "101": dippr_101,
}


def read_thermochemistry(source: str, path: str) -> dict[str, Entry]:
    return {
        cas: Entry(source, formation_enthalpy=cell(row, "Hfg"), absolute_entropy=cell(row, "S0g"))
        for cas, row in table(path).items()
    }


def read_janaf() -> dict[str, Entry]:
    entries = read_thermochemistry("JANAF", "Reactions/JANAF_1998.tsv")
    curves = json.loads((TABLES / "Heat Capacity/JANAF_1998_gas_Cp.json").read_text("utf-8"))
    for cas, columns in curves.items():
        t, cp = np.array(columns, dtype=float)
        used = (t >= COLDEST) & (t <= HOTTEST)
        entries.setdefault(cas, Entry("JANAF")).cp = CpCurve(t[used], cp[used] / R)
    return entries


def read_webbook() -> dict[str, Entry]:
    return {
        hyphenated(digits): Entry(
            "WebBook",
            triple_point=cell(row, "Tt") or cell(row, "Tm"),
            formation_enthalpy=cell(row, "Hfg"),
            absolute_entropy=cell(row, "S0g"),
        )
        for digits, row in table("Misc/webbook_constants.tsv").items()
    }


def read_trc() -> dict[str, Entry]:
    """Heat capacities only: the table's enthalpies of formation are for 0 K."""

    def entry(row: dict[str, str]) -> Entry:
        a = [float(row[f"a{k}"]) for k in range(8)]
        curve = sampled(lambda t: TRCCp(t, *a) / R, float(row["Tmin"]), float(row["Tmax"]))
        return Entry("TRC", cp=curve)

    rows = table("Heat Capacity/TRC Thermodynamics of Organic Compounds in the Gas State.tsv")
    return {cas: entry(row) for cas, row in rows.items()}


def read_refprop_triple_points() -> dict[str, Entry]:
    return {
        cas: Entry("REFPROP", triple_point=cell(row, "Tt"))
        for cas, row in table("Misc/heos_constants.tsv").items()
    }


def read_joback(wanted: set[str]) -> dict[str, Entry]:
    """Group-contribution estimates of Cp, the last resort."""

    def entry(row: dict[str, str]) -> Entry:
        c = [float(row[f"Cpg{k}"]) for k in range(4)]
        return Entry("Joback", cp=sampled(lambda t: polynomial(c, t) / R, 298, 1000))

    return {
        hyphenated(digits): entry(row)
        for digits, row in table("Misc/joback_predictions.tsv").items()
        if hyphenated(digits) in wanted and all(row[f"Cpg{k}"] for k in range(4))
    }


def hyphenated(digits: str) -> str:
    return f"{digits[:-3]}-{digits[-3:-1]}-{digits[-1]}"


def acentric_factor(vapor_pressure: Callable[[float], float], tc: float, pc: float) -> float:
    return -1 - math.log10(vapor_pressure(0.7 * tc) / pc)


def boiling_point(
    vapor_pressure: Callable[[float], float], low: float, high: float
) -> float | None:
    """None if the liquid, in the range given, does not boil at one atmosphere."""
    # Far below 1 atm, CoolProp's saturation solver may fail.
    low = max(low, 0.45 * high)
    if not vapor_pressure(low) < ATMOSPHERE < vapor_pressure(high):
        return None
    return float(brentq(lambda t: vapor_pressure(t) - ATMOSPHERE, low, high))


def sampled(cp: Callable[[float], float], low: float, high: float) -> CpCurve:
    temperatures = np.geomspace(max(low, COLDEST), min(high, HOTTEST), 60, dtype=np.float64)
    return CpCurve(temperatures, np.array([cp(float(t)) for t in temperatures]))


def atoms_of(formula: str) -> dict[str, int]:
    """Takes structural formulas too: CH2=CF2, C_{2}H_{6}, ClCH=CHCl (trans)."""
    plain = re.sub(r" \((cis|trans)\)|[-=#_{}]", "", formula)
    counts = nested_formula_parser(plain, check=False) if plain else {}
    return {element: int(count) for element, count in counts.items()}


def table(path: str) -> dict[str, dict[str, str]]:
    with (TABLES / path).open(encoding="utf-8", newline="") as file:
        return {row["CAS"]: row for row in csv.DictReader(file, delimiter="\t")}


def cell(row: dict[str, str], column: str) -> float | None:
    return float(row[column]) if row.get(column) else None


def text(element: ElementTree.Element, path: str) -> str:
    return element.findall(path)[0].attrib["value"]
