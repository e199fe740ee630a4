"""Tests of how the Hamiltonian jobs are posed and judged. They run no simulator."""

import io
import json
import math
import unittest
from contextlib import redirect_stderr
from pathlib import Path
from tempfile import TemporaryDirectory
from unittest.mock import patch

from hamiltonians.arguments import parse_arguments
from hamiltonians.comparison import compare
from hamiltonians.jobs import JOBS, Instance
from hamiltonians.models import Chain, Ladder, Ring
from hamiltonians.outcome import Outcome, Runs, markdown
from peers.errors import SimulatorError


def outcome_of(ours: float, theirs: float) -> Outcome:
    return Outcome("hubbard", 6, 1, "QuSpin", Runs([2.0], [ours]), Runs([5.0], [theirs]))


def quench_with(sparket: object) -> Outcome:
    """Two turns against a peer that answers 0.25 in 3 seconds."""
    with (
        patch("hamiltonians.comparison.ask_worker", return_value="[3, 0.25]"),
        patch("hamiltonians.comparison.output_of", side_effect=sparket),
        redirect_stderr(io.StringIO()),
    ):
        return compare(JOBS["spin-quench"], parse_arguments(["--size", "4", "--repeats", "2"]))


class HamiltoniansTest(unittest.TestCase):
    def test_the_seed_decides_the_system(self) -> None:
        for model in (Ring, Ladder, Chain):
            self.assertEqual(model.draw(6, 1), model.draw(6, 1))
            self.assertNotEqual(model.draw(6, 1), model.draw(6, 2))

    def test_sparket_is_given_the_peers_ring_exactly(self) -> None:
        with TemporaryDirectory() as folder:
            instance = Instance("spin-ground", 6, 3, Path(folder, "ring"))
            self.assertIn("101010", JOBS["spin-ground"].prepare(instance))
            terms = instance.file.read_text().strip().split(" +\n")
        ring = Ring.draw(6, 3)
        self.assertIn(f"{ring.anisotropy!r} [Z0 Z5]", terms)
        self.assertIn(f"{ring.fields[2]!r} [Z2]", terms)
        self.assertEqual(len(terms), 3 * 6 + 6)

    def test_the_bounds_are_reached_by_the_heisenberg_ring_of_four(self) -> None:
        self.assertEqual(Ring(1, (0, 0, 0, 0)).spectral_bounds(), (-8, 4))

    def test_a_ladder_has_rungs_and_two_open_legs(self) -> None:
        bonds = [(0, 1), (2, 3), (4, 5), (0, 2), (2, 4), (1, 3), (3, 5)]
        self.assertCountEqual(Ladder.draw(6, 1).bonds(), bonds)

    def test_the_table_has_both_times_and_their_ratio(self) -> None:
        table = markdown([outcome_of(-1, -1 + 5e-8)], [])
        self.assertIn("| hubbard | QuSpin | 6 | 1 | -1.0000000 | 2.00 | 5.00 | 2.50x |", table)

    def test_a_wrong_answer_earns_no_ratio(self) -> None:
        for wrong in (-1 + 2e-7, math.nan):
            self.assertIsNone(outcome_of(wrong, -1).ratio())
            self.assertIn("the answers differ", markdown([outcome_of(wrong, -1)], []))

    def test_a_quench_is_judged_by_its_observable(self) -> None:
        output = {"energy": 9, "expectations": {"Z0": 0.25}, "stats": {"simulationSeconds": 1.5}}
        self.assertEqual(quench_with([json.dumps(output)] * 2).ratio(), 2)

    def test_a_failure_names_its_side(self) -> None:
        table = markdown([quench_with(SimulatorError("no room"))], [])
        self.assertIn("**FAILED** spin-quench: Sparket failed: no room", table)

    def test_an_odd_size_is_refused(self) -> None:
        with redirect_stderr(io.StringIO()) as errors, self.assertRaises(SystemExit):
            parse_arguments(["--size", "7"])
        self.assertIn("must be even", errors.getvalue())
