package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.circuit.Condition;
import io.sparket.library.internal.circuit.Expression;
import io.sparket.library.internal.circuit.GateType;
import io.sparket.library.internal.circuit.ProgramBuilder;
import io.sparket.library.internal.circuit.Register;
import io.sparket.library.internal.qasm.Declarations.Kind;
import io.sparket.library.internal.text.Wording;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Reads the statements that act on registers: gates, measurements, resets and conditions. */
final class OperationParser {
  private static final String GATE = "cx q[0], q[1];";
  private static final String MEASURE = "measure q[0] -> c[0];";
  private static final String IF = "if (c == 1) x q[0];";
  private static final double[] NO_ANGLES = {};
  private static final int WHOLE = -1;

  /** More digits than the widest register's values have; converting them is quadratic. */
  private static final int MAX_DIGITS = 20_000;

  private final Lexer lexer;
  private final Declarations declarations;
  private final ProgramBuilder program;
  private final ExpressionParser expressions;

  /** One element of a register, or the whole of it, over which the operation is then repeated. */
  private record Operand(String name, Register register, int index, int offset) {
    int size() {
      return index == WHOLE ? register.size() : 1;
    }

    int indexAt(int turn) {
      return index == WHOLE ? turn : index;
    }

    int at(int turn) {
      return register.first() + indexAt(turn);
    }
  }

  OperationParser(Lexer lexer, Declarations declarations, ProgramBuilder program) {
    this.lexer = lexer;
    this.declarations = declarations;
    this.program = program;
    expressions = new ExpressionParser(lexer, Map.of());
  }

  /** Reads the rest of an operation whose first word stood at {@code offset}. */
  void operation(String word, int offset) {
    switch (word) {
      case "measure" -> measure();
      case "reset" -> reset();
      case "barrier" -> barrier();
      default -> call(word, offset);
    }
  }

  /** Reads the rest of an {@code if}. The condition is read once, before the whole operation. */
  void conditional() {
    lexer.expect(Token.OPEN_PARENTHESIS, IF);
    Operand bits = operand(Kind.CLASSICAL, IF);
    boolean equal = !lexer.accept(Token.NOT_EQUAL);
    if (equal) {
      lexer.expect(Token.EQUAL, IF);
    }
    String digits = lexer.spelling();
    if (!lexer.atWholeNumber() || digits.length() > MAX_DIGITS) {
      throw lexer.unexpected("a whole number that a register can hold", IF);
    }
    lexer.advance();
    lexer.expect(Token.CLOSE_PARENTHESIS, IF);
    Register read = new Register(bits.at(0), bits.size());
    int begin = program.beginIf(new Condition(read, new BigInteger(digits), equal));
    int offset = lexer.offset();
    if (lexer.at(Token.OPEN_BRACE)) {
      throw Dialects.version3(lexer, offset, "a block after 'if'");
    }
    String word = lexer.expectName(IF);
    if (QasmReader.UNCONDITIONAL.contains(word)) {
      throw lexer.refusal(
          offset,
          Wording.quote(word) + " cannot follow a condition",
          "Put one gate, measurement or reset here.");
    }
    operation(word, offset);
    program.endIf(begin);
  }

  private void measure() {
    Operand qubits = operand(Kind.QUANTUM, MEASURE);
    lexer.expect(Token.ARROW, MEASURE);
    Operand bits = operand(Kind.CLASSICAL, MEASURE);
    lexer.expect(Token.SEMICOLON, MEASURE);
    if (qubits.size() != bits.size()) {
      throw lexer.refusal(
          bits.offset,
          "cannot measure "
              + Wording.count(qubits.size(), "qubit")
              + " into "
              + Wording.count(bits.size(), "bit"),
          "Measure one qubit into one bit, or a register into one of the same size.");
    }
    for (int turn = 0; turn < qubits.size(); turn++) {
      program.measure(qubits.at(turn), bits.at(turn));
    }
  }

  private void reset() {
    for (Operand qubits : qubitOperands("reset q[0];")) {
      for (int turn = 0; turn < qubits.size(); turn++) {
        program.reset(qubits.at(turn));
      }
    }
  }

