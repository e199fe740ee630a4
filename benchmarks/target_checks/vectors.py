"""Checks on narrower vectors than this machine's own."""

import math
from collections.abc import Iterator
from functools import partial
from random import Random

from target_checks import inputs
from target_checks.bench import Bench, Run
from target_checks.report import Relation, Row, bounded

_AMPLITUDES = 256
_TOLERANCES = {"double": 1e-11, "single": 1e-3}


def avx2(bench: Bench) -> Iterator[Row]:
    """-XX:UseAVX=2 against the default (x86 only)"""
    for precision in _TOLERANCES:
        narrow, usual = _runs(bench, precision, "-XX:UseAVX=2", "")
        yield from _rows(f"AVX2, {precision}", narrow, "vector-256", usual, ("≤", 2.2), precision)


def narrow(bench: Bench) -> Iterator[Row]:
    """128-bit vectors against the scalar kernels"""
    for precision in _TOLERANCES:
        vector, scalar = _runs(bench, precision, "-XX:MaxVectorSize=16", "-Dsparket.vectorBits=0")
        yield from _rows(
            f"128 bits, {precision}", vector, "vector-128", scalar, ("<", 1), precision
        )


def relative_distance(found: list[complex], expected: list[complex]) -> float:
    """Relative, because the amplitudes of a spread-out state are all tiny."""
    difference = math.hypot(*(abs(a - b) for a, b in zip(found, expected, strict=True)))
    size = math.hypot(*map(abs, expected))
    return difference / size if size else math.inf


def _runs(bench: Bench, precision: str, *java_options: str) -> list[Run]:
    qubits = bench.sizes.vector_qubits
    file = inputs.grid(bench.folder, qubits, bench.sizes.vector_depth)
    indices = ",".join(map(str, Random(0).sample(range(2**qubits), _AMPLITUDES)))
    run = partial(bench.run, "run", file, "--precision", precision, "--amplitudes", indices)
    return bench.medians(*(partial(run, java_options=options) for options in java_options))


def _rows(
    name: str, run: Run, kernel: str, other: Run, bound: tuple[Relation, float], precision: str
) -> Iterator[Row]:
    if run.kernel != kernel:
        yield Row(f"{name}: kernels", run.kernel, kernel, met=False)
    yield bounded(
        f"{name}: time of {run.kernel} over {other.kernel}",
        run.simulation_seconds / other.simulation_seconds,
        *bound,
        "x",
        f"{run.simulation_seconds:.2f} s against {other.simulation_seconds:.2f} s",
    )
    yield bounded(
        f"{name}: relative distance of {_AMPLITUDES} amplitudes",
        relative_distance(run.amplitudes, other.amplitudes),
        "≤",
        _TOLERANCES[precision],
    )
