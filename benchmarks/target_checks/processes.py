"""Runs a command and measures it from outside."""

import os
import subprocess
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryFile

ROOT = Path(__file__).resolve().parents[2]
_MAXRSS_UNIT = 1 if sys.platform == "darwin" else 1024


class RunError(Exception):
    """A run gave nothing to measure."""


@dataclass(frozen=True)
class Finished:
    output: bytes
    seconds: float
    peak_bytes: int
    """The most resident memory of the process, or of any one descendant that it waited for."""


def measure(command: Sequence[str | Path], java_options: str = "") -> Finished:
    options = f"{os.environ.get('SPARKET_JAVA_OPTS', '')} {java_options}".strip()
    # Files, not pipes: the process must never wait for its reader.
    with TemporaryFile() as output, TemporaryFile() as errors:
        start = time.perf_counter()
        with subprocess.Popen(
            command,
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=errors,
            env={**os.environ, "SPARKET_JAVA_OPTS": options},
        ) as process:
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
        seconds = time.perf_counter() - start
        output.seek(0)
        errors.seek(0)
        if process.returncode:
            said = (output.read() + errors.read())[-400:].decode(errors="replace").strip()
            raise RunError(f"status {process.returncode}: {said}")
        return Finished(output.read(), seconds, usage.ru_maxrss * _MAXRSS_UNIT)
