package io.sparket.kernels.internal.sector;

import io.sparket.kernels.internal.extension.LadderSum;

/** The part of a {@link LadderSum.Move} on the row qubits, or on the column qubits. */
record HalfMove(long flips, long pattern, long signs) {
  /** A half move times a number. */
  record Weighted(HalfMove move, double weight) {}

  boolean isIdentity() {
    return (flips | signs) == 0;
  }

  /**
   * Returns the matrix element that leads to a pattern from that pattern with the flips: 0, 1 or
   * −1.
   */
  int elementInto(long target) {
    return (~target & flips) == pattern ? SectorBasis.sign(target & signs) : 0;
  }

  /** Returns how many more ones a pattern has before the move than after it. */
  int onesLost() {
    return 2 * Long.bitCount(pattern) - Long.bitCount(flips);
  }
}
