package io.sparket.kernels.internal.sector;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.extension.SectorSpace;
import java.util.Arrays;

/** The patterns of some qubits in ascending order, each as the mask of its ones. */
public record Patterns(long[] masks) {
  static Patterns all(long qubits) {
    long[] masks = new long[1 << Long.bitCount(qubits)];
    for (int i = 1; i < masks.length; i++) {
      masks[i] = (masks[i - 1] - qubits) & qubits;
    }
    return new Patterns(masks);
  }

  static Patterns withOnes(long qubits, int ones) {
    long[] bits = Bits.split(qubits);
    long[] masks = new long[Math.toIntExact((long) SectorSpace.binomial(bits.length, ones))];
    long choice = Bits.low(ones);
    for (int i = 0; i < masks.length; i++) {
      masks[i] = Bits.combine(bits, choice);
      // The next larger number with as many ones (Gosper).
      long carried = choice + Long.lowestOneBit(choice);
      choice = carried | (carried ^ choice) >>> Long.numberOfTrailingZeros(choice) >>> 2;
    }
    return new Patterns(masks);
  }

  public int count() {
    return masks.length;
  }

  /** Returns a pattern's position, or a negative number if it is not one of these. */
  public int rank(long mask) {
    return Arrays.binarySearch(masks, mask);
  }
}
