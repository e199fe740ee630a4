"""Times a peer through its worker."""

import json

from peers.job import Job
from peers.processes import ask_worker
from peers.results import Measurement, Part


def time_peer(job: Job) -> dict[Part, Measurement]:
    return json.loads(ask_worker("peers.worker", job, job.threads))
