package io.sparket.kernels.internal.f64;

import static io.sparket.kernels.internal.f64.Lanes.EXACT;
import static io.sparket.kernels.internal.f64.Lanes.N;
import static io.sparket.kernels.internal.f64.Lanes.SPECIES;
import static io.sparket.kernels.internal.f64.Workspace.OFFSETS;
import static io.sparket.kernels.internal.f64.Workspace.PAD;
import static jdk.incubator.vector.DoubleVector.fromArray;

import io.sparket.kernels.internal.loop.TileWalk;
import jdk.incubator.vector.DoubleVector;

/** Applies a diagonal and two one-qubit rotations while four vectors stay in registers. */
final class ShearKernel {

  private ShearKernel() {}

  static void run(/*real*/ double[] memory, TileWalk walk, long start, int table) {
    long[] steps = walk.steps();
    int count = walk.count();
    int first = walk.first();
    int second = walk.second();
    DoubleVector firstUp = fromArray(SPECIES, memory, table - 4 * N);
    DoubleVector firstDown = fromArray(SPECIES, memory, table - 3 * N);
    DoubleVector secondUp = fromArray(SPECIES, memory, table - 2 * N);
    DoubleVector secondDown = fromArray(SPECIES, memory, table - N);
    long cursor = start;
    for (int n = 1; n <= count; n++) {
      int a = (int) cursor & OFFSETS;
      int entry = (table + (int) (cursor >>> 32)) & OFFSETS;
      cursor ^= steps[Integer.numberOfTrailingZeros(n)];
      int b = (a ^ first) & OFFSETS;
      int c = (a ^ second) & OFFSETS;
      int d = (b ^ second) & OFFSETS;

      DoubleVector xr = fromArray(SPECIES, memory, PAD + a);
      DoubleVector xi = fromArray(SPECIES, memory, PAD + a + N);
      DoubleVector tr = fromArray(SPECIES, memory, entry);
      DoubleVector ti = fromArray(SPECIES, memory, entry + N);
      DoubleVector ar = xr.mul(tr).sub(xi.mul(ti));
      DoubleVector ai = xr.fma(ti, xi.mul(tr));

      xr = fromArray(SPECIES, memory, PAD + b);
      xi = fromArray(SPECIES, memory, PAD + b + N);
      tr = fromArray(SPECIES, memory, entry + 2 * N);
      ti = fromArray(SPECIES, memory, entry + 3 * N);
      DoubleVector br = xr.mul(tr).sub(xi.mul(ti));
      DoubleVector bi = xr.fma(ti, xi.mul(tr));

      xr = fromArray(SPECIES, memory, PAD + c);
      xi = fromArray(SPECIES, memory, PAD + c + N);
      tr = fromArray(SPECIES, memory, entry + 4 * N);
      ti = fromArray(SPECIES, memory, entry + 5 * N);
      DoubleVector cr = xr.mul(tr).sub(xi.mul(ti));
      DoubleVector ci = xr.fma(ti, xi.mul(tr));

      xr = fromArray(SPECIES, memory, PAD + d);
      xi = fromArray(SPECIES, memory, PAD + d + N);
      tr = fromArray(SPECIES, memory, entry + 6 * N);
      ti = fromArray(SPECIES, memory, entry + 7 * N);
      DoubleVector dr = xr.mul(tr).sub(xi.mul(ti));
      DoubleVector di = xr.fma(ti, xi.mul(tr));

      DoubleVector low = br.fma(firstDown, ar);
      DoubleVector high = dr.fma(firstDown, cr);
      EXACT.cast(high.fma(secondDown, low)).intoArray(memory, PAD + a);
      EXACT.cast(low.fma(secondUp, high)).intoArray(memory, PAD + c);
      low = ar.fma(firstUp, br);
      high = cr.fma(firstUp, dr);
      EXACT.cast(high.fma(secondDown, low)).intoArray(memory, PAD + b);
      EXACT.cast(low.fma(secondUp, high)).intoArray(memory, PAD + d);

      low = bi.fma(firstDown, ai);
      high = di.fma(firstDown, ci);
      EXACT.cast(high.fma(secondDown, low)).intoArray(memory, PAD + a + N);
      EXACT.cast(low.fma(secondUp, high)).intoArray(memory, PAD + c + N);
      low = ai.fma(firstUp, bi);
      high = ci.fma(firstUp, di);
      EXACT.cast(high.fma(secondDown, low)).intoArray(memory, PAD + b + N);
      EXACT.cast(low.fma(secondUp, high)).intoArray(memory, PAD + d + N);
    }
  }
}
