"""The process that times a peer once on one job: `worker JOB.pickle ANSWER.json`."""

import json
import pickle
import sys
from importlib import import_module
from pathlib import Path
from time import perf_counter

from hamiltonians.jobs import Instance


def measure(instance: Instance) -> tuple[float, float]:
    """Returns the seconds and the answer. Imports and the making of inputs are off the clock."""
    adapter = import_module(f"hamiltonians.adapters.{instance.name.replace('-', '_')}")
    solve = adapter.prepare(instance)
    start = perf_counter()
    value = float(solve())
    return perf_counter() - start, value


if __name__ == "__main__":
    question, answer = map(Path, sys.argv[1:])
    answer.write_text(json.dumps(measure(pickle.loads(question.read_bytes()))))
