package io.sparket.driver.internal.spark;

import io.sparket.kernels.internal.state.Format;

/**
 * What the executors offer. Figures for one executor are those of the smallest.
 *
 * @param format the widest format that all of them run
 * @param executors how many there are
 * @param slots how many tasks they run at once, together
 * @param coresPerTask the cores that Spark grants a task
 * @param heapBytes the part of one executor's heap that Spark leaves to jobs
 * @param memoryFraction the share of a heap that Spark uses for its cache and for sorting
 * @param bypassThreshold the most partitions that Spark shuffles without sorting in memory
 * @param diskBytes the free space in Spark's local folders, over all hosts
 * @param resultBytes how much one job may send to the driver
 */
record Cluster(
    Format format,
    int executors,
    int slots,
    int coresPerTask,
    long heapBytes,
    double memoryFraction,
    int bypassThreshold,
    long diskBytes,
    long resultBytes) {
  /** Four waves of tasks keep a quarter of the state in flight, which leaves room to cache it. */
  private static final int WAVES = 4;

  int defaultPartitions() {
    return Integer.highestOneBit(2 * WAVES * slots - 1);
  }
}
