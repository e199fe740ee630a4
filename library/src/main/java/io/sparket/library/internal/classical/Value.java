package io.sparket.library.internal.classical;

import io.sparket.kernels.Complex;
import io.sparket.library.internal.text.Wording;
import java.io.Serializable;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** What an expression comes to. Only bit registers and arrays change in place. */
public sealed interface Value extends Serializable {
  /** Returns what a message calls this value. */
  String description();

  /** Returns the number of bits, qubits or elements, as a measure of memory and work. */
  default int size() {
    return 1;
  }

  /** Returns a value that changes to this one do not reach. */
  default Value copy() {
    return this;
  }

  /** Returns this value with every measurement that it waits for made. */
  default Value known(Scope scope) {
    return this;
  }

  /** A truth value. */
  record Bool(boolean isTrue) implements Value {
    @Override
    public String description() {
      return "a bool";
    }
  }

  /**
   * An integer, or an angle as a multiple of 2π/2^bits.
   *
   * @param number the value, which arithmetic keeps exact until it is stored
   * @param type an int, a uint or an angle
   */
  record Whole(BigInteger number, Type type) implements Value {
    /** Returns an integer of no stated width. */
    public static Whole of(long number) {
      return new Whole(BigInteger.valueOf(number), Type.INT);
    }

    boolean isAngle() {
      return type.kind() == Type.Kind.ANGLE;
    }

    @Override
    public String description() {
      return isAngle() ? "an angle" : "an integer";
    }

    @Override
    public int size() {
      return Math.max(number.bitLength(), type.width());
    }
  }

  /** A floating-point number. */
  record Real(double number) implements Value {
    @Override
    public String description() {
      return "a float";
    }
  }

  /** A complex number. */
  record Planar(Complex number) implements Value {
    @Override
    public String description() {
      return "a complex number";
    }
  }

  /** A length of time, which is NaN where only a device could tell it. */
  record Duration(double seconds) implements Value {
    @Override
    public String description() {
      return "a duration";
    }
  }

  /**
   * Bits, lowest first.
   *
   * @param cells each 0, 1, or the complement of a qubit whose measurement has been put off
   */
  record Bits(int[] cells) implements Value {
    @Override
    public String description() {
      return Wording.count(cells.length, "bit");
    }

    @Override
    public int size() {
      return cells.length;
    }

    @Override
    public Bits copy() {
      return new Bits(cells.clone());
    }

    @Override
    public Bits known(Scope scope) {
      int[] known = new int[cells.length];
      for (int i = 0; i < known.length; i++) {
        known[i] = cells[i] == 1 || (cells[i] < 0 && scope.outcome(~cells[i])) ? 1 : 0;
      }
      return new Bits(known);
    }
  }

  /**
   * Qubits by their numbers.
   *
   * @param numbers the qubits
   * @param single whether this is one qubit, as opposed to a register that gates repeat over
   */
  record Qubits(int[] numbers, boolean single) implements Value {
    /** Returns one qubit. */
    public static Qubits of(int number) {
      return new Qubits(new int[] {number}, true);
    }

    @Override
    public String description() {
      return Wording.count(numbers.length, "qubit");
    }

    @Override
    public int size() {
      return numbers.length;
    }
  }

  /**
   * An array, or a list in braces.
   *
   * @param items the elements, or the rows of an array of several dimensions
   * @param element the type of the innermost elements
   */
  record Array(Value[] items, Type element) implements Value {
    /** An element is an object, and takes as much memory as this many bits of a register. */
    private static final int ELEMENT_SIZE = 16;

    @Override
    public String description() {
      return "an array of " + Wording.count(items.length, "element");
    }

    @Override
    public int size() {
      long size = 1;
      for (Value item : items) {
        size += Math.max(ELEMENT_SIZE, item.size());
      }
      return (int) Math.min(size, Integer.MAX_VALUE);
    }

    @Override
    public Array copy() {
      Value[] copies = new Value[items.length];
      for (int i = 0; i < copies.length; i++) {
        copies[i] = items[i].copy();
      }
      return new Array(copies, element);
    }
  }

  /** Integers from a start to an end, both included. A slice may leave either out. */
  record Range(@Nullable BigInteger start, BigInteger step, @Nullable BigInteger end)
      implements Value {
    /** Returns the number of integers, at most {@link Long#MAX_VALUE}; 0 if an end is left out. */
    public long count() {
      if (start == null || end == null || start.compareTo(end) == step.signum()) {
        return 0;
      }
      BigInteger count = end.subtract(start).divide(step).add(BigInteger.ONE);
      return count.min(BigInteger.valueOf(Long.MAX_VALUE)).longValue();
    }

    @Override
    public String description() {
      return "a range";
    }
  }
}
