"""Case files: a JSON list of {"name", "command": [verb, flags...], "file"}."""

import argparse
import json
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import NoReturn

from peers.errors import RefusalError
from peers.trotter import Evolution
from peers.workload import Workload, circuit_workload, evolution_workload


class _EvolveFlags(argparse.ArgumentParser):
    def __init__(self, case: str) -> None:
        super().__init__(prog=case, add_help=False, allow_abbrev=False)
        self.add_argument("--time", type=float, required=True)
        self.add_argument("--steps", type=int, required=True)
        self.add_argument("--order", type=int, default=2)
        self.add_argument("--initial", default="")
        self.add_argument("--energy", action="store_true")

    def error(self, message: str) -> NoReturn:
        raise RefusalError(f"{self.prog}: {message}")


def read_cases(file: Path) -> dict[str, Callable[[], Workload]]:
    """A loader for each case, by name. Paths are relative to the case file."""
    try:
        return {
            case["name"]: partial(_load, case["name"], file.parent / case["file"], case["command"])
            for case in json.loads(file.read_text())
        }
    except (ValueError, KeyError, TypeError) as error:
        expected = 'a JSON list of objects with "name", "command" and "file"'
        raise RefusalError(f"{file}: expected {expected} ({error})") from error


def _load(name: str, file: Path, command: list[str]) -> Workload:
    match command:
        case ["run"]:
            return circuit_workload(name, file.resolve())
        case ["evolve", *words]:
            flags = _EvolveFlags(name).parse_args(words)
            evolution = Evolution(flags.time, flags.steps, flags.order)
            return evolution_workload(
                name, file.resolve(), evolution, initial=flags.initial, energy=flags.energy
            )
    raise RefusalError(f"{name}: only 'evolve', and 'run' without flags, can be compared")
