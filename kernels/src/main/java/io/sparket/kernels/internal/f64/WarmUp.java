package io.sparket.kernels.internal.f64;

import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.loop.Kernel;
import io.sparket.kernels.internal.loop.TileWalk;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.LockSupport;
import jdk.incubator.vector.DoubleVector;

/**
 * Gets a vector kernel compiled before it meets real data.
 *
 * <p>Until C2 has compiled it, a kernel boxes every vector and runs a thousand times slower, and
 * workers stuck in it starve the compiler. Many tiny calls reach C2's threshold in milliseconds;
 * the thread then mostly sleeps until the calls turn fast. The launcher shortens this further, with
 * flags that name every method {@code *Kernel::run}.
 */
final class WarmUp {
  /** Shards up to 2^this amplitudes warm the kernels by using them. */
  static final int SMALL_BITS = 9;

  private static final int PRIMING_CALLS = 300;
  private static final int BATCH = 50;
  private static final int EAGER_BATCHES = 120;

  /** Compiled, a call takes some tens of nanoseconds; boxed, some microseconds. */
  private static final long COMPILED_NANOS = 250;

  private static final long PAUSE_NANOS = 1_000_000;
  private static final long PATIENCE_NANOS = 1_000_000_000L;
  private static final Set<Kernel> WARM = ConcurrentHashMap.newKeySet();

  private WarmUp() {}

  /**
   * Runs each vector operation a few hundred times. C2 inlines no method that has run less, and a
   * kernel compiled before that would box its vectors for good.
   */
  static void primeOperations() {
    /*real*/ double[] memory = new /*real*/ double[Lanes.N];
    for (int i = 0; i < PRIMING_CALLS; i++) {
      DoubleVector vector = DoubleVector.fromArray(Lanes.SPECIES, memory, 0);
      vector.fma(vector, vector).mul(vector).add(vector).sub(vector).intoArray(memory, 0);
    }
  }

  static void await(Kernels kernels, Kernel kernel) {
    if (!WARM.contains(kernel)) {
      run(kernels, kernel);
      WARM.add(kernel);
    }
  }

  private static void run(Kernels kernels, Kernel kernel) {
    /*real*/ double[] memory = new /*real*/ double[Workspace.PAD + 80 * Lanes.N];
    TileWalk walk =
        new TileWalk(
            kernel, 2, new long[2], 0, 0, 1, 0, Bits.NONE, Bits.NONE, new double[0], new double[0]);
    await(
        kernel == Kernel.OBSERVE
            ? () -> kernels.observe(memory, walk, 0, 16 * Lanes.N)
            : () -> kernels.apply(memory, walk, 0, 16 * Lanes.N));
  }

  /** Repeats a tiny call of a kernel until it is fast. */
  static void await(Runnable tiny) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    for (int batch = 0; System.nanoTime() < deadline; batch++) {
      long start = System.nanoTime();
      for (int call = 0; call < BATCH; call++) {
        tiny.run();
      }
      if (System.nanoTime() - start < BATCH * COMPILED_NANOS) {
        return;
      }
      if (batch >= EAGER_BATCHES) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
  }
}
