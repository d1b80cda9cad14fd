"""Times Fugax beside its peers, on the same constants and states, and prints the tables.

Usage: compare.py CLASSPATH [TABLE ...]. src/bench/run.sh builds what it needs and calls it.
"""

import json
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import asdict
from functools import partial
from pathlib import Path
from statistics import median
from subprocess import PIPE

import jobs
from jobs import Job, Json
from thermopack_peer import Thermopack

WARM_SECONDS = 7
PAPERS_MODELS = ["he", "hkm1", "hkm2", "chen", "tc-optim"]


class Fugax:
    def __init__(self, classpath: str, folder: Path) -> None:
        self.java = ["java", "-XX:+UseSerialGC", "-cp", classpath]
        self.job_file = folder / "job.json"
        self.report = folder / "jmh.json"

    def measure(self, job: Job, *options: str) -> Json:
        self.job_file.write_text(json.dumps(asdict(job)))
        command = ["org.openjdk.jmh.Main", "JobBenchmark", *options]
        quiet = ["-foe", "true", "-v", "SILENT", "-rf", "json", "-rff", str(self.report)]
        subprocess.run([*self.java, *command, "-p", f"file={self.job_file}", *quiet], check=True)
        result: Json = json.loads(self.report.read_text())[0]
        return result

    def time(self, job: Job) -> float:
        """The best iteration, which other load disturbs least, in microseconds a state."""
        whole = self.measure(job)["primaryMetric"]["scorePercentiles"]["0.0"]
        return float(whole) / len(job.states)

    @contextmanager
    def stopwatch(self) -> Iterator[Callable[[Job, int], float]]:
        """A JVM that times a job on so many threads whenever it is asked, in microseconds."""
        command = [*self.java, "org.fugax.bench.Stopwatch"]
        files: dict[str, Path] = {}
        with subprocess.Popen(command, stdin=PIPE, stdout=PIPE, text=True, bufsize=1) as java:

            def time_once(job: Job, threads: int) -> float:
                if job.title not in files:
                    files[job.title] = self.job_file.with_name(f"job-{len(files)}.json")
                    files[job.title].write_text(json.dumps(asdict(job)))
                assert java.stdin and java.stdout
                print(threads, files[job.title], file=java.stdin)
                return float(java.stdout.readline())

            yield time_once

    def answers(self, job: Job) -> list[float]:
        return [float(line) for line in self.run("JobAnswers", job).split()]

    def run(self, program: str, job: Job) -> str:
        self.job_file.write_text(json.dumps(asdict(job)))
        command = [*self.java, f"org.fugax.bench.{program}", str(self.job_file)]
        return subprocess.run(command, stdout=subprocess.PIPE, text=True, check=True).stdout


def in_turns(*timers: Callable[[], float], rounds: int = 15) -> list[tuple[float, float]]:
    """Each timer's median time and median ratio to the first. Turns cancel a drift in speed."""
    table = [[timer() for timer in timers] for _ in range(rounds)]
    return [
        (median(row[k] for row in table), median(row[k] / row[0] for row in table))
        for k in range(len(timers))
    ]


def warm_up(*timers: Callable[[], float]) -> None:
    end = time.monotonic() + WARM_SECONDS
    while time.monotonic() < end:
        for timer in timers:
            timer()


def print_row(job: Job, theirs: float, ours: float, ratio: float, same: str) -> None:
    print(f"{job.title:28}{theirs:12.2f}{ours:10.3f}{ratio:8.1f}{same:>16}", flush=True)


def count_same(theirs: list[float], ours: list[float]) -> str:
    return f"{sum(abs(a - b) < 1e-4 for a, b in zip(theirs, ours, strict=True))} of {len(ours)}"


def beside_thermopack(fugax: Fugax) -> None:
    print(f"{'microseconds':28}{'thermopack':>12}{'Fugax':>10}{'ratio':>8}{'same answer':>16}")
    for peer in map(Thermopack, jobs.compared()):
        job = peer.job
        with fugax.stopwatch() as time_once:
            timer = partial(time_once, job, 1)
            warm_up(timer)
            (ours, _), (theirs, ratio) = in_turns(timer, peer.time)
        is_flash = job.kind in ("tp", "next", "ph", "bubble")
        same = count_same(peer.answers(), fugax.answers(job)) if is_flash else ""
        print_row(job, theirs, ours, ratio, same)


def with_jmh(fugax: Fugax) -> None:
    print(f"{'microseconds':28}{'thermopack':>12}{'JMH':>10}{'ratio':>8}")
    for peer in map(Thermopack, jobs.compared()[:3]):
        theirs, ours = min(peer.time() for _ in range(10)), fugax.time(peer.job)
        print_row(peer.job, theirs, ours, theirs / ours, "")


def beside_neqsim(fugax: Fugax) -> None:
    # Importing it starts a JVM, which the other tables do not need.
    from neqsim_peer import time_neqsim

    print(f"{'microseconds':28}{'NeqSim':>12}{'Fugax':>10}{'ratio':>8}{'same answer':>16}")
    for job in jobs.compared()[:3]:
        theirs, answers = time_neqsim(job)
        ours = fugax.time(job)
        print_row(job, theirs, ours, theirs / ours, count_same(answers, fugax.answers(job)))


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
    with fugax.stopwatch() as time_once:
        timers = [partial(time_once, job, 1) for job in variants]
        warm_up(*timers)
        warm_up(*timers)
        for job, (taken, ratio) in zip(variants, in_turns(*timers), strict=True):
            print(f"{job.title:28}{taken:12.2f}{ratio:10.2f}")


def resources(fugax: Fugax) -> None:
    job = jobs.compared()[0]
    with fugax.stopwatch() as time_once:
        timers = [partial(time_once, job, threads) for threads in (2, 1)]
        warm_up(timers[1])
        print(f"two threads over one: {in_turns(*timers, rounds=31)[1][1]:.2f}")
    allocated = fugax.measure(job, "-prof", "gc")["secondaryMetrics"]["gc.alloc.rate.norm"]
    print(f"bytes allocated in a TP flash of Y8: {allocated['score'] / len(job.states):.0f}")
    print(fugax.run("WarmUp", job), end="")
    print(f"the flash that hosts.sh times through COM: {fugax.time(jobs.hosted()):.2f} us")


def main() -> None:
    tables = {
        "thermopack": beside_thermopack,
        "jmh": with_jmh,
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
