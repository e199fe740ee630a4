"""Trotter-Suzuki formulas, shortened for the peers as a careful user would shorten them."""

from dataclasses import dataclass

from peers.errors import RefusalError
from peers.program import Program, Rotation, Term


@dataclass(frozen=True)
class Evolution:
    time: float
    steps: int
    order: int

    def __post_init__(self) -> None:
        if self.steps < 1 or self.order < 1 or (self.order > 1 and self.order % 2):
            raise RefusalError("--steps must be positive, and --order 1 or a positive even number")

    def flags(self) -> tuple[str, ...]:
        return ("--time", str(self.time), "--steps", str(self.steps), "--order", str(self.order))


def trotterize(terms: tuple[Term, ...], evolution: Evolution, qubits: int, initial: int) -> Program:
    active = [term for term in terms if term.pauli.qubits]
    constant = sum(term.coefficient for term in terms if not term.pauli.qubits)
    step = _step(active, evolution.time / evolution.steps, evolution.order)
    rotations = _merged(step * evolution.steps)
    return Program(qubits, tuple(rotations), initial, -constant * evolution.time)


def _step(terms: list[Term], time: float, order: int) -> list[Rotation]:
    if order == 1:
        return [Rotation(term.pauli, 2 * term.coefficient * time) for term in terms]
    if order == 2:
        half = _step(terms, time / 2, 1)
        return half + half[::-1]
    share = 1 / (4 - 4 ** (1 / (order - 1)))
    outer = 2 * _step(terms, share * time, order - 2)
    return outer + _step(terms, (1 - 4 * share) * time, order - 2) + outer


def _merged(rotations: list[Rotation]) -> list[Rotation]:
    """Adds each rotation to the last one about the same string, if all between commute with it."""
    merged: list[Rotation] = []
    places = {}
    for rotation in rotations:
        pauli = rotation.pauli
        place = places.get(pauli)
        if place is not None and all(pauli.commutes(r.pauli) for r in merged[:place:-1]):
            merged[place] = Rotation(pauli, merged[place].angle + rotation.angle)
        else:
            places[pauli] = len(merged)
            merged.append(rotation)
    return merged
