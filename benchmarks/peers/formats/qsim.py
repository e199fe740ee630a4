"""qsim's circuit text."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from peers.errors import RefusalError
from peers.program import PAULIS, Gate, Program

_ROOT_HALF = np.sqrt(0.5)


class _Kind(NamedTuple):
    width: int
    qiskit_name: str
    matrix: Callable[..., ArrayLike]


def _turn(axis: ArrayLike, angle: float) -> ArrayLike:
    return np.cos(angle / 2) * np.eye(2) - 1j * np.sin(angle / 2) * np.asarray(axis)


def _rxy(theta: float, phi: float) -> ArrayLike:
    return _turn(np.cos(theta) * PAULIS["X"] + np.sin(theta) * PAULIS["Y"], phi)


def _fsim(theta: float, phi: float) -> ArrayLike:
    matrix = np.diag([1, 1, 1, np.exp(-1j * phi)])
    matrix[1:3, 1:3] = _turn(PAULIS["X"], 2 * theta)
    return matrix


_KINDS = {
    "id1": _Kind(1, "id", lambda: np.eye(2)),
    "id2": _Kind(2, "unitary", lambda: np.eye(4)),
    "h": _Kind(1, "h", lambda: _ROOT_HALF * np.array([[1, 1], [1, -1]])),
    "t": _Kind(1, "t", lambda: np.diag([1, _ROOT_HALF * (1 + 1j)])),
    "s": _Kind(1, "s", lambda: np.diag([1, 1j])),
    "x": _Kind(1, "x", lambda: PAULIS["X"]),
    "y": _Kind(1, "y", lambda: PAULIS["Y"]),
    "z": _Kind(1, "z", lambda: PAULIS["Z"]),
    "rx": _Kind(1, "rx", lambda angle: _turn(PAULIS["X"], angle)),
    "ry": _Kind(1, "ry", lambda angle: _turn(PAULIS["Y"], angle)),
    "rz": _Kind(1, "rz", lambda angle: _turn(PAULIS["Z"], angle)),
    "rxy": _Kind(1, "unitary", _rxy),
    "x_1_2": _Kind(1, "sx", lambda: np.array([[1, -1j], [-1j, 1]]) * (1 + 1j) / 2),
    "y_1_2": _Kind(1, "sy", lambda: np.array([[1, -1], [1, 1]]) * (1 + 1j) / 2),
    "hz_1_2": _Kind(
        1, "unitary", lambda: [[0.5 + 0.5j, -1j * _ROOT_HALF], [_ROOT_HALF, 0.5 + 0.5j]]
    ),
    "cz": _Kind(2, "cz", lambda: np.diag([1, 1, 1, -1])),
    "cnot": _Kind(2, "cx", lambda: np.eye(4)[[0, 3, 2, 1]]),
    "sw": _Kind(2, "swap", lambda: np.eye(4)[[0, 2, 1, 3]]),
    "is": _Kind(2, "unitary", lambda: _fsim(-np.pi / 2, 0)),
    "cp": _Kind(2, "unitary", lambda phi: _fsim(0, phi)),
    "fs": _Kind(2, "unitary", _fsim),
}


def read_qsim(file: Path) -> Program:
    width, gates = 0, []
    for number, line in enumerate(file.read_text().splitlines(), start=1):
        words = line.partition("#")[0].split()
        try:
            if words and not width:
                width = int(words[0])
            elif words:
                gates.append(_gate(words[1:], width))
        except ValueError as error:
            raise RefusalError(f"{file}:{number}: {error}") from error
    if not gates:
        raise RefusalError(f"{file}: the circuit has no gates")
    return Program(width, tuple(gates))


def _gate(words: list[str], width: int) -> Gate:
    if not words or words[0] not in _KINDS:
        raise ValueError(f"expected a time and one of the gates {' '.join(_KINDS)}")
    kind = _KINDS[words[0]]
    qubits = tuple(map(int, words[1 : 1 + kind.width]))
    if len(set(qubits) & set(range(width))) != kind.width:
        raise ValueError(f"{words[0]} needs {kind.width} distinct qubits below {width}")
    parameters = tuple(map(float, words[1 + kind.width :]))
    try:
        matrix = np.array(kind.matrix(*parameters), dtype=complex)
    except TypeError as error:
        raise ValueError(f"{words[0]} does not take {len(parameters)} parameters") from error
    return Gate(qubits, matrix, kind.qiskit_name, parameters)
