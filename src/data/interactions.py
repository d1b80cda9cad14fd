"""Writes the tables of default kij: E-PPR78's groups and parameters, and the fitted values.

Run `python src/data/interactions.py` after generate.py and mixture_reference.py.
"""

import math
import sys
from collections import Counter
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from thermo import PR78MIX
from thermo.group_contribution.ppr78 import EPPR78_GROUPS, EPPR78_INTERACTIONS_BY_STR, PPR78_kij
from thermo.interaction_parameters import IPDB

from generate import TABLE, check_versions, write_atomically
from groups import groups
from mixture_reference import REFERENCE

FOLDER = TABLE.parent.parent / "interaction"
WRITTEN = "Written by src/data/interactions.py: change that, not this file."

# Haghtalab et al. (2010), Table 6: gases with ethylene glycol.
GLYCOL_TEMPERATURES = (323.15, 373.15, 398.15)
GLYCOL_MODELS = ("pr", "srk", "patel-teja", "hkm1", "hkm2")
GLYCOL = {
    "methane": (
        (0.1566, 0.1322, 0.0176, 0.1203, 0.1244),
        (0.2214, 0.2045, 0.0809, 0.1811, 0.1873),
        (0.2308, 0.2165, 0.0888, 0.1874, 0.1945),
    ),
    "carbon dioxide": (
        (0.1233, 0.1150, 0.1004, 0.1118, 0.1125),
        (0.1389, 0.1344, 0.1177, 0.1288, 0.1293),
        (0.1546, 0.1503, 0.1279, 0.1429, 0.1449),
    ),
    "nitrogen": (
        (0.1771, 0.1263, -0.0035, 0.1018, 0.1156),
        (0.2685, 0.2318, 0.0766, 0.1799, 0.1973),
        (0.2549, 0.2179, 0.0512, 0.1538, 0.1753),
    ),
}

# Soreide and Whitson (1992), Table 5 and eq. 17, for the phases that are not aqueous: a + b T.
# They belong to Peng-Robinson with an alpha fitted to water's vapor pressure, as tc-pr's is.
WATER = {
    "methane": (0.4850, 0.0),
    "ethane": (0.4920, 0.0),
    "propane": (0.5525, 0.0),
    "n-butane": (0.5091, 0.0),
    "nitrogen": (0.4778, 0.0),
    "carbon dioxide": (0.1896, 0.0),
    "hydrogen sulfide": (0.19031, -0.05965 / 373.1),
}

# E-PPR78 puts far too much water into these gases, so they take nitrogen's value.
LIKE_NITROGEN = (
    *("hydrogen", "orthohydrogen", "parahydrogen"),
    *("helium", "argon", "oxygen", "carbon monoxide"),
)

# Left out: ChemSep's -0.4 for nitrogen with octane (heptane has 0.14 and decane 0.11) and -0.43 for
# two light hydrocarbons, and the groups that would give argon with cyclohexane a kij of 1.85.
IMPLAUSIBLE = [{"nitrogen", "n-octane"}, {"acetylene", "propylene"}, {"Ar", "CH2cyclic"}]


class Known(NamedTuple):
    name: str
    cas: str
    tc: float
    pc: float
    omega: float
    groups: Counter[str]


def read_compounds() -> dict[str, Known]:
    compounds = {}
    for line in TABLE.read_text("ascii").splitlines():
        if not line.startswith("#"):
            cells = line.split("\t")
            tc, pc, omega = (float(cells[k].partition("@")[0]) for k in (6, 7, 10))
            compounds[cells[0]] = Known(cells[0], cells[1], tc, pc, omega, groups(*cells[:3]))
    return compounds


def group_rows(compounds: dict[str, Known]) -> Iterator[str]:
    yield f"# The groups of E-PPR78 in each compound. {WRITTEN}\n"
    for known in compounds.values():
        if known.groups:
            counts = "\t".join(f"{group} {n}" for group, n in sorted(known.groups.items()))
            yield f"{known.name}\t{counts}\n"


def parameter_rows() -> Iterator[str]:
    yield f"# E-PPR78 (Jaubert, Qian, Lasala and Privat, 2022), from thermo 0.6.1.\n# {WRITTEN}\n"
    yield "# A group, then A and B in MPa with each group above it; empty where none was fitted.\n"
    names = [group.group for group in EPPR78_GROUPS.values()]
    for k, name in enumerate(names):
        cells = [name.replace("\u2261", "#")]
        for other in names[:k]:
            a, b = EPPR78_INTERACTIONS_BY_STR[name, other]
            # thermo writes an unknown pair as zeros; this one is published as zero.
            known = bool(a) or {name, other} == {"CF3", "CF2"}
            cells.append(f"{a:g} {b:g}" if known and {name, other} not in IMPLAUSIBLE else "")
        yield "\t".join(cells) + "\n"


