"""Starts the worker for a peer, in an environment that suits native simulators."""

import json
import os
import pickle
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from peers.errors import SimulatorError
from peers.job import Job
from peers.results import Measurement, Part

# These would hold a peer to the kernels of another processor.
_UNSET = ("OPENBLAS_CORETYPE", "OPENBLAS_L2_SIZE")


def time_peer(job: Job) -> dict[Part, Measurement]:
    environment = {name: value for name, value in os.environ.items() if name not in _UNSET}
    environment |= {
        "GLIBC_TUNABLES": "glibc.malloc.hugetlb=1",
        "OMP_NUM_THREADS": str(job.threads),
        # Only translation uses BLAS, and its idle threads would spin on the peer's cores.
        "OPENBLAS_NUM_THREADS": "1",
    }
    with TemporaryDirectory() as folder:
        question, answer = Path(folder, "job.pickle"), Path(folder, "answer.json")
        question.write_bytes(pickle.dumps(job))
        command = [sys.executable, "-m", "peers.worker", question, answer]
        done = subprocess.run(command, env=environment, stdout=sys.stderr, check=False)
        if done.returncode:
            raise SimulatorError(f"its worker ended with status {done.returncode}")
        return json.loads(answer.read_text())
