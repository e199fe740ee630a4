package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.circuit.Instruction;
import io.sparket.library.internal.circuit.ProgramBuilder;
import io.sparket.library.internal.circuit.Routine;
import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Fault;
import io.sparket.library.internal.classical.Operator;
import io.sparket.library.internal.text.Wording;

/** Tells statements apart and hands each to its parser. Reads blocks and assignments itself. */
final class StatementParser {
  private static final String ASSIGNMENT = "c[0] = a[0] ^ b[1];";

  private final Reading reading;
  private final Lexer lexer;
  private final ProgramBuilder program;
  private final DeclarationParser declarations;
  private final ControlFlowParser flow;
  private final Pragmas pragmas;

  StatementParser(Reading reading, Inputs inputs) {
    this.reading = reading;
    lexer = reading.lexer;
    program = reading.program;
    declarations = new DeclarationParser(reading, inputs);
    flow = new ControlFlowParser(reading);
    pragmas = new Pragmas(reading);
  }

  /** Reads one statement other than a header or an include. */
  void statement() {
    int offset = lexer.offset();
    program.at(lexer.source(), offset);
    try {
      if (lexer.at(Token.NAME)) {
        named(lexer.spelling(), offset);
      } else {
        unnamed();
      }
    } catch (Fault fault) {
      throw fault.at(program.site());
    }
  }

  /** Reads a block, or one statement, whose declarations end with it. */
  void scoped() {
    reading.descend();
    reading.names.open();
    skipAnnotations();
    if (lexer.accept(Token.OPEN_BRACE)) {
      toBrace();
    } else {
      statement();
    }
    reading.names.close();
    reading.ascend();
  }

  /** Reads the rest of a block. */
  void toBrace() {
    while (!lexer.accept(Token.CLOSE_BRACE)) {
      if (lexer.at(Token.END)) {
        throw lexer.unexpected("'}'", "{ statement; statement; }");
      }
      statement();
    }
  }

  /** Passes annotations, which are notes to a compiler that run to the end of their lines. */
  void skipAnnotations() {
    while (lexer.at(Token.AT) && reading.isVersion3() && !lexer.touches(' ')) {
      lexer.skipLine();
    }
  }

  /** Reads the indices of something to be written, whose name stood at {@code offset}. */
  Expression target(String name, int offset) {
    Symbol symbol =
        reading.names.require(
            name, offset, "register", reading.isVersion3() ? "bit[2] c;" : "creg c[2];");
    if (symbol.role() != Symbol.Role.WRITABLE) {
      throw lexer.refusal(
          offset,
          Wording.quote(name)
              + switch (symbol.role()) {
                case QUBITS -> " holds qubits, not bits";
                case INPUT -> " is an input, which cannot be changed";
                default -> " is constant";
              },
          "Write to a classical variable of its own.");
    }
    return reading.expressions.terms().selected(symbol.meaning());
  }

  /** Adds an assignment. In pytket's OpenQASM 2, a register takes the lowest bits of anything. */
  void assign(Expression target, Expression value) {
    Instruction.Assign.Fit bits =
        reading.isVersion3() ? Instruction.Assign.Fit.BITS : Instruction.Assign.Fit.LOWEST_BITS;
    Instruction.Assign.Fit fit =
        Symbol.rootType(target).holdsBits() ? bits : Instruction.Assign.Fit.NUMBER;
    program.registers().written(target, false);
    program.add(new Instruction.Assign(target, value, fit, program.site()));
  }

  private void unnamed() {
    int offset = lexer.offset();
    skipAnnotations();
    if (lexer.offset() > offset || lexer.accept(Token.SEMICOLON)) {
      return;
    } else if (pragmas.atPragma()) {
      pragmas.read();
    } else if (lexer.at(Token.OPEN_BRACE) && reading.isVersion3()) {
      scoped();
    } else {
      throw lexer.unexpected("a statement", "h q[0]; // a comment");
    }
  }

  private void named(String word, int offset) {
    if (!reading.version.isKeyword(word)) {
      lexer.advance();
      useOfName(word, offset);
    } else if (TypeParser.isClassical(word)) {
      declarations.variable(false);
    } else if (pragmas.atPragma()) {
      pragmas.read();
    } else {
      lexer.advance();
      keyword(word, offset);
    }
  }

