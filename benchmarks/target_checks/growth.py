"""Checks on how time and memory grow with gates and with qubits."""

import sys
from collections.abc import Iterator
from functools import partial

from target_checks import inputs
from target_checks.bench import Bench, Run
from target_checks.processes import measure
from target_checks.report import Row, bounded

GIB = 2**30
_STREAM_QUBITS = 12
_STREAM_HEAP_MIB = 64
_STEP_TIME = 0.05
_DOUBLE_AMPLITUDE_BYTES = 16
# Enough for gates to reach every qubit, so that the whole state is stored.
_FILLING_DEPTH = 16


def stream(bench: Bench) -> Iterator[Row]:
    """ten times the Trotter steps, in the same small heap"""
    file = inputs.ising(bench.folder, _STREAM_QUBITS)

    def evolve(steps: int) -> Run:
        flags = ("--time", steps * _STEP_TIME, "--steps", steps, "--memory", f"{_STREAM_HEAP_MIB}m")
        return bench.run("evolve", file, *flags, "--amplitudes", 0)

    [short] = bench.medians(partial(evolve, bench.sizes.stream_steps))
    long = evolve(10 * bench.sizes.stream_steps)
    yield bounded(
        f"Time of {long.gates:,} gates over {short.gates:,}, {_STREAM_QUBITS} qubits",
        long.simulation_seconds / short.simulation_seconds,
        "≤",
        11,
        "x",
        f"{long.simulation_seconds:.2f} s against {short.simulation_seconds:.2f} s",
    )
    # Had the heap been too small, the run would have failed this whole check.
    yield Row(
        f"Both in a heap of {_STREAM_HEAP_MIB} MiB",
        "finished",
        "finished",
        met=True,
        detail=f"{_STREAM_HEAP_MIB * 2**20 / long.gates:.1f} bytes of heap a gate; resident"
        f" {long.peak_bytes >> 20} MiB against {short.peak_bytes >> 20} MiB",
    )


def scaling(bench: Bench) -> Iterator[Row]:
    """time per amplitude and gate at 30 qubits (8 GiB) against 26"""
    few, many = bench.sizes.scaling_qubits
    depth = bench.sizes.scaling_depth

    def simulate(qubits: int) -> Run:
        file = inputs.grid(bench.folder, qubits, depth)
        return bench.run("run", file, "--precision", "single", "--amplitudes", 0)

    def picoseconds(run: Run, qubits: int) -> float:
        return 1e12 * run.simulation_seconds / (run.gates * 2**qubits)

    [narrow] = bench.medians(partial(simulate, few))
    [wide] = bench.medians(partial(simulate, many))
    yield bounded(
        f"Time per amplitude and gate, {many} qubits over {few}, depth {depth}, single",
        picoseconds(wide, many) / picoseconds(narrow, few),
        "≤",
        1.3,
        "x",
        f"{picoseconds(wide, many):.1f} ps ({wide.simulation_seconds:.2f} s) against"
        f" {picoseconds(narrow, few):.1f} ps ({narrow.simulation_seconds:.2f} s)",
    )


def memory(bench: Bench) -> Iterator[Row]:
    """peak resident memory over a state of 4 GiB, or of the command after --"""
    qubits = bench.sizes.memory_qubits
    run = bench.run("run", inputs.grid(bench.folder, qubits, _FILLING_DEPTH), "--amplitudes", 0)
    yield _resident(run.peak_bytes, _DOUBLE_AMPLITUDE_BYTES << qubits, run.process_seconds)


def memory_of(command: list[str], state_gib: float) -> Iterator[Row]:
    done = measure(command)
    print(done.output.decode(errors="replace"), end="", file=sys.stderr)
    yield _resident(done.peak_bytes, state_gib * GIB, done.seconds)


def _resident(peak_bytes: int, state_bytes: float, seconds: float) -> Row:
    subject = f"Peak resident memory over a state of {state_bytes / GIB:.3g} GiB"
    detail = f"{peak_bytes / GIB:.2f} GiB, in a process of {seconds:.1f} s"
    return bounded(subject, peak_bytes / state_bytes, "≤", 1.15, "x", detail)
