"""How a case ended."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Verdict:
    case: str
    outcome: str
    """One of passed, failed and skipped."""
    detail: str

    def row(self) -> str:
        detail = " ".join(self.detail.split()).replace("|", "\\|")
        return f"| {self.case} | {self.outcome} | {detail} |"
