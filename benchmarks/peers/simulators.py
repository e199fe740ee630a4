"""The simulators that can be compared."""

from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Simulator:
    name: str
    label: str
    precision: Literal["single", "double"]
    package: str | None = None
    """The distribution on PyPI; Sparket has none."""
    most_qubits: int | None = None
    """Beyond this width a run takes too long to wait for."""

    def state_bytes(self, qubits: int) -> int:
        return (8 if self.precision == "single" else 16) << qubits


SPARKET_SINGLE = Simulator("sparket-single", "Sparket, single", "single")
SPARKET_DOUBLE = Simulator("sparket-double", "Sparket, double", "double")
QSIM = Simulator("qsim", "qsim, single", "single", "qsimcirq")
AER = Simulator("aer", "Aer, double", "double", "qiskit-aer", 28)
QULACS = Simulator("qulacs", "Qulacs, double", "double", "qulacs", 28)

SIMULATORS = {s.name: s for s in (SPARKET_SINGLE, SPARKET_DOUBLE, QSIM, AER, QULACS)}
