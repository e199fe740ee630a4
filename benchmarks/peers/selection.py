"""Chooses workloads and simulators by name."""

from collections.abc import Mapping
from typing import TypeVar

from peers.errors import RefusalError

T = TypeVar("T")


def pick(named: Mapping[str, T], wanted: str | None, noun: str) -> list[T]:
    """The entries that a comma-separated list names, in full or up to a hyphen or a space."""
    if not named:
        raise RefusalError(f"there is no {noun}")
    if wanted is None:
        return list(named.values())
    picked: dict[str, T] = {}
    for word in wanted.split(","):
        matches = [name for name in named if f"{name} ".startswith((f"{word}-", f"{word} "))]
        if not matches:
            raise RefusalError(f"no {noun} is named {word!r}; choose from {', '.join(named)}")
        picked |= {name: named[name] for name in matches}
    return list(picked.values())
