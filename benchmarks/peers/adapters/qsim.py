"""qsim, through the native module that qsimcirq calls after translating a Cirq circuit."""

from time import perf_counter

import numpy as np
from qsimcirq import QSimOptions, qsim

from peers.adapters.base import Choices, Run, Timed, width_of
from peers.lowering import lower
from peers.program import ComplexArray, Program, Term
from peers.results import Settings

_KINDS = {"X": qsim.kX, "Y": qsim.kY, "Z": qsim.kZ}


class Qsim:
    tuning_qubits = 24

    def __init__(self) -> None:
        self.circuit_choices: Choices = {"order": ("layers", "written"), "fusion": (3, 4, 2, 5)}
        self.energy_choices: Choices = {"fusion": (3, 4, 2), "inPlaceUpTo": (4, 2, 6)}

    def amplitudes(self, program: Program, indices: tuple[int, ...], settings: Settings) -> Run:
        options = _options(_translate(program, settings), settings)
        options["i"] = "\n".join(f"{index:0{program.qubits}b}"[::-1] for index in indices)

        def run() -> Timed:
            start = perf_counter()
            values = qsim.qsim_simulate(options)
            return Timed(perf_counter() - start, values)

        return run

    def state(self, program: Program, settings: Settings) -> ComplexArray:
        options = _options(_translate(program, settings), settings)
        return qsim.qsim_simulate_fullstate(options, 0).view(np.complex64).astype(complex)

    def energy(self, state: ComplexArray, terms: tuple[Term, ...], settings: Settings) -> Run:
        width = width_of(state)
        circuit = qsim.Circuit()
        circuit.num_qubits = width
        qsim.add_gate(qsim.kI1, 0, [0], {}, circuit)
        options = _options(circuit, settings)
        floats = state.astype(np.complex64).view(np.float32)
        # qsim measures a sum on up to six qubits in place, and a wider one on a copy of the state.
        limit = int(settings["inPlaceUpTo"])
        sums = [([_string(t)], len(t.pauli.qubits)) for t in terms if len(t.pauli.qubits) <= limit]
        sums.append(([_string(t) for t in terms if len(t.pauli.qubits) > limit], width))

        def run() -> Timed:
            start = perf_counter()
            values = qsim.qsim_simulate_expectation_values(options, sums, floats)
            middle = perf_counter()
            qsim.qsim_simulate_expectation_values(options, [], floats)
            loading = perf_counter() - middle
            return Timed(middle - start - loading, [sum(values)])

        return run


def _translate(program: Program, settings: Settings) -> qsim.Circuit:
    """qsim applies every gate as a dense matrix, so named gates would gain it nothing."""
    circuit = qsim.Circuit()
    circuit.num_qubits = program.qubits
    moment, busy = 0, set()
    for gate in lower(program, str(settings["order"])):
        if busy.intersection(gate.qubits):
            moment, busy = moment + 1, set()
        busy.update(gate.qubits)
        entries = gate.matrix.astype(complex).ravel().view(float).tolist()
        qsim.add_matrix_gate(moment, list(reversed(gate.qubits)), entries, circuit)
    return circuit


def _options(circuit: qsim.Circuit, settings: Settings) -> dict[str, int | str | qsim.Circuit]:
    options = QSimOptions(
        max_fused_gate_size=int(settings["fusion"]),
        cpu_threads=int(settings["threads"]),
        denormals_are_zeros=True,
    )
    return {**options.as_dict(), "c": circuit, "s": 0}


def _string(term: Term) -> qsim.OpString:
    string = qsim.OpString()
    string.weight = term.coefficient
    for qubit, letter in term.pauli.factors():
        qsim.add_gate_to_opstring(_KINDS[letter], [qubit], string)
    return string


ADAPTER = Qsim()
