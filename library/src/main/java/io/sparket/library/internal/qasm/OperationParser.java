package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.circuit.Calls;
import io.sparket.library.internal.circuit.GateType;
import io.sparket.library.internal.circuit.Instruction;
import io.sparket.library.internal.circuit.Operand;
import io.sparket.library.internal.circuit.ProgramBuilder;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Value;
import io.sparket.library.internal.classical.Variable;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** Reads the statements that act on qubits: gates, measurements, resets, barriers and delays. */
final class OperationParser {
  private static final String GATE = "cx q[0], q[1];";
  private static final String MEASURE = "measure q[0] -> c[0];";

  private final Reading reading;
  private final Lexer lexer;
  private final ProgramBuilder program;
  private boolean hasDeclaredQubits;
  private boolean hasPhysicalQubits;

  OperationParser(Reading reading) {
    this.reading = reading;
    lexer = reading.lexer;
    program = reading.program;
  }

  /** Adds the qubits of a declaration, and returns them. */
  Expression declareQubits(Type type, int offset) {
    hasDeclaredQubits = true;
    requireOneKindOfQubit(offset);
    int first = program.declareQubits(type.bits());
    int[] numbers = new int[type.bits()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = first + i;
    }
    return new Expression.Constant(new Value.Qubits(numbers, type.width() == Type.UNSIZED));
  }

  /** Reads the rest of a gate call whose first word stood at {@code offset}. */
  void call(String word, int offset) {
    CallHead head = CallHead.read(reading, word, offset);
    String opaque = reading.gates.opaqueCause(head.name());
    if (opaque != null) {
      throw opaque(head.name(), opaque, head.offset());
    }
    List<Operand> operands = operands(GATE);
    lexer.expect(Token.SEMICOLON, GATE);
    apply(head.gate(), head.angles(), head.fitted(operands, lexer));
    reading.recognised = true;
  }

  /** Adds a gate call, as plain instructions if nothing in it depends on the run. */
  void apply(GateType gate, List<Expression> angles, List<Operand> operands) {
    boolean constant = reading.foldsOperations() && Formulas.allConstant(angles);
    for (int i = 0; constant && i < operands.size(); i++) {
      constant = operands.get(i).qubits() instanceof Expression.Constant;
    }
    if (!constant) {
      program.reserve(2L * operands.size() + angles.size());
      program.add(new Instruction.ApplyTo(gate, angles, operands, program.site()));
      return;
    }
    double[] values = Calls.angles(angles, program);
    for (int[] qubits : Calls.qubits(operands, program)) {
      program.apply(gate, values, qubits);
    }
  }

  /** Reads the rest of {@code measure q -> c;}, in which OpenQASM 3 needs no arrow. */
  void measure() {
    Operand qubits = operand(MEASURE);
    if (reading.isVersion3() && lexer.accept(Token.SEMICOLON)) {
      measurement(qubits);
      return;
    }
    lexer.expect(Token.ARROW, MEASURE);
    int offset = lexer.offset();
    Expression target = reading.statements.target(lexer.expectName(MEASURE), offset);
    lexer.expect(Token.SEMICOLON, MEASURE);
    measureInto(target, qubits, offset);
  }

  /** Reads the qubits of a measurement whose outcome goes to a target that stood at an offset. */
  void measureInto(Expression target, int offset) {
    measureInto(target, operand("c = measure q;"), offset);
  }

  /** Reads the qubits of a measurement in an expression, and returns where its outcome is. */
  Expression measurement() {
    return measurement(operand("c = measure q;"));
  }

  void reset() {
    for (Operand operand : requiredOperands("reset q[0];")) {
      if (reading.foldsOperations() && operand.qubits() instanceof Expression.Constant) {
        for (int qubit : operand.value(program).numbers()) {
          program.add(new Instruction.Reset(qubit));
        }
      } else {
        program.add(new Instruction.ResetAll(operand, program.site()));
      }
    }
  }

  /** Reads the operands of a statement that does nothing to them. pytket lists bits there too. */
  void idle(String example) {
    while (!lexer.at(Token.SEMICOLON)) {
      Symbol symbol = reading.isVersion3() ? null : reading.names.find(lexer.spelling());
      if (symbol != null && symbol.role() == Symbol.Role.WRITABLE) {
        lexer.advance();
        reading.expressions.terms().selected(symbol.meaning());
      } else {
        operand(example);
      }
      if (!lexer.accept(Token.COMMA)) {
        break;
      }
    }
    lexer.expect(Token.SEMICOLON, example);
  }

