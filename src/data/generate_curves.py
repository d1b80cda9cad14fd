"""Writes the data to which Fugax fits its parameters, and those on which it validates the papers.

Run `python src/data/generate_curves.py` after generate.py, and then `fugax fit --all`.
"""

import math
import sys
import tomllib
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from CoolProp import CoolProp
from scipy.optimize import brentq

import correlations
from correlations import Curve, Fluid
from generate import HERE, TABLE, check_versions, write_atomically
from model import ATMOSPHERE, DataError

RESOURCES = TABLE.parent.parent
HEADER = """\
# {title}. Written by src/data/generate_curves.py: change that, not this file.
# Sources: CoolProp 8.1.0, and from chemicals 1.5.2 the correlations of Perry's Handbook (8th
# edition) and of ChemSep 8.32, (c) Harry Kooijman and Ross Taylor, Artistic License 2.0.
# Values are in SI per mole, at evenly spaced temperatures; without a pressure, at saturation.
# set\tcompound\tproperty\tsource\tP [Pa]\tlowest T [K]\thighest T [K]\tvalues
"""

# The protocol of Pina-Martinez et al.'s appendix, but CpL stops at 0.8 Tc, as handbooks' does.
POINTS = 50
LOWEST_PRESSURE = 1e4
HIGHEST_TR = {"Psat": 1.0, "Hvap": 0.98, "CpL": 0.8, "vL": 0.9}
# A vapor-pressure correlation that misses Pc is still good where it was measured.
TRUSTED_PRESSURE, TRUSTED_SHARE_OF_PC = 3e5, 0.12


class Known(NamedTuple):
    """A row of the compound table."""

    name: str
    cas: str
    tc: float
    pc: float
    source: str
    boiling_point: float | None


def main() -> None:
    check_versions()
    compounds = {known.name: known for known in read_compounds()}
    papers = tomllib.loads((HERE / "papers.toml").read_text("utf-8"))
    fitted = [row for known in compounds.values() for row in database_rows(known)]
    validation = [
        *held_out_rows(compounds),
        *he_rows(compounds),
        *paper_rows("chen", papers["chen"], compounds, ("Psat", "vL")),
        *paper_rows("hkm", papers["hkm"], compounds, ("Psat", "Hvap", "vL", "vV")),
        *single_phase_rows(compounds),
    ]
    for name, title, rows in (
        ("database.tsv", "Saturation data of the built-in compounds", fitted),
        ("validation.tsv", "Data for fugax validate", validation),
    ):
        write_atomically(RESOURCES / "fit" / name, HEADER.format(title=title) + "".join(rows))
        print(f"{name}: {len(rows)} curves")


def read_compounds() -> Iterator[Known]:
    for line in TABLE.read_text("ascii").splitlines():
        if not line.startswith("#"):
            cells = line.split("\t")
            (tc, source), (pc, _) = cells[6].split("@"), cells[7].split("@")
            boiling = float(cells[11].split("@")[0]) if cells[11] else None
            yield Known(cells[0], cells[1], float(tc), float(pc), source, boiling)


def best_curves(known: Known) -> dict[str, Curve]:
    """Each property from the data set that gave the critical point, or else one that shares it."""
    if known.source == "CoolProp":
        # The spin isomers have no CAS number, and air, a mixture, has no vapor pressure.
        name = correlations.coolprop_names().get(known.cas) if known.cas else known.name.upper()
        return correlations.coolprop(name).curves if name else {}
    curves: dict[str, Curve] = {}
    for data_set in (correlations.chemsep(), correlations.perry()):
        fluid = data_set.get(known.cas)
        if fluid and math.isclose(fluid.tc, known.tc, rel_tol=0.01):
            for key, curve in trusted(fluid).items():
                if key not in curves or curve.source == known.source:
                    curves[key] = curve
    pressure, boiling = curves.get("Psat"), known.boiling_point
    if pressure and boiling and abs(math.log(pressure.at(boiling) / ATMOSPHERE)) > 0.2:
        print(f"{known.name}: left out, as its vapor pressure contradicts its boiling point")
        del curves["Psat"]
    return curves


def trusted(fluid: Fluid) -> dict[str, Curve]:
    """A third of ChemSep's vapor pressures miss Pc by over 5 %, though they claim to reach it."""
    pressure = fluid.curves.get("Psat")
    if pressure is None or abs(pressure.at(fluid.tc) / fluid.pc - 1) < 0.05:
        return fluid.curves
    highest = min(TRUSTED_PRESSURE, TRUSTED_SHARE_OF_PC * fluid.pc)
    return fluid.curves | {"Psat": pressure.within(0, reaching(pressure, highest))}


