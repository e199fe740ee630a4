"""The command line of `benchmarks/compare hamiltonians`."""

import argparse
from pathlib import Path

from hamiltonians.jobs import JOBS
from peers.arguments import add_machine_flags, at_least
from peers.processes import ROOT

_DESCRIPTION = """\
Times Sparket beside QuSpin and PySCF on the same cores, and checks that they agree within 1e-7.

  spin-ground  ground energy of an XXZ ring in random fields, at half filling (QuSpin)
  spin-quench  Z0 at t = 1 on that ring, evolved exactly from the Néel state (QuSpin)
  hubbard      ground energy of a two-leg Hubbard ladder, at half filling (QuSpin)
  molecule     FCI energy of an uneven hydrogen chain in STO-3G (PySCF)

Every run is a fresh process. Sparket's time is its simulationSeconds, JIT warm-up included.
A peer's includes its basis, its matrix and any JIT compilation, but not its imports."""

_EXAMPLES = """\
examples:
  compare hamiltonians --size 6 --repeats 1                  a smoke run
  compare hamiltonians                                       every job at its usual size
  compare hamiltonians --workloads spin --size 26 --seed 2   other rings

PYTHON may name an interpreter that has the peers, and SPARKET another launcher than bin/sparket.

exit status: 0 done; 1 a simulator failed or the answers differ; 2 the request is refused"""


def parse_arguments(words: list[str] | None = None) -> argparse.Namespace:
    parser = argparse.ArgumentParser(
        prog="compare hamiltonians",
        description=_DESCRIPTION,
        epilog=_EXAMPLES,
        formatter_class=argparse.RawDescriptionHelpFormatter,
    )
    parser.add_argument(
        "--workloads", metavar="A,B", help="the jobs to run; spin names both rings (default: all)"
    )
    usual = ", ".join(f"{job.name} {job.usual_size}" for job in JOBS.values())
    parser.add_argument(
        "--size", type=at_least(4), metavar="N", help=f"sites or atoms, even (default: {usual})"
    )
    parser.add_argument(
        "--seed",
        type=at_least(0),
        default=1,
        metavar="N",
        help="draws the couplings, fields and bond lengths (default: 1)",
    )
    parser.add_argument(
        "--repeats",
        type=at_least(1),
        default=3,
        metavar="N",
        help="runs to take the median of (default: 3)",
    )
    add_machine_flags(parser)
    parser.add_argument(
        "--output",
        type=Path,
        default=ROOT / "benchmarks" / "target" / "hamiltonians",
        metavar="STEM",
        help="writes STEM.json and STEM.md (default: benchmarks/target/hamiltonians)",
    )
    arguments = parser.parse_args(words)
    if arguments.size and arguments.size % 2:
        parser.error("argument --size: must be even, for half filling")
    return arguments
