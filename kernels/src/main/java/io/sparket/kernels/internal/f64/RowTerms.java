package io.sparket.kernels.internal.f64;

import java.util.Arrays;

/** Rows with weights, to be added up. */
@SuppressWarnings("cast") // needed in single precision
final class RowTerms {
  /** Hardware prefetchers follow only so many rows at once. */
  private static final int AT_ONCE = 16;

  /*real*/ double[][] arrays = new /*real*/ double[AT_ONCE][];
  int[] offsets = new int[AT_ONCE];
  /*real*/ double[] weights = new /*real*/ double[AT_ONCE];
  int count;

  void clear() {
    count = 0;
  }

  void add(/*real*/ double[] array, int offset, double weight) {
    if (count == offsets.length) {
      arrays = Arrays.copyOf(arrays, 2 * count);
      offsets = Arrays.copyOf(offsets, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
    }
    set(count++, array, offset, weight);
  }

  private void set(int term, /*real*/ double[] array, int offset, double weight) {
    arrays[term] = array;
    offsets[term] = offset;
    weights[term] = (/*real*/ double) weight;
  }

  /**
   * Writes the sum and forgets the terms. If the target is one of them, it must be among the first
   * few.
   */
  void sumInto(RowKernels kernels, /*real*/ double[] to, int at, int length) {
    int first = 0;
    while (count - first > AT_ONCE) {
      kernels.sum(this, first, first + AT_ONCE, to, at, length);
      first += AT_ONCE - 1;
      set(first, to, at, 1);
    }
    kernels.sum(this, first, count, to, at, length);
    clear();
  }
}
