package io.sparket.library.internal.qasm;

import io.sparket.library.internal.circuit.Calls;
import io.sparket.library.internal.circuit.DefinedGate;
import io.sparket.library.internal.circuit.GateType;
import io.sparket.library.internal.circuit.Operand;
import io.sparket.library.internal.classical.Conversions;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Selection;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Value;
import io.sparket.library.internal.classical.Variable;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads one {@code gate} or {@code opaque} declaration, from after its keyword. */
final class DefinitionParser {
  private static final String EXAMPLE = "gate name(theta) a, b { rx(theta/2) a; cx a, b; }";

  private final Reading reading;
  private final Lexer lexer;
  private final int offset;
  private final String name;
  private final Map<String, Integer> parameters = new HashMap<>();
  private final Map<String, Integer> qubits = new HashMap<>();
  private final List<DefinedGate.Call> body = new ArrayList<>();
  private @Nullable String opaqueCause;

  /** Reads the name, the parameters and the qubits. */
  DefinitionParser(Reading reading) {
    this.reading = reading;
    lexer = reading.lexer;
    offset = lexer.offset();
    name = lexer.expectName(EXAMPLE);
    if (reading.version.isKeyword(name)) {
      throw lexer.refusal(offset, Wording.quote(name) + " is a keyword", "Rename the gate.");
    }
    if (lexer.accept(Token.OPEN_PARENTHESIS) && !lexer.accept(Token.CLOSE_PARENTHESIS)) {
      readNames(parameters);
      lexer.expect(Token.CLOSE_PARENTHESIS, EXAMPLE);
    }
    if (!lexer.at(Token.OPEN_BRACE)) {
      readNames(qubits);
    }
  }

  /** Ends an opaque declaration. One that matches a built-in gate, as delay does, is that gate. */
  void finishOpaque() {
    lexer.expect(Token.SEMICOLON, "opaque name(theta) a, b;");
    reading.recognised = true;
    GateType builtin = reading.gates.builtin(name);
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
    reading.recognised = true;
    reading.inGate = true;
    reading.names.open();
    for (Map.Entry<String, Integer> parameter : parameters.entrySet()) {
      Variable angle = new Variable(parameter.getValue(), true, Type.FLOAT);
      reading.names.declare(
          parameter.getKey(), offset, new Symbol(Symbol.Role.GATE_PARAMETER, angle));
    }
    readToBrace();
    reading.names.close();
    reading.inGate = false;
    declare();
  }

  private void declare() {
    reading.program.reserve(4 + qubits.size() / 16);
    GateType gate = new DefinedGate(parameters.size(), qubits.size(), body);
    reading.gates.declare(name, offset, gate, opaqueCause);
  }

  private void readNames(Map<String, Integer> positions) {
    do {
      int at = lexer.offset();
      String formal = lexer.expectName(EXAMPLE);
      if (positions.putIfAbsent(formal, positions.size()) != null) {
        throw lexer.refusal(at, Wording.quote(formal) + " is listed twice", "Rename one of them.");
      }
    } while (reading.another(positions.size())
        && !lexer.at(Token.CLOSE_PARENTHESIS)
        && !lexer.at(Token.OPEN_BRACE));
  }

  private void readToBrace() {
    while (!lexer.accept(Token.CLOSE_BRACE)) {
      readStatement();
    }
  }

  private void readStatement() {
    reading.statements.skipAnnotations();
    int at = lexer.offset();
    reading.program.at(lexer.source(), at);
    if (lexer.accept(Token.SEMICOLON)) {
      return;
    } else if (!lexer.at(Token.NAME)) {
      throw lexer.unexpected("a gate or '}'", EXAMPLE);
    }
    String word = lexer.expectName(EXAMPLE);
    if (word.equals("barrier") || reading.gates.isSchedulingHint(word)) {
      readOperands();
    } else if (word.equals("for") && reading.isVersion3()) {
      readLoop(at);
    } else if (reading.version.isKeyword(word) && !CallHead.isModifier(word)) {
      throw lexer.refusal(
          at,
          Wording.quote(word) + " cannot stand inside the definition of " + Wording.quote(name),
          "A definition holds only gates, barriers and loops; is its '}' missing?");
    } else {
      readCall(word, at);
    }
  }

  private void readCall(String word, int at) {
    CallHead head = CallHead.read(reading, word, at);
    List<Operand> operands = head.fitted(readOperands(), lexer);
    if (opaqueCause == null) {
      opaqueCause = reading.gates.opaqueCause(head.name());
    }
    int[] positions = Calls.qubits(operands, reading.program)[0];
    if (!reading.unreachable) {
      reading.program.reserve(1 + head.angles().size() + positions.length / 16);
      body.add(new DefinedGate.Call(head.gate(), head.angles(), positions, lexer.site(at)));
    }
  }

  /** Reads a loop's body once for each turn, so that the gate's size is known. */
  private void readLoop(int at) {
    LoopHead head = LoopHead.read(reading);
    Value sequence = reading.formulas.constant(head.sequence(), at);
    reading.requireTurns(head.fewestTurns(), at);
    Lexer.Mark start = lexer.mark();
    boolean wasUnreachable = reading.unreachable;
    reading.descend();
    for (long turn = 0; ; turn++) {
      Value element = Selection.element(sequence, Value.Whole.of(turn));
      if (element == null && turn > 0) {
        break;
      }
      // A loop with no turns is read once, only to find its end.
      reading.unreachable |= element == null;
      Value value = element == null ? Conversions.zero(head.type()) : element;
      lexer.reset(start);
      reading.names.open();
      Expression constant = new Expression.Constant(Conversions.to(head.type(), value));
      reading.names.declare(head.name(), at, new Symbol(Symbol.Role.READ_ONLY, constant));
      if (lexer.accept(Token.OPEN_BRACE)) {
        readToBrace();
      } else {
        readStatement();
      }
      reading.names.close();
      reading.countTurn(at, lexer.offset() - start.start());
    }
    reading.ascend();
    reading.unreachable = wasUnreachable;
  }

  /** Reads the definition's own qubits, and returns their positions among them. */
  private List<Operand> readOperands() {
    List<Operand> operands = new ArrayList<>();
    while (!lexer.at(Token.SEMICOLON)) {
      int at = lexer.offset();
      String qubit = lexer.expectName(EXAMPLE);
      Integer position = qubits.get(qubit);
      if (position == null) {
        throw lexer.refusal(
            at,
            Wording.quote(qubit) + " is not a qubit of gate " + Wording.quote(name),
            "A definition can use only the qubits listed before its '{'.");
      }
      Expression constant = new Expression.Constant(Value.Qubits.of(position));
      operands.add(new Operand(constant, lexer.source(), at, lexer.previousEnd()));
      if (!reading.another(operands.size())) {
        break;
      }
    }
    lexer.expect(Token.SEMICOLON, EXAMPLE);
    return operands;
  }
}
