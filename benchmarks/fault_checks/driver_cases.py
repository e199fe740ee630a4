"""The cases that end the driver. Each returns what it saw, or raises."""

import signal
import time
from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import cached_property
from pathlib import Path
from tempfile import mkdtemp

from fault_checks import checkpoints, disk
from fault_checks.job import Job, Result, require, start, write_circuit

TOLERANCE = 1e-12
INTERRUPTED = 128 + signal.SIGINT


class DriverCases:
    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._circuit = folder / "circuit.qasm"
        write_circuit(self._circuit)

    def kill(self) -> str:
        """driver killed, then resumed"""
        return self._kill_when(lambda saved: not checkpoints.unfinished(saved))

    def kill_in_checkpoint(self) -> str:
        """driver killed while it writes a checkpoint, then resumed"""
        return self._kill_when(checkpoints.unfinished)

    def full_scratch(self) -> str:
        """scratch disk filled, then resumed"""
        with disk.small_disk(self._new() / "disk") as small:
            return self._fill(small, scratch=small / "scratch", saved=self._new())

    def full_checkpoints(self) -> str:
        """checkpoint disk filled, then resumed"""
        with disk.small_disk(self._new() / "disk") as small:
            return self._fill(small, scratch=self._new(), saved=small / "saved")

    def interrupt(self) -> str:
        """Ctrl-C in an exchange"""
        scratch = self._new()
        with self._start(scratch, "--partitions", "4") as job:
            job.freeze_when(lambda: _holds(scratch, "blockmgr-*/*/shuffle_*.data"))
            job.send(signal.SIGINT)
            job.send(signal.SIGCONT)
            require(job.status() == INTERRUPTED, f"status {job.status()}: {job.last_words()}")
            left = [str(path.relative_to(scratch)) for path in scratch.rglob("*")]
            require(not left, f"left behind: {left}")
            return f"no scratch files; {job.last_words()}"

    def _kill_when(self, moment: Callable[[Path], object]) -> str:
        saved = self._new()
        with self._start_saving(self._new(), saved) as job:
            job.freeze_when(lambda: checkpoints.any_measured(saved) and moment(saved))
            job.send(signal.SIGKILL)
            require(job.status() == -signal.SIGKILL, "the job outlived its kill")
        return self._resume(saved)

    def _fill(self, small: Path, scratch: Path, saved: Path) -> str:
        with self._start_saving(scratch, saved) as job:
            job.freeze_when(lambda: checkpoints.any_measured(saved))
            disk.fill(small)
            job.send(signal.SIGCONT)
            # The job deletes what it has spent, which would make room again.
            while job.running():
                disk.fill(small)
                time.sleep(0.005)
            said = job.last_words()
            require(job.status() != 0, "the job ignored its full disk")
            require("full" in said or "No space" in said, f"the error is unclear: {said}")
        disk.make_room(small)
        return f"{self._resume(saved)}; {said.replace(str(small), 'DISK')}"

    def _resume(self, saved: Path) -> str:
        """Resumes on another partition count, and compares with the undisturbed run."""
        with self._start(self._new(), "--partitions", "2", "--checkpoint", saved) as job:
            result = job.result()
        expected = self._undisturbed
        gate = result["stats"].get("resumedAtGate")
        require(gate, "the rerun started from the beginning")
        require(result["counts"] == expected["counts"], "the measurements differ")
        for index, value in expected["amplitudes"].items():
            error = abs(complex(*result["amplitudes"][index]) - complex(*value))
            require(error <= TOLERANCE, f"amplitude {index} differs by {error:.1e}")
        return f"same result from gate {gate} on"

    @cached_property
    def _undisturbed(self) -> Result:
        with self._start(self._new(), "--partitions", "4") as job:
            return job.result()

    def _start_saving(self, scratch: Path, saved: Path) -> AbstractContextManager[Job]:
        flags = ["--partitions", "4", "--checkpoint", saved, "--checkpoint-every", "200ms"]
        return self._start(scratch, *flags)

    def _start(self, scratch: Path, *flags: str | Path) -> AbstractContextManager[Job]:
        return start(self._circuit, self._new(), scratch, *flags)

    def _new(self) -> Path:
        return Path(mkdtemp(dir=self._folder))


def _holds(folder: Path, pattern: str) -> bool:
    try:
        return any(folder.glob(pattern))
    except FileNotFoundError:
        return False
