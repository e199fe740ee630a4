"""What every peer is asked to simulate. Bit q of an index or a mask is qubit q."""

from dataclasses import dataclass
from functools import reduce

import numpy as np
from numpy.typing import NDArray

ComplexArray = NDArray[np.complex128]

PAULIS = {
    "X": np.array([[0, 1], [1, 0]], dtype=complex),
    "Y": np.array([[0, -1j], [1j, 0]]),
    "Z": np.array([[1, 0], [0, -1]], dtype=complex),
}


@dataclass(frozen=True)
class Pauli:
    """A product of X, Y and Z on ascending qubits."""

    qubits: tuple[int, ...]
    letters: str

    def mask(self, letters: str) -> int:
        """The qubits that carry one of the given letters."""
        return sum(1 << q for q, own in self.factors() if own in letters)

    def factors(self) -> list[tuple[int, str]]:
        return list(zip(self.qubits, self.letters, strict=True))

    def commutes(self, other: "Pauli") -> bool:
        clashes = (self.mask("XY") & other.mask("YZ")) ^ (self.mask("YZ") & other.mask("XY"))
        return clashes.bit_count() % 2 == 0


@dataclass(frozen=True)
class Term:
    coefficient: float
    pauli: Pauli


@dataclass(frozen=True, eq=False)
class Gate:
    """A matrix whose lowest index bit is the first qubit.

    The name and parameters are Qiskit's, and let a peer pick a specialised kernel.
    """

    qubits: tuple[int, ...]
    matrix: ComplexArray
    name: str = "unitary"
    parameters: tuple[float, ...] = ()


@dataclass(frozen=True)
class Rotation:
    """exp(-i angle P / 2)."""

    pauli: Pauli
    angle: float

    @property
    def qubits(self) -> tuple[int, ...]:
        return self.pauli.qubits

    def as_gate(self) -> Gate:
        letters = self.pauli.letters
        product = reduce(np.kron, [PAULIS[letter] for letter in reversed(letters)])
        half = self.angle / 2
        matrix = np.cos(half) * np.eye(len(product)) - 1j * np.sin(half) * product
        return Gate(self.qubits, matrix, "r" + letters.lower(), (self.angle,))


Operation = Gate | Rotation


@dataclass(frozen=True)
class Program:
    """Operations on a basis state. The global phase is applied to the answers, off the clock."""

    qubits: int
    operations: tuple[Operation, ...]
    initial: int = 0
    phase: float = 0.0
