package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.Lanes.EXACT;
import static io.sparket.kernels.internal.f64.Lanes.N;
import static io.sparket.kernels.internal.f64.Lanes.SPECIES;
import static io.sparket.kernels.internal.f64.Workspace.OFFSETS;
import static io.sparket.kernels.internal.f64.Workspace.PAD;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.sparket.kernels.internal.loop.TileWalk;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorShuffle;

/** Sums the real part of conj(partner) · table entry · amplitude. */
final class ObserveKernel {
  /** Terms that one lane adds up before they pass into the double-precision sum. */
  private static final int BLOCK = 64;

  private ObserveKernel() {}

  static double sum(/*real*/ double[] memory, TileWalk walk, long start, int table) {
    long[] steps = walk.steps();
    int block = Math.min(BLOCK, walk.count());
    double sum = 0;
    long cursor = start;
    for (int n = block; n <= walk.count(); n += block) {
      sum += run(memory, walk, cursor, table, block);
      if (n < walk.count()) {
        // All steps inside a block add up to its last one.
        cursor ^= steps[Integer.numberOfTrailingZeros(block) - 1];
        cursor ^= steps[Integer.numberOfTrailingZeros(n)];
      }
    }
    return sum;
  }

  private static double run(
      /*real*/ double[] memory, TileWalk walk, long start, int table, int count) {
    long[] steps = walk.steps();
    int first = walk.first();
    VectorShuffle</*real*/ Double> flip = Lanes.flip(walk.laneFlip());
    DoubleVector sum = EXACT.cast(DoubleVector.zero(SPECIES));
    long cursor = start;
    for (int n = 1; n <= count; n++) {
      int a = (int) cursor & OFFSETS;
      int entry = (table + (int) (cursor >>> 32)) & OFFSETS;
      cursor ^= steps[Integer.numberOfTrailingZeros(n)];
      DoubleVector ar = fromArray(SPECIES, memory, PAD + a);
      DoubleVector ai = fromArray(SPECIES, memory, PAD + a + N);
      DoubleVector br = fromArray(SPECIES, memory, PAD + (a ^ first)).rearrange(flip);
      DoubleVector bi = fromArray(SPECIES, memory, PAD + (a ^ first) + N).rearrange(flip);
      DoubleVector tr = fromArray(SPECIES, memory, entry);
      DoubleVector ti = fromArray(SPECIES, memory, entry + N);
      DoubleVector re = ar.fma(br, ai.mul(bi));
      DoubleVector im = ar.mul(bi).sub(ai.mul(br));
      sum = EXACT.cast(sum.add(re.fma(tr, im.mul(ti))));
    }
    return sum.reduceLanes(VectorOperators.ADD);
  }
}
