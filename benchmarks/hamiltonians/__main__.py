"""Runs the chosen jobs, and writes their results and table."""

import json
import os
import sys
from argparse import Namespace
from dataclasses import asdict
from pathlib import Path

from hamiltonians.arguments import parse_arguments
from hamiltonians.comparison import compare
from hamiltonians.jobs import JOBS
from hamiltonians.outcome import Outcome, markdown
from peers import machine
from peers.errors import RefusalError
from peers.results import write_whole
from peers.selection import pick
from peers.simulators import SPARKET_DOUBLE
from peers.table import machine_notes


def main(arguments: Namespace) -> int:
    jobs = pick(JOBS, arguments.workloads, "workload")
    machine.confine(arguments.threads)
    hardware = machine.hardware(arguments.threads)
    simulators = [SPARKET_DOUBLE, *(job.peer for job in jobs)]
    versions = machine.versions(simulators, "benchmarks/hamiltonians/requirements.txt")
    # This checkout's revision says nothing about another launcher.
    if launcher := os.environ.get("SPARKET"):
        versions["sparket"] = f"at {launcher}"
    stem = arguments.output
    stem.parent.mkdir(parents=True, exist_ok=True)
    outcomes: list[Outcome] = []
    for job in jobs:
        outcomes.append(compare(job, arguments))
        # An interrupted comparison keeps what it has measured.
        results = {"hardware": hardware, "versions": versions, "jobs": list(map(asdict, outcomes))}
        write_whole(Path(f"{stem}.json"), json.dumps(results, indent=1) + "\n")
    table = markdown(outcomes, machine_notes(hardware, versions))
    write_whole(Path(f"{stem}.md"), table)
    print(table)
    print(f"See {stem}.json and .md", file=sys.stderr)
    faults = [fault for outcome in outcomes if (fault := outcome.fault())]
    for fault in faults:
        print(f"compare: {fault}", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    try:
        sys.exit(main(parse_arguments()))
    except (RefusalError, OSError) as refusal:
        print(f"compare: {refusal}", file=sys.stderr)
        sys.exit(2)
    except KeyboardInterrupt:
        sys.exit(130)
