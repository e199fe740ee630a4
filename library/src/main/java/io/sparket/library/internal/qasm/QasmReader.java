package io.sparket.library.internal.qasm;

import io.sparket.kernels.RefusalException;
import io.sparket.library.internal.circuit.Program;
import io.sparket.library.internal.circuit.ProgramBuilder;
import io.sparket.library.internal.circuit.Register;
import io.sparket.library.internal.qasm.Declarations.Kind;
import io.sparket.library.internal.text.SourceText;
import io.sparket.library.internal.text.Wording;
import java.util.Locale;
import java.util.Set;

/** Reads OpenQASM 2. One instance reads the top-level statements of one file. */
public final class QasmReader {
  static final Set<String> UNCONDITIONAL =
      Set.of("OPENQASM", "include", "qreg", "creg", "gate", "opaque", "if");
  static final Set<String> KEYWORDS =
      Set.of(
          "OPENQASM",
          "include",
          "qreg",
          "creg",
          "gate",
          "opaque",
          "if",
          "measure",
          "reset",
          "barrier");

  private static final String HEADER = "OPENQASM 2.0;";
  private static final String INCLUDE = "include \"qelib1.inc\";";

  private final Lexer lexer;
  private final Declarations declarations;
  private final ProgramBuilder program;
  private final Includes includes;
  private final OperationParser operations;

  /** Whether enough has been read to be sure that the file is OpenQASM, and so fit to quote. */
  private boolean recognised;

  private QasmReader(
      SourceText source, Declarations declarations, ProgramBuilder program, Includes includes) {
    this.declarations = declarations;
    this.program = program;
    this.includes = includes;
    lexer = new Lexer(source);
    operations = new OperationParser(lexer, declarations, program);
  }

  /** Reads a circuit with the files that it includes. */
  public static Program read(SourceText source) {
    ProgramBuilder program = new ProgramBuilder(source);
    QasmReader reader = new QasmReader(source, new Declarations(), program, new Includes());
    reader.lexer.advance();
    reader.requireCircuit();
    reader.statements();
    return program.build();
  }

  private void requireCircuit() {
    String forms =
        "A circuit is OpenQASM 2 (starting 'OPENQASM 2.0;') or qsim text (starting with its qubit count).";
    if (lexer.at(Token.END)) {
      throw lexer.source().refusal("the file is empty, or holds only comments", forms);
    }
    String word = lexer.spelling();
    if (!KEYWORDS.contains(word.toLowerCase(Locale.ROOT))
        && !word.equalsIgnoreCase("OPENQASM")
        && !declarations.isGate(word)
        && !Dialects.startsVersion3Statement(word)) {
      throw lexer.refusal(lexer.offset(), "this is not the start of a circuit", forms);
    }
  }

  private void statements() {
    while (!lexer.at(Token.END)) {
      if (!lexer.accept(Token.SEMICOLON)) {
        statement();
        recognised = true;
      }
    }
  }

  private void statement() {
    int offset = lexer.offset();
    if (!lexer.at(Token.NAME)) {
      throw lexer.unexpected("a statement", "h q[0]; // a comment");
    }
    String word = lexer.spelling();
    lexer.advance();
    program.at(lexer.source(), offset);
    switch (word) {
      case "OPENQASM" -> version(offset);
      case "include" -> include();
      case "qreg" -> register(Kind.QUANTUM);
      case "creg" -> register(Kind.CLASSICAL);
      case "gate" -> gate();
      case "opaque" -> new DefinitionParser(lexer, declarations).finishOpaque();
      case "if" -> operations.conditional();
      default -> operations.operation(word, offset);
    }
  }

  private void version(int offset) {
    if (!lexer.at(Token.NUMBER)) {
      throw lexer.unexpected("a version", HEADER);
    }
    int major = (int) lexer.number();
    if (major != 2) {
      recognised = true;
      throw major == 3
          ? Dialects.version3(lexer, offset, "this file")
          : lexer.unexpected("version 2.0", HEADER);
    }
    lexer.advance();
    lexer.expect(Token.SEMICOLON, HEADER);
  }

  private void register(Kind kind) {
    String example = kind.keyword + " name[5];";
    int offset = lexer.offset();
    String name = lexer.expectName(example);
    lexer.expect(Token.OPEN_BRACKET, example);
    int size = lexer.expectWholeNumber(example);
    lexer.expect(Token.CLOSE_BRACKET, example);
    lexer.expect(Token.SEMICOLON, example);
    Register register =
        kind == Kind.QUANTUM ? program.declareQubits(size) : program.declareBits(size);
    declarations.declareRegister(kind, name, register, lexer, offset);
  }

  private void gate() {
    DefinitionParser definition = new DefinitionParser(lexer, declarations);
    recognised |= lexer.at(Token.OPEN_BRACE);
    definition.finishGate();
  }

  private void include() {
    int offset = lexer.offset();
    String quoted = lexer.spelling();
    lexer.expect(Token.STRING, INCLUDE);
    lexer.expect(Token.SEMICOLON, INCLUDE);
    recognised = true;
    String name = quoted.substring(1, quoted.length() - 1);
    switch (name.substring(name.lastIndexOf('/') + 1)) {
      case "qelib1.inc" -> {}
      case "stdgates.inc" -> throw Dialects.version3(lexer, offset, name);
      case "hqslib1.inc", "hqslib1_dev.inc" -> throw Dialects.pytket(lexer, offset, name);
      default -> includeFile(name, offset);
    }
  }

  private void includeFile(String name, int offset) {
    SourceText source = includes.enter(name, lexer, offset);
    QasmReader reader = new QasmReader(source, declarations, program, includes);
    try {
      reader.lexer.advance();
      reader.statements();
    } catch (RefusalException refusal) {
      if (reader.recognised) {
        throw refusal;
      }
      // The first refusal quotes the file, which may be anything that this user can read.
      throw lexer.refusal(
          offset,
          Wording.quote(name) + " does not start with a valid OpenQASM 2 statement",
          "Look near its line " + source.lineNumber(reader.lexer.offset()) + ".");
    }
    includes.leave();
  }
}
