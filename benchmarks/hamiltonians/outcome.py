"""What one job measured, whether it counts, and the table of all jobs."""

from dataclasses import dataclass, field
from statistics import median

from peers.table import format_ratio, format_seconds, table_line

TOLERANCE = 1e-7


@dataclass
class Runs:
    seconds: list[float] = field(default_factory=list)
    values: list[float] = field(default_factory=list)

    def add(self, seconds: float, value: float) -> None:
        self.seconds.append(seconds)
        self.values.append(value)


@dataclass
class Outcome:
    name: str
    size: int
    seed: int
    peer: str
    ours: Runs = field(default_factory=Runs)
    theirs: Runs = field(default_factory=Runs)
    failed: str | None = None

    def fault(self) -> str | None:
        if self.failed:
            return f"{self.name}: {self.failed}"
        for ours, theirs in zip(self.ours.values, self.theirs.values, strict=True):
            # Written so that NaN disagrees.
            if not abs(ours - theirs) <= TOLERANCE:
                return f"{self.name}: the answers differ: Sparket {ours!r}, {self.peer} {theirs!r}"
        return None

    def ratio(self) -> float | None:
        """A wrong answer earns no ratio."""
        if self.fault() or not median(self.ours.seconds):
            return None
        return median(self.theirs.seconds) / median(self.ours.seconds)


def markdown(outcomes: list[Outcome], notes: list[str]) -> str:
    headings = ("Size", "Seed", "Answer", "Sparket's time", "Peer's time", "Ratio")
    lines = [
        "Median seconds. A ratio is the peer's time over Sparket's: below 1, Sparket is slower.",
        "",
        table_line("Job", "Peer", *headings),
        table_line("---", "---", *["---:"] * len(headings)),
        *map(_row, outcomes),
        "",
        *(f"- {note}" for note in notes),
        *(f"- **FAILED** {fault}" for outcome in outcomes if (fault := outcome.fault())),
    ]
    return "\n".join(lines) + "\n"


def _row(outcome: Outcome) -> str:
    answer = "-" if outcome.fault() else f"{outcome.ours.values[-1]:.7f}"
    times = [
        format_seconds(median(runs.seconds)) if runs.seconds else "-"
        for runs in (outcome.ours, outcome.theirs)
    ]
    cells = [str(outcome.size), str(outcome.seed), answer, *times, format_ratio(outcome.ratio())]
    return table_line(outcome.name, outcome.peer, *cells)
