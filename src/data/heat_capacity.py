"""Fits Cp/R = c + sum of n_k E(theta_k/T), E(x) = x^2 e^-x/(1 - e^-x)^2, to a compound's data.

c is translation and rotation. The best data set rules inside its range. Outside it the other data
sets guide the curve, and beyond them all the classical limit does.
"""

from typing import NamedTuple

import numpy as np
from scipy.optimize import least_squares

from model import Array, CpCurve, DataError, Entry
from sources import COLDEST, HOTTEST

# TRC comes before ChemSep: it lies closer to CoolProp, and mostly starts colder.
SOURCE_ORDER = ("CoolProp", "JANAF", "TRC", "ChemSep", "Joback")
# Oxalic acid: 32 J/(mol K) at 25 C, less than a rigid molecule has. The CRC Handbook gives 86.
WRONG = {("144-62-7", "ChemSep")}
# CO2, CS2, COS, N2O, HCN and acetylene.
LINEAR = {"124-38-9", "75-15-0", "463-58-1", "10024-97-2", "74-90-8", "74-86-2"}
MOST_TERMS = 5
GUIDE_WEIGHT = 0.1
COLD_PRIOR_WEIGHT = 0.02
LARGEST_DEVIATION = 0.05
# Anharmonicity and excited electronic states lift small molecules above the classical limit.
CEILING = 1.15


class Fit(NamedTuple):
    coefficients: list[float]
    source: str
    # Relative deviations from that source, over its range.
    deviations: Array


class Molecule(NamedTuple):
    """Cp/R with every vibration frozen and with all excited, and what is expected at HOTTEST."""

    frozen: float
    classical: float
    hot: float
    diatomic: bool


class Targets(NamedTuple):
    temperatures: Array
    values: Array
    weights: Array


def fit(cas: str, atoms: dict[str, int], entries: list[Entry]) -> Fit:
    usable = [entry for entry in entries if (cas, entry.source) not in WRONG]
    ranked = [(e, e.cp) for name in SOURCE_ORDER for e in usable if e.source == name and e.cp]
    best, curve = ranked[0]
    guides = [cp for entry, cp in ranked[1:] if entry.source != "Joback"]
    molecule = molecule_of(cas, atoms)
    if sum(atoms.values()) == 1:
        coefficients = [2.5]
    elif atoms in ({"H": 2}, {"D": 2}) and best.einstein_terms:
        # Rotation freezes out here, differently for each spin isomer. CoolProp's terms say how.
        coefficients = best.einstein_terms
    else:
        coefficients = fewest_terms(molecule, with_priors(molecule, joined(curve, guides)))
    coefficients = [float(f"{value:.7g}") for value in coefficients]
    swept = evaluate(coefficients, np.geomspace(COLDEST, HOTTEST, 200, dtype=np.float64))
    if swept.min() < 2.499 or swept.max() > CEILING * molecule.classical:
        raise DataError(f"{cas}: Cp/R runs from {swept.min()} to {swept.max()}")
    deviations = np.abs(evaluate(coefficients, curve.temperatures) / curve.values - 1)
    if deviations.max() > LARGEST_DEVIATION:
        raise DataError(f"{cas}: the fit of Cp is {deviations.max():.0%} off {best.source}")
    return Fit(coefficients, best.source, deviations)


def molecule_of(cas: str, atoms: dict[str, int]) -> Molecule:
    if not atoms:
        # Air: 99 % diatomic, 1 % argon.
        return Molecule(3.49, 4.48, 4.48, diatomic=True)
    count = sum(atoms.values())
    linear = count == 2 or cas in LINEAR
    frozen, vibrations = (
        (2.5, 0) if count == 1 else (3.5, 3 * count - 5) if linear else (4, 3 * count - 6)
    )
    # One stretch near 4300 K for each hydrogen; the other vibrations lie near 1500 K.
    stretches = atoms.get("H", 0)
    stiff, soft = einstein(np.array([4300, 1500]) / HOTTEST)
    hot = frozen + stretches * stiff + (vibrations - stretches) * soft
    return Molecule(frozen, frozen + vibrations, hot, count == 2)


