"""The values against which TransportAccuracyTest measures the transport properties."""

from collections.abc import Iterator

from chemicals.interface import Meybodi_Daryasafar_Karimi
from CoolProp import CoolProp

import transport_aqueous as aqueous
import transport_dense as dense
import transport_sources as data
from generate import HERE, write_atomically
from transport_curves import choose

FOLDER = HERE.parent / "test/resources/org/fugax/reference"
NOTE = "# Written by src/data/generate_transport.py from CoolProp and chemicals. All is in SI.\n"
REGIONS = ["gas", "liquid", "supercritical"]

GROUPS = {
    "training": dense.TRAINING,
    "hydrocarbons": [
        "Ethane",
        "Ethylene",
        "Propylene",
        "IsoButane",
        "n-Pentane",
        "Isopentane",
        "Cyclopentane",
        "n-Hexane",
        "CycloHexane",
        "Benzene",
        "EthylBenzene",
        "m-Xylene",
        "o-Xylene",
        "p-Xylene",
        "n-Octane",
        "n-Nonane",
        "n-Undecane",
        "n-Dodecane",
    ],
    "water": ["Water"],
    "alcohols": ["Methanol", "Ethanol", "PropyleneGlycol"],
    "hydrogen": ["Hydrogen"],
    "helium": ["Helium"],
    "others": [
        "Oxygen",
        "Argon",
        "HydrogenSulfide",
        "Ammonia",
        "SulfurHexafluoride",
        "R134a",
        "R32",
        "R125",
    ],
}

# By mass. CoolProp has correlations of measurements on these very blends.
BLENDS = {
    "Air": {"Nitrogen": 0.7557, "Oxygen": 0.2316, "Argon": 0.0127},
    "R404A": {"R125": 0.44, "R143a": 0.52, "R134a": 0.04},
    "R407C": {"R32": 0.23, "R125": 0.25, "R134a": 0.52},
    "R410A": {"R32": 0.5, "R125": 0.5},
    "R507A": {"R125": 0.5, "R143a": 0.5},
}

GASES = [
    {"Methane": 0.95, "Ethane": 0.03, "Nitrogen": 0.02},
    {"Methane": 0.82, "Ethane": 0.09, "n-Propane": 0.04, "n-Butane": 0.01, "Nitrogen": 0.04},
    {"Methane": 0.7, "Ethane": 0.05, "CarbonDioxide": 0.15, "Nitrogen": 0.1},
]


def substance(fluid: str) -> data.Substance:
    return data.substances()[CoolProp.get_fluid_param_string(fluid, "CAS")]


def line(group: str, feed: dict[str, float], region: str, *numbers: float) -> str:
    amounts = ";".join(f"{name}={amount:.6g}" for name, amount in feed.items())
    cells = [f"{number:.5g}" if number > 0 else "" for number in numbers]
    return "\t".join([group, amounts, region, *cells]) + "\n"


def states(group: str, fluid: str, feed: dict[str, float]) -> Iterator[str]:
    for state in dense.states(fluid):
        yield line(group, feed, REGIONS[state.region], state.t, state.p, *state[3:])


def pure_fluids() -> Iterator[str]:
    for group, fluids in GROUPS.items():
        for fluid in fluids:
            of = substance(fluid)
            yield from states(group, fluid, {of.name: 1})
            for tr in (0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95):
                t = float(f"{tr * of.tc:.5g}")
                if t > of.triple_point and data.has_reference(fluid, "SURFACE_TENSION"):
                    tension = CoolProp.PropsSI("I", "T", t, "Q", 0, fluid)
                    yield line(group, {of.name: 1}, "boiling", t, 0, 0, 0, tension)


def mixtures() -> Iterator[str]:
    for blend, parts in BLENDS.items():
        feed = {substance(f).name: share / substance(f).mass for f, share in parts.items()}
        yield from states("air" if blend == "Air" else "refrigerant blends", blend, feed)
        for t in (220.0, 250.0, 280.0, 310.0, 330.0) if blend != "Air" else ():
            tension = CoolProp.PropsSI("I", "T", t, "Q", 0, blend)
            yield line("refrigerant blends", feed, "boiling", t, 0, 0, 0, tension)
    water = substance("Water")
    for key in aqueous.SOLUTIONS:
        solute = data.substances()[key]
        for w, t, viscosity, conductivity in aqueous.measured(key):
            feed = {water.name: (1 - w) / water.mass, solute.name: w / solute.mass}
            yield line("solutions in water", feed, "liquid", t, 1e6, viscosity, conductivity)


def natural_gases() -> Iterator[str]:
    """CoolProp's mixing rule is a model, and sound only for a gas of small molecules."""
    for gas in GASES:
        name = "&".join(f"{fluid}[{x}]" for fluid, x in gas.items())
        feed = {substance(fluid).name: x for fluid, x in gas.items()}
        for t in (280, 320, 400):
            for p in (1e5, 2e6, 4e6, 8e6, 1.5e7, 3e7):
                values = [CoolProp.PropsSI(output, "T", t, "P", p, name) for output in "VL"]
                yield line(
                    "natural gases", feed, "gas" if p < 5e6 else "supercritical", t, p, *values
                )


def interfaces() -> Iterator[str]:
    """Meybodi, Daryasafar and Karimi's correlation of measurements, at CoolProp's densities."""
    for fluid in ("n-Hexane", "n-Octane", "n-Decane", "n-Dodecane", "Benzene", "Toluene"):
        of = substance(fluid)
        group = "water on alkanes" if fluid.startswith("n-") else "water on aromatics"
        for t in (298, 323, 353, 393, 423):
            for p in (2e6, 2e7):
                water, oil = (CoolProp.PropsSI("D", "T", t, "P", p, f) for f in ("Water", fluid))
                tension = Meybodi_Daryasafar_Karimi(water, oil, t, of.tc)
                yield line(group, {"water": 1, of.name: 1}, "liquids", t, p, 0, 0, tension)


def handbook_curves() -> Iterator[str]:
    """Rows of the transport table as they would be with no reference correlation."""
    for fluid in GROUPS["hydrocarbons"] + GROUPS["others"]:
        key = substance(fluid).key
        curves = [choose(key, column, handbooks_only=True) for column in data.COLUMNS]
        yield "\t".join([key, *(curve.cell() if curve else "" for curve in curves), ""]) + "\n"


def write() -> None:
    columns = "# group\tmoles\tregion\tT\tP\tviscosity\tconductivity\ttension\n"
    lines = [NOTE, columns, *pure_fluids(), *mixtures(), *natural_gases(), *interfaces()]
    write_atomically(FOLDER / "transport.tsv", "".join(lines))
    write_atomically(FOLDER / "transport-handbooks.tsv", "".join([NOTE, *handbook_curves()]))
