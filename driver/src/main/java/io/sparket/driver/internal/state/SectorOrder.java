package io.sparket.driver.internal.state;

import io.sparket.kernels.internal.extension.SectorSpace;

/**
 * The order of a sector's states in files: by the pattern of the row qubits, and then by that of
 * the column qubits. Where only the total is conserved, rows with fewer ones come first. It does
 * not depend on how an engine lays its rows out.
 */
final class SectorOrder {
  /** Pascal's triangle. */
  private static final long[][] WAYS = new long[Long.SIZE][Long.SIZE + 1];

  static {
    WAYS[0][0] = 1;
    for (int n = 1; n < Long.SIZE; n++) {
      WAYS[n][0] = 1;
      for (int k = 1; k <= n; k++) {
        WAYS[n][k] = WAYS[n - 1][k - 1] + WAYS[n - 1][k];
      }
    }
  }

  private final SectorSpace space;
  private final boolean counted;
  private final int ones;

  /** For each number of ones in the rows, the position of the first such state. */
  private final long[] starts;

  SectorOrder(SectorSpace space) {
    this.space = space;
    counted = space.conserved() != SectorSpace.Conserved.NOTHING;
    ones = Long.bitCount(space.reference() & space.qubits());
    int rowBits = Long.bitCount(space.rowQubits());
    starts = new long[rowBits + 2];
    for (int inRow = 0; inRow <= rowBits; inRow++) {
      starts[inRow + 1] = starts[inRow] + WAYS[rowBits][inRow] * columns(inRow);
    }
  }

  long size() {
    return starts[starts.length - 1];
  }

  /** Returns the length of a row with this many ones, or 0 if the sector has none. */
  private long columns(int inRow) {
    int columnBits = Long.bitCount(space.columnQubits());
    if (!counted) {
      return 1L << columnBits;
    }
    boolean present =
        space.conserved() == SectorSpace.Conserved.TOTAL
            ? inRow <= ones
            : inRow == Long.bitCount(space.reference() & space.rowQubits());
    return present ? WAYS[columnBits][ones - inRow] : 0;
  }

  /** Returns the group of rows that a state belongs to; groups follow each other. */
  int group(long state) {
    return counted ? Long.bitCount(state & space.rowQubits()) : 0;
  }

  /** Tells whether a state that agrees with the reference on all other qubits is in the sector. */
  boolean holds(long state) {
    return !counted || (Long.bitCount(state & space.qubits()) == ones && columns(group(state)) > 0);
  }

  /** Returns the position of one of the sector's states. */
  long position(long state) {
    int group = group(state);
    return starts[group]
        + rank(state, space.rowQubits()) * columns(group)
        + rank(state, space.columnQubits());
  }

  /** Counts the smaller patterns of some qubits, by the combinatorial number system. */
  private long rank(long state, long qubits) {
    long rank = 0;
    int seen = 0;
    for (long rest = state & qubits; rest != 0; rest &= rest - 1) {
      int place = Long.bitCount(qubits & (Long.lowestOneBit(rest) - 1));
      rank += counted ? WAYS[place][++seen] : 1L << place;
    }
    return rank;
  }
}
