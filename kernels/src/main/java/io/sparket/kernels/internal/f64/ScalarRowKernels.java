package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.sector.HalfMatrix;
import java.util.Arrays;

/** The sector engine's loops for a JVM without the Vector API. */
@SuppressWarnings("cast") // needed in single precision
final class ScalarRowKernels implements RowKernels {
  @Override
  public void sum(RowTerms terms, int first, int last, /*real*/ double[] to, int at, int length) {
    for (int i = 0; i < length; i++) {
      /*real*/ double sum = 0;
      for (int term = first; term < last; term++) {
        sum += terms.weights[term] * terms.arrays[term][terms.offsets[term] + i];
      }
      to[at + i] = sum;
    }
  }

  @Override
  public void multiplyAdd(
      /*real*/ double[] a,
      int aAt, /*real*/
      double[] b,
      int bAt, /*real*/
      double[] to,
      int at,
      int length) {
    for (int i = 0; i < length; i++) {
      to[at + i] += a[aAt + i] * b[bAt + i];
    }
  }

  @Override
  public double dot(/*real*/ double[] a, /*real*/ double[] b, int at, int length) {
    double sum = 0;
    for (int i = at; i < at + length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  @Override
  public void transform(
      HalfMatrix matrix, int first, int last, /*real*/ double[] memory, int from, int to) {
    for (int target = first, at = to; target < last; target++, at += PANEL) {
      Arrays.fill(memory, at, at + PANEL, 0);
      for (int entry = matrix.starts()[target]; entry < matrix.starts()[target + 1]; entry++) {
        addPanel(
            memory,
            from + matrix.sources()[entry] * PANEL,
            (/*real*/ double) matrix.values()[entry],
            memory,
            at);
      }
    }
  }

  @Override
  public void multiply(
      RowTerms terms, int column, /*real*/ double[] memory, int weights, int to, int stride) {
    for (int result = 0, at = to; result < RESULTS; result++, at += stride) {
      Arrays.fill(memory, at, at + PANEL, 0);
      for (int term = 0; term < terms.count; term++) {
        addPanel(
            terms.arrays[term],
            terms.offsets[term] + column,
            memory[weights + term * RESULTS + result],
            memory,
            at);
      }
    }
  }

  private static void addPanel(
      /*real*/ double[] from, int start, /*real*/ double weight, /*real*/ double[] to, int at) {
    for (int i = 0; i < PANEL; i++) {
      to[at + i] += weight * from[start + i];
    }
  }
}
