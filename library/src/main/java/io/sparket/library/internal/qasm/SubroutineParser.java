package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.circuit.Instruction;
import io.sparket.library.internal.circuit.Label;
import io.sparket.library.internal.circuit.ProgramBuilder;
import io.sparket.library.internal.circuit.Routine;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Site;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Variable;
import io.sparket.library.internal.text.Wording;
import java.util.ArrayList;
import java.util.List;

/** Reads the definitions and calls of subroutines. */
final class SubroutineParser {
  private static final String EXAMPLE = "def name(float theta, qubit[2] q) -> bit { ... }";

  private final Reading reading;
  private final Lexer lexer;
  private final ProgramBuilder program;

  SubroutineParser(Reading reading) {
    this.reading = reading;
    lexer = reading.lexer;
    program = reading.program;
  }

  /** Reads a definition from after its keyword. It may call itself. */
  void definition() {
    Site site = program.site();
    int offset = lexer.offset();
    String name = reading.newName(EXAMPLE);
    Label after = new Label();
    program.add(new Instruction.Jump(after));
    Routine routine = program.beginRoutine();
    reading.names.open();
    lexer.expect(Token.OPEN_PARENTHESIS, EXAMPLE);
    while (!lexer.at(Token.CLOSE_PARENTHESIS)) {
      routine.add(parameter());
      if (!lexer.accept(Token.COMMA)) {
        break;
      }
    }
    lexer.expect(Token.CLOSE_PARENTHESIS, EXAMPLE);
    if (lexer.accept(Token.ARROW)) {
      routine.returns(reading.types.classical());
    }
    reading.names.declare(name, offset, routine);
    lexer.expect(Token.OPEN_BRACE, EXAMPLE);
    reading.recognised |= !routine.parameters().isEmpty();
    reading.statements.toBrace();
    program.add(new Instruction.Return(null, site));
    reading.names.close();
    program.endRoutine();
    program.place(after);
  }

  /** Reads the rest of a {@code return}. */
  void exit(int offset) {
    Routine routine = program.routine();
    if (routine == null) {
      throw lexer.refusal(
          offset, "'return' stands outside any subroutine", "To stop the program, write: end;");
    }
    Type type = routine.result();
    Expression value = type == null ? null : reading.expressions.readAs(type);
    lexer.expect(
        Token.SEMICOLON, type == null ? "return; (this subroutine has no type)" : "return c;");
    program.add(new Instruction.Return(value, program.site()));
  }

  /** Reads the arguments of a call, and returns where its value will be. */
  Expression call(String name, Routine routine, int offset) {
    List<Expression> arguments = new ArrayList<>();
    List<Expression> changed = new ArrayList<>();
    List<Variable> results = new ArrayList<>(List.of(program.variable(Type.ANY)));
    lexer.expect(Token.OPEN_PARENTHESIS, name + "(a, b);");
    for (Routine.Parameter parameter : routine.parameters()) {
      if (lexer.at(Token.CLOSE_PARENTHESIS)) {
        throw wrongCount(name, routine, offset);
      } else if (!arguments.isEmpty()) {
        lexer.expect(Token.COMMA, name + "(a, b);");
      }
      Type type = parameter.variable().type();
      int at = lexer.offset();
      if (parameter.mutable()) {
        Expression target = reading.statements.target(lexer.expectName(name + "(array);"), at);
        arguments.add(reading.formulas.cast(type, target, at));
        changed.add(target);
        results.add(program.variable(Type.ANY));
      } else {
        Expression argument = reading.expressions.readAs(type);
        // Each call needs its own copy of a constant.
        arguments.add(
            argument instanceof Expression.Constant
                ? new Expression.Cast(type, argument, 1)
                : argument);
      }
    }
    lexer.accept(Token.COMMA);
    if (!lexer.accept(Token.CLOSE_PARENTHESIS)) {
      throw wrongCount(name, routine, offset);
    }
    program.add(new Instruction.Call(routine, arguments, results, lexer.site(offset)));
    for (int i = 0; i < changed.size(); i++) {
      reading.statements.assign(changed.get(i), results.get(1 + i));
    }
    return results.get(0);
  }

  private Routine.Parameter parameter() {
    boolean mutable = lexer.accept("mutable");
    boolean readOnly = !mutable && (lexer.accept("readonly") || lexer.accept("const"));
    boolean isOldStyle = lexer.at("qreg") || lexer.at("creg");
    Type.Kind oldKind = lexer.at("qreg") ? Type.Kind.QUBIT : Type.Kind.BIT;
    Type type = isOldStyle && lexer.accept(Token.NAME) ? null : reading.types.parameter();
    int offset = lexer.offset();
    String name = reading.newName(EXAMPLE);
    Variable variable = program.variable(type == null ? reading.types.sized(oldKind) : type);
    boolean isArray = !variable.type().shape().isEmpty();
    if (isArray ? !mutable && !readOnly : mutable) {
      throw lexer.refusal(
          offset,
          isArray
              ? "an array parameter must be readonly or mutable"
              : "only an array can be mutable",
          "The form is: def f(mutable array[int, 3] a, int n) { ... }");
    }
    Symbol.Role role =
        variable.type().kind() == Type.Kind.QUBIT
            ? Symbol.Role.QUBITS
            : readOnly ? Symbol.Role.READ_ONLY : Symbol.Role.WRITABLE;
    reading.names.declare(name, offset, new Symbol(role, variable));
    return new Routine.Parameter(variable, mutable);
  }

  private RefusalException wrongCount(String name, Routine routine, int offset) {
    return lexer.refusal(
        offset,
        "subroutine "
            + Wording.quote(name)
            + " takes "
            + Wording.count(routine.parameters().size(), "argument"),
        "Give one for each parameter, with commas between, and close the parenthesis.");
  }
}
