"""Checks on rounding errors and subnormal numbers."""

import json
from collections.abc import Iterator
from functools import partial

from target_checks import inputs
from target_checks.bench import Bench, Run
from target_checks.processes import ROOT, measure
from target_checks.report import Row, bounded

# Two equal jobs can differ by this much, so less is no slow-down.
_TIMING_NOISE = 1.2
# Each flipped qubit shrinks an amplitude by about 3t. Single precision is subnormal from 1e-38 to
# 1e-45, which 11 to 13 flips then reach: about two fifths of the basis states of 22 qubits.
_SHORT_TIME = 1.2e-4
_LONG_TIME = 3


def round_trip(bench: Bench) -> Iterator[Row]:
    """random gates and then their inverses, through the Java API"""
    qubits, gates = bench.sizes.round_trip_qubits, bench.sizes.round_trip_gates
    program = [ROOT / "benchmarks" / "run-class", "io.sparket.benchmarks.RoundTrip"]
    for precision, tolerance in [("double", 1e-11), ("single", 1e-3)]:
        done = measure([*program, str(qubits), str(gates), precision, str(bench.threads)])
        halves = json.loads(done.output)
        out, back = halves["out"], halves["back"]
        yield bounded(
            f"Distance after {gates:,} gates and their inverses, {qubits} qubits, {precision}",
            back["distance"],
            "≤",
            tolerance,
            detail=f"2-norm of the whole state's change; {out['distance']:.2f} half-way",
        )
        yield bounded(
            f"Time of the inverses over the gates, {precision}",
            back["seconds"] / out["seconds"],
            "≤",
            _TIMING_NOISE,
            "x",
            f"{back['seconds']:.2f} s against {out['seconds']:.2f} s",
        )


def subnormals(bench: Bench) -> Iterator[Row]:
    """an evolution by tiny angles against one by large angles"""
    qubits, steps = bench.sizes.subnormal_qubits, bench.sizes.subnormal_steps
    file = inputs.ising(bench.folder, qubits)
    one_of_each_weight = ",".join(str(2**flips - 1) for flips in range(qubits + 1))

    def evolve(time: float) -> Run:
        flags = ("--time", time, "--steps", steps, "--precision", "single")
        return bench.run("evolve", file, *flags, "--amplitudes", one_of_each_weight)

    tiny, large = bench.medians(partial(evolve, _SHORT_TIME), partial(evolve, _LONG_TIME))
    smallest = min(filter(None, map(abs, tiny.amplitudes)))
    yield bounded(
        f"Time of tiny angles over large ones, from a basis state, {qubits} qubits, single",
        tiny.simulation_seconds / large.simulation_seconds,
        "≤",
        _TIMING_NOISE,
        "x",
        f"{tiny.simulation_seconds:.2f} s against {large.simulation_seconds:.2f} s;"
        f" amplitudes down to {smallest:.0e}",
    )