  private void keyword(String word, int offset) {
    switch (word) {
      case "measure" -> reading.operations.measure();
      case "reset" -> reading.operations.reset();
      case "barrier" -> reading.operations.idle("barrier q[0], q[1];");
      case "ctrl", "negctrl", "inv", "pow" -> reading.operations.call(word, offset);
      case "if" -> flow.conditional();
      case "for" -> flow.forLoop();
      case "while" -> flow.whileLoop();
      case "switch" -> flow.switchStatement();
      case "break", "continue" -> flow.leaveTurn(word, offset);
      case "return" -> {
        flow.leaveAll();
        reading.subroutines.exit(offset);
      }
      case "const" -> declarations.constant();
      case "let" -> declarations.alias();
      case "box" -> box();
      case "end" -> {
        lexer.expect(Token.SEMICOLON, "end;");
        program.stop();
      }
      case "else", "case", "default" ->
          throw lexer.refusal(
              offset,
              Wording.quote(word) + " belongs to no " + (word.equals("else") ? "if" : "switch"),
              "Check the braces and semicolons before it.");
      case "defcal", "defcalgrammar", "cal" ->
          throw lexer.refusal(
              offset,
              Wording.quote(word) + " is pulse-level code, which a state vector cannot simulate",
              "Remove the calibrations (cal, defcal, defcalgrammar), and define gates with 'gate'.");
      case "extern" -> throw external(offset);
      default -> topLevel(word, offset);
    }
  }

  private void topLevel(String word, int offset) {
    if (!reading.names.atTopLevel() && !(word.equals("creg") && reading.isVersion3())) {
      throw lexer.refusal(
          offset,
          Wording.quote(word)
              + (reading.isVersion3()
                  ? " cannot stand inside a block"
                  : " cannot follow a condition"),
          "Move it to the top level; or is a '}' missing before it?");
    }
    switch (word) {
      case "qreg", "creg" -> declarations.register(word);
      case "qubit" -> declarations.qubits();
      case "input" -> declarations.input();
      case "output" -> declarations.variable(true);
      case "gate" -> new DefinitionParser(reading).finishGate();
      case "opaque" -> new DefinitionParser(reading).finishOpaque();
      case "def" -> reading.subroutines.definition();
      default -> throw new IllegalStateException("no statement starts with " + word);
    }
  }

  private void useOfName(String name, int offset) {
    if (lexer.at(Token.ASSIGN)
        || lexer.at(Token.UPDATE)
        || (lexer.at(Token.OPEN_BRACKET) && !takesDuration(name))) {
      assignment(name, offset);
      return;
    }
    Routine routine = lexer.at(Token.OPEN_PARENTHESIS) ? reading.names.routine(name) : null;
    if (routine != null) {
      reading.subroutines.call(name, routine, offset);
      lexer.expect(Token.SEMICOLON, name + "(a, b);");
    } else if (reading.isVersion3() && name.equals("delay") && lexer.at(Token.OPEN_BRACKET)) {
      reading.operations.duration();
      reading.operations.idle("delay[100ns] q;");
    } else if (reading.gates.isSchedulingHint(name)) {
      reading.operations.idle(name + " q[0], q[1];");
    } else if (name.equals("extern") && reading.gates.find(name) == null) {
      throw external(offset);
    } else {
      reading.operations.call(name, offset);
    }
  }

  private boolean takesDuration(String name) {
    return reading.isVersion3()
        && reading.names.find(name) == null
        && reading.gates.find(name) != null;
  }

  private void assignment(String name, int offset) {
    if (!reading.isVersion3()
        && Version.startsVersion3Statement(name)
        && reading.names.find(name) == null) {
      throw name.equals("extern")
          ? external(offset)
          : reading.needsVersion3(offset, Wording.quote(name));
    }
    Expression target = target(name, offset);
    Operator update = lexer.at(Token.UPDATE) ? lexer.operator() : null;
    int at = lexer.offset();
    lexer.expect(update == null ? Token.ASSIGN : Token.UPDATE, ASSIGNMENT);
    if (update == null && reading.isVersion3() && lexer.accept("measure")) {
      reading.operations.measureInto(target, offset);
    } else {
      Expression value = reading.expressions.readFor(Symbol.rootType(target));
      assign(target, update == null ? value : reading.formulas.binary(update, target, value, at));
    }
    lexer.expect(Token.SEMICOLON, ASSIGNMENT);
  }

  private void box() {
    if (lexer.at(Token.OPEN_BRACKET)) {
      reading.operations.duration();
    }
    if (!lexer.at(Token.OPEN_BRACE)) {
      throw lexer.unexpected("'{'", "box[100ns] { h q; }");
    }
    scoped();
  }

  private RefusalException external(int offset) {
    return lexer.refusal(
        offset,
        "'extern' declares a function outside the file, which cannot be run",
        "Write the function as a subroutine, with OpenQASM 3's def.");
  }
}
