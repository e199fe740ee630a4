"""Figures beside their targets."""

import operator
from dataclasses import dataclass
from typing import Literal

Relation = Literal["<", "≤"]
_HOLDS = {"<": operator.lt, "≤": operator.le}


@dataclass(frozen=True)
class Row:
    subject: str
    measured: str
    target: str
    met: bool
    detail: str = ""


def bounded(
    subject: str, value: float, relation: Relation, limit: float, unit: str = "", detail: str = ""
) -> Row:
    """A figure that is not a number misses every target."""
    met = _HOLDS[relation](value, limit)
    return Row(subject, f"{value:.3g}{unit}", f"{relation} {limit:g}{unit}", met, detail)


def markdown(rows: list[Row]) -> str:
    lines = ["| Check | Measured | Target | Met | From |", "|---|--:|--:|---|---|"]
    for row in rows:
        cells = [row.subject, row.measured, row.target, "yes" if row.met else "**no**", row.detail]
        lines.append(f"| {' | '.join(map(_escaped, cells))} |")
    return "\n".join(lines)


def _escaped(cell: str) -> str:
    return " ".join(cell.split()).replace("|", "\\|")
