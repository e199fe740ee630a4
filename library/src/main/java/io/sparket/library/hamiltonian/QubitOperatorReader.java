package io.sparket.library.hamiltonian;

import io.sparket.kernels.Complex;
import io.sparket.kernels.Pauli;
import io.sparket.kernels.PauliString;
import io.sparket.kernels.PauliSum;
import io.sparket.kernels.RefusalException;
import io.sparket.kernels.Simulator;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads OpenFermion's text for a QubitOperator: terms such as {@code 0.5 [X0 Z1]}, joined by +. */
final class QubitOperatorReader {
  private static final String HEADER = "QubitOperator:";
  private static final String TERM_FORM =
      "Write OpenFermion QubitOperator terms, such as: 0.5 [X0 Z1] +";
  private static final List<Pauli> PAULIS = List.of(Pauli.I, Pauli.X, Pauli.Y, Pauli.Z);

  private final SourceText source;
  private final String text;
  private int at;

  private QubitOperatorReader(SourceText source) {
    this.source = source;
    this.text = source.text();
  }

  static Hamiltonian read(SourceText source) {
    return new QubitOperatorReader(source).operator();
  }

  private Hamiltonian operator() {
    header();
    if (at == text.length()) {
      throw source.refusal("there are no terms", TERM_FORM);
    }
    if (text.substring(at).strip().equals("0")) {
      return new Hamiltonian(new PauliSum(List.of()), List.of());
    }
    List<Hermiticity.Term> terms = new ArrayList<>();
    boolean endsInPlus = false;
    while (at < text.length()) {
      terms.add(term());
      endsInPlus = separator();
    }
    String warning = source.name() + " ends with '+'; check that the file was not cut short";
    return new Hamiltonian(
        Hermiticity.realSum(terms, source), endsInPlus ? List.of(warning) : List.of());
  }

  private void header() {
    skipBlanks();
    if (text.startsWith(HEADER, at)) {
      at += HEADER.length();
      skipBlanks();
    } else if (text.startsWith("FermionOperator:", at)) {
      throw fermionic(at);
    } else if (text.startsWith("OPENQASM", at)) {
      throw source.refusal(at, "this is a circuit, not an operator", "Use 'sparket run' for it.");
    }
  }

  /** Skips to the next term, and tells whether a plus sign announced one. */
  private boolean separator() {
    boolean newLine = skipBlanks();
    if (peek() == '+') {
      at++;
      skipBlanks();
      return true;
    }
    if (at < text.length() && !newLine && !isMinus(peek())) {
      throw source.refusal(at, "expected '+' or a new line after a term", TERM_FORM);
    }
    return false;
  }

  private Hermiticity.Term term() {
    int start = at;
    while (peek() != '[') {
      if (peek() == '\n') {
        throw source.refusal(start, "expected a coefficient, then Pauli factors in [ ]", TERM_FORM);
      }
      at++;
    }
    Complex coefficient = coefficient(start, text.substring(start, at).strip());
    return new Hermiticity.Term(coefficient, factors(), start);
  }

  private Complex coefficient(int offset, String written) {
    String number = written.endsWith("*") ? written.substring(0, written.length() - 1) : written;
    Optional<Complex> value = PythonNumbers.parse(number.strip());
    if (value.isPresent()) {
      return value.get();
    }
    // What is left is a sign that stands alone, as in "-[X0]" and "- 0.5 [X0]", or no number.
    boolean negative = !number.isEmpty() && isMinus(number.charAt(0));
    String magnitude = number.substring(negative || number.startsWith("+") ? 1 : 0).strip();
    value = magnitude.isEmpty() ? Optional.of(Complex.ONE) : PythonNumbers.parse(magnitude);
    if (value.isEmpty()) {
      throw source.refusal(
          offset,
          "the coefficient " + Wording.quote(written) + " is not a finite number",
          "Write it as Python prints it, such as -0.5, 1e-3 or (0.5+0j).");
    }
    return negative ? value.get().times(-1) : value.get();
  }

  private PauliString factors() {
    int open = at++;
    PauliString string = PauliString.IDENTITY;
    while (true) {
      while (peek() == ' ' || peek() == '\t') {
        at++;
      }
      if (peek() == '\n') {
        throw source.refusal(open, "this '[' is not closed on its line", TERM_FORM);
      }
      if (peek() == ']') {
        at++;
        return string;
      }
      string = withFactor(string);
    }
  }

  private PauliString withFactor(PauliString string) {
    int start = at;
    while (" \t\n]".indexOf(peek()) < 0) {
      at++;
    }
    String factor = text.substring(start, at);
    int letter = "IXYZ".indexOf(Character.toUpperCase(factor.charAt(0)));
    int qubit = qubitNumber(factor);
    if (letter < 0 || qubit < 0) {
      throw factor.matches("[0-9]+\\^?")
          ? fermionic(start)
          : source.refusal(
              start,
              Wording.quote(factor) + " is not a Pauli factor",
              "Write X, Y or Z and a qubit number, with spaces between factors: [X0 Z1]");
    }
    if (qubit >= Simulator.MAX_QUBITS) {
      throw source.refusal(
          start,
          "the qubit of " + Wording.quote(factor) + " is out of range",
          "Number the qubits from 0 to at most " + (Simulator.MAX_QUBITS - 1) + ".");
    }
    if (string.at(qubit) != Pauli.I) {
      throw source.refusal(
          start, "qubit " + qubit + " appears twice in a term", "Multiply its factors into one.");
    }
    return string.with(PAULIS.get(letter), qubit);
  }

  /** Returns the number after the letter, capped at the first one out of range, or -1. */
  private static int qubitNumber(String factor) {
    int qubit = 0;
    for (int i = 1; i < factor.length(); i++) {
      int digit = factor.charAt(i) - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      qubit = Math.min(Simulator.MAX_QUBITS, 10 * qubit + digit);
    }
    return factor.length() > 1 ? qubit : -1;
  }

  private RefusalException fermionic(int offset) {
    return source.refusal(
        offset,
        "this is a FermionOperator, and only a QubitOperator can be read",
        "Map it to qubits first, for example with openfermion.jordan_wigner.");
  }

  /** Skips white space and comments, and tells whether a line ended among them. */
  private boolean skipBlanks() {
    boolean newLine = false;
    boolean comment = false;
    for (; at < text.length(); at++) {
      char next = peek();
      newLine |= next == '\n';
      comment = next == '#' || (comment && next != '\n');
      if (!comment && !Character.isWhitespace(next)) {
        break;
      }
    }
    return newLine;
  }

  private char peek() {
    return at < text.length() ? text.charAt(at) : '\n';
  }

  private static boolean isMinus(char character) {
    return character == '-' || character == '\u2212';
  }
}
