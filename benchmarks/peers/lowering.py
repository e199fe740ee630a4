"""Turns a program into plain gates, for peers that cannot rotate about a long Pauli string."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from peers.program import PAULIS, Gate, Pauli, Program, Rotation

_H = np.array([[1, 1], [1, -1]], dtype=complex) / np.sqrt(2)
_SX = np.array([[1, -1j], [-1j, 1]]) * (1 + 1j) / 2
_CX = np.eye(4, dtype=complex)[[0, 3, 2, 1]]
_INVERSES = {"h": "h", "cx": "cx", "sx": "sxdg", "sxdg": "sx"}


def lower(program: Program, order: str) -> list[Gate]:
    """The gates from the zero state: as "written", or sorted into "layers" as Cirq sorts them."""
    ones = [q for q in range(program.qubits) if program.initial >> q & 1]
    gates = [Gate((q,), PAULIS["X"], "x") for q in ones]
    for operation in program.operations:
        if isinstance(operation, Gate):
            gates.append(operation)
        elif len(operation.qubits) <= 2:
            gates.append(operation.as_gate())
        else:
            gates.extend(_ladder(operation))
    gates = _without_inverse_pairs(gates)
    return _layered(gates) if order == "layers" else gates


def _ladder(rotation: Rotation) -> Iterator[Gate]:
    """Gathers the parity from the Z factors first: neighbouring terms share them, and cancel."""
    factors = sorted(rotation.pauli.factors(), key=lambda factor: factor[1] != "Z")
    chain = [qubit for qubit, _ in factors]
    links = [Gate(pair, _CX, "cx") for pair in pairwise(chain[:-1])]
    hadamards = [Gate((q,), _H, "h") for q, letter in factors if letter == "X"]
    y_qubits = [q for q, letter in factors if letter == "Y"]
    yield from hadamards
    yield from (Gate((q,), _SX, "sx") for q in y_qubits)
    yield from links
    yield Rotation(Pauli(tuple(sorted(chain[-2:])), "ZZ"), rotation.angle).as_gate()
    yield from reversed(links)
    yield from (Gate((q,), _SX.conj(), "sxdg") for q in y_qubits)
    yield from hadamards


def _without_inverse_pairs(gates: list[Gate]) -> list[Gate]:
    kept: dict[int, Gate] = {}
    history: dict[int, list[int]] = defaultdict(lambda: [-1])
    for place, gate in enumerate(gates):
        last = max(history[q][-1] for q in gate.qubits)
        before = kept.get(last)
        if before and before.qubits == gate.qubits and before.name == _INVERSES.get(gate.name):
            del kept[last]
            for q in gate.qubits:
                history[q].pop()
        else:
            kept[place] = gate
            for q in gate.qubits:
                history[q].append(place)
    return list(kept.values())


def _layered(gates: list[Gate]) -> list[Gate]:
    depths: dict[int, int] = defaultdict(int)
    layers: dict[int, list[Gate]] = defaultdict(list)
    for gate in gates:
        depth = max(depths[q] for q in gate.qubits)
        layers[depth].append(gate)
        depths.update(dict.fromkeys(gate.qubits, depth + 1))
    return [gate for layer in layers.values() for gate in layer]
