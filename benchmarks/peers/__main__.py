"""Runs or reloads a comparison, and writes its results, table and chart."""

import sys
from argparse import Namespace
from datetime import UTC, datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from peers import machine
from peers.agreement import faults
from peers.arguments import parse_arguments
from peers.cases import read_cases
from peers.chart import svg
from peers.comparison import empty_rows, take_turn
from peers.errors import RefusalError
from peers.generated import generators
from peers.job import Job
from peers.results import FORMAT_VERSION, Results, load_merged, save, write_whole
from peers.selection import pick
from peers.simulators import SIMULATORS
from peers.table import markdown
from peers.workload import Workload


def main(arguments: Namespace) -> int:
    arguments.output.parent.mkdir(parents=True, exist_ok=True)
    stem = arguments.output
    if arguments.render:
        results = load_merged(arguments.render)
        rows = {row["name"]: row for row in results["rows"]}
        results["rows"] = pick(rows, arguments.workloads, "workload")
    else:
        with TemporaryDirectory() as folder:
            results = _compare(_workloads(arguments, Path(folder)), arguments)
    table = markdown(results)
    # Rendering a selection must not overwrite the measurements that it came from.
    if Path(f"{stem}.json").resolve() not in [file.resolve() for file in arguments.render or []]:
        save(results, Path(f"{stem}.json"))
    write_whole(Path(f"{stem}.md"), table)
    write_whole(Path(f"{stem}.svg"), svg(results))
    print(table)
    print(f"See {stem}.json, .md and .svg", file=sys.stderr)
    found = [fault for row in results["rows"] for fault in faults(row)]
    for fault in found:
        print(f"compare: {fault}", file=sys.stderr)
    return 1 if found else 0


def _workloads(arguments: Namespace, folder: Path) -> list[Workload]:
    loaders = {} if arguments.cases else generators(folder, arguments.qubits)
    for file in arguments.cases or []:
        cases = read_cases(file)
        if repeated := cases.keys() & loaders.keys():
            raise RefusalError(f"{file}: an earlier file also has a case named {min(repeated)}")
        loaders |= cases
    return [load() for load in pick(loaders, arguments.workloads, "workload")]


def _compare(workloads: list[Workload], arguments: Namespace) -> Results:
    simulators = pick(SIMULATORS, arguments.simulators, "simulator")
    machine.confine(arguments.threads)
    run = datetime.now(UTC).isoformat(timespec="seconds")
    results = Results(
        version=FORMAT_VERSION,
        hardware=machine.hardware(arguments.threads),
        versions=machine.versions(simulators),
        limits=None if arguments.no_limits else machine.limits(arguments.threads),
        rows=[],
    )
    for workload in workloads:
        rows = empty_rows(workload)
        results["rows"] += rows.values()
        for simulator in simulators:
            flags = tuple(arguments.sparket_flags)
            job = Job(simulator, workload, arguments.threads, arguments.repeats, flags)
            take_turn(job, rows, run)
            # An interrupted comparison keeps what it has measured.
            save(results, Path(f"{arguments.output}.json"))
    return results


if __name__ == "__main__":
    try:
        sys.exit(main(parse_arguments()))
    except (RefusalError, OSError, UnicodeDecodeError) as refusal:
        print(f"compare: {refusal}", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
