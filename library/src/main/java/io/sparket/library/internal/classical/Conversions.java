package io.sparket.library.internal.classical;

import io.sparket.kernels.Complex;
import io.sparket.library.internal.text.Wording;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;

/** Turns values into other types. Bits must be known, unless they become bits again. */
public final class Conversions {
  static final double TURN = 2 * Math.PI;

  private Conversions() {}

  /** Returns a value as a variable of this type would hold it, sharing nothing that can change. */
  public static Value to(Type type, Value value) {
    if (!type.shape().isEmpty()) {
      return array(type, value);
    }
    return switch (type.kind()) {
      case BOOL -> new Value.Bool(truth(value));
      case BIT -> bits(type, value);
      case INT, UINT ->
          wrapped(value instanceof Value.Real real ? truncated(real) : integer(value), type);
      case FLOAT ->
          new Value.Real(type.bits() <= Float.SIZE ? (double) (float) real(value) : real(value));
      case ANGLE -> angle(type, value);
      case COMPLEX -> new Value.Planar(complex(value));
      case DURATION -> new Value.Duration(seconds(value));
      case QUBIT -> qubits(type, value);
      case ANY -> value.copy();
    };
  }

  /** Returns what a variable holds before anything is assigned to it. */
  public static Value zero(Type type) {
    if (type.shape().isEmpty()) {
      return type.kind() == Type.Kind.DURATION
          ? new Value.Duration(Double.NaN)
          : to(type, Value.Whole.of(0));
    }
    Value[] items = new Value[type.shape().get(0)];
    for (int i = 0; i < items.length; i++) {
      items[i] = zero(type.row());
    }
    return new Value.Array(items, type.element());
  }

  /** Returns whether a value is other than zero. */
  public static boolean truth(Value value) {
    if (value instanceof Value.Bool bool) {
      return bool.isTrue();
    }
    return value instanceof Value.Real real ? real.number() != 0 : pattern(value).signum() != 0;
  }

  /** Returns an integer; a bit register counts as unsigned. */
  public static BigInteger integer(Value value) {
    if (value instanceof Value.Whole whole && whole.isAngle()) {
      throw mismatch("an integer", value);
    }
    return pattern(value);
  }

  /** Returns an integer, clamped to the range of an {@code int}. */
  public static int smallInteger(Value value) {
    return clamped(integer(value));
  }

  /** Returns a real number; an angle is in radians, from 0 up to 2π. */
  public static double real(Value value) {
    if (value instanceof Value.Real real) {
      return real.number();
    }
    if (value instanceof Value.Whole whole && whole.isAngle()) {
      int dropped = Math.max(0, whole.type().bits() - Long.SIZE);
      double leading = whole.number().shiftRight(dropped).doubleValue();
      return TURN * Math.scalb(leading, dropped - whole.type().bits());
    }
    if (!isInteger(value)) {
      throw mismatch("a real number", value);
    }
    return pattern(value).doubleValue();
  }

  /** Returns a complex number. */
  public static Complex complex(Value value) {
    return value instanceof Value.Planar planar ? planar.number() : new Complex(real(value), 0);
  }

  /** Returns qubits. */
  public static Value.Qubits qubits(Value value) {
    if (value instanceof Value.Qubits qubits) {
      return qubits;
    }
    throw mismatch("qubits", value);
  }

  private static Value qubits(Type type, Value value) {
    if (qubits(value).size() != type.bits()) {
      throw mismatch(Wording.count(type.bits(), "qubit"), value);
    }
    return new Value.Qubits(qubits(value).numbers(), type.width() == Type.UNSIZED);
  }

  /** Returns the lowest bits of a register, an integer or an angle, with zeros added above. */
  public static Value.Bits lowestBits(Value value, int count) {
    if (value instanceof Value.Bits bits) {
      return new Value.Bits(Arrays.copyOf(bits.cells(), count));
    }
    BigInteger number = pattern(value);
    int[] cells = new int[count];
    for (int i = 0; i < count; i++) {
      cells[i] = number.testBit(i) ? 1 : 0;
    }
    return new Value.Bits(cells);
  }

  static boolean isInteger(Value value) {
    return value instanceof Value.Whole whole
        ? !whole.isAngle()
        : value instanceof Value.Bits || value instanceof Value.Bool;
  }

