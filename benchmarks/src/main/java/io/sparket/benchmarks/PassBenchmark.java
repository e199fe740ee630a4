package io.sparket.benchmarks;

import io.sparket.kernels.internal.loop.Kernel;
import io.sparket.kernels.internal.loop.TileLoop;
import io.sparket.kernels.internal.loop.Tiling;
import java.util.List;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * One pass through a state far larger than the caches. An operation is one amplitude. The pass has
 * one diagonal loop, the cheapest kind, because a tile with no work is not even copied.
 */
@SuppressWarnings("NullAway.Init") // JMH sets the parameters and calls the set-up
public class PassBenchmark extends ShardBenchmark {
  private static final int BITS = 26;

  /** The contiguous bytes of a tile, a power of two. The rest of it lies on the highest qubits. */
  @Param({"512", "16384"})
  public int runBytes;

  private Tiling tiling;
  private List<TileLoop> loops;

  @Setup
  public void prepare() {
    allocate(BITS);
    int run = runBytes / precision.bytesPerAmplitude();
    int runBits = Integer.numberOfTrailingZeros(run);
    if (Integer.bitCount(runBytes) != 1 || run < format.lanes() || runBits > format.tileBits()) {
      throw new IllegalArgumentException(
          "runBytes must be a power of two from two vectors to one tile, but is " + runBytes);
    }
    int firstHigh = BITS - (format.tileBits() - runBits);
    IntStream inTile =
        IntStream.concat(IntStream.range(0, runBits), IntStream.range(firstHigh, BITS));
    IntStream bits = IntStream.concat(inTile, IntStream.range(runBits, firstHigh));
    tiling = new Tiling(bits.mapToLong(bit -> 1L << bit).toArray(), format.tileBits());
    loops = List.of(new RandomLoops(format).next(Kernel.DIAGONAL));
  }

  @Benchmark
  @OperationsPerInvocation(1 << BITS)
  public void pass() {
    storage.run(tiling, loops, 0);
  }
}
