"""The saturation properties of each data set, as functions of temperature in SI per mole."""

import math
from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple
from xml.etree import ElementTree

from chemicals.dippr import EQ114
from CoolProp import CoolProp

from sources import CHEMSEP_EQUATIONS, TABLES, dippr_101, polynomial, table, text

PER_KMOL = 1e-3


class Curve(NamedTuple):
    source: str
    low: float
    high: float
    at: Callable[[float], float]

    def within(self, low: float, high: float) -> "Curve":
        return self._replace(low=max(self.low, low), high=min(self.high, high))


class Fluid(NamedTuple):
    """What one data set has on a compound; the curves are keyed Psat, Hvap, CpL, vL and vV."""

    tc: float
    pc: float
    curves: dict[str, Curve]


@cache
def coolprop_names() -> dict[str, str]:
    """CoolProp's pure fluids by CAS number."""
    return {
        CoolProp.get_fluid_param_string(name, "CAS"): name
        for name in CoolProp.FluidsList()
        if CoolProp.get_fluid_param_string(name, "pure") == "true"
    }


def coolprop(name: str) -> Fluid:
    state = CoolProp.AbstractState("HEOS", name)
    tc, pc = state.T_critical(), state.p_critical()

    def saturated(output: CoolProp.parameters, quality: int, t: float) -> float:
        state.update(CoolProp.QT_INPUTS, quality, t)
        return float(state.keyed_output(output))

    def enthalpy(t: float) -> float:
        return saturated(CoolProp.iHmolar, 1, t) - saturated(CoolProp.iHmolar, 0, t)

    functions: dict[str, Callable[[float], float]] = {
        "Psat": lambda t: pc if t > tc * (1 - 1e-6) else saturated(CoolProp.iP, 0, t),
        "Hvap": enthalpy,
        "CpL": partial(saturated, CoolProp.iCpmolar, 0),
        "vL": lambda t: 1 / saturated(CoolProp.iDmolar, 0, t),
        "vV": lambda t: 1 / saturated(CoolProp.iDmolar, 1, t),
    }
    lowest = max(state.Tmin(), state.Ttriple())
    return Fluid(tc, pc, {key: Curve("CoolProp", lowest, tc, f) for key, f in functions.items()})


@cache
def perry() -> dict[str, Fluid]:
    """Perry's Tables 2-8, 2-32, 2-150 and 2-153, by CAS number."""
    tables = [
        ("Psat", "Vapor Pressure/Table 2-8 Vapor Pressure of Inorganic and Organic Liquids", 101),
        ("vL", "Density/Perry Parameters 105", 105),
        (
            "Hvap",
            "Phase Change/Table 2-150 Heats of Vaporization of Inorganic and Organic Liquids",
            106,
        ),
        ("CpL", "Heat Capacity/Perry_Table_2-153_DIPPR_114", 114),
        ("CpL", "Heat Capacity/Perry_Table_2-153_DIPPR_100", 100),
    ]
    fluids: dict[str, Fluid] = {}
    for key, path, equation in tables:
        for cas, row in table(path + ".tsv").items():
            *c, low, high = (float(value) for value in list(row.values())[2:])
            if key == "Psat":
                fluids[cas] = Fluid(high, dippr_101(c, high), {})
            if cas in fluids:
                at = partial(perry_equation, equation, c, fluids[cas].tc)
                fluids[cas].curves[key] = Curve("Perry", low, high, at)
    return fluids


def perry_equation(number: int, c: list[float], tc: float, t: float) -> float:
    match number:
        case 101:
            return dippr_101(c, t)
        case 105:
            return 1 / dippr_105(c, t)
        case 106:
            return dippr_106(c[0], c[1:], t)
        case 114:
            return float(EQ114(t, tc, *c[:4])) * PER_KMOL
    return polynomial(c, t) * PER_KMOL


def dippr_105(c: list[float], t: float) -> float:
    return c[0] / math.pow(c[1], 1 + math.pow(max(1 - t / c[2], 0), c[3]))


def dippr_106(tc: float, c: list[float], t: float) -> float:
    return c[0] * math.pow(max(1 - t / tc, 0), polynomial(c[1:], t / tc))


@cache
def chemsep() -> dict[str, Fluid]:
    library = ElementTree.parse(TABLES / "Misc/ChemSep8.32.xml").getroot()
    return {text(compound, "CAS"): chemsep_fluid(compound) for compound in library}


def chemsep_fluid(compound: ElementTree.Element) -> Fluid:
    def number(path: str) -> float:
        return 0 if compound.find(path) is None else float(text(compound, path))

    tc = number("CriticalTemperature")
    equations: dict[str, Callable[[list[float], float], float]] = {
        **CHEMSEP_EQUATIONS,
        # Some amines carry stray coefficients beyond their polynomial's degree.
        "3": lambda c, t: polynomial(c[:3], t),
        "4": lambda c, t: polynomial(c[:4], t),
        "105": dippr_105,
        "106": partial(dippr_106, tc),
    }

    def curve(name: str, to_si: Callable[[float], float]) -> Curve | None:
        if compound.find(f"{name}/eqno") is None:
            return None
        form = equations.get(text(compound, f"{name}/eqno"))
        if form is None:
            return None
        c = [number(f"{name}/{letter}") for letter in "ABCDE"]
        low, high = number(f"{name}/Tmin"), number(f"{name}/Tmax")
        return Curve("ChemSep", low, high, lambda t: to_si(form(c, t)))

    curves = {
        "Psat": curve("VaporPressure", float),
        "Hvap": curve("HeatOfVaporization", lambda value: value * PER_KMOL),
        "CpL": curve("LiquidHeatCapacityCp", lambda value: value * PER_KMOL),
        "vL": curve("LiquidDensity", lambda value: PER_KMOL / value if value else math.nan),
    }
    return Fluid(tc, number("CriticalPressure"), {k: c for k, c in curves.items() if c})
