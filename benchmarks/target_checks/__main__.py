"""Runs the chosen checks and prints their table."""

import math
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Callable, Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from target_checks import growth, latency, numerics, vectors
from target_checks.bench import Bench
from target_checks.processes import RunError
from target_checks.report import Row, markdown
from target_checks.sizes import FULL, SMOKE

CHECKS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "shots": latency.shots,
    "small": latency.small,
    "stream": growth.stream,
    "scaling": growth.scaling,
    "memory": growth.memory,
    "avx2": vectors.avx2,
    "narrow": vectors.narrow,
    "round-trip": numerics.round_trip,
    "subnormals": numerics.subnormals,
}


def main(arguments: Namespace) -> int:
    checks = {name: CHECKS[name] for name in arguments.checks or CHECKS}
    if arguments.command:
        checks["memory"] = lambda _: growth.memory_of(arguments.command, arguments.state_gib)
    rows: list[Row] = []
    with TemporaryDirectory() as folder:
        bench = Bench(SMOKE if arguments.smoke else FULL, Path(folder), arguments.threads)
        # The launcher builds on first use, which no check may time.
        bench.run("run", latency.BELL_PAIR)
        try:
            for name, check in checks.items():
                print(f"Measuring {name}...", file=sys.stderr)
                rows += _attempt(name, check(bench))
        finally:
            print(markdown(rows))
    judged = [row for row in rows if not arguments.smoke or row.measured == "failed"]
    return 0 if all(row.met for row in judged) else 1


def _attempt(name: str, rows: Iterator[Row]) -> Iterator[Row]:
    try:
        yield from rows
    except (RunError, OSError) as error:
        yield Row(name, "failed", "", met=False, detail=str(error))


def _parse(words: list[str]) -> Namespace:
    parser = ArgumentParser(
        prog="benchmarks/targets",
        usage="%(prog)s [CHECK ...] [options] [--state-gib GIB -- COMMAND ...]",
        description="Prints measurements beside their targets, and exits with 1 if one is missed.\n"
        "All checks take about 4 minutes. Short runs are medians of three.",
        epilog="checks:\n" + "\n".join(f"  {name:12}{f.__doc__}" for name, f in CHECKS.items()),
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("checks", nargs="*", metavar="CHECK", help="default: all")
    parser.add_argument("--threads", type=int, default=2, metavar="N", help="default: 2")
    parser.add_argument("--smoke", action="store_true", help="tiny jobs; only a failure counts")
    parser.add_argument("--state-gib", type=float, metavar="GIB", help="the state of COMMAND")
    end = words.index("--") if "--" in words else len(words)
    arguments = parser.parse_intermixed_args(words[:end])
    arguments.command = words[end + 1 :]
    if unknown := [name for name in arguments.checks if name not in CHECKS]:
        parser.error(f"no check is named {unknown[0]!r}; choose from {', '.join(CHECKS)}")
    if arguments.threads < 1:
        parser.error("--threads must be at least 1")
    if bool(arguments.command) != (arguments.state_gib is not None):
        parser.error("--state-gib and a command after -- need each other")
    if arguments.command and not 0 < arguments.state_gib < math.inf:
        parser.error("--state-gib must be a positive number")
    return arguments


if __name__ == "__main__":
    try:
        sys.exit(main(_parse(sys.argv[1:])))
    except (RunError, OSError) as failure:
        print(f"targets: {failure}", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
