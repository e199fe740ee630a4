"""Seeded input files."""

import math
from itertools import chain, cycle
from pathlib import Path
from random import Random

_SEED = 2024

# Name, number of angles, number of qubits.
_MIXED_GATES = [
    *((name, 0, 1) for name in ("h", "x", "s", "t")),
    *((name, 1, 1) for name in ("rx", "ry", "rz")),
    ("u3", 3, 1),
    *((name, 0, 2) for name in ("cx", "cz", "swap")),
    ("cp", 1, 2),
    ("ccx", 0, 3),
]


def grid(folder: Path, qubits: int, depth: int) -> Path:
    """Hadamard gates and then `depth` moments, of CZ and of random one-qubit gates in turn."""
    draws = Random(_SEED)
    lines = [str(qubits), *(f"0 h {q}" for q in range(qubits))]
    patterns = [bonds[half::2] for half in range(2) for bonds in _matchings(qubits)]
    last = ["t"] * qubits
    for moment, bonds in zip(range(1, depth, 2), cycle(patterns)):
        lines += [f"{moment} cz {a} {b}" for a, b in bonds]
        for q in chain(*bonds):
            last[q] = draws.choice([gate for gate in ("t", "x_1_2", "y_1_2") if gate != last[q]])
            lines.append(f"{moment + 1} {last[q]} {q}")
    return _write(folder / f"grid-{qubits}-{depth}.qsim", lines)


def ising(folder: Path, qubits: int) -> Path:
    """A lattice with ZZ couplings near 1 and X fields near 3."""
    draws = Random(_SEED)
    terms = [f"{-draws.uniform(0.8, 1.2)} [Z{a} Z{b}]" for a, b in chain(*_matchings(qubits))]
    terms += [f"{-draws.uniform(2.5, 3.5)} [X{q}]" for q in range(qubits)]
    return _write(folder / f"ising-{qubits}.txt", [" +\n".join(terms)])


def mixed(folder: Path, qubits: int, gates: int) -> Path:
    draws = Random(_SEED)
    lines = ["OPENQASM 2.0;", 'include "qelib1.inc";', f"qreg q[{qubits}];"]
    for name, angles, width in draws.choices(_MIXED_GATES, k=gates):
        values = ",".join(f"{draws.uniform(-math.pi, math.pi):.12f}" for _ in range(angles))
        targets = ",".join(f"q[{q}]" for q in draws.sample(range(qubits), width))
        lines.append(f"{name}({values}) {targets};" if angles else f"{name} {targets};")
    return _write(folder / f"mixed-{qubits}-{gates}.qasm", lines)


def _matchings(qubits: int) -> list[list[tuple[int, int]]]:
    """The bonds of a nearly square lattice, as four sets that each use a qubit at most once."""
    columns = math.ceil(math.sqrt(qubits))
    sets: list[list[tuple[int, int]]] = [[], [], [], []]
    for q in range(qubits - 1):
        row, column = divmod(q, columns)
        if column + 1 < columns:
            sets[2 * (column % 2)].append((q, q + 1))
        if q + columns < qubits:
            sets[2 * (row % 2) + 1].append((q, q + columns))
    return sets


def _write(file: Path, lines: list[str]) -> Path:
    file.write_text("\n".join(lines) + "\n")
    return file
