"""Runs the chosen cases and prints a row for each as it ends."""

import signal
import sys
from argparse import ArgumentParser, Namespace, RawDescriptionHelpFormatter
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

from fault_checks import executor_cases, method_cases
from fault_checks.disk import UnavailableError
from fault_checks.driver_cases import DriverCases
from fault_checks.job import CaseError
from fault_checks.verdict import Verdict

EXECUTORS = "executors"
METHODS = "methods"
DRIVER_CASES = {
    "kill": DriverCases.kill,
    "kill-in-checkpoint": DriverCases.kill_in_checkpoint,
    "full-scratch": DriverCases.full_scratch,
    "full-checkpoints": DriverCases.full_checkpoints,
    "interrupt": DriverCases.interrupt,
}
DESCRIPTIONS = {
    EXECUTORS: "executors killed and frozen, a byte flipped in a shuffle file, and speculation",
    METHODS: "each method killed halfway, then resumed",
    **{name: str(case.__doc__) for name, case in DRIVER_CASES.items()},
}


def main(arguments: Namespace) -> int:
    # A shell starts background commands with Ctrl-C ignored, and the jobs would inherit that.
    signal.signal(signal.SIGINT, signal.default_int_handler)
    print("| Case | Outcome | What happened |\n|---|---|---|", flush=True)
    failed = False
    with TemporaryDirectory(prefix="sparket-faults-") as folder:
        for verdict in _verdicts(arguments, Path(folder)):
            print(verdict.row(), flush=True)
            failed |= verdict.outcome == "failed"
    return int(failed)


def _verdicts(arguments: Namespace, folder: Path) -> Iterator[Verdict]:
    driver = DriverCases(folder)
    for name in dict.fromkeys(arguments.cases or DESCRIPTIONS):
        if name == EXECUTORS:
            yield from executor_cases.run(folder / name, arguments.trials, arguments.seed)
            continue
        if name == METHODS:
            yield from method_cases.run(folder / name)
            continue
        try:
            yield Verdict(DESCRIPTIONS[name], "passed", DRIVER_CASES[name](driver))
        except UnavailableError as reason:
            yield Verdict(DESCRIPTIONS[name], "skipped", str(reason))
        except CaseError as complaint:
            yield Verdict(DESCRIPTIONS[name], "failed", str(complaint))


def _parse() -> Namespace:
    parser = ArgumentParser(
        prog="benchmarks/faults",
        description="Disturbs real Spark processes on loopback, compares each result with the\n"
        "undisturbed run's, and exits with 1 if a case fails.",
        epilog="cases:\n" + "\n".join(f"  {name:20}{text}" for name, text in DESCRIPTIONS.items()),
        formatter_class=RawDescriptionHelpFormatter,
    )
    parser.add_argument("cases", nargs="*", metavar="CASE", help="default: all")
    parser.add_argument("--trials", type=int, default=20, metavar="N", help="executors to kill")
    parser.add_argument("--seed", type=int, default=1, metavar="S", help="picks the moments")
    arguments = parser.parse_args()
    if unknown := [name for name in arguments.cases if name not in DESCRIPTIONS]:
        parser.error(f"no case is named {unknown[0]!r}; choose from {', '.join(DESCRIPTIONS)}")
    if arguments.trials < 0:
        parser.error("--trials must not be negative")
    return arguments


if __name__ == "__main__":
    try:
        sys.exit(main(_parse()))
    except KeyboardInterrupt:
        sys.exit(130)
