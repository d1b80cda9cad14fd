"""Writes the tests' envelope reference: thermopack, on the constants of the six hard fluids.

Run it from the project's root, with thermopack 2.2.3 installed.
"""

import json
from pathlib import Path
from typing import Any

import numpy as np
from thermopack.cubic import cubic

FOLDER = Path("src/test/resources/org/fugax/reference")
MODELS = {"pr": ("PR", "Classic"), "pr78": ("PR", "PR78"), "srk": ("SRK", "Classic")}
CRITICAL_STARTS = {  # K and m3/mol
    "Y8 gas condensate": (290.0, 8e-5),
    "MY10 oil": (570.0, 4e-4),
    "Lean natural gas": (200.0, 8e-5),
    "Methane and hydrogen sulfide": (285.0, 7e-5),
}


def equation(package: dict[str, Any]) -> cubic:
    """The same model and constants in thermopack."""
    compounds = package["compounds"]
    names = [compound["name"] for compound in compounds]
    form, alpha = MODELS[package["model"]]
    eos = cubic(",".join(["PSEUDO"] * len(names)), form)
    constants = ([compound[key] for compound in compounds] for key in ("Tc", "Pc", "omega"))
    eos.init_pseudo(",".join(f"X{i}" for i in range(len(names))), *constants, alpha=alpha)
    for pair in package["interactions"]:
        i, j = (names.index(name) + 1 for name in pair["pair"])
        eos.set_kij(i, j, pair["kij"])
        eos.set_kij(j, i, pair["kij"])
    eos.set_tmin(50.0)
    eos.set_pmax(2e8)
    return eos


def describe(fluid: dict[str, Any]) -> dict[str, Any]:
    """Every tenth point of the line that starts at the dew point at 1 bar, and its landmarks."""
    eos = equation(fluid["package"])
    z = np.array(fluid["z"]) / sum(fluid["z"])
    # With its default step thermopack loses most of these lines; it returns 1000 points at most.
    step = 0.03 if "CO2" in fluid["package"]["name"] else 0.1
    t, p, peaks = eos.get_envelope_twophase(
        1e5, z, maximum_pressure=9e7, step_size=step, calc_criconden=True
    )
    # Its search for the critical point needs a start near the answer.
    start = CRITICAL_STARTS.get(fluid["package"]["name"])
    critical = eos.critical(z, *start) if start else None
    return {
        "name": fluid["package"]["name"],
        "T": list(t[::10]),
        "P": list(p[::10]),
        "cricondenbar": list(peaks[:2]) if peaks[0] else [],
        "cricondentherm": list(peaks[2:]),
        "critical": [critical[0], critical[2]] if critical else [],
    }


def main() -> None:
    fluids = json.loads((FOLDER / "hard-fluids.json").read_text())
    lines = ",\n".join(json.dumps(describe(fluid)) for fluid in fluids)
    (FOLDER / "envelopes.json").write_text(f"[\n{lines}\n]\n")


if __name__ == "__main__":
    main()