def reaching(curve: Curve, pressure: float) -> float:
    """The first temperature of the curve's range at which it has this pressure, or else its end."""
    previous = curve.low
    for t in np.linspace(curve.low, curve.high, POINTS).tolist():
        if curve.at(t) >= pressure:
            if t == previous:
                return curve.low
            return float(brentq(lambda x: curve.at(x) - pressure, previous, t))
        previous = t
    return curve.high


def protocol_rows(data_set: str, name: str, curves: dict[str, Curve], tc: float) -> Iterator[str]:
    for key, highest in HIGHEST_TR.items():
        if key in curves:
            low = reaching(curves[key], LOWEST_PRESSURE) if key == "Psat" else 0
            yield from row(data_set, name, key, curves[key].within(low, highest * tc), POINTS)


def database_rows(known: Known) -> Iterator[str]:
    return protocol_rows("database", known.name, best_curves(known), known.tc)


def held_out_rows(compounds: dict[str, Known]) -> Iterator[str]:
    """ChemSep's own critical point and curves, for every fluid that CoolProp has too."""
    for known in compounds.values():
        fluid = correlations.chemsep().get(known.cas)
        if fluid and known.cas in correlations.coolprop_names():
            yield f"critical\t{known.name}\tPsat\tChemSep\t\t{fluid.tc}\t{fluid.tc}\t{fluid.pc}\n"
            yield from protocol_rows("chemsep", known.name, trusted(fluid), fluid.tc)


def he_rows(compounds: dict[str, Known]) -> Iterator[str]:
    names = {known.cas: known.name for known in compounds.values()}
    for line in (RESOURCES / "eos/he.tsv").read_text("ascii").splitlines():
        if not line.startswith("#"):
            cas, tc, *_, low, high, points, name = line.split("\t")
            fluid = "ParaHydrogen" if name == "hydrogen" else correlations.coolprop_names()[cas]
            for key, curve in correlations.coolprop(fluid).curves.items():
                cut = curve.within(float(low) * float(tc), float(high) * float(tc))
                yield from row("he", names[cas], key, cut, int(points))


def paper_rows(
    paper: str, ranges: dict[str, list[float]], compounds: dict[str, Known], keys: tuple[str, ...]
) -> Iterator[str]:
    for name, (low, high, points) in ranges.items():
        if name not in compounds:
            print(f"{paper}: no data for {name}")
            continue
        known = compounds[name]
        scale = known.tc if high <= 1 else 1
        for key, curve in best_curves(known).items():
            if key in keys:
                cut = curve.within(low * scale, min(high * scale, 0.99 * known.tc))
                yield from row(paper, name, key, cut, int(points))


def single_phase_rows(compounds: dict[str, Known]) -> Iterator[str]:
    """Haghtalab et al.'s Table 4 and Figures 2 to 4. The table gives no range, so ours is used."""

    def isobar(name: str, key: str, bar: float, low: float, high: float) -> Iterator[str]:
        fluid = correlations.coolprop_names()[compounds[name].cas]
        output = {"v": "Dmolar", "Cp": "Cpmolar", "sound": "speed_of_sound"}[key]

        def at(t: float) -> float:
            value = float(CoolProp.PropsSI(output, "T", t, "P", bar * 1e5, fluid))
            return 1 / value if key == "v" else value

        curve = Curve("CoolProp", low, min(high, CoolProp.PropsSI("Tmax", fluid)), at)
        return row("hkm", name, key, curve, 11, f"{bar * 1e5:.0f}")

    for name in ("methane", "ethane", "n-butane", "carbon dioxide"):
        tc = compounds[name].tc
        for bar in (10, 50, 100, 200, 300, 500):
            yield from isobar(name, "v", bar, 1.05 * tc, 2 * tc)
    for name in ("methane", "ethane", "carbon dioxide"):
        for bar in (1, 10, 50, 100):
            yield from isobar(name, "Cp", bar, 350, 600)
        yield from isobar(name, "sound", 100, 350, 600)


def row(
    data_set: str, name: str, key: str, curve: Curve, points: int, pressure: str = ""
) -> Iterator[str]:
    """Nothing if the range is empty."""
    if curve.high < 1.005 * curve.low:
        return
    values = [curve.at(t) for t in np.linspace(curve.low, curve.high, points).tolist()]
    if not all(0 < value < math.inf for value in values):
        print(f"{name}: left out {curve.source}'s {key}, which is not positive throughout")
        return
    cells = [data_set, name, key, curve.source, pressure, f"{curve.low:.7g}", f"{curve.high:.7g}"]
    yield "\t".join([*cells, " ".join(f"{value:.6g}" for value in values)]) + "\n"


if __name__ == "__main__":
    try:
        main()
    except DataError as error:
        sys.exit(f"generate_curves.py: {error}")
