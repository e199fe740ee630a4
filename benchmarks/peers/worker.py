"""The process that tunes and times one peer on one workload: `worker JOB.pickle ANSWER.json`."""

import cmath
import json
import pickle
import sys
from collections.abc import Callable
from functools import partial
from importlib import import_module
from pathlib import Path

from peers.adapters.base import Adapter, Choices, Run
from peers.isolation import forked, trial
from peers.job import Job
from peers.results import Measurement, Part, Settings
from peers.tuning import sample_terms, stand_in, tune

# Longer runs are not repeated: they vary little and would dominate the comparison's duration.
SHORT_SECONDS = 8


def measure(job: Job) -> dict[Part, Measurement]:
    adapter: Adapter = import_module(f"peers.adapters.{job.simulator.name}").ADAPTER
    program, terms = job.workload.program, job.workload.observable
    machine: Choices = {
        "hugePages": ("on", "off"),
        "threads": tuple(sorted({job.threads, 1}, reverse=True)),
    }
    evolution = _tuned_runs(
        partial(adapter.amplitudes, program, job.workload.indices),
        partial(adapter.amplitudes, stand_in(program, adapter.tuning_qubits), (0,)),
        adapter.circuit_choices | machine,
        job.repeats,
        phase=program.phase,
    )
    if not terms:
        return {"state": evolution}
    state = forked(partial(adapter.state, program, evolution["settings"]))
    energy = _tuned_runs(
        partial(adapter.energy, state, terms),
        partial(adapter.energy, state, sample_terms(terms)),
        adapter.energy_choices | machine,
        job.repeats,
    )
    return {"state": evolution, "energy": energy}


def _tuned_runs(
    whole: Callable[[Settings], Run],
    cheap: Callable[[Settings], Run],
    choices: Choices,
    repeats: int,
    phase: float = 0,
) -> Measurement:
    settings, trials = tune(cheap, choices)
    runs = [trial(whole, settings)]
    if runs[0].seconds < SHORT_SECONDS:
        runs += [trial(whole, settings) for _ in range(repeats - 1)]
    values = [complex(value) * cmath.exp(1j * phase) for value in runs[-1].values]
    return Measurement(
        seconds=[run.seconds for run in runs],
        values=[[value.real, value.imag] for value in values],
        settings=settings,
        trials=trials,
    )


if __name__ == "__main__":
    question, answer = map(Path, sys.argv[1:])
    answer.write_text(json.dumps(measure(pickle.loads(question.read_bytes()))))
