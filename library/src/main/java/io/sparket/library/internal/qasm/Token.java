package io.sparket.library.internal.qasm;

/** The kinds of word and sign in OpenQASM. */
enum Token {
  NAME("a name"),
  NUMBER("a number"),
  STRING("a file name in double quotes"),
  PHYSICAL_QUBIT("a physical qubit"),
  SEMICOLON("';'"),
  COMMA("','"),
  COLON("':'"),
  OPEN_PARENTHESIS("'('"),
  CLOSE_PARENTHESIS("')'"),
  OPEN_BRACKET("'['"),
  CLOSE_BRACKET("']'"),
  OPEN_BRACE("'{'"),
  CLOSE_BRACE("'}'"),
  ARROW("'->'"),
  ASSIGN("'='"),
  OPERATOR("an operator"),
  /** An operator with an equals sign, as in {@code +=}. */
  UPDATE("an assignment"),
  NOT("'!'"),
  TILDE("'~'"),
  AT("'@'"),
  HASH("'#'"),
  /** A character that no rule takes; the parser knows best what to say about it. */
  OTHER("another character"),
  END("the end of the file");

  final String description;

  Token(String description) {
    this.description = description;
  }
}
