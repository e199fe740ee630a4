package io.sparket.library.internal.qasm;

import io.sparket.library.internal.circuit.DefinedGate;
import io.sparket.library.internal.circuit.Expression;
import io.sparket.library.internal.circuit.GateTable;
import io.sparket.library.internal.circuit.GateType;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one {@code gate} or {@code opaque} declaration, from after its keyword. */
final class DefinitionParser {
  private static final String EXAMPLE = "gate name(theta) a, b { rx(theta/2) a; cx a, b; }";

  private final Lexer lexer;
  private final Declarations declarations;
  private final int offset;
  private final String name;
  private final Map<String, Integer> parameters = new HashMap<>();
  private final Map<String, Integer> qubits = new HashMap<>();
  private final List<DefinedGate.Call> body = new ArrayList<>();
  private @Nullable String opaqueCause;

  /** Reads the name, the parameters and the qubits. */
  DefinitionParser(Lexer lexer, Declarations declarations) {
    this.lexer = lexer;
    this.declarations = declarations;
    offset = lexer.offset();
    name = lexer.expectName(EXAMPLE);
    if (QasmReader.KEYWORDS.contains(name)) {
      throw lexer.refusal(offset, Wording.quote(name) + " is a keyword", "Rename the gate.");
    }
    if (lexer.accept(Token.OPEN_PARENTHESIS) && !lexer.accept(Token.CLOSE_PARENTHESIS)) {
      readNames(parameters);
      lexer.expect(Token.CLOSE_PARENTHESIS, EXAMPLE);
    }
    readNames(qubits);
  }

  /** Ends an opaque declaration. One that matches a built-in gate, as delay does, is that gate. */
  void finishOpaque() {
    lexer.expect(Token.SEMICOLON, "opaque name(theta) a, b;");
    GateType builtin = GateTable.openQasm().get(name);
    if (builtin == null
        || builtin.parameters() != parameters.size()
        || builtin.qubits() != qubits.size()) {
      opaqueCause = name;
      declare();
    }
  }

  /** Reads the body of a definition. */
  void finishGate() {
    lexer.expect(Token.OPEN_BRACE, EXAMPLE);
    ExpressionParser expressions = new ExpressionParser(lexer, parameters);
    while (!lexer.accept(Token.CLOSE_BRACE)) {
      if (!lexer.accept(Token.SEMICOLON)) {
        readStatement(expressions);
      }
    }
    declare();
  }

  private void declare() {
    GateType gate = new DefinedGate(lexer.source(), parameters.size(), qubits.size(), body);
    declarations.declareGate(name, gate, opaqueCause, lexer, offset);
  }

  private void readNames(Map<String, Integer> positions) {
    do {
      int at = lexer.offset();
      String formal = lexer.expectName(EXAMPLE);
      if (positions.putIfAbsent(formal, positions.size()) != null) {
        throw lexer.refusal(at, Wording.quote(formal) + " is listed twice", "Rename one of them.");
      }
    } while (lexer.accept(Token.COMMA));
  }

  private void readStatement(ExpressionParser expressions) {
    int at = lexer.offset();
    if (!lexer.at(Token.NAME)) {
      throw lexer.unexpected("a gate or '}'", EXAMPLE);
    }
    String called = lexer.expectName(EXAMPLE);
    if (called.equals("barrier")) {
      if (!lexer.accept(Token.SEMICOLON)) {
        readOperands();
      }
      return;
    }
    if (QasmReader.KEYWORDS.contains(called)) {
      throw lexer.refusal(
          at,
          Wording.quote(called) + " cannot stand inside the definition of " + Wording.quote(name),
          "A definition holds only gates and barriers; is its '}' missing?");
    }
    GateType gate = declarations.gate(called, lexer, at);
    List<Expression> angles = expressions.angles();
    List<String> operands = readOperands();
    Calls.requireShape(called, gate, angles.size(), operands.size(), lexer, at);
    int[] positions = new int[operands.size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = position(operands.get(i), at);
    }
    int repeat = Calls.firstRepeat(positions);
    if (repeat >= 0) {
      throw Calls.repeated(operands.get(repeat), lexer, at);
    }
    if (opaqueCause == null) {
      opaqueCause = declarations.opaqueCause(called);
    }
    body.add(new DefinedGate.Call(gate, angles, positions, at));
  }

  private List<String> readOperands() {
    List<String> operands = new ArrayList<>();
    do {
      operands.add(lexer.expectName(EXAMPLE));
    } while (lexer.accept(Token.COMMA));
    lexer.expect(Token.SEMICOLON, EXAMPLE);
    return operands;
  }

  private int position(String qubit, int at) {
    Integer position = qubits.get(qubit);
    if (position == null) {
      throw lexer.refusal(
          at,
          Wording.quote(qubit) + " is not a qubit of gate " + Wording.quote(name),
          "A definition can use only the qubits listed before its '{'.");
    }
    return position;
  }
}
