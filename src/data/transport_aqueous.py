"""How much more viscous a compound's solutions in water are than the mixing rule says."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np
from CoolProp import CoolProp
from scipy.optimize import least_squares

import transport_sources as data
from model import DataError
from transport_curves import choose

WATER = "7732-18-5"
# CoolProp's names for Melinder's correlations of measured solutions.
SOLUTIONS = {
    "67-56-1": "MMA",
    "64-17-5": "MEA",
    "107-21-1": "MEG",
    "57-55-6": "MPG",
    "56-81-5": "MGL",
}


class Solution(NamedTuple):
    by_mass: float
    t: float
    viscosity: float
    conductivity: float


@cache
def measured(key: str) -> list[Solution]:
    found = []
    for by_mass in (0.1, 0.2, 0.3, 0.4, 0.5, 0.6):
        name = f"INCOMP::{SOLUTIONS[key]}[{by_mass}]"
        for t in (243, 258, 274, 293, 313, 343, 373):
            try:
                values = [CoolProp.PropsSI(output, "T", t, "P", 1e6, name) for output in "VL"]
            except ValueError:
                continue  # Frozen, or beyond the correlation.
            found.append(Solution(by_mass, t, *values))
    return found


def pure(key: str, t: float) -> float:
    curve = choose(key, data.LIQUID_VISCOSITY)
    if curve is None:
        raise DataError(f"{key} has no liquid viscosity")
    return curve.at(t)


def estimated(key: str, by_mass: float, t: float) -> float:
    """The mean logarithm by mass, in which a very viscous solute counts for less when dilute."""
    whole = math.log(pure(key, t) / pure(WATER, t))
    dilute = min(whole, 4.5)
    return pure(WATER, t) * math.exp(by_mass * (dilute + (whole - dilute) * by_mass**2))


def mixing_rule(key: str, by_mass: float, t: float) -> tuple[float, float]:
    """The viscosity with no excess, and the product of the two volume fractions."""
    pair = [data.substances()[each] for each in (WATER, key)]
    mass, tc, vc = np.array([(each.mass, each.tc, each.vc) for each in pair]).T
    x = np.array([1 - by_mass, by_mass]) / mass
    x /= x.sum()
    weights = x * vc**0.5 / (x @ vc**0.5)
    mean_tc = weights @ tc
    alone = np.array([pure(each.key, t * each.tc / mean_tc) for each in pair])
    reduced = np.exp(weights @ np.log(alone * vc ** (2 / 3) / (mass * tc) ** 0.5))
    scale = (x @ mass * mean_tc) ** 0.5 / (x @ vc) ** (2 / 3)
    return float(scale * reduced), float(np.prod(x * vc / (x @ vc)))


def excess(key: str) -> tuple[float, float]:
    """The size of the excess at 25 C, and the power by which it fades with temperature."""
    if key in SOLUTIONS:
        points = [each[:3] for each in measured(key)]
    else:
        grid = [(w, t) for w in (0.2, 0.4, 0.6, 0.8, 0.9) for t in (293, 313, 343, 373)]
        points = [(w, t, estimated(key, w, t)) for w, t in grid]
    rule, product = np.array([mixing_rule(key, w, t) for w, t, _ in points]).T
    _, temperatures, wanted = np.array(points).T
    cold = 2 / (1 + (temperatures / 298.15) ** 6)
    size, power = least_squares(
        lambda x: x[0] * cold ** x[1] * product - np.log(wanted / rule),
        [1, 1],
        bounds=([-9, 0], [9, 3]),
    ).x
    return float(size), float(power)
