package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.sector.HalfMatrix;

/**
 * The loops of the sector engine. Places count from the start of an array; lengths are multiples of
 * a row's unit.
 */
interface RowKernels {
  /** The rows of a panel: two of the widest vectors. */
  int PANEL = 128 / /*real*/ Double.BYTES;

  /** The results that {@link #multiply} makes at once. */
  int RESULTS = 6;

  /** Sets a row to the weighted sum of others, which may include itself. */
  void sum(RowTerms terms, int first, int last, /*real*/ double[] to, int at, int length);

  /** Adds the entrywise product of two rows to a third. */
  void multiplyAdd(
      /*real*/ double[] a,
      int aAt, /*real*/
      double[] b,
      int bAt, /*real*/
      double[] to,
      int at,
      int length);

  double dot(/*real*/ double[] a, /*real*/ double[] b, int at, int length);

  /**
   * Multiplies a transposed panel by a matrix, and writes the results for some targets one after
   * another.
   */
  void transform(
      HalfMatrix matrix, int first, int last, /*real*/ double[] memory, int from, int to);

  /**
   * Writes {@link #RESULTS} sums of the same rows, a stride apart, for one {@link #PANEL} of their
   * columns. The weights are in the memory, row by row, and those of the terms are not used.
   */
  void multiply(
      RowTerms terms, int column, /*real*/ double[] memory, int weights, int to, int stride);
}
