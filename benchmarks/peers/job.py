"""One simulator's turn at one workload."""

from dataclasses import dataclass

from peers.simulators import Simulator
from peers.workload import Workload


@dataclass(frozen=True)
class Job:
    simulator: Simulator
    workload: Workload
    threads: int
    repeats: int
    sparket_flags: tuple[str, ...] = ()
