package io.sparket.library.internal.circuit;

import io.sparket.library.internal.text.SourceText;

/** A real-valued formula over the parameters of a gate definition. */
public sealed interface Expression {
  /** Returns the value for one call's parameters. */
  double value(double[] parameters);

  /** Returns the number of levels of the formula. */
  default int depth() {
    return 0;
  }

  /** Returns the value, or refuses the file at {@code offset} if no gate can take it. */
  default double angle(double[] parameters, SourceText source, int offset) {
    double angle = value(parameters);
    if (!Limits.isUsableAngle(angle)) {
      throw source.refusal(
          offset,
          "an angle of this gate comes to " + angle,
          "Look for a division by zero, an overflow, or a root or logarithm of a negative number.");
    }
    return angle;
  }

  /** The operations on one number. */
  enum Function {
    NEGATE,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    EXP,
    LN,
    SQRT;

    /** Applies this to a formula; a constant stays one. */
    public Expression of(Expression operand) {
      return operand instanceof Constant constant
          ? new Constant(apply(constant.number))
          : new Unary(this, operand, operand.depth() + 1);
    }

    private double apply(double x) {
      return switch (this) {
        case NEGATE -> -x;
        case SIN -> Math.sin(x);
        case COS -> Math.cos(x);
        case TAN -> Math.tan(x);
        case ASIN -> Math.asin(x);
        case ACOS -> Math.acos(x);
        case ATAN -> Math.atan(x);
        case EXP -> Math.exp(x);
        case LN -> Math.log(x);
        case SQRT -> Math.sqrt(x);
      };
    }
  }

  /** The operations on two numbers. */
  enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POWER;

    /** Applies this to two formulas; constants give a constant. */
    public Expression of(Expression left, Expression right) {
      return left instanceof Constant x && right instanceof Constant y
          ? new Constant(apply(x.number, y.number))
          : new Binary(this, left, right, Math.max(left.depth(), right.depth()) + 1);
    }

    private double apply(double x, double y) {
      return switch (this) {
        case ADD -> x + y;
        case SUBTRACT -> x - y;
        case MULTIPLY -> x * y;
        case DIVIDE -> x / y;
        case POWER -> Math.pow(x, y);
      };
    }
  }

  /** A number. */
  record Constant(double number) implements Expression {
    @Override
    public double value(double[] parameters) {
      return number;
    }
  }

  /** One of the enclosing gate's parameters. */
  record Parameter(int position) implements Expression {
    @Override
    public double value(double[] parameters) {
      return parameters[position];
    }
  }

  /** A function of one formula. */
  record Unary(Function function, Expression operand, int depth) implements Expression {
    @Override
    public double value(double[] parameters) {
      return function.apply(operand.value(parameters));
    }
  }

  /** An operator between two formulas. */
  record Binary(Operator operator, Expression left, Expression right, int depth)
      implements Expression {
    @Override
    public double value(double[] parameters) {
      return operator.apply(left.value(parameters), right.value(parameters));
    }
  }
}
