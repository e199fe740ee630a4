package io.sparket.library.internal.qasm;

import io.sparket.library.input.Limit;
import io.sparket.library.internal.circuit.Instruction;
import io.sparket.library.internal.circuit.ProgramBuilder;
import io.sparket.library.internal.classical.Conversions;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of qubits, variables, inputs and aliases. */
final class DeclarationParser {
  private static final String VARIABLE = "bit[2] c = \"01\";";
  private static final String ALIAS = "let a = q[0:1] ++ r;";

  private final Reading reading;
  private final Lexer lexer;
  private final ProgramBuilder program;
  private final Inputs inputs;

  DeclarationParser(Reading reading, Inputs inputs) {
    this.reading = reading;
    this.inputs = inputs;
    lexer = reading.lexer;
    program = reading.program;
  }

  /** Reads the rest of {@code qreg name[5];} or {@code creg name[5];}. */
  void register(String keyword) {
    String example = keyword + " name[5];";
    int offset = lexer.offset();
    String name = reading.newName(example);
    if (!reading.isVersion3() && !lexer.at(Token.OPEN_BRACKET)) {
      throw lexer.unexpected("'['", example);
    }
    Type type = reading.types.sized(keyword.equals("qreg") ? Type.Kind.QUBIT : Type.Kind.BIT);
    lexer.expect(Token.SEMICOLON, example);
    reading.recognised = true;
    if (type.holdsBits()) {
      variable(type, name, offset, false, null);
    } else {
      qubits(type, name, offset);
    }
  }

  /** Reads the rest of {@code qubit[5] name;}. */
  void qubits() {
    Type type = reading.types.sized(Type.Kind.QUBIT);
    int offset = lexer.offset();
    String name = reading.newName("qubit[5] q;");
    lexer.expect(Token.SEMICOLON, "qubit[5] q;");
    reading.recognised = true;
    qubits(type, name, offset);
  }

  /** Reads a variable's declaration from its type on. */
  void variable(boolean output) {
    Type type = reading.types.classical();
    int offset = lexer.offset();
    String name = reading.newName(VARIABLE);
    boolean hasValue = lexer.accept(Token.ASSIGN);
    if (hasValue && lexer.accept("measure")) {
      reading.operations.measureInto(variable(type, name, offset, output, null), offset);
    } else {
      variable(type, name, offset, output, hasValue ? reading.expressions.readAs(type) : null);
    }
    lexer.expect(Token.SEMICOLON, VARIABLE);
  }

  /** Reads from after {@code const}. One that needs the run is merely read-only. */
  void constant() {
    String example = "const int n = 5;";
    Type type = reading.types.classical();
    int offset = lexer.offset();
    String name = reading.newName(example);
    lexer.expect(Token.ASSIGN, example);
    Expression value = held(type, reading.expressions.readAs(type));
    lexer.expect(Token.SEMICOLON, example);
    reading.names.declare(name, offset, new Symbol(Symbol.Role.READ_ONLY, value));
  }

  /** Reads from after {@code input}. */
  void input() {
    String example = "input float theta;";
    Type type = reading.types.classical();
    int offset = lexer.offset();
    String name = reading.newName(example);
    lexer.expect(Token.SEMICOLON, example);
    reading.recognised = true;
    Expression value = program.constant(inputs.value(name, type, reading, offset));
    reading.names.declare(name, offset, new Symbol(Symbol.Role.INPUT, value));
  }

  /** Reads from after {@code let}. Qiskit writes the parts as a list in braces. */
  void alias() {
    int offset = lexer.offset();
    String name = reading.newName(ALIAS);
    lexer.expect(Token.ASSIGN, ALIAS);
    boolean braces = lexer.accept(Token.OPEN_BRACE);
    List<Symbol> parts = new ArrayList<>();
    do {
      program.reserve(1);
      parts.add(part());
    } while (braces ? lexer.accept(Token.COMMA) : reading.expressions.acceptJoin());
    if (braces) {
      lexer.expect(Token.CLOSE_BRACE, ALIAS);
    }
    lexer.expect(Token.SEMICOLON, ALIAS);
    Symbol alias = parts.size() == 1 && !braces ? parts.get(0) : joined(parts, offset);
    if (alias.role() == Symbol.Role.QUBITS) {
      alias = new Symbol(Symbol.Role.QUBITS, held(Type.ANY, alias.meaning()));
    }
    reading.names.declare(name, offset, alias);
  }

  private Symbol part() {
    int offset = lexer.offset();
    if (lexer.at(Token.PHYSICAL_QUBIT)) {
      return new Symbol(Symbol.Role.QUBITS, reading.operations.operand(ALIAS).qubits());
    }
    Symbol whole =
        reading.names.require(lexer.expectName(ALIAS), offset, "register", "qubit[2] q;");
    Expression part = reading.expressions.terms().selected(whole.meaning());
    for (Expression rest = part;
        whole.role() != Symbol.Role.QUBITS && rest instanceof Expression.Index index;
        rest = index.base()) {
      if (!Formulas.allConstant(index.selectors())) {
        throw lexer.refusal(
            offset, "an alias of bits needs constant indices", "Index the register itself.");
      }
    }
    return new Symbol(whole.role(), part, whole.parts());
  }

  private Symbol joined(List<Symbol> parts, int offset) {
    Symbol.Role role = parts.get(0).role();
    List<Expression> meanings = new ArrayList<>();
    long pieces = 0;
    for (Symbol part : parts) {
      boolean isBits =
          part.role() == Symbol.Role.WRITABLE && Symbol.rootType(part.meaning()).holdsBits();
      if (part.role() != role || !(isBits || role == Symbol.Role.QUBITS)) {
        throw lexer.refusal(
            offset,
            "an alias joins only qubits, or only bits that can be written",
            "To join other values, copy them into a variable.");
      }
      meanings.add(part.meaning());
      pieces += part.parts();
    }
    if (pieces > lexer.site(offset).limit(Limit.REGISTER_SIZE)) {
      throw lexer.site(offset).overLimit(Limit.REGISTER_SIZE, "this alias has too many parts");
    }
    return new Symbol(role, reading.formulas.joined(meanings, offset), pieces);
  }

  /** Returns a constant as it is, and keeps any other value in a variable. */
  private Expression held(Type type, Expression value) {
    if (value instanceof Expression.Constant) {
      return value;
    }
    Variable variable = program.variable(type);
    program.add(new Instruction.Define(variable, value, program.site()));
    return variable;
  }

  private void qubits(Type type, String name, int offset) {
    Expression qubits = reading.operations.declareQubits(type, offset);
    reading.names.declare(name, offset, new Symbol(Symbol.Role.QUBITS, qubits));
  }

  private Variable variable(
      Type type, String name, int offset, boolean output, @Nullable Expression value) {
    Variable variable = program.variable(type);
    reading.names.declare(name, offset, new Symbol(Symbol.Role.WRITABLE, variable));
    if (reading.names.atTopLevel()) {
      program.registers().declare(variable, output, lexer.site(offset));
    }
    if (value instanceof Expression.Constant) {
      program.registers().initialised(variable);
    } else if (value != null) {
      program.registers().written(variable, false);
    }
    // A variable starts at zero, but one in a loop must do so on every turn.
    if (value != null || !reading.names.atTopLevel()) {
      Expression first = value != null ? value : program.constant(Conversions.zero(type));
      program.add(new Instruction.Define(variable, first, program.site()));
    }
    return variable;
  }
}
