"""What every check needs: the sizes, a folder for inputs, and runs of bin/sparket."""

import json
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from statistics import median

from target_checks.processes import ROOT, RunError, measure
from target_checks.sizes import Sizes


@dataclass(frozen=True)
class Run:
    process_seconds: float
    simulation_seconds: float
    peak_bytes: int
    gates: int
    kernel: str
    amplitudes: list[complex]


@dataclass(frozen=True)
class Bench:
    sizes: Sizes
    folder: Path
    threads: int

    def run(self, *arguments: str | int | float | Path, java_options: str = "") -> Run:
        flags = [*arguments, "--seed", 1, "--threads", self.threads, "--format", "json"]
        done = measure([ROOT / "bin" / "sparket", *map(str, flags)], java_options)
        result = json.loads(done.output)
        stats = result["stats"]
        if stats["engine"] != "local":
            raise RunError("the state did not fit in memory, so the job ran on Spark")
        return Run(
            process_seconds=done.seconds,
            simulation_seconds=stats["simulationSeconds"],
            peak_bytes=done.peak_bytes,
            gates=stats["gates"],
            kernel=stats["kernel"],
            amplitudes=[complex(*parts) for parts in result.get("amplitudes", {}).values()],
        )

    def medians(self, *jobs: Callable[[], Run]) -> list[Run]:
        """Each job with its median times. They take turns, so that a slow spell hits all alike."""
        rounds = [[job() for job in jobs] for _ in range(self.sizes.repeats)]
        return [
            replace(
                runs[0],
                process_seconds=median(run.process_seconds for run in runs),
                simulation_seconds=median(run.simulation_seconds for run in runs),
            )
            for runs in zip(*rounds, strict=True)
        ]
