"""Kills the process of each method halfway, and runs it again."""

import signal
import time
from collections.abc import Iterator
from pathlib import Path
from tempfile import mkdtemp

from fault_checks import checkpoints
from fault_checks.job import CaseError, Result, launch, require
from fault_checks.verdict import Verdict

TOLERANCE = 1e-8
LONGEST_START_SECONDS = 1.5
RING = "ising:boundary=periodic,hz=0.25,sites="
SEEN = "--observe magnetisation"
JOBS = {
    "trotter": f"evolve {RING}22 --time 2 --steps 150 --every 50 --energy {SEEN}",
    "qdrift": f"evolve {RING}22 --time 0.2 --method qdrift --steps 6000 --shots 20 {SEEN}",
    "exact": f"evolve {RING}22 --time 3 --method exact --energy {SEEN}",
    "exact along a ramp": f"evolve {RING}18 --to {RING}18,h=2 --time 1 --method exact --energy",
    "lcu": f"evolve {RING}8 --time 2 --method lcu --order 3 {SEEN}",
    "step search": f"evolve {RING}21 --time 1 --tolerance 0.003 {SEEN}",
    "trajectories": f"evolve {RING}12 --time 1 --steps 20 --decay 0.2 --trajectories 2000 {SEEN}",
    "lanczos": f"ground {RING}24",
    "lanczos with its state": f"ground {RING}23 {SEEN}",
    "phase estimation": f"ground {RING}16 --method phase-estimation --bits 7 --steps 2 {SEEN}",
    "exact on Spark": f"evolve {RING}16 --time 1 --method exact --energy --partitions 4",
    "lanczos on Spark": f"ground {RING}8 {SEEN} --tolerance 1e-9 --partitions 4",
    "trajectories on Spark": f"evolve {RING}12 --time 1 --steps 20 --decay 0.2 --master local[2]",
}


def run(folder: Path) -> Iterator[Verdict]:
    folder.mkdir()
    for name, job in JOBS.items():
        case = f"{name}: killed halfway, then resumed"
        try:
            yield Verdict(case, "passed", _kill_and_resume([*job.split(), "--seed", "1"], folder))
        except CaseError as complaint:
            yield Verdict(case, "failed", str(complaint))


def _kill_and_resume(job: list[str], folder: Path) -> str:
    began = time.monotonic()
    with launch(job, Path(mkdtemp(dir=folder))) as process:
        expected = process.result()
    seconds = expected["stats"]["simulationSeconds"]
    # The launcher's first run also builds, which the next does not repeat.
    halfway = min(time.monotonic() - began - seconds, LONGEST_START_SECONDS) + seconds / 2

    saved = Path(mkdtemp(dir=folder))
    saving = [*job, "--checkpoint", str(saved)]
    began = time.monotonic()
    with launch([*saving, "--checkpoint-every", f"{seconds / 10:.3f}s"], folder) as process:
        process.freeze_when(
            lambda: time.monotonic() - began > halfway and checkpoints.any_complete(saved)
        )
        process.send(signal.SIGKILL)
    with launch(saving, folder) as process:
        resumed = process.result()

    error = _difference(resumed, expected)
    require(error <= TOLERANCE, f"a value differs by {error:.1e}")
    require(resumed.get("counts") == expected.get("counts"), "the counts differ")
    redone, whole = resumed["stats"]["passes"], expected["stats"]["passes"]
    require("resumedAtGate" in resumed["stats"], "the rerun started from the beginning")
    require(0 < redone < whole, f"the rerun took {redone} passes, and the whole job {whole}")
    return f"within {error:.0e}, with {redone} of {whole} passes ({redone / whole:.0%}) left to do"


def _difference(found: Result, expected: Result) -> float:
    def values(report: Result) -> list[float]:
        points = [report, *report.get("series", [])]
        return [
            v for p in points for v in [p.get("energy", 0), *p.get("expectations", {}).values()]
        ]

    return max(abs(a - b) for a, b in zip(values(found), values(expected), strict=True))
