package io.sparket.kernels;

import java.util.List;

/** The argument checks that gates and Pauli operators share. */
final class GateChecks {
  private GateChecks() {}

  static long bit(int qubit) {
    if (qubit < 0 || qubit >= Simulator.MAX_QUBITS) {
      throw outOfRange(qubit);
    }
    return 1L << qubit;
  }

  static IllegalArgumentException outOfRange(int qubit) {
    return new IllegalArgumentException(
        "qubit " + qubit + " is outside the range 0 to " + (Simulator.MAX_QUBITS - 1));
  }

  static long mask(List<Integer> qubits) {
    long mask = 0;
    for (int i = 0; i < qubits.size(); i++) {
      long bit = bit(qubits.get(i));
      if ((mask & bit) != 0) {
        throw new IllegalArgumentException("qubit " + qubits.get(i) + " appears twice in a gate");
      }
      mask |= bit;
    }
    return mask;
  }

  /** Returns the union of new controls and the qubits that a gate already uses. */
  static long disjoint(long controls, long used) {
    if ((controls & used) != 0) {
      int qubit = Long.numberOfTrailingZeros(controls & used);
      throw new IllegalArgumentException(
          "qubit " + qubit + " cannot control a gate that already uses it");
    }
    return controls | used;
  }

  static void finite(double value, String name) {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("the " + name + " must be finite, but is " + value);
    }
  }
}
