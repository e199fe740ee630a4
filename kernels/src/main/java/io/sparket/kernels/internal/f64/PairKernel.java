package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.Lanes.EXACT;
import static io.sparket.kernels.internal.f64.Lanes.N;
import static io.sparket.kernels.internal.f64.Lanes.SPECIES;
import static io.sparket.kernels.internal.f64.Workspace.OFFSETS;
import static io.sparket.kernels.internal.f64.Workspace.PAD;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.sparket.kernels.internal.loop.TileWalk;
import jdk.incubator.vector.DoubleVector;

/** Multiplies pairs of vectors by 2×2 matrices: 8 multiplications an amplitude. */
final class PairKernel {

  private PairKernel() {}

  static void run(/*real*/ double[] memory, TileWalk walk, long start, int table) {
    long[] steps = walk.steps();
    int count = walk.count();
    int first = walk.first();
    long cursor = start;
    for (int n = 1; n <= count; n++) {
      int a = (int) cursor & OFFSETS;
      int entry = (table + (int) (cursor >>> 32)) & OFFSETS;
      cursor ^= steps[Integer.numberOfTrailingZeros(n)];
      int b = (a ^ first) & OFFSETS;
      DoubleVector ar = fromArray(SPECIES, memory, PAD + a);
      DoubleVector ai = fromArray(SPECIES, memory, PAD + a + N);
      DoubleVector br = fromArray(SPECIES, memory, PAD + b);
      DoubleVector bi = fromArray(SPECIES, memory, PAD + b + N);
      DoubleVector sr = fromArray(SPECIES, memory, entry);
      DoubleVector si = fromArray(SPECIES, memory, entry + N);
      DoubleVector tr = fromArray(SPECIES, memory, entry + 2 * N);
      DoubleVector ti = fromArray(SPECIES, memory, entry + 3 * N);
      EXACT.cast(ar.fma(sr, br.mul(tr)).sub(ai.fma(si, bi.mul(ti)))).intoArray(memory, PAD + a);
      EXACT.cast(ar.fma(si, br.mul(ti)).add(ai.fma(sr, bi.mul(tr)))).intoArray(memory, PAD + a + N);
      sr = fromArray(SPECIES, memory, entry + 4 * N);
      si = fromArray(SPECIES, memory, entry + 5 * N);
      tr = fromArray(SPECIES, memory, entry + 6 * N);
      ti = fromArray(SPECIES, memory, entry + 7 * N);
      EXACT.cast(ar.fma(sr, br.mul(tr)).sub(ai.fma(si, bi.mul(ti)))).intoArray(memory, PAD + b);
      EXACT.cast(ar.fma(si, br.mul(ti)).add(ai.fma(sr, bi.mul(tr)))).intoArray(memory, PAD + b + N);
    }
  }
}
