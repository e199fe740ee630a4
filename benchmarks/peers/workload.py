"""A job as Sparket's command line states it, and the same job as the peers take it."""

import hashlib
import random
from dataclasses import dataclass
from pathlib import Path

from peers.errors import RefusalError
from peers.formats.openfermion import read_terms
from peers.formats.qasm import read_qasm
from peers.formats.qsim import read_qsim
from peers.program import Program, Term
from peers.trotter import Evolution, trotterize

CHOSEN_AMPLITUDES = 12


@dataclass(frozen=True)
class Workload:
    name: str
    file: Path
    command: tuple[str, ...]
    """Sparket's verb and flags, without --energy."""
    program: Program
    indices: tuple[int, ...]
    """The amplitudes that are compared."""
    observable: tuple[Term, ...] = ()
    """The sum whose expectation is timed as a row of its own, if any."""

    def digest(self) -> str:
        """Tells apart different workloads of one name."""
        content = self.file.read_bytes() + " ".join(self.command).encode()
        return hashlib.sha256(content).hexdigest()[:12]


def circuit_workload(name: str, file: Path) -> Workload:
    is_qsim = file.read_text().lstrip()[:1].isdigit() or file.suffix == ".qsim"
    program = read_qsim(file) if is_qsim else read_qasm(file)
    draws = random.Random(0)
    indices = {0, *(draws.getrandbits(program.qubits) for _ in range(CHOSEN_AMPLITUDES - 1))}
    return Workload(name, file, ("run",), program, tuple(sorted(indices)))


def evolution_workload(
    name: str, file: Path, evolution: Evolution, *, initial: str = "", energy: bool = False
) -> Workload:
    if set(initial) - {"0", "1"}:
        raise RefusalError(f"{name}: --initial takes a string of 0 and 1, not {initial!r}")
    terms = read_terms(file)
    qubits = max([len(initial), *(q + 1 for term in terms for q in term.pauli.qubits)])
    program = trotterize(terms, evolution, qubits, int(initial or "0", 2))
    command = ("evolve", *evolution.flags(), *(("--initial", initial) if initial else ()))
    indices = _likely_indices(terms, program.initial)
    return Workload(name, file, command, program, indices, terms if energy else ())


def _likely_indices(terms: tuple[Term, ...], initial: int) -> tuple[int, ...]:
    """The start, and the states that H couples to it most: symmetries make most others zero."""
    couplings: dict[int, complex] = {}
    for term in terms:
        sign = (-1) ** (term.pauli.mask("YZ") & initial).bit_count()
        element = term.coefficient * sign * 1j ** term.pauli.letters.count("Y")
        target = initial ^ term.pauli.mask("XY")
        couplings[target] = couplings.get(target, 0) + element
    strongest = sorted(couplings, key=lambda index: -abs(couplings[index]))
    return tuple(sorted({initial, *strongest[:CHOSEN_AMPLITUDES]}))
