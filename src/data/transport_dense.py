"""The effect of density on a pure fluid, as org.fugax.transport.Flux has it, and its regression.

A translated Peng-Robinson equation stands in for the package's model.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from CoolProp import CoolProp
from scipy.optimize import least_squares

import transport_sources as data
from model import Array, DataError, R
from transport_curves import choose
from transport_sources import Substance

VISCOSITY, CONDUCTIVITY = 0, 1
GAS, LIQUID, SUPERCRITICAL = 0, 1, 2
ANCHOR = 0.8
AVOGADRO = 6.02214076e23
TRAINING = ["Methane", "n-Propane", "n-Butane", "n-Heptane", "n-Decane", "Toluene"]
TRAINING += ["Nitrogen", "CarbonDioxide"]

# In the order of Flux's constructor. Saved packages hold factors that go with these very numbers.
CONSTANTS = [
    [0.02469, 0.5472, 0.1174, 4.007, -0.8485, -1.706, -1.243, 1.89, 5.896, 0.7972, 4, 0, 0, 1],
    [1.22, 1.884, 0.2881, 3.722, -0.7541, -2.286, -2.256, 3.854, 0, 0.3848, 0, 1.15, 12.1, 0.4872],
]


class State(NamedTuple):
    t: float
    p: float
    region: int
    viscosity: float
    conductivity: float


@cache
def states(fluid: str) -> list[State]:
    """CoolProp's values on one reduced grid, up to 1000 bar and 1100 K; NaN where it has none."""
    state = CoolProp.AbstractState("HEOS", fluid)
    tc, pc = state.T_critical(), state.p_critical()
    reduced = (0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95, 1.02, 1.1, 1.3, 1.6, 2, 3)
    temperatures = [tc * each for each in reduced] + ([200, 300, 500] if tc < 50 else [])
    pressures = [pc * each for each in (0.02, 0.1, 0.4, 0.8, 1.2, 2, 4, 8, 16)]
    pressures += [1e7, 3.5e7, 7e7] if tc < 50 else []
    found = []
    for t in (float(f"{each:.5g}") for each in temperatures):
        for p in (float(f"{each:.3g}") for each in pressures):
            if max(state.Tmin(), state.Ttriple()) <= t <= min(state.Tmax(), 1100) and p <= 1e8:
                try:
                    state.update(CoolProp.PT_INPUTS, p, t)
                    values = [
                        read() if data.has_reference(fluid, quantity) else np.nan
                        for quantity, read in (
                            ("VISCOSITY", state.viscosity),
                            ("CONDUCTIVITY", state.conductivity),
                        )
                    ]
                except ValueError:
                    continue  # Frozen, or beyond the correlation.
                is_liquid = t < tc and state.rhomolar() > state.rhomolar_critical()
                region = LIQUID if is_liquid else GAS if p < pc else SUPERCRITICAL
                found.append(State(t, p, region, *values))
    return found


def vapor_pressure(of: Substance, t: float) -> float:
    return of.pc * float(np.exp(5.373 * (1 + of.omega) * (1 - of.tc / min(t, of.tc))))


def peng_robinson(of: Substance, t: float, p: float, region: int) -> tuple[float, float]:
    """The volume, and -(dP/dv)/(R T)."""
    m = 0.37464 + 1.54226 * of.omega - 0.26992 * of.omega**2
    a = 0.45724 * (R * of.tc) ** 2 / of.pc * (1 + m * (1 - (t / of.tc) ** 0.5)) ** 2 / (R * t)
    b = 0.0778 * R * of.tc / of.pc
    ideal = R * t / p
    big_a, big_b = a / ideal, b / ideal
    roots = np.roots(
        [1, big_b - 1, big_a - big_b * (3 * big_b + 2), big_b * (big_b**2 + big_b - big_a)]
    )
    real = roots[(np.abs(roots.imag) < 1e-9) & (roots.real > big_b)].real
    v = float(real.min() if region == LIQUID else real.max()) * ideal
    return v, 1 / (v - b) ** 2 - 2 * a * (v + b) / (v * v + 2 * b * v - b * b) ** 2


def step(x: Array, start: float, end: float) -> Array:
    s = np.clip((x - start) / (end - start), 0, 1)
    return np.array(s**3 * (10 - 15 * s + 6 * s * s))


