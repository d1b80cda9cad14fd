"""The jobs that are timed: each is one package, one feed and a list of states."""

import json
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

FLUIDS = Path(__file__).parents[1] / "test/resources/org/fugax/reference/hard-fluids.json"
NATURAL_GAS = Path(__file__).parents[1] / "main/resources/org/fugax/capeopen/natural-gas.json"

Json = dict[str, Any]


@dataclass(frozen=True)
class Job:
    """The kind is a case of Job.java and of each peer. States are T (K) and P (Pa)."""

    title: str
    kind: str
    package: Json
    z: list[float]
    states: list[tuple[float, float]]

    def with_keys(self, title: str, **keys: object) -> "Job":
        return replace(self, title=title, package=self.package | keys)


def hard_fluids() -> list[Json]:
    """Y8, MY10 and the lean gas."""
    fluids: list[Json] = json.loads(FLUIDS.read_text())
    return fluids[:3]


def grid(fluid: Json, side: int) -> list[tuple[float, float]]:
    """T changes with every state, so that nothing computed for it is used twice."""
    return [
        (float(t), float(p))
        for p in np.linspace(fluid["P"][0], fluid["P"][1], side)
        for t in np.linspace(fluid["T"][0], fluid["T"][1], side)
    ]


def path(fluid: Json, side: int) -> list[tuple[float, float]]:
    """The grid with every other row reversed, so that each state is next to the one before."""
    states = grid(fluid, side)
    rows = [states[start : start + side] for start in range(0, len(states), side)]
    return [state for k, row in enumerate(rows) for state in (row[::-1] if k % 2 else row)]


def refined(oil: Json, count: int) -> Json:
    """The oil with its compounds after methane, and their kij with it, spread over more."""
    first, *rest = oil["package"]["compounds"]
    kij = {pair["pair"][1]: pair["kij"] for pair in oil["package"]["interactions"]}
    places = np.linspace(0, len(rest) - 1, count - 1)

    def spread(values: list[float]) -> list[float]:
        return [float(value) for value in np.interp(places, range(len(rest)), values)]

    columns = {key: spread([each[key] for each in rest]) for key in ("Tc", "Pc", "omega")}
    compounds = [
        {"name": f"cut {i + 1}"} | {key: column[i] for key, column in columns.items()}
        for i in range(count - 1)
    ]
    pairs = [
        {"pair": [first["name"], compound["name"]], "kij": value}
        for compound, value in zip(
            compounds, spread([kij.get(each["name"], 0) for each in rest]), strict=True
        )
    ]
    amounts = spread(oil["z"][1:])
    z = [oil["z"][0], *(amount * (1 - oil["z"][0]) / sum(amounts) for amount in amounts)]
    package = oil["package"] | {"compounds": [first, *compounds], "interactions": pairs}
    return oil | {"package": package, "z": z}


def job(title: str, kind: str, fluid: Json, states: list[tuple[float, float]]) -> Job:
    return Job(title, kind, fluid["package"] | {"maxPhases": 2}, fluid["z"], states)


def compared() -> list[Job]:
    """The jobs that run beside a peer."""
    y8, my10, lean = hard_fluids()
    named = {"Y8": y8, "MY10": my10, "lean gas": lean}
    cold = [job(f"TP, {name}", "tp", fluid, grid(fluid, 40)) for name, fluid in named.items()]
    return [
        *cold,
        *(each.with_keys(each.title + ", 3 phases", maxPhases=3) for each in cold),
        *(job(f"TP, {n} compounds", "tp", refined(my10, n), grid(my10, 20)) for n in (30, 100)),
        *(job(f"next TP, {name}", "next", each, path(each, 40)) for name, each in named.items()),
        job("PH, Y8", "ph", y8, grid(y8, 20)),
        job("bubble pressure, Y8", "bubble", y8, [(200 + 2.0 * k, 0) for k in range(40)]),
        job("envelope, Y8, a point", "envelope", y8, []),
        job("ln phi, Y8", "lnPhi", y8, grid(y8, 40)),
        job("with derivatives, Y8", "derivatives", y8, grid(y8, 40)),
    ]


def hosted() -> Job:
    """The state of native/host/timing.c."""
    package = json.loads(NATURAL_GAS.read_text())
    z = [0.82 if name == "methane" else 0.02 for name in package["compounds"]]
    return Job("natural gas", "tp", package, z, [(250, 4e6)])
