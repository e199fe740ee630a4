"""How large each check's job is."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Sizes:
    repeats: int
    shots: int
    shot_qubits: int
    file_gates: int
    stream_steps: int
    scaling_qubits: tuple[int, int]
    scaling_depth: int
    memory_qubits: int
    vector_qubits: int
    vector_depth: int
    round_trip_qubits: int
    round_trip_gates: int
    subnormal_qubits: int
    subnormal_steps: int


FULL = Sizes(
    repeats=3,
    shots=1_000_000,
    shot_qubits=26,
    file_gates=200_000,
    stream_steps=3500,
    scaling_qubits=(26, 30),
    scaling_depth=60,
    memory_qubits=28,
    vector_qubits=23,
    vector_depth=120,
    round_trip_qubits=16,
    round_trip_gates=100_000,
    subnormal_qubits=22,
    subnormal_steps=50,
)

SMOKE = Sizes(
    repeats=1,
    shots=1000,
    shot_qubits=9,
    file_gates=200,
    stream_steps=2,
    scaling_qubits=(8, 9),
    scaling_depth=16,
    memory_qubits=9,
    vector_qubits=9,
    vector_depth=16,
    round_trip_qubits=9,
    round_trip_gates=200,
    subnormal_qubits=9,
    subnormal_steps=2,
)
