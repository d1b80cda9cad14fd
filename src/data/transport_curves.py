"""Chooses each compound's transport correlations, and fits them all to one form.

A fitted curve is ln(value) as a polynomial in s, which runs from -1 to 1 over its range: with ln T
for a gas, with 1/T for a liquid's viscosity, and else with T. The surface tension is first divided
by (1 - Tr)^1.26, and its range is in Tr.
"""

import math
from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np
from chemicals.interface import Miqueu
from chemicals.thermal_conductivity import Chung, Nicola
from chemicals.viscosity import Letsou_Stiel, Lucas_gas
from scipy.interpolate import PchipInterpolator

import transport_sources as data
from correlations import Curve
from model import Array, R
from transport_sources import (
    GAS_CONDUCTIVITY,
    GAS_VISCOSITY,
    LIQUID_CONDUCTIVITY,
    LIQUID_VISCOSITY,
    TENSION,
    Substance,
)

HOTTEST_LIQUID = 0.92
HOTTEST_GAS = 2000.0
TENSION_EXPONENT = 1.26
AGREEMENT = 0.1
REFERENCES = ("CoolProp", "REFPROP")
DEGREES = dict(zip(data.COLUMNS, (5, 6, 5, 4, 4), strict=True))


class Fitted(NamedTuple):
    column: str
    source: str
    low: float
    high: float
    coefficients: list[float]
    deviation: float

    def at(self, t: float) -> float:
        s = scaled(self.column, self.low, self.high, np.array([t]))[0]
        shape = np.polynomial.Polynomial(self.coefficients)
        end = min(max(s, -1), 1)
        return math.exp(shape(end) + shape.deriv()(end) * (s - end))

    def cell(self) -> str:
        numbers = [f"{self.low:g}", f"{self.high:g}", *(f"{c:.4f}" for c in self.coefficients)]
        return " ".join(numbers) + "@" + self.source


def variable(column: str, t: Array) -> Array:
    if column in (GAS_VISCOSITY, GAS_CONDUCTIVITY):
        return np.log(t)
    return -1 / t if column == LIQUID_VISCOSITY else t


def scaled(column: str, low: float, high: float, t: Array) -> Array:
    first, last = variable(column, np.array([low, high]))
    return np.array(2 * (variable(column, t) - first) / (last - first) - 1)


def estimate(column: str, of: Substance, t: float) -> float:
    """What corresponding states give. It vets a data set, and carries it beyond its range."""
    grams = 1000 * of.mass
    gas = float(Lucas_gas(t, of.tc, of.pc, 0.27, grams))
    methods: dict[str, Callable[[], float]] = {
        GAS_VISCOSITY: lambda: gas,
        GAS_CONDUCTIVITY: lambda: Chung(t, grams, of.tc, of.omega, R * (of.cp(t) - 1), gas),
        LIQUID_VISCOSITY: lambda: Letsou_Stiel(t, grams, of.tc, of.pc, of.omega),
        LIQUID_CONDUCTIVITY: lambda: Nicola(t, grams, of.tc, of.pc, of.omega),
        TENSION: lambda: Miqueu(t, of.tc, of.vc, of.omega),
    }
    return float(methods[column]())


def value_or_nan(curve: Curve, t: float) -> float:
    try:
        return float(curve.at(t))
    except (ValueError, OverflowError, TypeError):
        return math.nan


def sampled(column: str, curve: Curve, of: Substance) -> tuple[Array, Array] | None:
    """Temperatures and values, or None if the curve is too short or does not behave."""
    if column in (GAS_VISCOSITY, GAS_CONDUCTIVITY):
        low, high = max(curve.low, 0.35 * of.tc), min(curve.high, HOTTEST_GAS)
    else:
        low, high = max(curve.low, 0.22 * of.tc), min(curve.high, HOTTEST_LIQUID * of.tc)
    if high < 1.03 * low:
        return None
    t = np.geomspace(low, high, 40)
    values = np.array([value_or_nan(curve, float(each)) for each in t])
    ratios = values / np.array([estimate(column, of, float(each)) for each in t])
    kept = values > 0
    if column == LIQUID_VISCOSITY and curve.source not in REFERENCES:
        # Some curves hold where the liquid was measured, then turn up or plunge when it is hot.
        kept &= np.cumprod(np.diff(values, prepend=math.inf) < 0) > 0
        if ratios[0] > 3 and ratios[-1] < 0.5:
            kept &= ratios > 1.5
    t, values, ratios = t[kept], values[kept], ratios[kept]
    if len(t) < 10:
        return None
    if curve.source in REFERENCES:
        return t, values
    rises = np.diff(values) > 0
    middle = float(np.median(ratios))
    behaves = {
        GAS_VISCOSITY: rises.all() and ratios.min() > 0.4 and ratios.max() < 1.7,
        GAS_CONDUCTIVITY: rises.all() and ratios.min() > 0.4 and ratios.max() < 2.5,
        LIQUID_VISCOSITY: ratios.min() > 0.25,
        LIQUID_CONDUCTIVITY: 0.4 < middle < 3,
        TENSION: not rises.any() and 0.3 < middle < 2,
    }
    return (t, values) if behaves[column] else None


