"""The transport correlations of each data set, as functions of temperature in SI.

The gas is dilute and the liquid saturated. Everything is keyed by CAS number, then by column.
"""

import json
import math
from collections import defaultdict
from collections.abc import Callable
from functools import cache, partial
from importlib.resources import files
from typing import Any, NamedTuple
from xml.etree import ElementTree

from chemicals.interface import Sastri_Rao
from chemicals.viscosity import PPDS9
from CoolProp import CoolProp

from correlations import Curve, coolprop_names, dippr_106
from generate import TABLE
from model import ATMOSPHERE
from sources import AIR, CHEMSEP_EQUATIONS, TABLES, dippr_101, polynomial, table, text

GAS_VISCOSITY = "gasViscosity"
GAS_CONDUCTIVITY = "gasConductivity"
LIQUID_VISCOSITY = "liquidViscosity"
LIQUID_CONDUCTIVITY = "liquidConductivity"
TENSION = "surfaceTension"
COLUMNS = [GAS_VISCOSITY, GAS_CONDUCTIVITY, LIQUID_VISCOSITY, LIQUID_CONDUCTIVITY, TENSION]

Equation = Callable[[list[float], float], float]
DataSet = dict[str, dict[str, Curve]]


class Substance(NamedTuple):
    """A row of the compound table. The key is its CAS number, or else its first synonym."""

    key: str
    name: str
    formula: str
    mass: float
    tc: float
    pc: float
    vc: float
    omega: float
    triple_point: float
    einstein: list[float]

    def cp(self, t: float) -> float:
        """The ideal gas's Cp/R."""
        terms = zip(self.einstein[1::2], self.einstein[2::2], strict=True)
        halves = [(n, min(theta / t / 2, 300)) for n, theta in terms]
        return self.einstein[0] + sum(n * (x / math.sinh(x)) ** 2 for n, x in halves)


@cache
def substances() -> dict[str, Substance]:
    found = {}
    for line in TABLE.read_text("ascii").splitlines():
        if not line.startswith("#"):
            name, cas, formula, synonyms, _, *cells = (c.split("@")[0] for c in line.split("\t"))
            mass, tc, pc, vc, _, omega, _, triple = (float(cell or 0) for cell in cells[:8])
            key = cas or synonyms.split(";")[0]
            cp = [float(word) for word in cells[10].split()]
            found[key] = Substance(key, name, formula, mass, tc, pc, vc, omega, triple, cp)
    return found


@cache
def coolprop_fluids() -> dict[str, str]:
    """CoolProp's names, by key."""
    spins = {
        f"{spin[0].lower()}-{symbol}2": spin + gas
        for spin in ("Ortho", "Para")
        for symbol, gas in (("H", "Hydrogen"), ("D", "Deuterium"))
    }
    named = {**coolprop_names(), **spins, AIR: "Air"}
    return {key: named[key] for key in substances() if key in named}


def has_reference(fluid: str, quantity: str) -> bool:
    """Whether CoolProp has a correlation of measurements, rather than none or Chung's estimate."""
    paper = CoolProp.get_fluid_param_string(fluid, "BibTeX-" + quantity)
    # Its cold liquid pentane grows thinner on cooling, to a twentieth of every other source.
    is_faulty = (fluid, quantity) == ("n-Pentane", "VISCOSITY")
    return bool(paper) and not paper.startswith("Chung") and not is_faulty


def coolprop_curves(fluid: str) -> dict[str, Curve]:
    state = CoolProp.AbstractState("HEOS", fluid)
    lowest, tc = max(state.Tmin(), state.Ttriple()), state.T_critical()

    def gas(output: CoolProp.parameters, t: float) -> float:
        return float(CoolProp.PropsSI(output.name[1:], "T|gas", t, "Dmolar", 1e-3, fluid))

    def liquid(output: CoolProp.parameters, t: float) -> float:
        state.update(CoolProp.QT_INPUTS, 0, t)
        return float(state.keyed_output(output))

    curves = {}
    for quantity, output, of_gas, of_liquid in (
        ("VISCOSITY", CoolProp.iviscosity, GAS_VISCOSITY, LIQUID_VISCOSITY),
        ("CONDUCTIVITY", CoolProp.iconductivity, GAS_CONDUCTIVITY, LIQUID_CONDUCTIVITY),
    ):
        if has_reference(fluid, quantity):
            coldest = max(lowest, 0.45 * tc) if fluid != "Water" else lowest
            curves[of_gas] = Curve("CoolProp", coldest, state.Tmax(), partial(gas, output))
            curves[of_liquid] = Curve("CoolProp", lowest, tc, partial(liquid, output))
    if has_reference(fluid, "SURFACE_TENSION"):
        curves[TENSION] = Curve("CoolProp", lowest, tc, partial(liquid, CoolProp.isurface_tension))
    return curves


def coolprop() -> DataSet:
    return {key: coolprop_curves(fluid) for key, fluid in coolprop_fluids().items()}


def refprop() -> DataSet:
    """The package thermo's polynomials through REFPROP's reference correlations."""

    def at(column: str, fit: dict[str, Any], t: float) -> float:
        ends = [fit["Tmin"], fit["Tmax"], t]
        if column == TENSION:
            ends = [math.log(max(1 - end / fit["Tc"], 1e-300)) for end in ends]
        s = (2 * ends[2] - ends[0] - ends[1]) / abs(ends[1] - ends[0])
        value = polynomial(fit["coeffs"][::-1], s)
        return math.exp(value) if column in (LIQUID_VISCOSITY, TENSION) else value

    names = ["ViscosityGas", "ThermalConductivityGas", "ViscosityLiquid"]
    names += ["ThermalConductivityLiquid", "SurfaceTension"]
    library = json.loads((files("thermo") / "Misc/refprop_correlations.json").read_text("utf-8"))
    found: DataSet = defaultdict(dict)
    for cas, properties in library.items():
        for column, name in zip(COLUMNS, names, strict=True):
            for forms in properties.get(name, {}).values():
                fit = forms["REFPROP_FIT"]
                curve = Curve("REFPROP", fit["Tmin"], fit["Tmax"], partial(at, column, fit))
                found[cas][column] = curve
    return found


