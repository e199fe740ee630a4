package io.sparket.library.internal;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Sets of qubits as masks, in which bit q is qubit q. */
public final class Masks {
  private Masks() {}

  /** Returns the qubits of a mask, lowest first. */
  public static IntStream qubits(long mask) {
    return bits(mask).mapToInt(Long::numberOfTrailingZeros);
  }

  /** Returns each set bit on its own, lowest first. */
  public static LongStream bits(long mask) {
    return LongStream.iterate(mask, rest -> rest != 0, rest -> rest & (rest - 1))
        .map(Long::lowestOneBit);
  }

  /** Returns a basis state as bits, with qubit 0 rightmost. */
  public static String text(long index, int qubits) {
    String binary = Long.toBinaryString(index);
    return "0".repeat(Math.max(0, qubits - binary.length())) + binary;
  }

  /** Returns the mask of the lowest {@code count} qubits. */
  public static long lowest(int count) {
    return (1L << count) - 1;
  }
}
