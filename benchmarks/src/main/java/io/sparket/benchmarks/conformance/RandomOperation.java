package io.sparket.benchmarks.conformance;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Matrix;
import io.sparket.kernels.Pauli;
import io.sparket.library.Operation;
import io.sparket.library.Ops;
import io.sparket.library.Qubit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** A seeded operation with every kind of gate that the export writes, some under functors. */
record RandomOperation(long seed) {
  static final int QUBITS = 5;
  private static final int GATES = 20;
  private static final List<Pauli> PAULIS = List.of(Pauli.values());

  Operation on(List<Qubit> qubits) {
    Random random = new Random(seed);
    List<Operation> parts = new ArrayList<>(List.of(Operation.each(qubits, q -> Ops.ry(1, q))));
    for (int i = 0; i < GATES; i++) {
      List<Qubit> order = new ArrayList<>(qubits);
      Collections.shuffle(order, random);
      Operation gate = gate(random, order.subList(0, 3));
      gate = random.nextBoolean() ? gate.adjoint() : gate;
      parts.add(gate.controlled(order.subList(3, 3 + random.nextInt(3))));
    }
    return Operation.each(parts, part -> part);
  }

  private static Operation gate(Random random, List<Qubit> q) {
    double angle = random.nextDouble(-7, 7);
    Qubit first = q.get(0);
    List<Operation> choices =
        List.of(
            Ops.x(first),
            Ops.y(first),
            Ops.z(first),
            Ops.h(first),
            Ops.s(first),
            Ops.t(first),
            Ops.rx(angle, first),
            Ops.ry(angle, first),
            Ops.rz(angle, first),
            Ops.r1(angle, first),
            Ops.globalPhase(angle),
            Ops.swap(first, q.get(1)),
            Ops.rAll0(angle, q),
            Ops.exp(random.ints(3, 0, 4).mapToObj(PAULIS::get).toList(), angle, q),
            Ops.unitary(phasedFourier(angle), first, q.get(1)));
    return choices.get(random.nextInt(choices.size()));
  }

  private static Matrix phasedFourier(double angle) {
    Complex[] entries = new Complex[16];
    for (int row = 0; row < 4; row++) {
      for (int column = 0; column < 4; column++) {
        entries[4 * row + column] = Complex.phase(row * (angle + column * Math.PI / 2)).times(0.5);
      }
    }
    return Matrix.of(entries);
  }
}
