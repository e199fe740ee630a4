"""OpenQASM 2, as Qiskit reads it."""

from pathlib import Path

from peers.errors import RefusalError
from peers.program import Gate, Program


def read_qasm(file: Path) -> Program:
    # Imported here to keep Qiskit out of the other peers' processes.
    from qiskit import circuit, qasm2

    try:
        source = qasm2.load(file, custom_instructions=qasm2.LEGACY_CUSTOM_INSTRUCTIONS)
    except qasm2.QASM2ParseError as error:
        raise RefusalError(f"{file}: {error.message}") from error
    standard = circuit.library.get_standard_gate_name_mapping()
    gates: list[Gate] = []

    def expand(body: circuit.QuantumCircuit, wires: tuple[int, ...]) -> float:
        """Collects the gates of a body, and returns its global phase."""
        phase = float(body.global_phase)
        for instruction in body.data:
            gate = instruction.operation
            qubits = tuple(wires[body.find_bit(qubit).index] for qubit in instruction.qubits)
            if gate.name == "barrier":
                continue
            if gate.name in standard and isinstance(gate, circuit.Gate) and len(qubits) <= 3:
                parameters = tuple(map(float, gate.params))
                gates.append(Gate(qubits, gate.to_matrix(), gate.name, parameters))
            elif isinstance(gate, circuit.Gate) and gate.definition is not None:
                phase += expand(gate.definition, qubits)
            else:
                raise RefusalError(f"{file}: only unitary gates are timed; remove '{gate.name}'")
        return phase

    phase = expand(source, tuple(range(source.num_qubits)))
    if not gates:
        raise RefusalError(f"{file}: the circuit has no gates")
    return Program(source.num_qubits, tuple(gates), phase=phase)
