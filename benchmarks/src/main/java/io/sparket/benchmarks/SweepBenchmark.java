package io.sparket.benchmarks;

import io.sparket.kernels.internal.sweep.Kernel;
import io.sparket.kernels.internal.sweep.Sweep;
import io.sparket.kernels.internal.sweep.Tiling;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Each kernel family on a tile that is in cache. An operation is one amplitude in one sweep.
 *
 * <p>A call is one pass. It copies each tile once and builds each sweep's table once, so it takes
 * many sweeps to hide the copying, and many tiles to hide the building.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up
public class SweepBenchmark extends ShardBenchmark {
  private static final int BITS = 21;
  private static final int SWEEPS = 256;

  @Param public Kernel family;

  private Tiling tiling;
  private List<Sweep> sweeps;
  private List<Sweep.Observation> observations;

  @Setup
  public void prepare() {
    allocate(BITS);
    tiling = contiguousTiles();
    RandomSweeps random = new RandomSweeps(format);
    sweeps = Stream.generate(() -> random.next(family)).limit(SWEEPS).toList();
    observations =
        sweeps.stream()
            .filter(Sweep.Observation.class::isInstance)
            .map(Sweep.Observation.class::cast)
            .toList();
  }

  @Benchmark
  @OperationsPerInvocation(SWEEPS << BITS)
  public void sweep(Blackhole sink) {
    if (family == Kernel.OBSERVE) {
      sink.consume(storage.observe(tiling, observations, 0));
    } else {
      storage.run(tiling, sweeps, 0);
    }
  }
}
