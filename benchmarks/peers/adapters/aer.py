"""Qiskit Aer, by its own clock, which starts after the circuit has crossed into C++."""

import numpy as np
from qiskit import QuantumCircuit
from qiskit.circuit.library import UnitaryGate, get_standard_gate_name_mapping
from qiskit.quantum_info import SparsePauliOp
from qiskit.result.models import ExperimentResult
from qiskit_aer import AerSimulator

from peers.adapters.base import Choices, Run, Timed, width_of
from peers.errors import SimulatorError
from peers.lowering import lower
from peers.program import ComplexArray, Program, Term
from peers.results import Settings


class Aer:
    tuning_qubits = 22

    def __init__(self) -> None:
        self.circuit_choices: Choices = {
            "order": ("written", "layers"),
            "fusion": (3, 2, 4, 5, 0),
        }
        self.energy_choices: Choices = {}

    def amplitudes(self, program: Program, indices: tuple[int, ...], settings: Settings) -> Run:
        simulator = _simulator(settings)
        circuit = _translate(program, settings, simulator)
        circuit.save_amplitudes(list(indices))

        def run() -> Timed:
            result = _execute(simulator, circuit)
            return Timed(result.time_taken, list(result.data.amplitudes))

        return run

    def state(self, program: Program, settings: Settings) -> ComplexArray:
        simulator = _simulator(settings)
        circuit = _translate(program, settings, simulator)
        circuit.save_statevector()
        return np.asarray(_execute(simulator, circuit).data.statevector)

    def energy(self, state: ComplexArray, terms: tuple[Term, ...], settings: Settings) -> Run:
        simulator = _simulator(settings)
        width = width_of(state)
        loading = QuantumCircuit(width)
        loading.set_statevector(state)
        measuring = loading.copy()
        loading.save_amplitudes([0])
        sparse = [(term.pauli.letters, term.pauli.qubits, term.coefficient) for term in terms]
        observable = SparsePauliOp.from_sparse_list(sparse, width)
        measuring.save_expectation_value(observable, range(width))

        def run() -> Timed:
            result = _execute(simulator, measuring)
            seconds = result.time_taken - _execute(simulator, loading).time_taken
            return Timed(seconds, [result.data.expectation_value])

        return run


def _simulator(settings: Settings) -> AerSimulator:
    fusion = int(settings.get("fusion", 0))
    return AerSimulator(
        method="statevector",
        precision="double",
        enable_truncation=False,
        max_parallel_threads=int(settings["threads"]),
        fusion_enable=fusion > 0,
        fusion_max_qubit=max(fusion, 1),
        fusion_threshold=1,
    )


def _translate(program: Program, settings: Settings, simulator: AerSimulator) -> QuantumCircuit:
    standard = get_standard_gate_name_mapping()
    native = standard.keys() & set(simulator.configuration().basis_gates)
    circuit = QuantumCircuit(program.qubits)
    for gate in lower(program, str(settings["order"])):
        if gate.name in native:
            circuit.append(standard[gate.name].base_class(*gate.parameters), gate.qubits)
        else:
            circuit.append(UnitaryGate(gate.matrix, check_input=False), gate.qubits)
    return circuit


def _execute(simulator: AerSimulator, circuit: QuantumCircuit) -> ExperimentResult:
    result = simulator.run(circuit, shots=1).result()
    if not result.success:
        raise SimulatorError(result.status)
    return result.results[0]


ADAPTER = Aer()
