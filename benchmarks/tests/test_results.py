"""Tests of what is made of saved results. They need no peer installed."""

import math
import unittest
from pathlib import Path
from tempfile import TemporaryDirectory

from peers.agreement import faults
from peers.errors import RefusalError
from peers.results import Results, load_merged, median_seconds, save
from peers.table import markdown

SAMPLE = Path(__file__).with_name("results-v1.json")


class ResultsTest(unittest.TestCase):
    def setUp(self) -> None:
        self.results = load_merged([SAMPLE])
        self.row = self.results["rows"][0]

    def merged_over_sample(self) -> Results:
        with TemporaryDirectory() as folder:
            save(self.results, Path(folder, "later.json"))
            return load_merged([SAMPLE, Path(folder, "later.json")])

    def test_ratios_use_medians_and_the_better_peer(self) -> None:
        table = markdown(self.results)
        self.assertIn("| 2.00x | 1.00x | 5.00x |", table)
        self.assertIn("| **4.00x** | **2.00x** | **5.00x** (1 of 2) |", table)

    def test_rounding_is_no_fault(self) -> None:
        self.assertEqual(faults(self.row), [])

    def test_a_wrong_answer_is_a_fault_and_earns_no_ratio(self) -> None:
        global_phase = [[0.0, 0.6], [-0.8, 0.0]]
        single_precision = [[0.6000001, 0.0], [0.0, 0.8]]
        for values in (global_phase, single_precision, [[0.6, 0.0], [math.nan, 0.8]]):
            self.row["measurements"]["sparket-double"]["values"] = values
            self.assertRegex(faults(self.row)[0], "sparket-double differs")
            self.assertIn("| 10.0 | - | - | - |", markdown(self.results))

    def test_agreeing_on_zeros_is_a_fault(self) -> None:
        for measurement in self.row["measurements"].values():
            measurement["values"] = [[0.0, 0.0], [0.0, 0.0]]
        self.assertRegex(faults(self.row)[0], "amplitudes are zero")

    def test_a_later_file_wins_and_the_table_says_so(self) -> None:
        rerun = {**self.row["measurements"]["qsim"], "seconds": [3.0], "run": "second"}
        self.row["measurements"] = {"qsim": rerun}
        merged = self.merged_over_sample()
        self.assertEqual(median_seconds(merged["rows"][0], "qsim"), 3)
        self.assertEqual(median_seconds(merged["rows"][0], "aer"), 12)
        self.assertIn("a-2: times from different runs", markdown(merged))

    def test_other_hardware_does_not_merge(self) -> None:
        self.results["hardware"]["threads"] = 4
        self.assertRaisesRegex(RefusalError, "hardware", self.merged_over_sample)

    def test_another_workload_of_the_same_name_does_not_merge(self) -> None:
        self.row["digest"] = "other"
        self.assertRaisesRegex(RefusalError, "different a-2", self.merged_over_sample)
