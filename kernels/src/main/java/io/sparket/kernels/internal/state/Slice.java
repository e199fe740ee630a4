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

  /** Returns the number of elements. */
  public long size() {
    return 1L << directions.length;
  }
}
