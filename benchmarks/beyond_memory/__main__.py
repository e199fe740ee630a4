"""Runs the circuit, and prints its time, its peak disk and its error."""

import contextlib
import json
import math
import subprocess
import sys
import time
from argparse import ArgumentParser, Namespace
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from beyond_memory import circuit
from target_checks.processes import ROOT

AMPLITUDES = 64
TOLERANCE = 1e-4
GIB = 1 << 30


def main(arguments: Namespace) -> int:
    random = Random(1)
    angles = circuit.draw(arguments.qubits, random)
    indices = [random.getrandbits(arguments.qubits) for _ in range(AMPLITUDES)]
    with TemporaryDirectory(prefix="sparket-") as name:
        folder = Path(name)
        (folder / "circuit.qasm").write_text(circuit.qasm(angles))
        command = [ROOT / "bin/sparket", "run", folder / "circuit.qasm"]
        command += ["--amplitudes", ",".join(map(str, sorted(set(indices))))]
        command += ["--precision", "single", "--memory", arguments.memory]
        command += ["--conf", f"spark.local.dir={folder}"]
        command += ["--format", "json", "--output", folder / "result.json"]
        start = time.monotonic()
        peak = 0
        with subprocess.Popen(command, stdin=subprocess.DEVNULL) as job:
            while job.poll() is None:
                peak = max(peak, _bytes_in(folder))
                time.sleep(0.5)
        seconds = time.monotonic() - start
        if job.returncode:
            return job.returncode
        result = json.loads((folder / "result.json").read_text())
    exact = [circuit.amplitude(angles, index) for index in indices]
    found = [complex(*result["amplitudes"][str(index)]) for index in indices]
    distance = math.hypot(*(abs(a - b) for a, b in zip(found, exact, strict=True)))
    error = distance / math.hypot(*map(abs, exact))
    print(f"state: {(8 << arguments.qubits) / GIB:g} GiB; peak disk: {peak / GIB:.1f} GiB")
    print(f"time: {seconds:.0f} s; {json.dumps(result['stats'])}")
    print(f"relative error of {AMPLITUDES} amplitudes: {error:.1e} (at most {TOLERANCE:g})")
    return 0 if error <= TOLERANCE else 1


def _bytes_in(folder: Path) -> int:
    total = 0
    # Spark deletes files while they are being counted.
    with contextlib.suppress(FileNotFoundError):
        for path in folder.rglob("*"):
            with contextlib.suppress(FileNotFoundError):
                total += path.stat().st_size
    return total


def _parse() -> Namespace:
    parser = ArgumentParser(
        prog="benchmarks/beyond-memory",
        description="Runs an entangled circuit in single precision on embedded Spark, with its"
        " scratch files under TMPDIR, and compares amplitudes with their closed form.",
    )
    parser.add_argument("--qubits", type=int, default=32, metavar="N", help="default: 32")
    parser.add_argument("--memory", default="4g", metavar="SIZE", help="the heap; default: 4g")
    arguments = parser.parse_args()
    if not 2 <= arguments.qubits <= 50:
        parser.error("--qubits must be from 2 to 50")
    return arguments


if __name__ == "__main__":
    try:
        sys.exit(main(_parse()))
    except KeyboardInterrupt:
        sys.exit(130)
