"""The cores that everything runs on, their limits, and the versions of what runs."""

import json
import os
import platform
import re
import subprocess
from importlib import metadata
from pathlib import Path

from peers.errors import RefusalError
from peers.processes import ROOT
from peers.results import Hardware, Limits
from peers.simulators import Simulator


def available_cores() -> list[int]:
    if hasattr(os, "sched_getaffinity"):
        return sorted(os.sched_getaffinity(0))
    return list(range(os.cpu_count() or 1))


def confine(threads: int) -> None:
    """Keeps this process and all that it starts on the same cores, where the system allows."""
    cores = available_cores()
    if threads > len(cores):
        raise RefusalError(f"--threads {threads}: only {len(cores)} cores are available")
    if hasattr(os, "sched_setaffinity"):
        os.sched_setaffinity(0, cores[:threads])


def hardware(threads: int) -> Hardware:
    return Hardware(
        cpu=_find(r"model name\s*: (.*)", Path("/proc/cpuinfo")) or platform.processor(),
        threads=threads,
        memoryGiB=round(os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") / 2**30),
        system=f"{platform.system()} {platform.machine()}",
        hugePages=_find(r"\[(\w+)\]", Path("/sys/kernel/mm/transparent_hugepage/enabled")),
    )


def limits(threads: int) -> Limits:
    options = ["--add-modules=jdk.incubator.vector", "-Xms2g", "-Xmx2g"]
    if platform.system() == "Linux":
        options.append("-XX:+UseTransparentHugePages")
    source = ROOT / "benchmarks/src/main/java/io/sparket/benchmarks/MachineLimits.java"
    return json.loads(_output(_java(), *options, str(source), str(threads)).splitlines()[-1])


def versions(
    simulators: list[Simulator], requirements: str = "benchmarks/requirements.txt"
) -> dict[str, str]:
    found = {"java": _output(_java(), "--version").split()[1]}
    for simulator in simulators:
        if simulator.package is None:
            found["sparket"] = _revision()
            continue
        try:
            found[simulator.package] = metadata.version(simulator.package)
        except metadata.PackageNotFoundError as error:
            way_out = f"install {requirements}, or unset PYTHON"
            raise RefusalError(f"{simulator.package} is missing: {way_out}") from error
    return found


def _revision() -> str:
    try:
        return _output("git", "-C", str(ROOT), "describe", "--always", "--dirty")
    except (OSError, RefusalError):
        return "unknown"


def _java() -> str:
    home = os.environ.get("JAVA_HOME")
    return str(Path(home, "bin", "java")) if home else "java"


def _output(*command: str) -> str:
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    if done.returncode:
        raise RefusalError(f"{' '.join(command)} failed: {done.stderr.strip()}")
    return done.stdout.strip()


def _find(pattern: str, file: Path) -> str:
    match = re.search(pattern, file.read_text()) if file.exists() else None
    return match[1] if match else ""
