"""Writes the mixture states by which Fugax judges its kij: CoolProp's multi-fluid model.

That is GERG-2008 (Kunz and Wagner), with newer pairs for CO2, N2, water and hydrogen. It is a
model and not measurement. Run `python src/data/mixture_reference.py` before interactions.py.
"""

import itertools
import math
import sys
from collections.abc import Iterator
from typing import Any

from CoolProp import CoolProp

from generate import TABLE, check_versions, write_atomically

REFERENCE = TABLE.parent.parent / "fit" / "mixtures.tsv"
HEADER = """\
# Mixtures in CoolProp 8.1.0's multi-fluid model. Written by src/data/mixture_reference.py.
# Pb: bubble pressure, with the vapor's first mole fraction. Td: dew temperature. yH2O: the mole
# fraction of water in the saturated gas. Values are in SI per mole.
# The set of a plant's pair tells what the model fitted for it: a departure function, all four
# reducing parameters, or less (rough).
# set\tproperty\tcompounds\tmole fractions\tT\tP\tvalue\tvapor
"""

# By rising critical temperature; the values are the database's names.
GAS_PLANT = {
    "Nitrogen": "nitrogen",
    "Methane": "methane",
    "CarbonDioxide": "carbon dioxide",
    "Ethane": "ethane",
    "n-Propane": "propane",
    "HydrogenSulfide": "hydrogen sulfide",
    "IsoButane": "isobutane",
    "n-Butane": "n-butane",
    "Isopentane": "isopentane",
    **{
        f"n-{name}": f"n-{name.lower()}"
        for name in ("Pentane", "Hexane", "Heptane", "Octane", "Nonane", "Decane")
    },
}
NAMES = GAS_PLANT | {
    "Hydrogen": "hydrogen",
    "CarbonMonoxide": "carbon monoxide",
    "Argon": "argon",
    "Oxygen": "oxygen",
}
OTHER_PAIRS = [
    *(("Hydrogen", other) for other in ("Nitrogen", "CarbonMonoxide", "Methane", "CarbonDioxide")),
    *(("Nitrogen", other) for other in ("CarbonMonoxide", "Argon", "Oxygen")),
    *(("Argon", other) for other in ("Oxygen", "Methane", "CarbonDioxide")),
    *(("CarbonMonoxide", other) for other in ("Methane", "CarbonDioxide")),
    ("Oxygen", "CarbonDioxide"),
]
GASES = ("Amarillo", "Ekofisk", "GulfCoast", "HighCO2", "HighN2")

REDUCED_TEMPERATURES = (0.55, 0.65, 0.75, 0.85)
FRACTIONS = (0.05, 0.2, 0.4, 0.6, 0.8)
PATH = (0.0005, 0.002, 0.005, 0.01, 0.02, 0.035, *(k / 20 for k in range(1, 17)))
HIGHEST_PRESSURE = 2e7


def row(kind: str, what: str, fluids: list[str], z: list[float], *numbers: float | None) -> str:
    cells = [kind, what, ";".join(NAMES[fluid] for fluid in fluids)]
    cells.append(" ".join(f"{share:.6g}" for share in z))
    return "\t".join(cells + ["" if n is None else f"{n:.6g}" for n in numbers]).rstrip() + "\n"


def isotherm(light: str, heavy: str, t: float) -> Iterator[tuple[float, float, float]]:
    """Gives x, P and y, from the heavy end until the liquid nears a critical point or a split."""
    state = CoolProp.AbstractState("HEOS", f"{light}&{heavy}")
    pure = CoolProp.AbstractState("HEOS", heavy)
    pure.update(CoolProp.QT_INPUTS, 0, t)
    guess: Any = CoolProp.PyGuessesStructure()
    guess.T, guess.p, guess.rhomolar_liq = t, pure.p(), pure.rhomolar()
    guess.rhomolar_vap = pure.saturated_vapor_keyed_output(CoolProp.iDmolar)
    fugacity = 0.0
    for x in PATH:
        state.set_mole_fractions([x, 1 - x])
        try:
            if x == PATH[0]:
                state.update(CoolProp.QT_INPUTS, 0, t)
            else:
                guess.x = [x, 1 - x]
                state.update_with_guesses(CoolProp.QT_INPUTS, 0, t, guess)
        except ValueError:
            return
        guess.p, guess.y = state.p(), state.mole_fractions_vapor()
        guess.rhomolar_liq = state.saturated_liquid_keyed_output(CoolProp.iDmolar)
        guess.rhomolar_vap = state.saturated_vapor_keyed_output(CoolProp.iDmolar)
        liquid = fugacities(f"{light}&{heavy}", x, t, guess.rhomolar_liq)
        vapor = fugacities(f"{light}&{heavy}", guess.y[0], t, guess.rhomolar_vap)
        balanced = all(math.isclose(a, b, rel_tol=1e-3) for a, b in zip(liquid, vapor, strict=True))
        distinct = guess.rhomolar_liq > 1.5 * guess.rhomolar_vap or guess.y[0] > x + 0.3
        if not (balanced and distinct and liquid[0] > fugacity and guess.p < HIGHEST_PRESSURE):
            return
        fugacity = liquid[0]
        if x in FRACTIONS:
            yield x, guess.p, guess.y[0]


