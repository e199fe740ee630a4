"""Times Sparket through its launcher, in a fresh process for every run."""

import json
from typing import NotRequired, TypedDict

from peers.job import Job
from peers.processes import ROOT, output_of
from peers.results import Measurement, Part


class _Output(TypedDict):
    amplitudes: dict[str, list[float]]
    energy: NotRequired[float]
    stats: dict[str, int | float | str]


def time_sparket(job: Job) -> dict[Part, Measurement]:
    """The energy is charged a whole run, step included: their difference drowns in noise."""
    plain, with_energy = [], []
    for _ in range(job.repeats):
        plain.append(_launch(job))
        if job.workload.observable:
            with_energy.append(_launch(job, "--energy"))
    last = plain[-1]
    settings = {name: str(last["stats"][name]) for name in ("engine", "kernel", "passes")}
    parts: dict[Part, Measurement] = {
        "state": Measurement(
            seconds=[_seconds(output) for output in plain],
            values=[last["amplitudes"][str(index)] for index in job.workload.indices],
            settings={**settings, "threads": job.threads},
        )
    }
    if with_energy:
        parts["energy"] = Measurement(
            seconds=[_seconds(output) for output in with_energy],
            values=[[with_energy[-1]["energy"], 0.0]],
            settings={"kernel": settings["kernel"], "threads": job.threads},
        )
    return parts


def _seconds(output: _Output) -> float:
    return float(output["stats"]["simulationSeconds"])


def _launch(job: Job, *extra: str) -> _Output:
    verb, *flags = job.workload.command
    command = [
        *(ROOT / "bin" / "sparket", verb, job.workload.file, *flags, *extra),
        *("--amplitudes", ",".join(map(str, job.workload.indices))),
        *("--precision", job.simulator.precision),
        *("--threads", str(job.threads)),
        *("--format", "json"),
        *job.sparket_flags,
    ]
    return json.loads(output_of(command))