  /** Reads a duration in brackets, which a simulation has no use for. */
  void duration() {
    lexer.expect(Token.OPEN_BRACKET, "delay[100ns] q;");
    reading.expressions.readAs(Type.of(Type.Kind.DURATION, Type.UNSIZED));
    lexer.expect(Token.CLOSE_BRACKET, "delay[100ns] q;");
  }

  /** Reads qubits with commas between, up to the end of the statement. */
  List<Operand> operands(String example) {
    List<Operand> operands = new ArrayList<>(3);
    while (!lexer.at(Token.SEMICOLON) || !(operands.isEmpty() || reading.isVersion3())) {
      operands.add(operand(example));
      if (!reading.another(operands.size())) {
        break;
      }
    }
    return operands;
  }

  Operand operand(String example) {
    int offset = lexer.offset();
    Expression qubits =
        lexer.at(Token.PHYSICAL_QUBIT) && !reading.inGate
            ? physicalQubit()
            : reading.expressions.terms().selected(register(lexer.expectName(example), offset));
    return new Operand(qubits, lexer.source(), offset, lexer.previousEnd());
  }

  private Expression register(String name, int offset) {
    String declaration = reading.isVersion3() ? "qubit[2] q;" : "qreg q[2];";
    Symbol symbol = reading.names.require(name, offset, "register", declaration);
    if (symbol.role() != Symbol.Role.QUBITS) {
      throw lexer.refusal(
          offset,
          Wording.quote(name) + " does not hold qubits",
          "Name qubits here, which are declared as in: " + declaration);
    }
    return symbol.meaning();
  }

  private List<Operand> requiredOperands(String example) {
    if (lexer.at(Token.SEMICOLON)) {
      throw lexer.unexpected("a qubit", example);
    }
    List<Operand> operands = operands(example);
    lexer.expect(Token.SEMICOLON, example);
    return operands;
  }

  private Expression physicalQubit() {
    if (!reading.isVersion3()) {
      throw reading.needsVersion3(lexer.offset(), "a physical qubit");
    }
    hasPhysicalQubits = true;
    requireOneKindOfQubit(lexer.offset());
    int qubit = Math.min(lexer.wholeNumber(), Integer.MAX_VALUE - 1);
    program.declareQubits(Math.max(0, qubit + 1 - program.qubits()));
    lexer.advance();
    return new Expression.Constant(Value.Qubits.of(qubit));
  }

  private void requireOneKindOfQubit(int offset) {
    if (hasDeclaredQubits && hasPhysicalQubits) {
      throw lexer.refusal(
          offset,
          "the circuit has both declared and physical qubits, so their numbers are ambiguous",
          "Use one kind throughout.");
    }
  }

  private Expression measurement(Operand qubits) {
    Variable result = program.variable(Type.ANY);
    program.add(new Instruction.MeasureAll(qubits, result, program.site()));
    return result;
  }

  private void measureInto(Expression target, Operand operand, int offset) {
    boolean constant = reading.foldsOperations() && operand.qubits() instanceof Expression.Constant;
    int bit = constant ? Formulas.constantBit(target) : -1;
    Expression whole = bit >= 0 ? ((Expression.Index) target).base() : target;
    if (!constant || !(whole instanceof Variable register) || !register.type().holdsBits()) {
      program.registers().written(target, true);
      reading.statements.assign(target, measurement(operand));
      return;
    }
    int[] qubits = operand.value(program).numbers();
    int bits = bit >= 0 ? 1 : register.type().bits();
    if (qubits.length != bits) {
      throw lexer.refusal(
          offset,
          "cannot measure "
              + Wording.count(qubits.length, "qubit")
              + " into "
              + Wording.count(bits, "bit"),
          "Measure one qubit into one bit, or a register into one of the same size.");
    }
    for (int i = 0; i < bits; i++) {
      program.measure(qubits[i], register, bit >= 0 ? bit : i);
    }
  }

  private RefusalException opaque(String name, String opaque, int offset) {
    String through = name.equals(opaque) ? "" : " uses " + Wording.quote(opaque) + ", which";
    return lexer.refusal(
        offset,
        "gate " + Wording.quote(name) + through + " is opaque: the file does not say what it does",
        "Replace the opaque declaration with a gate definition.");
  }
}
