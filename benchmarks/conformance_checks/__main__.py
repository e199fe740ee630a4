"""Writes the circuits, has one JVM run them all, and prints a table."""

import subprocess
import sys
from argparse import ArgumentParser
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from qiskit import qasm3
from qiskit.quantum_info import Statevector

from conformance_checks import dynamic, unitary
from conformance_checks.cases import Case, distance, read_state

RUNNER = "io.sparket.benchmarks.conformance.CircuitFolder"
EXPORTS = 50


@dataclass(frozen=True)
class Bound:
    limit: float
    is_p_value: bool = False

    def allows(self, score: float) -> bool:
        return score >= self.limit if self.is_p_value else score <= self.limit

    def describe(self, scores: list[float]) -> str:
        if self.is_p_value:
            return f"least p-value {min(scores):.2g} | at least {self.limit:g}"
        return f"largest error {max(scores):.1e} | at most {self.limit:g}"


@dataclass(frozen=True)
class Suite:
    name: str
    title: str
    cases: Callable[[range], Iterator[Case]]
    count: int
    bound: Bound


SUITES = [
    Suite("qiskit2", "Qiskit's OpenQASM 2", unitary.qiskit_2, 200, Bound(1e-10)),
    Suite("qiskit3", "Qiskit's OpenQASM 3", unitary.qiskit_3, 200, Bound(1e-10)),
    Suite("cirq", "Cirq's OpenQASM 2 and 3", unitary.cirq_exports, 50, Bound(1e-10)),
    Suite("aer", "Control flow, against Aer", dynamic.aer_counts, 50, Bound(1e-5, is_p_value=True)),
]


def main(folder: Path, seed: int) -> int:
    written: list[dict[Path, Case]] = []
    for suite in SUITES:
        print(f"Writing: {suite.title}...", file=sys.stderr)
        cases = enumerate(suite.cases(range(seed, seed + suite.count)), seed)
        written.append({folder / f"{suite.name}-{number}.qasm": case for number, case in cases})
        for file, case in written[-1].items():
            case.write(file)
    launcher = Path(__file__).resolve().parents[1] / "run-class"
    command = [launcher, RUNNER, folder, str(dynamic.SHOTS), str(EXPORTS), str(seed)]
    if subprocess.run(command, check=False).returncode:
        return 1

    print("| Circuits | Matching | Measured | Bound |\n|---|---|---|---|")
    passed = [
        _report(suite.title, {file: case.score(file) for file, case in cases.items()}, suite.bound)
        for suite, cases in zip(SUITES, written, strict=True)
    ]
    readers = {
        "Sparket": lambda file: read_state(file.with_suffix(".state")),
        "Qiskit": lambda file: Statevector(qasm3.load(str(file))).data,
    }
    for name, read in readers.items():
        errors = {
            file: distance(read_state(file.with_suffix(".direct")), read(file))
            for file in sorted(folder.glob("export-*.qasm"))
        }
        passed.append(_report(f"Sparket's export, read by {name}", errors, Bound(1e-10)))
    return 0 if all(passed) else 1


def _report(title: str, scores: dict[Path, float], bound: Bound) -> bool:
    wrong = {file: score for file, score in scores.items() if not bound.allows(score)}
    matching = f"{len(scores) - len(wrong)} of {len(scores)}"
    print(f"| {title} | {matching} | {bound.describe(list(scores.values()))} |")
    for file, score in wrong.items():
        print(f"{file.name} differs: {score:.2g}", file=sys.stderr)
    return not wrong


if __name__ == "__main__":
    parser = ArgumentParser(
        prog="conformance",
        description="Checks that circuits exchanged with Qiskit and Cirq keep their meaning.",
    )
    parser.add_argument("--seed", type=int, default=0, help="the first circuit's seed")
    parser.add_argument("--keep", type=Path, metavar="FOLDER", help="a new folder for the files")
    arguments = parser.parse_args()
    if arguments.keep is None:
        with TemporaryDirectory() as scratch:
            sys.exit(main(Path(scratch), arguments.seed))
    if arguments.keep.exists():
        parser.error(f"{arguments.keep} exists; name a new folder")
    arguments.keep.mkdir(parents=True)
    sys.exit(main(arguments.keep, arguments.seed))
