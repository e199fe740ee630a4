package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.circuit.GateType;
import io.sparket.library.internal.text.Wording;

/** The checks that a gate call needs both at the top level and inside a definition. */
final class Calls {
  private Calls() {}

  static void requireShape(
      String name, GateType gate, int angles, int qubits, Lexer lexer, int offset) {
    if (angles != gate.parameters() || qubits != gate.qubits()) {
      throw lexer.refusal(
          offset,
          "gate "
              + Wording.quote(name)
              + " takes "
              + shape(gate.parameters(), gate.qubits())
              + ", but is given "
              + shape(angles, qubits),
          "The form is: name(angle, angle) qubit, qubit;");
    }
  }

  /** Returns the position of the first qubit that repeats an earlier one, or −1. */
  static int firstRepeat(int[] qubits) {
    for (int i = 1; i < qubits.length; i++) {
      for (int earlier = 0; earlier < i; earlier++) {
        if (qubits[earlier] == qubits[i]) {
          return i;
        }
      }
    }
    return -1;
  }

  static RefusalException repeated(String qubit, Lexer lexer, int offset) {
    return lexer.refusal(
        offset,
        "qubit " + Wording.quote(qubit) + " is given twice to one gate",
        "A gate's qubits must all differ.");
  }

  private static String shape(int angles, int qubits) {
    return Wording.count(angles, "angle") + " and " + Wording.count(qubits, "qubit");
  }
}
