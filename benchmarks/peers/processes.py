"""Starts Sparket, and the peers' workers in an environment that suits native simulators."""

import os
import pickle
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from peers.errors import SimulatorError

ROOT = Path(__file__).resolve().parents[2]

# These would hold a peer to the kernels of another processor.
_UNSET = ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")


def ask_worker(module: str, job: object, threads: int) -> str:
    """Runs `module JOB.pickle ANSWER.json` in a fresh process, and returns the answer's text."""
    environment = {name: value for name, value in os.environ.items() if name not in _UNSET}
    environment |= {
        "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1",
        "OMP_NUM_THREADS": str(threads),
        # The peers bring their own threads, and idle ones of BLAS would spin on the same cores.
        "OPENBLAS_NUM_THREADS": "1",
    }
    with TemporaryDirectory() as folder:
        question, answer = Path(folder, "job.pickle"), Path(folder, "answer.json")
        question.write_bytes(pickle.dumps(job))
        command = [sys.executable, "-m", module, question, answer]
        done = subprocess.run(command, env=environment, stdout=sys.stderr, check=False)
        if done.returncode:
            raise SimulatorError(f"its worker ended with status {done.returncode}")
        return answer.read_text()


def output_of(command: Sequence[str | Path]) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        raise SimulatorError(f"status {done.returncode}: {done.stderr.strip()[-500:]}")
    return done.stdout
