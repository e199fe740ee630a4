"""OpenFermion's QubitOperator text."""

import re
from pathlib import Path

from peers.errors import RefusalError
from peers.program import Pauli, Term

_TERM = re.compile(r"\s*(\S+)\s*\[((?:\s*[XYZ]\d+)*)\s*\]\s*\+?\s*")


def read_terms(file: Path) -> tuple[Term, ...]:
    terms = []
    for number, line in enumerate(file.read_text().splitlines(), start=1):
        if line.strip():
            try:
                terms.append(_term(line))
            except ValueError as error:
                raise RefusalError(f"{file}:{number}: {error}") from error
    if not any(term.pauli.qubits for term in terms):
        raise RefusalError(f"{file}: no term acts on a qubit")
    return tuple(terms)


def write_terms(terms: list[Term]) -> str:
    def line(term: Term) -> str:
        factors = " ".join(f"{letter}{qubit}" for qubit, letter in term.pauli.factors())
        return f"{term.coefficient!r} [{factors}]"

    return " +\n".join(map(line, terms)) + "\n"


def _term(line: str) -> Term:
    match = _TERM.fullmatch(line)
    if not match:
        raise ValueError("expected one term, such as 0.5 [X0 Z3] +")
    coefficient = complex(match[1])
    if coefficient.imag:
        raise ValueError("the coefficient must be real")
    letters = {int(factor[1:]): factor[0] for factor in match[2].split()}
    if len(letters) != len(match[2].split()):
        raise ValueError("a qubit is named twice")
    qubits = tuple(sorted(letters))
    return Term(coefficient.real, Pauli(qubits, "".join(letters[q] for q in qubits)))
