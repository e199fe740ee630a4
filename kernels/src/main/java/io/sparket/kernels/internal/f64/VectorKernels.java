package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.loop.TileWalk;

/** Dispatches walks to the Vector API kernels. */
final class VectorKernels implements Kernels {
  // JDK 17 cannot compile a shuffle of two lanes, and boxed vectors are slower than scalar code.
  private static final boolean SHUFFLES = Lanes.N > 2;
  private static final Kernels SCALAR = new ScalarKernels(Lanes.N);

  static {
    WarmUp.primeOperations();
  }

  private VectorKernels() {}

  static Kernels create() {
    return new VectorKernels();
  }

  @Override
  public void apply(/*real*/ double[] memory, TileWalk walk, long cursor, int table) {
    switch (walk.kernel()) {
      case DIAGONAL -> DiagonalKernel.run(memory, walk, cursor, table);
      case SHEARS -> ShearKernel.run(memory, walk, cursor, table);
      case PAIR -> PairKernel.run(memory, walk, cursor, table);
      case DENSE -> DenseKernel.run(memory, walk, cursor, table);
      default -> {
        if (SHUFFLES) {
          CrossingKernel.run(memory, walk, cursor, table);
        } else {
          SCALAR.apply(memory, walk, cursor, table);
        }
      }
    }
  }

  @Override
  public double observe(/*real*/ double[] memory, TileWalk walk, long cursor, int table) {
    return SHUFFLES
        ? ObserveKernel.sum(memory, walk, cursor, table)
        : SCALAR.observe(memory, walk, cursor, table);
  }
}
