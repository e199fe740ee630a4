package io.sparket.benchmarks;

import io.sparket.kernels.internal.loop.Kernel;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.loop.Tiling;
import java.util.List;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.Blackhole;

/**
 * Each kernel family on a tile that is in cache. An operation is one amplitude in one loop.
 *
 * <p>A call is one pass. It copies each tile once and builds each loop's table once, so it takes
 * many loops to hide the copying, and many tiles to hide the building.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up
public class LoopBenchmark extends ShardBenchmark {
  private static final int BITS = 21;
  private static final int LOOPS = 256;

  @Param public Kernel family;

  private Tiling tiling;
  private List<TileLoop> loops;
  private List<TileLoop.Observation> observations;

  @Setup
  public void prepare() {
    allocate(BITS);
    tiling = contiguousTiles();
    RandomLoops random = new RandomLoops(format);
    loops = Stream.generate(() -> random.next(family)).limit(LOOPS).toList();
    observations =
        loops.stream()
            .filter(TileLoop.Observation.class::isInstance)
            .map(TileLoop.Observation.class::cast)
            .toList();
  }

  @Benchmark
  @OperationsPerInvocation(LOOPS << BITS)
  public void loop(Blackhole sink) {
    if (family == Kernel.OBSERVE) {
      sink.consume(storage.observe(tiling, observations, 0));
    } else {
      storage.run(tiling, loops, 0);
    }
  }
}
