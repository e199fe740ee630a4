"""The results file."""

import json
import statistics
from pathlib import Path
from typing import Literal, TypedDict

from peers.errors import RefusalError

FORMAT_VERSION = 1

Part = Literal["state", "energy"]
Settings = dict[str, int | str]


class Trial(TypedDict):
    """Settings tried on the stand-in; they have no time if they were abandoned."""

    settings: Settings
    seconds: float | None


class Measurement(TypedDict, total=False):
    """The time of each run and the answers as [re, im], or else why there are none."""

    seconds: list[float]
    values: list[list[float]]
    settings: Settings
    trials: list[Trial]
    skipped: str
    failed: str
    run: str
    """When the comparison that took it started."""


class Row(TypedDict):
    name: str
    digest: str
    kind: Literal["workload", "step", "energy"]
    qubits: int
    indices: list[int]
    measurements: dict[str, Measurement]


class Hardware(TypedDict):
    cpu: str
    threads: int
    memoryGiB: int
    system: str
    hugePages: str


class Limits(TypedDict):
    vectorBits: int
    sweepGBps: float
    doubleGflops: float
    singleGflops: float


class Results(TypedDict):
    version: int
    hardware: Hardware
    limits: Limits | None
    versions: dict[str, str]
    rows: list[Row]


def median_seconds(row: Row, simulator: str) -> float | None:
    """None if it did not run, or if its time is a difference that was lost in the noise."""
    seconds = row["measurements"].get(simulator, {}).get("seconds")
    median = statistics.median(seconds) if seconds else 0
    return median if median > 0 else None


def write_whole(file: Path, text: str) -> None:
    partial = file.with_name(file.name + ".partial")
    partial.write_text(text, encoding="utf-8")
    partial.replace(file)


def save(results: Results, file: Path) -> None:
    write_whole(file, json.dumps(results, indent=1) + "\n")


def load_merged(files: list[Path]) -> Results:
    """Where files time the same simulator on the same workload, the later file wins."""
    merged = _load(files[0])
    rows = {row["name"]: row for row in merged["rows"]}
    for file in files[1:]:
        results = _load(file)
        if results["hardware"] != merged["hardware"]:
            raise RefusalError(f"{file} and {files[0]} differ in hardware or threads")
        merged["versions"] |= results["versions"]
        merged["limits"] = results["limits"] or merged["limits"]
        for row in results["rows"]:
            known = rows.setdefault(row["name"], row)
            if (known["digest"], known["indices"]) != (row["digest"], row["indices"]):
                raise RefusalError(f"{file}: an earlier file has a different {row['name']}")
            known["measurements"] |= row["measurements"]
    merged["rows"] = list(rows.values())
    return merged


def _load(file: Path) -> Results:
    try:
        results = json.loads(file.read_text())
    except ValueError as error:
        raise RefusalError(f"{file}: not JSON ({error})") from error
    if not isinstance(results, dict) or results.get("version") != FORMAT_VERSION:
        raise RefusalError(f"{file}: not a results file of version {FORMAT_VERSION}")
    return results
