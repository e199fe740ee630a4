package io.sparket.driver.internal.placement;

import io.sparket.driver.internal.console.Flags;
import io.sparket.driver.internal.spark.JvmFlags;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.kernels.internal.state.Shards;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The executors that a plan asks for, with processors like this machine's and as much disk as it
 * takes.
 *
 * @param cores of each
 * @param memoryBytes the heap of each
 */
record PlannedExecutors(int count, int cores, long memoryBytes) {
  private static final int USUAL_CORES = 16;
  private static final long USUAL_MEMORY = 64L << 30;
  private static final long LEAST_DRIVER = 1L << 30;

  /** A state in half of the heaps can be cached there. */
  private static final double HEAP_SHARE = 0.5;

  /** Returns the executors that the flags describe, with what they leave open sized to the job. */
  static PlannedExecutors sized(StateSize size, ExecutorFlags flags, EngineFlags spark) {
    int cores = flags.cores(spark).orElse(USUAL_CORES);
    Optional<Long> asked = flags.memoryBytes(spark);
    for (long memory = asked.orElse(USUAL_MEMORY); ; memory *= 2) {
      double needed = HeapRoom.stateBytes(size.bits(), spark.precision) / (HEAP_SHARE * memory);
      int useful = spark.partitions().orElse(Budget.MAX_PARTITIONS);
      int count = flags.count(spark, cores).orElse((int) Math.min(Math.ceil(needed), useful));
      PlannedExecutors executors = new PlannedExecutors(count, cores, memory);
      if (asked.isPresent()
          || memory >= ExecutorFlags.MOST_MEMORY
          || executors.budget(size, spark).fits(size.bits(), 0)) {
        return executors;
      }
    }
  }

  /** Returns this process as the one executor, with a heap that is large enough for Spark too. */
  static PlannedExecutors here(Budget budget, int bits) {
    long wanted =
        LEAST_DRIVER + (long) Math.ceil(4 * budget.stateBytes(bits) / (1 << 20)) * (1 << 20);
    long heap = Math.max(LEAST_DRIVER, Runtime.getRuntime().maxMemory());
    return new PlannedExecutors(1, (int) budget.cluster().cores(), Math.min(wanted, heap));
  }

  /**
   * Returns the best split, which may still not fit. A task gets more than one core only if one
   * task a core would not fit, or would need so many partitions that exchanges send small blocks.
   */
  Budget budget(StateSize size, EngineFlags spark) {
    List<Budget> splits =
        coresPerTask(spark)
            .mapToObj(each -> size.split(cluster(each, spark), spark.partitions()))
            .toList();
    List<Budget> fitting = splits.stream().filter(split -> split.fits(size.bits(), 0)).toList();
    return fitting.stream()
        .filter(split -> !split.hasSmallBlocks(size.bits()))
        .findFirst()
        .or(() -> fitting.stream().min(Comparator.comparingInt(Budget::partitions)))
        .orElse(splits.get(splits.size() - 1));
  }

  private IntStream coresPerTask(EngineFlags spark) {
    Optional<Integer> asked = spark.wholeSetting("spark.task.cpus");
    asked.ifPresent(each -> Flags.requireRange("spark.task.cpus", each, 1, cores));
    return asked
        .map(IntStream::of)
        .orElseGet(() -> IntStream.rangeClosed(1, cores).filter(each -> cores % each == 0));
  }

  private Cluster cluster(int coresPerTask, EngineFlags spark) {
    double room = HeapRoom.availableBytes((double) memoryBytes, JvmFlags.REGION_BYTES);
    return new Cluster(
        Shards.preferredFormat(spark.precision),
        count,
        count * (cores / coresPerTask),
        coresPerTask,
        (long) room - Cluster.SPARK_RESERVE,
        EmbeddedCluster.memoryFraction(spark.settings),
        Long.MAX_VALUE,
        Long.MAX_VALUE);
  }
}
