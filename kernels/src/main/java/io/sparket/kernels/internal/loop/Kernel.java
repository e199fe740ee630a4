package io.sparket.kernels.internal.loop;

/**
 * The kernel families. Each visits groups of vectors, the <i>corners</i>, and reads one table entry
 * for each group. An entry holds complex vectors: for each corner written, one for each corner
 * read.
 */
public enum Kernel {
  /** Multiplies one vector. */
  DIAGONAL(1, 1),
  /** Multiplies four vectors, then shears them along two directions. */
  SHEARS(4, 1),
  /** Mixes two vectors. */
  PAIR(2, 2),
  /** Mixes two vectors, each with the other's lanes permuted. */
  CROSSING(2, 2),
  /** Mixes four vectors. */
  DENSE(4, 4),
  /** Sums the weighted products of one vector with another's permuted lanes. */
  OBSERVE(1, 1);

  final int written;
  final int read;

  Kernel(int written, int read) {
    this.written = written;
    this.read = read;
  }
}
