package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import java.util.Set;

/** Names the languages that look like OpenQASM 2, so that a refusal gives the true cause. */
final class Dialects {
  private static final Set<String> VERSION_3_WORDS =
      Set.of(
          "qubit",
          "bit",
          "int",
          "uint",
          "float",
          "angle",
          "bool",
          "complex",
          "array",
          "duration",
          "stretch",
          "const",
          "let",
          "input",
          "output",
          "def",
          "extern",
          "defcal",
          "defcalgrammar",
          "cal",
          "for",
          "while",
          "switch",
          "else",
          "box",
          "ctrl",
          "negctrl",
          "inv",
          "pow",
          "gphase");

  private Dialects() {}

  static boolean startsVersion3Statement(String word) {
    return VERSION_3_WORDS.contains(word);
  }

  static RefusalException version3(Lexer lexer, int offset, String sign) {
    return lexer.refusal(
        offset,
        sign + " belongs to OpenQASM 3, which is not supported",
        "Export the circuit as OpenQASM 2; in Qiskit, with qasm2.dump.");
  }

  static RefusalException pytket(Lexer lexer, int offset, String sign) {
    return lexer.refusal(
        offset,
        sign + " belongs to pytket's extended OpenQASM, which is not supported",
        "Export the circuit with header=\"qelib1\".");
  }
}
