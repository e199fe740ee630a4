package io.sparket.driver.internal.placement;

import io.sparket.kernels.internal.state.Format;

/**
 * What the executors offer. Figures for one executor are those of the smallest.
 *
 * @param format the widest format that all of them run
 * @param executors how many there are
 * @param slots how many tasks they run at once, together
 * @param coresPerTask the cores that Spark grants a task
 * @param heapBytes the part of one executor's heap that Spark leaves to jobs
 * @param memoryFraction the share of a heap that Spark uses for its cache
 * @param diskBytes the free space in Spark's local folders, over all hosts
 * @param resultBytes how much one job may send to the driver
 */
public record Cluster(
    Format format,
    int executors,
    int slots,
    int coresPerTask,
    long heapBytes,
    double memoryFraction,
    long diskBytes,
    long resultBytes) {
  /** What Spark keeps of every heap for itself. */
  public static final long SPARK_RESERVE = 300L << 20;

  /** Spark's default for {@code spark.memory.fraction}. */
  public static final double USUAL_MEMORY_FRACTION = 0.6;

  /** Four waves of tasks keep a quarter of the state in flight, which leaves room to cache it. */
  private static final int WAVES = 4;

  /** Returns the partition count for a state of unknown size. */
  public int defaultPartitions() {
    return partitionsFor(slots);
  }

  /** Returns the fewest partitions that still load all executors about evenly. */
  int fewestPartitions() {
    return partitionsFor(Math.min(slots, Math.max(2, executors)));
  }

  private static int partitionsFor(int tasksAtOnce) {
    return (int) Math.min(Long.highestOneBit(2L * WAVES * tasksAtOnce - 1), Budget.MAX_PARTITIONS);
  }

  /** Returns the cores of all executors together. */
  public long cores() {
    return (long) slots * coresPerTask;
  }
}
