package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.Lanes.EXACT;
import static io.sparket.kernels.internal.f64.Lanes.N;
import static io.sparket.kernels.internal.f64.Lanes.SPECIES;
import static io.sparket.kernels.internal.f64.Workspace.OFFSETS;
import static io.sparket.kernels.internal.f64.Workspace.PAD;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.sparket.kernels.internal.loop.TileWalk;
import jdk.incubator.vector.DoubleVector;

/** Multiplies each vector by a table entry. */
final class DiagonalKernel {

  private DiagonalKernel() {}

  static void run(/*real*/ double[] memory, TileWalk walk, long start, int table) {
    long[] steps = walk.steps();
    int count = walk.count();
    long cursor = start;
    for (int n = 1; n <= count; n++) {
      int a = (int) cursor & OFFSETS;
      int entry = (table + (int) (cursor >>> 32)) & OFFSETS;
      cursor ^= steps[Integer.numberOfTrailingZeros(n)];
      DoubleVector ar = fromArray(SPECIES, memory, PAD + a);
      DoubleVector ai = fromArray(SPECIES, memory, PAD + a + N);
      DoubleVector tr = fromArray(SPECIES, memory, entry);
      DoubleVector ti = fromArray(SPECIES, memory, entry + N);
      EXACT.cast(ar.mul(tr).sub(ai.mul(ti))).intoArray(memory, PAD + a);
      EXACT.cast(ar.fma(ti, ai.mul(tr))).intoArray(memory, PAD + a + N);
    }
  }
}
