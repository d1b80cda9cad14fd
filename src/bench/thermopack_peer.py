"""Times thermopack's Fortran routines, called through ctypes on ready-made arguments."""

import time
from collections.abc import Callable
from ctypes import byref, c_double, c_int

from thermopack.cubic import cubic

from jobs import Job, Json

GAS_CONSTANT = 8.31446261815324
SECONDS = 0.06

Arguments = tuple[object, ...]


def number(value: float) -> object:
    return byref(c_double(value))


def mean_time(call: Callable[..., object], calls: list[Arguments]) -> float:
    """Of one call, in microseconds."""
    times: list[float] = []
    end = time.perf_counter() + SECONDS
    while not times or time.perf_counter() < end:
        start = time.perf_counter()
        for arguments in calls:
            call(*arguments)
        times.append((time.perf_counter() - start) / len(calls) * 1e6)
    return sum(times) / len(times)


def pseudo_model(package: Json) -> cubic:
    compounds = package["compounds"]
    names = [compound["name"] for compound in compounds]
    model = cubic(",".join(["PSEUDO"] * len(names)), "PR")
    model.init_pseudo(
        ",".join(f"P{i}" for i in range(len(names))),
        *([compound[key] for compound in compounds] for key in ("Tc", "Pc", "omega")),
        Mwlist=[0.1] * len(names),
        alpha={"pr": "Classic", "pr78": "PR78"}[package["model"]],
    )
    for pair in package["interactions"]:
        first, second = (names.index(name) + 1 for name in pair["pair"])
        model.set_kij(first, second, pair["kij"])
    return model


def own_y8(job: Job) -> tuple[cubic, Job]:
    """Its pseudo-components have no enthalpy, so both sides take its own constants for Y8."""
    model = cubic("C1,C2,C3,NC5,NC7,NC10", "PR", alpha="Classic")
    compounds = []
    for i, compound in enumerate(job.package["compounds"], start=1):
        # Its correlation 8 is a polynomial for Cp/R.
        model.set_ideal_cp(i, 8, [term / GAS_CONSTANT for term in compound["idealGasCp"]])
        for j in range(1, i):
            model.set_kij(i, j, 0)
        tc, _, pc = model.get_critical_parameters(i)
        compounds.append(compound | {"Tc": tc, "Pc": pc, "omega": model.acentric_factor(i)})
    return model, job.with_keys(job.title, compounds=compounds)


class Thermopack:
    def __init__(self, job: Job) -> None:
        self.model, self.job = own_y8(job) if job.kind == "ph" else (pseudo_model(job.package), job)
        self.model.activate()
        self.vector = c_double * len(job.z)
        self.z = self.vector(*job.z)

    def time(self) -> float:
        """Microseconds for one state. It takes no guess, so its next flash is a cold one."""
        timers: dict[str, Callable[[], float]] = {
            "tp": self.tp,
            "next": self.tp,
            "ph": self.ph,
            "bubble": self.bubble,
            "envelope": self.envelope,
            "lnPhi": lambda: self.ln_phi([None] * 3),
            "derivatives": lambda: self.ln_phi(
                [self.vector(), self.vector(), (c_double * len(self.z) ** 2)()]
            ),
        }
        return timers[self.job.kind]()

    def answers(self) -> list[float]:
        """What JobAnswers prints for each state."""
        states, z = self.job.states, self.job.z
        if self.job.kind == "bubble":
            return [self.model.bubble_pressure(t, z)[0] / 1e7 for t, _ in states]
        if self.job.kind == "ph":
            return [self.model.two_phase_phflash(p, z, self.enthalpy(t, p)).T for t, p in states]
        results = [self.model.two_phase_tpflash(t, p, z) for t, p in states]
        return [min(r.betaV, r.betaL) if r.phase == self.model.TWOPH else 0 for r in results]

    def enthalpy(self, t: float, p: float) -> float:
        result = self.model.two_phase_tpflash(t, p, self.job.z)
        vapor, liquid = self.model.VAPPH, self.model.LIQPH
        parts = [(result.betaV, result.y, vapor), (result.betaL, result.x, liquid)]
        if result.phase != self.model.TWOPH:
            parts = [(1, self.job.z, liquid if result.phase == liquid else vapor)]
        return float(sum(share * self.model.enthalpy(t, p, x, root)[0] for share, x, root in parts))

    def routine(self, name: str) -> Callable[..., object]:
        function = getattr(self.model, name)
        function.argtypes = None
        function.restype = None
        call: Callable[..., object] = function
        return call

    def tp(self) -> float:
        shared = (self.z, number(0), number(0), byref(c_int()), self.vector(), self.vector())
        calls: list[Arguments] = [(number(t), number(p), *shared) for t, p in self.job.states]
        return mean_time(self.routine("s_twophasetpflash"), calls)

    def ph(self) -> float:
        temperature = c_double()
        split = (self.z, number(0), number(0), self.vector(), self.vector())
        flags = (byref(c_int()), byref(c_int()))
        calls: list[Arguments] = [
            (byref(temperature), number(p), *split, number(self.enthalpy(t, p)), *flags)
            for t, p in self.job.states
        ]
        flash = self.routine("s_phflash_twophase")

        def cold(*arguments: object) -> None:
            temperature.value = 0
            flash(*arguments)

        return mean_time(cold, calls)

    def bubble(self) -> float:
        shared = (self.z, self.vector(), byref(c_int()))
        calls: list[Arguments] = [(number(t), *shared) for t, _ in self.job.states]
        return mean_time(self.routine("s_bubble_p"), calls)

    def envelope(self) -> float:
        most, points = 1000, c_int()
        column = c_double * most
        start = (self.z, number(0), number(1e4), byref(c_int(1)), number(1), number(1e8))
        results = (column(), column(), (c_double * (most * len(self.z)))(), column(), byref(points))
        arguments = (*start, byref(c_int(most)), *results, *[None] * 5, number(1))
        return mean_time(self.routine("s_envelope_plot"), [arguments]) / points.value

    def ln_phi(self, derivatives: list[object]) -> float:
        shared = (self.z, byref(c_int(self.model.VAPPH)), self.vector(), *derivatives, *[None] * 3)
        calls: list[Arguments] = [(number(t), number(p), *shared) for t, p in self.job.states]
        return mean_time(self.routine("s_eos_thermo"), calls)