def agree(one: tuple[Array, Array], other: tuple[Array, Array]) -> bool:
    shared = (one[0] >= other[0][0]) & (one[0] <= other[0][-1])
    gaps = np.log(one[1][shared]) - np.interp(one[0][shared], other[0], np.log(other[1]))
    return bool(shared.any() and np.abs(gaps).mean() < AGREEMENT)


def extended(column: str, of: Substance, t: Array, values: Array) -> tuple[Array, Array]:
    """Adds points beyond the data, so that every curve spans what a flash is likely to ask."""

    def beyond(end: int, to: float, shape: Callable[[float], float]) -> tuple[Array, Array]:
        more = np.geomspace(t[end], to, 9)[1:]
        return more, values[end] * np.array([shape(float(u)) for u in more]) / shape(float(t[end]))

    def estimated(at: float) -> float:
        return estimate(column, of, at)

    def riedel(at: float) -> float:
        return 3 + 20 * math.pow(1 - at / of.tc, 2 / 3)

    hottest = HOTTEST_LIQUID * of.tc
    parts = [(t, values)]
    if column in (GAS_VISCOSITY, GAS_CONDUCTIVITY):
        if t[0] > 0.37 * of.tc:
            parts.append(beyond(0, 0.35 * of.tc, estimated))
        if t[-1] < 0.95 * HOTTEST_GAS:
            parts.append(beyond(-1, HOTTEST_GAS, estimated))
    elif t[-1] < 0.98 * hottest and column == LIQUID_VISCOSITY:
        more, guide = beyond(-1, hottest, estimated)
        if t[-1] < 0.76 * of.tc:
            # Letsou and Stiel hold from 0.76 Tc, so the gap up to their last value is bridged.
            known = np.log([*values, min(estimated(hottest), guide[-1])])
            guide = np.exp(PchipInterpolator(-1 / np.array([*t, hottest]), known)(-1 / more))
        parts.append((more, guide))
    elif t[-1] < 0.98 * hottest:
        parts.append(beyond(-1, hottest, riedel if column == LIQUID_CONDUCTIVITY else estimated))
    return np.concatenate([p[0] for p in parts]), np.concatenate([p[1] for p in parts])


def fit(column: str, source: str, of: Substance, points: tuple[Array, Array]) -> Fitted:
    t, values = extended(column, of, *points)
    if column == TENSION:
        t = t / of.tc
        values = values / (1 - t) ** TENSION_EXPONENT
    low, high = float(f"{t.min():.4g}"), float(f"{t.max():.4g}")
    s, count = scaled(column, low, high, t), len(points[0])
    weights = np.where(np.arange(len(t)) < count, 1, 0.3)
    # The highest degree that leaves the curve running the right way wherever that is known.
    for degree in range(DEGREES[column], 0, -1):
        c = np.round(np.polynomial.polynomial.polyfit(s, np.log(values), degree, w=weights), 4)
        shape = np.polynomial.Polynomial(c)
        slopes = shape.deriv()(np.linspace(-1, 1, 41))
        if column in (LIQUID_CONDUCTIVITY, TENSION) or np.all(
            slopes < 0 if column == LIQUID_VISCOSITY else slopes > 0
        ):
            break
    deviation = float(np.abs(np.exp(shape(s)) / values - 1)[:count].mean())
    return Fitted(column, source, low, high, [float(each) for each in c], deviation)


@cache
def data_sets() -> list[data.DataSet]:
    handbooks = [data.perry(), data.vdi(), data.chemsep(), data.jasper(), data.sastri_rao()]
    return [data.coolprop(), data.refprop(), *handbooks]


@cache
def choose(key: str, column: str, *, handbooks_only: bool = False) -> Fitted | None:
    """A reference correlation; else the first that another confirms; else the first."""
    of = data.substances()[key]
    # A spin isomer with no curve of its own takes that of the normal mixture.
    normal = {"H2": "1333-74-0", "D2": "7782-39-0"}.get(key[2:])
    keys = [key, normal] if normal else [key]
    curves = [
        data_set[each][column]
        for data_set in data_sets()[len(REFERENCES) if handbooks_only else 0 :]
        for each in keys
        if column in data_set.get(each, {})
    ]
    sound = [(curve.source, points) for curve in curves if (points := sampled(column, curve, of))]
    confirmed = [
        (source, points)
        for source, points in sound
        if source in REFERENCES or sum(agree(points, other) for _, other in sound) > 1
    ]
    for source, points in confirmed or sound:
        return fit(column, source, of, points)
    return None
