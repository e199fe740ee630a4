package io.sparket.library.internal.qasm;

import io.sparket.library.internal.classical.Expression;
import io.sparket.library.internal.classical.Type;
import io.sparket.library.internal.classical.Value;

/**
 * A {@code for} loop up to its body.
 *
 * @param type the variable's type, which older files leave out
 * @param name the variable's name
 * @param sequence the range, the set, the register or the array that it runs over
 */
record LoopHead(Type type, String name, Expression sequence) {
  private static final String EXAMPLE = "for int i in [0:3] { h q[i]; }";

  /** Returns the length of a constant range, and 0 for any other sequence. */
  long fewestTurns() {
    return sequence instanceof Expression.Constant constant
            && constant.value() instanceof Value.Range range
        ? range.count()
        : 0;
  }

  /** Reads from after the keyword. */
  static LoopHead read(Reading reading) {
    Lexer lexer = reading.lexer;
    Type type = TypeParser.isClassical(lexer.spelling()) ? reading.types.classical() : Type.ANY;
    String name = reading.newName(EXAMPLE);
    lexer.expect("in", EXAMPLE);
    if (!lexer.accept(Token.OPEN_BRACKET)) {
      return new LoopHead(type, name, reading.expressions.readFor(type));
    }
    Expression range = reading.expressions.terms().selector();
    lexer.expect(Token.CLOSE_BRACKET, EXAMPLE);
    return new LoopHead(type, name, range);
  }
}
