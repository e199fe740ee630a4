"""The command line of benchmarks/compare."""

import argparse
import shlex
from collections.abc import Callable
from pathlib import Path

from peers.machine import available_cores
from peers.processes import ROOT
from peers.simulators import SIMULATORS

_DESCRIPTION = """\
Times Sparket beside qsim, Qiskit Aer and Qulacs on the same cores, and compares their answers.

Allocation, gate fusion and simulation are timed; parsing and translation are not. Sparket's
time includes its planning and JIT warm-up; Qulacs's leaves out its circuit optimiser. Each peer
runs at the best settings found on a smaller stand-in for the workload. Sparket's time for an
energy also includes the evolution before it."""

_EXAMPLES = """\
examples:
  compare --qubits 12 --repeats 1                    a smoke run
  compare                                            the generated workloads at full size
  compare --cases cases.json --simulators sparket,qsim
  compare --render a.json b.json --output docs/both  table and chart from saved results
  compare hamiltonians --help                        other jobs, beside QuSpin and PySCF

exit status: 0 done; 1 a simulator failed or the answers differ; 2 the request is refused"""


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="compare",
        description=_DESCRIPTION,
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    source = parser.add_mutually_exclusive_group()
    source.add_argument(
        "--qubits", type=at_least(8), metavar="N", help="the width of every generated workload"
    )
    source.add_argument(
        "--cases",
        type=Path,
        nargs="+",
        metavar="FILE",
        help='JSON lists of {"name", "command", "file"} to time in place of generated workloads',
    )
    source.add_argument(
        "--render",
        type=Path,
        nargs="+",
        metavar="FILE",
        help="time nothing: merge these results, later files winning",
    )
    parser.add_argument(
        "--workloads",
        metavar="A,B",
        help="by name, with or without the width: ising-25 or ising (default: all)",
    )
    parser.add_argument(
        "--simulators",
        metavar="A,B",
        help=f"of {', '.join(SIMULATORS)}; sparket names both precisions (default: all)",
    )
    parser.add_argument(
        "--repeats",
        type=at_least(1),
        default=3,
        metavar="N",
        help="runs to take the median of; a peer's long runs are made once (default: 3)",
    )
    add_machine_flags(parser)
    parser.add_argument(
        "--no-limits", action="store_true", help="do not measure the memory sweep and the FMA peak"
    )
    parser.add_argument(
        "--output",
        type=Path,
        default=ROOT / "benchmarks" / "target" / "results",
        metavar="STEM",
        help="writes STEM.json, STEM.md and STEM.svg (default: benchmarks/target/results)",
    )
    return parser.parse_args()


def add_machine_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--threads",
        type=at_least(1),
        default=len(available_cores()),
        metavar="N",
        help="cores to run on (default: all)",
    )
    parser.add_argument(
        "--sparket-flags",
        type=shlex.split,
        default=[],
        metavar="FLAGS",
        help="more flags for Sparket, as in --sparket-flags='--partitions 8'",
    )


def at_least(least: int) -> Callable[[str], int]:
    def number(text: str) -> int:
        if int(text) < least:
            raise argparse.ArgumentTypeError(f"must be at least {least}")
        return int(text)

    return number
