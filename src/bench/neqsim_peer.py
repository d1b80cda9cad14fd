"""Times NeqSim's TP flash in a JVM of its own."""

import time

from neqsim import jneqsim

from jobs import Job

PASSES = 12


def time_neqsim(job: Job) -> tuple[float, list[float]]:
    """The best time of a flash in microseconds, and each state's smaller phase fraction."""
    systems = jneqsim.thermo.system
    model = {"pr": systems.SystemPrEos, "pr78": systems.SystemPrEos1978}[job.package["model"]]
    fluid = model(300.0, 1.0)
    names = [compound["name"] for compound in job.package["compounds"]]
    for i, (compound, amount) in enumerate(zip(job.package["compounds"], job.z, strict=True)):
        fluid.addComponent(f"P{i}", amount, compound["Tc"], compound["Pc"] / 1e5, compound["omega"])
    fluid.setMixingRule(2)
    kij = {frozenset(pair["pair"]): pair["kij"] for pair in job.package["interactions"]}
    for phase in (fluid.getPhase(0), fluid.getPhase(1)):
        for i, one in enumerate(names):
            phase.getComponent(i).setAttractiveTerm(phase.getComponent(i).getAttractiveTermNumber())
            for j, other in enumerate(names[:i]):
                value = float(kij.get(frozenset((one, other)), 0))
                phase.getMixingRule().setBinaryInteractionParameter(i, j, value)
    flash = jneqsim.thermodynamicoperations.ThermodynamicOperations(fluid).TPflash
    times: list[float] = []
    smaller: list[float] = []
    for _ in range(PASSES):
        spent, smaller = 0.0, []
        for t, p in job.states:
            fluid.setTemperature(t)
            fluid.setPressure(p / 1e5)
            start = time.perf_counter()
            flash()
            spent += time.perf_counter() - start
            split = fluid.getNumberOfPhases() > 1
            smaller.append(min(fluid.getBeta(0), fluid.getBeta(1)) if split else 0.0)
        times.append(spent / len(job.states) * 1e6)
    return min(times), smaller
