"""Gives each compound its name and synonyms, and makes sure that none selects two compounds."""

import re
import tomllib
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

from model import DataError, Entry

POSITIONS = {"o": "ortho", "m": "meta", "p": "para"}


class Names(NamedTuple):
    name: str
    synonyms: list[str]
    # May mean this compound or another, and so select none.
    loose: list[str]


def key(name: str) -> str:
    """What two spellings of one name have in common; CompoundNames.java follows the same rule."""
    parted = re.sub(r"[ _-]+", "-", name.lower())
    return re.sub(r"(?<!\d)-|-(?!\d)", "", parted).replace("sulph", "sulf")


def hill_formula(atoms: dict[str, int]) -> str:
    first = [element for element in ("C", "H") if element in atoms and "C" in atoms]
    order = first + sorted(atoms.keys() - first)
    return "".join(
        element + (str(atoms[element]) if atoms[element] > 1 else "") for element in order
    )


def name_all(compounds: dict[str, list[Entry]], formulas: dict[str, str]) -> dict[str, Names]:
    """Both arguments and the result are keyed by CAS number."""
    listed = tomllib.loads(Path(__file__).with_name("names.toml").read_text("utf-8"))
    given = {cas: given_name(entries) for cas, entries in compounds.items()}
    names = {cas: listed["rename"].get(name, name) for cas, name in given.items()}
    mentioned = listed["synonyms"].keys() | {n for group in listed["loose"].values() for n in group}
    unknown = (mentioned - set(names.values())) | (listed["rename"].keys() - set(given.values()))
    unknown |= set(listed["shared_formulas"]) - set(formulas.values())
    if unknown:
        raise DataError(f"names.toml mentions unknown compounds: {sorted(unknown)}")

    isomers = Counter(key(formula) for formula in formulas.values())
    named = {
        cas: names_of(names[cas], formulas[cas], entries, listed, isomers)
        for cas, entries in compounds.items()
    }
    check(named)
    return named


def given_name(entries: list[Entry]) -> str:
    by_source = {entry.source: entry for entry in entries}
    return (by_source.get("ChemSep") or by_source["CoolProp"]).names[0]


def names_of(
    name: str, formula: str, entries: list[Entry], listed: dict[str, Any], isomers: Counter[str]
) -> Names:
    loose = [word for word, group in listed["loose"].items() if name in group]
    if formula in listed["shared_formulas"]:
        loose.append(formula)
    own = list(listed["synonyms"].get(name, []))
    alkane = re.fullmatch(r"n-[a-z]+ane C(\d+)H(\d+)", f"{name} {formula}")
    if alkane and int(alkane[2]) == 2 * int(alkane[1]) + 2:
        own.append(f"nC{alkane[1]}")
        # C4 and up also name a mix of isomers, or a petroleum cut.
        loose.append(f"C{alkane[1]}")
    found = [formula] if formula and isomers[key(formula)] == 1 else []
    found += spellings(name)
    found += [other for entry in entries for other in entry.names if key(other) not in isomers]
    barred = {key(word) for word in [*listed["loose"], *loose]}
    distinct: dict[str, str] = {}
    for spelling in [name, *own, *(other for other in found if key(other) not in barred)]:
        distinct.setdefault(key(spelling), spelling)
    return Names(name, list(distinct.values())[1:], loose)


def spellings(name: str) -> list[str]:
    """decane for n-decane, para-xylene for p-xylene, t-butylbenzene for tert-butylbenzene."""
    return [
        re.sub(r"^n-|(?<= )n-|(?<=di)-n-", "", name),
        re.sub(r"^([omp])-", lambda match: f"{POSITIONS[match[1]]}-", name),
        name.replace("tert-", "t-"),
    ]


def check(named: dict[str, Names]) -> None:
    owners: dict[str, str] = {}
    for names in named.values():
        for spelling in [names.name, *names.synonyms]:
            if not re.fullmatch(r"[\w(][\w ,()=-]*", spelling, re.ASCII):
                raise DataError(f"{spelling!r} has a character that the table cannot hold")
            if owners.setdefault(key(spelling), names.name) != names.name:
                raise DataError(f"{spelling} names both {owners[key(spelling)]} and {names.name}")
    for names in named.values():
        for word in names.loose:
            if owners.get(key(word), names.name) != names.name:
                raise DataError(f"{word} is loose, yet selects {owners[key(word)]}")
