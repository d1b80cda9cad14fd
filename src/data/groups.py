"""Divides compounds into the groups of E-PPR78, from their structures."""

from collections import Counter

from chemicals.identifiers import search_chemical
from rdkit import Chem
from rdkit.Chem.rdMolDescriptors import CalcMolFormula

from model import DataError

# Molecules that are a group each. The groups bear the names that the package thermo gives them.
WHOLE = {
    "methane": "CH4",
    "ethane": "C2H6",
    "ethylene": "C2H4",
    "acetylene": "C2H2",
    "carbon dioxide": "CO2",
    "carbon monoxide": "CO",
    "carbonyl sulfide": "COS",
    "hydrogen sulfide": "H2S",
    "sulfur dioxide": "SO2",
    "water": "H2O",
    "ammonia": "NH3",
    "nitrogen": "N2",
    "oxygen": "O2",
    "argon": "Ar",
    "helium": "He",
    "hydrogen": "H2",
    "orthohydrogen": "H2",
    "parahydrogen": "H2",
    "nitric oxide": "NO",
    "nitrous oxide": "N2O",
    "nitrogen dioxide": "NO2N2O4",
    "dinitrogen tetroxide": "NO2N2O4",
    "R116": "C2F6",
    "R152a": "C2H4F2",
    "R134a": "C2H2F4",
}

# The first pattern that fits an atom gives its group. Fluorine counts with its carbon.
ATOMS = {
    "CF3": "[CX4H0;$(C(F)(F)(F)[#6])]",
    "CF2": "[CX4H0;!R;$(C(F)(F)([#6])[#6])]",
    "CF2CFdouble": "[CX3H0;$(C(F)=C)]",
    "": "[#6;$(*F)]",
    "Cfused_aromatic": "[c;$(c(:c)(:c):c)]",
    "CHaro": "[cH]",
    "Caro": "[c]",
    "HC#C": "[CH;$(C#C)]",
    "C#C": "[C;$(C#C)]",
    "CHCcycloalkenic": "[CX3;R;$(C=C)]",
    "CH2CHalkenic": "[CX3;H1,H2;$(C=C)]",
    "Calkenic": "[C;H0;$(C=C)]",
    "CH2cyclic": "[CX4H2;R]",
    "CHcyclic": "[CX4;R]",
    "CH3": "[CX4H3]",
    "CH2": "[CX4H2]",
    "CH": "[CX4H1]",
    "C": "[CX4H0]",
    "SH": "[SX2H1]",
}


def groups(name: str, cas: str, formula: str) -> Counter[str]:
    """Empty if the method does not cover the compound."""
    if name in WHOLE:
        return Counter([WHOLE[name]])
    if not cas or not formula.startswith("C") or set(formula) - set("CHFS0123456789"):
        return Counter()
    molecule = structure(name, cas, formula)
    found: dict[int, str] = {}
    for group, pattern in ATOMS.items():
        for (atom,) in molecule.GetSubstructMatches(Chem.MolFromSmarts(pattern)):
            found.setdefault(atom, group)
    atoms = [atom.GetIdx() for atom in molecule.GetAtoms() if atom.GetSymbol() != "F"]
    counts = Counter(found.get(atom, "") for atom in atoms)
    return Counter() if "" in counts else counts


def structure(name: str, cas: str, formula: str) -> Chem.Mol:
    molecule = Chem.MolFromSmiles(SMILES.get(name) or search_chemical(cas).smiles)
    if sorted(CalcMolFormula(molecule)) != sorted(formula):
        raise DataError(f"{name} is {formula}, but its structure is {CalcMolFormula(molecule)}")
    return molecule


# Those that the package chemicals does not know.
SMILES = {"R1336mzz(E)": "FC(F)(F)C=CC(F)(F)F"}
