package io.sparket.kernels.internal.state;

/**
 * An affine subspace of a shard's local indices, in a fixed order: element n is {@code start} xor
 * the directions that the bits of n select.
 */
public record Slice(long start, long[] directions) {
  /** Returns all indices of a shard of 2^bits amplitudes, in order. */
  public static Slice whole(int bits) {
    long[] directions = new long[bits];
    for (int bit = 0; bit < bits; bit++) {
      directions[bit] = 1L << bit;
    }
    return new Slice(0, directions);
  }

  /** Returns log2 of the length of the aligned runs in which elements are contiguous. */
  public int runBits() {
    int bits = 0;
    while (bits < directions.length && directions[bits] == 1L << bits) {
      bits++;
    }
    long others = start;
    for (int i = bits; i < directions.length; i++) {
      others |= directions[i];
    }
    return Math.min(bits, Long.numberOfTrailingZeros(others));
  }

  /** Returns the number of elements. */
  public long size() {
    return 1L << directions.length;
  }
}
