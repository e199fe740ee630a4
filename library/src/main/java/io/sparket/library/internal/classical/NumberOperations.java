package io.sparket.library.internal.classical;

import io.sparket.kernels.Complex;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Sums, products, powers and comparisons, in the wider of the two operands' types. */
final class NumberOperations {
  /** Bounds the time of one operation on integers, which are otherwise exact. */
  private static final int MAX_INTEGER_BITS = 1 << 16;

  private NumberOperations() {}

  static Value apply(Operator operator, Value left, Value right) {
    if (left instanceof Value.Real x && right instanceof Value.Real y) {
      return new Value.Real(reals(operator, x.number(), y.number()));
    } else if (Conversions.isInteger(left) && Conversions.isInteger(right)) {
      return integers(operator, Conversions.pattern(left), Conversions.pattern(right));
    } else if (left instanceof Value.Duration || right instanceof Value.Duration) {
      return durations(operator, left, right);
    } else if (left instanceof Value.Planar || right instanceof Value.Planar) {
      return new Value.Planar(complexes(operator, left, right));
    }
    Value angle = isAngle(left) || isAngle(right) ? angles(operator, left, right) : null;
    return angle != null
        ? angle
        : new Value.Real(reals(operator, Conversions.real(left), Conversions.real(right)));
  }

  static boolean equal(Value left, Value right) {
    if (left instanceof Value.Planar || right instanceof Value.Planar) {
      return Conversions.complex(left).minus(Conversions.complex(right)).abs() == 0;
    }
    return order(left, right) == 0;
  }

  /** Returns a number with the sign of left − right. */
  static int order(Value left, Value right) {
    if (Conversions.isInteger(left) && Conversions.isInteger(right)) {
      return Conversions.pattern(left).compareTo(Conversions.pattern(right));
    } else if (isAngle(left) || isAngle(right)) {
      Type type = widerAngle(left, right);
      return steps(type, left).compareTo(steps(type, right));
    }
    boolean times = left instanceof Value.Duration;
    double x = times ? Conversions.seconds(left) : Conversions.real(left);
    double y = times ? Conversions.seconds(right) : Conversions.real(right);
    if (Double.isNaN(x) || Double.isNaN(y)) {
      throw times
          ? deviceTime()
          : new Fault("a number in this comparison is NaN", "Look for 0.0/0 or a negative root.");
    }
    return x < y ? -1 : x > y ? 1 : 0;
  }

  static void requireBits(long bits) {
    if (bits > MAX_INTEGER_BITS) {
      throw new Fault(
          "this integer passes the limit of " + MAX_INTEGER_BITS + " bits",
          "For a large real number, write 2.0 in place of 2.");
    }
  }

  static boolean isAngle(Value value) {
    return value instanceof Value.Whole whole && whole.isAngle();
  }

  private static double reals(Operator operator, double x, double y) {
    return switch (operator) {
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      case REMAINDER -> x % y;
      default -> Math.pow(x, y);
    };
  }

  private static Value integers(Operator operator, BigInteger x, BigInteger y) {
    if (operator == Operator.POWER && y.signum() < 0) {
      return new Value.Real(Math.pow(x.doubleValue(), y.doubleValue()));
    }
    return new Value.Whole(exactly(operator, x, y), Type.INT);
  }

  private static BigInteger exactly(Operator operator, BigInteger x, BigInteger y) {
    return switch (operator) {
      case ADD -> x.add(y);
      case SUBTRACT -> x.subtract(y);
      case MULTIPLY -> {
        requireBits((long) x.bitLength() + y.bitLength() - 1);
        yield x.multiply(y);
      }
      case DIVIDE -> x.divide(divisor(y));
      case REMAINDER -> x.remainder(divisor(y));
      default -> power(x, y);
    };
  }

  private static BigInteger power(BigInteger base, BigInteger exponent) {
    int doublings = base.abs().bitLength() - 1;
    if (doublings <= 0 && exponent.signum() > 0) {
      return exponent.testBit(0) ? base : base.abs();
    }
    requireBits((long) doublings * Conversions.clamped(exponent));
    return base.pow(exponent.intValue());
  }

  private static BigInteger divisor(BigInteger number) {
    if (number.signum() == 0) {
      throw new Fault("this divides an integer by zero", "Check the divisor.");
    }
    return number;
  }

  /** Returns the result where it wraps round as angles do, and null where it is a plain float. */
  private static @Nullable Value angles(Operator operator, Value left, Value right) {
    Type type = widerAngle(left, right);
    boolean scales =
        (operator == Operator.MULTIPLY && Conversions.isInteger(left))
            || ((operator == Operator.MULTIPLY || operator == Operator.DIVIDE)
                && Conversions.isInteger(right));
    if (scales) {
      return Conversions.wrapped(
          exactly(operator, Conversions.pattern(left), Conversions.pattern(right)), type);
    } else if (operator == Operator.ADD || operator == Operator.SUBTRACT) {
      return Conversions.wrapped(exactly(operator, steps(type, left), steps(type, right)), type);
    } else if (operator == Operator.DIVIDE && isAngle(left) && isAngle(right)) {
      return integers(operator, steps(type, left), steps(type, right));
    }
    return null;
  }

  private static Type widerAngle(Value left, Value right) {
    int bits =
        Math.max(
            isAngle(left) ? Selection.length(left) : 0,
            isAngle(right) ? Selection.length(right) : 0);
    return Type.of(Type.Kind.ANGLE, bits);
  }

  private static BigInteger steps(Type type, Value value) {
    return Conversions.angle(type, value).number();
  }

  private static Value durations(Operator operator, Value left, Value right) {
    boolean both = left instanceof Value.Duration && right instanceof Value.Duration;
    boolean defined =
        switch (operator) {
          case ADD, SUBTRACT -> both;
          case MULTIPLY -> !both;
          case DIVIDE -> left instanceof Value.Duration;
          default -> false;
        };
    if (!defined) {
      throw operator.undefinedFor(left, right);
    }
    double result = reals(operator, amount(left), amount(right));
    if (!both || operator != Operator.DIVIDE) {
      return new Value.Duration(result);
    } else if (Double.isNaN(result)) {
      throw deviceTime();
    }
    return new Value.Real(result);
  }

  private static double amount(Value value) {
    return value instanceof Value.Duration time ? time.seconds() : Conversions.real(value);
  }

  private static Fault deviceTime() {
    return new Fault(
        "this depends on a duration that only a device knows (dt, stretch or durationof)",
        "Give the duration in ns, us, ms or s.");
  }

  private static Complex complexes(Operator operator, Value left, Value right) {
    Complex x = Conversions.complex(left);
    Complex y = Conversions.complex(right);
    return switch (operator) {
      case ADD -> x.plus(y);
      case SUBTRACT -> x.minus(y);
      case MULTIPLY -> x.times(y);
      case DIVIDE -> x.times(y.conjugate()).times(1 / y.absSquared());
      case POWER ->
          x.abs() == 0
              ? new Complex(Math.pow(0, y.re()), 0)
              : exp(new Complex(Math.log(x.abs()), x.arg()).times(y));
      default -> throw operator.undefinedFor(left, right);
    };
  }

  static Complex exp(Complex exponent) {
    return Complex.phase(exponent.im()).times(Math.exp(exponent.re()));
  }
}