  private void barrier() {
    if (!lexer.accept(Token.SEMICOLON)) {
      qubitOperands("barrier q[0], q[1];");
    }
  }

  private void call(String name, int offset) {
    if ((lexer.at(Token.ASSIGN) || lexer.at(Token.OPEN_BRACKET)) && declarations.isRegister(name)) {
      throw lexer.refusal(
          offset,
          "assignment belongs to OpenQASM 3 and to pytket's dialect, which are not supported",
          "OpenQASM 2 writes bits only thus: " + MEASURE);
    }
    GateType gate = declarations.gate(name, lexer, offset);
    String opaque = declarations.opaqueCause(name);
    if (opaque != null) {
      throw opaque(name, opaque, offset);
    }
    double[] angles = values(expressions.angles(), offset);
    List<Operand> operands = qubitOperands(GATE);
    Calls.requireShape(name, gate, angles.length, operands.size(), lexer, offset);
    int turns = turns(operands);
    for (int turn = 0; turn < turns; turn++) {
      program.apply(gate, angles, qubits(operands, turn));
    }
  }

  private double[] values(List<Expression> angles, int offset) {
    double[] values = angles.isEmpty() ? NO_ANGLES : new double[angles.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = angles.get(i).angle(NO_ANGLES, lexer.source(), offset);
    }
    return values;
  }

  private int[] qubits(List<Operand> operands, int turn) {
    int[] qubits = new int[operands.size()];
    for (int i = 0; i < qubits.length; i++) {
      qubits[i] = operands.get(i).at(turn);
    }
    int repeat = Calls.firstRepeat(qubits);
    if (repeat >= 0) {
      Operand operand = operands.get(repeat);
      throw Calls.repeated(operand.name + "[" + operand.indexAt(turn) + "]", lexer, operand.offset);
    }
    return qubits;
  }

  /** Returns how often a gate repeats: the common size of the whole registers among operands. */
  private int turns(List<Operand> operands) {
    int turns = -1;
    for (int i = 0; i < operands.size(); i++) {
      Operand operand = operands.get(i);
      if (operand.index == WHOLE) {
        if (turns >= 0 && turns != operand.size()) {
          throw lexer.refusal(
              operand.offset,
              "a gate cannot repeat over registers of sizes " + turns + " and " + operand.size(),
              "Use registers of one size, or name single qubits.");
        }
        turns = operand.size();
      }
    }
    return turns < 0 ? 1 : turns;
  }

  private List<Operand> qubitOperands(String example) {
    List<Operand> operands = new ArrayList<>(3);
    do {
      operands.add(operand(Kind.QUANTUM, example));
    } while (lexer.accept(Token.COMMA));
    lexer.expect(Token.SEMICOLON, example);
    return operands;
  }

  private Operand operand(Kind kind, String example) {
    int offset = lexer.offset();
    String name = lexer.expectName(example);
    Register register = declarations.register(kind, name, lexer, offset);
    if (!lexer.accept(Token.OPEN_BRACKET)) {
      return new Operand(name, register, WHOLE, offset);
    }
    int indexOffset = lexer.offset();
    int index = lexer.expectWholeNumber(example);
    if (index >= register.size()) {
      throw outOfRange(kind, name, register, indexOffset);
    }
    lexer.expect(Token.CLOSE_BRACKET, example);
    return new Operand(name, register, index, offset);
  }

  private RefusalException outOfRange(Kind kind, String name, Register register, int offset) {
    return lexer.refusal(
        offset,
        "the index is out of range: register "
            + Wording.quote(name)
            + " has "
            + Wording.count(register.size(), kind.element),
        "Indices start at 0; use a lower one, or declare a larger register.");
  }

  private RefusalException opaque(String name, String opaque, int offset) {
    String through = name.equals(opaque) ? "" : " uses " + Wording.quote(opaque) + ", which";
    return lexer.refusal(
        offset,
        "gate " + Wording.quote(name) + through + " is opaque: the file does not say what it does",
        "Replace the opaque declaration with a gate definition.");
  }
}
