package io.sparket.kernels.internal.algebra;

/**
 * Basis-state indices as vectors over GF(2). A <i>direction</i> is xor-ed into an index; a
 * <i>selector</i> reads the parity of the index bits under its mask.
 */
public final class Bits {
  /** Set in every index, so that a selector which includes it reads the opposite parity. */
  public static final long ONE = 1L << 63;

  /** No directions, selectors or conditions. Shared because an empty array cannot change. */
  @SuppressWarnings("MutablePublicArray")
  public static final long[] NONE = {};

  private Bits() {}

  /** Returns what a selector reads from an index: 0 or 1. */
  public static int parity(long selector, long index) {
    return Long.bitCount(selector & index) & 1;
  }

  /** Returns what several selectors read, the first in bit 0. */
  public static int read(long[] selectors, long index) {
    int value = 0;
    for (int i = 0; i < selectors.length; i++) {
      value |= parity(selectors[i], index) << i;
    }
    return value;
  }

  /** Returns the xor of the vectors that the bits of {@code choice} pick. */
  public static long combine(long[] vectors, long choice) {
    long sum = 0;
    for (long rest = choice; rest != 0; rest &= rest - 1) {
      sum ^= vectors[Long.numberOfTrailingZeros(rest)];
    }
    return sum;
  }

  /** Returns {@link #combine} for every choice among the first {@code count} vectors. */
  public static long[] combinations(long[] vectors, int count) {
    long[] sums = new long[1 << count];
    for (int choice = 1; choice < sums.length; choice++) {
      sums[choice] = sums[choice & (choice - 1)] ^ vectors[Integer.numberOfTrailingZeros(choice)];
    }
    return sums;
  }

  /**
   * Returns the steps of a walk through all combinations: going from choice n − 1 to choice n xors
   * in the step numbered by the trailing zeros of n. One spare step lets a loop overshoot.
   */
  public static long[] steps(long[] vectors, int from, int to) {
    long[] steps = new long[to - from + 1];
    long sum = 0;
    for (int i = from; i < to; i++) {
      sum ^= vectors[i];
      steps[i - from] = sum;
    }
    return steps;
  }

  /** Returns the or of all masks. */
  public static long union(long[] masks) {
    long union = 0;
    for (long mask : masks) {
      union |= mask;
    }
    return union;
  }

  /** Returns each set bit on its own, lowest first. */
  public static long[] split(long mask) {
    long[] bits = new long[Long.bitCount(mask)];
    long rest = mask;
    for (int i = 0; i < bits.length; i++, rest &= rest - 1) {
      bits[i] = Long.lowestOneBit(rest);
    }
    return bits;
  }

  /** Returns the mask of the lowest {@code count} bits. */
  public static long low(int count) {
    return (1L << count) - 1;
  }
}
