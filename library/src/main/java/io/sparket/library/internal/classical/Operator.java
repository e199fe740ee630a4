package io.sparket.library.internal.classical;

/** The operators between two values. */
public enum Operator {
  OR("||", 1),
  AND("&&", 2),
  BIT_OR("|", 3),
  XOR("^", 4),
  BIT_AND("&", 5),
  EQUAL("==", 6),
  NOT_EQUAL("!=", 6),
  LESS("<", 7),
  AT_MOST("<=", 7),
  GREATER(">", 7),
  AT_LEAST(">=", 7),
  SHIFT_LEFT("<<", 8),
  SHIFT_RIGHT(">>", 8),
  ADD("+", 9),
  SUBTRACT("-", 9),
  MULTIPLY("*", 10),
  DIVIDE("/", 10),
  REMAINDER("%", 10),
  POWER("**", 11);

  private final String sign;
  private final int precedence;

  Operator(String sign, int precedence) {
    this.sign = sign;
    this.precedence = precedence;
  }

  /** Returns how tightly the operator binds; more is tighter. */
  public int precedence() {
    return precedence;
  }

  /** Returns whether this is one of the six comparisons. */
  public boolean compares() {
    return precedence == EQUAL.precedence || precedence == LESS.precedence;
  }

  /** Applies the operator to known values. */
  public Value apply(Value left, Value right) {
    return switch (this) {
      case OR -> new Value.Bool(Conversions.truth(left) || Conversions.truth(right));
      case AND -> new Value.Bool(Conversions.truth(left) && Conversions.truth(right));
      case BIT_OR, XOR, BIT_AND, SHIFT_LEFT, SHIFT_RIGHT -> Bitwise.apply(this, left, right);
      case EQUAL -> new Value.Bool(NumberOperations.equal(left, right));
      case NOT_EQUAL -> new Value.Bool(!NumberOperations.equal(left, right));
      case LESS -> new Value.Bool(NumberOperations.order(left, right) < 0);
      case AT_MOST -> new Value.Bool(NumberOperations.order(left, right) <= 0);
      case GREATER -> new Value.Bool(NumberOperations.order(left, right) > 0);
      case AT_LEAST -> new Value.Bool(NumberOperations.order(left, right) >= 0);
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, POWER ->
          NumberOperations.apply(this, left, right);
    };
  }

  Fault undefinedFor(Value left, Value right) {
    return new Fault(
        "'" + sign + "' cannot combine " + left.description() + " and " + right.description(),
        this == XOR
            ? "In OpenQASM 3, ^ is exclusive or; a power is written **."
            : "Convert one of them with a cast, such as int(x) or float(x).");
  }
}