  static int clamped(BigInteger number) {
    return number.bitLength() < Integer.SIZE
        ? number.intValue()
        : number.signum() * Integer.MAX_VALUE;
  }

  /** Returns the integer that has a value's bits. */
  static BigInteger pattern(Value value) {
    if (value instanceof Value.Whole whole) {
      return whole.number();
    }
    if (value instanceof Value.Bool bool) {
      return bool.isTrue() ? BigInteger.ONE : BigInteger.ZERO;
    }
    if (value instanceof Value.Bits bits) {
      byte[] bytes = new byte[bits.size() / Byte.SIZE + 1];
      for (int i = 0; i < bits.size(); i++) {
        bytes[bytes.length - 1 - i / Byte.SIZE] |= (byte) (bits.cells()[i] << (i % Byte.SIZE));
      }
      return new BigInteger(1, bytes);
    }
    throw mismatch("an integer", value);
  }

  /** Returns the number that an int, a uint or an angle keeps of an integer: its lowest bits. */
  static Value.Whole wrapped(BigInteger number, Type type) {
    int bits = type.bits();
    boolean signed = type.kind() == Type.Kind.INT;
    if (signed ? number.bitLength() < bits : number.signum() >= 0 && number.bitLength() <= bits) {
      return new Value.Whole(number, type);
    }
    BigInteger modulus = BigInteger.ONE.shiftLeft(bits);
    BigInteger low = number.and(modulus.subtract(BigInteger.ONE));
    return new Value.Whole(signed && low.testBit(bits - 1) ? low.subtract(modulus) : low, type);
  }

  static double seconds(Value value) {
    if (value instanceof Value.Duration duration) {
      return duration.seconds();
    }
    throw mismatch("a duration", value);
  }

  static Fault mismatch(String wanted, Value found) {
    return new Fault(
        "expected " + wanted + " but found " + found.description(),
        "Check the types and sizes; a cast such as int(x) or float(x) converts a number.");
  }

  private static Value bits(Type type, Value value) {
    boolean hasWidth =
        value instanceof Value.Bits || (value instanceof Value.Whole whole && whole.isAngle());
    if (hasWidth && Selection.length(value) != type.bits()) {
      throw mismatch(Wording.count(type.bits(), "bit"), lowestBits(value, Selection.length(value)));
    }
    boolean isTruth = !hasWidth && type.width() == Type.UNSIZED;
    return lowestBits(isTruth ? new Value.Bool(truth(value)) : value, type.bits());
  }

  static Value.Whole angle(Type type, Value value) {
    if (value instanceof Value.Whole whole && whole.isAngle()) {
      return wrapped(whole.number().shiftLeft(type.bits() - whole.type().bits()), type);
    }
    if (value instanceof Value.Bits) {
      return wrapped(pattern(bits(Type.of(Type.Kind.BIT, type.bits()), value)), type);
    }
    // A double has at most 1074 binary places, so wider angles only gain zeros.
    int places = Math.min(type.bits(), 1074);
    BigInteger steps =
        exact(real(value) / TURN)
            .multiply(new BigDecimal(BigInteger.ONE.shiftLeft(places)))
            .setScale(0, RoundingMode.HALF_EVEN)
            .toBigInteger();
    return wrapped(steps.shiftLeft(type.bits() - places), type);
  }

  private static BigInteger truncated(Value.Real real) {
    return exact(real.number()).toBigInteger();
  }

  private static BigDecimal exact(double number) {
    if (!Double.isFinite(number)) {
      throw new Fault(
          "the number " + number + " has no value as an integer or an angle",
          "Look for a division by zero or an overflow.");
    }
    return new BigDecimal(number);
  }

  private static Value array(Type type, Value value) {
    int length = type.shape().get(0);
    if (!(value instanceof Value.Array array)
        || (length != Type.UNSIZED && length != array.items().length)) {
      throw mismatch(
          length == Type.UNSIZED ? "an array" : "an array of " + Wording.count(length, "element"),
          value);
    }
    Type row = type.row();
    Value[] items = new Value[array.items().length];
    for (int i = 0; i < items.length; i++) {
      items[i] = to(row, array.items()[i]);
    }
    return new Value.Array(items, type.element());
  }
}
