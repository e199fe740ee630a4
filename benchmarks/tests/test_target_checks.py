"""Tests of how the targets are measured and judged. They run no simulator."""

import math
import sys
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from target_checks import inputs
from target_checks.processes import RunError, measure
from target_checks.report import Row, bounded, markdown
from target_checks.vectors import relative_distance


class TargetChecksTest(unittest.TestCase):
    def test_a_figure_at_its_limit_meets_only_an_inclusive_target(self) -> None:
        self.assertTrue(bounded("ratio", 11, "≤", 11).met)
        self.assertFalse(bounded("time", 2, "<", 2).met)

    def test_overflow_misses_the_target(self) -> None:
        self.assertFalse(bounded("distance", math.nan, "≤", 1e-3).met)

    def test_an_error_message_stays_in_its_cell(self) -> None:
        table = markdown([Row("shots", "failed", "", met=False, detail="a|b\nc")])
        self.assertEqual(table.splitlines()[2], r"| shots | failed |  | **no** | a\|b c |")

    def test_tiny_amplitudes_do_not_agree_by_being_tiny(self) -> None:
        self.assertAlmostEqual(relative_distance([0, 4e-20j], [3e-20, 4e-20j]), 0.6)
        self.assertEqual(relative_distance([0], [0]), math.inf)

    def test_peak_memory_is_the_commands_own(self) -> None:
        size = 256 << 20
        large = measure([sys.executable, "-c", f"b'x' * {size}"])
        small = measure([sys.executable, "-c", "pass"])
        self.assertTrue(small.peak_bytes < size < large.peak_bytes < 2 * size)

    def test_a_failed_command_is_no_measurement(self) -> None:
        with self.assertRaisesRegex(RunError, "status 1: no room"):
            measure([sys.executable, "-c", "raise SystemExit('no room')"])

    def test_a_grid_has_the_depth_asked_for(self) -> None:
        with TemporaryDirectory() as folder:
            header, *gates = inputs.grid(Path(folder), 16, 12).read_text().splitlines()
        self.assertEqual(header, "16")
        self.assertEqual({int(gate.split()[0]) for gate in gates}, set(range(13)))
