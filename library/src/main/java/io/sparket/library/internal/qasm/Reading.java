package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.input.Limit;
import io.sparket.library.internal.circuit.ProgramBuilder;
import io.sparket.library.internal.classical.Site;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;

/** What the parsers of one circuit share: the cursor, the names, the program and each other. */
final class Reading {
  private static final int CHARACTERS_A_TURN = 32;

  final Lexer lexer;
  final ProgramBuilder program;
  final Names names;
  final GateNames gates;
  final Formulas formulas;
  final ExpressionParser expressions;
  final TypeParser types;
  final OperationParser operations;
  final SubroutineParser subroutines;
  final StatementParser statements;

  Version version = Version.TWO;

  /** Whether enough of the current file has been read to be sure that it is fit to quote. */
  boolean recognised;

  /** Whether a gate's body is being read, where nothing can depend on the run. */
  boolean inGate;

  /** Whether a constant condition rules out what is being read, and so its faults too. */
  boolean unreachable;

  private final long nestingLimit;
  private final long listLimit;
  private int nesting;
  private long turns;

  @SuppressWarnings("NullAway") // The parsers only keep this reading until it is complete.
  Reading(SourceText source, Inputs inputs) {
    lexer = new Lexer(source);
    program = new ProgramBuilder(source);
    names = new Names(lexer, program);
    nestingLimit = source.limits().get(Limit.NESTING);
    listLimit = source.limits().get(Limit.REGISTER_SIZE);
    gates = new GateNames(this);
    formulas = new Formulas(this);
    expressions = new ExpressionParser(this);
    types = new TypeParser(this);
    operations = new OperationParser(this);
    subroutines = new SubroutineParser(this);
    statements = new StatementParser(this, inputs);
  }

  boolean isVersion3() {
    return version == Version.THREE;
  }

  /** Returns whether constant operands here can become plain instructions, checked at once. */
  boolean foldsOperations() {
    return !unreachable && program.routine() == null;
  }

  /** Goes one level deeper into an expression or a block. */
  void descend() {
    requireDepth(++nesting);
  }

  void ascend() {
    nesting--;
  }

  void requireDepth(int depth) {
    if (depth > nestingLimit) {
      throw lexer.site(lexer.offset()).overLimit(Limit.NESTING, "this nests too deeply");
    }
  }

  /** Counts a turn of a loop in a gate's body, which reads so many characters again. */
  void countTurn(int offset, int characters) {
    turns += 1 + characters / CHARACTERS_A_TURN;
    requireTurns(turns, offset);
  }

  void requireTurns(long count, int offset) {
    Site site = lexer.site(offset);
    if (count > site.limit(Limit.LOOP_TURNS)) {
      throw site.overLimit(Limit.LOOP_TURNS, "this loop turns too often");
    }
  }

  /** Passes a comma, if one follows a list's items so far, and refuses a list that is too long. */
  boolean another(int items) {
    if (items > listLimit) {
      throw lexer.site(lexer.offset()).overLimit(Limit.REGISTER_SIZE, "this list is too long");
    }
    return lexer.accept(Token.COMMA);
  }

  /** Passes the name that a declaration introduces. */
  String newName(String example) {
    int offset = lexer.offset();
    String name = lexer.expectName(example);
    if (isVersion3() && version.isKeyword(name)) {
      throw lexer.refusal(offset, Wording.quote(name) + " is a keyword", "Choose another name.");
    }
    return name;
  }

  RefusalException needsVersion3(int offset, String sign) {
    return lexer.refusal(
        offset,
        sign + " belongs to OpenQASM 3, but this file is read as OpenQASM 2",
        "Start it with 'OPENQASM 3.0;', and mind that 1/2 is then 0 and a power is **.");
  }
}
