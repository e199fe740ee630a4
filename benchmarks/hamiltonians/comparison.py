"""Gives the peer and Sparket their turns at a job, each in a fresh process."""

import json
import os
import shlex
import sys
from argparse import Namespace
from pathlib import Path
from tempfile import TemporaryDirectory

from hamiltonians.jobs import Instance, Job
from hamiltonians.outcome import Outcome
from peers.errors import SimulatorError
from peers.processes import ROOT, ask_worker, output_of


def compare(job: Job, arguments: Namespace) -> Outcome:
    outcome = Outcome(job.name, arguments.size or job.usual_size, arguments.seed, job.peer.label)
    with TemporaryDirectory() as folder:
        instance = Instance(job.name, outcome.size, outcome.seed, Path(folder, "hamiltonian"))
        flags = ["--threads", str(arguments.threads), "--format", "json", *arguments.sparket_flags]
        command = [*_launcher(), *job.prepare(instance), *flags]
        # Turns alternate, so that a slow spell of the machine falls on both sides.
        for _ in range(arguments.repeats):
            side = outcome.peer
            try:
                answer = ask_worker("hamiltonians.worker", instance, arguments.threads)
                outcome.theirs.add(*json.loads(answer))
                side = "Sparket"
                outcome.ours.add(*_time_sparket(job, command))
            except (SimulatorError, OSError) as error:
                outcome.failed = f"{side} failed: {error}"
                break
            ours, theirs = outcome.ours.seconds[-1], outcome.theirs.seconds[-1]
            progress = f"Sparket {ours:.3f} s, {outcome.peer} {theirs:.3f} s"
            print(f"{job.name:16}{progress}", file=sys.stderr)
    return outcome


def _launcher() -> list[str]:
    return shlex.split(os.environ.get("SPARKET", "")) or [str(ROOT / "bin" / "sparket")]


def _time_sparket(job: Job, command: list[str]) -> tuple[float, float]:
    output = json.loads(output_of(command))
    value = output["expectations"][job.observable] if job.observable else output["energy"]
    return float(output["stats"]["simulationSeconds"]), float(value)
