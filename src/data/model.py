"""What one data set says of one compound. Everything is in SI, per mole."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]

R = 8.31446261815324
ATMOSPHERE = 101325.0
STANDARD_TEMPERATURE = 298.15


class DataError(Exception):
    """The data sets contradict each other, or a result is out of bounds."""


class Sourced(NamedTuple):
    value: float
    source: str


class Critical(NamedTuple):
    """Constants that only make sense together, and so come from one data set."""

    tc: float
    pc: float
    vc: float
    omega: float


class CpCurve(NamedTuple):
    """Ideal-gas Cp/R at rising temperatures that span the range in which it holds."""

    temperatures: Array
    values: Array

    def at(self, temperature: float) -> float:
        return float(np.interp(temperature, self.temperatures, self.values))


@dataclass
class Entry:
    source: str
    names: list[str] = field(default_factory=list)
    atoms: dict[str, int] = field(default_factory=dict)
    molar_mass: float | None = None
    critical: Critical | None = None
    vapor_pressure: Callable[[float], float] | None = None
    boiling_point: float | None = None
    triple_point: float | None = None
    formation_enthalpy: float | None = None
    formation_gibbs_energy: float | None = None
    absolute_entropy: float | None = None
    cp: CpCurve | None = None
    # c, n1, theta1, n2, ... where the data set's own Cp/R is a sum of Planck-Einstein terms.
    einstein_terms: list[float] | None = None


def stated(entries: list[Entry], read: Callable[[Entry], float | None]) -> list[Sourced]:
    """One property as each data set has it, best data set first."""
    return [Sourced(value, entry.source) for entry in entries if (value := read(entry)) is not None]


def first_confirmed(values: list[Sourced], tolerance: float) -> Sourced | None:
    """The first value that another one agrees with."""
    for candidate in values:
        if sum(abs(other.value - candidate.value) <= tolerance for other in values) > 1:
            return candidate
    return None
