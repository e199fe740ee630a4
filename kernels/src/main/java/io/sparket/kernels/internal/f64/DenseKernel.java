package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.Lanes.EXACT;
import static io.sparket.kernels.internal.f64.Lanes.N;
import static io.sparket.kernels.internal.f64.Lanes.SPECIES;
import static io.sparket.kernels.internal.f64.Workspace.OFFSETS;
import static io.sparket.kernels.internal.f64.Workspace.PAD;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.sparket.kernels.internal.loop.TileWalk;
import jdk.incubator.vector.DoubleVector;

/**
 * Multiplies groups of four vectors by 4×4 matrices in Gauss's form: 12 multiplications an
 * amplitude.
 */
final class DenseKernel {

  private DenseKernel() {}

  static void run(/*real*/ double[] memory, TileWalk walk, long start, int table) {
    long[] steps = walk.steps();
    int count = walk.count();
    int first = walk.first();
    int second = walk.second();
    long cursor = start;
    for (int n = 1; n <= count; n++) {
      int a = (int) cursor & OFFSETS;
      int entry = (table + (int) (cursor >>> 32)) & OFFSETS;
      cursor ^= steps[Integer.numberOfTrailingZeros(n)];
      int b = (a ^ first) & OFFSETS;
      int c = (a ^ second) & OFFSETS;
      int d = (b ^ second) & OFFSETS;
      DoubleVector ar = fromArray(SPECIES, memory, PAD + a);
      DoubleVector ai = fromArray(SPECIES, memory, PAD + a + N);
      DoubleVector br = fromArray(SPECIES, memory, PAD + b);
      DoubleVector bi = fromArray(SPECIES, memory, PAD + b + N);
      DoubleVector cr = fromArray(SPECIES, memory, PAD + c);
      DoubleVector ci = fromArray(SPECIES, memory, PAD + c + N);
      DoubleVector dr = fromArray(SPECIES, memory, PAD + d);
      DoubleVector di = fromArray(SPECIES, memory, PAD + d + N);
      DoubleVector as = ar.add(ai);
      DoubleVector bs = br.add(bi);
      DoubleVector cs = cr.add(ci);
      DoubleVector ds = dr.add(di);
      int to = a;
      int step = first;
      for (int row = entry; row < entry + 48 * N; row += 12 * N) {
        DoubleVector shared = as.mul(fromArray(SPECIES, memory, row));
        shared = bs.fma(fromArray(SPECIES, memory, row + 3 * N), shared);
        shared = cs.fma(fromArray(SPECIES, memory, row + 6 * N), shared);
        shared = ds.fma(fromArray(SPECIES, memory, row + 9 * N), shared);
        DoubleVector re = ai.fma(fromArray(SPECIES, memory, row + N), shared);
        re = bi.fma(fromArray(SPECIES, memory, row + 4 * N), re);
        re = ci.fma(fromArray(SPECIES, memory, row + 7 * N), re);
        re = di.fma(fromArray(SPECIES, memory, row + 10 * N), re);
        EXACT.cast(re).intoArray(memory, PAD + to);
        DoubleVector im = ar.fma(fromArray(SPECIES, memory, row + 2 * N), shared);
        im = br.fma(fromArray(SPECIES, memory, row + 5 * N), im);
        im = cr.fma(fromArray(SPECIES, memory, row + 8 * N), im);
        im = dr.fma(fromArray(SPECIES, memory, row + 11 * N), im);
        EXACT.cast(im).intoArray(memory, PAD + to + N);
        to = (to ^ step) & OFFSETS;
        step ^= second;
      }
    }
  }
}
