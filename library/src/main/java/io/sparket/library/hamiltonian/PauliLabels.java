package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.Simulator;
import io.sparket.library.internal.text.Decimals;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Collects terms whose labels are dense, as {@code IXZ}, or name their qubits, as {@code Z0 X1}.
 */
final class PauliLabels {
  /** Possessive and bounded, so that a search takes linear time and little stack. */
  static final String LABEL = "(?:[IXYZ]\\d++(?:[ *]*+[IXYZ]\\d++){0,99}+|[IXYZ]++)";

  /** What a file may call the qubits that a label's letters act on. */
  static final List<String> QUBIT_KEYS = List.of("qubits", "indices", "sites", "wires", "targets");

  private static final Pattern SIGNED_LABEL = Pattern.compile("[+-]?" + LABEL);
  private static final Pattern FACTOR = Pattern.compile("[IXYZ]\\d++");
  private static final String LETTERS = "IXYZ";
  private static final List<Pauli> PAULIS = List.of(Pauli.I, Pauli.X, Pauli.Y, Pauli.Z);

  private final SourceText source;
  private final LabelOrder order;
  private final PauliTerms terms;
  private int width;
  private int widthOffset;

  PauliLabels(SourceText source, ReadOptions options) {
    this.source = source;
    this.order = options.labelOrder();
    this.terms = new PauliTerms(source);
  }

  static boolean isLabel(String text) {
    return SIGNED_LABEL.matcher(text.strip()).matches();
  }

  void add(String written, Complex coefficient, int offset) {
    String label = written.strip();
    if (!isLabel(label)) {
      throw source.refusal(
          offset,
          label.isEmpty() ? "the label is missing" : Wording.quote(label) + " is not a Pauli label",
          "Write a capital I, X, Y or Z for each qubit, as in IXZ, or factors, as in Z0 X1."
              + " Start any other line with #.");
    }
    String unsigned = Character.isLetter(label.charAt(0)) ? label : label.substring(1);
    boolean sparse = Character.isDigit(unsigned.charAt(unsigned.length() - 1));
    terms.add(
        label.startsWith("-") ? coefficient.times(-1) : coefficient,
        sparse ? sparse(unsigned, offset) : dense(unsigned, offset),
        offset);
  }

  Hamiltonian hamiltonian() {
    return Hamiltonian.ofQubits(terms.hermitianSum(), width);
  }

  private PauliString sparse(String label, int offset) {
    PauliString string = PauliString.IDENTITY;
    for (Matcher factors = FACTOR.matcher(label); factors.find(); ) {
      string = withFactor(string, factors.group(), source, offset);
    }
    return string;
  }

  private PauliString dense(String label, int offset) {
    if (label.equals("I")) {
      return PauliString.IDENTITY;
    }
    requireWidth(label, offset);
    PauliString string = PauliString.IDENTITY;
    for (int i = 0; i < width; i++) {
      Pauli pauli = PAULIS.get(LETTERS.indexOf(label.charAt(i)));
      string = string.with(pauli, order == LabelOrder.LEFT ? i : width - 1 - i);
    }
    return string;
  }

  /** Padding a short label would hide a dropped letter. */
  private void requireWidth(String label, int offset) {
    if (label.length() > Simulator.MAX_QUBITS) {
      throw source.refusal(
          offset,
          "this label has " + label.length() + " qubits",
          "A state vector can have at most " + Simulator.MAX_QUBITS + ".");
    }
    if (width == 0) {
      width = label.length();
      widthOffset = offset;
    } else if (label.length() != width) {
      throw source.refusal(
          offset,
          "the label %s has length %d, but the one on line %d has length %d"
              .formatted(
                  Wording.quote(label), label.length(), source.lineNumber(widthOffset), width),
          "Give every label a letter for each qubit, with I where it does nothing.");
    }
  }

  /** Multiplies a string by a factor such as {@code X3}, on a qubit that is still free. */
  static PauliString withFactor(PauliString string, String factor, SourceText source, int offset) {
    int letter = LETTERS.indexOf(Character.toUpperCase(factor.charAt(0)));
    int qubit = Decimals.wholeValue(factor.toCharArray(), 1, factor.length());
    if (letter < 0 || qubit < 0) {
      throw source.refusal(
          offset,
          Wording.quote(factor) + " is not a Pauli factor",
          "Write X, Y or Z and a qubit number, with spaces between factors: [X0 Z1]");
    }
    if (qubit >= Simulator.MAX_QUBITS) {
      throw source.refusal(
          offset,
          "the qubit of " + Wording.quote(factor) + " is out of range",
          "Number the qubits from 0 to at most " + (Simulator.MAX_QUBITS - 1) + ".");
    }
    if (string.at(qubit) != Pauli.I) {
      throw source.refusal(
          offset, "qubit " + qubit + " appears twice in a term", "Multiply its factors into one.");
    }
    return string.with(PAULIS.get(letter), qubit);
  }
}
