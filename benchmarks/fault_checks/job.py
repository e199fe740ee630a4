"""The command line as a process that a case can watch and disturb."""

import json
import os
import signal
import subprocess
import time
from collections.abc import Callable, Iterator, Sequence
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from random import Random
from typing import Any

from target_checks.processes import ROOT

QUBITS = 18
ROUNDS = 8
PATIENCE_SECONDS = 600
# These jobs are too short to gain from the optimising compiler.
JAVA_OPTIONS = "-XX:TieredStopAtLevel=1"

Result = dict[str, Any]


class CaseError(Exception):
    """Sparket did not do what the case demands."""


def require(condition: object, complaint: str) -> None:
    if not condition:
        raise CaseError(complaint)


def write_circuit(path: Path) -> None:
    """Rounds of entangling gates, each with an exchange and a measurement of random outcome."""
    random = Random(1)
    lines = ["OPENQASM 2.0;", 'include "qelib1.inc";', f"qreg q[{QUBITS}];", f"creg c[{ROUNDS}];"]

    def rotations() -> list[str]:
        return [f"u3({random.uniform(1, 2)}, {random.random()}, 0) q[{q}];" for q in range(QUBITS)]

    for bit in range(ROUNDS):
        lines += rotations()
        lines += [f"cz q[{q}], q[{(q + 1) % QUBITS}];" for q in range(QUBITS)]
        lines += rotations()
        lines.append(f"measure q[{random.randrange(QUBITS)}] -> c[{bit}];")
    path.write_text("\n".join(lines + rotations()) + "\n")


class Job:
    def __init__(self, process: subprocess.Popen[bytes], output: Path, log: Path) -> None:
        self._process = process
        self._output = output
        self._log = log
        self._deadline = time.monotonic() + PATIENCE_SECONDS

    def running(self) -> bool:
        require(time.monotonic() < self._deadline, "the job hangs")
        return self._process.poll() is None

    def freeze_when(self, condition: Callable[[], object]) -> None:
        """Stops the process at a moment when the condition holds."""
        while self.running():
            if condition():
                self.send(signal.SIGSTOP)
                os.waitid(os.P_PID, self._process.pid, os.WSTOPPED | os.WEXITED | os.WNOWAIT)
                if condition():
                    return
                self.send(signal.SIGCONT)
            time.sleep(0.005)
        raise CaseError(f"the job ended before its fault: {self.last_words()}")

    def send(self, number: signal.Signals) -> None:
        self._process.send_signal(number)

    def status(self) -> int:
        while self.running():
            time.sleep(0.05)
        return self._process.returncode

    def result(self) -> Result:
        require(self.status() == 0, f"the job failed: {self.last_words()}")
        return json.loads(self._output.read_text())

    def last_words(self) -> str:
        """Returns the last message, unless the job printed a stack trace."""
        log = self._log.read_text(errors="replace").strip()
        require("\n\tat " not in log, f"the job printed a stack trace: {log[:600]}")
        return log.rpartition("\n")[2]


def start(
    circuit: Path, folder: Path, scratch: Path, *flags: str | Path
) -> AbstractContextManager[Job]:
    """Runs the circuit on embedded Spark."""
    scratch.mkdir(exist_ok=True)
    amplitudes = ",".join(map(str, Random(2).sample(range(1 << QUBITS), 200)))
    arguments = ["run", circuit, "--shots", "1", "--seed", "1", "--amplitudes", amplitudes]
    arguments += ["--memory", "1g", "--threads", "2", "--conf", f"spark.local.dir={scratch}"]
    return launch([*arguments, *flags], folder, f"{JAVA_OPTIONS} -Djava.io.tmpdir={scratch}")


@contextmanager
def launch(arguments: Sequence[str | Path], folder: Path, options: str = "") -> Iterator[Job]:
    """Runs a command line with these Java options, and kills it if the case leaves it running."""
    output, log = folder / "result.json", folder / "log"
    output.unlink(missing_ok=True)
    command = [ROOT / "bin/sparket", *arguments, "--format", "json", "--output", output]
    with (
        log.open("wb") as errors,
        subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stderr=errors,
            env={**os.environ, "SPARKET_JAVA_OPTS": options},
        ) as process,
    ):
        try:
            yield Job(process, output, log)
        finally:
            process.kill()
