"""Checks on the time of a whole process."""

from collections.abc import Iterator
from functools import partial

from target_checks import inputs
from target_checks.bench import Bench
from target_checks.processes import ROOT
from target_checks.report import Row, bounded

BELL_PAIR = ROOT / "examples" / "bell.qasm"
# Enough to entangle every qubit and spread the state over all basis states.
_SCRAMBLING_DEPTH = 40


def shots(bench: Bench) -> Iterator[Row]:
    """a million shots against one, from a random state"""
    qubits, count = bench.sizes.shot_qubits, bench.sizes.shots
    file = inputs.grid(bench.folder, qubits, _SCRAMBLING_DEPTH)
    sample = partial(bench.run, "run", file, "--shots")
    one, many = bench.medians(partial(sample, 1), partial(sample, count))
    yield bounded(
        f"{count:,} shots less one shot, {qubits} qubits, whole process",
        many.process_seconds - one.process_seconds,
        "<",
        1,
        " s",
        f"{many.process_seconds:.2f} s against {one.process_seconds:.2f} s",
    )


def small(bench: Bench) -> Iterator[Row]:
    """a long circuit on 10 qubits, and a Bell pair"""
    gates = bench.sizes.file_gates
    for subject, file, limit in [
        (f"{gates:,} gates on 10 qubits", inputs.mixed(bench.folder, 10, gates), 2),
        ("A Bell pair", BELL_PAIR, 0.7),
    ]:
        [run] = bench.medians(partial(bench.run, "run", file))
        detail = f"{run.simulation_seconds:.2f} s of it simulating"
        yield bounded(f"{subject}, whole process", run.process_seconds, "<", limit, " s", detail)
