"""Seeded random circuits with measurement and control flow, with the counts that Aer gives."""

from collections.abc import Iterator

import numpy as np
from qiskit import ClassicalRegister, QuantumCircuit, QuantumRegister, qasm3
from qiskit.circuit.classical import expr
from qiskit_aer import AerSimulator

from conformance_checks.cases import Case

SHOTS = 4000
QUBITS = 3
DEEPEST = 2


def aer_counts(seeds: range) -> Iterator[Case]:
    simulator = AerSimulator(method="statevector", max_parallel_threads=1)
    for seed in seeds:
        circuit = _Builder(seed).build()
        result = simulator.run(circuit, shots=SHOTS, seed_simulator=seed).result()
        yield Case(qasm3.dumps(circuit), dict(result.get_counts()))


class _Builder:
    def __init__(self, seed: int) -> None:
        self.random = np.random.default_rng(seed)
        self.middle = ClassicalRegister(2, "middle")
        self.final = ClassicalRegister(QUBITS, "final")
        self.circuit = QuantumCircuit(QuantumRegister(QUBITS, "q"), self.middle, self.final)

    def build(self) -> QuantumCircuit:
        for qubit in range(QUBITS):
            self.circuit.ry(self.random.uniform(0.5, 2.5), qubit)
        for _ in range(4):
            self._measure()
            self._control_flow(DEEPEST)
        self.circuit.measure(range(QUBITS), self.final)
        return self.circuit

    def _pick(self, count: int) -> int:
        return int(self.random.integers(count))

    def _measure(self) -> None:
        self.circuit.measure(self._pick(QUBITS), self.middle[self._pick(2)])

    def _block(self, depth: int) -> None:
        first, second = self.random.permutation(QUBITS)[:2].tolist()
        self.circuit.u(*self.random.uniform(-3, 3, 3), first)
        match self._pick(5):
            case 0:
                self._measure()
            case 1:
                self.circuit.reset(second)
            case 2 if depth > 0:
                self._control_flow(depth)
            case _:
                self.circuit.cx(first, second)

    def _condition(self) -> expr.Expr | tuple:
        low, high = self.middle
        conditions = [
            (self.middle, self._pick(4)),
            (self.middle[self._pick(2)], self._pick(2)),
            expr.logic_and(low, expr.logic_not(high)),
            expr.logic_or(low, high),
            expr.bit_xor(low, high),
            expr.less(self.middle, 1 + self._pick(3)),
            expr.not_equal(expr.bit_and(self.middle, 2), 0),
            expr.equal(expr.bit_not(self.middle), self._pick(4)),
        ]
        return conditions[self._pick(len(conditions))]

    def _control_flow(self, depth: int) -> None:
        [self._if_else, self._for, self._while, self._switch][self._pick(4)](depth - 1)

    def _if_else(self, depth: int) -> None:
        with self.circuit.if_test(self._condition()) as otherwise:
            self._block(depth)
        if self._pick(2):
            with otherwise:
                self._block(depth)

    def _for(self, depth: int) -> None:
        values = [range(3), range(4, 0, -2), (1, 5)][self._pick(3)]
        with self.circuit.for_loop(values) as index:
            self.circuit.rx(0.4 * index, self._pick(QUBITS))
            self._measure()
            with self.circuit.if_test(self._condition()):
                [self.circuit.break_loop, self.circuit.continue_loop][self._pick(2)]()
            self._block(depth)

    def _while(self, depth: int) -> None:
        """Each turn ends the loop with a probability above one half."""
        bit, qubit = self.middle[self._pick(2)], self._pick(QUBITS)
        with self.circuit.while_loop((bit, 1)):
            self._block(depth)
            self.circuit.reset(qubit)
            self.circuit.ry(self.random.uniform(0.5, 1.5), qubit)
            self.circuit.measure(qubit, bit)

    def _switch(self, depth: int) -> None:
        values = self.random.permutation(4).tolist()
        with self.circuit.switch(self.middle) as case:
            for labels in (values[:1], values[1:3], [case.DEFAULT]):
                with case(*labels):
                    self._block(depth)
