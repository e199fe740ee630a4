package io.sparket.kernels.internal.f64;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import io.sparket.kernels.Precision;
import io.sparket.kernels.internal.algebra.Bits;
import io.sparket.kernels.internal.loop.Kernel;
import io.sparket.kernels.internal.loop.TileWalk;
import io.sparket.kernels.internal.state.Shards;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A kernel that boxes its vectors is still right, but many times slower. */
class KernelAllocationTest {
  private static final int GROUPS = 1024;

  /** Enough calls for C2 to get round to the kernel on a busy machine. */
  private static final int ATTEMPTS = 5000;

  @ParameterizedTest
  @EnumSource
  void aCompiledKernelAllocatesNothing(Kernel kernel) {
    assertThat(Shards.kernel(Shards.preferredFormat(Precision.DOUBLE))).startsWith("vector");
    Kernels kernels = VectorKernels.create();
    WarmUp.await(kernels, kernel);
    double[] none = {};
    TileWalk walk =
        new TileWalk(kernel, GROUPS, new long[11], 16, 32, 1, 0, Bits.NONE, Bits.NONE, none, none);
    double[] memory = new double[4096];
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = GROUPS;
    for (int attempt = 0; attempt < ATTEMPTS && allocated >= GROUPS; attempt++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      if (kernel == Kernel.OBSERVE) {
        kernels.observe(memory, walk, 0, 1024);
      } else {
        kernels.apply(memory, walk, 0, 1024);
      }
      allocated = threads.getCurrentThreadAllocatedBytes() - before;
    }
    assertThat(allocated).isLessThan(GROUPS);
  }
}
