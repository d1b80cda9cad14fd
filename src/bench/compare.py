"""Times a cold TP flash in Fugax (JMH) and in thermopack's Fortran routine, on the same constants.

Usage: compare.py CLASSPATH. src/bench/run.sh builds what it needs and calls it.
"""

import json
import statistics
import subprocess
import sys
import tempfile
import time
from ctypes import byref, c_double, c_int
from pathlib import Path
from typing import Any

from thermopack.cubic import cubic

FLUIDS = Path(__file__).parents[1] / "test/resources/org/fugax/reference/hard-fluids.json"
SIDE = 40
PASSES = 21

Fluid = dict[str, Any]


def grid(fluid: Fluid) -> list[tuple[float, float]]:
    def spaced(low: float, high: float) -> list[float]:
        return [low + (high - low) * i / (SIDE - 1) for i in range(SIDE)]

    return [(t, p) for p in spaced(*fluid["P"]) for t in spaced(*fluid["T"])]


def thermopack_model(package: dict[str, Any]) -> cubic:
    compounds = package["compounds"]
    names = [compound["name"] for compound in compounds]
    alpha = {"pr": "Classic", "pr78": "PR78"}[package["model"]]
    model = cubic(",".join(["PSEUDO"] * len(names)), "PR")
    model.init_pseudo(
        ",".join(f"P{i}" for i in range(len(names))),
        *([compound[key] for compound in compounds] for key in ("Tc", "Pc", "omega")),
        Mwlist=[0.1] * len(names),
        alpha=alpha,
    )
    for pair in package["interactions"]:
        first, second = (names.index(name) + 1 for name in pair["pair"])
        model.set_kij(first, second, pair["kij"])
    return model


def run_thermopack(fluid: Fluid) -> tuple[float, list[float]]:
    """The median time of a flash in microseconds, and each state's smaller phase fraction."""
    model = thermopack_model(fluid["package"])
    model.activate()
    flash = model.s_twophasetpflash
    flash.restype = None
    vector = c_double * len(fluid["z"])
    vapor, liquid, phase = c_double(), c_double(), c_int()
    shared = (vector(*fluid["z"]), byref(vapor), byref(liquid), byref(phase), vector(), vector())
    calls = [(byref(c_double(t)), byref(c_double(p)), *shared) for t, p in grid(fluid)]
    smaller = []
    for arguments in calls:
        flash(*arguments)
        smaller.append(min(vapor.value, liquid.value) if phase.value == model.TWOPH else 0.0)
    times = []
    for _ in range(PASSES):
        start = time.perf_counter()
        for arguments in calls:
            flash(*arguments)
        times.append((time.perf_counter() - start) / len(calls) * 1e6)
    return statistics.median(times), smaller


def time_fugax(classpath: str, place: int, folder: Path) -> float:
    """The median time of a flash in microseconds."""
    report = folder / "jmh.json"
    options = ["-p", f"fluid={place}", "-foe", "true", "-v", "SILENT", "-rf", "json", "-rff"]
    command = ["java", "-cp", classpath, "org.openjdk.jmh.Main", "flashTP", *options, str(report)]
    subprocess.run(command, check=True)
    return float(json.loads(report.read_text())[0]["primaryMetric"]["scorePercentiles"]["50.0"])


def fugax_fractions(classpath: str, fluid: Fluid, folder: Path) -> list[float]:
    """Each state's smaller phase fraction."""
    package = folder / "package.json"
    package.write_text(json.dumps(fluid["package"]))
    names = [compound["name"] for compound in fluid["package"]["compounds"]]
    rows = [["T", "P", *names], *([t, p, *fluid["z"]] for t, p in grid(fluid))]
    output = subprocess.run(
        ["java", "-cp", classpath, "org.fugax.cli.Main", "batch", str(package), "-", "--json"],
        input="\n".join(",".join(map(str, row)) for row in rows),
        stdout=subprocess.PIPE,
        text=True,
        check=True,
    ).stdout
    results = [json.loads(line)["phases"] for line in output.splitlines()]
    return [1 - max(phase["fraction"] for phase in phases) for phases in results]


def main() -> None:
    classpath = sys.argv[1]
    print(f"{'cold TP flash':20}{'thermopack':>13}{'Fugax':>11}{'ratio':>8}{'same answer':>16}")
    with tempfile.TemporaryDirectory() as name:
        for place, fluid in enumerate(json.loads(FLUIDS.read_text())[:3]):
            theirs, their_fractions = run_thermopack(fluid)
            ours = time_fugax(classpath, place, Path(name))
            pairs = zip(their_fractions, fugax_fractions(classpath, fluid, Path(name)), strict=True)
            same = f"{sum(abs(a - b) < 1e-4 for a, b in pairs)} of {SIDE * SIDE}"
            print(
                f"{fluid['package']['name']:20}{theirs:10.1f} us{ours:8.2f} us"
                f"{theirs / ours:8.1f}{same:>16}",
                flush=True,
            )


if __name__ == "__main__":
    main()
