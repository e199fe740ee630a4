"""Tests the closed form against a sum over all paths. It runs no simulator."""

import cmath
import math
import unittest
from itertools import combinations, product
from random import Random

from beyond_memory import circuit


class ClosedFormTest(unittest.TestCase):
    def test_every_amplitude_is_the_sum_over_its_paths(self) -> None:
        angles = circuit.draw(5, Random(2))
        for index in range(1 << len(angles)):
            expected = 0
            for bits in product((0, 1), repeat=len(angles)):
                path = math.prod(-1 if a and b else 1 for a, b in combinations(bits, 2))
                for qubit, (bit, a) in enumerate(zip(bits, angles, strict=True)):
                    end = index >> qubit & 1
                    path *= _ry(a.first)[bit][0] * _ry(a.last)[end][bit]
                    path *= cmath.exp(1j * a.phase * end)
                expected += path
            self.assertAlmostEqual(circuit.amplitude(angles, index), expected, places=12)


def _ry(angle: float) -> list[list[float]]:
    cos, sin = math.cos(angle / 2), math.sin(angle / 2)
    return [[cos, -sin], [sin, cos]]
