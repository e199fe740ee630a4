package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.Lanes.N;
import static io.sparket.kernels.internal.f64.Lanes.SPECIES;
import static io.sparket.kernels.internal.f64.Workspace.PAD;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.sparket.kernels.internal.sweep.Walk;
import jdk.incubator.vector.DoubleVector;

/** Multiplies groups of four vectors by 4×4 matrices: 16 multiplications an amplitude. */
final class DenseKernel {

  private DenseKernel() {}

  static void run(/*real*/ double[] memory, Walk walk, long start, int table) {
    long[] steps = walk.steps();
    int count = walk.count();
    int first = walk.first();
    int second = walk.second();
    long cursor = start;
    for (int n = 1; n <= count; n++) {
      int a = (int) cursor;
      int entry = table + (int) (cursor >>> 32);
      cursor ^= steps[Integer.numberOfTrailingZeros(n)];
      int b = a ^ first;
      int c = a ^ second;
      int d = b ^ second;
      DoubleVector ar = fromArray(SPECIES, memory, PAD + a);
      DoubleVector ai = fromArray(SPECIES, memory, PAD + a + N);
      DoubleVector br = fromArray(SPECIES, memory, PAD + b);
      DoubleVector bi = fromArray(SPECIES, memory, PAD + b + N);
      DoubleVector cr = fromArray(SPECIES, memory, PAD + c);
      DoubleVector ci = fromArray(SPECIES, memory, PAD + c + N);
      DoubleVector dr = fromArray(SPECIES, memory, PAD + d);
      DoubleVector di = fromArray(SPECIES, memory, PAD + d + N);
      for (int corner = 0; corner < 4; corner++, entry += 8 * N) {
        DoubleVector tr = fromArray(SPECIES, memory, entry);
        DoubleVector ti = fromArray(SPECIES, memory, entry + N);
        DoubleVector plus = ar.mul(tr);
        DoubleVector minus = ai.mul(ti);
        DoubleVector im = ar.fma(ti, ai.mul(tr));
        tr = fromArray(SPECIES, memory, entry + 2 * N);
        ti = fromArray(SPECIES, memory, entry + 3 * N);
        plus = br.fma(tr, plus);
        minus = bi.fma(ti, minus);
        im = br.fma(ti, bi.fma(tr, im));
        tr = fromArray(SPECIES, memory, entry + 4 * N);
        ti = fromArray(SPECIES, memory, entry + 5 * N);
        plus = cr.fma(tr, plus);
        minus = ci.fma(ti, minus);
        im = cr.fma(ti, ci.fma(tr, im));
        tr = fromArray(SPECIES, memory, entry + 6 * N);
        ti = fromArray(SPECIES, memory, entry + 7 * N);
        plus = dr.fma(tr, plus);
        minus = di.fma(ti, minus);
        im = dr.fma(ti, di.fma(tr, im));
        int to = a ^ (first & -(corner & 1)) ^ (second & -(corner >> 1));
        plus.sub(minus).intoArray(memory, PAD + to);
        im.intoArray(memory, PAD + to + N);
      }
    }
  }
}
