package io.sparket.kernels.internal.extension;

import java.io.Serializable;
import java.util.stream.LongStream;

/**
 * The basis states that the sector engine stores, as a matrix: a row for each pattern of some
 * qubits, and a column for each pattern of others.
 *
 * @param reference one of the states; all agree with it on the qubits of neither mask
 */
public record SectorSpace(long reference, long rowQubits, long columnQubits, Conserved conserved)
    implements Serializable {
  /** Which numbers of ones are those of the reference. */
  public enum Conserved {
    NOTHING,
    TOTAL,
    EACH_HALF
  }

  /** Returns every pattern of some qubits. */
  public static SectorSpace free(long reference, long qubits) {
    return halved(reference, qubits, Conserved.NOTHING);
  }

  /**
   * Returns the states with the reference's number of ones under each of one or two disjoint masks.
   */
  public static SectorSpace counting(long reference, long... masks) {
    long[] open =
        LongStream.of(masks)
            .filter(mask -> (reference & mask) != 0 && (reference & mask) != mask)
            .toArray();
    if (open.length < 2) {
      return halved(reference, open.length == 0 ? 0 : open[0], Conserved.TOTAL);
    }
    // Kernels run along rows, so those should be long.
    int longer = patterns(reference, open[0]) > patterns(reference, open[1]) ? 0 : 1;
    return new SectorSpace(reference, open[1 - longer], open[longer], Conserved.EACH_HALF);
  }

  private static SectorSpace halved(long reference, long qubits, Conserved conserved) {
    long high = qubits;
    while (Long.bitCount(high) > Long.bitCount(qubits) / 2) {
      high &= high - 1;
    }
    return new SectorSpace(reference, high, qubits ^ high, conserved);
  }

  /** Returns the qubits in which the states differ. */
  public long qubits() {
    return rowQubits | columnQubits;
  }

  /** Returns the number of states; a double, since it can exceed a long. */
  public double size() {
    return switch (conserved) {
      case NOTHING -> Math.scalb(1.0, Long.bitCount(qubits()));
      case TOTAL -> patterns(reference, qubits());
      case EACH_HALF -> patterns(reference, rowQubits) * patterns(reference, columnQubits);
    };
  }

  private static double patterns(long reference, long mask) {
    return binomial(Long.bitCount(mask), Long.bitCount(reference & mask));
  }

  /** Returns the ways to choose k of n, exactly while they are below 2^46. */
  public static double binomial(int n, int k) {
    double ways = k < 0 || k > n ? 0 : 1;
    for (int i = 1; i <= Math.min(k, n - k); i++) {
      ways = ways * (n - i + 1) / i;
    }
    return ways;
  }
}
