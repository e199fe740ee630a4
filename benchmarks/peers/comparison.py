"""Gives each simulator its turn at a workload, one at a time."""

import statistics
import sys

import psutil

from peers.errors import SimulatorError
from peers.job import Job
from peers.peer_process import time_peer
from peers.results import Measurement, Part, Row
from peers.sparket import time_sparket
from peers.workload import Workload

_MEMORY_HEADROOM = 1.1

# Timing a peer's energy holds the state, the peer's copies of it, and those made for Python.
_ENERGY_COPIES = 6


def empty_rows(workload: Workload) -> dict[Part, Row]:
    row = Row(
        name=workload.name,
        digest=workload.digest(),
        kind="workload",
        qubits=workload.program.qubits,
        indices=list(workload.indices),
        measurements={},
    )
    if not workload.observable:
        return {"state": row}
    return {
        "state": {**row, "name": f"{workload.name} step", "kind": "step"},
        "energy": {
            **row,
            "name": f"{workload.name} energy",
            "kind": "energy",
            "indices": [],
            "measurements": {},
        },
    }


def take_turn(job: Job, rows: dict[Part, Row], run: str) -> None:
    """Adds the simulator's measurements to the workload's rows."""
    if reason := _reason_to_skip(job):
        parts = dict.fromkeys(rows, Measurement(skipped=reason))
    else:
        try:
            parts = time_peer(job) if job.simulator.package else time_sparket(job)
        except (SimulatorError, OSError) as error:
            parts = dict.fromkeys(rows, Measurement(failed=str(error)))
    for part, measurement in parts.items():
        rows[part]["measurements"][job.simulator.name] = {**measurement, "run": run}
        outcome = _outcome(measurement)
        print(f"{rows[part]['name']:24}{job.simulator.name:16}{outcome}", file=sys.stderr)


def _reason_to_skip(job: Job) -> str | None:
    simulator, qubits = job.simulator, job.workload.program.qubits
    if simulator.most_qubits and qubits > simulator.most_qubits:
        return f"too slow above {simulator.most_qubits} qubits"
    copies = _ENERGY_COPIES if simulator.package and job.workload.observable else 1
    needed = _MEMORY_HEADROOM * copies * simulator.state_bytes(qubits)
    available = psutil.virtual_memory().available
    if needed > available:
        return f"needs {needed / 2**30:.1f} GiB of memory, of {available / 2**30:.1f} available"
    return None


def _outcome(measurement: Measurement) -> str:
    if "seconds" in measurement:
        return f"{statistics.median(measurement['seconds']):.3f} s"
    if "skipped" in measurement:
        return f"skipped: {measurement['skipped']}"
    return f"failed: {measurement['failed']}"