def jasper() -> DataSet:
    def tension(a: float, b: float, t: float) -> float:
        return 1e-3 * (a - b * (t - 273.15))

    found: DataSet = {}
    for cas, row in table("Interface/Jasper-Lange.tsv").items():
        low, high = float(row["Tmin"] or 288), float(row["Tmax"] or 333)
        at = partial(tension, float(row["a"]), float(row["b"]))
        found[cas] = {TENSION: Curve("Jasper", low, high, at)}
    return found


def dippr_102(c: list[float], t: float) -> float:
    return c[0] * math.pow(t, c[1]) / (1 + c[2] / t + c[3] / (t * t))


def perry() -> DataSet:
    tables: list[tuple[str, str, Equation]] = [
        (GAS_VISCOSITY, "Viscosity/Table 2-312 Vapor Viscosity of {} Substances", dippr_102),
        (LIQUID_VISCOSITY, "Viscosity/Table 2-313 Viscosity of {} Liquids", dippr_101),
        (GAS_CONDUCTIVITY, "{k}/Table 2-314 Vapor {k} of {} Substances", dippr_102),
        (LIQUID_CONDUCTIVITY, "{k}/Table 2-315 {k} of {} Liquids", polynomial),
    ]
    found: DataSet = defaultdict(dict)
    for column, pattern, equation in tables:
        path = pattern.format("Inorganic and Organic", k="Thermal Conductivity")
        for cas, row in table(path + ".tsv").items():
            *c, low, high = (float(value) for value in list(row.values())[2:])
            found[cas][column] = Curve("Perry", low, high, partial(equation, c))
    return found


def vdi() -> DataSet:
    """The tables state no ranges, so cautious ones are assumed."""
    tables: list[tuple[str, str, Equation]] = [
        (GAS_VISCOSITY, "Viscosity/VDI PPDS Dynamic viscosity of gases polynomials", polynomial),
        (
            LIQUID_VISCOSITY,
            "Viscosity/VDI PPDS Dynamic viscosity of saturated liquids polynomials",
            lambda c, t: float(PPDS9(t, *c)),  # type: ignore[no-untyped-call]
        ),
        (GAS_CONDUCTIVITY, "{k}/VDI PPDS Thermal conductivity of gases", polynomial),
        (LIQUID_CONDUCTIVITY, "{k}/VDI PPDS Thermal conductivity of saturated liquids", polynomial),
    ]
    found: DataSet = defaultdict(dict)
    tensions = table("Interface/VDI PPDS surface tensions.tsv")
    for cas, row in tensions.items():
        melting, tc = float(row["Tm"]), float(row["Tc"])
        tension = partial(dippr_106, tc, [float(row[letter]) for letter in "ABCDE"])
        found[cas][TENSION] = Curve("VDI", melting, tc, tension)
    for column, pattern, equation in tables:
        for cas, row in table(pattern.format(k="Thermal Conductivity") + ".tsv").items():
            if cas in tensions:
                melting, tc = found[cas][TENSION].low, found[cas][TENSION].high
                is_gas = column in (GAS_VISCOSITY, GAS_CONDUCTIVITY)
                low, high = (max(250, 0.6 * tc), 773) if is_gas else (melting, 0.9 * tc)
                at = partial(equation, [float(row[letter]) for letter in "ABCDE"])
                found[cas][column] = Curve("VDI", low, high, at)
    return found


def chemsep() -> DataSet:
    tags = {
        GAS_VISCOSITY: "VaporViscosity",
        GAS_CONDUCTIVITY: "VaporThermalConductivity",
        LIQUID_VISCOSITY: "LiquidViscosity",
        LIQUID_CONDUCTIVITY: "LiquidThermalConductivity",
        TENSION: "SurfaceTension",
    }
    found: DataSet = defaultdict(dict)
    for compound in ElementTree.parse(TABLES / "Misc/ChemSep8.32.xml").getroot():
        equations: dict[str, Equation] = {
            **CHEMSEP_EQUATIONS,
            "2": lambda c, t: polynomial(c[:2], t),
            "3": lambda c, t: polynomial(c[:3], t),
            "102": dippr_102,
            "106": partial(dippr_106, float(text(compound, "CriticalTemperature"))),
        }
        for column, tag in tags.items():
            given = {part.tag: part.attrib["value"] for part in compound.findall(tag + "/*")}
            if given.get("eqno") in equations:
                *c, low, high = (float(given.get(k, 0)) for k in [*"ABCDE", "Tmin", "Tmax"])
                at = partial(equations[given["eqno"]], c)
                found[text(compound, "CAS")][column] = Curve("ChemSep", low, high, at)
    return found


def sastri_rao() -> DataSet:
    """An estimate made for alcohols, for the one glycol whose surface tension no table has."""
    of = substances()["57-55-6"]
    boiling = CoolProp.PropsSI("T", "P", ATMOSPHERE, "Q", 0, coolprop_fluids()[of.key])
    at = partial(Sastri_Rao, Tb=boiling, Tc=of.tc, Pc=of.pc, chemicaltype="alcohol")
    return {of.key: {TENSION: Curve("Sastri-Rao", of.triple_point, of.tc, at)}}
