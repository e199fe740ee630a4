"""The seeded workloads that need no input files."""

import math
from collections.abc import Callable
from functools import partial
from itertools import combinations, product
from pathlib import Path
from random import Random

from peers.formats.openfermion import write_terms
from peers.program import Pauli, Term
from peers.trotter import Evolution
from peers.workload import Workload, circuit_workload, evolution_workload

SEED = 2024
GRID_DEPTH = 200
VOLUME_DEPTH = 12
DOUBLE_EXCITATIONS = 800


def generators(folder: Path, qubits: int | None) -> dict[str, Callable[[], Workload]]:
    """A loader for each workload, at its usual width unless one is given."""
    kinds = [
        ("grid", _grid, 24),
        ("fourier", _fourier, 26),
        ("volume", _volume, 26),
        ("ising", _ising, 25),
        ("heisenberg", _heisenberg, 26),
        ("chemistry", _chemistry, 20),
    ]
    loaders = {}
    for kind, generate, usual in kinds:
        width = qubits or usual
        name = f"{kind}-{width}"
        loaders[name] = partial(generate, folder / name, width, Random(SEED))
    return loaders


def _grid(stem: Path, width: int, draws: Random) -> Workload:
    """Layers of CZ on a lattice, each followed by random one-qubit gates on the qubits it used."""
    lines = [str(width), *(f"0 h {q}" for q in range(width))]
    patterns = [bonds[half::2] for half in range(2) for bonds in _lattice(width)]
    last = ["t"] * width
    for layer in range(GRID_DEPTH // 2):
        bonds = patterns[layer % len(patterns)]
        lines += [f"{2 * layer + 1} cz {a} {b}" for a, b in bonds]
        for q in (q for bond in bonds for q in bond):
            last[q] = draws.choice([gate for gate in ("t", "x_1_2", "y_1_2") if gate != last[q]])
            lines.append(f"{2 * layer + 2} {last[q]} {q}")
    file = stem.with_suffix(".qsim")
    file.write_text("\n".join(lines) + "\n")
    return circuit_workload(stem.name, file)


def _fourier(stem: Path, width: int, draws: Random) -> Workload:
    lines = [_random_u3(q, draws) for q in range(width)]
    lines += [f"cx q[{q}],q[{q + 1}];" for q in range(width - 1)]
    for high in reversed(range(width)):
        lines.append(f"h q[{high}];")
        lines += [
            f"cp({math.pi / 2 ** (high - low):.17e}) q[{low}],q[{high}];"
            for low in reversed(range(high))
        ]
    lines += [f"swap q[{q}],q[{width - 1 - q}];" for q in range(width // 2)]
    return _qasm(stem, width, lines)


def _volume(stem: Path, width: int, draws: Random) -> Workload:
    """Layers of general two-qubit blocks, three CNOTs each, on random pairs."""
    lines = []
    for _ in range(VOLUME_DEPTH):
        order = draws.sample(range(width), width)
        for a, b in zip(order[::2], order[1::2], strict=False):
            lines += [_random_u3(a, draws), _random_u3(b, draws)]
            for _ in range(3):
                lines += [f"cx q[{a}],q[{b}];", _random_u3(a, draws), _random_u3(b, draws)]
    return _qasm(stem, width, lines)


def _ising(stem: Path, width: int, draws: Random) -> Workload:
    bonds = [bond for matching in _lattice(width) for bond in matching]
    terms = [Term(-draws.uniform(0.8, 1.2), Pauli(bond, "ZZ")) for bond in bonds]
    terms += [Term(-draws.uniform(2.5, 3.5), Pauli((q,), "X")) for q in range(width)]
    return evolution_workload(stem.name, _hamiltonian(stem, terms), Evolution(1.0, 10, 2))


def _heisenberg(stem: Path, width: int, draws: Random) -> Workload:
    starts = [*range(0, width - 1, 2), *range(1, width - 1, 2)]
    terms = [Term(1.0, Pauli((q, q + 1), 2 * letter)) for q in starts for letter in "XYZ"]
    terms += [Term(draws.uniform(-1, 1), Pauli((q,), "Z")) for q in range(width)]
    neel = ("01" * width)[-width:]
    file = _hamiltonian(stem, terms)
    return evolution_workload(stem.name, file, Evolution(1.0, 5, 2), initial=neel)


def _chemistry(stem: Path, width: int, draws: Random) -> Workload:
    """Jordan-Wigner strings of number, hopping and pair-hopping terms with random weights."""
    terms = [Term(draws.gauss(0, 1), Pauli((), ""))]
    terms += [Term(draws.gauss(0, 0.3), Pauli((q,), "Z")) for q in range(width)]
    for pair in combinations(range(width), 2):
        terms.append(Term(draws.gauss(0.1, 0.02), Pauli(pair, "ZZ")))
        hop = draws.gauss(0, 0.05)
        terms += [Term(hop, _jordan_wigner(pair, ends)) for ends in ("XX", "YY")]
    quartets = list(combinations(range(width), 4))
    for modes in sorted(draws.sample(quartets, min(DOUBLE_EXCITATIONS, len(quartets) // 6))):
        weight = draws.gauss(0, 0.01)
        # The real part of raising two modes and lowering two: (X - iY)(X - iY)(X + iY)(X + iY).
        for ends in map("".join, product("XY", repeat=4)):
            sign = ((-1j) ** ends[:2].count("Y") * 1j ** ends[2:].count("Y")).real
            if sign:
                terms.append(Term(sign * weight, _jordan_wigner(modes, ends)))
    filled = ("1" * (width // 2)).zfill(width)
    file = _hamiltonian(stem, terms)
    return evolution_workload(stem.name, file, Evolution(0.1, 1, 1), initial=filled, energy=True)


def _jordan_wigner(modes: tuple[int, ...], ends: str) -> Pauli:
    letters = dict(zip(modes, ends, strict=True))
    for low, high in zip(modes[::2], modes[1::2], strict=True):
        letters.update(dict.fromkeys(range(low + 1, high), "Z"))
    qubits = tuple(sorted(letters))
    return Pauli(qubits, "".join(letters[q] for q in qubits))


def _lattice(width: int) -> list[list[tuple[int, int]]]:
    """The bonds of a nearly square lattice, as four sets that each use a qubit at most once."""
    columns = math.ceil(math.sqrt(width))
    across = [(q, q + 1) for q in range(width - 1) if (q + 1) % columns]
    down = [(q, q + columns) for q in range(width - columns)]
    return [
        matching
        for parity in range(2)
        for matching in (
            [bond for bond in across if bond[0] % columns % 2 == parity],
            [bond for bond in down if bond[0] // columns % 2 == parity],
        )
    ]


def _random_u3(qubit: int, draws: Random) -> str:
    theta = math.acos(draws.uniform(-1, 1))
    phi, lam = (draws.uniform(-math.pi, math.pi) for _ in range(2))
    return f"u3({theta:.12f},{phi:.12f},{lam:.12f}) q[{qubit}];"


def _qasm(stem: Path, width: int, lines: list[str]) -> Workload:
    file = stem.with_suffix(".qasm")
    header = ["OPENQASM 2.0;", 'include "qelib1.inc";', f"qreg q[{width}];"]
    file.write_text("\n".join(header + lines) + "\n")
    return circuit_workload(stem.name, file)


def _hamiltonian(stem: Path, terms: list[Term]) -> Path:
    file = stem.with_suffix(".txt")
    file.write_text(write_terms(terms))
    return file
