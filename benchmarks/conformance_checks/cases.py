"""A circuit file with the answer that another tool gives for it, and how to judge ours."""

from dataclasses import dataclass, field
from pathlib import Path

import numpy as np
from scipy.stats import chi2_contingency

# Rarer outcomes are pooled, as the chi-squared test needs.
FEWEST_IN_A_CELL = 20


@dataclass(frozen=True)
class Case:
    text: str
    answer: np.ndarray | dict[str, int]
    inputs: dict[str, float] = field(default_factory=dict)

    def write(self, file: Path) -> None:
        file.write_text(self.text, encoding="utf-8")
        lines = [f"{name}={value!r}\n" for name, value in self.inputs.items()]
        file.with_suffix(".inputs").write_text("".join(lines), encoding="utf-8")

    def score(self, file: Path) -> float:
        """Returns the largest error of an amplitude, or the p-value of the counts."""
        if isinstance(self.answer, dict):
            return p_value(self.answer, read_counts(file.with_suffix(".counts")))
        return distance_up_to_phase(self.answer, read_state(file.with_suffix(".state")))


def read_state(file: Path) -> np.ndarray:
    return np.loadtxt(file, ndmin=2) @ np.array([1, 1j])


def read_counts(file: Path) -> dict[str, int]:
    rows = (line.rsplit(" ", 1) for line in file.read_text().splitlines())
    return {key: int(count) for key, count in rows}


def distance(expected: np.ndarray, found: np.ndarray) -> float:
    return float(np.abs(expected - found).max()) if expected.shape == found.shape else np.inf


def distance_up_to_phase(expected: np.ndarray, found: np.ndarray) -> float:
    """Qiskit's and Cirq's exporters drop the global phase."""
    if expected.shape != found.shape:
        return np.inf
    return distance(expected, found * np.exp(1j * np.angle(np.vdot(found, expected))))


def p_value(first: dict[str, int], second: dict[str, int]) -> float:
    """Returns how likely two samples of one distribution are to differ at least this much."""
    columns = [np.array([first.get(key, 0), second.get(key, 0)]) for key in sorted(first | second)]
    table = [column for column in columns if column.sum() >= FEWEST_IN_A_CELL]
    rare = [column for column in columns if column.sum() < FEWEST_IN_A_CELL]
    if rare:
        table.append(sum(rare))
    return float(chi2_contingency(np.array(table)).pvalue)
