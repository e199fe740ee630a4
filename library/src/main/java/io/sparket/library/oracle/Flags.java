package io.sparket.library.oracle;

import io.sparket.library.Qubit;
import java.util.List;

/** Finds the flag qubit of a register. */
final class Flags {
  private Flags() {}

  static Qubit in(List<Qubit> qubits, int flagIndex) {
    if (flagIndex < 0 || flagIndex >= qubits.size()) {
      throw new IllegalArgumentException(
          "flag index " + flagIndex + " is outside a register of size " + qubits.size());
    }
    return qubits.get(flagIndex);
  }
}
