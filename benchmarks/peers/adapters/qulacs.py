"""Qulacs, with native Pauli rotations. Its circuit optimiser runs off the clock."""

import os
from itertools import groupby
from time import perf_counter

import numpy as np
from qulacs import Observable, QuantumCircuit, QuantumGateBase, QuantumState, gate
from qulacs.circuit import QuantumCircuitOptimizer

from peers.adapters.base import Choices, Run, Timed, width_of
from peers.program import ComplexArray, Operation, Program, Rotation, Term
from peers.results import Settings

# Merging makes dense matrices, which for a long Pauli string would not even fit in memory.
_WIDEST_MERGED = 3

_NAMED = {
    "x": gate.X,
    "y": gate.Y,
    "z": gate.Z,
    "h": gate.H,
    "s": gate.S,
    "sdg": gate.Sdag,
    "t": gate.T,
    "tdg": gate.Tdag,
    "sx": gate.sqrtX,
    "sy": gate.sqrtY,
    "cx": gate.CNOT,
    "cz": gate.CZ,
    "swap": gate.SWAP,
    "ccx": gate.TOFFOLI,
    "rx": gate.RotX,
    "ry": gate.RotY,
    "rz": gate.RotZ,
}


class Qulacs:
    tuning_qubits = 22

    def __init__(self) -> None:
        self.circuit_choices: Choices = {"optimiser": ("light", 2, 3, 4, 5, 1, "off")}
        self.energy_choices: Choices = {}

    def amplitudes(self, program: Program, indices: tuple[int, ...], settings: Settings) -> Run:
        _use_threads(settings)
        circuit = _translate(program, settings)

        def run() -> Timed:
            start = perf_counter()
            state = _simulate(circuit, program.initial)
            values = [state.get_amplitude(index) for index in indices]
            return Timed(perf_counter() - start, values)

        return run

    def state(self, program: Program, settings: Settings) -> ComplexArray:
        _use_threads(settings)
        return _simulate(_translate(program, settings), program.initial).get_vector()

    def energy(self, state: ComplexArray, terms: tuple[Term, ...], settings: Settings) -> Run:
        _use_threads(settings)
        loaded = QuantumState(width_of(state))
        loaded.load(state)
        observable = Observable(width_of(state))
        for term in terms:
            factors = " ".join(f"{letter} {qubit}" for qubit, letter in term.pauli.factors())
            observable.add_operator(term.coefficient, factors)

        def run() -> Timed:
            start = perf_counter()
            value = observable.get_expectation_value(loaded)
            return Timed(perf_counter() - start, [value])

        return run


def _use_threads(settings: Settings) -> None:
    """Qulacs reads this once, at its first operation."""
    os.environ["QULACS_NUM_THREADS"] = str(settings["threads"])


def _simulate(circuit: QuantumCircuit, initial: int) -> QuantumState:
    state = QuantumState(circuit.get_qubit_count())
    if initial:
        state.set_computational_basis(initial)
    circuit.update_quantum_state(state)
    return state


def _translate(program: Program, settings: Settings) -> QuantumCircuit:
    circuit = QuantumCircuit(program.qubits)
    optimiser = settings["optimiser"]
    for narrow, run in groupby(program.operations, lambda op: len(op.qubits) <= _WIDEST_MERGED):
        part = QuantumCircuit(program.qubits)
        for operation in run:
            part.add_gate(_native(operation))
        if narrow and optimiser == "light":
            QuantumCircuitOptimizer().optimize_light(part)
        elif narrow and isinstance(optimiser, int):
            QuantumCircuitOptimizer().optimize(part, optimiser)
        circuit.merge_circuit(part)
    return circuit


def _native(operation: Operation) -> QuantumGateBase:
    qubits = list(operation.qubits)
    if isinstance(operation, Rotation):
        if len(qubits) == 1:
            return _native(operation.as_gate())
        # Qulacs turns the other way.
        axes = ["IXYZ".index(letter) for letter in operation.pauli.letters]
        return gate.PauliRotation(qubits, axes, -operation.angle)
    if operation.name in _NAMED:
        return _NAMED[operation.name](*qubits, *operation.parameters)
    matrix = operation.matrix
    if len(qubits) == 2 and np.array_equal(matrix[::2], np.eye(4)[::2]):
        controlled = gate.DenseMatrix(qubits[1], matrix[1::2, 1::2])
        controlled.add_control_qubit(qubits[0], 1)
        return controlled
    return gate.DenseMatrix(qubits, matrix)


ADAPTER = Qulacs()
