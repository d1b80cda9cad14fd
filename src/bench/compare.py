"""Times Fugax (JMH) beside its peers, on the same constants and states, and prints the tables.

Usage: compare.py CLASSPATH [TABLE ...]. src/bench/run.sh builds what it needs and calls it.
"""

import json
import subprocess
import sys
import tempfile
from dataclasses import asdict
from pathlib import Path

import jobs
from jobs import Job, Json
from thermopack_peer import Thermopack

PAPERS_MODELS = ["he", "hkm1", "hkm2", "chen", "tc-optim"]


class Fugax:
    def __init__(self, classpath: str, folder: Path) -> None:
        self.java = ["java", "-XX:+UseSerialGC", "-cp", classpath]
        self.job_file = folder / "job.json"
        self.report = folder / "jmh.json"

    def measure(self, job: Job, *options: str) -> Json:
        self.job_file.write_text(json.dumps(asdict(job)))
        command = ["org.openjdk.jmh.Main", rf"JobBenchmark\.{job.kind}$", *options]
        quiet = ["-foe", "true", "-v", "SILENT", "-rf", "json", "-rff", str(self.report)]
        subprocess.run([*self.java, *command, "-p", f"file={self.job_file}", *quiet], check=True)
        result: Json = json.loads(self.report.read_text())[0]
        return result

    def time(self, job: Job, *options: str) -> float:
        """The median for one state or point, in microseconds."""
        whole = float(self.measure(job, *options)["primaryMetric"]["scorePercentiles"]["50.0"])
        return whole / (len(job.states) or self.answers(job)[0])

    def answers(self, job: Job) -> list[float]:
        return [float(line) for line in self.run("JobAnswers", job).split()]

    def run(self, program: str, job: Job) -> str:
        self.job_file.write_text(json.dumps(asdict(job)))
        command = [*self.java, f"org.fugax.bench.{program}", str(self.job_file)]
        return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout


def print_row(job: Job, theirs: float, ours: float, same: str) -> None:
    print(f"{job.title:28}{theirs:12.2f}{ours:10.3f}{theirs / ours:8.1f}{same:>16}", flush=True)


def count_same(theirs: list[float], ours: list[float]) -> str:
    return f"{sum(abs(a - b) < 1e-4 for a, b in zip(theirs, ours, strict=True))} of {len(ours)}"


def beside_thermopack(fugax: Fugax) -> None:
    print(f"{'microseconds':28}{'thermopack':>12}{'Fugax':>10}{'ratio':>8}{'same answer':>16}")
    for peer in map(Thermopack, jobs.compared()):
        job = peer.job
        theirs, ours = peer.time(), fugax.time(job)
        is_flash = job.kind in ("tp", "next", "ph", "bubble")
        same = count_same(peer.answers(), fugax.answers(job)) if is_flash else ""
        print_row(job, theirs, ours, same)


def beside_neqsim(fugax: Fugax) -> None:
    # Importing it starts a JVM, which the other tables do not need.
    from neqsim_peer import time_neqsim

    print(f"{'microseconds':28}{'NeqSim':>12}{'Fugax':>10}{'ratio':>8}{'same answer':>16}")
    for job in jobs.compared()[:3]:
        theirs, answers = time_neqsim(job)
        print_row(job, theirs, fugax.time(job), count_same(answers, fugax.answers(job)))


def models(fugax: Fugax) -> None:
    y8 = jobs.compared()[0]
    names = [compound["name"] for compound in y8.package["compounds"]]
    plain = y8.with_keys("pr", compounds=names, database=True, defaultKij="none")
    variants = [
        plain,
        *(plain.with_keys(model, model=model) for model in ["tc-pr", *PAPERS_MODELS]),
        *(plain.with_keys(f"pr, {alpha}", alpha=alpha) for alpha in ("sun1", "sun4")),
        plain.with_keys("tc-pr, default kij", model="tc-pr", defaultKij="auto"),
    ]
    print(f"{'TP, Y8 from the database':28}{'microseconds':>12}{'over pr':>10}")
    times: list[float] = []
    for job in variants:
        times.append(fugax.time(job))
        print(f"{job.title:28}{times[-1]:12.2f}{times[-1] / times[0]:10.2f}", flush=True)


def resources(fugax: Fugax) -> None:
    job = jobs.compared()[0]
    print(f"two threads over one: {2 * fugax.time(job) / fugax.time(job, '-t', '2'):.2f}")
    allocated = fugax.measure(job, "-prof", "gc")["secondaryMetrics"]["gc.alloc.rate.norm"]
    print(f"bytes allocated in a TP flash of Y8: {allocated['score'] / len(job.states):.0f}")
    print(fugax.run("WarmUp", job), end="")
    print(f"the flash that hosts.sh times through COM: {fugax.time(jobs.hosted()):.2f} us")


def main() -> None:
    tables = {
        "thermopack": beside_thermopack,
        "neqsim": beside_neqsim,
        "models": models,
        "resources": resources,
    }
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[2:] or tables:
            if name not in tables:
                sys.exit(f"there is no table {name!r}; choose from {', '.join(tables)}")
            tables[name](Fugax(sys.argv[1], Path(folder)))
            print()


if __name__ == "__main__":
    main()
