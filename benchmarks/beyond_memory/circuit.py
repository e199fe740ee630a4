"""Rotations, a CZ on every pair of qubits, and rotations again.

Each last rotation waits for every first one, so no order of the gates avoids an exchange. The CZs
give a basis state with k ones the sign (-1)^(k(k-1)/2), which makes an amplitude a short sum.
"""

import cmath
import math
from dataclasses import dataclass
from itertools import combinations
from random import Random


@dataclass(frozen=True)
class Angles:
    """One qubit gets ry(first) before the CZs, and u3(last, phase, 0) after them."""

    first: float
    last: float
    phase: float


def draw(qubits: int, random: Random) -> list[Angles]:
    return [
        Angles(random.uniform(1.4, 1.7), random.uniform(0.5, 2.5), random.uniform(0, 6))
        for _ in range(qubits)
    ]


def qasm(angles: list[Angles]) -> str:
    lines = ["OPENQASM 2.0;", 'include "qelib1.inc";', f"qreg q[{len(angles)}];"]
    lines += [f"ry({a.first!r}) q[{q}];" for q, a in enumerate(angles)]
    lines += [f"cz q[{a}], q[{b}];" for a, b in combinations(range(len(angles)), 2)]
    lines += [f"u3({a.last!r}, {a.phase!r}, 0) q[{q}];" for q, a in enumerate(angles)]
    return "\n".join(lines) + "\n"


def amplitude(angles: list[Angles], index: int) -> complex:
    by_ones: list[complex] = [1]
    for qubit, a in enumerate(angles):
        cos, sin, turn = math.cos(a.last / 2), math.sin(a.last / 2), cmath.exp(1j * a.phase)
        row = (turn * sin, turn * cos) if index >> qubit & 1 else (cos, -sin)
        zero, one = row[0] * math.cos(a.first / 2), row[1] * math.sin(a.first / 2)
        by_ones = [zero * x + one * y for x, y in zip([*by_ones, 0], [0, *by_ones], strict=True)]
    return sum((-1) ** math.comb(k, 2) * part for k, part in enumerate(by_ones))