def fugacities(fluids: str, x: float, t: float, density: float) -> list[float]:
    state = STATES.get(fluids) or STATES.setdefault(fluids, CoolProp.AbstractState("HEOS", fluids))
    state.specify_phase(CoolProp.iphase_gas)
    state.set_mole_fractions([x, 1 - x])
    try:
        state.update(CoolProp.DmolarT_INPUTS, density, t)
        return [state.fugacity(0), state.fugacity(1)]
    except ValueError:
        return [math.nan, math.nan]


STATES: dict[str, Any] = {}


def standing(*fluids: str) -> str:
    """How much of the pair was fitted to data: a departure function, four parameters, or less."""
    numbers = [CoolProp.get_fluid_param_string(fluid, "CAS") for fluid in fluids]
    if "&".join(numbers) not in CoolProp.get_global_param_string("mixture_binary_pairs_list"):
        numbers.reverse()
    weight, *reducing = (
        float(CoolProp.get_mixture_binary_pair_data(numbers[0], numbers[1], key))
        for key in ("F", "betaT", "gammaT", "betaV", "gammaV")
    )
    return "departure" if weight else "rough" if 1 in reducing else "reducing"


def bubble_points(kind: str, light: str, heavy: str) -> Iterator[str]:
    for reduced in REDUCED_TEMPERATURES:
        t = round(reduced * CoolProp.PropsSI("Tcrit", heavy))
        if t > max(CoolProp.PropsSI("Ttriple", fluid) for fluid in (light, heavy)):
            for x, p, y in isotherm(light, heavy, t):
                yield row(kind, "Pb", [light, heavy], [x, 1 - x], t, None, p, y)


def natural_gas(name: str) -> Iterator[str]:
    state = CoolProp.AbstractState("HEOS", f"{name}.mix")
    fluids, z = state.fluid_names(), state.get_mole_fractions()
    for p in (1e6, 2e6, 3e6):
        state.update(CoolProp.PQ_INPUTS, p, 1)
        yield row(name, "Td", fluids, z, None, p, state.T())
    state.specify_phase(CoolProp.iphase_supercritical_gas)
    for t, p in itertools.product((275, 300, 350), (2e6, 6e6, 1e7, 2e7)):
        state.update(CoolProp.PT_INPUTS, p, t)
        yield row(name, "rho", fluids, z, t, p, state.rhomolar())
        yield row(name, "sound", fluids, z, t, p, state.speed_sound())


def water_content(gas: str, pressures: tuple[float, ...]) -> Iterator[str]:
    """Over pure liquid water: the gas that dissolves in it is left out."""
    state = CoolProp.AbstractState("HEOS", f"{gas}&Water")
    state.specify_phase(CoolProp.iphase_gas)
    water = CoolProp.AbstractState("HEOS", "Water")
    for t, p in itertools.product((288, 313, 343, 373), pressures):
        water.update(CoolProp.PT_INPUTS, p, t)
        y = 1e-6
        for _ in range(30):
            state.set_mole_fractions([1 - y, y])
            state.update(CoolProp.PT_INPUTS, p, t)
            y = water.fugacity_coefficient(0) / state.fugacity_coefficient(1)
        yield row("water", "yH2O", [gas], [1], t, p, y)


def main() -> int:
    check_versions()
    rows = [HEADER]
    for light, heavy in itertools.combinations(GAS_PLANT, 2):
        rows += bubble_points(standing(light, heavy), light, heavy)
    for light, heavy in OTHER_PAIRS:
        rows += bubble_points("other", light, heavy)
    for name in GASES:
        rows += natural_gas(name)
    for gas in ("Methane", "Nitrogen"):
        rows += water_content(gas, (1e6, 4e6, 7e6, 1e7, 1.5e7))
    rows += water_content("CarbonDioxide", (1e6, 2.5e6, 4e6))
    write_atomically(REFERENCE, "".join(rows))
    return 0


if __name__ == "__main__":
    sys.exit(main())