def joined(curve: CpCurve, guides: list[CpCurve]) -> Targets:
    """The curve, continued at each end by the guides, which are scaled to meet it."""
    t, cp = curve
    # Most processes run between these temperatures.
    weights = np.where((t > 200) & (t < 1000), 1, 0.35)
    for guide in guides:
        for end, beyond in ((t[0], guide.temperatures < t[0]), (t[-1], guide.temperatures > t[-1])):
            mismatch = CpCurve(t, cp).at(end) / guide.at(end)
            if guide.temperatures[0] <= end <= guide.temperatures[-1] and abs(mismatch - 1) < 0.1:
                # The mismatch at the joint fades with distance from it.
                added = guide.temperatures[beyond]
                fading = np.minimum(added / end, end / added)
                order = np.argsort(np.append(t, added))
                t = np.append(t, added)[order]
                cp = np.append(cp, guide.values[beyond] * mismatch**fading)[order]
                weights = np.append(weights, np.full_like(added, GUIDE_WEIGHT))[order]
    return Targets(t, cp, weights)


def with_priors(molecule: Molecule, targets: Targets) -> Targets:
    """Adds what molecules commonly do, at an end that no data reach."""
    t, cp, weights = targets
    priors = [(HOTTEST, molecule.hot, GUIDE_WEIGHT)] if t[-1] < 0.7 * HOTTEST else []
    if t[0] > 150 and molecule.classical >= 22:
        # From 8 atoms up, torsions keep about 40 % of the vibrational Cp of 300 K at 100 K.
        vibrational = CpCurve(t, cp).at(300) - molecule.frozen
        priors.append((100, molecule.frozen + 0.4 * vibrational, COLD_PRIOR_WEIGHT))
    added = np.reshape(priors, (-1, 3)).T
    return Targets(np.append(t, added[0]), np.append(cp, added[1]), np.append(weights, added[2]))


def fewest_terms(molecule: Molecule, targets: Targets) -> list[float]:
    """Each term costs an exponential in every enthalpy, so it has to earn its place."""
    fits = []
    for terms in range(1, MOST_TERMS + 1):
        coefficients = fit_terms(molecule, targets, terms)
        error = float(
            np.abs(misfit(coefficients, targets)[targets.weights > COLD_PRIOR_WEIGHT]).max()
        )
        fits.append((error, coefficients))
        if error < 5e-4:
            break
    least = min(error for error, _ in fits)
    return next(coefficients for error, coefficients in fits if error <= 1.3 * least)


def fit_terms(molecule: Molecule, targets: Targets, terms: int) -> list[float]:
    """The unknowns are each term's share of the vibrations, then each ln theta."""
    vibrations = molecule.classical - molecule.frozen
    start = np.append(np.full(terms, 1 / terms), np.log(np.geomspace(120, 8000, terms + 2)[1:-1]))

    def coefficients_of(unknowns: Array) -> list[float]:
        pairs = sorted(zip(np.exp(unknowns[terms:]), vibrations * unknowns[:terms], strict=True))
        return [molecule.frozen, *(float(x) for theta, n in pairs for x in (n, theta))]

    def residuals(unknowns: Array) -> Array:
        excess = unknowns[:terms].sum() - 1
        limit = 2e-3 * excess if molecule.diatomic else 0.02 * excess + max(excess - 0.12, 0)
        # The faint pull towards the start settles what the data leave open.
        pull = 2e-4 * (unknowns - start)
        return np.concatenate([misfit(coefficients_of(unknowns), targets), [limit], pull])

    # A diatomic's Cp may fall with T, as past NO's electronic hump. That takes a negative term.
    lower = np.repeat([-1.0, np.log(40)] if molecule.diatomic else [0.0, np.log(100)], terms)
    upper = np.repeat([2.0, np.log(15000)], terms)
    return coefficients_of(least_squares(residuals, start, bounds=(lower, upper), gtol=1e-12).x)


def misfit(coefficients: list[float], targets: Targets) -> Array:
    return targets.weights * (evaluate(coefficients, targets.temperatures) / targets.values - 1)


def evaluate(coefficients: list[float], temperatures: Array) -> Array:
    amplitudes, thetas = np.array(coefficients[1::2]), np.array(coefficients[2::2])
    return np.asarray(coefficients[0] + einstein(thetas / temperatures[:, None]) @ amplitudes)


def einstein(x: Array) -> Array:
    return np.asarray(x * x * np.exp(-x) / np.expm1(-x) ** 2)