def bubble_error(pair: list[Known], kij: Callable[[float], float], rows: list[list[str]]) -> float:
    """The mean relative error of PR78, by successive substitution from the reference state."""
    errors = []
    for cells in rows:
        x = np.array([float(share) for share in cells[3].split()])
        t, reference, first = float(cells[4]), float(cells[6]), float(cells[7])
        p, y, k = reference, np.array([first, 1 - first]), kij(t)
        constants = [[getattr(known, key) for known in pair] for key in ("tc", "pc", "omega")]
        for _ in range(200):
            liquid, vapor = (
                PR78MIX(*constants, zs=z.tolist(), kijs=[[0, k], [k, 0]], T=t, P=p) for z in (x, y)
            )
            phi_l = getattr(liquid, "phis_l", None) or liquid.phis_g
            phi_v = getattr(vapor, "phis_g", None) or vapor.phis_l
            y = x * np.array(phi_l) / np.array(phi_v)
            total = float(y.sum())
            p, y = min(p * total, 2 * reference), y / total
            if abs(math.log(total)) < 1e-6:
                break
        errors.append(abs(p / reference - 1))
    return float(np.mean(errors))


def beats_prediction(one: Known, other: Known, kij: float, rows: list[list[str]]) -> bool:
    """Whether a fitted value is nearer the reference than E-PPR78. Without one, it is not."""
    if not rows:
        return False
    pair = [one, other] if rows[0][2].startswith(one.name + ";") else [other, one]

    def predicted(t: float) -> float:
        constants = (one.tc, one.pc, one.omega, other.tc, other.pc, other.omega)
        return float(PPR78_kij(t, one.groups, other.groups, *constants, version="extended"))

    errors = bubble_error(pair, lambda _: kij, rows), bubble_error(pair, predicted, rows)
    print(f"{one.name} + {other.name}: ChemSep {errors[0]:.1%}, E-PPR78 {errors[1]:.1%}")
    return errors[0] < errors[1]


def fitted_rows(compounds: dict[str, Known]) -> Iterator[str]:
    yield f"# Fitted kij = a + b T. {WRITTEN}\n"
    yield "# chemsep: ChemSep's Peng-Robinson table, (c) Harry Kooijman and Ross Taylor, Artistic\n"
    yield "# License 2.0, from thermo 0.6.1; changed here. NOTICE has the other sources.\n"
    yield "# pair\tsource\tplace beside E-PPR78\trange of T [K]\tmodel, a and b, for each model\n"

    def row(one: str, other: str, *cells: str) -> str:
        return "\t".join([";".join(sorted([one, other])), *cells]) + "\n"

    for gas, table in GLYCOL.items():
        slopes, intercepts = np.polyfit(GLYCOL_TEMPERATURES, table, 1)
        lines = zip(GLYCOL_MODELS, intercepts, slopes, strict=True)
        values = (f"{model} {a:.6g} {b:.6g}" for model, a, b in lines)
        yield row(gas, "ethylene glycol", "haghtalab", "before", "323.15 398.15", *values)
    for gas, (a, b) in WATER.items():
        yield row(gas, "water", "soreide-whitson", "before", "", f"tc-pr {a:g} {b:.6g}")
    for gas in LIKE_NITROGEN:
        yield row(gas, "water", "similar-gas", "before", "", f"tc-pr {WATER['nitrogen'][0]:g} 0")
    yield from (row(*cells) for cells in chemsep(compounds))


def chemsep(compounds: dict[str, Known]) -> Iterator[tuple[str, ...]]:
    reference = [line.split("\t") for line in REFERENCE.read_text("ascii").splitlines()]
    by_cas = {known.cas: known for known in compounds.values()}
    IPDB.get_ip_specific("ChemSep PR", ["74-82-8", "74-84-0"], "kij")
    values = {
        tuple(sorted(key.split())): entry["kij"] for key, entry in IPDB.tables["ChemSep PR"].items()
    }
    for numbers, kij in sorted(values.items()):
        if all(cas in by_cas for cas in numbers):
            one, other = (by_cas[cas] for cas in numbers)
            names = {one.name, other.name}
            if names not in IMPLAUSIBLE and not ("water" in names and names & WATER.keys()):
                rows = [c for c in reference if c[1:2] == ["Pb"] and set(c[2].split(";")) == names]
                place = "before" if beats_prediction(one, other, kij, rows) else "after"
                yield one.name, other.name, "chemsep", place, "", f"pr {kij:g} 0"


def main() -> int:
    check_versions()
    compounds = read_compounds()
    write_atomically(FOLDER / "groups.tsv", "".join(group_rows(compounds)))
    write_atomically(FOLDER / "eppr78.tsv", "".join(parameter_rows()))
    write_atomically(FOLDER / "fitted.tsv", "".join(fitted_rows(compounds)))
    return 0


if __name__ == "__main__":
    sys.exit(main())
