package io.sparket.library.internal.classical;

import java.math.BigInteger;

/** Operations on the bits of registers, integers and angles. They keep a stated width. */
final class Bitwise {
  private Bitwise() {}

  static Value apply(Operator operator, Value left, Value right) {
    if (!hasBits(left) || !hasBits(right)) {
      throw operator.undefinedFor(left, right);
    }
    BigInteger x = Conversions.pattern(left);
    BigInteger y = Conversions.pattern(right);
    return switch (operator) {
      case BIT_OR -> like(wider(left, right), x.or(y));
      case XOR -> like(wider(left, right), x.xor(y));
      case BIT_AND -> like(wider(left, right), x.and(y));
      case SHIFT_RIGHT -> like(left, x.shiftRight(distance(y)));
      default -> shiftedLeft(left, distance(y));
    };
  }

  static Value not(Value value) {
    return like(value, Conversions.pattern(value).not());
  }

  /** Returns the number of bits that are 1. */
  static int ones(Value value) {
    return unsigned(value).bitCount();
  }

  /** Rotates towards the higher bits. */
  static Value rotated(Value value, BigInteger distance) {
    int width = Selection.length(value);
    int up = distance.mod(BigInteger.valueOf(Math.max(1, width))).intValue();
    BigInteger bits = unsigned(value);
    BigInteger turned = bits.shiftLeft(up).or(bits.shiftRight(width - up));
    return value instanceof Value.Whole whole
        ? Conversions.wrapped(turned, whole.type())
        : like(value, turned);
  }

  private static BigInteger unsigned(Value value) {
    Type type = Type.of(Type.Kind.UINT, Selection.length(value));
    return Conversions.wrapped(Conversions.pattern(value), type).number();
  }

  /** One bit grows into an integer, so that {@code c[1] << 1 | c[0]} means what it seems to. */
  private static Value shiftedLeft(Value value, int distance) {
    BigInteger number = Conversions.pattern(value);
    if (isPlainInteger(value) || isOneBit(value)) {
      NumberOperations.requireBits((long) number.bitLength() + distance);
      return new Value.Whole(number.shiftLeft(distance), Type.INT);
    }
    return like(value, number.shiftLeft(Math.min(distance, Selection.length(value))));
  }

  private static int distance(BigInteger number) {
    if (number.signum() < 0) {
      throw new Fault("this shifts by a negative distance", "Shift the other way.");
    }
    return Conversions.clamped(number);
  }

  private static boolean hasBits(Value value) {
    return Conversions.isInteger(value) || NumberOperations.isAngle(value);
  }

  private static boolean isOneBit(Value value) {
    return value instanceof Value.Bool || (value instanceof Value.Bits && value.size() == 1);
  }

  private static boolean isPlainInteger(Value value) {
    return value instanceof Value.Whole whole && whole.type().equals(Type.INT);
  }

  /** Returns the operand whose type the result takes. A plain integer takes any that holds it. */
  private static Value wider(Value left, Value right) {
    return width(left) >= width(right) ? left : right;
  }

  private static int width(Value value) {
    if (isPlainInteger(value)) {
      BigInteger number = Conversions.pattern(value);
      return number.signum() < 0 ? Integer.MAX_VALUE : 2 * number.bitLength();
    }
    return 1 + 2 * (value instanceof Value.Bool ? 1 : Selection.length(value));
  }

  private static Value like(Value model, BigInteger number) {
    Value.Whole exact = new Value.Whole(number, Type.INT);
    if (model instanceof Value.Whole whole) {
      return isPlainInteger(whole) ? exact : Conversions.wrapped(number, whole.type());
    }
    return model instanceof Value.Bool
        ? new Value.Bool(number.testBit(0))
        : Conversions.lowestBits(exact, model.size());
  }
}
