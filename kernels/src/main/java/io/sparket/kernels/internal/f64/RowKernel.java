package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.Lanes.EXACT;
import static io.sparket.kernels.internal.f64.Lanes.N;
import static io.sparket.kernels.internal.f64.Lanes.SPECIES;
import static io.sparket.kernels.internal.f64.RowKernels.PANEL;
import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.sparket.kernels.internal.sector.HalfMatrix;
import jdk.incubator.vector.DoubleVector;

/**
 * The vector loops behind {@link RowKernels}. All are named run, which is what the launcher
 * compiles early.
 */
@SuppressWarnings("cast") // needed in single precision
final class RowKernel {
  private RowKernel() {}

  /** Adds up rows. */
  static void run(RowTerms terms, int first, int last, /*real*/ double[] to, int at, int length) {
    /*real*/ double[][] arrays = terms.arrays;
    int[] offsets = terms.offsets;
    /*real*/ double[] weights = terms.weights;
    int i = 0;
    for (; i + 4 * N <= length; i += 4 * N) {
      DoubleVector a = EXACT.cast(DoubleVector.zero(SPECIES));
      DoubleVector b = a;
      DoubleVector c = a;
      DoubleVector d = a;
      for (int term = first; term < last; term++) {
        /*real*/ double[] row = arrays[term];
        int from = (offsets[term] + i) & Workspace.OFFSETS;
        DoubleVector weight = broadcast(SPECIES, weights[term]);
        a = EXACT.cast(fromArray(SPECIES, row, from).fma(weight, a));
        b = EXACT.cast(fromArray(SPECIES, row, from + N).fma(weight, b));
        c = EXACT.cast(fromArray(SPECIES, row, from + 2 * N).fma(weight, c));
        d = EXACT.cast(fromArray(SPECIES, row, from + 3 * N).fma(weight, d));
      }
      a.intoArray(to, at + i);
      b.intoArray(to, at + i + N);
      c.intoArray(to, at + i + 2 * N);
      d.intoArray(to, at + i + 3 * N);
    }
    for (; i < length; i += N) {
      DoubleVector a = EXACT.cast(DoubleVector.zero(SPECIES));
      for (int term = first; term < last; term++) {
        a =
            EXACT.cast(
                fromArray(SPECIES, arrays[term], offsets[term] + i)
                    .fma(broadcast(SPECIES, weights[term]), a));
      }
      a.intoArray(to, at + i);
    }
  }

  /** Adds an entrywise product. */
  static void run(
      /*real*/ double[] a,
      int aAt, /*real*/
      double[] b,
      int bAt, /*real*/
      double[] to,
      int at,
      int length) {
    for (int i = 0; i < length; i += N) {
      EXACT
          .cast(
              fromArray(SPECIES, a, aAt + i)
                  .fma(fromArray(SPECIES, b, bAt + i), fromArray(SPECIES, to, at + i)))
          .intoArray(to, at + i);
    }
  }

  /** Writes an inner product, lane by lane. */
  static void run(
      /*real*/ double[] a, /*real*/ double[] b, int at, int length, /*real*/ double[] lanes) {
    DoubleVector sum = EXACT.cast(DoubleVector.zero(SPECIES));
    for (int i = at; i < at + length; i += N) {
      sum = EXACT.cast(fromArray(SPECIES, a, i).fma(fromArray(SPECIES, b, i), sum));
    }
    sum.intoArray(lanes, 0);
  }

  /** Multiplies a transposed panel by a sparse matrix. */
  static void run(
      HalfMatrix matrix, int first, int last, /*real*/ double[] memory, int from, int to) {
    int[] starts = matrix.starts();
    int[] sources = matrix.sources();
    double[] values = matrix.values();
    for (int lane = 0; lane < PANEL; lane += 2 * N) {
      for (int target = first, at = to + lane; target < last; target++, at += PANEL) {
        DoubleVector a = EXACT.cast(DoubleVector.zero(SPECIES));
        DoubleVector b = a;
        for (int entry = starts[target]; entry < starts[target + 1]; entry++) {
          int source = (from + lane + sources[entry] * PANEL) & Workspace.OFFSETS;
          DoubleVector weight = broadcast(SPECIES, (/*real*/ double) values[entry]);
          a = EXACT.cast(fromArray(SPECIES, memory, source).fma(weight, a));
          b = EXACT.cast(fromArray(SPECIES, memory, source + N).fma(weight, b));
        }
        a.intoArray(memory, at);
        b.intoArray(memory, at + N);
      }
    }
  }

  /** Makes six sums of the same rows, two vectors wide: twelve registers, which AVX2 has too. */
  static void run(
      RowTerms terms, int column, /*real*/ double[] memory, int weights, int to, int stride) {
    DoubleVector a0 = EXACT.cast(DoubleVector.zero(SPECIES));
    DoubleVector a1 = a0;
    DoubleVector a2 = a0;
    DoubleVector a3 = a0;
    DoubleVector a4 = a0;
    DoubleVector a5 = a0;
    DoubleVector b0 = a0;
    DoubleVector b1 = a0;
    DoubleVector b2 = a0;
    DoubleVector b3 = a0;
    DoubleVector b4 = a0;
    DoubleVector b5 = a0;
    /*real*/ double[][] arrays = terms.arrays;
    int[] offsets = terms.offsets;
    int count = terms.count;
    for (int term = 0, at = weights; term < count; term++, at += RowKernels.RESULTS) {
      int from = (offsets[term] + column) & Workspace.OFFSETS;
      DoubleVector a = fromArray(SPECIES, arrays[term], from);
      DoubleVector b = fromArray(SPECIES, arrays[term], from + N);
      DoubleVector weight = broadcast(SPECIES, memory[at]);
      a0 = EXACT.cast(a.fma(weight, a0));
      b0 = EXACT.cast(b.fma(weight, b0));
      weight = broadcast(SPECIES, memory[at + 1]);
      a1 = EXACT.cast(a.fma(weight, a1));
      b1 = EXACT.cast(b.fma(weight, b1));
      weight = broadcast(SPECIES, memory[at + 2]);
      a2 = EXACT.cast(a.fma(weight, a2));
      b2 = EXACT.cast(b.fma(weight, b2));
      weight = broadcast(SPECIES, memory[at + 3]);
      a3 = EXACT.cast(a.fma(weight, a3));
      b3 = EXACT.cast(b.fma(weight, b3));
      weight = broadcast(SPECIES, memory[at + 4]);
      a4 = EXACT.cast(a.fma(weight, a4));
      b4 = EXACT.cast(b.fma(weight, b4));
      weight = broadcast(SPECIES, memory[at + 5]);
      a5 = EXACT.cast(a.fma(weight, a5));
      b5 = EXACT.cast(b.fma(weight, b5));
    }
    a0.intoArray(memory, to);
    b0.intoArray(memory, to + N);
    a1.intoArray(memory, to + stride);
    b1.intoArray(memory, to + stride + N);
    a2.intoArray(memory, to + 2 * stride);
    b2.intoArray(memory, to + 2 * stride + N);
    a3.intoArray(memory, to + 3 * stride);
    b3.intoArray(memory, to + 3 * stride + N);
    a4.intoArray(memory, to + 4 * stride);
    b4.intoArray(memory, to + 4 * stride + N);
    a5.intoArray(memory, to + 5 * stride);
    b5.intoArray(memory, to + 5 * stride + N);
  }
}
