package io.sparket.library.internal.qasm;

import io.sparket.kernels.Complex;
import io.sparket.library.internal.circuit.GateType;
import io.sparket.library.internal.circuit.MatrixGate;
import io.sparket.library.internal.circuit.Operand;
import io.sparket.library.internal.classical.Conversions;
import io.sparket.library.internal.classical.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Reads pragmas. All are ignored but Braket's, some of which change the state. */
final class Pragmas {
  private static final String UNITARY = "#pragma braket unitary([[0, -1im], [1im, 0]]) q[0]";
  private static final int MAX_ENTRIES = 64 * 64;

  private final Reading reading;
  private final Lexer lexer;
  private int entriesRead;

  Pragmas(Reading reading) {
    this.reading = reading;
    lexer = reading.lexer;
  }

  boolean atPragma() {
    return (lexer.at(Token.HASH) && lexer.restOfLine().matches("#\\s*pragma\\b.*"))
        || (reading.isVersion3() && lexer.at("pragma"));
  }

  /** Reads a pragma, which ends with its line. */
  void read() {
    int offset = lexer.offset();
    String[] words = lexer.restOfLine().replaceFirst("^#\\s*", "").split("[^\\w]+", 4);
    String kind = words.length > 2 && words[1].equals("braket") ? words[2] : "";
    switch (kind) {
      case "unitary" -> unitary();
      case "noise" ->
          throw lexer.refusal(
              offset,
              "a noise pragma cannot be simulated on a state vector",
              "Remove it, or use a density-matrix simulator.");
      case "result" -> {
        reading.program.warn(
            lexer.site(offset),
            "this result pragma is ignored",
            "Ask for results with `shots`, `observe`, `amplitudes` or `top`.");
        lexer.skipLine();
      }
      default -> lexer.skipLine();
    }
  }

  private void unitary() {
    lexer.accept(Token.HASH);
    for (String word : List.of("pragma", "braket", "unitary")) {
      lexer.expect(word, UNITARY);
    }
    lexer.expect(Token.OPEN_PARENTHESIS, UNITARY);
    lexer.expect(Token.OPEN_BRACKET, UNITARY);
    entriesRead = 0;
    List<Complex[]> rows = new ArrayList<>();
    do {
      rows.add(row());
    } while (lexer.accept(Token.COMMA));
    lexer.expect(Token.CLOSE_BRACKET, UNITARY);
    int offset = lexer.offset();
    lexer.expect(Token.CLOSE_PARENTHESIS, UNITARY);
    GateType gate = MatrixGate.of(rows.toArray(new Complex[0][]));
    List<Operand> operands =
        new CallHead("unitary", gate, List.of(), 0, offset)
            .fitted(reading.operations.operands(UNITARY), lexer);
    // Braket's first qubit is the highest bit of a row's number.
    Collections.reverse(operands);
    reading.program.reserve(entriesRead / 2);
    reading.operations.apply(gate, List.of(), operands);
  }

  private Complex[] row() {
    lexer.expect(Token.OPEN_BRACKET, UNITARY);
    List<Complex> entries = new ArrayList<>();
    do {
      int offset = lexer.offset();
      if (++entriesRead > MAX_ENTRIES) {
        throw lexer.refusal(
            offset,
            "the matrix passes the limit of 64 rows and columns",
            "Split the gate into smaller ones.");
      }
      Expression entry = reading.expressions.read(ExpressionParser.Numbers.ALL_REAL);
      entries.add(Conversions.complex(reading.formulas.constant(entry, offset)));
    } while (lexer.accept(Token.COMMA));
    lexer.expect(Token.CLOSE_BRACKET, UNITARY);
    return entries.toArray(new Complex[0]);
  }
}
