"""Prints the general constants of org.fugax.transport, fitted afresh. It writes nothing."""

import math
import re

import numpy as np
from scipy.optimize import least_squares

import transport_dense as dense
import transport_sources as data
from model import Array
from transport_curves import choose


def liquid_viscosity() -> Array:
    """The constants of Estimates.liquidViscosity, from the hydrocarbons that CoolProp lacks."""
    rows, wanted = [], []
    for key, of in data.substances().items():
        curve = choose(key, data.LIQUID_VISCOSITY)
        if curve and re.fullmatch(r"C\d*H\d+", of.formula) and key not in data.coolprop_fluids():
            scale = of.mass**0.5 * of.pc ** (2 / 3) / of.tc ** (1 / 6)
            for tr in (0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9):
                if tr * of.tc >= curve.low:
                    simple = np.array([1, 1 / tr - 1, math.log(tr)])
                    rows.append([*simple, *(simple * math.log1p(of.omega))])
                    wanted.append(math.log(curve.at(tr * of.tc) / scale))
    terms = np.array(rows)
    fit = least_squares(lambda x: terms @ x - wanted, np.zeros(6), loss="soft_l1", f_scale=0.1)
    return np.array(fit.x)


if __name__ == "__main__":
    for name, constants in (
        ("viscosity", dense.refit(dense.VISCOSITY)),
        ("conductivity", dense.refit(dense.CONDUCTIVITY)),
        ("estimated liquid viscosity", liquid_viscosity()),
    ):
        print(f"{name}: {', '.join(f'{each:.4g}' for each in constants)}")
