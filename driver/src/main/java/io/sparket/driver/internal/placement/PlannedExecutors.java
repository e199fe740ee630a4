package io.sparket.driver.internal.placement;

import io.sparket.driver.ClusterShape;
import io.sparket.driver.internal.spark.JvmFlags;
import io.sparket.kernels.internal.engine.HeapRoom;
import io.sparket.kernels.internal.state.Shards;
import io.sparket.library.internal.method.Refuse;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * The executors that a plan asks for, with processors like this machine's and as much disk as it
 * takes.
 *
 * @param cores of each
 * @param memoryBytes the heap of each
 */
public record PlannedExecutors(int count, int cores, long memoryBytes) {
  /** The most cores of one executor. */
  public static final int MOST_CORES = 1024;

  /** A larger heap could hold a partition with more amplitudes than a shard can index. */
  public static final long MOST_MEMORY = 8L << 40;

  private static final int USUAL_CORES = 16;
  private static final long USUAL_MEMORY = 64L << 30;
  private static final long LEAST_DRIVER = 1L << 30;

  /** A state in half of the heaps can be cached there. */
  private static final double HEAP_SHARE = 0.5;

  /**
   * Returns the executors of a shape, with what it and Spark's settings leave open sized to a job.
   */
  static PlannedExecutors sized(StateSize size, ClusterShape chosen, RunSite spark) {
    return sized(
        HeapRoom.stateBytes(size.bits(), spark.options().precision()),
        executors -> executors.budget(size, spark).fits(size.bits(), 0),
        chosen,
        spark);
  }

  /** Does the same for a job on the sector engine. */
  static PlannedExecutors sized(Placement.InSector sector, ClusterShape chosen, RunSite spark) {
    return sized(
        sector.bytes(), executors -> executors.budget(sector, spark).fits(), chosen, spark);
  }

  private static PlannedExecutors sized(
      double bytes, Predicate<PlannedExecutors> holdsJob, ClusterShape chosen, RunSite spark) {
    ClusterShape shape = completed(chosen, spark);
    int cores = shape.executorCores().orElse(USUAL_CORES);
    OptionalLong asked = shape.executorMemory();
    for (long memory = asked.orElse(USUAL_MEMORY); ; memory *= 2) {
      double needed = bytes / (HEAP_SHARE * memory);
      int useful = spark.options().partitions().orElse(Budget.MAX_PARTITIONS);
      int count = shape.executors().orElse((int) Math.min(Math.ceil(needed), useful));
      PlannedExecutors executors = new PlannedExecutors(count, cores, memory);
      if (asked.isPresent() || memory >= MOST_MEMORY || holdsJob.test(executors)) {
        return executors;
      }
    }
  }

  private static ClusterShape completed(ClusterShape chosen, RunSite spark) {
    ClusterShape shape = chosen;
    if (shape.executorCores().isEmpty()) {
      shape =
          spark.wholeSetting("spark.executor.cores").map(shape::withExecutorCores).orElse(shape);
    }
    if (shape.executorMemory().isEmpty()) {
      shape =
          spark
              .setting("spark.executor.memory")
              .map(size -> RunSite.bytes("executor-memory", size))
              .map(shape::withExecutorMemory)
              .orElse(shape);
    }
    int cores = shape.executorCores().orElse(USUAL_CORES);
    return shape.executors().isPresent()
        ? shape
        : spark
            .wholeSetting("spark.executor.instances")
            .or(() -> spark.wholeSetting("spark.cores.max").map(all -> all / cores))
            .map(shape::withExecutors)
            .orElse(shape);
  }

  /** Returns this process as the one executor, with a heap that is large enough for Spark too. */
  static PlannedExecutors here(Budget budget, double stateBytes) {
    long wanted = LEAST_DRIVER + (long) Math.ceil(4 * stateBytes / (1 << 20)) * (1 << 20);
    long heap = Math.max(LEAST_DRIVER, Runtime.getRuntime().maxMemory());
    return new PlannedExecutors(1, (int) budget.cluster().cores(), Math.min(wanted, heap));
  }

  /**
   * Returns the best split, which may still not fit. A task gets more than one core only if one
   * task a core would not fit, or would need so many partitions that exchanges send small blocks.
   */
  Budget budget(StateSize size, RunSite spark) {
    List<Budget> splits =
        coresPerTask(spark)
            .mapToObj(each -> size.split(cluster(each, spark), spark.options().partitions()))
            .toList();
    List<Budget> fitting = splits.stream().filter(split -> split.fits(size.bits(), 0)).toList();
    return fitting.stream()
        .filter(split -> !split.hasSmallBlocks(size.bits()))
        .findFirst()
        .or(() -> fitting.stream().min(Comparator.comparingInt(Budget::partitions)))
        .orElse(splits.get(splits.size() - 1));
  }

  /**
   * Returns a sector's split, in tasks with all of an executor's cores, which borrow the fewest
   * rows.
   */
  SectorBudget budget(Placement.InSector sector, RunSite spark) {
    return SectorBudget.best(
        sector,
        cluster(coresPerTask(spark).max().orElseThrow(), spark),
        spark.options().partitions());
  }

  private IntStream coresPerTask(RunSite spark) {
    Optional<Integer> asked = spark.wholeSetting("spark.task.cpus");
    asked.ifPresent(
        each ->
            Refuse.when(
                each < 1 || each > cores,
                "conf",
                "spark.task.cpus must be from 1 to " + cores + ", but is " + each));
    return asked
        .map(IntStream::of)
        .orElseGet(() -> IntStream.rangeClosed(1, cores).filter(each -> cores % each == 0));
  }

  private Cluster cluster(int coresPerTask, RunSite spark) {
    double room = HeapRoom.availableBytes((double) memoryBytes, JvmFlags.REGION_BYTES);
    return new Cluster(
        Shards.preferredFormat(spark.options().precision()),
        count,
        count * (cores / coresPerTask),
        coresPerTask,
        (long) room - Cluster.SPARK_RESERVE,
        EmbeddedCluster.memoryFraction(spark.settings()),
        Long.MAX_VALUE,
        Long.MAX_VALUE);
  }
}
