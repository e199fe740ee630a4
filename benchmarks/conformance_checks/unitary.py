"""Seeded random circuits with no measurement, as Qiskit and Cirq export them."""

from collections.abc import Iterator

import cirq
import numpy as np
from qiskit import QuantumCircuit, qasm2, qasm3
from qiskit.circuit import Gate, ParameterVector
from qiskit.circuit.library import MCPhaseGate, MCXGate, QFTGate, RYGate, UnitaryGate
from qiskit.circuit.random import random_circuit
from qiskit.quantum_info import Statevector, random_unitary

from conformance_checks.cases import Case


def qiskit_2(seeds: range) -> Iterator[Case]:
    for seed in seeds:
        circuit = _qiskit_circuit(seed)
        yield Case(qasm2.dumps(circuit), Statevector(circuit).data)


def qiskit_3(seeds: range) -> Iterator[Case]:
    """Every other circuit also has free parameters, which become inputs."""
    for seed in seeds:
        circuit = _qiskit_circuit(seed)
        angles = ParameterVector("θ", 2)
        if seed % 2:
            circuit.rx(angles[0] / 2 - angles[1] ** 2, 0)
            circuit.rzz((3 * angles[1]).sin() + np.pi / 3, 0, 1)
        values = np.random.default_rng(seed).uniform(-4, 4, circuit.num_parameters).tolist()
        text = qasm3.dumps(circuit)
        names = [line.split()[-1][:-1] for line in text.splitlines() if line.startswith("input ")]
        state = Statevector(circuit.assign_parameters(values)).data
        yield Case(text, state, dict(zip(names, values, strict=True)))


def cirq_exports(seeds: range) -> Iterator[Case]:
    """The versions take turns."""
    for seed in seeds:
        random = np.random.default_rng(seed)
        qubits = cirq.LineQubit.range(int(random.integers(3, 7)))
        circuit = cirq.testing.random_circuit(qubits, 10, 0.9, _cirq_gates(random), seed)
        text = circuit.to_qasm(precision=16, qubit_order=qubits, version=("2.0", "3.0")[seed % 2])
        # Cirq's first qubit is the highest bit of an index.
        state = circuit.final_state_vector(qubit_order=qubits[::-1], dtype=np.complex128)
        yield Case(text, state)


def _qiskit_circuit(seed: int) -> QuantumCircuit:
    random = np.random.default_rng(seed)
    qubits = int(random.integers(4, 8))
    circuit = random_circuit(qubits, 8, max_operands=4, seed=seed)
    extra = _composite_gate(random)
    circuit.append(extra, random.permutation(qubits)[: extra.num_qubits].tolist())
    circuit.barrier()
    return circuit.compose(random_circuit(qubits, 3, max_operands=3, seed=seed + 1_000_000))


def _composite_gate(random: np.random.Generator) -> Gate:
    """Returns one of the gates that the exporters must write as nested definitions."""
    angle, state = random.uniform(-4, 4), int(random.integers(4))
    makers = [
        lambda: MCXGate(3, ctrl_state=state),
        lambda: MCPhaseGate(angle, 2, ctrl_state=state),
        lambda: RYGate(angle).control(2, ctrl_state=state, annotated=False),
        lambda: UnitaryGate(random_unitary(4, seed=random)),
        lambda: QFTGate(3).inverse(),
    ]
    return makers[random.integers(len(makers))]()


def _cirq_gates(random: np.random.Generator) -> dict[cirq.Gate, int]:
    bases = [cirq.X, cirq.Y, cirq.Z, cirq.H, cirq.CZ, cirq.CNOT, cirq.SWAP, cirq.ISWAP]
    bases += [cirq.XX, cirq.YY, cirq.ZZ, cirq.CCX, cirq.CCZ]
    a, b, c = random.uniform(-2, 2, 3)
    gates = bases + [base ** random.uniform(-1, 1) for base in bases]
    gates += [cirq.S, cirq.T**-1, cirq.X**0.5, cirq.X**-0.5, cirq.I, cirq.CSWAP, cirq.rx(a)]
    gates += [cirq.ry(b), cirq.rz(c), cirq.FSimGate(a, b)]
    gates += [cirq.PhasedXZGate(x_exponent=a, z_exponent=b, axis_phase_exponent=c)]
    return {gate: cirq.num_qubits(gate) for gate in gates}