class Sample:
    """One property of one fluid. Item 0 of each array is the anchor, and the rest CoolProp's."""

    def __init__(self, key: str, flux: int) -> None:
        of = self.of = data.substances()[key]
        known = [each for each in states(data.coolprop_fluids()[key]) if each[3 + flux] > 0]
        self.reference = np.log([each[3 + flux] for each in known])
        hot = ANCHOR * of.tc
        every = [State(hot, vapor_pressure(of, hot), LIQUID, 0, 0), *known]
        v, stiffness = np.array([peng_robinson(of, *each[:3]) for each in every]).T
        v += of.vc * (of.pc * of.vc / (R * of.tc)) ** ((1 - ANCHOR) ** (2 / 7)) - v[0]
        self.density, self.stiffness = of.vc / v, stiffness * v * v
        self.tr = np.array([each.t / of.tc for each in every])
        self.excess = np.array([max(s.p - vapor_pressure(of, s.t), 0) for s in every])
        gas, liquid = choose(key, data.COLUMNS[flux]), choose(key, data.COLUMNS[2 + flux])
        if gas is None or liquid is None:
            raise DataError(f"{of.name} has reference states but no curves")
        self.gas = np.array([gas.at(each.t) for each in every])
        self.liquid = np.array([liquid.at(min(each.t, of.tc)) for each in every])
        speed = (R * of.tc / of.mass) ** 0.5
        self.scale = (R if flux else of.mass) * speed / (of.vc**2 * AVOGADRO) ** (1 / 3)

    def errors(self, constants: Array, by_pressure: float = 1, by_temperature: float = 0) -> Array:
        """The logarithm of the model's value over CoolProp's."""
        k, tr, r, omega = constants, self.tr, self.density, self.of.omega
        u = r / r[0]
        shape = self.scale * (k[0] * r + k[1] * r * r + k[2] * r ** k[3] * tr ** k[4])
        amplitude = (self.liquid[0] - self.gas[0]) / shape[0]
        warming = (2 * tr / (tr + ANCHOR)) ** (2 * by_temperature)
        critical = k[11] * (1 + k[12] * max(omega, 0)) * r**1.5 / tr**2
        critical *= self.scale / (1 + self.stiffness / k[13]) ** 2
        dense = self.gas + shape * amplitude ** (2 * u / (1 + u)) * warming + critical

        cold = np.minimum(tr, 1) - 0.6
        slope = np.exp(k[5] + k[6] * omega + k[7] * cold + k[8] * cold**2)
        squeeze = by_pressure * self.excess * self.of.vc / (R * self.of.tc)
        liquid = np.log(self.liquid) + k[9] * np.log1p(slope * squeeze / k[9])
        liquid += k[10] * 1e-9 * by_pressure * self.excess * np.log1p(self.liquid / self.scale / 50)
        share = (1 - step(tr, 0.7, 0.9)) * step(u, 0.5, 0.8)
        return np.array((np.log(dense) * (1 - share) + liquid * share)[1:] - self.reference)


def factors(key: str, flux: int) -> tuple[float, float]:
    """The two numbers by which a fluid departs from the general curves."""
    sample = Sample(key, flux)
    found = least_squares(
        lambda x: np.append(sample.errors(np.array(CONSTANTS[flux]), *x), 0.02 * (x - [1, 0])),
        [1, 0],
        bounds=([0.05, -1], [5, 2]),
        loss="soft_l1",
        f_scale=0.03,
    ).x
    return float(found[0]), float(found[1])


def refit(flux: int) -> Array:
    """The general constants, from the training fluids alone."""
    keys = [key for key, fluid in data.coolprop_fluids().items() if fluid in TRAINING]
    samples = [Sample(key, flux) for key in keys]
    constants = np.array(CONSTANTS[flux], dtype=float)
    # No training fluid is as viscous as an oil, so constant 10 is set, not fitted.
    free = [*range(10)] if flux == VISCOSITY else [*range(8), 9, 11, 12, 13]

    def errors(x: Array) -> Array:
        constants[free] = x
        return np.concatenate([sample.errors(constants) for sample in samples])

    lowest = np.array([0, 0, 0, 2, -9, -9, -9, -9, -9, 0.05, 0, 0, 0, 0.01])[free]
    start = constants[free]
    errors(least_squares(errors, start, bounds=(lowest, 30), loss="soft_l1", f_scale=0.03).x)
    return constants
