"""What the tuner and the worker need from a peer."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

from peers.program import ComplexArray, Program, Term
from peers.results import Settings

Choices = dict[str, tuple[int | str, ...]]
"""The values to try for each setting, the likeliest first."""


class Timed(NamedTuple):
    seconds: float
    values: list[complex]


Run = Callable[[], Timed]
"""A job that is already translated. Allocating the state is on its clock."""


class Adapter(Protocol):
    """Settings hold one value for each of the adapter's choices, and "threads"."""

    tuning_qubits: int
    """Wider workloads are tuned on this many of their qubits, which still overflow the caches."""
    circuit_choices: Choices
    energy_choices: Choices

    def amplitudes(self, program: Program, indices: tuple[int, ...], settings: Settings) -> Run: ...

    def state(self, program: Program, settings: Settings) -> ComplexArray: ...

    def energy(self, state: ComplexArray, terms: tuple[Term, ...], settings: Settings) -> Run: ...


def width_of(state: ComplexArray) -> int:
    return len(state).bit_length() - 1
