"""Runs the cases that one driver survives, which are written in Java."""

import os
import subprocess
from collections.abc import Iterator
from pathlib import Path

from fault_checks.job import JAVA_OPTIONS
from fault_checks.verdict import Verdict
from target_checks.processes import ROOT

_MAIN = "io.sparket.benchmarks.faults.ExecutorFaults"


def run(folder: Path, trials: int, seed: int) -> Iterator[Verdict]:
    # A worker insists on this folder, though its executors get the driver's class path.
    (folder / "home/jars").mkdir(parents=True)
    environment = {
        **os.environ,
        "SPARK_HOME": str(folder / "home"),
        "SPARK_SCALA_VERSION": "2.13",
        "SPARK_LOCAL_IP": "127.0.0.1",
        "SPARKET_JAVA_OPTS": f"{JAVA_OPTIONS} -Xmx1g -Djava.io.tmpdir={folder}",
    }
    command = [ROOT / "benchmarks/run-class", _MAIN, folder, str(trials), str(seed)]
    log = folder / "log"
    with (
        log.open("wb") as errors,
        subprocess.Popen(
            command, stdout=subprocess.PIPE, stderr=errors, env=environment, text=True
        ) as process,
    ):
        try:
            for line in process.stdout or ():
                yield Verdict(*line.rstrip("\n").split("\t"))
            process.wait()
        finally:
            # Not a kill: the workers must end their executors.
            process.terminate()
    if process.returncode:
        yield Verdict("executors", "failed", log.read_text(errors="replace")[-600:])
