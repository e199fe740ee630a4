"""The jobs, and what Sparket is asked for each."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from hamiltonians.models import Ladder, Ring
from peers.simulators import Simulator

QUSPIN = Simulator("quspin", "QuSpin", "double", "quspin")
PYSCF = Simulator("pyscf", "PySCF", "double", "pyscf")

# An energy's error is about the square of the residual, so this is ample for agreement to 1e-7.
RESIDUAL = 1e-5
QUENCH_TIME = 1.0


@dataclass(frozen=True)
class Instance:
    """One job at one size and seed."""

    name: str
    size: int
    seed: int
    file: Path
    """Where the Hamiltonian is written for Sparket, if no built-in model describes it."""


@dataclass(frozen=True)
class Job:
    name: str
    usual_size: int
    peer: Simulator
    prepare: Callable[[Instance], list[str]]
    """Writes the input, if it needs no peer, and returns Sparket's arguments."""
    observable: str | None = None
    """The expectation that is compared; without one, the energy is."""


def _ring_from_neel(instance: Instance) -> list[str]:
    instance.file.write_text(Ring.draw(instance.size, instance.seed).text())
    return [str(instance.file), "--initial", "10" * (instance.size // 2)]


def _spin_ground(instance: Instance) -> list[str]:
    return ["ground", *_ring_from_neel(instance), "--tolerance", str(RESIDUAL)]


def _spin_quench(instance: Instance) -> list[str]:
    flags = ["--method", "exact", "--time", str(QUENCH_TIME), "--observe", "Z0"]
    return ["evolve", *_ring_from_neel(instance), *flags]


def _hubbard(instance: Instance) -> list[str]:
    ladder = Ladder.draw(instance.size, instance.seed)
    model = f"hubbard:sites={ladder.rungs}x2,U={ladder.repulsion}"
    return ["ground", model, "--tolerance", str(RESIDUAL)]


def _molecule(instance: Instance) -> list[str]:
    """The integrals come from PySCF, whose turn is first."""
    return ["ground", str(instance.file), "--tolerance", str(RESIDUAL)]


JOBS = {
    job.name: job
    for job in (
        Job("spin-ground", 24, QUSPIN, _spin_ground),
        Job("spin-quench", 24, QUSPIN, _spin_quench, observable="Z0"),
        Job("hubbard", 14, QUSPIN, _hubbard),
        Job("molecule", 12, PYSCF, _molecule),
    )
}
